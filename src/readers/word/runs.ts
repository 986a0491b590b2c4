// The text of a paragraph as Word shows it, with all tracked changes accepted.
import { childOf, descendantsOf, type Element, elementsOf, textIn } from "../containers/xml.ts";
import { countModals, HIDDEN, STRUCK } from "../omissions.ts";
import { readRaised } from "../raised.ts";
import type { Run } from "../transcript.ts";
import type { Styles } from "./styles.ts";

export const TRACKED = "Tracked changes were read as accepted";
const COMPUTED = "A number that Word works out in a field was left out";

const CHARACTERS = new Map(Object.entries({ tab: "\t", ptab: "\t", br: "\n", cr: "\n", noBreakHyphen: "-" }));
/** Of the font Symbol, by their codes. */
const SYMBOLS = new Map(
  Object.entries({ A3: "≤", B3: "≥", B9: "≠", B1: "±", B4: "×", B0: "°", "6D": "µ", "2D": "-", "3C": "<", "3E": ">" }),
);
const LISTS_PAGES = /^\s*(?:TOC|INDEX|TOA)\b/;

export interface Content {
  runs: Run[];
  omissions: Set<string>;
  /** Text boxes, and the references to footnotes and endnotes. */
  boxes: Element[];
  notes: Element[];
  hidden: string;
}

export const noContent = (): Content => ({ runs: [], omissions: new Set(), boxes: [], notes: [], hidden: "" });

/** Where a file offers two forms of one thing, only one is read. */
export const chosenForm = (alternatives: Element): Element | undefined =>
  childOf(alternatives, "Choice") ?? childOf(alternatives, "Fallback");

function symbolOf({ attributes: { font, char = "" } }: Element): string {
  const known = font === "Symbol" ? SYMBOLS.get(char.slice(-2).toUpperCase()) : undefined;
  return known ?? (/^[\dA-F]{4}$/i.test(char) ? String.fromCharCode(Number.parseInt(char, 16)) : " ");
}

export class RunReader {
  private readonly styles: Styles;
  /** The open fields. One may span many paragraphs. */
  private readonly fields: { code: string; hasResult: boolean }[] = [];

  constructor(styles: Styles) {
    this.styles = styles;
  }

  get isInCode(): boolean {
    return this.fields.some(({ code, hasResult }) => !hasResult || LISTS_PAGES.test(code));
  }

  read(parent: Element | undefined, style: string | undefined, content: Content): void {
    for (const element of elementsOf(parent)) {
      const { name } = element;
      if (/^(?:ins|del|moveFrom|moveTo)$/.test(name)) content.omissions.add(TRACKED);
      if (name === "r") this.readRun(element, style, content);
      else if (name === "AlternateContent") this.read(chosenForm(element), style, content);
      else if (name === "fldSimple" && LISTS_PAGES.test(element.attributes.instr ?? "")) continue;
      else if (!/^(?:del|moveFrom)$|Pr$/.test(name)) this.read(element, style, content);
    }
  }

  private readField({ attributes: { fldCharType } }: Element, content: Content): void {
    const field = this.fields.at(-1);
    if (fldCharType === "begin" && this.fields.length < 100) this.fields.push({ code: "", hasResult: false });
    else if (fldCharType === "separate" && field) field.hasResult = true;
    else if (
      fldCharType === "end" &&
      this.fields.pop()?.hasResult === false &&
      /^\s*(?:LISTNUM|AUTONUM)/.test(field!.code)
    )
      content.omissions.add(COMPUTED);
  }

  private readRun(run: Element, style: string | undefined, content: Content): void {
    const { bold, italic, isHidden, isStruck, isRaised } = this.styles.lookOf(childOf(run, "rPr"), style);
    let text = "";
    for (const element of elementsOf(run)) {
      const { name } = element;
      if (name === "fldChar") this.readField(element, content);
      else if (name === "instrText" && this.fields.at(-1)?.hasResult === false)
        this.fields.at(-1)!.code += textIn(element);
      else if (name === "rPr" || this.isInCode) continue;
      else if (name === "t") text += textIn(element).replace(/[\r\n]/g, " ");
      else if (name === "sym") text += symbolOf(element);
      else if (CHARACTERS.has(name)) text += CHARACTERS.get(name)!;
      else if (isHidden || isStruck) continue;
      else if (/^(?:foot|end)noteReference$/.test(name)) content.notes.push(element);
      else if (name === "ruby") text += textIn(childOf(element, "rubyBase"));
      else
        content.boxes.push(
          ...descendantsOf(name === "AlternateContent" ? chosenForm(element) : element, "txbxContent"),
        );
    }
    if (isHidden) {
      content.hidden = (content.hidden + text).slice(-200);
      if (countModals(content.hidden) > 0 || /\b(?:not?|never)\b/i.test(text)) content.omissions.add(HIDDEN);
    } else if (isStruck) {
      if (text.trim() !== "") content.omissions.add(STRUCK);
    } else if (text !== "") {
      content.runs.push({ text: isRaised ? readRaised(text, content.runs.at(-1)?.text ?? "") : text, bold, italic });
    }
  }
}
