// One name for each party: "The Vendor", "vendors" and `Acme Ltd ("Vendor")` are one.
import {
  isPunctuation,
  lowerForm,
  quote,
  type QuotedSentence,
  type QuotedWord,
  spanOf,
  inReadingOrder,
} from "../document/quotes.ts";
import { DETERMINERS, QUANTIFIERS } from "../lexicon/function-words.ts";
import { NEGATIVES } from "../lexicon/negatives.ts";
import type { Part } from "../statements/roles.ts";
import { affirmed } from "./action.ts";
import { formAt, tagOf } from "./clauses.ts";
import { COMPANY_FORM, definitionsIn } from "./definitions.ts";
import type { Party } from "./norm.ts";

const SUBJECT_FORMS = new Map(
  Object.entries({ us: "we", me: "I", i: "I", them: "they", him: "he", her: "she", your: "you", our: "we" }),
);

const isArticle = (word: QuotedWord): boolean =>
  (DETERMINERS.has(lowerForm(word)) && tagOf(word) !== "PRP$") ||
  QUANTIFIERS.has(lowerForm(word)) ||
  /^(?:said|of|which|that|thereupon)$/.test(lowerForm(word)) ||
  isPunctuation(word);

function singular(noun: string): string {
  if (/(?:ss|us|is|ws|ics)$/i.test(noun) || noun.length < 3) return noun;
  return noun
    .replace(/ies$/, "y")
    .replace(/IES$/, "Y")
    .replace(/(?<=ss|x|ch|sh)es$|s$/i, "");
}

/** From the first word after the articles to the head, and on through a name: "Board of Directors". */
function plainName({ head, words }: Part): string {
  const isPartitive = isArticle(head) && formAt(head, 1) === "of";
  const upToHead = words.filter(({ index }) => isPartitive || index <= head.index);
  const after = words.filter(({ index }) => !isPartitive && index > head.index);
  const nameEnd = after.findIndex((word) => !/^(?:[A-Z\d]|of$|&$|,$)/.test(word.form));
  const rest = /^[A-Z]/.test(head.form) ? after.slice(0, nameEnd < 0 ? undefined : nameEnd) : [];
  while (/^(?:of|&|,)$/.test(rest.at(-1)?.form ?? "")) rest.pop();
  const start = upToHead.findIndex((word) => !isArticle(word));
  const name = quote([...upToHead.slice(start < 0 ? -1 : start), ...rest].filter(({ form }) => form !== '"'));
  const isPlural = rest.length === 0 && (tagOf(upToHead.at(-1)) !== "NNP" || /(?:ers|ors|ees|ies|ants)$/i.test(name));
  return SUBJECT_FORMS.get(name.toLowerCase()) ?? (isPlural ? singular(name) : name);
}

const isShouted = ({ head }: Part): boolean =>
  head.sentence.words.slice(0, 40).every(({ form }) => !/[a-z]{3}/.test(form));

const keyOf = (name: string): string => singular(name.toLowerCase().replace(COMPANY_FORM, ""));

export class PartyNames {
  /** By key: the first spelling that was met, or the term that the text defines. */
  readonly #names = new Map<string, string>();

  constructor(sentences: readonly QuotedSentence[]) {
    for (const { names, term } of sentences.flatMap(definitionsIn)) {
      const shown = this.#names.get(keyOf(term)) ?? term.replace(/^./, (letter) => letter.toUpperCase());
      for (const key of [term, ...names].map(keyOf)) if (!this.#names.has(key)) this.#names.set(key, shown);
    }
  }

  #nameOf(part: Part): string {
    const name = /^(?:no one|nobody|none)$/i.test(quote(part.words)) ? "anyone" : plainName(part);
    const key = keyOf(name);
    const spelt = isShouted(part) ? name.toLowerCase() : name;
    if (!this.#names.has(key))
      this.#names.set(
        key,
        spelt.replace(/^./, (letter) => letter.toUpperCase()),
      );
    return this.#names.get(key)!;
  }

  /** Its text holds what narrows it, and no "no", which is a part of the force. */
  partyOf(part: Part, said: ReadonlySet<QuotedWord>): Party {
    const words = inReadingOrder([...part.words, ...part.restriction]).filter(
      (word) => word === part.head || !said.has(word),
    );
    const text = quote(
      words.map((word, at) => (at === 0 && NEGATIVES.has(lowerForm(word)) ? affirmed(word) : word)),
    ).replace(/^any one\b/, "anyone");
    return { text, span: spanOf(words.length > 0 ? words : [part.head]), name: this.#nameOf(part) };
  }
}
