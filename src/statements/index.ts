export { diffAssertions, hasChanges } from "./diff.ts";
export type { ChangedStatement, RewordedSentence, StatementDiff } from "./diff.ts";
export { findStatements } from "./pattern.ts";
export type { StatementPattern } from "./pattern.ts";
export { toStatements } from "./resolve.ts";
export type { Condition, Embedding, Filler, Statement, StatementOperator } from "./statement.ts";
