import { COMPLEMENT, conditionWord } from "../document/assertions.ts";
import { verbPhrase, type Condition, type Place, type Statement } from "../statements/statement.ts";

/** One piece of a statement as people read it. `role` is a role's name, `predicate` or `condition`. */
export interface Cell {
  role: string;
  text: string;
}

export const UNSTATED = "(unstated)";

/** Roles that read well without their name. */
const BARE_ROLES = new Set(["actor", "recipient", "theme", "attribute", "modifier", COMPLEMENT]);

/** Who, the verb with its modal and negation, the other roles, and the conditions. */
export function cellsOf(statement: Statement): Cell[] {
  const roles = Object.keys(statement.roles).filter((role) => role !== "actor");
  return [
    { role: "actor", text: roleText(statement, "actor") || missingActor(statement) },
    { role: "predicate", text: verbText(statement) },
    ...roles.map((role) => ({ role, text: namedRoleText(statement, role) })),
    ...statement.conditions.map((condition) => ({ role: "condition", text: conditionText(condition) })),
  ];
}

/** The whole statement on one line. Whatever limits it comes first or last, in square brackets. */
export function statementLine(statement: Statement): string {
  const embedding = embeddingText(statement);
  const cells = cellsOf(statement).map(({ text }) => text);
  const notes = [negationNote(statement), flagNote(statement)].filter((note) => note !== "");
  return (embedding && `[${embedding}] `) + cells.join(" | ") + notes.map((note) => `  [${note}]`).join("");
}

/** Where to look it up: "4.2(a), page 3", "Backlog, row 7". Empty where the file has only lines. */
export function placeText({ clause, page, sheet, row }: Place): string {
  return [clause, page && `page ${page}`, sheet, row && `row ${row}`].filter(Boolean).join(", ");
}

/** Empty unless it is flagged. */
export function flagNote({ doubts }: Pick<Statement, "doubts">): string {
  return doubts.length === 0 ? "" : `flagged: ${doubts.map(({ message }) => message).join(" ")}`;
}

function missingActor({ predicate, roles }: Statement): string {
  return predicate === "be" && roles["theme"] && !roles["attribute"] ? "there" : UNSTATED;
}

function negatingFiller({ roles }: Statement): string | undefined {
  return Object.values(roles)
    .flat()
    .find((filler) => filler.negates)?.text;
}

/** "No user | may log in" gets no second "not", so it gets a note that a skimming eye cannot miss. */
export function negationNote(statement: Statement): string {
  const filler = negatingFiller(statement);
  if (filler === undefined) return "";
  return `negated by "${/\b(no one|none|nobody|nothing|neither|not?)\b/i.exec(filler)?.[0] ?? filler}"`;
}

function verbText(statement: Statement): string {
  const { predicate, modality, negated, operators } = statement;
  const verb = verbPhrase(predicate, modality, negated && negatingFiller(statement) === undefined);
  return verb + operators.map(({ role, words }) => (role === null ? ` (${words})` : "")).join("");
}

/** A role's fillers with their conjunctions, and any of its operators that they do not spell out. */
export function roleText({ roles, operators }: Statement, role: string): string {
  const text = (Object.hasOwn(roles, role) ? (roles[role] ?? []) : [])
    .map(({ text: phrase, apposition, restriction, conjunction }, i) => {
      const joint = i === 0 ? "" : conjunction === undefined ? ", " : ` ${conjunction} `;
      const beside = apposition === undefined || apposition.startsWith("(") ? apposition : `(${apposition})`;
      return joint + [phrase, beside, restriction].filter(Boolean).join(" ");
    })
    .join("");
  const own = operators.filter((operator) => operator.role === role);
  // In "is longer | than a day", the next role has the rest of the comparison.
  const said = own.length === 0 ? "" : spaced(`${role} ${text} ${Object.hasOwn(roles, "prep:than") ? "than" : ""}`);
  const missing = own.filter(
    ({ words }) =>
      !spaced(words)
        .split(" ")
        .every((word) => said.includes(spaced(word))),
  );
  return missing.map(({ words }) => `(${words}) `).join("") + text;
}

export function namedRoleText(statement: Statement, role: string): string {
  const text = roleText(statement, role);
  if (BARE_ROLES.has(role)) return text;
  if (!role.startsWith("prep:")) return `${role}: ${text}`;
  const [first, second] = statement.roles[role] ?? [];
  const joint = first?.conjunction !== undefined && second === undefined ? `${first.conjunction} ` : "";
  return joint + (first?.withPreposition ? text : `${role.slice("prep:".length)} ${text}`);
}

export function conditionText({ word, text }: Condition): string {
  const missing = word.split(" ").filter((part) => part !== "" && !spaced(text).includes(spaced(part)));
  return missing.length === 0 ? text : `(${missing.join(" ")}) ${text}`;
}

/** Empty when the text states it outright. */
export function embeddingText({ embedded }: Pick<Statement, "embedded">): string {
  if (embedded === null) return "";
  const word = conditionWord(embedded.link);
  return word === "" ? `only in a clause of "${embedded.verb}"` : `only in "${word ?? embedded.verb} …"`;
}

/** Lower-case words with one space around each, so that `includes` finds whole ones. */
function spaced(text: string): string {
  return ` ${text.toLowerCase()} `.replaceAll(/[\s,.:;()"]+/g, " ");
}
