// An "if" or "unless" that limits no verb. The sentence was misread, and any of its norms may be the one that lost it.
import { conditionWord } from "../../document/assertions.ts";
import { groupBy } from "../../document/group.ts";
import { lowerForm, type QuotedSentence, type QuotedWord, spanOf } from "../../document/quotes.ts";
import { contains } from "../../document/text.ts";
import type { Resolution } from "../../statements/resolve.ts";
import { formAt, wordAt } from "../clauses.ts";
import type { Norm } from "../norm.ts";

const opensCondition = (word: QuotedWord): boolean =>
  /^(?:if|unless)$/.test(lowerForm(word)) && !/^(?:as|even)$/.test(formAt(word, -1)) && formAt(word, 1) !== "any";

/** "if they:", with the rest in sentences of their own. */
const breaksOff = (word: QuotedWord): boolean =>
  [1, 2].some((step) => formAt(word, step) === ":" && !wordAt(word, step + 1));

function isShown({ token: { span } }: QuotedWord, norms: Norm[]): boolean {
  return norms.some(({ action, party, conditions, exceptions, times }) =>
    [action, ...party, ...conditions, ...exceptions, ...times].some((quote) => contains(quote.span, span)),
  );
}

/** `sentences` has the sentence of each norm. */
export function flagStrayConditions(norms: Norm[], sentences: QuotedSentence[], { resolved }: Resolution): void {
  const placed = new Set<QuotedWord>();
  for (const { parts } of resolved)
    for (const { role, words } of parts)
      if (conditionWord(role) !== undefined) for (const word of words.filter(opensCondition)) placed.add(word);
  for (const [sentence, places] of groupBy(norms.keys(), (at) => sentences[at]!)) {
    const members = places.map((at) => norms[at]!);
    const lost = sentence.words.find(
      (word) => opensCondition(word) && (breaksOff(word) || !(placed.has(word) || isShown(word, members))),
    );
    if (!lost) continue;
    const message = `The condition that "${lost.form}" opens is not shown whole, and it may limit this norm.`;
    for (const norm of members.filter(({ doubts }) => doubts.every(({ reason }) => reason !== "condition_scope"))) {
      norm.doubts.push({ reason: "condition_scope", message, spans: [spanOf([lost])] });
      norm.flagged = true;
    }
  }
}
