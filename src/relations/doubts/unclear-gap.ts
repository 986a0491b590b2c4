import { isSubject } from "../model.ts";
import { type DoubtRule, someOf } from "./rule.ts";

/** A relative pronoun that no noun took the place of. */
export const unclearGap: DoubtRule = {
  reason: "unclear_gap",
  find: ({ slots }) =>
    someOf(
      slots.flatMap((slot) => (slot.node.xpos === "WDT" && (isSubject(slot) || slot.label === "obj") ? slot.node : [])),
    ),
  message: (words, verb) => `It is not clear what ${words} stands for before ${verb}.`,
};
