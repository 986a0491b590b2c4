import { forbidsItems } from "../../lexicon/forbidding.ts";
import { firstConjunct } from "../../syntax/node.ts";
import { itemOf, LEAD_IN } from "../lists.ts";
import { hasSubject } from "../model.ts";
import type { DoubtRule } from "./rule.ts";

/** An item under "It is forbidden:" or under the heading "Illegal activities" must not pass for an order or a fact. */
export const listUnderProhibition: DoubtRule = {
  reason: "list_under_prohibition",
  find(clause, _, { analysis: { tree }, forbidding, embedded, negated }) {
    const { verb } = clause;
    const top = firstConjunct(verb);
    if (negated.has(verb) || embedded.has(verb) || top.label === "acl:relcl") return false;
    const titles = [tree.section, tree.under];
    if (!top.head && !hasSubject(clause) && titles.some((title) => forbidsItems(title ?? ""))) return [verb];
    const isItem = itemOf(tree, verb) !== LEAD_IN && !(top.label === "acl" && hasSubject(clause));
    return isItem && forbidding.length > 0 && [verb];
  },
  message: (words) => `${words} stands in a list under words that forbid or deny, so it may be what must not be done.`,
};
