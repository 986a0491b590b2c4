// What each passage stands under.
import { forbidsItems } from "../../lexicon/forbidding.ts";
import { isSheetRow, type Passage, textOf } from "./passage.ts";

/** Deeper than any heading that has a level. */
const NO_LEVEL = 99;

interface OpenList {
  depth: number;
  parent: Passage | undefined;
  siblings: Passage[];
}

const levelOf = ({ block }: Passage): number => block.level ?? NO_LEVEL;

/** Whether a paragraph's last sentence speaks of the list or table below it, or only happens to stand there. */
function leadsIn(above: Passage | undefined, below: Passage): above is Passage {
  if (above?.kind !== "text") return false;
  const text = textOf(above);
  return (
    above.words[0]?.sentence === below.words[0]?.sentence ||
    !/[.!?]["')\]]*$/.test(text) ||
    /\b(?:following|follows|below|these)\b/i.test(text) ||
    (below.words[0]?.sentence.leadIn !== null && !/[.!?]$/.test(textOf(below)) && forbidsItems(text))
  );
}

function listOf(item: Passage, lists: OpenList[], above: Passage | undefined, heading: Passage | undefined): OpenList {
  const depth = item.block.depth ?? 1;
  const hasLeadIn = leadsIn(above, item) && (depth > (lists.at(-1)?.depth ?? 0) || textOf(above).endsWith(":"));
  while (lists.length > 0 && lists.at(-1)!.depth > (hasLeadIn ? depth - 1 : depth)) lists.pop();
  const open = lists.at(-1);
  if (open?.depth === depth) return open;
  lists.push({ depth, parent: hasLeadIn ? above : (open?.siblings.at(-1) ?? heading), siblings: [] });
  return lists.at(-1)!;
}

/** Sets `parent` and `siblings`. */
export function linkPassages(passages: readonly Passage[]): void {
  const headings: Passage[] = [];
  const lists: OpenList[] = [];
  for (const passage of passages) {
    const { block, kind, order } = passage;
    const above = passages[order - 1];
    if (kind !== "row" && block.kind === "heading") {
      while (headings.length > 0 && levelOf(headings.at(-1)!) >= levelOf(passage)) headings.pop();
      passage.parent = headings.at(-1);
      headings.push(passage);
      lists.length = 0;
    } else if (above?.block === block) {
      passage.parent = above.kind === "heading" ? above : above.parent;
      passage.siblings = above.siblings;
    } else if (kind === "row" && above?.kind === "row" && above.block.cell?.table === block.cell?.table) {
      const first = above.siblings[0]!;
      const top = first.block.cell?.header ? first : first.parent;
      // A sheet's row may be a heading for those below it.
      const isTitle = (row: Passage): boolean => isSheetRow(row) && row.block.kind === "heading";
      passage.parent = above === first || isTitle(passage) ? top : isTitle(above) ? above : above.parent;
      passage.siblings = above.siblings;
    } else if (kind !== "row" && block.kind === "item") {
      const { parent, siblings } = listOf(passage, lists, above, headings.at(-1));
      Object.assign(passage, { parent, siblings });
    } else if (block.kind !== "note") {
      passage.parent = kind !== "text" && kind !== "heading" && leadsIn(above, passage) ? above : headings.at(-1);
      if (!block.isInside) lists.length = 0;
    }
    passage.siblings.push(passage);
  }
}
