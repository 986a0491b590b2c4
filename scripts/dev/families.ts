export interface Family {
  name: string;
  invariant: string;
}

/** The first pattern that fits a code decides. */
const FAMILIES: [pattern: RegExp, name: string, invariant: string][] = [
  [
    /SLOTS|DOC_OBJECT|STAGE|INDEX_BASIS|_ARRAY|_OBJECT|SCHEMA/,
    "shape",
    "the document fits schema/assertions.schema.json",
  ],
  [
    /DETERMINISM|_ORDER$|EVIDENCE_TOKEN_IDS|UPSTREAM_RELATION_IDS/,
    "order",
    "lists are sorted as src/document/order.ts says",
  ],
  [
    /COVERAGE_[A-Z]|UNRESOLVED/,
    "coverage",
    "each primary mention with a content head is covered, or has one unresolved item",
  ],
  [/SUPPRESS|SUBJECT_GAP|COORDINATION/, "diagnostics", "gaps, groups and suppressed items agree with the assertions"],
  [
    /SEGMENT_MISMATCH|_SPAN_/,
    "segments",
    "a mention or assertion lies within one segment, and a span covers its tokens",
  ],
  [/DUPLICATE|UNKNOWN|INVALID|HEAD/, "references", "ids are unique, and name what exists"],
];

export function familyOf(code: string): Family {
  const [, name, invariant] = FAMILIES.find(([pattern]) => pattern.test(code)) ?? [];
  if (name === undefined || invariant === undefined) throw new Error(`${code} has no family.`);
  return { name, invariant };
}
