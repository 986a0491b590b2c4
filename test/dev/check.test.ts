import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { check } from "../../scripts/dev/check.ts";
import { familyOf } from "../../scripts/dev/families.ts";
import { shrink, strictFault } from "../../scripts/dev/shrink.ts";
import { VALIDATION_CODES } from "../../src/validate/error.ts";
import { policyDocument } from "../layouts/policy.ts";
import { edited, FAULTS, STRICT_FAULTS } from "../validate/faults.ts";
import { fullDocument } from "../validate/fixture.ts";

const folder = mkdtempSync(join(tmpdir(), "dev-check-"));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, document: unknown): string {
  writeFileSync(join(folder, name), JSON.stringify(document));
  return join(folder, name);
}

test("compiles and passes sound trees", async () => {
  const path = "test/golden/views/policy.conllu";
  expect(await check([path])).toEqual({ lines: [`${path}: ok`], failed: false });
});

test("names the family and the sentence, saves a reproducer, and says what to run next", async () => {
  const path = saved("my policy.json", edited(policyDocument(), ["assertions[5].evidence.token_ids", ["t35", "t32"]]));
  const { lines, failed } = await check([path, "--out", folder]);
  expect(failed).toBe(true);
  expect(lines).toEqual([
    `${path}: Validation error [EA_VALIDATE_DETERMINISM_SORT]: assertions[5].evidence.token_ids is not sorted.`,
    expect.stringMatching(/^ {2}family +order: /),
    '  found       ["t35","t32"]',
    "  sentence    s3: No guest may edit the owner's files.",
    expect.stringMatching(/^ {2}reproducer .*my policy\.json$/),
    `  next        npm run dev:explain -- '${path}' --segment s3`,
  ]);
  const reproducer = JSON.parse(readFileSync(lines[4]!.replace(/^ +reproducer +/, ""), "utf8"));
  expect(reproducer.assertions).toHaveLength(1);
  expect(strictFault(reproducer)?.path).toBe("assertions[0].evidence.token_ids");
});

test("every fault survives shrinking", () => {
  for (const [code, , ...edits] of [...FAULTS, ...STRICT_FAULTS]) {
    const document = edited(fullDocument(), ...edits);
    expect(strictFault(shrink(document, strictFault(document)!).document)?.code).toBe(`EA_VALIDATE_${code}`);
  }
});

test("a fault between two sentences keeps both", () => {
  const document = policyDocument();
  edited(document, ["assertions[5].arguments[0].mention_ids", [document.mentions[0]!.id]]);
  expect(shrink(document, strictFault(document)!).sentences.map(({ id }) => id)).toEqual(["s1", "s3"]);
});

test("every code has a family", () => {
  const families = new Set(VALIDATION_CODES.map((code) => familyOf(code).name));
  expect(families).toEqual(new Set(["shape", "references", "segments", "order", "coverage", "diagnostics"]));
  expect(familyOf("EA_VALIDATE_MENTION_SPAN_TOKEN_COVERAGE").name).toBe("segments");
  expect(familyOf("EA_VALIDATE_STRICT_COVERAGE_PRIMARY_SET").name).toBe("coverage");
});

test("the script takes paths from where npm was called, and exits with 1 on a fault", () => {
  saved("list.json", [1]);
  const { status, stdout } = spawnSync(
    process.execPath,
    ["--import", "tsx", "scripts/dev-check.ts", "list.json", "--out", "."],
    {
      env: { ...process.env, INIT_CWD: folder },
      encoding: "utf8",
    },
  );
  expect(stdout).toMatch(/^list\.json: Validation error \[EA_VALIDATE_STAGE\].*\n +family +shape/);
  expect(status).toBe(1);
});
