// The colon that each sentence stands under, and whether the words before it forbid.
import { lowerForm, opensItem, type QuotedSentence, type QuotedWord } from "../document/quotes.ts";
import { forbids } from "../lexicon/forbidding.ts";
import { VERB_NEGATORS } from "../lexicon/negatives.ts";
import { formAt, tagOf, wordAt } from "./clauses.ts";

export interface LeadIn {
  colon: QuotedWord;
  ban: QuotedWord | undefined;
  /** What follows is a case, not an order: "if they:". */
  opensCase: boolean;
}

/** How many words before its colon a lead-in may forbid. */
const REACH = 12;
const PENALTY = /^(?:dismiss|disciplin|suspend|sanction|penali[sz]|punish)/;

/** "will _not_, for itself or for others, at any time:" has no verb yet, however far its colon is. */
function strandedBan({ sentence: { words }, index }: QuotedWord): QuotedWord | undefined {
  const last = words.slice(0, index).findLast((word) => /^(?:MD|VB[PZ]?)$/.test(tagOf(word)));
  const next = last && tagOf(last) === "MD" ? wordAt(last, 1) : undefined;
  return next && VERB_NEGATORS.has(lowerForm(next)) && formAt(next, 1) === "," ? next : undefined;
}

/** The word that forbids what follows a colon: "It is _prohibited_ to:", "You must _not_, at any time:". */
function banBefore(colon: QuotedWord): QuotedWord | undefined {
  const before = colon.sentence.words.slice(Math.max(0, colon.index - REACH), colon.index);
  const isBan = (word: QuotedWord): boolean =>
    forbids(lowerForm(word)) ||
    (PENALTY.test(lowerForm(word)) && before.slice(before.indexOf(word)).some(({ form }) => form === "for")) ||
    (VERB_NEGATORS.has(lowerForm(word)) && !/^(?:limited|only|apply|include)$/.test(formAt(word, 1)));
  const ban = before.findLast(isBan);
  const isCondition = before.some((word) => /^(?:if|when|unless)$/.test(lowerForm(word)));
  return (isCondition ? undefined : ban) ?? strandedBan(colon);
}

const opensCase = (colon: QuotedWord): boolean =>
  /^(?:if|when|unless|where) (?:you|they|we|he|she)$/.test(`${formAt(colon, -2)} ${formAt(colon, -1)}`);

/** A bare number, or a sentence without a subject and a finite verb: "Sell accounts." */
function isBare({ words }: QuotedSentence): boolean {
  const verb = words.find((word) => /^(?:VB|MD)/.test(tagOf(word)));
  const before = words.slice(0, verb?.index).filter(({ form }) => /[a-z]{2}/i.test(form));
  return verb ? /^VBG?$/.test(tagOf(verb)) && before.length === 0 : before.length < 4;
}

export function leadInsOf(sentences: readonly QuotedSentence[]): Map<QuotedSentence, LeadIn> {
  const leadIns = new Map<QuotedSentence, LeadIn>();
  let open: LeadIn | undefined;
  let previous: QuotedSentence | undefined;
  let hasMarkers = false;
  for (const sentence of sentences) {
    const isFirst = open !== undefined && open.colon.sentence === previous && !wordAt(open.colon, 3);
    // A list with markers ends where they end.
    const isItem =
      open?.colon.sentence.section === sentence.section &&
      (sentence.opensItem || tagOf(sentence.words[0]) === "LS" || isFirst || (!hasMarkers && isBare(sentence)));
    // In a text that is numbered throughout, the next rule is an item too.
    const isRule =
      !isFirst &&
      sentence.words.slice(0, REACH).some(({ form }) => /^(?:shall|must|may|will)$/.test(form)) &&
      !isBare(sentence);
    const colon = sentence.words.find(({ form }) => form === ":");
    const own = colon && { colon, ban: banBefore(colon), opensCase: opensCase(colon) };
    if (own?.ban || !isItem || isRule) {
      open = own;
      hasMarkers = sentence.words.some(opensItem);
    } else hasMarkers ||= sentence.opensItem;
    if (open) leadIns.set(sentence, open);
    previous = sentence;
  }
  return leadIns;
}
