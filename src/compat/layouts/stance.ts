import { OPERATOR_WORD, type Assertion, type Operator } from "../../document/assertions.ts";
import type { View } from "./view.ts";

const PLAIN_NOT = /^(?:(?:can)?not|\w*n['’]t)$/;

/**
 * Puts the modal and the negation around a predicate's text: "must not store", "not have to pay". A negation that
 * stands elsewhere in the sentence is named after it, since "no guest | may not edit" would read as a double one.
 * Only an assertion from the built-in rules shows its modal.
 */
export function withStance(verb: string, { predicate, operators }: Assertion, view: View): string {
  const before: { word: string; place: number }[] = [];
  let after = "";
  for (const operator of operators) {
    const place = view.tokens.get(operator.token_id ?? "")?.i ?? -1;
    if (operator.kind === "modality" && predicate.lemma !== undefined) {
      // Half a place earlier, for the one token "cannot".
      before.push({ word: view.style.text(operator.value ?? ""), place: place - 0.5 });
    } else if (operator.kind === "negation") {
      const words = negationWords(operator, view);
      if (words === "not" || words === "never") before.push({ word: words, place });
      else after += ` (negated: ${view.style.text(words)})`;
    }
  }
  before.sort((a, b) => a.place - b.place);
  return before.map(({ word }) => `${word} `).join("") + verb + after;
}

function negationWords({ token_id = "", evidence = [] }: Operator, { tokens }: View): string {
  const ids = new Set([
    token_id,
    ...evidence.filter((edge) => edge.label === OPERATOR_WORD).map((edge) => edge.to_token_id),
  ]);
  const words = [...ids]
    .flatMap((id) => tokens.get(id) ?? [])
    .sort((a, b) => a.i - b.i)
    .map((token) => (token.normalized ?? token.surface).toLowerCase())
    .join(" ");
  return words === "" || PLAIN_NOT.test(words) ? "not" : words;
}
