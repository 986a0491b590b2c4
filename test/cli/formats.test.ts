import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import type { Statement } from "../../src/index.ts";
import { SAMPLES } from "../readers/samples.ts";
import { cli, expectFailure, jsonLines, outputOf, workspace } from "./cli.ts";

const FILES = Object.fromEntries(Object.values(SAMPLES).map(([name, bytes]) => [name, Buffer.from(bytes)]));
const OTHERS = {
  "b.tex": "It must \\emph{not} run.",
  "b.doc": "x",
  "prices.csv": "Item,Price\nHat,3",
  "~$a.docx": "x",
};

test.each(["find", "batch"])("%s reads every format in a folder, and says what it skips", (command) => {
  const cwd = workspace();
  mkdirSync(join(cwd, "all"));
  for (const [name, content] of Object.entries({ ...FILES, ...OTHERS })) writeFileSync(join(cwd, "all", name), content);
  const ended = cli([command, "all", ...(command === "find" ? ["--format", "jsonl"] : ["--jobs", "1"])], { cwd });
  const sales = jsonLines<Statement>(outputOf(ended)).filter(
    ({ predicate, negated }) => predicate === "sell" && negated,
  );
  expect(sales.map(({ doc }) => doc)).toEqual(
    Object.keys(FILES)
      .sort()
      .map((name) => join("all", name)),
  );
  expect(ended.stderr).toMatch(/Skipped all.b\.doc and 1 more[^]*prices\.csv: warning: Skipped\. No column/);
});

test("a PDF file through a pipe is known by its bytes, and its view cites the clause and the page", () => {
  const view = outputOf(cli(["run", "--offline", "--in", "-", "--layout", "statements"], { input: FILES["a.pdf"] }));
  expect(view).toContain("1.1(a), page 1  The vendor | must not sell | the data");
});

test("the flags choose a table's columns", () => {
  const cwd = workspace({ "two.csv": "No,Old,New\n7,The server must keep logs.,The server must delete logs." });
  expectFailure(cli(["find", "two.csv"], { cwd }), "EA_TABLE_COLUMNS", '"Old" and "New"');
  const ended = cli(["find", "two.csv", "--modality", "must", "--text-column", "New", "--id-column", "No"], { cwd });
  expect(ended).toMatchObject({ stdout: "two.csv:2:46: 7  row 2  The server | must delete | logs\n", stderr: "" });
});
