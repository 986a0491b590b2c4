import { conditionText, embeddingText, namedRoleText, statementLine, roleText } from "./wording.ts";
import type { Statement } from "../statements/statement.ts";
import { escapeCsv } from "../document/escape.ts";

const OWN_COLUMN = new Set(["actor", "theme", "recipient", "attribute"]);

const COLUMNS = Object.entries<(statement: Statement) => string | number | boolean | null>({
  id: (s) => s.id,
  doc: (s) => s.doc,
  line: (s) => s.line,
  column: (s) => s.column,
  section: (s) => s.section,
  label: (s) => s.label,
  statement: statementLine,
  actor: (s) => roleText(s, "actor"),
  modality: (s) => s.modality,
  negated: (s) => s.negated,
  predicate: (s) => s.predicate,
  theme: (s) => roleText(s, "theme"),
  recipient: (s) => roleText(s, "recipient"),
  attribute: (s) => roleText(s, "attribute"),
  other_roles: (s) =>
    Object.keys(s.roles)
      .flatMap((role) => (OWN_COLUMN.has(role) ? [] : namedRoleText(s, role)))
      .join(" | "),
  operators: (s) => s.operators.map(({ words, role }) => (role === null ? words : `${words} (${role})`)).join(" | "),
  conditions: (s) => s.conditions.map(conditionText).join(" | "),
  embedded: embeddingText,
  flagged: (s) => s.flagged,
  sentence: (s) => s.sentence,
  doubts: (s) => s.doubts.map(({ message }) => message).join(" "),
  clause: (s) => s.place.clause,
  page: (s) => s.place.page,
  sheet: (s) => s.place.sheet,
  row: (s) => s.place.row,
});

/** Without it, Excel reads UTF-8 as the machine's legacy encoding. */
const BYTE_ORDER_MARK = "\ufeff";

/** RFC 4180, a row for each statement. Pass `header: false` to continue a file. */
export function* renderCsv(statements: Iterable<Statement>, { header = true } = {}): Iterable<string> {
  if (header) yield `${BYTE_ORDER_MARK}${COLUMNS.map(([name]) => name).join(",")}\r\n`;
  for (const statement of statements) {
    yield `${COLUMNS.map(([, cell]) => escapeCsv(String(cell(statement) ?? ""))).join(",")}\r\n`;
  }
}
