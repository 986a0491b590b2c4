// A norm as what can be compared with another text's, however that is worded.
import type { AssertionsDocument } from "../document/assertions.ts";
import { groupBy } from "../document/group.ts";
import { lemmaOf, lowerForm, type QuotedWord } from "../document/quotes.ts";
import { isNegative } from "../lexicon/negatives.ts";
import type { Norm, Quote } from "../norms/norm.ts";
import { toRegister } from "../norms/register.ts";
import { quantitiesIn, type Quantity } from "../query/quantities.ts";
import { toPhrase } from "../query/search.ts";
import { limitTexts, textsOf } from "../render/norms/wording.ts";
import { resolve } from "../statements/resolve.ts";

/** A case that the norm depends on. */
export interface Proviso {
  quote: Quote;
  kind: "condition" | "exception" | "time";
  lemmas: Set<string>;
  /** Whether the norm holds in that case: false for "unless it rains" and for "if it does not rain". */
  holds: boolean;
}

export interface Claim {
  norm: Norm;
  parties: Set<string>;
  /** The lemmas of its action beside the verb and the amounts. */
  things: Set<string>;
  /** The heads of what is acted on. */
  objects: Set<string>;
  quantities: Quantity[];
  provisos: Proviso[];
}

const isNumber = (word: QuotedWord | undefined): boolean => word?.token.flags?.upos === "NUM";

function isContent(word: QuotedWord): boolean {
  const tag = word.token.pos?.tag ?? "";
  return (
    /^(?:NN|JJ$|VB)/.test(tag) &&
    /\p{L}/u.test(word.form) &&
    !/^(?:be|have|do|provide|subject|event|case|extent|such|other)$/.test(lemmaOf(word))
  );
}

/** Names keep their plural as their lemma. */
const stemOf = (word: QuotedWord): string => lemmaOf(word).replace(/(?<=[^s])s$/, "");

export function claimsOf(doc: AssertionsDocument): Claim[] {
  const resolution = resolve(doc);
  const sources = new Map(resolution.resolved.map((source) => [source.statement.id, source]));
  const wordAt = groupBy(
    resolution.index.sentences.flatMap(({ words }) => words),
    ({ token }) => token.span.start,
  );
  return toRegister(doc, resolution).norms.map((norm) => {
    const head = wordAt.get(norm.action.head.start)?.[0];
    const sentence = head?.sentence.words ?? [];
    const inside = ({ span }: Quote): QuotedWord[] =>
      sentence.filter(({ token }) => token.span.start >= span.start && token.span.end <= span.end);
    // The action's span may cross the party and the limits.
    const said = new Set(toPhrase(norm.action.text));
    const isThing = (word: QuotedWord): boolean =>
      word !== head && isContent(word) && said.has(toPhrase(word.form)[0]!) && !isNumber(sentence[word.index - 1]);
    const provisosOf = (kind: Proviso["kind"], quotes: Quote[]): Proviso[] =>
      quotes.map((quote) => {
        const words = inside(quote);
        const denials = words.filter((word) => isNegative(lowerForm(word))).length + Number(kind === "exception");
        return { quote, kind, lemmas: new Set(words.filter(isContent).map(stemOf)), holds: denials % 2 === 0 };
      });
    const parts = norm.statements.flatMap((id) => sources.get(id)?.parts ?? []);
    return {
      norm,
      parties: new Set(norm.party.map(({ name }) => name.toLowerCase())),
      things: new Set(inside(norm.action).filter(isThing).map(stemOf)),
      objects: new Set(
        parts.filter((part) => part.role === "theme" && isThing(part.head)).map((part) => stemOf(part.head)),
      ),
      quantities: [...textsOf(norm.party), norm.action.text, ...limitTexts(norm)].flatMap(quantitiesIn),
      provisos: [
        ...provisosOf("condition", norm.conditions),
        ...provisosOf("exception", norm.exceptions),
        ...provisosOf("time", norm.times),
      ],
    };
  });
}
