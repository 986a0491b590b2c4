import { escapeHtml } from "../../../document/escape.ts";
import { inChunks } from "../markup.ts";
import type { Block } from "./blocks.ts";
import type { InlineWriter } from "./inline.ts";
import { tableHtml } from "./table.ts";

const DEEPEST_INDENT = 6;

/** Each run of neighbours that have one key. */
function runsOf(blocks: Block[], keyOf: (block: Block) => unknown): Block[][] {
  const runs: Block[][] = [];
  for (const [at, block] of blocks.entries()) {
    if (at === 0 || keyOf(block) !== keyOf(blocks[at - 1]!)) runs.push([]);
    runs.at(-1)!.push(block);
  }
  return runs;
}

function blockHtml(block: Block, writer: InlineWriter): string {
  const { kind, level, code } = block;
  if (kind === "code") return `<pre>${escapeHtml(code.trimEnd())}</pre>`;
  const { number, words } = writer.write(block);
  const content = `${number && `${number} `}${words.trimStart()}`;
  if (kind === "item")
    return `<li class="depth-${Math.min(level, DEEPEST_INDENT)}">${number} <div>${words.trimStart()}</div></li>`;
  if (kind !== "heading") return `<p${kind === "note" ? ' class="footnote"' : ""}>${content}</p>`;
  // The page itself has the first level.
  const tag = `h${Math.min(6, (level || 2) + 1)}`;
  return `<${tag}>${content}</${tag}>`;
}

/** The text as a document, without the markup of its file. */
export function* documentHtml(blocks: Block[], writer: InlineWriter): Iterable<string> {
  const flow = (some: Block[]): string =>
    runsOf(some, ({ kind }) => kind === "item")
      .map((run) => {
        const html = run.map((block) => blockHtml(block, writer)).join("\n");
        return run[0]?.kind === "item" ? `<ul>${html}</ul>` : html;
      })
      .join("\n");
  for (const page of runsOf(blocks, (block) => block.page)) {
    if (page[0]?.page) yield `<div class="page">Page ${page[0].page}</div>`;
    for (const run of runsOf(page, ({ cell }) => cell?.table)) {
      if (run[0]?.cell) yield* tableHtml(run, flow);
      else for (const chunk of inChunks(run)) yield `<div class="chunk">${flow(chunk)}</div>\n`;
    }
  }
}
