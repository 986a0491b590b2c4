// Holds the pages that list things to what the code has.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { readArguments } from "../../src/cli/arguments.ts";
import { COMMANDS } from "../../src/cli/commands/index.ts";
import { ROOT } from "../cli/cli.ts";

const read = (path: string) => readFileSync(join(ROOT, path), "utf8");
const filesIn = (folder: string, extension: string) =>
  readdirSync(join(ROOT, folder), { recursive: folder !== ".", encoding: "utf8" })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name));
const distinct = (text: string, pattern: RegExp) => [...new Set(text.match(pattern))].sort();

test("docs/errors.md has a row for each code in src/, and for no other", () => {
  const source = filesIn("src", ".ts").map(read).join("\n");
  expect(distinct(read("docs/errors.md"), /(?<=^\| `)EA_\w+/gm)).toEqual(distinct(source, /(?<=")EA_\w+(?=")/g));
});

test.each(Object.entries(COMMANDS))("docs/cli.md names every flag of %s", async (name, entry) => {
  const { help } = readArguments(["--help"], { name, ...entry, ...(await entry.load()).command }) as { help: string };
  expect(distinct(read("docs/cli.md"), /--[a-z-]+/g)).toEqual(expect.arrayContaining(distinct(help, /--[a-z-]+/g)));
});

test.each([...filesIn(".", ".md"), ...filesIn("docs", ".md")])("the links of %s lead to files", (page) => {
  const prose = read(page).replace(/^```[^]*?^```$|`[^`\n]*`/gm, "");
  const targets = distinct(prose, /(?<=\]\()(?!\w+:)[^)#\s]+/g);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});
