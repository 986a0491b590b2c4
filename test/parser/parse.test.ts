import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MAX_WORDS } from "../../src/parser/batches.ts";
import { plainForms } from "../../src/parser/capitals.ts";
import { inPieces } from "../../src/parser/long-sentences.ts";
import { modelOf } from "../../src/parser/model.ts";
import { parseProse } from "../../src/parser/parse.ts";
import { passesOf, wordsOfPass } from "../../src/parser/passes.ts";
import { readPlainText } from "../../src/text/plain.ts";
import { tokenize } from "../../src/text/tokens.ts";

const splitToFit = (forms) => inPieces(forms).sentences;
const treeOf = async (text) => (await parseProse(readPlainText(text), modelOf())).sentences[0];
const arcsOf = ({ words }) => words.map(({ form, label, head }) => `${label}(${words[head]?.form ?? ""}, ${form})`);

function passTexts(text) {
  const [sentence] = readPlainText(text).sentences;
  return passesOf(sentence).map((pass) =>
    wordsOfPass(pass)
      .map((index) => sentence.words[index].form)
      .join(" "),
  );
}

function expectOneTree({ words }) {
  expect(words.filter(({ head }) => head === -1)).toHaveLength(1);
  for (let start = 0; start < words.length; start++) {
    expect(words.reduce((word) => (word === -1 ? word : words[word].head), start)).toBe(-1);
  }
}

describe("lists", () => {
  test.each([
    ["Users may:\n- edit files; or\n- leave.", ["Users may edit files", "Users may leave ."]],
    [
      "Do not use the following:\n- text\n- images",
      ["Do not use the following : text", "Do not use the following : images"],
    ],
    [
      "Staff must:\n- not share:\n  - keys\n  - badges\n- lock doors",
      ["Staff must not share keys", "Staff must not share badges", "Staff must lock doors"],
    ],
  ])("each item of %j is read after its lead-in", (text, passes) => {
    expect(passTexts(text)).toEqual(passes);
  });

  test("later items become conjuncts of the first, level by level", async () => {
    const arcs = arcsOf(await treeOf("Staff must:\n- protect:\n  - the keys, and\n  - the badges\n- lock the doors"));
    expect(arcs).toEqual(
      expect.arrayContaining([
        "aux(protect, must)",
        "obj(protect, keys)",
        "conj(keys, badges)",
        "cc(badges, and)",
        "conj(protect, lock)",
      ]),
    );
  });

  test("any list gives one tree", async () => {
    const word = fc.constantFrom(..."must not the keys share ; , or and : if (a) . users following".split(" "));
    const line = fc.tuple(fc.nat(2), fc.array(word, { minLength: 1, maxLength: 5 }));
    await fc.assert(
      fc.asyncProperty(fc.array(line, { minLength: 1, maxLength: 6 }), async (lines) => {
        const items = lines.map(([depth, words]) => `${"  ".repeat(depth)}- ${words.join(" ")}`);
        (await parseProse(readPlainText(["Users must:", ...items].join("\n")), modelOf())).sentences.forEach(
          expectOneTree,
        );
      }),
      { seed: 4, numRuns: 200 },
    );
  });
});

describe("a sentence that is too long", () => {
  test("breaks at a semicolon rather than at a later comma", () => {
    const forms = Array(MAX_WORDS + 50)
      .fill("word")
      .with(199, ";")
      .with(280, ",");
    expect(splitToFit(forms).map((piece) => piece.length)).toEqual([200, MAX_WORDS - 150]);
  });

  test("keeps every word, in one tree that says it was split", async () => {
    const tree = await treeOf(`${"the vendor signs the form, ".repeat(120)}and leaves.`);
    expect([tree.words.length, tree.split]).toEqual([723, true]);
    expectOneTree(tree);
    expect((await treeOf("The vendor signs.")).split).toBe(false);
  });
});

test.each([
  ["THE VENDOR IS NOT LIABLE.", "The vendor is not liable ."],
  ["Clients MUST NOT use the HTTP GET API.", "Clients must not use the HTTP GET API ."],
  ["It reads CSV, XML, JSON, YAML.", "It reads CSV , XML , JSON , YAML ."],
])("the network sees %j as %j", (text, shown) => {
  expect(plainForms(tokenize(text)).join(" ")).toBe(shown);
});

test("an unknown verb with a prefix is read as the verb, and keeps its own form", async () => {
  const { words } = await treeOf("Thawed fish cannot be refrozen.");
  expect(words.find(({ head }) => head === -1)).toMatchObject({ form: "refrozen", xpos: "VBN" });
});
