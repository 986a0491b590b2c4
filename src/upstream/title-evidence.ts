import type { Annotation, RelationsDocument } from "../document/relations.ts";
import { TITLE_INDEX, type TitleSignals, titleSignals } from "../document/signals.ts";
import type { Token } from "../document/text.ts";
import { MAX_COUNT, type TitleCounts, type TitleIndex } from "./title-index.ts";

/** No Wikipedia title is longer. */
const MAX_TITLE_LENGTH = 255;
const NAME_TAGS = /^(?:NN|JJ|VBG|VBN|FW|HYPH)/;

/** Looks up the words and noun phrases of a document from the built-in rules, and notes the signals on them. */
export async function addTitleEvidence(document: RelationsDocument, index: Pick<TitleIndex, "lookUp">): Promise<void> {
  const words = document.tokens.filter(({ flags }) => flags?.marker !== true);
  const phrases = nounPhrases(document);
  const names = new Set([...words.map(formOf), ...phrases.values()].filter(couldBeTitle));
  const answers = await index.lookUp([...names].flatMap(spellingsOf));
  const signalsOf = (name: string) => (names.has(name) ? combine(spellingsOf(name), answers) : undefined);

  for (const token of words) {
    const signals = signalsOf(formOf(token));
    if (signals !== undefined) token.lexicon = { wikipedia_title_index: signals };
  }
  for (const [chunk, name] of phrases) {
    const evidence = signalsOf(name);
    if (evidence !== undefined)
      chunk.sources = [...(chunk.sources ?? []), { name: TITLE_INDEX, kind: "lexicon", evidence }];
  }
}

const formOf = (token: Token): string => token.normalized ?? token.surface;

const couldBeTitle = (name: string): boolean =>
  name.length <= MAX_TITLE_LENGTH && /\p{L}/u.test(name) && !/\p{Cc}/u.test(name);

/** The index keeps letter case, and nearly every title starts with a capital. */
function spellingsOf(name: string): string[] {
  const capitalized = name.replace(/^./u, (letter) => letter.toUpperCase());
  return capitalized === name ? [name] : [name, capitalized];
}

/** Undefined when no title starts with any of the spellings. */
function combine(spellings: string[], answers: ReadonlyMap<string, TitleCounts>): TitleSignals | undefined {
  const found = spellings.flatMap((spelling) => answers.get(spelling) ?? []);
  const total = (key: "prefix" | "parenthetical") =>
    Math.min(
      MAX_COUNT,
      found.reduce((sum, counts) => sum + counts[key], 0),
    );
  const signals = titleSignals(
    found.some(({ exact }) => exact),
    total("prefix"),
    total("parenthetical"),
  );
  return signals.wiki_any_signal ? signals : undefined;
}

/** Each noun chunk's name of several words: "audit log" in "the audit log of a user". */
function nounPhrases({ tokens, annotations }: RelationsDocument): Map<Annotation, string> {
  const tokenById = new Map(tokens.map((token) => [token.id, token]));
  const heads = new Map(annotations.flatMap(({ chunk_id, head }) => (chunk_id ? [[chunk_id, head?.id] as const] : [])));
  const phrases = new Map<Annotation, string>();
  for (const chunk of annotations) {
    if (chunk.chunk_type !== "NP") continue;
    const ids = chunk.anchor?.selectors.find((selector) => selector.type === "TokenSelector")?.token_ids ?? [];
    const upToHead = ids.slice(0, ids.indexOf(heads.get(chunk.id) ?? "") + 1).flatMap((id) => tokenById.get(id) ?? []);
    const name = upToHead.slice(upToHead.findLastIndex(({ pos }) => !NAME_TAGS.test(pos?.tag ?? "")) + 1);
    const text = name.map((token) => formOf(token) + (token.flags?.no_space_after ? "" : " ")).join("");
    if (name.length > 1) phrases.set(chunk, text.trimEnd());
  }
  return phrases;
}
