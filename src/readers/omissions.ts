import { RULE_MODALS } from "../lexicon/modals.ts";
import { anyOf } from "../lexicon/word-set.ts";
import { lineAt } from "../text/canonical.ts";
import type { Sentence } from "../text/sentence.ts";

const MODAL = anyOf([...RULE_MODALS, "cannot"]);
/** With a capital, "May" is a month. */
const RULE_WORD = new RegExp(String.raw`\b(?:${MODAL}|${MODAL.toUpperCase()}|Must|Shall|Should)(?:n['’]t)?[\s,:]`, "g");

export const countModals = (text: string): number => text.match(RULE_WORD)?.length ?? 0;

/** Whether text that is set as code has the words and the punctuation of rules. */
export function readsAsRules(text: string): boolean {
  const symbols = text.match(/[{}<>=$\\|`]|\/\/|\/\*|\(\)|^\s*#/gm)?.length ?? 0;
  return countModals(text) > 0 && /[a-z][.;:]\s*$/m.test(text) && symbols * 200 <= text.length;
}

export const STRUCK = "Struck-through text was left out";
export const HIDDEN = "Hidden text was left out";

export function andMore(count: number): string {
  return count > 1 ? ` and in ${count - 1} more place${count > 2 ? "s" : ""}` : "";
}

/** The clause or page at an offset. */
function placeAt(sentences: Sentence[], offset: number): string | undefined {
  const words = sentences.flatMap((sentence) => sentence.words);
  const { clause, page } =
    words.findLast(({ span, layout }) => layout?.place && span.start <= offset)?.layout?.place ?? {};
  return clause === undefined ? (page === undefined ? undefined : `on page ${page}`) : `in clause ${clause}`;
}

/** What a reader has passed over, or read in a way that its user should know of. */
export class Omissions {
  private readonly found = new Map<string, { first: number; last: number; count: number; row?: number }>();

  /** `what` is a sentence that lacks its place. */
  add(what: string, offset: number, row?: number): void {
    const entry = this.found.get(what) ?? { first: offset, last: -1, count: 0, row };
    if (offset !== entry.last) this.found.set(what, { ...entry, last: offset, count: entry.count + 1 });
  }

  /** With `sentences`, the text's lines are not the file's, so a clause or page says more. */
  warnings(text: string, sentences?: Sentence[]): string[] {
    return Array.from(this.found, ([what, { first, count, row }]) => {
      const place =
        (row && `in row ${row}`) || ((sentences && placeAt(sentences, first)) ?? `on line ${lineAt(text, first)}`);
      return `${what} ${place}${andMore(count)}.`;
    });
  }
}
