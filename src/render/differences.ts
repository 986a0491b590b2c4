import type { ChangedStatement, StatementDiff } from "../query/diff.ts";
import type { MeaningField } from "../statements/meaning.ts";
import { labelledLine } from "./statements.ts";
import { conditionText, embeddingText, roleText } from "./wording.ts";
import type { Statement } from "../statements/statement.ts";

const FIELD_TEXT: Record<Exclude<MeaningField, "roles">, (statement: Statement) => string> = {
  negated: ({ negated }) => (negated ? "yes" : "no"),
  modality: ({ modality }) => modality ?? "",
  predicate: ({ predicate }) => predicate,
  operators: ({ operators }) => operators.map(({ words }) => words).join(", "),
  conditions: ({ conditions }) => conditions.map(conditionText).join("; "),
  embedded: embeddingText,
};

export function fieldText(statement: Statement, field: Exclude<MeaningField, "roles">): string {
  return FIELD_TEXT[field](statement);
}

/** A line for each field and role that changed: "modality: may → must". */
export function differencesOf({ before, after, fields }: ChangedStatement): string[] {
  return fields.flatMap((field) => {
    if (field !== "roles") return difference(field, fieldText(before, field), fieldText(after, field));
    return Object.keys({ ...before.roles, ...after.roles }).flatMap((role) => {
      const [old, fresh] = [roleText(before, role), roleText(after, role)];
      return inAnyOrder(before, role) === inAnyOrder(after, role) ? [] : difference(role, old, fresh);
    });
  });
}

/** Equal for two orders of the same fillers. */
function inAnyOrder(statement: Statement, role: string): string {
  const fillers = Object.entries(statement.roles).find(([name]) => name === role)?.[1] ?? [];
  const keys = fillers.map(({ text, restriction, conjunction }) =>
    `${text} ${restriction} ${conjunction}`.toLowerCase(),
  );
  return keys.toSorted().join("\n");
}

const difference = (name: string, before: string, after: string): string =>
  `${name}: ${before || "(none)"} → ${after || "(none)"}`;

/** The statements that differ, each with its sentence, and then the other edits. The lines are not escaped. */
export function statementDiffLines({ changed, removed, added, reworded }: StatementDiff): string[] {
  const entry = (statement: Statement): string => `  line ${statement.line}  ${labelledLine(statement)}`;
  const version = (sign: "-" | "+", sentence: string | null): string[] =>
    sentence === null ? [] : [`    ${sign} ${sentence}`];
  const sections = {
    Changed: changed.flatMap((change) => [
      entry(change.after),
      ...differencesOf(change).map((text) => `      ${text}`),
      ...version("-", change.before.sentence),
      ...version("+", change.after.sentence),
    ]),
    Removed: removed.flatMap((statement) => [entry(statement), ...version("-", statement.sentence)]),
    Added: added.flatMap((statement) => [entry(statement), ...version("+", statement.sentence)]),
    Reworded: reworded.flatMap(({ before, after, line }) => [
      `  line ${line}`,
      ...version("-", before),
      ...version("+", after),
    ]),
  };
  return Object.entries(sections).flatMap(([title, lines]) => (lines.length === 0 ? [] : [title, ...lines]));
}
