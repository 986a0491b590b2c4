import { type Block, spell } from "./block.ts";
import { isRequirementId } from "./markers.ts";

/** Makes table cells of the blocks of a row. A cell that holds only a requirement id labels the row. */
export function markRow(blocks: Block[]): void {
  const names = blocks.map((block) => (block.words.length <= 9 ? spell(block.words).replace(/^\[|[\]:.]$/g, "") : ""));
  const label = names.slice(0, 2).find(isRequirementId) ?? null;
  for (const block of blocks) {
    if (block.numberings.length === 0 || block.label !== null || block.words.length === 1) block.kind = "cell";
    block.label ??= label;
  }
}
