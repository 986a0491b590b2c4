import { escapeHtml } from "../../../document/escape.ts";
import type { QuotedWord } from "../../../document/quotes.ts";
import type { Locator } from "../locator.ts";
import { span } from "../markup.ts";
import { type Block, type Shown, titleOf } from "./blocks.ts";

const BULLET = /^[-+*•◦▪‣·●○■–—o\ue000-\uf8ff]$/;
const TASK_BOX = /^(?:\[[ xX]\]|[\u2610-\u2612])$/;
const ENUMERATOR = /^\(?\w{1,4}[.)]$/;
/** A Markdown list's own number, which need not be the one that is shown. */
const LIST_NUMBER = /^\d+[.)]$/;

/**
 * Writes the words of blocks. A sentence is one `.s` element, or one for each of its list items; the script finds a
 * word by its offset in their text.
 */
export class InlineWriter {
  readonly offsets = new Map<QuotedWord, number>();
  readonly #lengths = new Map<number, number>();
  readonly #locator: Locator;
  readonly #unused: ReadonlySet<QuotedWord>;

  constructor(locator: Locator, unused: ReadonlySet<QuotedWord>) {
    this.#locator = locator;
    this.#unused = unused;
  }

  /** Its bullet or number, and what follows. */
  write(block: Block): { number: string; words: string } {
    const { number, rest } = splitNumber(block);
    const title = new Set(titleOf(block));
    const words = piecesOf(rest).map((piece) => this.#piece(piece, title));
    return { number: span("number", number), words: words.join("") };
  }

  #piece(piece: Shown[], title: ReadonlySet<Shown>): string {
    const first = piece.find(({ word }) => word)?.word;
    const sentence = first ? this.#locator.numberOf(first.sentence) : -1;
    let length = this.#lengths.get(sentence) ?? 0;
    let html = "";
    let open: string[] = [];
    for (const [at, shown] of piece.entries()) {
      const space = at > 0 && shown.isSpaced ? " " : "";
      if (shown.word) this.offsets.set(shown.word, length + space.length);
      length += space.length + shown.form.length;
      const tags = this.#tagsOf(shown, title);
      html += String(tags) === String(open) ? space : closing(open) + space + tags.map((tag) => `<${tag}>`).join("");
      html += escapeHtml(shown.form);
      open = tags;
    }
    this.#lengths.set(sentence, length);
    const attributes = first ? ` class="s" data-sentence="${sentence}" data-word="${first.index}"` : "";
    return `${piece[0]?.isSpaced ? " " : ""}<span${attributes}>${html}${closing(open)}</span>`;
  }

  #tagsOf(shown: Shown, title: ReadonlySet<Shown>): string[] {
    const { bold, italic, code } = shown.token.flags ?? {};
    const isUnused = shown.word !== undefined && this.#unused.has(shown.word);
    return [
      (bold || title.has(shown)) && "strong",
      italic && "em",
      code && "code",
      isUnused && 'span class="unused"',
    ].filter((tag) => typeof tag === "string");
  }
}

const closing = (tags: readonly string[]): string =>
  tags
    .map((tag) => `</${tag.split(" ")[0]}>`)
    .toReversed()
    .join("");

function splitNumber({ kind, number, checked, shown }: Block): { number: string; rest: Shown[] } {
  const first = shown[0]?.word === undefined ? (shown[0]?.form ?? "") : "";
  if (checked !== undefined) {
    const box = shown.findIndex(({ word, form }) => !word && TASK_BOX.test(form));
    return { number: checked ? "☑" : "☐", rest: shown.slice(box + 1) };
  }
  const isOwn = BULLET.test(first) || LIST_NUMBER.test(first) || first === number;
  if (number !== null) return { number, rest: shown.slice(isOwn ? 1 : 0) };
  if (BULLET.test(first)) {
    // Markdown has no lettered lists, so they are written "- (a)".
    const letter = shown[1]?.word === undefined && ENUMERATOR.test(shown[1]?.form ?? "") ? shown[1]?.form : undefined;
    return { number: letter ?? "•", rest: shown.slice(letter === undefined ? 1 : 2) };
  }
  if (kind !== "item") return { number: "", rest: shown };
  return first === "" ? { number: "•", rest: shown } : { number: first, rest: shown.slice(1) };
}

/** A piece ends with its sentence, or before the marker of an item that stands in the line: "(a) pay; (b) leave". */
function piecesOf(shown: readonly Shown[]): Shown[][] {
  const pieces: Shown[][] = [];
  let last: QuotedWord | undefined;
  for (const each of shown) {
    if (pieces.length === 0 || (last && each.word?.sentence !== last.sentence)) pieces.push([]);
    pieces.at(-1)!.push(each);
    last = each.word;
  }
  return pieces;
}
