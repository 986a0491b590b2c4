// The few closed classes of English that layout decisions need before any parser has run. All in lower case.

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(" "));

export const MODALS = wordSet("must shall should may might can could will would ca wo sha cannot");
export const FINITE_VERBS = wordSet(`${[...MODALS].join(" ")} is are was were has have had does do did`);
export const NEGATIONS = wordSet("not n't nt never no none neither nor nothing nobody");
export const SUBORDINATORS = wordSet("if unless when whenever where wherever while until once because whether");
export const RELATIVES = wordSet("that which who whom whose what how why");
export const PRONOUNS = wordSet("i you he she it we they there");

export const DETERMINERS = wordSet(
  "the a an this these those each every all any no its his her their our your my such",
);

export const PREPOSITIONS = wordSet(
  "to of for in on at by with without from into within under upon via through during after before against between " +
    "about as than except including regarding",
);

/** Words that are seldom capitalised unless they start a sentence. */
export const STARTERS = wordSet(
  `${[...DETERMINERS, ...PRONOUNS, ...SUBORDINATORS, ...RELATIVES].join(" ")} here after before in on at for to as by ` +
    "with but and or however some only do please then also otherwise nothing neither never use see note upon",
);

const JOINERS = wordSet("and or but nor not never be been the a an its their our your");

/** Whether a sentence can hardly stop after this word. */
export function needsMore(word: string): boolean {
  return FINITE_VERBS.has(word) || PREPOSITIONS.has(word) || SUBORDINATORS.has(word) || JOINERS.has(word);
}

export const startsLower = (text: string): boolean => /^[a-z\u00DF-\u00F6\u00F8-\u00FF]/.test(text);
export const startsUpper = (text: string): boolean => /^[A-Z\u00C0-\u00D6\u00D8-\u00DE]/.test(text);
