import type { QuotedSentence } from "../../document/quotes.ts";
import type { CheckedText } from "../checked-text.ts";
import { type Hit, hitsOf, isQuoted, patternOf } from "../phrases.ts";
import type { Rule } from "../rule.ts";
import { quoted } from "../wording.ts";

const NOTE =
  /(?<![\w/-])(?:TB[ACDRS]\d{0,2}|tb[cd]|T\.B\.[CD]\.?|TODO|FIXME|X{2,5}(?= ?(?:%|[a-z]+s\b))|(?<=[$€£] ?)[Xx]{1,3}(?:[,.]?[Xx]{1,3}(?<![Xx]{4})){1,4}|[Ll]orem ipsum)(?![\w/])|\?{3,}/g;
const UNDECIDED =
  /\bto be (?:determined|decided|confirmed|defined|agreed|specified|announced|written)(?: later)?(?=$|[.;)\]])/gi;
const BRACKETED = /\{\{[^{}]{1,80}\}\}|\[\[?[^[\]]{0,200}\]\]?|<[^<>]{1,80}>/g;
/** An attached form, and the date beside the signatures, are meant to be filled in later. */
const FORM = /I, [_[]|\bundersigned, [_[]|IN WITNESS WHEREOF(?=[^_]{1,300}_)/g;
const BLANK = /(?<!_)_{3,40}(?!_)/g;

const INSTRUCTION =
  /^(?:(?:please )?(?:insert|enter|specify|describe|fill in|add)|your|name of|to be|note to draft|ntd|placeholder)\b/i;
const FIELD =
  /^(?:[\w'’]+[ _]){0,3}(?:name|date|address|amount|number|price|jurisdiction|company|customer|client|supplier|vendor|party(?: [a-z12])?|city|country|state|email|url)$/i;
const GAP = /^(?:[$€£]?[●•_]+%?|[xX]{2,}|[DMY]{2,4}(?:[/.-][DMY]{2,4}){2})$/;

/** Brackets also hold citations, titles, "[Reserved]", and the stars of a redaction. */
function isGap({ match: [text], before, after }: Hit, hasTemplates: boolean): boolean {
  const inside = text.replaceAll(/^[[{<]+|[\]}>]+$/g, "").trim();
  if (text.startsWith("{") && !hasTemplates) return false;
  if (INSTRUCTION.test(inside) || GAP.test(inside)) return true;
  if (text.startsWith("<")) return false;
  const isTitle = /\d\)? ?$/.test(before) || /\w$/.test(before);
  const isAmount =
    /^(?:\d+|[xXnN]|)$/.test(inside) &&
    text !== "[]" &&
    (/^ ?(?:%|(?:business |working )?(?:hour|day|week|month|year)s\b)/.test(after) || /[$€£]$/.test(before));
  return isAmount || (FIELD.test(inside) && !isTitle);
}

/** A line to sign on, and the field of a form, stand outside any running sentence. */
const isInProse = ({ before, after }: Hit): boolean =>
  (/(?:\b[a-z]+,? |[$€£] ?)$/.test(before) || (/\b[a-z]+ [A-Z]\w+ $/.test(before) && /^(?:,| [a-z])/.test(after))) &&
  /[a-z]+ [a-z]+[ .]/.test(`${before.slice(-40)} ${after.slice(0, 40)}`);

/** "TBD: to be determined" in a list of abbreviations */
const explainsItself = ({ words }: QuotedSentence): boolean =>
  /^TB[A-Z] (?:[:=–—-]|means|stands)/.test(
    words
      .slice(0, 2)
      .map(({ form }) => form)
      .join(" "),
  ) && words.some(({ form }, at) => /^to$/i.test(form) && /^be$/i.test(words[at + 1]?.form ?? "") && at <= 3);

function gapsIn(sentence: QuotedSentence, hasTemplates: boolean, added: RegExp): Hit[] {
  if (explainsItself(sentence) || hitsOf(sentence, FORM).length > 0) return [];
  const hits = [
    ...hitsOf(sentence, BRACKETED).filter((hit) => isGap(hit, hasTemplates)),
    ...hitsOf(sentence, NOTE),
    ...hitsOf(sentence, UNDECIDED).filter(({ before }) => /(?:\b(?:is|are|remains?|still|yet) |[:([] ?)$/.test(before)),
    ...hitsOf(sentence, BLANK).filter(isInProse).slice(0, 1),
    ...hitsOf(sentence, added),
  ];
  const taken = new Set<unknown>();
  return hits.filter((hit) => !isQuoted(hit) && hit.words.every((word) => taken.size < taken.add(word).size));
}

/** Markdown reads "<insert date>" as a tag, and keeps it as code. */
function tagsIn({ words, source }: CheckedText): Pick<Hit, "words">[] {
  return words
    .filter(
      ({ form, token }) =>
        token.flags?.code &&
        /^<(?:insert|enter|TB[CD])\b/i.test(form) &&
        !source.slice(token.span.start - 1, token.span.start + 1).includes("`"),
    )
    .map((word) => ({ words: [word] }));
}

export const placeholder: Rule = {
  name: "placeholder",
  description: "A gap was left to be filled in.",
  severity: "error",
  takesExpressions: true,
  start(expressions) {
    const added = patternOf(expressions);
    return {
      *read(text) {
        // In the Markdown of an Internet-Draft, double braces are references.
        const hasTemplates = !/^--- (?:abstract|middle)$/m.test(text.source);
        const gaps = text.sentences.flatMap((sentence) => gapsIn(sentence, hasTemplates, added));
        for (const { words } of [...gaps, ...tagsIn(text)]) {
          const at = text.mark(words);
          yield { at, message: `${quoted(at.words)} is a placeholder. Fill it in, or remove it.` };
        }
      },
    };
  },
};
