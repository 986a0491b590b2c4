// The words of an action, so that they read after the force: "must not | share passwords".
import {
  inReadingOrder,
  isPunctuation,
  lemmaOf,
  lowerForm,
  quote,
  type QuotedWord,
  spanOf,
  wordsIn,
} from "../document/quotes.ts";
import { COORDINATORS } from "../lexicon/connectives.ts";
import { FINITE_VERBS, FORMS_OF_BE, RELATIVE_PRONOUNS } from "../lexicon/function-words.ts";
import type { Part } from "../statements/roles.ts";
import { type Clause, formAt, tagOf, wordAt } from "./clauses.ts";
import { type Finding, isClause } from "./cues/cue.ts";
import type { Action } from "./norm.ts";

/** The force holds the negation, so that the action must not say it again. */
const AFFIRMED = new Map(
  Object.entries({
    no: "any",
    none: "any",
    neither: "either",
    nor: "or",
    nothing: "anything",
    nobody: "anyone",
    nowhere: "anywhere",
  }),
);

const STRESSING = /^(?:strictly|expressly|absolutely|hereby|also)$/;

export const affirmed = (word: QuotedWord): QuotedWord => ({
  ...word,
  form: AFFIRMED.get(lowerForm(word)) ?? word.form,
});

const allOf = ({ words, restriction, apposition }: Part): QuotedWord[] => [...words, ...restriction, ...apposition];

/** With the words between the conjuncts of a role, and the preposition before them. */
function wordsOfParts(parts: readonly Part[], verb: QuotedWord): QuotedWord[] {
  return parts.flatMap((part, at) => {
    const words = inReadingOrder(allOf(part));
    const previous = parts[at - 1];
    const first = words[0]!.index;
    const preposition = part.role.startsWith("prep:") && !part.withPreposition ? part.role.split(" ").length : 0;
    const from =
      previous?.role === part.role
        ? Math.max(first - 4, (inReadingOrder(allOf(previous)).at(-1)?.index ?? 0) + 1)
        : first - preposition;
    return [...verb.sentence.words.slice(Math.max(0, from), first).filter((word) => word !== verb), ...words];
  });
}

const isLoose = (word: QuotedWord): boolean => /^[,;:.]$/.test(word.form) || COORDINATORS.has(lowerForm(word));

/** Without the commas and brackets that stood around what was taken out. */
function tidy(words: QuotedWord[]): QuotedWord[] {
  const kept: QuotedWord[] = [];
  for (const word of words) {
    const last = kept.at(-1);
    const followsGap = last !== undefined && word.index !== last.index + 1;
    if (last?.form === "(" && word.form === ")") kept.pop();
    else if (followsGap && word.form === "," && last.form === ",") kept.pop();
    else if (!isLoose(word) || (last && !(followsGap && isPunctuation(word)))) kept.push(word);
  }
  while (kept.length > 0 && (isLoose(kept.at(-1)!) || kept.at(-1)!.form === "(")) kept.pop();
  return kept;
}

const isGrammar = (word: QuotedWord): boolean =>
  FINITE_VERBS.has(lowerForm(word)) ||
  FORMS_OF_BE.has(lowerForm(word)) ||
  RELATIVE_PRONOUNS.has(lowerForm(word)) ||
  /^(?:to|from|for|then|hereby|please|provided|however|either|have)$/.test(lowerForm(word));

/** "Contingent on approval, …": before the first comma, whether or not a role holds it. A lone adverb only links sentences. */
function openingPhrase({ verb, subjects, modal }: Clause): QuotedWord[] {
  const end = Math.min(verb.index, ...modal.map(({ index }) => index), ...subjects.map(({ words }) => words[0]!.index));
  const words = wordsIn(verb.sentence, verb.clause?.words ?? []).filter(({ index }) => index < end);
  const phrase = words.slice(
    0,
    Math.max(
      0,
      words.findLastIndex(({ form }) => form === ","),
    ),
  );
  return phrase.some((word) => tagOf(word).startsWith("NN")) && !phrase.some(({ form }) => form === ":") ? phrase : [];
}

