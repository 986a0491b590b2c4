// The paragraphs and tables of a Word file's body, text boxes and footnotes.
import { numberAt, switchAt, valueAt } from "../containers/office.ts";
import { childOf, descendantsOf, type Element, elementsOf } from "../containers/xml.ts";
import { isTitle } from "../titles.ts";
import type { Transcript } from "../transcript.ts";
import type { Numbered, Numbering } from "./numbering.ts";
import { chosenForm, type Content, noContent, RunReader, TRACKED } from "./runs.ts";
import { firstOf, type Styles } from "./styles.ts";

const TWIPS_A_COLUMN = 120;
const CODE_STYLE = /^(?:source ?code|code(?: ?block)?)$/i;

/** Of the first line, in columns. */
function indentOf(layers: (Element | undefined)[]): number {
  const indents = layers.map((layer) => childOf(layer, "ind"));
  const left = firstOf(indents, (indent) => indent?.attributes.left ?? indent?.attributes.start);
  const shift = firstOf(indents, (indent) => {
    const { hanging, firstLine } = indent?.attributes ?? {};
    return hanging === undefined ? firstLine : `-${hanging}`;
  });
  return Math.max(0, Math.round(((Number(left) || 0) + (Number(shift) || 0)) / TWIPS_A_COLUMN));
}

function headingLevel(layers: (Element | undefined)[], styleName: string): number | undefined {
  const named = styleName.toLowerCase() === "title" ? 1 : /^heading ([1-9])$/i.exec(styleName)?.[1];
  const level = (firstOf(layers, (layer) => numberAt(layer, "outlineLvl")) ?? Number(named) - 1) + 1;
  return level >= 1 && level <= 9 ? level : undefined;
}

export class BodyReader {
  /** The references to footnotes and endnotes so far. */
  readonly notes: Element[] = [];
  private readonly transcript: Transcript;
  private readonly styles: Styles;
  private readonly numbering: Numbering;
  private readonly runs: RunReader;
  /** A paragraph whose mark is deleted or hidden runs on in the next. */
  private open: { content: Content; numbered?: Numbered | undefined } = { content: noContent() };
  private note: { mark: string } | undefined;

  constructor(transcript: Transcript, styles: Styles, numbering: Numbering) {
    [this.transcript, this.styles, this.numbering] = [transcript, styles, numbering];
    this.runs = new RunReader(styles);
  }

  /** A body, cell, text box or note. */
  readAll(parent: Element | undefined): void {
    this.read(parent);
    this.endParagraph(undefined, []);
  }

  readNote(note: Element | undefined, mark: string): void {
    const outer = this.note;
    this.note = { mark };
    this.readAll(note);
    this.note = outer;
  }

  get isInField(): boolean {
    return this.runs.isInCode;
  }

  private read(parent: Element | undefined): void {
    for (const element of elementsOf(parent)) {
      const { name } = element;
      const gallery = name === "sdt" ? valueAt(element, "sdtPr", "docPartObj", "docPartGallery") : undefined;
      if (name === "p") this.readParagraph(element);
      else if (name === "tbl") this.readTable(element);
      else if (name === "AlternateContent") this.read(chosenForm(element));
      else if (name === "altChunk")
        this.open.content.omissions.add("A document that is embedded in this one was left out");
      else if (name === "del" || name === "moveFrom") this.open.content.omissions.add(TRACKED);
      else if (gallery !== "Table of Contents" && !name.endsWith("Pr")) this.read(element);
    }
  }

  private readTable(table: Element): void {
    const { out } = this.transcript;
    this.endParagraph(undefined, []);
    out.enterTable();
    for (const row of descendantsOf(table, "tr")) {
      const properties = childOf(row, "trPr");
      if (childOf(properties, "del") ?? childOf(properties, "ins")) this.open.content.omissions.add(TRACKED);
      if (childOf(properties, "del")) continue;
      out.startRow();
      for (const cell of descendantsOf(row, "tc")) {
        const width = Math.max(1, numberAt(cell, "tcPr", "gridSpan") ?? 1);
        out.startCell({ isHeader: switchAt(properties, "tblHeader") ?? false, width });
        this.readAll(cell);
      }
    }
    out.leaveTable();
  }

  private readParagraph(paragraph: Element): void {
    const own = childOf(paragraph, "pPr");
    const style = valueAt(own, "pStyle") ?? this.styles.defaultId;
    const chain = this.styles.chainOf(style);
    const mark = childOf(own, "rPr");
    const { content } = this.open;
    this.runs.read(paragraph, style, content);
    const isDeleted = (childOf(mark, "del") ?? childOf(mark, "moveFrom")) !== undefined;
    if (isDeleted || childOf(mark, "ins")) content.omissions.add(TRACKED);
    if (isDeleted) return;
    // Word numbers no paragraph that only holds a section's break.
    const numbered = childOf(own, "sectPr") && content.runs.length === 0 ? undefined : this.numbering.next(own, chain);
    const isJoined = this.styles.lookOf(mark, style).isHidden;
    if (!isJoined || content.runs.length > 0) this.open.numbered ??= numbered;
    if (!isJoined) this.endParagraph(own, chain);
  }

  private endParagraph(own: Element | undefined, chain: Element[]): void {
    const { content, numbered } = this.open;
    this.open = { content: noContent() };
    const styleName = valueAt(chain[0], "name") ?? "";
    const ofStyles = chain.map((style) => childOf(style, "pPr"));
    const runs = /^(?:toc ?(?:\d|heading)|table of figures|contents (?:\d|heading))$/i.test(styleName)
      ? []
      : content.runs;
    const text = runs.map((run) => run.text).join("");
    const mayBeHeading = this.note === undefined && !numbered?.marker.endsWith(")") && isTitle(text);
    // "Schedule 1" or "Article 2" may be all that a paragraph shows.
    const isNumberAlone = text.trim() === "" && /\w/.test(numbered?.marker ?? "");
    const level = childOf(numbered?.level, "pPr");
    this.transcript.add({
      runs: isNumberAlone && /[a-z]{4}/i.test(numbered!.marker) ? [{ text: numbered!.marker }] : runs,
      marker: isNumberAlone ? undefined : this.note?.mark || numbered?.marker,
      setting: {
        indent: indentOf(childOf(own, "numPr") ? [own, level, ...ofStyles] : [own, ofStyles[0], level, ...ofStyles]),
        heading: mayBeHeading ? headingLevel([own, ...ofStyles], styleName) : undefined,
        isNote: this.note && true,
      },
      isCode: CODE_STYLE.test(styleName),
      omissions: content.omissions,
    });
    if (this.note && text.trim() !== "") this.note.mark = "";
    this.notes.push(...content.notes);
    // Beside a paragraph, a box must not come between it and its list.
    for (const box of content.boxes)
      if (text.trim() === "") this.readAll(box);
      else this.readNote(box, "");
  }
}
