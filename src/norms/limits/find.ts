// The conditions, exceptions and times that stand in one clause.
import { conditionWord } from "../../document/assertions.ts";
import type { DocumentIndex } from "../../document/document-index.ts";
import { lowerForm, type QuotedWord, wordsIn } from "../../document/quotes.ts";
import { trimmed } from "../../document/trim.ts";
import { type Clause, formAt, tagOf, wordAt } from "../clauses.ts";
import { type Opening, openingOf } from "./kinds.ts";
import { Phrases } from "./phrases.ts";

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

/** Its own words, and the first word of each clause that hangs on one of its nouns by "if" or "unless". */
function candidatesIn({ own, verb, statement }: Clause): QuotedWord[] {
  const opensClause = (word: QuotedWord | undefined): word is QuotedWord =>
    word !== undefined &&
    /^(?:if|unless|until|except|provided)$/.test(lowerForm(word)) &&
    (verb.clause?.words ?? []).some(([first, last]) => word.index >= first && word.index <= last);
  // The "provided" that opens a proviso is no limit of that proviso.
  const link = conditionWord(statement.embedded?.link ?? "")?.split(" ")[0];
  const inner = own[0] && lowerForm(own[0]) === link ? own.slice(1) : own;
  return inner.flatMap((word, at) => {
    const next = wordAt(word, 1);
    return inner[at + 1] !== next && opensClause(next) ? [word, next] : [word];
  });
}

function openingAt(start: QuotedWord, { verb, modal, parts, subjects }: Clause): Opening | undefined {
  const form = lowerForm(start);
  const isAdjective = form === "following" ? formAt(start, -1) === "the" : tagOf(start) === "JJ" && form.endsWith("ly");
  const isPredicate =
    start === verb || modal.includes(start) || parts.some(({ role, head }) => role === "attribute" && head === start);
  const belongsToWord =
    form === "upon" &&
    /^(?:rel[yi]|based|depend|agree|impos|confer|binding|serv|call|enter|infring)/.test(formAt(start, -1));
  if (isAdjective || isPredicate || belongsToWord) return undefined;
  const leads =
    start.index < verb.index &&
    /^(?:|[,;:)]|and|but|that)$/.test(formAt(start, -1)) &&
    !subjects.some(({ words }) => words.includes(start));
  return openingOf(textFrom(start), leads);
}

export class LimitFinder {
  readonly #phrases: Phrases;
  readonly #found = new Map<Clause, Limit[]>();

  constructor(index: DocumentIndex) {
    this.#phrases = new Phrases(index);
  }

  /** In reading order. */
  limitsIn(clause: Clause): Limit[] {
    let limits = this.#found.get(clause);
    if (!limits) this.#found.set(clause, (limits = this.#find(clause)));
    return limits;
  }

  /** "must not settle a claim that binds it _without its consent_": this lifts the ban, however deep it stands. So does ", unless". */
  leaveIn(clause: Clause): Limit[] {
    const { verb } = clause;
    const opens = (word: QuotedWord): boolean =>
      lowerForm(word) === "without" || (/^(?:except|unless)$/.test(lowerForm(word)) && formAt(word, -1) === ",");
    const words = wordsIn(verb.sentence, verb.clause?.words ?? []).filter(
      (word) => word.index > verb.index && opens(word),
    );
    return words.flatMap((word) => this.#phraseAt(word, clause, new Set()) ?? []).filter(({ isStrong }) => isStrong);
  }

  #find(clause: Clause): Limit[] {
    const limits = clause.parts.flatMap(({ role, words }): Limit[] => {
      const opening = conditionWord(role) === undefined ? undefined : openingOf(textFrom(words[0]!));
      return opening ? [{ ...opening, words }] : [];
    });
    const taken = new Set(limits.flatMap(({ words }) => words));
    for (const word of candidatesIn(clause)) {
      const limit = taken.has(word) ? undefined : this.#phraseAt(word, clause, taken);
      if (!limit) continue;
      for (const each of limit.words) taken.add(each);
      limits.push(limit);
    }
    return joinTimes(limits.toSorted((a, b) => a.words[0]!.index - b.words[0]!.index));
  }

  #phraseAt(start: QuotedWord, clause: Clause, taken: ReadonlySet<QuotedWord>): Limit | undefined {
    const opening = openingAt(start, clause);
    if (!opening) return undefined;
    const { words } = start.sentence;
    const { top, last } = this.#phrases.from(words.slice(start.index, start.index + opening.length), clause.verb);
    const isLeading = start.index < clause.verb.index;
    const isOfTheVerb =
      /^(?:obl|advmod|advcl)/.test(top.token.flags?.deprel ?? "") || (isLeading && formAt(words[last]!, 1) === ",");
    if (!isOfTheVerb && (!opening.isStrong || (isLeading && opening.kind !== "exceptions"))) return undefined;
    const free = words.slice(start.index, last + 1).findIndex((word) => taken.has(word));
    const stretch = trimmed([start.index, free < 0 ? last : start.index + free - 1], (at) => words[at]?.form ?? "");
    const isStranded = stretch?.[1] === start.index && tagOf(start) === "IN";
    return stretch && !isStranded ? { ...opening, words: words.slice(stretch[0], stretch[1] + 1) } : undefined;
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
