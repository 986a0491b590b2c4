// Norms in the terms of W3C ODRL 2.2.
import { groupBy } from "../../document/group.ts";
import { DETERMINERS } from "../../lexicon/function-words.ts";
import type { Force, Norm, Party } from "../../norms/norm.ts";
import type { Source } from "../../statements/resolve.ts";
import { citation } from "./statements.ts";
import { iri, node, type Properties, Term, typed } from "./syntax.ts";

/** ODRL has no rule for advice or for a lifted duty, and its nearest one would say more than the text. */
const RULES: Record<Force, { link: string; type: string }> = {
  must: { link: "odrl:obligation", type: "odrl:Duty" },
  "must not": { link: "odrl:prohibition", type: "odrl:Prohibition" },
  may: { link: "odrl:permission", type: "odrl:Permission" },
  should: { link: "ea:recommendation", type: "ea:Recommendation" },
  "should not": { link: "ea:discouragement", type: "ea:Discouragement" },
  "need not": { link: "ea:exemption", type: "ea:Exemption" },
};

const constraint = (operand: string, text: string, more?: Properties): Properties => ({
  a: new Term("odrl:Constraint"),
  "odrl:leftOperand": new Term(operand),
  "odrl:operator": new Term("odrl:eq"),
  "odrl:rightOperand": text,
  ...more,
});

/** "Vendors who are certified" and "only owners" are not all that their name stands for. */
function isNarrowed({ text, name }: Party): boolean {
  const words = text.toLowerCase().split(" ");
  return words.length - Number(DETERMINERS.has(words[0]!)) > name.split(" ").length;
}

const constraintsOf = ({ party, conditions, exceptions, times }: Norm): Properties[] => [
  ...(party.some(isNarrowed) ? [constraint("ea:party", party.map(({ text }) => text).join(" | "))] : []),
  ...conditions.map(({ text }) => constraint("ea:condition", text)),
  ...exceptions.map(({ text }) => constraint("ea:exception", text)),
  ...times.map(({ text, duration, businessDays }) =>
    constraint("ea:time", text, {
      "ea:duration": duration && durationOf(duration),
      "ea:businessDays": businessDays,
    }),
  ),
];

/** `xsd:duration` has no weeks, and fractions only of seconds. What it cannot hold stays a string. */
function durationOf(iso: string): Term | string {
  const inDays = iso.replace(/^P(\d+)W$/, (_, weeks) => `P${7 * Number(weeks)}D`);
  return /^P(?:\d+[YMD]|T\d+[HM]|T[\d.]+S)$/.test(inDays) ? typed(inDays, "xsd:duration") : iso;
}

const partyIri = (doc: string, name: string): Term => iri("party", doc, name);

function ruleNode(norm: Norm, source: Source | undefined): string {
  const themes = source?.statement.roles["theme"] ?? [];
  return node(iri(norm.id), {
    a: new Term(RULES[norm.force].type),
    "ea:force": norm.force,
    "odrl:assignee": norm.party.map(({ name }) => partyIri(norm.doc, name)),
    "odrl:action": { a: new Term("odrl:Action"), "rdfs:label": norm.action.text, "ea:lemma": norm.action.lemma },
    "odrl:target": themes.map(({ text, restriction }) => ({
      a: new Term("odrl:Asset"),
      "rdfs:label": restriction === undefined ? text : `${text} ${restriction}`,
    })),
    "odrl:constraint": constraintsOf(norm),
    "ea:exclusive": norm.exclusive,
    "ea:alternative": norm.alternatives.map((id) => iri(id)),
    "ea:statement": norm.statements.map((id) => iri(id)),
    ...citation(norm),
  });
}

export function* policyNodes(doc: string, norms: readonly Norm[], sources: readonly Source[]): Iterable<string> {
  if (norms.length === 0) return;
  const policy = iri("policy", doc);
  const links = Array.from(
    groupBy(norms, ({ force }) => RULES[force].link),
    ([link, rules]): [string, Term[]] => [link, rules.map(({ id }) => iri(id))],
  );
  yield node(policy, {
    a: [new Term("odrl:Policy"), new Term("odrl:Set")],
    "odrl:uid": policy,
    "ea:document": doc,
    ...Object.fromEntries(links),
  });
  for (const name of new Set(norms.flatMap(({ party }) => party.map((each) => each.name))))
    yield node(partyIri(doc, name), { a: new Term("odrl:Party"), "rdfs:label": name });
  const byVerb = new Map(sources.map((source) => [source.predicate.head.token.span.start, source]));
  for (const norm of norms) yield ruleNode(norm, byVerb.get(norm.action.head.start));
}
