export { toStatements } from "./resolve.ts";
export type { Condition, Doubt, Embedding, Filler, Place, Statement, StatementOperator } from "./statement.ts";
