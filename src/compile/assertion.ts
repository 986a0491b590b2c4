import type { Assertion, Edge, MentionEvidence, Operator, Role } from "../document/assertions.ts";
import { OPERATOR_WORD } from "../document/assertions.ts";
import { sha256 } from "../document/digest.ts";
import { addTo } from "../document/group.ts";
import { compareArguments, compareEdges, compareModifiers, sortedIds, sortInPlace } from "../document/order.ts";
import { titleSignals } from "../document/signals.ts";
import { type Draft, type Filler, idOf, type Mark, type Phrase, type Relation } from "./graph.ts";
import type { Group, Memberships } from "./groups.ts";

/** `relations` are all that the clause rests on. */
export function writeAssertion(clause: Draft, memberships: Memberships, relations: readonly Relation[]): Assertion {
  const { mention } = clause.predicate;
  const predicate: Assertion["predicate"] = { mention_id: mention.id, head_token_id: mention.head_token_id };
  if (clause.lemma !== undefined) predicate.lemma = clause.lemma;
  const roles = byRole(clause.fillers);
  const argumentRoles = sortInPlace(roles.filter(([first]) => first.isArgument).map(writeRole), compareArguments);
  const modifierRoles = sortInPlace(roles.filter(([first]) => !first.isArgument).map(writeRole), compareModifiers);
  const operators = clause.marks.map(writeOperator).concat(Array.from(memberships, (entry) => writeGroup(...entry)));
  const doubtful = clause.doubtful || relations.some((relation) => relation.doubtful);
  return {
    id: `a:${mention.segment_id}:${mention.id}:${fingerprint([...argumentRoles, ...modifierRoles], operators)}`,
    segment_id: mention.segment_id,
    predicate,
    arguments: argumentRoles,
    modifiers: modifierRoles,
    operators,
    evidence: {
      relation_evidence: sortedEdges(relations),
      token_ids: citedTokens(relations, [...mention.token_ids, ...clause.auxiliaries.map(idOf)]),
      wiki_signals: { mention_evidence: titleEvidence(clause) },
    },
    diagnostics: { predicate_quality: doubtful ? "low" : "ok", predicate_class: clause.predicateClass },
  };
}

function fingerprint(roles: readonly Role[], operators: readonly Operator[]): string {
  let content = "";
  for (const { role, mention_ids } of roles) content += `${role}=${mention_ids.join(",")};`;
  for (const { kind, value = "", token_id = "", group_id = "" } of operators) {
    content += `${kind}=${value},${token_id},${group_id};`;
  }
  return sha256(content).slice(0, 12);
}

function edgeOf(relation: Relation): Edge {
  const { id, head, dep, label } = relation;
  return (relation.edge ??= { annotation_id: id, from_token_id: head.token.id, to_token_id: dep.token.id, label });
}

const sortedEdges = (relations: readonly Relation[]): Edge[] => sortInPlace(relations.map(edgeOf), compareEdges);

function citedTokens(relations: readonly Relation[], ids: string[] = []): string[] {
  for (const { head, dep, words } of relations) {
    ids.push(head.token.id, dep.token.id);
    for (const word of words) ids.push(word.token.id);
  }
  return sortedIds(ids);
}

type RoleFillers = [Filler, ...Filler[]];

function byRole(fillers: readonly Filler[]): RoleFillers[] {
  const roles = new Map<string, RoleFillers>();
  for (const filler of fillers) addTo(roles, filler.role, filler);
  return [...roles.values()];
}

function writeRole(fillers: RoleFillers): Role {
  const relations = fillers.map(({ relation }) => relation);
  return {
    role: fillers[0].role,
    mention_ids: sortedIds(fillers.map(({ phrase }) => phrase.mention.id)),
    evidence: { relation_ids: sortedIds(relations.map(({ id }) => id)), token_ids: citedTokens(relations) },
  };
}

function writeOperator({ kind, value, word, relations }: Mark): Operator {
  const token_id = word.token.id;
  const edges = relations.map(edgeOf);
  for (const { id, words } of relations) {
    for (const other of words) {
      if (other === word) continue;
      edges.push({ annotation_id: id, from_token_id: token_id, to_token_id: idOf(other), label: OPERATOR_WORD });
    }
  }
  const evidence = sortInPlace(edges, compareEdges);
  return value === undefined ? { kind, token_id, evidence } : { kind, value, token_id, evidence };
}

function writeGroup({ id, type, word }: Group, relations: readonly Relation[]): Operator {
  const kind = "coordination_group";
  // The usual case in one literal, which takes less memory than an object that has grown.
  if (type !== undefined && word !== undefined)
    return { kind, group_id: id, value: type, token_id: idOf(word), evidence: sortedEdges(relations) };
  const operator: Operator = { kind, group_id: id };
  if (type !== undefined) operator.value = type;
  if (word !== undefined) operator.token_id = idOf(word);
  operator.evidence = sortedEdges(relations);
  return operator;
}

const signalsOf = ({ mention }: Phrase): MentionEvidence | undefined => {
  const evidence = mention.provenance?.lexicon_evidence;
  return evidence && { mention_id: mention.id, token_ids: mention.token_ids, evidence };
};

/** The predicate always has an entry, of zeros if need be: concept-miner refuses a document without any. */
function titleEvidence({ predicate, fillers }: Draft): MentionEvidence[] {
  const { id, token_ids, head_token_id } = predicate.mention;
  const entries = [
    signalsOf(predicate) ?? {
      mention_id: id,
      token_ids: [...token_ids],
      evidence: { tokens: [{ token_id: head_token_id, evidence: titleSignals() }] },
    },
  ];
  let seen: Set<Phrase> | undefined;
  for (const { phrase } of fillers) {
    const entry = signalsOf(phrase);
    if (entry === undefined) continue;
    seen ??= new Set([predicate]);
    if (!seen.has(phrase)) entries.push(entry);
    seen.add(phrase);
  }
  return entries;
}
