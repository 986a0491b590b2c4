// Whose a duty or a right is, where it stands after "is": "the tenant's responsibility", "the duty of the owner".
import { lowerForm, type QuotedWord } from "../document/quotes.ts";
import type { Part } from "../statements/roles.ts";
import { type Clause, formAt, tagOf } from "./clauses.ts";

function wordsOfOwner(noun: QuotedWord, { verb }: Clause): QuotedWord[] {
  const { words } = noun.sentence;
  if (formAt(noun, 1) === "of") {
    const rest = words.slice(noun.index + 2);
    const end = rest.findIndex((word) => !/^(?:DT|JJ|NN|PRP|POS|HYPH|CD)/.test(tagOf(word)));
    return end < 0 ? rest : rest.slice(0, end);
  }
  const before = words.slice(verb.index + 1, noun.index).filter((word) => !tagOf(word).startsWith("RB"));
  const end = before.findLastIndex((word) => /^(?:POS|PRP\$)$/.test(tagOf(word)));
  return before.slice(0, end + 1).filter((word) => tagOf(word) !== "POS");
}

export function ownersOf(noun: QuotedWord, clause: Clause): Part[] {
  const [subject] = clause.subjects;
  const words = wordsOfOwner(noun, clause);
  const head = words.at(-1);
  return subject && head && lowerForm(head) !== "the"
    ? [{ ...subject, head, words, restriction: [], apposition: [] }]
    : [];
}
