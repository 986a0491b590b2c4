import { MODAL_HOMONYMS, PLAIN_MODALS } from "../lexicon/modals.ts";
import { isNegative } from "../lexicon/negatives.ts";
import type { Dialect } from "./dialect.ts";
import { formOf, type Graph, type Vertex } from "./graph.ts";

/** Modals under any tag. */
const isSurelyModal = (form: string): boolean =>
  form === "ought" || (PLAIN_MODALS.has(form) && !MODAL_HOMONYMS.has(form));

/** A negation or modal word that no assertion accounts for. */
export interface LostWord {
  word: Vertex;
  negates: boolean;
}

export function findLostWords(graph: Graph, dialect: Dialect): LostWord[] {
  const lost: LostWord[] = [];
  for (const word of graph.words) {
    if (dialect.accountsFor(word)) continue;
    if (word.token.flags?.marker === true || word.token.flags?.code === true) continue;
    const form = formOf(word);
    const negates = isNegative(form) || dialect.hidesNegation(word);
    if (negates || word.tag === "MD" || isSurelyModal(form)) lost.push({ word, negates });
  }
  return lost;
}
