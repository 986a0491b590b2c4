import { CONDITION_WORDS } from "../../lexicon/connectives.ts";
import { is } from "../../syntax/node.ts";
import type { DoubtRule } from "./rule.ts";
import { someOf } from "./rule.ts";

const isLimit = (text: string): boolean => CONDITION_WORDS.has(text) || /^(?:provided|except|save)$/.test(text);

/** A condition or an exception that may as well belong to another verb. */
export const weakCondition: DoubtRule = {
  reason: "condition_scope",
  find({ slots }, _, { analysis: { tree } }) {
    const least = tree.parser?.thresholds.condition ?? 0;
    const weak = slots.filter((slot) => is(slot, "advcl") && slot.node.confidence < least);
    return someOf(
      weak.flatMap(({ node }) => node.children.filter(({ text, index }) => index < node.index && isLimit(text))),
    );
  },
  message: (words, verb) => `What ${words} opens may limit another part of the sentence, and not ${verb}.`,
};
