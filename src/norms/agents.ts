// Whether a subject is someone who can be bound or allowed, or a thing of which the text only speaks.
import { lemmaOf, lowerForm, type QuotedWord } from "../document/quotes.ts";
import { wordSet } from "../lexicon/word-set.ts";
import type { Part } from "../statements/roles.ts";
import { type Clause, partsIn, tagOf } from "./clauses.ts";

const PEOPLE =
  wordSet(`we i you he she they us who whoever anyone everyone nobody one someone person people party individual
  staff personnel company corporation organization organisation entity firm business bank agency authority body board
  committee commission council court government state department office team management member agent tenant landlord
  applicant participant recipient client guest parent student patient resident occupant consultant defendant plaintiff
  claimant respondent secretary mayor judge official principal representative executive subsidiary affiliate city county
  user institution facility counsel attorney spouse candidate undertaking tribunal union hr`);
const SYSTEMS = wordSet(
  "system software application app service product platform tool module component implementation site website endpoint intermediary",
);
/** They end as the names of people do. */
const NO_PEOPLE =
  wordSet(`order number matter letter chapter paper transfer offer error factor behavior behaviour power water
  fee degree guarantee tree waiver parameter header identifier answer manner quarter register floor sector other either
  neither folder buffer layer character disclaimer reminder center centre filter trigger banner favor labor`);
const INSTRUMENTS = wordSet(`agreement contract lease sublease licence license policy term section subsection clause
  paragraph subparagraph article chapter part act regulation directive law statute rule provision ordinance code
  amendment addendum schedule exhibit annex title specification standard document nothing foregoing`);

const isName = (word: QuotedWord): boolean =>
  /^[A-Z]/.test(word.form) && (word.index > 0 || word.token.pos?.tag === "NNP" || /^[A-Z]+$/.test(word.form));

const singular = (word: QuotedWord): string =>
  lemmaOf(word)
    .replace(/ies$/, "y")
    .replace(/(?<![su])s$/, "");

/** A text that binds: "this Agreement", "the law". */
export const isInstrument = (word: QuotedWord): boolean => INSTRUMENTS.has(singular(word));

export function namesPerson(form: string): boolean {
  const noun = form
    .toLowerCase()
    .replace(/ies$/, "y")
    .replace(/(?<![su])s$/, "");
  return PEOPLE.has(noun) || PEOPLE.has(form.toLowerCase()) || (/...(?:er|or|ee)$/.test(noun) && !NO_PEOPLE.has(noun));
}

export const isPerson = (word: QuotedWord): boolean => namesPerson(lemmaOf(word)) || namesPerson(word.form);

/** A name that stands without an article is a party's: "Acme", but not "the Fees". */
function isNamedParty(word: QuotedWord, words: readonly QuotedWord[]): boolean {
  const isAbstract =
    /(?:tion|ment|ence|ance|ing|ity|data|date|period|rent|price|content)$/.test(singular(word)) ||
    tagOf(word).endsWith("S");
  return (
    isName(word) &&
    !isInstrument(word) &&
    !isAbstract &&
    words.every(({ form }) => !/^(?:this|these|such|any|an?)$/i.test(form))
  );
}

export const isAgent = ({ head, words }: Part): boolean => isPerson(head) || isNamedParty(head, words);

/** Its doer is a person, a body or a named party. */
export function hasAgent(clause: Clause): boolean {
  // "The tenant agrees that it will pay"
  const standsForAgent = (head: QuotedWord): boolean =>
    lowerForm(head) === "it" &&
    [clause.holder, ...clause.group.slice(0, 2)].some((other) => other && other !== clause && namesAgent(other));
  return partsIn(clause, "actor").some(({ head }) => standsForAgent(head)) || namesAgent(clause);
}

const namesAgent = (clause: Clause): boolean => partsIn(clause, "actor").some(isAgent);

export const hasSystem = (clause: Clause): boolean =>
  partsIn(clause, "actor").some(({ head }) => SYSTEMS.has(singular(head)));

export const speaksOfInstrument = ({ subjects }: Clause): boolean => subjects.some(({ head }) => isInstrument(head));
