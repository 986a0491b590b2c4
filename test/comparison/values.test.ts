import { expect, test } from "vitest";
import { runFromConllu, toStatements } from "../../src/index.ts";
import { statementLine } from "../../src/render/wording.ts";

/** Each word is `form/tag/head/arc`. A `+` after the arc joins it to the next word. */
function lineOf(tree: string): string {
  const rows = tree.split(" ").map((word, at) => {
    const [form, tag = "", head, arc = ""] = word.split("/");
    const upos = { NN: "NOUN", VB: "VERB", MD: "AUX", CD: "NUM", IN: "ADP" }[tag] ?? "SYM";
    return [
      at + 1,
      form,
      form,
      upos,
      tag,
      "_",
      head,
      arc.replace("+", ""),
      "_",
      arc.endsWith("+") ? "SpaceAfter=No" : "_",
    ].join("\t");
  });
  return toStatements(runFromConllu(`${rows.join("\n")}\n\n`))
    .map(statementLine)[0]!
    .replace(/ +\[flagged.*/, "");
}

const START = "it/NN/3/nsubj must/MD/3/aux take/VB/0/root";

test.each([
  ["</SYM/6/punct 5/CD/6/nummod ms/NN/3/obj", "< 5 ms"],
  [">/SYM/3/punct 5/CD/6/nummod ms/NN/3/obj", "> 5 ms"],
  ["≥/IN/6/case 5/CD/6/nummod ms/NN/3/obl", "≥ 5 ms"],
  ["-/HYPH/5/punct+ 5/CD/3/obj", "-5"],
  ["+/SYM/3/advmod+ 5/CD/3/obj", "+5"],
  ["offsets/NN/3/obj (/-LRB-/7/punct+ -/HYPH/7/punct+ 5/CD/4/appos+ )/-RRB-/7/punct", "offsets (-5)"],
  ["fees/NN/3/obj -/HYPH/6/punct 5/CD/4/appos", "fees (5)"],
])("a statement keeps the sign of a number, and takes no dash for one: %s", (rest, expected) => {
  expect(lineOf(`${START} ${rest}`)).toBe(`it | must take | ${expected}`);
});
