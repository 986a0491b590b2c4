import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfm } from "micromark-extension-gfm";
import { describe, expect, test } from "vitest";
import { renderElementaryAssertions as render, renderInPieces, type RenderOptions } from "../../src/render/index.ts";
import { edited } from "../validate/faults.ts";
import { fullDocument } from "../validate/fixture.ts";
import { policyDocument } from "./policy.ts";
import { LAYOUTS, LOCKED_VIEWS, VIEWS } from "./views.ts";

const ONLY_ASSERTIONS = { segments: false, mentions: false, coverage: false };

test.each(LOCKED_VIEWS)("$format/$layout is locked", async (view) => {
  await expect(render(policyDocument(), view)).toMatchFileSnapshot(
    `../golden/views/policy.${view.layout}.${view.format}`,
  );
});

describe.each(VIEWS)("$format/$layout, for the built-in rules,", (view) => {
  const options = { ...view, ...ONLY_ASSERTIONS };

  test("shows the modal and the negation of each assertion", () => {
    const text = render(policyDocument(), options);
    expect(text.match(/modality\(/g)).toHaveLength(6);
    expect(text.match(/negation\(/g)).toHaveLength(6);
  });

  test("shows both ends of a link, each with its negation", () => {
    const text = render(policyDocument(), options);
    expect(text).toMatch(/clause:if: ?not pay/);
    expect(text).toContain("pay (embedded: clause:if of may cancel)");
    expect(text).toContain("agrees (embedded: clause:unless of must not store");
    expect(text).toMatch(/complement_clause: ?delete/);
    expect(text).toContain("delete (embedded: complement_clause of can never allow)");
  });

  test("marks a flagged assertion", () => {
    expect(render(policyDocument(), options)).not.toContain("predicate_quality");
    const flagged = edited(policyDocument(), ["assertions[0].diagnostics", { predicate_quality: "low" }]);
    expect(render(flagged, options)).toContain("store (predicate_quality=low)");
  });

  test("lets no control character through", () => {
    const document = policyDocument({ guest: "g\u001b[2J\u009b", within: "in\u202e", exceptions: "\u0007x" });
    expect(render(document, { ...view, debugIds: true }).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  });
});

describe("the meaning layout", () => {
  test.each([
    "(the) system | must not store | card numbers",
    "(no) guest | may edit (negated: no) | (the) owner's files",
    "Admins | can never allow | users",
    "Clients | not have to register |",
    "(each) key | (copula:is) | - | unique",
  ])("reads %s", (row) => {
    expect(render(policyDocument(), { layout: "meaning" })).toContain(`\n${row}`);
  });

  test("shows the negation, and no more, of an assertion without a lemma", () => {
    const text = render(fullDocument(), { layout: "meaning" });
    expect(text).toContain("⟦Clerks|wiki:exact⟧ | not store | card numbers | - | - | -\n  evidence:");
    expect(text).not.toContain("predicate_quality");
  });
});

interface MarkdownNode {
  type: string;
  value?: string;
  children?: MarkdownNode[];
}

const nodesOf = (node: MarkdownNode): MarkdownNode[] => [node, ...(node.children ?? []).flatMap(nodesOf)];
const parse = (markdown: string): MarkdownNode[] =>
  nodesOf(fromMarkdown(markdown, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] }));

describe.each(LAYOUTS)("md/%s keeps as text", (layout) => {
  const options = { format: "md", layout, mentions: layout === "compact" } as const;
  const nodesWith = (word: string): MarkdownNode[] =>
    parse(render(policyDocument({ card: word, Admins: `${word} x`, exceptions: `${word} x` }), options));
  const structureOf = (nodes: MarkdownNode[]): string[] => nodes.map((node) => node.type);
  const plain = structureOf(nodesWith("plain"));

  test.each(["<script> a|b a\\|b `code` *a* _a_ [a](b) &amp;", "#", "-", "1.", ">"])("%s", (word) => {
    const nodes = nodesWith(word);
    expect(structureOf(nodes)).toEqual(plain);
    expect(nodes.some((node) => node.value?.includes(`${word} numbers`))).toBe(true);
  });

  test("the lines of a segment", () => {
    const document = policyDocument();
    document.canonical_text = document.canonical_text.replace("store or share", "store\n# a\n- b ");
    expect(render(document, options)).toContain('SegmentText: "The system must not store # a - b ');
  });
});

test("a document of version 1 is escaped in every view but the locked ones", () => {
  const document = edited(fullDocument(), ["tokens[6].surface", "<b>\u001b"]);
  const raw = VIEWS.filter((view) => render(document, view).includes("<b>\u001b"));
  expect(raw).toEqual(LOCKED_VIEWS);
});

describe("the switches", () => {
  test.each<[keyof RenderOptions, boolean, string]>([
    ["segments", true, "\nSegments\nSegment s1\n"],
    ["mentions", true, '\nMentions\nmention="⟦Clerks|wiki:exact⟧" kind=token'],
    ["coverage", true, "\ncard (mention_id=m:card, contained_in=[m:numbers], reason=missing_relation)\n"],
    ["debugIds", false, "\nSuppressed Assertions\nid=a:card kind=predicate_redirect target_assertion_id=a:store"],
    ["normalizeDeterminers", true, "(no) exceptions"],
    ["renderUncoveredDelta", false, "\nstrictly_uncovered_count: 1\ncontained_uncovered_count: 1\n"],
  ])("%s is %s by default, and is taken by truthiness", (name, fallback, part) => {
    const shows = (value: unknown): boolean => render(fullDocument(), { [name]: value }).includes(part);
    expect([undefined, 1, null].map(shows)).toEqual([fallback, true, false]);
  });
});

describe("renderInPieces", () => {
  test("cuts a long view at line ends", () => {
    const document = policyDocument({ card: "c".repeat(30_000) });
    const pieces = [...renderInPieces(document)];
    expect(pieces.length).toBeGreaterThan(1);
    expect(pieces.every((piece) => piece.endsWith("\n"))).toBe(true);
    expect(pieces.join("")).toBe(render(document));
  });

  test.each<[string, unknown, object]>([
    ["EA_VALIDATE_STAGE", {}, { format: "pdf" }],
    ["EA_RENDER_FORMAT", fullDocument(), { format: "pdf" }],
    ["EA_RENDER_LAYOUT", fullDocument(), { layout: "toString" }],
    ["EA_RENDER_UNKNOWN_TOKEN", edited(fullDocument(), ["coverage.unresolved[1].evidence.token_ids[0]", "t99"]), {}],
  ])("throws %s before the first piece", (code, document, options) => {
    expect(() => renderInPieces(document, options)).toThrow(expect.objectContaining({ code }));
  });
});

test.each<[RenderOptions, RegExp]>([
  [{ layout: "statements" }, /must not/i],
  [{ format: "csv" }, /^\ufeff?id,/],
  [{ format: "jsonl" }, /^\{"id":/],
  [{ format: "html", layout: "table" }, /^<!doctype html>/i],
])("%j goes to its own renderer", (options, expected) => {
  expect(render(policyDocument(), options)).toMatch(expected);
});
