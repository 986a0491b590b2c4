// What an element that is read does to the blocks: headings, lists with their numbers, tables, footnotes.
import type { Collector } from "../collector.ts";
import { counterText } from "../counters.ts";
import { isTitle } from "../titles.ts";
import { BLOCKS, emphasisOf, holdsNotes } from "./elements.ts";
import { indentOf, listTypeOf } from "./styles.ts";
import { type Tag, textOf } from "./tags.ts";

interface List {
  /** As the attribute `type`; empty for bullets. */
  type: string;
  next: number;
  step: number;
}

function wholeNumber(text: string | undefined): number | undefined {
  return /^\s*-?\d{1,6}\s*$/.test(text ?? "") ? Number(text) : undefined;
}

export class Structure {
  private readonly out: Collector;
  private readonly lists: List[] = [];

  constructor(out: Collector) {
    this.out = out;
  }

  get numberedLists(): number {
    return this.lists.filter(({ type }) => type !== "").length;
  }

  /** Gives what to do at the element's end. `content` gives its HTML. */
  enter(tag: Tag, declarations: string, content: () => string): () => void {
    const { out } = this;
    const { emphasis } = out.passage;
    const leave = BLOCKS.has(tag.name) ? this.enterBlock(tag, declarations, content) : undefined;
    out.passage.emphasis = { ...emphasis, ...emphasisOf(tag, declarations) };
    return () => {
      leave?.();
      out.passage.emphasis = emphasis;
    };
  }

  private enterBlock(tag: Tag, declarations: string, content: () => string): () => void {
    const { out } = this;
    const { name, attributes } = tag;
    const { setting } = out;
    out.flush();
    out.setting = { ...setting };
    if (/^h[1-6]$/.test(name))
      out.setting.heading = isTitle(textOf(content()).replace(/\s+/g, " ")) ? Number(name[1]) : undefined;
    else if (name === "p") out.setting.indent = Math.max(0, (setting.indent ?? 0) + indentOf(declarations));
    else if (/^(?:[ou]l|menu)$/.test(name)) this.enterList(tag, declarations, content);
    else if (name === "li") this.startItem(tag, declarations);
    else if (name === "table") out.enterTable();
    else if (name === "tr") out.startRow();
    else if (name === "td" || name === "th")
      out.startCell({ isHeader: name === "th", width: Math.max(1, wholeNumber(attributes.get("colspan")) ?? 1) });
    if (holdsNotes(tag)) out.setting.isNote = true;
    return () => {
      out.flush();
      if (name === "li") out.endItem();
      else if (name === "table") out.leaveTable();
      else if (/^(?:[ou]l|menu)$/.test(name) && this.lists.pop()) out.leaveList();
      out.setting = setting;
    };
  }

  private enterList({ name, attributes }: Tag, declarations: string, content: () => string): void {
    this.out.enterList();
    const type = listTypeOf(declarations) ?? (name === "ol" ? (attributes.get("type") ?? "1") : "");
    const step = attributes.has("reversed") ? -1 : 1;
    const next = wholeNumber(attributes.get("start")) ?? (step > 0 ? 1 : content().split(/<li[\s>]/i).length - 1);
    this.lists.push({ type, next, step });
  }

  private startItem({ attributes }: Tag, declarations: string): void {
    const list = this.lists.at(-1) ?? { type: "", next: 1, step: 1 };
    const value = wholeNumber(attributes.get("value")) ?? list.next;
    list.next = value + list.step;
    const type = list.type && (listTypeOf(declarations) ?? attributes.get("type") ?? list.type);
    this.out.startItem({ shown: type === "" ? undefined : `${counterText(value, type, "count")}.` });
  }
}
