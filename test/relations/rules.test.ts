// Each file in cases/ has the name of a rule. A case is its sentence after `fires:`, `misses:` or `flags:`, its frozen
// tree (see notation.ts), and after `=` the lines that describe.ts must give.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { analyse } from "../../src/relations/analyse.ts";
import { RULES } from "../../src/relations/rules.ts";
import { describeTree } from "./describe.ts";
import { treeOf } from "./notation.ts";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");

function casesOf(name: string) {
  return read(`cases/${name}.txt`)
    .trim()
    .split("\n\n")
    .map((block) => {
      const [title = "", notation = "", ...lines] = block.split("\n");
      return { title, tree: treeOf(notation), expected: lines.map((line) => line.slice("= ".length)) };
    });
}

describe.each(RULES)("%s", (rule) => {
  const cases = casesOf(rule);

  test("has a case that fires, a near miss and an entry in the docs", () => {
    expect(new Set(cases.map(({ title }) => title.split(":")[0]))).toEqual(new Set(["fires", "misses"]));
    expect(read("../../docs/conventions.md")).toMatch(new RegExp(`^\\| \`${rule}\` `, "m"));
  });

  test.each(cases)("$title", ({ title, tree, expected }) => {
    expect(describeTree(tree)).toEqual(expected);
    expect(analyse(tree).relations.some((relation) => relation.rule === rule)).toBe(title.startsWith("fires"));
  });
});

test.each(casesOf("flags"))("$title", ({ title, tree, expected }) => {
  expect(describeTree(tree)).toEqual(expected);
  expect(analyse(tree).relations.some(({ doubt }) => doubt)).toBe(title.startsWith("flags"));
});
