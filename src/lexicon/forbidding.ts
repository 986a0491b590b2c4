import { isNegative } from "./negatives.ts";

const FORBIDDING = new RegExp(
  "^(?:prohibit|forbid|forbade|disallow|proscrib|refrain|avoid|abstain|desist|discourag|outlaw)|" +
    "^(?:bans?|banned|barred|illegal|illicit|unlawful|unacceptable|impermissible|inappropriate|improper|unsupported|" +
    "misuse|misconduct|don['’]?ts|off-limits)$",
);

/** They forbid only as the title of a list: "Restricted uses", "Examples of violations". */
const FORBIDDING_IN_TITLE = /^(?:restrict(?:ed|ions?)|unauthori[sz]ed|violations?|offen[cs]es?|abuse|abusive)$/;

/** For a word in lower case, in any of its forms. */
export const forbids = (word: string): boolean => FORBIDDING.test(word);

/** Whether what is listed under this heading or lead-in may be what must not be done. */
export function forbidsItems(title: string): boolean {
  const words = title.toLowerCase().match(/[a-z]+(?:['’-][a-z]+)?/g) ?? [];
  return words.some(
    (word, at) => forbids(word) || FORBIDDING_IN_TITLE.test(word) || (isNegative(word) && words[at + 1] !== "limited"),
  );
}
