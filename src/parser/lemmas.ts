import { MODAL_STEMS } from "../lexicon/modals.ts";
import type { ModelHeader } from "./model-file.ts";
import { type Vocabulary, WORD_CLASS } from "./vocabulary.ts";

type Part = keyof typeof WORD_CLASS;

const SHORT_FORMS = new Map(
  Object.entries({ "n't": "not", nt: "not", an: "a", "'ll": "will", "'ve": "have", "'re": "be", "'m": "be" }),
);
const VERB_STEMS = new Map(Object.entries({ "'s": "be", "'d": "have", ai: "be", does: "do", goes: "go" }));

/** Possible base forms of a word in -s, the likeliest for an unknown word first. */
function withoutS(word: string): string[] {
  if (/[^aeiou]ies$/.test(word)) return [`${word.slice(0, -3)}y`, word.slice(0, -1)];
  if (/(?:ss|x|zz|ch|sh)es$/.test(word)) return [word.slice(0, -2), word.slice(0, -1)];
  if (word.endsWith("es")) return [word.slice(0, -1), word.slice(0, -2)];
  return /[^s]s$/.test(word) ? [word.slice(0, -1).replace(/'$/, "")] : [word];
}

/** The same for -ed, -ing, -er and -est. */
function withoutEnding(word: string, ending: RegExp): string[] {
  const stem = word.replace(ending, "");
  if (stem === word || stem.length < 2) return [word];
  if (stem.endsWith("i") && !word.endsWith("ing")) return [`${stem.slice(0, -1)}y`, `${stem}e`];
  if (/([bdgmnprt])\1$/.test(stem)) return [stem.slice(0, -1), stem];
  return /(?:[cguvz]|[^s]s|[^aeo]at|[^aeiou][aiou][bdklmprt]|[^aeioul]l)$/.test(stem) && !/(?:ng|it|or)$/.test(stem)
    ? [`${stem}e`, stem]
    : [stem, `${stem}e`];
}

export class Lemmatizer {
  private readonly listed: ModelHeader["lemmas"];
  private readonly vocabulary: Vocabulary;

  constructor(listed: ModelHeader["lemmas"], vocabulary: Vocabulary) {
    this.listed = listed;
    this.vocabulary = vocabulary;
  }

  lemmaOf(form: string, xpos: string): string {
    if (xpos === "NNP" || xpos === "NNPS" || form === "I") return form;
    const word = form.toLowerCase();
    const short = SHORT_FORMS.get(word);
    if (short) return short;
    switch (xpos) {
      case "MD":
        return MODAL_STEMS.get(word) ?? word;
      case "NNS":
        return word === "data" ? word : this.baseOf(word, "noun", withoutS(word));
      case "VBP":
        return word === "are" || word === "am" ? "be" : (VERB_STEMS.get(word) ?? word);
      case "VBZ":
        return VERB_STEMS.get(word) ?? this.baseOf(word, "verb", withoutS(word));
      case "VBD":
      case "VBN":
      case "VBG":
        return VERB_STEMS.get(word) ?? this.baseOf(word, "verb", withoutEnding(word, /(?:ed|ing)$/));
      case "JJR":
      case "JJS":
        return /^(?:more|most|less|least)$/.test(word)
          ? word
          : this.baseOf(word, "adj", withoutEnding(word, /(?:er|est)$/));
      default:
        return word;
    }
  }

  private baseOf(word: string, part: Part, candidates: string[]): string {
    // "re-sent" is inflected as "sent" is.
    const prefix = word.slice(0, word.lastIndexOf("-") + 1);
    const last = word.slice(prefix.length);
    if (Object.hasOwn(this.listed[part], last)) return prefix + this.listed[part][last];
    const isKnown = (base: string): boolean =>
      (this.vocabulary.classesOf(base.slice(prefix.length)) & WORD_CLASS[part]) !== 0;
    return candidates.find(isKnown) ?? (isKnown(word) ? word : candidates[0]!);
  }
}
