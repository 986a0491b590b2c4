// <!-- elementary-assertions-ignore vague-term, compound: the reason -->
import type { AssertionsDocument } from "../document/assertions.ts";
import { addTo } from "../document/group.ts";
import type { Span } from "../document/text.ts";
import type { Block } from "./blocks.ts";
import { firstWhere, spanAt } from "./search.ts";

const COMMENT = /(?:<!--|\{\/\*)\s{0,9}elementary-assertions-ignore(-file)?(?!-?\w)([^<>]{0,500}?)(?:-->|\*\/\})/g;
const EVERY_RULE = "*";

/** A list that completes its lead-in goes with it, and a cell with its row. A comment above a table has all of it. */
function paragraphAt(blocks: readonly Block[], at: number, isAbove: boolean): Span {
  const cell = blocks[at]!.saved?.cell;
  const isBeside = (other: Block | undefined): boolean =>
    cell !== undefined && other?.saved?.cell?.table === cell.table && (isAbove || other.saved.cell.row === cell.row);
  const sentence = blocks[at]!.tokens.at(-1)!.segment_id;
  const isLeadIn = blocks[at - 1]?.tokens.at(-1)!.segment_id !== sentence;
  let [first, last] = [at, at];
  while (!isAbove && isBeside(blocks[first - 1])) first -= 1;
  while (isBeside(blocks[last + 1]) || (isLeadIn && blocks[last + 1]?.tokens[0]!.segment_id === sentence)) last += 1;
  return { start: blocks[first]!.start, end: blocks[last]!.end };
}

function targetOf(comment: Span, source: string, blocks: readonly Block[]): Span | undefined {
  const next = firstWhere(blocks, ({ end }) => end > comment.end);
  const own = firstWhere(blocks, ({ start }) => start >= comment.start) - 1;
  const endsLine = own >= 0 && !source.slice(blocks[own]!.end, comment.start).includes("\n");
  if (endsLine) return paragraphAt(blocks, own, false);
  if (next === blocks.length) return undefined;
  return paragraphAt(blocks, next, source.slice(comment.end, blocks[next]!.start).includes("\n"));
}

function codeOf({ tokens }: AssertionsDocument): Span[] {
  return tokens
    .flatMap(({ flags, span }) => [
      ...(flags?.code ? [span] : []),
      ...(Array.isArray(flags?.code_blocks) ? flags.code_blocks : []),
    ])
    .toSorted((a, b) => a.start - b.start);
}

function merged(spans: readonly Span[]): Span[] {
  const apart: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = apart.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else apart.push({ start, end });
  }
  return apart;
}

/** Where a document's comments turn rules off. */
export class Ignores {
  readonly #spans = new Map<string, Span[]>();

  constructor(document: AssertionsDocument, blocks: readonly Block[]) {
    const source = document.canonical_text;
    let code: Span[] | undefined;
    for (const { 0: text, 1: isForFile, 2: rest = "", index } of source.matchAll(COMMENT)) {
      if (spanAt((code ??= codeOf(document)), index)) continue;
      const comment = { start: index, end: index + text.length };
      // In plain text, the comment itself was read as prose.
      addTo(this.#spans, EVERY_RULE, comment);
      const target = isForFile ? { start: 0, end: source.length } : targetOf(comment, source, blocks);
      const rules = rest.split(/:|\s--\s/)[0]!.match(/[^\s,]+/g) ?? [EVERY_RULE];
      if (target) for (const rule of rules) addTo(this.#spans, rule, target);
    }
    for (const [rule, spans] of this.#spans) this.#spans.set(rule, merged(spans));
  }

  has(rule: string, { start }: Span): boolean {
    return [rule, EVERY_RULE].some((name) => spanAt(this.#spans.get(name) ?? [], start));
  }
}
