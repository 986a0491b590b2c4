import type { Span } from "../../document/text.ts";
import { readableForm, straighten } from "../../text/characters.ts";
import { visibleText } from "../../text/invisible.ts";
import type { Block } from "../../text/layout/block.ts";
import { readBlocks } from "../../text/layout/blocks.ts";
import type { Word } from "../../text/sentence.ts";
import type { Excerpt } from "./excerpt.ts";

/** Stands for a piece of inline code while the text around it is split into words. */
const CODE = "\uFFFC";

/** The text of a paragraph, heading or cell as it reads, and where each of its characters stands in its excerpt. */
export class Passage {
  private text = "";
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly code = new Map<number, string>();

  /** Text that reads as it stands at `start`. */
  copy(text: string, start: number): void {
    this.text += text;
    for (let at = start; at < start + text.length; at++) {
      this.starts.push(at);
      this.ends.push(at + 1);
    }
  }

  /** Text that reads as something else, such as an entity. */
  replace(reading: string, { start, end }: Span): void {
    this.text += reading;
    for (let left = reading.length; left > 0; left--) {
      this.starts.push(start);
      this.ends.push(end);
    }
  }

  addCode(content: string, span: Span): void {
    const name = readableForm(content)
      .replace(/[\s\u0085]+/g, " ")
      .trim();
    if (name !== "") this.code.set(span.start, name);
    this.replace(name === "" ? " " : CODE, span);
  }

  /** With spans in the source. */
  toBlocks({ origins }: Excerpt): Block[] {
    if (this.text === "") return [];
    const visible = visibleText(straighten(this.text));
    const blocks = readBlocks(visible.text);
    if (visible.text.length < this.text.length) visible.restore(blocks.flatMap((block) => block.words));
    for (const block of blocks) block.words = this.locate(block.words, origins);
    return blocks;
  }

  private locate(words: Word[], origins: Int32Array): Word[] {
    const located: Word[] = [];
    for (const word of words) {
      const { span } = word;
      const code = word.form.startsWith(CODE)
        ? this.code.get(this.starts[this.text.indexOf(CODE, span.start)]!)
        : undefined;
      if (code !== undefined) Object.assign(word, { form: code, kind: "code" });
      span.start = origins[this.starts[span.start]!]!;
      span.end = origins[this.ends[span.end - 1]! - 1]! + 1;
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
