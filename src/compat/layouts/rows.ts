import type { Assertion, Mention, Operator, Role } from "../../document/assertions.ts";
import { compareIds, countDistinct, sortBy, sortInPlace } from "../../document/order.ts";
import { Links } from "./links.ts";
import type { View } from "./view.ts";

export const COLUMNS = ["actor", "theme", "attr", "topic", "location"] as const;
export type Column = (typeof COLUMNS)[number];

const SUBJECT_ROLES = ["actor", "subject", "agent", "nsubj", "nsubjpass", "csubj", "csubjpass"];
const COLUMN_OF_ROLE = new Map<string, Column>([
  ...SUBJECT_ROLES.map((role) => [role, "actor"] as const),
  ["theme", "theme"],
  ["attribute", "attr"],
  ["topic", "topic"],
  ["location", "location"],
]);

/** An assertion with its parts in the order of printing. Every string is escaped. */
export interface Row {
  assertion: Assertion;
  columns: Record<Column, Mention[]>;
  /** The roles that have no column. */
  other: { role: string; fillers: string[] }[];
  ops: string;
  evidence: string;
  /** To follow the predicate: what holds the assertion, and its flag. */
  marks: string;
}

export function rowsOf(view: View): Row[] {
  const { document, tokens } = view;
  const links = new Links(view);
  const orderKey = ({ segment_id, predicate, id }: Assertion): string =>
    `${segment_id}|${String(tokens.get(predicate.head_token_id)!.i).padStart(8, "0")}|${id}`;
  return sortBy(document.assertions, orderKey).map((assertion) => rowOf(assertion, links, view));
}

function rowOf(assertion: Assertion, links: Links, view: View): Row {
  const columns: Row["columns"] = { actor: [], theme: [], attr: [], topic: [], location: [] };
  const other: Role[] = [];
  for (const role of assertion.arguments) {
    const column = COLUMN_OF_ROLE.get(role.role);
    if (column) columns[column] = withMentions(columns[column], role, view);
    else other.push(role);
  }
  return {
    assertion,
    columns,
    other: other
      .concat(assertion.modifiers)
      .filter((role) => role.mention_ids.length > 0)
      .map((role) => ({ role: role.role, mentions: withMentions([], role, view) }))
      .sort((a, b) => compareIds(a.role, b.role) || compareIds(idsAsJson(a.mentions), idsAsJson(b.mentions)))
      .map(({ role, mentions }) => ({
        role: view.style.text(role),
        fillers: mentions.map((mention) => links.filler(assertion, role, mention)),
      })),
    ops: sortBy(assertion.operators, operatorKey)
      .map((operator) => operatorText(operator, view))
      .join(", "),
    evidence: evidenceText(assertion, view),
    marks: links.embedding(assertion) + flagMark(assertion, view),
  };
}

const idsAsJson = (mentions: Mention[]): string => JSON.stringify(mentions.map((mention) => mention.id));

/** Without repeats, in the order of their heads. */
function withMentions(earlier: Mention[], role: Role, { mentions, tokens }: View): Mention[] {
  const all = earlier.concat(role.mention_ids.map((id) => mentions.get(id)!));
  if (all.length < 2) return all;
  const placeOf = (mention: Mention): number => tokens.get(mention.head_token_id)!.i;
  return [...new Set(all)].sort((a, b) => placeOf(a) - placeOf(b) || compareIds(a.id, b.id));
}

const operatorKey = ({ kind, value = "", group_id = "", token_id = "" }: Operator): string =>
  `${kind}|${value}|${group_id}|${token_id}`;

function operatorText({ kind, value = "", group_id = "", token_id = "" }: Operator, { style }: View): string {
  switch (kind) {
    case "modality":
      return `${kind}(${style.text(value)})`;
    case "coordination_group":
      return `${kind}(${style.text(group_id)}${value && `:${style.text(value)}`})`;
    case "quantifier":
      return `${kind}(${style.text(value)}|${style.text(token_id)})`;
    case "control_inherit_subject":
    case "control_propagation":
      return kind;
    default:
      return `${kind}(${style.text(token_id)})`;
  }
}

function evidenceText(assertion: Assertion, { style }: View): string {
  const roles = sortInPlace(assertion.arguments.concat(assertion.modifiers), (a, b) => compareIds(a.role, b.role));
  let text = "";
  let relations = 0;
  let tokens = 0;
  roles.forEach(({ role, evidence }, at) => {
    relations += countDistinct(evidence.relation_ids);
    tokens += countDistinct(evidence.token_ids);
    if (roles[at + 1]?.role === role) return;
    text += `${style.text(role)}(r=${relations},t=${tokens}); `;
    relations = tokens = 0;
  });
  return `${text}operators(r=0,t=0)`;
}

function flagMark({ predicate, diagnostics }: Assertion, { layout }: View): string {
  const shown = predicate.lemma !== undefined || layout === "table" || layout === "readable";
  return shown && diagnostics?.predicate_quality === "low" ? " (predicate_quality=low)" : "";
}

export const textsOf = (mentions: Mention[], { phrases }: View): string[] =>
  mentions.map((mention) => phrases.mention(mention));

export const otherText = ({ other }: Row, betweenFillers: string, betweenRoles: string): string =>
  other.map(({ role, fillers }) => `${role}:${fillers.join(betweenFillers)}`).join(betweenRoles);

export const idsText = ({ id, predicate }: Assertion, { style }: View): string =>
  `id=${style.text(id)} predicate_mention_id=${style.text(predicate.mention_id)}`;
