// What a norm takes from the text around it. Two norms with the same words can be about different things.
import { groupBy } from "../../document/group.ts";
import { lowerForm, quote, type QuotedSentence, type QuotedWord } from "../../document/quotes.ts";
import { CONDITION_WORDS } from "../../lexicon/connectives.ts";
import { isInstrument } from "../../norms/agents.ts";
import type { Norm } from "../../norms/norm.ts";
import { type CheckedText, remembered } from "../checked-text.ts";
import { keyOf } from "./keys.ts";
import { hasActor, lacksSubject, wordsOfNorm } from "../duties.ts";

/** They stand for something that was said before, or will be. */
const POINTING =
  /^(?:this|these|those|such|said|so|following|follows|foregoing|above|below|here|there(?:of|to|in|after)|former|latter|instead)$/;
const PRONOUN = /^(?:it|they|them|he|she|him)$/;
/** They make a sentence an exception to another, or one of its cases. */
const DEPENDENT =
  /^(?:however|otherwise|notwithstanding|nevertheless|alternatively|but|else|then|other|some|if (?:not|so)|that is|therefore|thus|for example|for instance|in (?:this|that|such|which|these|those)|as an exception|by way of)\b/i;
const REACH = 60;

const isDependent = (words: readonly QuotedWord[]): boolean =>
  DEPENDENT.test(quote(words.slice(0, 4))) || words.at(-1)!.form === ":" || words.length === 1;

function pointsAway(word: QuotedWord): boolean {
  const form = lowerForm(word);
  if (!(POINTING.test(form) || PRONOUN.test(form) || form === "that")) return false;
  if (word.form === "IT" || word.token.flags?.code) return false;
  const { words } = word.sentence;
  const [before, next] = [words.slice(Math.max(0, word.index - REACH), word.index), words[word.index + 1]];
  if (PRONOUN.test(form))
    return (
      word.token.flags?.deprel?.startsWith("nsubj") === true ||
      !before.some(({ token }) => token.pos?.tag.startsWith("NN"))
    );
  if (form === "that" && word.token.flags?.deprel !== "det") return false;
  if (form === "following" && before.at(-1)?.form.toLowerCase() !== "the") return false;
  if (!next) return true;
  if (/^(?:such as|such that|so that|so long)$/.test(`${form} ${next.form}`) || next.token.pos?.tag === "CD")
    return false;
  const isWholeText = isInstrument(next) && !/section|clause|paragraph|article|part|chapter/i.test(next.form);
  const isNamedBefore =
    next.token.pos?.tag.startsWith("NN") && before.some((each) => lowerForm(each) === lowerForm(next));
  return !isWholeText && !isNamedBefore;
}

/** Where its section starts, for a sentence under a title that comes again: each endpoint's "Response". */
const recurringSections = remembered(({ sentences }: CheckedText) => {
  const runs: QuotedSentence[][] = [];
  for (const [at, sentence] of sentences.entries()) {
    if (sentence.section === sentences[at - 1]?.section) runs.at(-1)!.push(sentence);
    else runs.push([sentence]);
  }
  const titled = groupBy(runs, (run) => run[0]!.section?.replace(/^\S*[\d.)] /, ""));
  titled.delete(undefined);
  const recurring = [...titled.values()].filter((alike) => alike.length > 1).flat();
  return new Map(recurring.flatMap((run) => run.map((each) => [each, run[0]!.words[0]!.token.span.start] as const)));
});

/** "These rules apply:" adds nothing to its items. "For guests:" does. */
const narrows = (leadIn: string): boolean =>
  !/\b(?:follow|below|these)/i.test(leadIn) ||
  leadIn
    .toLowerCase()
    .split(" ")
    .some((word) => CONDITION_WORDS.has(word) || /^(?:for|to|during)$/.test(word));

/** The first word that a sentence's norms account for. */
const normStarts = remembered((text: CheckedText) => {
  const starts = new Map<QuotedSentence, number>();
  for (const norm of text.norms) {
    const head = text.headOf(norm);
    const start = wordsOfNorm(text, norm).reduce((least, { index }) => Math.min(least, index), head.index);
    starts.set(head.sentence, Math.min(start, starts.get(head.sentence) ?? start));
  }
  return starts;
});

/** REQ-4.1 refines REQ-4, and may leave out what that says. */
const idsWithNorms = remembered(({ norms }: CheckedText) => new Set(norms.map(({ label }) => label)));

/** For a sentence without a norm: nothing in it or around it narrows it. */
export function standsAlone(text: CheckedText, sentence: QuotedSentence): boolean {
  const { words, leadIn } = sentence;
  const first = words[0]!;
  const isPlaced = text.blockOf(first)?.saved?.cell !== undefined || recurringSections(text).has(sentence);
  const isListed = first.label !== null || first.place.row !== undefined;
  return (isListed || !isPlaced) && !(leadIn && narrows(leadIn)) && !isDependent(words) && !words.some(pointsAway);
}

/** "For trial accounts, A must…, and B must…" may hold for B too, though its norm does not say so. */
function openingOf(words: readonly QuotedWord[], own: readonly QuotedWord[]): string {
  if (!/^(?:IN|WRB)$/.test(words[0]!.token.pos?.tag ?? "")) return "";
  const end = words.slice(0, REACH).findIndex(({ form }) => form === "," || form === ":");
  return end < 0 || own.some(({ index }) => index < end) ? "" : keyOf(quote(words.slice(0, end))).shape;
}

/** Norms are compared only where this is equal. It is empty for one that stands by itself. */
export function contextOf(text: CheckedText, norm: Norm): string {
  const head = text.headOf(norm);
  const { words, leadIn } = head.sentence;
  const block = text.blockOf(head);
  const [{ order }, own] = [text.origin, wordsOfNorm(text, norm)];
  if (isDependent(words)) return `sentence ${order} ${head.token.segment_id}`;
  const isListed = norm.label !== null || norm.place.row !== null;
  // Its row, or the start of its paragraph, says which thing it is about.
  const hasTopic = block?.saved?.cell !== undefined || /^(?:This|These)$/.test(block?.tokens[0]!.surface ?? "");
  if (lacksSubject(text, norm) || own.some(pointsAway) || (hasTopic && !isListed && !hasActor(norm)))
    return `block ${order} ${block?.start}`;
  const parent = /^(.*)\.\d+$/.exec(norm.label ?? "")?.[1];
  if (parent !== undefined && idsWithNorms(text).has(parent) && norm.conditions.length > 0) return `under ${parent}`;
  const section = isListed ? undefined : recurringSections(text).get(head.sentence);
  // "Draft: the flag must be set."
  const preamble =
    isListed || hasActor(norm) ? [] : words.slice(0, Math.min(REACH, normStarts(text).get(head.sentence)!));
  return [
    section === undefined ? "" : `section ${order} ${section}`,
    leadIn && narrows(leadIn) ? leadIn : "",
    openingOf(words, own),
    preamble.some(({ token }) => /^(?:NN|JJ|CD)/.test(token.pos?.tag ?? "")) ? quote(preamble) : "",
  ].join("");
}
