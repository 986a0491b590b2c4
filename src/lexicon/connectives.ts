import { expressionList, union, wordSet } from "./word-set.ts";

/** They open a clause that says when another holds. */
export const CONDITION_WORDS = wordSet("if unless when whenever where wherever once");
export const SUBORDINATORS = union(CONDITION_WORDS, wordSet("while until because whether"));
export const COORDINATORS = wordSet("and or but nor and/or");

export const LONG_SUBORDINATORS = expressionList(`as long as, so long as, for so long as, for as long as, as soon as,
  as far as, so far as, insofar as, in so far as, inasmuch as, in case, in the event that, in the event,
  to the extent that, to the extent, on condition that, on the condition that, so that, such that, in order to,
  in order that, so as to, whether or not, no matter`);
