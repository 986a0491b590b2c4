// The package as users get it: installed into an empty folder outside the checkout.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { exec, outputOf, ROOT } from "../cli/cli.ts";

const SENTENCE = "The vendor must not disclose the records.";

const EXPORTS = {
  "": [
    "runFromRelations",
    "runElementaryAssertions",
    "runFromConllu",
    "toStatements",
    "findStatements",
    "diffAssertions",
  ],
  "/validate": ["validateElementaryAssertions", "ValidationError"],
  "/render": ["renderElementaryAssertions"],
  "/tools": ["runCli", "usage"],
  "/enrich": ["enrichText"],
  "/matchers": ["matchers"],
};

const IMPORTS = Object.entries(EXPORTS).map(
  ([path, names]) => `import { ${names.join(", ")} } from "elementary-assertions${path}";`,
);
const REQUIRES = Object.entries(EXPORTS).map(
  ([path, names]) => `const { ${names.join(", ")} } = require("elementary-assertions${path}");`,
);

const USE = `
(async () => {
  const document = await runElementaryAssertions("# Rules\\n\\n${SENTENCE}", { offline: true, markup: "markdown" });
  const replayed = runFromRelations(await enrichText("${SENTENCE}", {}));
  let oneClass = false;
  try { renderElementaryAssertions({}); } catch (error) { oneClass = error instanceof ValidationError; }
  console.log(JSON.stringify({
    missing: Object.entries({ ${Object.values(EXPORTS).flat().join(", ")} }).filter(([, value]) => !value).map(([name]) => name),
    valid: validateElementaryAssertions(document, { strict: true }).ok,
    found: findStatements(document, { actor: "vendor", negated: true }).map(({ predicate, line }) => [predicate, line]),
    changed: diffAssertions(document, replayed).changed.length,
    oneClass,
    schema: schema.required.includes("assertions"),
    name: manifest.name,
  }));
})();`;

const TYPED = `${IMPORTS.join("\n")}
import type { AssertionsDocument, Statement } from "elementary-assertions";
export async function negations(text: string): Promise<boolean[]> {
  const document: AssertionsDocument = await runElementaryAssertions(text, { offline: true });
  // @ts-expect-error: there is no such layout
  renderElementaryAssertions(document, { layout: "wide" });
  // @ts-expect-error: a text is a string
  await enrichText(1, {});
  return toStatements(document).map((statement: Statement) => statement.negated);
}`;

const IN_BROWSER = `import { runFromBytes, toNorms, type ElementaryAssertionsError } from "elementary-assertions/browser";
// @ts-expect-error: a browser needs the model
await runFromBytes(new Uint8Array([65]), {}).then(toNorms, ({ code }: ElementaryAssertionsError) => console.log(code));`;

const scratch = mkdtempSync(join(tmpdir(), "elementary-assertions-install-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

let tarball: { filename: string; size: number; files: { path: string }[] };
beforeAll(() => {
  const packed = outputOf(exec("npm", ["pack", "--silent", "--json", "--pack-destination", scratch], { cwd: ROOT }));
  [tarball] = JSON.parse(packed) as [typeof tarball];
});

test("the tarball is under 15 MB, and holds only what runs and its notices", () => {
  expect(tarball.size).toBeLessThan(15_000_000);
  const paths = tarball.files.map(({ path }) => path);
  const wanted = /^(?:(?:bin|dist\/(?:app|browser|lib|types)|model|schema)\/[^.]|package\.json$|README\.md$|LICENSE$)/;
  expect(paths.filter((path) => !wanted.test(path))).toEqual([]);
  for (const folder of ["lib", "browser"]) expect(paths).toContain(`dist/${folder}/THIRD-PARTY-NOTICES.txt`);
});

describe.each([
  ["the tarball", () => join(scratch, tarball.filename)],
  ["a git URL", () => `git+${pathToFileURL(ROOT).href}`],
])("installed from %s", (_, source) => {
  let cwd: string;
  const node = (...args: string[]) => outputOf(exec(process.execPath, args, { cwd }));
  const command = (...args: string[]) =>
    outputOf(exec(join(cwd, "node_modules/.bin/elementary-assertions"), args, { cwd }));

  beforeAll(() => {
    cwd = mkdtempSync(join(scratch, "project-"));
    writeFileSync(join(cwd, "package.json"), "{}");
    outputOf(exec("npm", ["install", "--no-audit", "--no-fund", source()], { cwd }));
  });

  test("the command compiles a policy, renders the three locked views and starts its workers", () => {
    writeFileSync(join(cwd, "policy.md"), readFileSync(join(ROOT, "examples/policy.md")));
    command("run", "--offline", "--in", "policy.md", "--out", "policy.yaml");
    expect(command("validate", "--strict", "--in", "policy.yaml")).toBe("ok\n");
    const view = (format: string, layout: string) =>
      command("render", "--in", "policy.yaml", "--format", format, "--layout", layout);
    expect(view("txt", "compact")).toContain("\npred=store");
    expect(view("md", "table")).toContain("| segment_id | actor | predicate |");
    expect(view("md", "meaning")).toContain("- Actor | Predicate | Theme |");
    expect(command("batch", "policy.md")).toBe(command("render", "--in", "policy.yaml", "--format", "jsonl"));
  });

  test("the command writes the app, and the browser's module loads with its types", () => {
    expect(command("app", "--out", "-")).toContain("Nothing leaves this machine");
    writeFileSync(join(cwd, "page.mts"), IN_BROWSER);
    expect(node(join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "page.mts")).toBe(
      "",
    );
    expect(node("page.mjs")).toBe("EA_OPTION_INVALID\n");
  });

  test.each([
    [
      "use.cjs",
      [
        ...REQUIRES,
        'const schema = require("elementary-assertions/schema");',
        'const manifest = require("elementary-assertions/package.json");',
      ],
    ],
    [
      "use.mjs",
      [
        ...IMPORTS,
        'import schema from "elementary-assertions/schema" with { type: "json" };',
        'import manifest from "elementary-assertions/package.json" with { type: "json" };',
      ],
    ],
  ])("every subpath works in %s", (name, lines) => {
    writeFileSync(join(cwd, name), lines.join("\n") + USE);
    // Jest cannot `require` an ES module, so neither may we.
    expect(JSON.parse(node("--no-experimental-require-module", name))).toEqual({
      missing: [],
      valid: true,
      found: [["disclose", 3]],
      changed: 0,
      oneClass: true,
      schema: true,
      name: "elementary-assertions",
    });
  });

  test.each([
    ["typed.cts", "node16"],
    ["typed.mts", "nodenext"],
    ["typed.ts", "preserve"],
  ])("the types resolve in %s with module %s", (name, module) => {
    writeFileSync(join(cwd, name), TYPED);
    expect(node(join(ROOT, "node_modules/typescript/bin/tsc"), "--noEmit", "--strict", "--module", module, name)).toBe(
      "",
    );
  });
});
