// Cuts blocks into sentences, and ties each list item to the lead-in that it completes.
import { splitSentences } from "../boundaries.ts";
import type { Word } from "../sentence.ts";
import { startsLower } from "../word-classes.ts";
import { type Block, firstForm, fuse, isContent, type Piece, spell } from "./block.ts";
import { counterNumberings } from "./markers.ts";
import { markEnumerators } from "./enumerators.ts";
import { isHeading, isMarkedAsHeading, isRunInHeading } from "./headings.ts";
import { InlineLists } from "./inline-lists.ts";
import { markInlineTags, takeTag } from "./inline-tags.ts";
import { awaitsItems, completes, deniesOrForbids, endsInColon, statesCondition } from "./lead-ins.ts";
import { MAX_NESTING, tooDeep } from "./nesting.ts";

/** Every sentence repeats its section, so a paragraph that was taken for a heading must not be copied whole. */
const MAX_SECTION_LENGTH = 200;

/** A number or tag on a line of its own belongs to the paragraph under it. With none there, it is a word. */
export function attachLoneMarkers(blocks: Block[]): Block[] {
  return blocks.filter((block, at) => {
    if (block.words.some(isContent)) return true;
    const next = blocks[at + 1];
    const isTitle = next?.kind === "heading" && block.numberings[0]?.style === "named";
    if (block.kind === "prose" && (next?.kind === "prose" || isTitle) && next.numberings.length === 0) {
      Object.assign(next, {
        ...block,
        kind: next.kind,
        words: block.words.concat(next.words),
        label: block.label ?? next.label,
      });
      return false;
    }
    for (const word of block.words) word.kind = "word";
    return true;
  });
}

/** "(a) Scope. (1) This part…": the first number of a list may follow a title, with the others in paragraphs below. */
function takeFirstNumber(words: Word[]): void {
  const [opening, counter, closing] = words;
  if (words.length < 5 || opening!.form !== "(" || closing!.form !== ")" || !closing!.spaceAfter) return;
  if (counterNumberings(counter!.form, "()")[0]?.value === 1) words.splice(0, 3, fuse(words.slice(0, 3)));
}

function cutBlock(block: Block): Piece[] {
  const { kind } = block;
  if (kind === "heading") return [{ words: block.words, kind, label: block.label, section: null, leadIn: null }];
  const pieces: Piece[] = [];
  let { label } = block;
  const marked = markEnumerators(block);
  const lists = new InlineLists(marked.counts);
  for (const words of splitSentences(marked.words)) {
    if (pieces.length === 1) takeFirstNumber(words);
    label = takeTag(words) ?? label;
    for (const piece of lists.cut({ words, kind, label, section: null, leadIn: null })) pieces.push(piece);
  }
  for (const piece of pieces) piece.words = markInlineTags(piece.words);
  return pieces;
}

/** The blocks above a clause that has a title, and text after that. */
function parentsOfTitled(piecesOf: Map<Block, Piece[]>, parents: Map<Block, Block>): Set<Block | undefined> {
  const blocks = [...piecesOf.keys()];
  const isTitled = (block: Block, at: number): boolean => {
    const [first, second] = piecesOf.get(block)!;
    return (second !== undefined || blocks[at + 1]?.numberings.length === 0) && isRunInHeading(block, first!.words);
  };
  return new Set(blocks.filter(isTitled).map((block) => parents.get(block)));
}

