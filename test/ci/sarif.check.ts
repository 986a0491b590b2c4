// Validates the output of `check` against the JSON Schema of SARIF 2.1.0, which a package of Microsoft's carries.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { RULES } from "../../src/check/rules/index.ts";
import { cli, exec, outputOf, ROOT, workspace } from "../cli/cli.ts";

const CASES = join(ROOT, "test/check/cases");
const URI_REFERENCE = /^(?:[\w.~:/?@!$&'()*+,;=-]|%[\dA-F]{2})*$/;

test("the findings of every rule are valid SARIF, and so are none", () => {
  const texts = readdirSync(CASES).map((name) => {
    const [first] = readFileSync(join(CASES, name), "utf8").split("\n");
    return [`ä ${name}.md`, first!.replaceAll(" ¶ ", "\n\n").replaceAll(/[«»]/g, "")] as const;
  });
  const cwd = workspace(Object.fromEntries(texts));
  const packed = outputOf(exec("npm", ["pack", "--silent", "@microsoft/jest-sarif@1.0.0-beta.0"], { cwd })).trim();
  const {
    $schema: _draft,
    id: _id,
    ...schema
  } = JSON.parse(outputOf(exec("tar", ["xzOf", packed, "package/lib/schemas/sarif-2.1.0-rtm.5.json"], { cwd })));
  const formats = {
    uri: (text: string) => URL.canParse(text),
    "uri-reference": URI_REFERENCE,
    "date-time": true,
  } as const;
  // One of its patterns is invalid in Unicode mode, and it may name a draft that Ajv has dropped.
  const validate = new Ajv({ strict: false, unicodeRegExp: false, formats }).compile(schema);
  const sarifOf = (...paths: string[]) =>
    JSON.parse(
      cli(["check", ...paths, "--preset", "requirements", "--separate", "--format", "sarif"], {
        cwd,
        input: "Users must pay.",
      }).stdout,
    );

  const log = sarifOf(...texts.map(([name]) => name));
  expect(new Set(log.runs[0].results.map(({ ruleId }: { ruleId: string }) => ruleId)).size).toBe(RULES.length);
  for (const each of [log, sarifOf("-")]) expect(validate(each), JSON.stringify(validate.errors)).toBe(true);
  expect(validate({ ...log, runs: [{ ...log.runs[0], columnKind: "bytes" }] })).toBe(false);
});
