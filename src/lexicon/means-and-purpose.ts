import { expressionList } from "./word-set.ts";

/** They open a clause that says how, why or about what, and never when another holds. */
export const MEANS_AND_PURPOSE: ReadonlySet<string> = new Set(
  expressionList("to, in order to, so as to, by, for, from, in, of, about, into, with, at, than, as if"),
);