function joinLists(piecesOf: Map<Block, Piece[]>, parents: Map<Block, Block>): void {
  const lists = new Map<Block, Piece[]>();
  const titled = parentsOfTitled(piecesOf, parents);
  const lastItems = new Map<Block, Block>();
  for (const [item, parent] of parents) {
    lastItems.set(parent, item);
    if (!lists.has(parent)) lists.set(parent, []);
    lists.get(parent)!.push(piecesOf.get(item)![0]!);
  }
  const depths = new Map<Piece, number>();
  const negated = new Set<Piece>();
  for (const [parent, items] of lists) {
    const leadIn = piecesOf.get(parent)!.at(-1)!;
    if (leadIn.kind === "heading" && !awaitsItems(leadIn.words) && !deniesOrForbids(leadIn.words)) continue;
    // "… as follows." before clauses with titles of their own
    if (leadIn.words.at(-1)!.form === "." && titled.has(parent)) continue;
    const context = negated.has(leadIn) ? "negative" : leadIn.leadIn ? "plain" : "none";
    if (
      !completes(
        leadIn.words,
        items.map((item) => item.words),
        context,
      )
    )
      continue;
    const isNegated = context === "negative" || deniesOrForbids(leadIn.words);
    const depth = (depths.get(leadIn) ?? 0) + 1;
    if (depth > MAX_NESTING) throw tooDeep("A list");
    for (const item of items) {
      depths.set(item, depth);
      item.leadIn = leadIn;
      if (isNegated) negated.add(item);
    }
    if (leadIn.kind === "heading") leadIn.kind = "prose";
    if (statesCondition(leadIn.words)) piecesOf.get(lastItems.get(parent)!)!.at(-1)!.governedBy = leadIn;
  }
}

function sectionName(words: Word[]): string {
  const name = spell(words.slice(0, MAX_SECTION_LENGTH)).replace(/(?<=[a-zA-Z])\.$/, "");
  return name.length <= MAX_SECTION_LENGTH
    ? name
    : `${name.slice(0, MAX_SECTION_LENGTH).replace(/[\uD800-\uDBFF]$/, "")}…`;
}

/** "…; or (b) sell it," and then "unless the owner agrees.": the last item's sentence goes on. */
function continuesItem(last: Piece | undefined, block: Block, piece: Piece): last is Piece {
  if (!last?.leadIn || piece.leadIn || block.kind !== "prose" || block.numberings.length > 0) return false;
  return startsLower(firstForm(piece.words)) && last.words.at(-1)!.form !== "." && !endsInColon(piece.words);
}

/** `findHeadings` is for text whose headings are not all marked as such. */
export function toPieces(blocks: Block[], parents: Map<Block, Block>, findHeadings: boolean): Piece[] {
  const piecesOf = new Map(blocks.map((block) => [block, cutBlock(block)]));
  joinLists(piecesOf, parents);

  const leadIns = new Set(blocks.map((item) => piecesOf.get(item)![0]!.leadIn));
  const pieces: Piece[] = [];
  let heading: Pick<Piece, "section" | "label"> = { section: null, label: null };
  for (const [at, block] of blocks.entries()) {
    const own = piecesOf.get(block)!;
    const first = own[0]!;
    if (first.kind === "prose" && !first.leadIn && !leadIns.has(first) && !block.isNote) {
      const isAlone = own.length === 1;
      if (!isAlone && isRunInHeading(block, first.words)) block.title = sectionName(first.words.filter(isContent));
      const isFound = isAlone && findHeadings && isHeading(block, blocks[at - 1], blocks[at + 1]);
      if (isFound || block.title !== undefined || (isAlone && isMarkedAsHeading(block, blocks[at + 1])))
        first.kind = "heading";
    }
    if ((first.kind === "heading" && block.title === undefined) || block.kind === "heading") {
      heading = { section: sectionName(first.words), label: first.label };
      block.heading ??= 0;
    }
    const parent = block.numberings[0]?.style === "tag" ? undefined : parents.get(block);
    const inherited = (parent && piecesOf.get(parent)!.at(-1)!.label) ?? heading.label;
    const above = parent && piecesOf.get(parent)!.at(-1)!;
    const under = above && above.kind !== "heading" ? sectionName(above.words.filter(isContent)) : undefined;
    for (const piece of own) {
      if (piece.kind !== "heading") piece.under = under;
      piece.section = block.title ?? heading.section;
      piece.label ??= inherited;
      const last = pieces.at(-1);
      if (own.length === 1 && !leadIns.has(piece) && continuesItem(last, block, piece)) {
        for (const word of piece.words) last.words.push(word);
      } else pieces.push(piece);
    }
  }
  return pieces;
}
