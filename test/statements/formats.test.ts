import { parse as parseCsv } from "csv-parse/sync";
import fc from "fast-check";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfm } from "micromark-extension-gfm";
import { describe, expect, test } from "vitest";
import { diffAssertions, toStatements } from "../../src/index.ts";
import { renderDiff } from "../../src/render/diff.ts";
import { escapeCsv, escapeMarkdown, escapeTerminal } from "../../src/document/escape.ts";
import { renderFound } from "../../src/render/find.ts";
import { renderElementaryAssertions, type RenderOptions } from "../../src/render/index.ts";
import { LAYOUTS } from "../../src/render/options.ts";
import { compile, simple, TREES } from "./trees.ts";

const readCsv = (csv: string): Record<string, string>[] => parseCsv(csv, { bom: true, columns: true });
const readMarkdown = (text: string) =>
  fromMarkdown(text, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] });

describe("no view drops a negation or a condition", () => {
  // Each view is cut down to its statements, because the quoted sentence would pass any such test.
  const quiet = { segments: false, mentions: false, coverage: false };
  const views: [string, RenderOptions, (view: string) => string][] = [
    ...LAYOUTS.flatMap((layout) =>
      (["txt", "md"] as const).map((format): (typeof views)[0] => [
        `${format} ${layout}`,
        { format, layout, ...quiet },
        String,
      ]),
    ),
    ["csv", { format: "csv" }, (view) => readCsv(view)[0]?.["statement"] ?? ""],
    ["jsonl", { format: "jsonl" }, (view) => view.replaceAll(/"sentence":.*|"negated":false/g, "")],
    [
      "html",
      { format: "html" },
      (view) =>
        view
          .match(/<div class="row.*/g)
          ?.join("")
          .replaceAll(/<.*?>/g, "") ?? "",
    ],
  ];
  const NEGATION = /\bnot\b|negat/i;

  describe.each(views)("%s", (_, options, statementsOf) => {
    const view = (tree: string): string => statementsOf(renderElementaryAssertions(compile(tree), options));

    test.each([
      "prohibition",
      "noSubject",
      "noObject",
      "noCircumstances",
      "neither",
      "never",
      "complement",
      "imperative",
    ] as const)("%s", (name) => expect(view(TREES[name])).toMatch(NEGATION));

    test("conditions, and no negation where there is none", () => {
      expect(view(TREES.prohibition)).toMatch(/\bunless\b/);
      expect(view(TREES.twoConditions)).toMatch(/\bif\b/);
      expect(view(TREES.twoConditions)).not.toMatch(NEGATION);
    });
  });
});

describe("a user's text stays text", () => {
  const words = ["=cmd|x", "</script><script>alert(1)</script>", "\u001b[2J\u009b\u202e`a`|*b*[c](d)"] as const;
  const doc = { ...compile(simple(words[1], "must", words[0], words[2])), seed_id: words.join("") };
  const render = (options: RenderOptions): string => renderElementaryAssertions(doc, options);
  const diff = diffAssertions(compile(simple(words[1], "may", words[0], "logs"), TREES.fragment), doc);

  test.each<[string, string]>([
    ...(["txt", "md", "csv", "jsonl", "html"] as const).map((format): [string, string] => [
      format,
      render({ format, layout: "statements" }),
    ]),
    ...(["txt", "md", "json"] as const).map((format): [string, string] => [
      `diff ${format}`,
      [...renderDiff(diff, format)].join(""),
    ]),
    ["find", [...renderFound(toStatements(doc), "txt")].join("")],
  ])("%s holds no control character", (_, view) => {
    expect(view).toContain("[2J");
    expect(view.replaceAll(/\r?\n/g, "")).not.toMatch(/[\p{Cc}\u202e]/u);
  });

  test("in HTML", () => {
    const html = render({ format: "html" });
    expect(html.match(/<\/?script/g)).toHaveLength(4);
    expect(html).toContain("&lt;script&gt;alert(1)");
  });

  test.each([render({ format: "md", layout: "statements" }), [...renderDiff(diff, "md")].join("")])(
    "in Markdown (%#)",
    (view) => {
      const tree = JSON.stringify(readMarkdown(view));
      expect(tree).not.toMatch(/"type":"(html|link|inlineCode|emphasis|table)"/);
      expect(tree).toContain(words[1]);
    },
  );

  test("in CSV", () => {
    expect(readCsv(render({ format: "csv" }))).toMatchObject([{ predicate: "'=cmd|x", actor: `The ${words[1]}` }]);
    expect(["+1", "-1", "@a", " =1"].map(escapeCsv)).toEqual(["'+1", "'-1", "'@a", "' =1"]);
  });

  test("in JSON Lines, which keeps every character", () => {
    expect(JSON.parse(render({ format: "jsonl" }))).toEqual(toStatements(doc)[0]);
  });

  test("any text reads back from Markdown and CSV", () => {
    const text = fc.string({ unit: fc.constantFrom(...'a1 _*`~[]()<>&#;|\\!$",\n\u001b'.split(""), "&amp;", "&#60;") });
    const property = fc.property(text, (inner) => {
      const shown = `x${escapeTerminal(inner)}x`;
      const [paragraph] = readMarkdown(escapeMarkdown(`x${inner}x`)).children;
      expect(paragraph).toMatchObject({ children: [{ type: "text", value: shown }] });
      expect(parseCsv(escapeCsv(`x${inner}x`))).toEqual([[shown]]);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

test.each(["txt", "md", "csv"] as const)("statements as %s", async (format) => {
  const view = renderElementaryAssertions(compile(...Object.values(TREES)), { format, layout: "statements" });
  await expect(view).toMatchFileSnapshot(`../golden/review/statements.${format}`);
});