/** The runs of words, in the order in which they read after the force. */
function runsOf(clause: Clause, outer: readonly Clause[], isSaid: (word: QuotedWord) => boolean): QuotedWord[][] {
  const { verb, parts, isPassive, source } = clause;
  const negating = (part: Part): boolean =>
    part.role.startsWith("prep:") &&
    /^(?:under|in|at|on|by)$/.test(part.role.slice(5)) &&
    part.words.some((word) => source.negation.includes(word));
  const doers = parts.filter((part) => part.role === "actor" || negating(part));
  const left = new Set([...source.predicate.words, ...wordsOfParts(doers, verb)]);
  // The "by" stands before the doer, or after its "only".
  for (const { words } of isPassive ? doers : [])
    for (const step of [-1, 1]) if (formAt(words[0]!, step) === "by") left.add(wordAt(words[0]!, step)!);
  const keep = (words: QuotedWord[]): QuotedWord[] =>
    tidy(inReadingOrder(words).filter((word) => !left.has(word) && !isSaid(word) && left.add(word)));
  const others = parts.filter((part) => !doers.includes(part));
  const isFronted = ({ role, head }: Part): boolean =>
    head.index < verb.index && /^(?:theme|recipient|attribute)$/.test(role);
  const adverbs = others.filter(
    ({ role, head }) =>
      role === "modifier" &&
      head.index < verb.index &&
      head.index > verb.index - 4 &&
      tagOf(head).startsWith("RB") &&
      !isGrammar(head),
  );
  const before = keep(wordsOfParts(adverbs, verb));
  const fronted = keep(wordsOfParts(others.filter(isFronted), verb));
  const following = [...wordsIn(verb.sentence, verb.clause?.words ?? []), ...wordsOfParts(others, verb)].filter(
    ({ index }) => index > verb.index,
  );
  const after = keep(following);
  const isCircumstance = (part: Part): boolean =>
    /^(?:prep:|clause)/.test(part.role) && !doers.includes(part) && !AFFIRMED.has(lowerForm(part.words[0]!));
  const leading = [clause, ...outer].flatMap((each) =>
    each.parts.filter((part) => part.head.index < each.verb.index && isCircumstance(part)),
  );
  return [before, fronted, after, keep([...wordsOfParts(leading, verb), ...[clause, ...outer].flatMap(openingPhrase)])];
}

/** `said` are the words that the norm shows elsewhere: its cue, party and limits. */
export function actionOf({ action, clauses, cue }: Finding, said: ReadonlySet<QuotedWord>): Action {
  const negation = new Set(
    clauses.flatMap(({ source }) => source.negation).filter((word) => AFFIRMED.has(lowerForm(word))),
  );
  const isSaid = (word: QuotedWord): boolean => said.has(word) || (cue.includes(word) && !negation.has(word));
  const textOf = (words: QuotedWord[]): string =>
    quote(words.map((word) => (negation.has(word) ? affirmed(word) : word))).replaceAll(" • ", " ");
  if (!isClause(action)) {
    const { head, opening } = action;
    const rest = (clauses[0]?.parts ?? []).filter(
      (part) =>
        (opening === undefined || opening === "have") &&
        /^(?:prep:|modifier|clause)/.test(part.role) &&
        part.head.index > head.index &&
        !STRESSING.test(lowerForm(part.head)),
    );
    const words = tidy(
      inReadingOrder([...action.words, ...wordsOfParts(rest, head)]).filter((word) => word === head || !isSaid(word)),
    );
    return {
      text: `${opening ?? ""} ${textOf(words)}`.trim(),
      span: spanOf(words.length > 0 ? words : [head]),
      head: spanOf([head]),
      lemma: lemmaOf(head),
    };
  }
  const [before = [], fronted = [], after = [], circumstances = []] = runsOf(action, clauses.slice(0, -1), isSaid);
  const lemma = action.statement.predicate;
  const opensSentence =
    fronted[0]?.index === 0 &&
    /^[A-Z][a-z]*$/.test(fronted[0].form) &&
    /^(?:DT|JJ|PRP|NNS|CD|RB)/.test(tagOf(fronted[0]));
  if (fronted.length > 1 && lowerForm(fronted[0]!) === "which") fronted[0] = { ...fronted[0]!, form: "that" };
  const object = opensSentence ? textOf(fronted).replace(/^./, (letter) => letter.toLowerCase()) : textOf(fronted);
  const text = [
    textOf(before),
    lemma,
    object,
    textOf(after),
    circumstances.length > 0 ? `(${textOf(circumstances)})` : "",
  ]
    .filter(Boolean)
    .join(" ");
  return { text, span: spanOf(inReadingOrder([...before, action.verb, ...after])), head: spanOf([action.verb]), lemma };
}
