// What each element means to a reader.
import { union, wordSet } from "../../lexicon/word-set.ts";
import { HIDDEN, STRUCK } from "../omissions.ts";
import { valueOf } from "./styles.ts";
import type { Tag } from "./tags.ts";

export const VOID = wordSet("area base br col embed hr img input link meta param source track wbr");
export const CODE = wordSet("code kbd tt samp");
export const BLOCKS = wordSet(`address article aside blockquote body caption center dd details dialog div dl dt fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr html legend li main menu nav ol p pre section summary
  table tbody td tfoot th thead tr ul`);
const STRIKES = wordSet("del s strike");
/** They hold no text of the document. */
const UNREAD = wordSet("script style textarea title iframe noembed noframes svg select datalist annotation");
const INLINE = wordSet(`a abbr b big br cite col colgroup dfn em figure font i img input ins mark picture q small source
  span strong sub sup u var video wbr`);
/** What Markdown takes for HTML. Another name in angle brackets is a placeholder. */
export const KNOWN = union(BLOCKS, CODE, STRIKES, INLINE, wordSet("script style textarea svg iframe"));

const namesOf = ({ attributes }: Tag): string =>
  ["id", "class", "role"].map((name) => attributes.get(name) ?? "").join(" ");

export const holdsNotes = (tag: Tag): boolean =>
  /(?:^|\s)(?:(?:sd|doc-)?(?:foot|end)notes?|ftn)\d*(?:\s|$)/.test(namesOf(tag));

/** Why an element is not read: a warning's words, "" if that needs none, and undefined if it is read. */
export function reasonToSkip(tag: Tag, declarations: string): string | undefined {
  const { name, attributes } = tag;
  if (UNREAD.has(name)) return "";
  if (STRIKES.has(name) || valueOf(declarations, "text-decoration")?.includes("line-through")) return STRUCK;
  if (name === "nav") return "Text in the navigation was left out";
  // A script would show the page.
  if (name === "body" || name === "html") return undefined;
  const isHidden = attributes.has("hidden") && attributes.get("hidden") !== "until-found";
  if (isHidden || name === "template" || valueOf(declarations, "display")?.startsWith("none")) return HIDDEN;
  if (attributes.size === 0) return undefined;
  // A footnote's way back, a heading's link to itself, and the running headers that LibreOffice exports.
  const isFurniture = /(?:^|\s)(?:sd(?:foot|end)notesym|doc-backlink|footnote-back(?:ref)?|headerlink)(?:\s|$)/.test(
    namesOf(tag),
  );
  return isFurniture || (name === "div" && /^(?:head|foot)er$/.test(attributes.get("title") ?? "")) ? "" : undefined;
}

export function emphasisOf({ name }: Tag, declarations: string): { bold?: boolean; italic?: boolean } {
  const [weight, slant] = [valueOf(declarations, "font-weight"), valueOf(declarations, "font-style")];
  const bold = weight === undefined ? /^(?:b|strong)$/.test(name) || undefined : /^(?:bold|[6-9]00)/.test(weight);
  const italic = slant === undefined ? /^(?:i|em)$/.test(name) || undefined : slant.startsWith("italic");
  return { ...(bold !== undefined && { bold }), ...(italic !== undefined && { italic }) };
}
