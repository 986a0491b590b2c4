import type { Assertion, Mention } from "../../document/assertions.ts";
import { sortInPlace } from "../../document/order.ts";
import type { Token } from "../../document/text.ts";
import type { IndexedDocument } from "../../validate/ids.ts";
import type { Style } from "./style.ts";

export interface PhraseOptions {
  normalizeDeterminers: boolean;
  /** Prints "user's" and not "user 's". */
  joinPossessives: boolean;
}

type TitleMark = "exact" | "prefix";

const POSSESSIVE = /([A-Za-z\d])\s+(['’]s)\b/g;
const APOSTROPHE = /['’]/;

function markOf(row: { exact_titles: string[]; prefix_titles: string[] }): TitleMark | undefined {
  if (row.exact_titles.length > 0) return "exact";
  return row.prefix_titles.length > 0 ? "prefix" : undefined;
}

/** The last row of an id counts. */
function marksOf<Row extends Parameters<typeof markOf>[0]>(rows: Row[], idOf: (row: Row) => string) {
  const marks = new Map<string, TitleMark>();
  for (const row of rows) {
    const mark = markOf(row);
    if (mark) marks.set(idOf(row), mark);
    else if (marks.size > 0) marks.delete(idOf(row));
  }
  return marks;
}

const isDeterminer = ({ pos, surface }: Token): boolean =>
  (pos?.tag.toUpperCase() === "DT" || pos?.coarse?.toUpperCase() === "DT") && surface.trim() !== "";

/** The text of mentions and predicates, ready to print. */
export class Phrases {
  readonly #indexed: IndexedDocument;
  readonly #style: Style;
  readonly #options: PhraseOptions;
  readonly #mentionMarks: Map<string, TitleMark>;
  readonly #predicateMarks: Map<string, TitleMark>;

  constructor(indexed: IndexedDocument, style: Style, options: PhraseOptions) {
    const { mention_matches, assertion_predicate_matches } = indexed.document.wiki_title_evidence;
    this.#indexed = indexed;
    this.#style = style;
    this.#options = options;
    this.#mentionMarks = marksOf(mention_matches, (row) => row.mention_id);
    this.#predicateMarks = marksOf(assertion_predicate_matches, (row) => row.assertion_id);
  }

  mention(mention: Mention): string {
    return this.#marked(mention, this.#mentionMarks.size > 0 ? this.#mentionMarks.get(mention.id) : undefined);
  }

  predicate({ id, predicate }: Assertion): string {
    return this.#marked(this.#indexed.mentions.get(predicate.mention_id)!, this.#predicateMarks.get(id));
  }

  mentionHasTitle(mention: Mention): boolean {
    return this.#mentionMarks.has(mention.id);
  }

  predicateHasTitle(assertion: Assertion): boolean {
    return this.#predicateMarks.has(assertion.id);
  }

  /** Without title marks, and not escaped. */
  words({ token_ids }: Mention): string {
    const { tokens } = this.#indexed;
    if (token_ids.length === 1) return this.#joined(tokens.get(token_ids[0]!)!.surface);
    const ordered = sortInPlace(
      token_ids.map((id) => tokens.get(id)!),
      (a, b) => a.i - b.i,
    );
    const first = ordered[0]!;
    let rest = "";
    for (let at = 1; at < ordered.length; at++) rest += ` ${ordered[at]!.surface}`;
    const bracketed = this.#options.normalizeDeterminers && isDeterminer(first) && rest.length > 1;
    return this.#joined((bracketed ? `(${first.surface.toLowerCase()})` : first.surface) + rest);
  }

  #joined(words: string): string {
    return this.#options.joinPossessives && APOSTROPHE.test(words) ? words.replace(POSSESSIVE, "$1$2") : words;
  }

  #marked(mention: Mention, mark: TitleMark | undefined): string {
    const text = this.#style.text(this.words(mention));
    return mark ? `⟦${text}|wiki:${mark}⟧` : text;
  }
}
