// Runs the examples of README.md and docs/. CONTRIBUTING.md says how to write them.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { BIN, exec, ROOT, workspace } from "../cli/cli.ts";

const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);

const BLOCK = /^```(js|console)\n([^]*?)^```$/gm;
/** These would install, build or fetch. */
const NOT_RUN = /^(?:npm|git|cd|spark-submit) /;

const blocksOf = (page: string) => [...readFileSync(join(ROOT, page), "utf8").matchAll(BLOCK)];

/** A copy of examples/, also under that name, in which the package and its command are installed. */
function project(): string {
  const folder = workspace();
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  symlinkSync(".", join(folder, "examples"));
  symlinkSync(ROOT, join(folder, "node_modules/elementary-assertions"));
  symlinkSync(BIN, join(folder, "node_modules/.bin/elementary-assertions"));
  return folder;
}

/** A line that is only `…` stands for any lines, and one inside a line for any characters. */
function shownOutput(lines: string[]): RegExp {
  const literal = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const patterns = lines.map((line) =>
    line === "…" ? "(?:.*\\n)*?" : `${line.split("…").map(literal).join(".*")}\\n`,
  );
  return new RegExp(`^${patterns.join("")}$`);
}

function runSession(session: string, cwd: string): void {
  const [before, ...steps] = session.replaceAll("\\\n", "").split(/^\$ /m);
  expect(before, "A console block starts with `$ `").toBe("");
  for (const step of steps) {
    const [typed = "", ...shown] = step.trimEnd().split("\n");
    const command = typed
      .replace(/^npm (?:ci|install) && /, "")
      .replaceAll("npx elementary-assertions", "elementary-assertions");
    if (NOT_RUN.test(command)) continue;
    const env = { PATH: join(cwd, "node_modules/.bin") + delimiter + process.env.PATH };
    const { status, stdout } = exec("bash", ["-o", "pipefail", "-c", `exec 2>&1; ${command}`], { cwd, env });
    expect
      .soft(status, `${typed}\n${stdout.slice(0, 2000)}`)
      .toBe(Number(/# exits with (\d+)$/.exec(command)?.[1] ?? 0));
    if (shown.length > 0) expect.soft(`${stdout.replace(/\r$/gm, "").trimEnd()}\n`, typed).toMatch(shownOutput(shown));
  }
}

function runModule(source: string, cwd: string): void {
  writeFileSync(join(cwd, "example.mjs"), source);
  const { status, stderr } = exec(process.execPath, ["example.mjs"], { cwd });
  expect.soft(status, source + stderr).toBe(0);
}

test("the README has an example to run", () => expect(blocksOf("README.md")).not.toEqual([]));

test.each(PAGES.filter((page) => existsSync(join(ROOT, page)) && blocksOf(page).length > 0))(
  "the examples of %s run as shown",
  (page) => {
    const cwd = project();
    for (const [, language, body] of blocksOf(page)) (language === "js" ? runModule : runSession)(body!, cwd);
  },
);
