// "will not, and will not permit anyone to, sell it" is read as "will not sell it" and "It will not permit anyone to sell it".
import { COORDINATORS } from "../lexicon/connectives.ts";
import { FINITE_VERBS, RELATIVES } from "../lexicon/function-words.ts";
import { MODALS } from "../lexicon/modals.ts";
import { NOT } from "../lexicon/negatives.ts";
import { PREPOSITIONS } from "../lexicon/prepositions.ts";
import { ROOT } from "../syntax/tree.ts";
import type { Prediction } from "./decode.ts";
import { isMark, placed, type Reword, unchanged, unread } from "./rewording.ts";

const LONGEST = 45;
const WORDS_OF_THE_VERB = 10;
const MOST_SUBJECT_WORDS = 5;

/** Places: the interrupted modal, then the opening mark or conjunction, the conjunction, "to", and the word after all. */
interface Interruption {
  modal: number;
  start: number;
  conjunction: number;
  to: number;
  end: number;
}

/** The "to" that the rest of the sentence goes on from. */
function closingTo(words: readonly string[], from: number, opener: string): number | undefined {
  const reach = words.slice(from, from + LONGEST);
  // "and will ensure that its staff do not,"
  const closes = (word: string, at: number): boolean =>
    word === "to" || (word === "not" && reach.slice(0, at).includes("that"));
  const closed = reach.findIndex((word, at) => closes(word, at) && /^[,):]$/.test(reach[at + 1] ?? ""));
  const bare =
    opener === "("
      ? -1
      : reach.findIndex((word, at) => word === "to" && !/^(?:the|an?|any)$/.test(reach[at + 1] ?? ""));
  const at = closed >= 0 && (opener !== "" || closed === bare) ? closed : bare;
  const isOneClause = !reach.slice(0, at).some((word) => word === ";" || (at !== closed && RELATIVES.has(word)));
  return at >= 0 && isOneClause ? from + at : undefined;
}

function interruptionAt(words: readonly string[], modal: number): Interruption | undefined {
  const start = modal + (NOT.has(words[modal + 1] ?? "") ? 2 : 1);
  const opener = /^[,(]$/.test(words[start] ?? "") ? words[start]! : "";
  const conjunction = start + opener.length;
  if (!COORDINATORS.has(words[conjunction] ?? "") || words[conjunction] === "or") return undefined;
  const finite = words
    .slice(conjunction + 1, conjunction + 2 + MOST_SUBJECT_WORDS)
    .findIndex((word) => FINITE_VERBS.has(word));
  const to = finite < 0 ? undefined : closingTo(words, conjunction + 2 + finite, opener);
  if (to === undefined) return undefined;
  const isClosed = /^[,):]$/.test(words[to + 1] ?? "");
  // In "cannot and will not agree to sell", both auxiliaries have one verb.
  const second = words.slice(conjunction, to);
  if (
    !isClosed &&
    !second.some((word) => /^(?:permit|allow|cause|authori[sz]e|assist|encourage|required|obligat|oblig)/.test(word))
  )
    return undefined;
  const end = to + (isClosed ? 2 : 1);
  return end < words.length ? { modal, start, conjunction, to, end } : undefined;
}

const range = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from) }, (_, at) => from + at);

/** Where the verb stands in "to, without consent, sell it". */
function afterAside(words: readonly string[], end: number): number {
  const opensAside = PREPOSITIONS.has(words[end]!) || /^(?:whether|except|unless|directly)$/.test(words[end]!);
  const comma = opensAside ? words.slice(end, end + LONGEST).findIndex((word) => /^[,:]$/.test(word)) : -1;
  return end + comma + 1;
}

/** "that its staff do not": the auxiliary stands for the verb that is left out. */
function strandAuxiliary(predictions: Prediction[], words: readonly string[], top: number, not: number): void {
  const auxiliary = not - 1;
  const isLoose = (place: number): boolean => predictions[place]!.head === top;
  for (const place of range(words.lastIndexOf("that", not), auxiliary).filter(isLoose))
    predictions[place] = { ...predictions[place]!, head: auxiliary };
  predictions[auxiliary] = unread(words[auxiliary]!, top, `AUX ${predictions[auxiliary]!.xpos} ccomp`);
  predictions[not] = unread("not", auxiliary, "PART RB advmod");
}

export const withoutInterruption: Reword = (forms) => {
  const words = forms.map((form) => form.toLowerCase());
  let found: Interruption | undefined;
  for (let at = 0; at < words.length && !found; at++) if (MODALS.has(words[at]!)) found = interruptionAt(words, at);
  if (!found) return unchanged(forms);
  const { modal, start, conjunction, to, end } = found;
  const main = [...range(0, start), ...range(end, forms.length)];
  const resumes = afterAside(words, end);
  const second = [
    ...range(conjunction, to + 1),
    ...range(resumes, Math.min(forms.length, resumes + WORDS_OF_THE_VERB)),
  ];
  // The conjunction's place is taken by a subject, unless the clause has one.
  const lacksSubject = words[conjunction] !== "nor" && FINITE_VERBS.has(words[conjunction + 1]!);
  const opening = !lacksSubject ? forms[conjunction]! : words[conjunction + 1] === "are" ? "They" : "It";
  return {
    sentences: [main.map((place) => forms[place]!), second.map((place, at) => (at === 0 ? opening : forms[place]!))],
    restore([mainTree = [], secondTree = []]) {
      const predictions: Prediction[] = [];
      mainTree.forEach((prediction, at) => (predictions[main[at]!] = placed(prediction, main)));
      const verb = predictions[modal]!.label.startsWith("aux") ? predictions[modal]!.head : modal;
      const own = range(conjunction + 1, to);
      const read = secondTree.map((prediction) => placed(prediction, second));
      const readAt = (place: number): Prediction => read[place - conjunction]!;
      const isLoose = (place: number): boolean => !own.includes(readAt(place).head);
      const top =
        own.find((place) => readAt(place).head === ROOT) ??
        own.findLast((place) => isLoose(place) && !isMark(forms[place]!)) ??
        own[0]!;
      for (const place of own) predictions[place] = isLoose(place) ? { ...readAt(place), head: top } : readAt(place);
      predictions[top] = { ...readAt(top), head: verb, label: "conj" };
      const governor = read[second.indexOf(readAt(to).head)]?.head;
      const isVerb = governor !== undefined && own.includes(governor) && /^(?:VERB|ADJ)$/.test(readAt(governor).upos);
      predictions[to] = unread("to", isVerb ? governor : top, "PART TO xcomp");
      if (words[to] === "not") strandAuxiliary(predictions, words, top, to);
      // In "shall cause them not to", the causing is not denied.
      else if (words[to - 1] === "not" && to - 2 > top) predictions[to - 1] = unread("not", to, "PART RB advmod");
      for (const place of range(start, end)) predictions[place] ??= unread(forms[place]!, top, "CCONJ CC cc");
      return predictions;
    },
  };
};
