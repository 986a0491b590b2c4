import { expect, test } from "vitest";
import { checkDocuments } from "../../src/check/index.ts";
import { runFromBytes } from "../../src/index.ts";
import { check, compile } from "./check.ts";

const ignore = (rest = "") => `<!-- elementary-assertions-ignore${rest} -->`;
const TABLE = "| ID | Text |\n|-|-|\n| REQ-1 | Use TBD. |\n| REQ-2 | Use TBC. |";

test.each([
  ["the next paragraph", `${ignore(" placeholder")}\nTBD. Then\nTBR.\n\nTBC.`, ["TBC"]],
  ["past a blank line", `TBC.\n\n${ignore()}\n\nTBD.`, ["TBC"]],
  ["the paragraph that it ends", `TBD. ${ignore()}\n\nTBC.`, ["TBC"]],
  ["only the rules that it names", `${ignore(" compound, vague-term: placeholder")}\nTBD.`, ["TBD"]],
  ["with a reason", `${ignore(" compound placeholder -- legal decides")}\nTBD.`, []],
  ["one item of a list", `- The fee is TBD. ${ignore()}\n- The term is TBC.`, ["TBC"]],
  ["a list with its lead-in", `${ignore()}\nThe buyer must:\n\n- pay TBD; and\n- sign TBR.\n\nTBC.`, ["TBC"]],
  ["a table", `${ignore()}\n\n${TABLE}\n\nTBR.`, ["TBR"]],
  ["a row", TABLE.replace("REQ-1", `REQ-1 ${ignore()}`), ["TBC"]],
  ["the file", `TBD.\n\nTBC.\n\n${ignore("-file placeholder")}`, []],
  ["nothing from inside code", `\`\`\`\n${ignore("-file")}\n\`\`\`\n\nTBD \`${ignore()}\`.`, ["TBD"]],
  ["nothing at the end", `TBD.\n\n${ignore()}`, ["TBD"]],
])("a comment ignores %s", async (_, text, left) => {
  expect((await check(text, {})).map(({ words }) => words)).toEqual(left);
});

test("in plain text, the comment itself gives no finding", async () => {
  const comment = ignore(" placeholder: TBR must be decided quickly");
  const document = await compile(
    `${comment}\nThe fee is TBD.\n\n${comment}\n\nThe term is TBD.\n\nThe rate is TBC.`,
    "a.txt",
  );
  expect(checkDocuments([document], { preset: "requirements" }).map(({ words }) => words)).toEqual(["TBC"]);
});

test("an ignored norm is on neither side of a finding, and hides no other pair", async () => {
  const [duty, ban] = ["Users must store tokens.", "Users must not store tokens."];
  expect(await check([`${ignore(" contradiction")}\n${duty}`, ban], {})).toEqual([]);
  expect(await check(`${ignore()}\n${duty}\n\n${duty}\n\n${ban}`, {})).toMatchObject([
    { line: 6, related: [{ line: 4 }] },
  ]);
});

test.each([
  ["a.html", `${ignore()}\n<p>The fee is TBD.</p><p>The term is TBC.</p>`],
  ["a.mdx", "{/* elementary-assertions-ignore placeholder */}\n\nThe fee is TBD.\n\nThe term is TBC."],
])("a comment works in %s", async (name, text) => {
  const document = await runFromBytes(new TextEncoder().encode(text), { name, offline: true });
  expect(checkDocuments([document]).map(({ words }) => words)).toEqual(["TBC"]);
});
