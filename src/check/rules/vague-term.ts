import { lemmaOf, lowerForm, opensItem, type QuotedWord } from "../../document/quotes.ts";
import { VAGUE_ADJECTIVES, VAGUE_ADVERBS, VAGUE_EXPRESSIONS, VAGUE_QUALITIES } from "../../lexicon/loose-wording.ts";
import type { Norm } from "../../norms/norm.ts";
import type { CheckedText } from "../checked-text.ts";
import { hitsInDuties } from "../duties.ts";
import { takeValues } from "../gists/values.ts";
import { type Hit, patternOf } from "../phrases.ts";
import type { Rule } from "../rule.ts";
import { quoted } from "../wording.ts";

/** "must be simple", and "must be simple and clear" */
function isDemanded(text: CheckedText, norm: Norm, word: QuotedWord): boolean {
  const parts = text.statementsOf(norm).at(-1)?.parts ?? [];
  return (
    /^(?:be|remain|stay)$/.test(lemmaOf(text.headOf(norm))) &&
    parts.some(({ role, head }) => role === "attribute" && head === word)
  );
}

/** "quickly, within 2 seconds", "sufficient to hold a day's logs", "securely, as Section 4 defines" */
function hasMeasure({ after }: Hit, word: QuotedWord): boolean {
  const rest = after.split(/;| • | and | or /)[0]!;
  if (takeValues(rest).values.length > 0 && !/^(?:approximately|roughly)$/.test(lowerForm(word))) return true;
  if (/^(?:sufficient|adequate)/.test(lowerForm(word)) && /^(?: \S+){0,3} (?:to|that) /.test(rest)) return true;
  return /^ (?:enough|as (?!possible)|after|before)|\b(?:as (?:defined|specified|described)|according to|in accordance with)\b/.test(
    rest,
  );
}

function isVague(text: CheckedText, hit: Hit & { norm: Norm }): boolean {
  const [word, form] = [hit.words[0]!, hit.match[0].toLowerCase()];
  const isInName = word.index > 0 && /^[A-Z][a-z]/.test(word.form) && !opensItem(word);
  if (isInName || /["“]$/.test(hit.before) || hasMeasure(hit, word)) return false;
  // A stream that closes gracefully follows its protocol, and a purpose is no duty.
  if (form === "gracefully" && /\b(?:clos|end|shut|terminat)/.test(hit.before.slice(-20) + hit.after.slice(0, 12)))
    return false;
  if (/(?:^To|\b[Ii]n order to|\bso that|\bso as to) [^,;]*$/.test(hit.before)) return false;
  if (VAGUE_QUALITIES.has(form)) return isDemanded(text, hit.norm, word);
  // "where appropriate" is an escape clause, and "the appropriate key" is a certain one.
  if (/\b(?:if|where|when|whenever|wherever|as|how|fail)(?: it is| is)? $/i.test(hit.before) && !form.startsWith("as "))
    return false;
  if (/^(?:appropriate|suitable|significant|minimal)$/.test(form) && /\b(?:the|most|least) $/i.test(hit.before))
    return false;
  return !VAGUE_ADJECTIVES.has(form) || !/^ efforts?| endeavou?rs/.test(hit.after);
}

export const vagueTerm: Rule = {
  name: "vague-term",
  description: "A duty has a word that no test can decide.",
  preset: "requirements",
  severity: "warning",
  takesExpressions: true,
  start(expressions) {
    const pattern = patternOf([
      ...VAGUE_ADVERBS,
      ...VAGUE_ADJECTIVES,
      ...VAGUE_QUALITIES,
      ...VAGUE_EXPRESSIONS,
      ...expressions,
    ]);
    const added = patternOf(expressions);
    return {
      *read(text) {
        for (const hit of hitsInDuties(text, pattern)) {
          if (hit.match[0].search(added) !== 0 && !isVague(text, hit)) continue;
          const message = `${quoted(hit.match[0])} cannot be tested. Give a number, or name a standard.`;
          yield { at: text.mark(hit.words), message, norms: [hit.norm] };
        }
      },
    };
  },
};
