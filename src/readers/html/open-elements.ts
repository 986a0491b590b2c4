import { MAX_ELEMENT_DEPTH, tooDeep } from "../../text/layout/nesting.ts";
import { BLOCKS } from "./elements.ts";
import type { Tag } from "./tags.ts";

export interface OpenElement {
  name: string;
  /** It was opened inside a paragraph of Markdown. */
  isInParagraph: boolean;
  isHiding?: true;
  /** `end` is where its content ends; infinite if nothing closed it. */
  leave?: (end: number) => void;
}

/** An element that starts ends the open one that it cannot stand in, unless one between lets it. */
const ENDS: [starting: RegExp, within: RegExp][] = [
  [/^li$/, /^(?:[ou]l|menu|td|th)$/],
  [/^d[dt]$/, /^(?:dl|td|th)$/],
  [/^t[dh]$/, /^(?:tr|table)$/],
  [/^tr$/, /^table$/],
];

const isHeading = (name: string): boolean => /^h[1-6]$/.test(name);
const isBlock = ({ name }: OpenElement): boolean => BLOCKS.has(name);

/** The elements around the text, which end as a browser ends them where closing tags are missing or misplaced. */
export class OpenElements {
  private readonly open: OpenElement[] = [];

  push(name: string, isInParagraph: boolean): OpenElement {
    if (this.open.length >= MAX_ELEMENT_DEPTH) {
      // Old pages leave thousands of <font> open.
      const idle = this.open.findLastIndex((each) => !isBlock(each) && !each.isHiding);
      if (idle < 0) throw tooDeep("An element", MAX_ELEMENT_DEPTH);
      this.open.splice(idle, 1);
    }
    this.open.push({ name, isInParagraph });
    return this.open.at(-1)!;
  }

  closeBefore({ name, start }: Tag): void {
    if (!BLOCKS.has(name)) return;
    const [ends = /^p$/, within] = ENDS.find(([starting]) => starting.test(name)) ?? [];
    const at = this.open.findLastIndex((each) => ends.test(each.name) || (within?.test(each.name) ?? isBlock(each)));
    if (at >= 0 && ends.test(this.open[at]!.name)) this.closeFrom(at, start);
  }

  /** False if no such element is open. */
  close({ name, start }: Tag): boolean {
    const at = this.open.findLastIndex((each) => each.name === name || (isHeading(name) && isHeading(each.name)));
    if (at < 0) return false;
    const inner = this.open.slice(at + 1);
    const isFenced = inner.some((each) => each.name === "table");
    if (!isFenced && (BLOCKS.has(name) || this.open[at]!.isHiding || !inner.some(isBlock))) this.closeFrom(at, start);
    return true;
  }

  /** Ends the outermost element that passes the test, with all in it. */
  closeFirst(test: (element: OpenElement) => boolean): void {
    const at = this.open.findIndex(test);
    if (at >= 0) this.closeFrom(at, Infinity);
  }

  private closeFrom(at: number, end: number): void {
    while (this.open.length > at) this.open.pop()!.leave?.(end);
  }
}
