import type { AnnotationSummary, AssertionsDocument, Mention } from "../../src/document/assertions.ts";
import type { RelationEvidence, RelationsDocument } from "../../src/document/relations.ts";
import { isPositive } from "../../src/document/signals.ts";
import type { Segment, Token } from "../../src/document/text.ts";
import { groupBy } from "../../src/document/group.ts";
import { aligned } from "./script.ts";

const RELATION_SOURCE = "relation-extraction";

type Tokens = Map<string, Token>;

/** An id that names nothing stands for itself. */
const wordOf = (id: string, tokens: Tokens): string => tokens.get(id)?.surface ?? id;

const textOf = ({ token_ids }: Mention, tokens: Tokens): string =>
  token_ids
    .toSorted((a, b) => (tokens.get(a)?.i ?? 0) - (tokens.get(b)?.i ?? 0))
    .map((id) => wordOf(id, tokens))
    .join(" ");

/** For each segment: its tree, the rules that fired, its assertions, its coverage and its title evidence. */
export function describeSentences(
  segments: Segment[],
  document: AssertionsDocument,
  relations?: RelationsDocument,
): string[] {
  const tokenById = new Map(document.tokens.map((token) => [token.id, token]));
  const tables = {
    Tree: rowsBySegment(document.tokens, (token) => [treeRow(token, tokenById)]),
    Rules: ruleRows(document, relations, tokenById),
    Assertions: assertionRows(document, tokenById),
    Coverage: coverageRows(document, tokenById),
    "Title evidence": titleRows(document, tokenById),
  };
  return segments.flatMap(({ id, span }) => [
    `${id}: ${document.canonical_text.slice(span.start, span.end).replace(/\s+/g, " ")}`,
    ...Object.entries(tables).flatMap(([title, table]) => {
      const rows = table.get(id) ?? [];
      return ["", title, ...aligned(rows.length > 0 ? rows : [["none"]])];
    }),
    "",
  ]);
}

function rowsBySegment<T extends { segment_id: string }>(
  items: T[],
  rowsOf: (item: T) => string[][],
): Map<string, string[][]> {
  return new Map([...groupBy(items, (item) => item.segment_id)].map(([id, group]) => [id, group.flatMap(rowsOf)]));
}

function treeRow({ id, surface, pos, flags = {} }: Token, tokenById: Tokens): string[] {
  const { lemma = "", upos = "", deprel = "", head, confidence } = flags;
  const arc = head ? `${deprel} of ${wordOf(head, tokenById)} (${head})` : deprel;
  return [id, surface, lemma, upos, pos?.tag ?? "", arc, confidence?.toFixed(2) ?? ""];
}

/** Saved assertions name the rule of each relation, but only the relations hold the doubts. */
function ruleRows(document: AssertionsDocument, relations: RelationsDocument | undefined, tokenById: Tokens) {
  const evidenceById = new Map<string, RelationEvidence | undefined>(
    relations?.annotations.map(({ id, sources }) => [
      id,
      sources?.find(({ name }) => name === RELATION_SOURCE)?.evidence,
    ]),
  );
  const rowOf = ({ id, label = "", token_ids, source_names }: AnnotationSummary): string[] => {
    const evidence = evidenceById.get(id);
    const rule = evidence?.pattern ?? source_names.filter((name) => name !== RELATION_SOURCE).join(", ");
    const words = token_ids.map((tokenId) => wordOf(tokenId, tokenById)).join(", ");
    return [rule, `${label}(${words})`, evidence?.doubt ? `doubt: ${evidence.doubt}` : ""];
  };
  const fired = document.accepted_annotations
    .filter(({ source_names }) => source_names.includes(RELATION_SOURCE))
    .map((summary) => ({ summary, segment_id: tokenById.get(summary.token_ids[0] ?? "")?.segment_id ?? "" }));
  return rowsBySegment(fired, ({ summary }) => [rowOf(summary)]);
}

function assertionRows({ assertions, mentions }: AssertionsDocument, tokenById: Tokens) {
  const byId = new Map(mentions.map((mention) => [mention.id, mention]));
  const phraseOf = (id: string): string => (byId.has(id) ? textOf(byId.get(id)!, tokenById) : id);
  return rowsBySegment(assertions, ({ predicate, arguments: roles, modifiers, operators, diagnostics }) => [
    [phraseOf(predicate.mention_id), diagnostics?.predicate_quality === "low" ? "(flagged)" : ""],
    ...[...roles, ...modifiers].map(({ role, mention_ids }) => ["", role, mention_ids.map(phraseOf).join(" | ")]),
    ...operators.map(({ kind, value, token_id }) => ["", kind, value ?? (token_id ? wordOf(token_id, tokenById) : "")]),
  ]);
}

function coverageRows({ mentions, coverage }: AssertionsDocument, tokenById: Tokens) {
  const covered = new Set(coverage.covered_primary_mention_ids);
  const reasons = new Map(coverage.unresolved.map(({ mention_id, reason }) => [mention_id, reason]));
  return rowsBySegment(mentions, (mention) => {
    const reason = reasons.get(mention.id);
    if (reason) return [["unresolved", textOf(mention, tokenById), reason]];
    return covered.has(mention.id) ? [["covered", textOf(mention, tokenById)]] : [];
  });
}

function titleRows({ tokens, mentions }: AssertionsDocument, tokenById: Tokens) {
  const words = tokens.map(({ segment_id, surface, lexicon }) => ({
    segment_id,
    text: surface,
    signals: lexicon?.wikipedia_title_index,
  }));
  const phrases = mentions.map((mention) => ({
    segment_id: mention.segment_id,
    text: textOf(mention, tokenById),
    signals: mention.provenance?.lexicon_evidence?.mwe as Record<string, unknown> | undefined,
  }));
  return rowsBySegment([...words, ...phrases], ({ text, signals }) => {
    if (!signals || !isPositive(signals)) return [];
    return [
      [
        text,
        Object.entries(signals)
          .flatMap(([name, value]) => (value ? `${name}=${JSON.stringify(value)}` : []))
          .join(" "),
      ],
    ];
  });
}
