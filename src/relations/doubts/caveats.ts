import type { Caveat } from "../model.ts";
import { negationScope } from "./negation-scope.ts";
import type { DoubtRule } from "./rule.ts";

/** For the doubts that a rule attaches to the one relation that it makes. */
export const CAVEAT_MESSAGES: Record<Caveat, DoubtRule["message"]> = {
  negation_scope: negationScope.message,
  condition_scope: (words, verb) => `The condition around ${words} may not reach as far as ${verb}.`,
  double_negation: (words, verb) => `${verb} is negated more than once (${words}), and the two may cancel out.`,
  mixed_auxiliaries: (words, verb) => `${verb} is said in two ways at once, and ${words} applies to only one of them.`,
  unclear_controller: (words, verb) => `The sentence does not make clear that ${verb} is done by ${words}.`,
  unclear_gap: (words, verb) => `It is not clear how ${words} relates to ${verb}.`,
  unclear_object: (words, verb) => `${words} may belong only to a later verb, and not to ${verb}.`,
};
