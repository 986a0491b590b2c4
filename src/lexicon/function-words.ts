import { MODALS } from "./modals.ts";
import { union, wordSet } from "./word-set.ts";

export const FORMS_OF_BE = wordSet("be am is are was were been being 's 're 'm");
export const FORMS_OF_HAVE_AND_DO = wordSet("have has had having 've do does did");
/** The words that are known to be finite verbs without a parser. */
export const FINITE_VERBS = union(MODALS, wordSet("is are was were has have had does do did"));

export const RELATIVE_PRONOUNS = wordSet("that which who whom");
export const RELATIVES = union(RELATIVE_PRONOUNS, wordSet("whose what how why"));
export const PRONOUNS = wordSet("i you he she it we they there");
export const DETERMINERS = wordSet(
  "the a an this these those each every all any no its his her their our your my such",
);
export const QUANTIFIERS = wordSet("all each every any some no both only either neither none most many several few");
