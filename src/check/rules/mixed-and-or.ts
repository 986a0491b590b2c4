import { groupBy } from "../../document/group.ts";
import { lowerForm, opensItem, quote, type QuotedWord } from "../../document/quotes.ts";
import type { Norm } from "../../norms/norm.ts";
import type { CheckedText } from "../checked-text.ts";
import { wordsOfNorm } from "../duties.ts";
import type { Rule } from "../rule.ts";
import { quoted } from "../wording.ts";

const MOST_CONJUNCTS = 50;
const LONGEST_CONJUNCT = 12;

/** They are read as one word. */
const SET_PHRASE =
  /\/|\bor (?:not|more|less|fewer|later|newer|higher|greater|lower|above|below|equal|otherwise|her|she)\b|terms and conditions|\b(?:on|at) or\b|\bif and\b|\beach and\b|\bany and\b/i;

const isConjunct = (word: QuotedWord): boolean => word.token.flags?.deprel === "conj";

interface Joint {
  word: QuotedWord;
  /** The head of what it adds, and the first of all that this is conjoined with. */
  conjunct: QuotedWord;
  first: QuotedWord;
}

function jointOf(text: CheckedText, word: QuotedWord): Joint[] {
  if (!/^(?:and|or)$/.test(lowerForm(word))) return [];
  const conjunct = text.governorOf(word);
  const near = quote(word.sentence.words.slice(Math.max(0, word.index - 1), word.index + 2));
  if (!conjunct || !isConjunct(conjunct) || SET_PHRASE.test(near)) return [];
  let first = conjunct;
  for (let step = 0; step < MOST_CONJUNCTS && isConjunct(first); step++) {
    const above = text.governorOf(first);
    if (!above || isClause(above) !== isClause(conjunct)) break;
    first = above;
  }
  return [{ word, conjunct, first }];
}

const isClause = (word: QuotedWord): boolean =>
  word.clause !== undefined || /^(?:V|JJ)/.test(word.token.pos?.tag ?? "");

/** A comma, a bracket, a list, "either" or a repeated modal shows the groups. */
function isGrouped(one: Joint, other: Joint): boolean {
  const { words } = one.word.sentence;
  const between = words.slice(one.word.index, other.word.index + 2);
  const rest = words.slice(other.word.index, other.conjunct.index);
  const opening = words.slice(Math.max(0, one.first.index - 3), one.word.index);
  return (
    other.word.index - one.word.index > LONGEST_CONJUNCT ||
    /^[,(]$/.test(words[one.word.index - 1]?.form ?? "") ||
    between.some((word) => /^[,;:()]$/.test(word.form) || opensItem(word)) ||
    [...between, ...rest].some((word) => word.token.pos?.tag === "MD") ||
    [...opening, ...between].some((word) => /^(?:either|both|between|whether)$/.test(lowerForm(word)))
  );
}

export const mixedAndOr: Rule = {
  name: "mixed-and-or",
  description: 'A norm joins things by "and" and by "or", and does not show the groups.',
  preset: "requirements",
  severity: "warning",
  start: () => ({
    *read(text) {
      const norms = new Map<QuotedWord, Norm>();
      for (const norm of text.norms)
        for (const word of wordsOfNorm(text, norm)) if (!norms.has(word)) norms.set(word, norm);
      const joints = text.words.flatMap((word) => jointOf(text, word));
      for (const chain of groupBy(joints, ({ first }) => first).values()) {
        const at = chain.findIndex(
          (joint, place) =>
            place > 0 &&
            lowerForm(joint.word) !== lowerForm(chain[place - 1]!.word) &&
            !isGrouped(chain[place - 1]!, joint),
        );
        const norm = at > 0 && norms.get(chain[at]!.conjunct);
        if (!norm) continue;
        const [one, other] = [chain[at - 1]!, chain[at]!];
        const mark = text.mark(one.word.sentence.words.slice(one.word.index - 1, other.conjunct.index + 1));
        const message = `${quoted(mark.words)} can be grouped in two ways. Add "either" or "both", or make a list.`;
        yield { at: mark, message, norms: [norm] };
      }
    },
  }),
};
