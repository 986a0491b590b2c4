// The verbs that a word of force governs: "the right _to sell or rent_", "prohibited _from sharing_".
import type { QuotedWord } from "../../document/quotes.ts";
import { type Clause, type Clauses, formAt, moodOf, tagOf, wordAt, wordBefore } from "../clauses.ts";

/** How many words may stand between a cue and its "to": "the right, but not the obligation, at any time to". */
const REACH = 24;

function opensWith(inner: Clause, marker: string, isShared: boolean): boolean {
  let before = wordBefore(inner.verb);
  if (before && /^(?:be|being|have)$/i.test(before.form)) before = wordBefore(before);
  // "prior to signing", "in order to enforce"
  if (before?.form.toLowerCase() === marker)
    return !/^(?:\S* prior|in order)$/.test(`${formAt(before, -2)} ${formAt(before, -1)}`);
  // "to, at its own cost, repair", "to: (a) repair"
  return (
    before !== undefined &&
    /^[,:)]$/.test(before.form) &&
    (isShared || inner.statement.modality === null) &&
    /^VBG?$/.test(tagOf(inner.verb))
  );
}

/** How far away an aside ends: "agrees, if it is asked to do so, to pay". Without an aside, 0. */
function asideAfter(word: QuotedWord, marker: string): number {
  const opensVerb = (step: number): boolean =>
    formAt(word, step) === "," && formAt(word, step + 1) === marker && /^(?:VB|RB)/.test(tagOf(wordAt(word, step + 2)));
  if (formAt(word, 1) === "(") {
    const end = word.sentence.words.slice(word.index, word.index + REACH).findIndex(({ form }) => form === ")");
    return end > 0 && formAt(word, end + 1) === marker ? end : 0;
  }
  if (formAt(word, tagOf(wordAt(word, 1)).startsWith("RB") ? 2 : 1) !== ",") return 0;
  for (let step = 1; step <= REACH && formAt(word, step) !== ";"; step++) if (opensVerb(step)) return step;
  return 0;
}

/** "is permitted", "shall be used": it has an auxiliary, so a later "to" is its own. Not so in "is allowed and is asked to". */
function takesMarker(participle: Clause, word: QuotedWord): boolean {
  const between = word.sentence.words.slice(word.index + 1, participle.verb.index);
  return (
    !participle.verb.clause?.noun &&
    moodOf(participle).some(({ index }) => index > word.index) &&
    between.some((each) => /^(?:NN|PRP)/.test(tagOf(each)) || each.form === "but") &&
    !between.some(({ form }) => form === "(")
  );
}

/** "is not allowed to, and shall not, _sell_ it" */
function sharedVerb(word: QuotedWord, marker: string, clauses: Clauses): Clause | undefined {
  if (formAt(word, 1) !== marker || formAt(word, 2) !== "," || !/^(?:and|but|or|nor)$/.test(formAt(word, 3)))
    return undefined;
  const next = word.sentence.words.slice(word.index + 4, word.index + REACH);
  const verb = next.find((each) => clauses.has(each) && formAt(each, -1) === ",");
  return verb && clauses.get(verb);
}

/** The conjoined verbs that "to", "from" or "for" opens after a word. */
export function verbsAfter(word: QuotedWord, marker: string, clauses: Clauses): Clause[] {
  const shared = sharedVerb(word, marker, clauses);
  if (shared) return withConjuncts(shared);
  let hasMarker = false;
  const start = asideAfter(word, marker) + 1;
  for (let step = start; step < start + REACH && wordAt(word, step) && formAt(word, step) !== ";"; step++) {
    hasMarker ||= formAt(word, step) === marker;
    const inner = clauses.get(wordAt(word, step)!);
    if (formAt(word, step) === "except" && (!hasMarker || formAt(word, step + 1) === marker)) return [];
    // "entitled to relief without any need to post bond"
    if (hasMarker && formAt(word, step) === "without" && tagOf(wordAt(word, step - 1)).startsWith("NN")) return [];
    if (!hasMarker && inner && tagOf(inner.verb) === "VBN" && takesMarker(inner, word)) return [];
    if (!inner || (!hasMarker && (tagOf(inner.verb) === "VBN" || inner.group.includes(clauses.get(word)!)))) continue;
    if (
      !hasMarker ||
      !opensWith(
        inner,
        marker,
        inner.group.some(({ own }) => own.includes(word)) && inner.modal.some(({ index }) => index < word.index),
      )
    )
      return [];
    return withConjuncts(inner);
  }
  return [];
}

const withConjuncts = (first: Clause): Clause[] =>
  first.group.filter(
    (member) => member === first || (member.verb.index > first.verb.index && !hasOwnMood(member, first)),
  );

function hasOwnMood(member: Clause, first: Clause): boolean {
  const isOwn = ({ index }: QuotedWord): boolean => index > first.verb.index;
  return member.modal.some(isOwn) || tagOf(member.verb) === "VBZ" || member.subjects.some(({ head }) => isOwn(head));
}
