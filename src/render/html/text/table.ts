import { groupBy } from "../../../document/group.ts";
import { inChunks } from "../markup.ts";
import { type Block, textOf } from "./blocks.ts";

/** Beyond this, empty cells are not filled in: a sparse sheet would give its rows times its columns. */
const MOST_COLUMNS = 64;

/** A long table comes in chunks, so its columns get their widths here: by the root of their longest text. */
function columnGroup(columns: Block[][]): string {
  const weights = columns.map((blocks) =>
    Math.sqrt(blocks.reduce((most, { shown }) => Math.max(most, Math.min(300, textOf(shown).length)), 6)),
  );
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return `<colgroup>${weights.map((weight) => `<col width="${Math.round((100 * weight) / total)}%">`).join("")}</colgroup>`;
}

/** The blocks of one table's cells, as one or more chunks. */
export function* tableHtml(blocks: Block[], flow: (blocks: Block[]) => string): Iterable<string> {
  const byColumn = groupBy(blocks, ({ cell }) => cell?.column ?? 0);
  const numbers = [...byColumn.keys()].sort((a, b) => a - b);
  const isGrid = numbers.length <= MOST_COLUMNS;
  const columns = isGrid ? columnGroup(numbers.map((number) => byColumn.get(number) ?? [])) : "";
  const rowHtml = (row: Block[]): string => {
    const cells = groupBy(row, ({ cell }) => cell?.column ?? 0);
    const html = (isGrid ? numbers : [...cells.keys()]).map((number) => {
      const content = cells.get(number) ?? [];
      const tag = content[0]?.cell?.header ? "th" : "td";
      return `<${tag}>${flow(content)}</${tag}>`;
    });
    return `<tr>${html.join("")}</tr>`;
  };
  for (const rows of inChunks([...groupBy(blocks, ({ cell }) => cell?.row).values()]))
    yield `<div class="chunk table"><table>${columns}${rows.map(rowHtml).join("\n")}</table></div>\n`;
}
