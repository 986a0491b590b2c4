import { execFileSync } from "node:child_process";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import relationsSchema from "../../schema/relations.schema.json" with { type: "json" };
import { runFromRelations } from "../../src/replay.ts";
import { renderElementaryAssertions } from "../../src/render/index.ts";
import { validateElementaryAssertions } from "../../src/validate/index.ts";
import { policyDocument } from "../layouts/policy.ts";
import { edited, FAULTS, STRICT_FAULTS } from "../validate/faults.ts";
import { fullDocument } from "../validate/fixture.ts";
import { damageEachField } from "./damage.ts";
import { readSample, reference, SAMPLE_NAMES, sampleDocument } from "./reference-package.ts";

function verdictOf(
  validate: typeof reference.validateElementaryAssertions,
  document: unknown,
  strict: boolean,
): string {
  try {
    return JSON.stringify(validate(document, { strict }));
  } catch (error) {
    const { name, code } = error as Error & { code?: string };
    return `${name} ${code}`;
  }
}

function disagreements(document: unknown, damage: string): string[] {
  return [false, true].flatMap((strict) => {
    const ours = verdictOf(validateElementaryAssertions, document, strict);
    const theirs = verdictOf(reference.validateElementaryAssertions, document, strict);
    return ours === theirs ? [] : `${damage}, strict ${strict}: ${ours}, but 1.0.2 gives ${theirs}`;
  });
}

const DOCUMENTS: [name: string, make: () => object, fieldsPerShape: number][] = [
  ["a document with every kind of object", fullDocument, 6],
  ["our own, from trees", policyDocument, 3],
  ["our replay", () => runFromRelations(JSON.parse(readSample("coordination.relations.json"))), 2],
  ["target-shape", () => JSON.parse(readSample("target-shape.json")), 3],
  ...SAMPLE_NAMES.map((name): (typeof DOCUMENTS)[number] => [name, () => sampleDocument(name), 1]),
];

test("there are samples", () => {
  expect(SAMPLE_NAMES.length).toBeGreaterThanOrEqual(6);
});

test.each(SAMPLE_NAMES)("the relations of the sample %s fit our schema", (name) => {
  expect(new Ajv2020().validate(relationsSchema, JSON.parse(readSample(`${name}.relations.json`)))).toBe(true);
});

test.each(DOCUMENTS)(
  "%s is valid, and gets the verdict of 1.0.2 when one field is damaged",
  (_, make, fieldsPerShape) => {
    const document = make();
    expect(validateElementaryAssertions(document, { strict: true })).toEqual({ ok: true });
    const found: string[] = [];
    let count = 0;
    for (const damage of damageEachField(document, fieldsPerShape)) {
      found.push(...disagreements(document, damage));
      count++;
    }
    expect(found).toEqual([]);
    expect(count).toBeGreaterThan(1000);
  },
);

test("of any two faults, the same one is reported as by 1.0.2", () => {
  const faults = [...FAULTS, ...STRICT_FAULTS];
  const found: string[] = [];
  let count = 0;
  for (const [at, [firstCode, , ...first]] of faults.entries()) {
    for (const [secondCode, , ...second] of faults.slice(0, at + 1)) {
      // The faults that take a whole part away come early in the list, so they are made last.
      let document;
      try {
        document = edited(fullDocument(), ...first, ...second);
      } catch {
        continue;
      }
      found.push(...disagreements(document, `${firstCode} and ${secondCode}`));
      count++;
    }
  }
  expect(found).toEqual([]);
  expect(count).toBeGreaterThan(3000);
});

const IN_ANOTHER_PROCESS = `
  import { readFileSync } from "node:fs";
  import { renderElementaryAssertions } from "./src/render/index.ts";
  import { validateElementaryAssertions } from "./src/validate/index.ts";
  const document = JSON.parse(readFileSync(0, "utf8"));
  console.log(JSON.stringify({
    locale: new Intl.Collator().resolvedOptions().locale,
    verdict: validateElementaryAssertions(document, { strict: true }),
    view: renderElementaryAssertions(document),
  }));`;

// Danish sorts "aa" last, and Czech "ch" after "h".
test.each(["da_DK", "cs_CZ"])("the answers are the same under %s", (locale) => {
  const ids = ["Aa", "àb", "Ch", "Éa", "h"];
  const document = edited(fullDocument(), ["diagnostics.warnings", ids]);
  document.segments.push(...ids.toReversed().map((id) => ({ ...document.segments[0]!, id })));
  const output = execFileSync(process.execPath, ["--import", "tsx", "--input-type=module", "-e", IN_ANOTHER_PROCESS], {
    input: JSON.stringify(document),
    env: { ...process.env, LC_ALL: `${locale}.UTF-8` },
    encoding: "utf8",
  });
  expect(JSON.parse(output)).toEqual({
    locale: expect.stringMatching(`^${locale.slice(0, 2)}`),
    verdict: { ok: true },
    view: renderElementaryAssertions(document),
  });
});
