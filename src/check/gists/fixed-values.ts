// "The fee shall be $500" asks nothing of anyone, so it is no norm. Its value can conflict all the same.
import { quote } from "../../document/quotes.ts";
import type { CheckedText } from "../checked-text.ts";
import { hitsOf } from "../phrases.ts";
import { quoted } from "../wording.ts";
import { standsAlone } from "./context.ts";
import type { Gist } from "./gist.ts";
import { keyOf } from "./keys.ts";

export type Valued = Omit<Gist, "action" | "singleActions" | "times" | "exclusive">;

const FIXES = /\b(?:shall|must|will) be\b/gi;
const LONGEST_SENTENCE = 40;

export function fixedValuesOf(text: CheckedText, rule: string): Valued[] {
  const withNorms = new Set(text.norms.map((norm) => text.headOf(norm).sentence));
  return text.sentences.flatMap((sentence): Valued[] => {
    const [hit] = withNorms.has(sentence) || sentence.words.length > LONGEST_SENTENCE ? [] : hitsOf(sentence, FIXES);
    if (!hit || !standsAlone(text, sentence)) return [];
    const [at, said] = [text.mark(hit.words), quote(sentence.words).replace(/\.$/, "")];
    if (text.origin.ignores.has(rule, at.span)) return [];
    return [
      {
        at,
        inWords: quoted(said),
        sentence: `${text.origin.order} ${hit.words[0]!.token.segment_id}`,
        doubts: [],
        parties: [],
        force: "must",
        whole: keyOf(said.replaceAll(FIXES, "be")),
        circumstances: "",
      },
    ];
  });
}
