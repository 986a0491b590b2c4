// "shall refrain from copying", "should avoid using": the action is the inner verb, and the force turns.
import { type Clauses, formAt, tagOf, wordAt } from "../clauses.ts";
import { type Finding, isClause, linked, OF_NOT_DOING } from "./cue.ts";
import { verbsAfter } from "./verbs-after.ts";

export function withoutRefraining(finding: Finding, clauses: Clauses): Finding[] {
  const { action } = finding;
  if (!isClause(action) || !/^(?:refrain|abstain|desist|avoid)$/.test(action.lemma) || action.isPassive)
    return [finding];
  const next = wordAt(action.verb, 1);
  const gerund = next && tagOf(next) === "VBG" ? clauses.get(next) : undefined;
  const verbs =
    action.lemma === "avoid"
      ? (gerund?.group ?? linked(action, "complement_clause", clauses))
      : verbsAfter(action.verb, "from", clauses);
  const cue = [...finding.cue, action.verb, ...(formAt(action.verb, 1) === "from" ? [next!] : [])];
  const turned = { ...finding, force: OF_NOT_DOING[finding.force], cue };
  if (verbs.length > 0)
    return verbs.map((inner) => ({ ...turned, action: inner, clauses: [...finding.clauses, inner] }));
  const object = action.parts.find(({ role }) => role === "prep:from" || role === "theme");
  const words = action.own.filter(({ index }) => index > cue.at(-1)!.index);
  return object ? [{ ...turned, action: { head: object.head, words } }] : [finding];
}
