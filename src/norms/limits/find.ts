// The conditions, exceptions and times that stand in one clause.
import { conditionWord } from "../../document/assertions.ts";
import type { DocumentIndex } from "../../document/document-index.ts";
import { lowerForm, type QuotedSentence, type QuotedWord } from "../../document/quotes.ts";
import { type Stretch, trimmed } from "../../document/trim.ts";
import { type Clause, formAt, tagOf } from "../clauses.ts";
import { type Opening, openingOf } from "./kinds.ts";

export interface Limit extends Opening {
  words: QuotedWord[];
}

const WORDS_OF_AN_OPENING = 14;
/** They go on from a length: "within 30 days _after_ delivery". */
const COUNTED_FROM = /^(?:after|before|following|prior|from|of|upon)$/;

const textFrom = ({ sentence, index }: QuotedWord): string =>
  `${sentence.words
    .slice(index, index + WORDS_OF_AN_OPENING)
    .map(lowerForm)
    .join(" ")} `;

export class LimitFinder {
  readonly #index: DocumentIndex;
  readonly #found = new Map<Clause, Limit[]>();
  #reaches: { sentence: QuotedSentence; of: Stretch[] } | undefined;

  constructor(index: DocumentIndex) {
    this.#index = index;
  }

  /** In reading order. */
  limitsIn(clause: Clause): Limit[] {
    let limits = this.#found.get(clause);
    if (!limits) this.#found.set(clause, (limits = this.#find(clause)));
    return limits;
  }

  #find(clause: Clause): Limit[] {
    const clausal = clause.parts.flatMap(({ role, words }): Limit[] => {
      const opening = conditionWord(role) === undefined ? undefined : openingOf(textFrom(words[0]!));
      return opening ? [{ ...opening, words }] : [];
    });
    const limits: Limit[] = [];
    const taken = new Set(clausal.flatMap(({ words }) => words));
    for (const word of this.#candidates(clause)) {
      const limit = taken.has(word) ? undefined : this.#phraseAt(word, clause, taken);
      if (!limit) continue;
      for (const each of limit.words) taken.add(each);
      limits.push(limit);
    }
    return joinTimes([...limits, ...clausal].toSorted((a, b) => a.words[0]!.index - b.words[0]!.index));
  }

  /** Its own words, and the first word of each clause that hangs on one of its nouns by "if" or "unless". */
  #candidates({ own, verb }: Clause): QuotedWord[] {
    const opensClause = (word: QuotedWord | undefined): word is QuotedWord =>
      word !== undefined &&
      /^(?:if|unless|until|except|provided)$/.test(lowerForm(word)) &&
      (verb.clause?.words ?? []).some(([first, last]) => word.index >= first && word.index <= last);
    return own.flatMap((word, at) => {
      const next = word.sentence.words[word.index + 1];
      return own[at + 1] !== next && opensClause(next) ? [word, next] : [word];
    });
  }

  #headOf(word: QuotedWord): QuotedWord | undefined {
    return this.#index.word(word.token.flags?.head);
  }

  /** From the first to the last word that hangs on this one. */
  #reachOf({ sentence, index }: QuotedWord): Stretch {
    if (this.#reaches?.sentence !== sentence) {
      const of = sentence.words.map((word): Stretch => [word.index, word.index]);
      for (const word of sentence.words.filter(
        ({ token }) => token.flags?.deprel !== "punct" && token.flags?.deprel !== "cc",
      )) {
        for (let above = this.#headOf(word); above?.sentence === sentence; above = this.#headOf(above)) {
          const reach = of[above.index]!;
          if (word.index >= reach[0] && word.index <= reach[1]) break;
          of[above.index] = [Math.min(reach[0], word.index), Math.max(reach[1], word.index)];
        }
      }
      this.#reaches = { sentence, of };
    }
    return this.#reaches.of[index]!;
  }

  #phraseAt(start: QuotedWord, clause: Clause, taken: ReadonlySet<QuotedWord>): Limit | undefined {
    const opening =
      start === clause.verb ||
      clause.modal.includes(start) ||
      (/^(?:DT|JJ)$/.test(tagOf(start)) && /^(?:following|\w+ly)$/.test(lowerForm(start)))
        ? undefined
        : openingOf(textFrom(start));
    if (!opening || (formAt(start, -1) === "the" && lowerForm(start) === "following")) return undefined;
    const { verb } = clause;
    const { words } = start.sentence;
    let last = Math.min(words.length - 1, start.index + opening.length - 1);
    let top = words[last]!;
    for (const word of words.slice(start.index, last + 1)) {
      for (
        let above: QuotedWord | undefined = word;
        above && above !== verb && this.#reachOf(above)[0] >= start.index - 1 && above.index >= start.index;
        above = this.#headOf(above)
      ) {
        const [, end] = this.#reachOf(above);
        if (start.index < verb.index && end >= verb.index) break;
        if (end >= last) [last, top] = [end, above];
      }
    }
    const label = top.token.flags?.deprel ?? "";
    const isOfTheVerb =
      /^(?:obl|advmod|advcl)/.test(label) || (start.index < verb.index && formAt(words[last]!, 1) === ",");
    const isInSubject = !isOfTheVerb && start.index < verb.index && opening.kind !== "exceptions";
    if (
      (!opening.isStrong && !isOfTheVerb) ||
      isInSubject ||
      clause.parts.some(({ role, head }) => role === "attribute" && head === start)
    )
      return undefined;
    const free = words.slice(start.index, last + 1).findIndex((word) => taken.has(word));
    const stretch = trimmed([start.index, free < 0 ? last : start.index + free - 1], (at) => words[at]?.form ?? "");
    return stretch && { ...opening, words: words.slice(stretch[0], stretch[1] + 1) };
  }
}

/** "no later than 30 days" and "after delivery" are one time. */
function joinTimes(limits: Limit[]): Limit[] {
  const joined: Limit[] = [];
  for (const limit of limits) {
    const previous = joined.at(-1);
    const [first] = limit.words;
    const isOne =
      previous?.kind === "times" &&
      previous.words.at(-1)!.index === first!.index - 1 &&
      COUNTED_FROM.test(lowerForm(first!)) &&
      limit.kind === "times";
    if (isOne) previous.words = [...previous.words, ...limit.words];
    else joined.push(limit);
  }
  return joined;
}
