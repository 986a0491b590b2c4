// A statement's fillers as they stand in the text: conjuncts together, each phrase with its preposition.
import { rolesOf } from "../document/assertions.ts";
import type { DocumentIndex } from "../document/document-index.ts";
import { groupBy } from "../document/group.ts";
import { inReadingOrder, isPunctuation, lowerForm, quote, type QuotedWord } from "../document/quotes.ts";
import { COORDINATORS } from "../lexicon/connectives.ts";
import { RELATIVES } from "../lexicon/function-words.ts";
import type { Source } from "../statements/resolve.ts";
import type { Part } from "../statements/roles.ts";
import { appositionsIn } from "./appositions.ts";
import { before } from "./words.ts";

export interface Member {
  part: Part;
  preposition: QuotedWord[];
  /** Without the preposition. */
  words: QuotedWord[];
}

/** One filler, or several that are conjoined. */
export interface Slot {
  role: string;
  members: [Member, ...Member[]];
  /** Undefined for one filler; `and` only if no other word joins any of them. */
  conjunction: string | undefined;
}

/** ", which is free," has its own triple, and does not narrow its noun. Any other clause on a noun may. */
function narrowing({ restriction }: Part): QuotedWord[] {
  let isAside = false;
  return restriction.filter((word, at) => {
    if (restriction[at - 1] === before(word) && at > 0) return !isAside;
    const form = lowerForm(word);
    isAside = before(word)?.form === "," && form !== "that" && RELATIVES.has(form);
    return !isAside;
  });
}

/** The last run of `markers` before the phrase, or else the first after it: "the vendor that it deals _with_". */
function prepositionOf({ head }: Part, markers: readonly QuotedWord[]): QuotedWord[] {
  const last = markers.findLastIndex(({ index }) => index < head.index);
  if (last < 0) return markers.filter(({ index }, at) => index === markers[0]!.index + at);
  return markers.filter(({ index }, at) => at <= last && index === markers[last]!.index - (last - at));
}

function membersOf({ assertion, parts, predicate }: Source, index: DocumentIndex): Member[] {
  const said = new Set([...predicate.words, ...parts.flatMap(({ words }) => words)]);
  const markers = new Map(
    rolesOf(assertion)
      .filter(({ role }) => role === "actor" || role.startsWith("prep:"))
      .map(({ role, evidence }) => [role, index.words(evidence.token_ids).filter((word) => !said.has(word))]),
  );
  return parts.map((part) => {
    const named = new Set(appositionsIn(part, index).flatMap(({ words }) => words));
    const beside =
      part.apposition[0]?.form === "(" ? part.apposition : part.apposition.filter((word) => !named.has(word));
    const words = inReadingOrder([...part.words, ...beside, ...narrowing(part)]);
    const stands = part.withPreposition === true;
    return { part, words, preposition: stands ? [] : prepositionOf(part, markers.get(part.role) ?? []) };
  });
}

/** In reading order. */
export function slotsOf(source: Source, index: DocumentIndex): Slot[] {
  const firsts = new Map<string, string>();
  const conjunctions = new Map<string, string>();
  const edges = source.assertion.operators.flatMap(({ kind, value, evidence = [] }) =>
    kind === "coordination_group" ? evidence.map((edge) => ({ ...edge, value })) : [],
  );
  for (const { from_token_id, to_token_id } of edges) firsts.set(to_token_id, from_token_id);
  // A group may stand inside another: "A and B or C".
  const firstOf = (id: string): string => firsts.get(firsts.get(id) ?? id) ?? firsts.get(id) ?? id;
  for (const { from_token_id, value = "," } of edges) {
    const first = firstOf(from_token_id);
    if ((conjunctions.get(first) ?? "and") === "and") conjunctions.set(first, value);
  }
  const members = membersOf(source, index).sort((a, b) => a.part.head.index - b.part.head.index);
  const groups = groupBy(members, ({ part }) => firstOf(part.head.token.id));
  return Array.from(groups, ([first, group]) => ({
    role: group[0]!.part.role,
    members: group as Slot["members"],
    conjunction: group.length > 1 ? (conjunctions.get(first) ?? ",") : undefined,
  }));
}

/** Puts back the punctuation that stood between two of the words. */
function phraseText(words: readonly QuotedWord[]): string {
  return quote(
    words.flatMap((word, at) => {
      const mark = before(word);
      return mark && isPunctuation(mark) && words[at - 1]?.index === word.index - 2 ? [mark, word] : [word];
    }),
  );
}

export const memberText = ({ preposition, words }: Member): string =>
  [quote(preposition), phraseText(words)].filter(Boolean).join(" ");

/** What joins a conjunct to the one before it, as the text has it: ", or". */
function jointOf(previous: Member, { preposition, words }: Member, conjunction: string): string {
  const start = preposition[0] === previous.preposition[0] ? words : [...preposition, ...words];
  const { sentence, index } = start[0]!;
  const end = previous.words.at(-1)!.index;
  const gap = index - end > 5 ? [] : sentence.words.slice(end + 1, index);
  const isPlain = gap.length > 0 && gap.every((word) => isPunctuation(word) || COORDINATORS.has(lowerForm(word)));
  if (isPlain) return `${gap[0]!.separator && " "}${quote(gap)} `;
  return conjunction === "," ? ", " : ` ${conjunction} `;
}

export function slotText({ members, conjunction = "," }: Slot): string {
  return members
    .map((member, at) => {
      const previous = members[at - 1];
      if (previous === undefined) return memberText(member);
      const shares = member.preposition[0] === previous.preposition[0];
      return jointOf(previous, member, conjunction) + (shares ? phraseText(member.words) : memberText(member));
    })
    .join("");
}
