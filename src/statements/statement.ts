import type { Span } from "../document/text.ts";

/** One assertion with everything resolved, readable without its document. */
export interface Statement {
  /** Made from the document's name, the content and its number among equal ones, so it survives edits elsewhere. */
  id: string;
  doc: string;
  /** Where the predicate stands, from 1. Columns count UTF-16 code units. */
  line: number;
  column: number;
  /** The nearest heading. */
  section: string | null;
  /** A leading requirement id, such as `REQ-11`. */
  label: string | null;
  place: Place;
  /** The lemma with its particle. */
  predicate: string;
  modality: string | null;
  negated: boolean;
  /** It rests on something doubtful: check it against the sentence. */
  flagged: boolean;
  /** Why it is flagged; empty if it is not. */
  doubts: Doubt[];
  /** `actor`, `theme`, `recipient`, `attribute`, `complement_clause`, `modifier`, `prep:within`… */
  roles: Record<string, Filler[]>;
  operators: StatementOperator[];
  conditions: Condition[];
  /** Null when the text states it outright. */
  embedded: Embedding | null;
  /** The quote, on one line and without markup. */
  sentence: string;
}

/** Each is null where the file has none. */
export interface Place {
  /** The whole number, as a reader would cite it: `7.2(b)(ii)`. */
  clause: string | null;
  page: number | null;
  sheet: string | null;
  /** As a spreadsheet shows it, with the header as 1. */
  row: number | null;
}

export interface Doubt {
  /** A stable name, such as `negation_scope`. */
  reason: string;
  /** In plain words. It quotes the words in doubt. */
  message: string;
  spans: Span[];
}

export interface Filler {
  /** The phrase without markup; for a `complement_clause`, the whole clause. */
  text: string;
  span: Span;
  /** The span of its head word, and that word's lemma. */
  head: Span;
  lemma: string;
  /** `and`, `or` or `nor`, on each filler of a role that has several; `or` on a lone one that is an alternative to another role. */
  conjunction?: string;
  /** The clauses that narrow the phrase: "who are not verified". */
  restriction?: string;
  /** What names it a second time, or follows it in brackets: "$500", "(AES-256)". */
  apposition?: string;
  /** The statement's negation stands in this phrase ("no user"), so the verb needs no "not". */
  negates?: true;
  /** `text` holds the role's preposition, because words stand before that: "30 days after delivery". */
  withPreposition?: true;
}

export interface StatementOperator {
  /** An `alternative` is a verb joined to others by "or": the text asks for one of them, not for each. */
  kind: "quantifier" | "compare" | "compare_gt" | "compare_lt" | "alternative";
  words: string;
  /** The role that it applies to; null for the statement as a whole. */
  role: string | null;
}

export interface Condition {
  /** "if", "unless", "so that"; empty when nothing introduces the clause. */
  word: string;
  /** The whole clause, its word included. */
  text: string;
  span: Span;
  /** The span of its predicate. */
  head: Span;
  /** The ids of its statements: one, or several that are conjoined. */
  statements: string[];
}

export interface Embedding {
  /** `complement_clause`, `clause`, `clause:if`…, or the role that a gerund fills. */
  link: string;
  /** The statement that holds this one. */
  id: string;
  /** The holder's verb with its modal and negation: "must not allow". */
  verb: string;
}

export function verbPhrase(predicate: string, modality: string | null, negated: boolean): string {
  if (modality === null) return negated ? `not ${predicate}` : predicate;
  if (!negated) return `${modality} ${predicate}`;
  // "have to not pay" would turn a lifted duty into a prohibition.
  if (modality === "have to") return `not have to ${predicate}`;
  if (modality === "ought to") return `ought not to ${predicate}`;
  return `${modality === "can" ? "cannot" : `${modality} not`} ${predicate}`;
}
