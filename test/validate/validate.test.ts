import { describe, expect, test } from "vitest";
import { ElementaryAssertionsError } from "../../src/document/errors.ts";
import { VALIDATION_CODES } from "../../src/validate/error.ts";
import { validateElementaryAssertions, ValidationError } from "../../src/validate/index.ts";
import { edited, FAULTS, REMOVE, STRICT_FAULTS, type Edit } from "./faults.ts";
import { fullDocument } from "./fixture.ts";

function faultOf(document: unknown, strict: boolean): ValidationError {
  try {
    validateElementaryAssertions(document, { strict });
  } catch (error) {
    if (error instanceof ValidationError) return error;
    throw error;
  }
  throw new Error("The document was accepted.");
}

const damaged = (...edits: Edit[]) => edited(fullDocument(), ...edits);

describe("a valid document", () => {
  test("passes in both modes, untouched", () => {
    const document = fullDocument();
    expect(validateElementaryAssertions(document)).toEqual({ ok: true });
    expect(validateElementaryAssertions(document, { strict: true })).toEqual({ ok: true });
    expect(document).toStrictEqual(fullDocument());
  });

  test.each<Edit>([
    ["tokens[0].normalized", undefined],
    ["tokens[0].flags", { anything: [1] }],
    ["tokens[0].surface", "Other"],
    ["segments[0].token_range.end", 999],
    ["assertions[0].operators[1].token_id", "t99"],
    ["assertions[2].evidence.token_ids", ["t10", "t10", "t2"]],
    ["diagnostics.warnings", ["à", "a b", "B"]],
  ])("may have %s set to %j", (...edit) => {
    expect(validateElementaryAssertions(damaged(edit), { strict: true })).toEqual({ ok: true });
  });
});

describe("each code, with the path of the fault", () => {
  test.each(FAULTS)("%s at %s", (code, path, ...edits) => {
    for (const strict of [false, true]) {
      expect(faultOf(damaged(...edits), strict)).toMatchObject({ code: `EA_VALIDATE_${code}`, path });
    }
  });

  test.each(STRICT_FAULTS)("%s at %s", (code, path, ...edits) => {
    expect(validateElementaryAssertions(damaged(...edits))).toEqual({ ok: true });
    expect(faultOf(damaged(...edits), true)).toMatchObject({ code: `EA_VALIDATE_${code}`, path });
  });

  test.each([null, undefined, "text", 1])("DOC_OBJECT for %j", (value) => {
    expect(faultOf(value, false).code).toBe("EA_VALIDATE_DOC_OBJECT");
  });

  test("an array has the wrong stage", () => {
    expect(faultOf([], false).code).toBe("EA_VALIDATE_STAGE");
  });

  test("no code is left untested", () => {
    const tested = [...FAULTS, ...STRICT_FAULTS].map(([code]) => `EA_VALIDATE_${code}`);
    expect(new Set([...tested, "EA_VALIDATE_DOC_OBJECT"])).toEqual(new Set(VALIDATION_CODES));
  });
});

describe("with two faults", () => {
  test("a step runs over the whole document before the next", () => {
    const document = damaged(["mentions[0].segment_id", "s9"], ["mentions[5].head_token_id", "t99"]);
    expect(faultOf(document, false).code).toBe("EA_VALIDATE_INVALID_HEAD_TOKEN");
  });

  test("within a step, the earlier item comes first", () => {
    const document = damaged(["mentions[0].head_token_id", "t2"], ["mentions[5].token_ids[0]", "t99"]);
    expect(faultOf(document, false).code).toBe("EA_VALIDATE_HEAD_TOKEN_NOT_IN_MENTION");
  });
});

describe("ValidationError", () => {
  test("is an ElementaryAssertionsError whose message starts with its code", () => {
    const error = faultOf(damaged(["mentions[5].token_ids[0]", "t99"]), true);
    expect(error).toBeInstanceOf(ElementaryAssertionsError);
    expect(error.name).toBe("ValidationError");
    expect(error.message).toBe(
      'Validation error [EA_VALIDATE_UNKNOWN_TOKEN_REFERENCE]: mentions[5].token_ids[0] names the unknown token "t99".',
    );
    expect("details" in error).toBe(false);
  });

  test("lists every breach of the schema, in strict mode only", () => {
    const document = damaged(["seed_id", REMOVE], ["tokens[1].i", -1]);
    expect("details" in faultOf(document, false)).toBe(false);
    expect(faultOf(document, true).details).toEqual([
      {
        instancePath: "",
        schemaPath: "#/required",
        keyword: "required",
        message: "must have required property 'seed_id'",
      },
      { instancePath: "/tokens/1/i", schemaPath: "#/$defs/count/minimum", keyword: "minimum", message: "must be >= 0" },
    ]);
  });

  test("keeps control characters of ids and keys out of its message", () => {
    expect(faultOf(damaged(["tokens[0].segment_id", "\u001b[2J\n"]), false).message).toContain('"\\u001b[2J\\n"');
    expect(faultOf({ ...fullDocument(), "\u001b": 1 }, false).path).toBe('["\\u001b"]');
  });
});
