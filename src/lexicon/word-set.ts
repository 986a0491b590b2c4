/** A set from a list that is separated by white space. Every list of this folder is in lower case. */
export const wordSet = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

export const union = (...sets: Iterable<string>[]): ReadonlySet<string> => new Set(sets.flatMap((set) => [...set]));

/** Expressions of several words, from a list that is separated by commas. */
export const expressionList = (list: string): readonly string[] =>
  list.split(",").map((entry) => entry.trim().replace(/\s+/g, " "));

/** The source of a pattern that matches one of the words. */
export const anyOf = (words: Iterable<string>): string => `(?:${[...words].join("|")})`;
