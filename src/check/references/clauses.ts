// The clause numbers that a text has.
import { spanOf } from "../../document/quotes.ts";
import type { Span } from "../../document/text.ts";
import type { CheckedText, Mark } from "../checked-text.ts";
import { spanAt } from "../search.ts";
import { ATTACHMENT, type Citation, partsOf } from "./citations.ts";

/** A number before a title, which no reader took for a clause's: "…of the other.4.2 Fees." */
const RUN_IN_NUMBER =
  /(?<!\d|\d\.)(?:\d{1,3}(?:\.\d{1,3}){1,6}\.?\)?|\d{1,2}[A-Z]?\.|(?<=ARTICLE\s{1,9})(?:\d{1,2}|[IVX]{1,6})\.?)(?=[\s*_|:–—-]{0,40}[A-Z("“[*])/g;
const ATTACHED = new RegExp(`^(?:${ATTACHMENT})$`, "i");
/** A text cites a statute without naming it: "Section 409A". */
const OF_A_STATUTE = /^\d{3}/;

const prefixesOf = (parts: readonly string[]): string[] => parts.map((_, at) => parts.slice(0, at + 1).join("."));

/** The blocks that open with "7.2", and the headings that open with "7". A schedule's title has the depth 0. */
export function numberedBlocks(text: CheckedText): { number: string; depth: number; at: Mark }[] {
  return text.blocks.flatMap(({ tokens: [first, next], saved }) => {
    if (ATTACHED.test(first!.surface)) return [{ number: "", depth: 0, at: text.markToken(first!) }];
    const number = /^(?:[A-Za-z]+ )?(\d+(?:\.\d+)*)\.?$/.exec(first!.surface)?.[1];
    if (number === undefined || saved?.cell || first!.flags?.decoration || !/^["“A-Z]/.test(next?.surface ?? ""))
      return [];
    const isOwn = saved?.kind === "heading" || (first!.flags?.marker && number.includes("."));
    return isOwn ? [{ number, depth: number.split(".").length, at: text.markToken(first!) }] : [];
  });
}

export class Numbering {
  /** Each as its parts with dots between them. */
  readonly numbers = new Set<string>();
  /** It has numbers, and they do not start at 1: the text goes on from another file. */
  readonly isLater: boolean;
  /** The counters that stand anywhere in a clause: "4.2 b". */
  readonly #counters = new Set<string>();
  readonly #lastParts = new Set<string>();
  readonly #runIn = new Set<string>();
  /** "annex", and "annex c". */
  readonly #attachments = new Set<string>();
  /** Many of its numbers have run into the words around them. */
  readonly #isBlurred: boolean;
  /** An annex counts "A.2.1", and its "Section 5" is the main document's. */
  readonly #isLettered: boolean;

  constructor(text: CheckedText, citations: readonly Citation[]) {
    const cited = citations.filter(({ words }) => words[0]!.index > 0).map(({ words }) => spanOf(words));
    this.#readPlaces(text, cited);
    for (const { 0: number, index } of text.source.matchAll(RUN_IN_NUMBER)) {
      const isTitle = /(?:ARTICLE|SECTION|[.:]\s*Section)\s+$/.test(text.source.slice(Math.max(0, index - 16), index));
      if (isTitle || !spanAt(cited, index)) for (const prefix of prefixesOf(partsOf(number))) this.#runIn.add(prefix);
    }
    const dotted = [...this.numbers].filter((number) => /\.\d/.test(number));
    const unread = [...this.#runIn].filter((number) => number.includes(".") && !this.numbers.has(number));
    this.isLater = this.numbers.size > 0 && !this.numbers.has("1");
    this.#isBlurred = unread.length > 5 && unread.length > dotted.length / 2;
    this.#isLettered = dotted.filter((number) => /^[a-z]/.test(number)).length > dotted.length / 2;
    for (const citation of citations) this.#readTitle(text, citation);
  }

  #readPlaces({ blocks, source }: CheckedText, cited: readonly Span[]): void {
    let [own, lastDotted]: string[][] = [[], []];
    for (const { flags, span } of blocks.flatMap(({ tokens }) => tokens)) {
      if (flags?.place) {
        const clause = typeof flags.place.clause === "string" ? flags.place.clause : "";
        // "Article 4, Section 2" is also cited as "Section 2".
        own = [clause, ...clause.split(", ").slice(1)].flatMap((each) => prefixesOf(partsOf(each)));
        // A list under 4.2 can look like the start of new clauses.
        if (/\d\.\d/.test(clause)) lastDotted = own;
        for (const prefix of own) this.numbers.add(prefix);
        for (const part of partsOf(clause)) this.#lastParts.add(part);
      }
      const counter = /^\(?(\w{1,4})[.)]/.exec(source.slice(span.start, span.start + 6))?.[1];
      if (counter === undefined || spanAt(cited, span.start)) continue;
      for (const prefix of [...own!, ...lastDotted!]) this.#counters.add(`${prefix} ${counter.toLowerCase()}`);
    }
  }

  /** What opens a sentence that it is not the subject of, or stands in capitals, is a title and no citation. */
  #readTitle(text: CheckedText, { kind, parts, words }: Citation): void {
    const first = words[0]!;
    const isTitle = first.index === 0 && !/^[a-z,]/.test(first.sentence.words[words.length]?.form ?? "");
    if (!ATTACHED.test(kind)) for (const prefix of isTitle ? prefixesOf(parts) : []) this.#runIn.add(prefix);
    else if (isTitle || /^[A-Z]+$/.test(first.form)) {
      this.#attachments.add(`${kind} ${parts[0]}`);
      const block = text.blockOf(first);
      // A text that is itself an annex lacks the others.
      if (isTitle && block?.saved?.kind === "heading" && block !== text.blocks[0]) this.#attachments.add(kind);
    }
  }

  #has(number: string): boolean {
    return this.numbers.has(number) || this.#runIn.has(number);
  }

  /** False wherever the text's own numbers are too unclear to tell. */
  lacks({ kind, parts, name }: Citation): boolean {
    const top = parts[0]!;
    if (ATTACHED.test(kind))
      return this.#attachments.has(kind) && !this.#attachments.has(`${kind} ${top}`) && !this.numbers.has(top);
    if (this.numbers.size === 0 || OF_A_STATUTE.test(top) || this.#isLettered !== /^[a-z]/.test(top)) return false;
    // "2A" is also item A of clause 2.
    if (this.#counters.has(top.replace(/(?<=\d)(?=[a-z]$)/, " "))) return false;
    if (this.#isBlurred) return !this.#has(top);
    // "paragraph 2" is one of the clause that it stands in.
    if (/paragraph|^sub/.test(kind) && !name.includes(".")) return !this.#lastParts.has(top) && !this.#has(top);
    const depth = partsOf(/ (\w+(?:\.\d+)*)/.exec(name)![1]!).length;
    const clause = parts.slice(0, depth).join(".");
    if (!this.numbers.has(clause) || this.#has(parts.join("."))) return !this.#has(clause);
    return parts.slice(depth).some((counter) => !this.#counters.has(`${clause} ${counter}`));
  }
}
