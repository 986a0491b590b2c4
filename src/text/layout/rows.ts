import { type Block, isContent, spell } from "./block.ts";
import { isRequirementId } from "./markers.ts";

/** A bullet or number in the first of two cells: the table only sets a list item. */
function isListItem([first, second]: Block[], last: Block | undefined): boolean {
  if (first?.cell === undefined || first.words.some(isContent) || first.label !== null) return false;
  return second === undefined || (second.numberings.length === 0 && second.cell?.column === last?.cell?.column);
}

/** Makes table cells of the blocks of a row. A cell that holds only a requirement id labels the row. */
export function markRow(blocks: Block[], depth = 1): void {
  if (isListItem(blocks, blocks.at(-1))) {
    for (const block of blocks) {
      block.indent += 4 * (block === blocks[0] ? depth - 1 : depth);
      delete block.cell;
    }
    return;
  }
  const names = blocks.map((block) => (block.words.length <= 9 ? spell(block.words).replace(/^\[|[\]:.]$/g, "") : ""));
  const label = names.slice(0, 2).find(isRequirementId) ?? null;
  for (const block of blocks) {
    const isItem = block.numberings.length > 0 && block.numberings[0]!.style !== "tag" && block.words.length > 1;
    if (!isItem && block.kind !== "heading") block.kind = "cell";
    if (block.numberings[0]?.style === "tag") block.numberings = [];
    block.label ??= label;
  }
}
