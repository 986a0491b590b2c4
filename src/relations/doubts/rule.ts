import type { Node } from "../../syntax/node.ts";
import type { Clause } from "../model.ts";
import type { Survey } from "./survey.ts";

/** One reason to flag a clause. */
export interface DoubtRule {
  reason: string;
  /** The words in doubt, if there are any. `own` are the clause's words: those under its verb and under no deeper one. */
  find(clause: Clause, own: Node[], survey: Survey): Node[] | false | undefined;
  /** For a reader who knows no linguistics. Both arguments come in quotes. */
  message: (words: string, verb: string) => string;
}

/** For `find`: nothing, in place of an empty list. */
export const someOf = (words: Node[]): Node[] | false => words.length > 0 && words;
