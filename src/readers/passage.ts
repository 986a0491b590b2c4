import type { Span } from "../document/text.ts";
import { MAX_TEXT_LENGTH, tooLong } from "../text/canonical.ts";
import { readableForm, straighten } from "../text/characters.ts";
import { visibleText } from "../text/invisible.ts";
import type { Block } from "../text/layout/block.ts";
import { readBlocks } from "../text/layout/blocks.ts";
import type { Word } from "../text/sentence.ts";

/** The content of a block without its container marks, and the way back to the source. */
export interface Excerpt {
  text: string;
  /** For each character of `text`, and for its end, the offset in the source. */
  origins: Int32Array;
}

/** Stands for a piece of inline code while the text around it is split into words. */
const CODE = "\uFFFC";

/** The text of a paragraph, heading or cell as it reads, and where each of its characters stands in the source. */
export class Passage {
  /** Of the excerpt that the offsets count in. Without them, they count in the source. */
  origins: Int32Array | undefined;
  /** Of the text from here on. */
  emphasis = { bold: false, italic: false };
  private text = "";
  private starts: number[] = [];
  private ends: number[] = [];
  private emphases: Passage["emphasis"][] = [];
  private readonly code = new Map<number, string>();
  /** The numbers of the passages before. */
  private readonly numbers = new Set<string>();
  private lengthTaken = 0;
  /** The last characters so far. */
  tail = "";

  originOf(offset: number): number {
    return this.origins?.[offset] ?? offset;
  }

  /** Text that reads as it stands at `start`. */
  copy(text: string, start: number): void {
    this.append(text);
    for (let at = start; at < start + text.length; at++) this.locateCharacter(at, at + 1);
  }

  /** Text that reads as something else, such as an entity. */
  replace(reading: string, { start, end }: Span): void {
    this.append(reading);
    for (let left = reading.length; left > 0; left--) this.locateCharacter(start, end);
  }

  private append(text: string): void {
    this.text += text;
    this.tail = (this.tail + text.slice(-8)).slice(-8);
    if (this.lengthTaken + this.text.length > 2 * MAX_TEXT_LENGTH) throw tooLong();
  }

  private locateCharacter(start: number, end: number): void {
    this.starts.push(this.originOf(start));
    this.ends.push(this.originOf(end - 1) + 1);
    this.emphases.push(this.emphasis);
  }

  addCode(content: string, span: Span): void {
    const name = readableForm(content)
      .replace(/[\s\u0085]+/g, " ")
      .trim();
    if (name !== "") this.code.set(this.originOf(span.start), name);
    this.replace(name === "" ? " " : CODE, span);
  }

  /** Its blocks, with spans in the source. It is empty afterwards. */
  take(): Block[] {
    if (this.text === "") return [];
    const visible = visibleText(straighten(this.text));
    const blocks = readBlocks(visible.text, this.numbers);
    if (visible.text.length < this.text.length) visible.restore(blocks.flatMap((block) => block.words));
    for (const block of blocks) block.words = this.locate(block.words);
    if (blocks.length > 0) this.lengthTaken += this.text.length;
    Object.assign(this, { text: "", tail: "", starts: [], ends: [], emphases: [] });
    return blocks;
  }

  private locate(words: Word[]): Word[] {
    const located: Word[] = [];
    for (const word of words) {
      const { span } = word;
      const code = word.form.startsWith(CODE)
        ? this.code.get(this.starts[this.text.indexOf(CODE, span.start)]!)
        : undefined;
      if (code !== undefined) Object.assign(word, { form: code, kind: "code" });
      const { bold, italic } = this.emphases[span.start]!;
      if (bold || italic) word.layout = { ...(bold && { bold }), ...(italic && { italic }) };
      span.start = this.starts[span.start]!;
      span.end = this.ends[span.end - 1]!;
      const previous = located.at(-1);
      // One entity can read as two words, and cannot be cut.
      if (previous && previous.span.end > span.start) {
        Object.assign(previous, { form: previous.form + word.form, spaceAfter: word.spaceAfter });
        previous.span.end = span.end;
      } else located.push(word);
    }
    return located;
  }
}
