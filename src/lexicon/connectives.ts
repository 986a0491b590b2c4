import { expressionList, union, wordSet } from "./word-set.ts";

/** They open a clause that says when another holds. */
export const CONDITION_WORDS = wordSet("if unless when whenever where wherever once");
export const SUBORDINATORS = union(CONDITION_WORDS, wordSet("while until because whether"));
export const COORDINATORS = wordSet("and or but nor and/or");

export const LONG_SUBORDINATORS = expressionList(`as long as, so long as, for so long as, for as long as, as soon as,
  as far as, so far as, insofar as, in so far as, inasmuch as, in case, in the event that, in the event,
  to the extent that, to the extent, on condition that, on the condition that, so that, such that, in order to,
  in order that, in order for, so as to, with a view to, if and to the extent that, whether or not, no matter`);

/** They open a clause or a phrase that says in which case something holds. */
export const CONDITION_OPENERS = [
  ...[...CONDITION_WORDS].filter((word) => word !== "unless"),
  ...expressionList(`provided, providing, in the event, in case, in the case, in cases, upon, subject to, to the extent,
  as long as, so long as, for so long as, for as long as, insofar as, in so far as, as far as, so far as, on condition,
  on the condition, should, assuming, depending`),
];

/** They open a clause or a phrase that says by when or for how long. */
export const TIME_OPENERS = expressionList(`within, before, after, until, till, during, throughout, prior to, following,
  while, whilst, as soon as, no later than, not later than, no earlier than, not earlier than`);

/** They open a clause or a phrase that says when something does not hold. */
export const EXCEPTION_OPENERS = expressionList(`unless, except, excepting, other than, save for, save as, save where,
  save that, save to the extent, with the exception of, apart from`);
