import { formOf, type Graph, type Word } from "./graph.ts";

const NEGATIONS = new Set("not never cannot no none nobody nothing nowhere neither nor noone no-one nt".split(" "));
/** Modals under any tag. "May", "can" and "will" are also a month, a tin and a testament. */
const MODALS = new Set("must shall should might could would ought".split(" "));

/** A negation or modal word that no assertion accounts for. */
export interface LostWord {
  word: Word;
  negates: boolean;
}

export function findLostWords(graph: Graph): LostWord[] {
  const lost: LostWord[] = [];
  for (const word of graph.words) {
    // Another tool's chunks go by tags alone, so a "not" inside one is not explained by it.
    if (word.stated || (word.mentioned && graph.builtin)) continue;
    if (word.token.flags?.marker === true || word.token.flags?.code === true) continue;
    const form = formOf(word);
    const negates = NEGATIONS.has(form) || form.endsWith("n't") || (form === "t" && endsContraction(word));
    if (negates || word.tag === "MD" || MODALS.has(form)) lost.push({ word, negates });
  }
  return lost;
}

/** linguistic-enricher splits "doesn’t" into doesn, ’ and t. */
function endsContraction({ sentence, place }: Word): boolean {
  const [stem, apostrophe] = [sentence.words[place - 2], sentence.words[place - 1]];
  return stem !== undefined && apostrophe !== undefined && formOf(apostrophe) === "'" && formOf(stem).endsWith("n");
}
