// For a file that is not text: writes down what is read from it, a paragraph to a line, and collects its blocks.
import { MAX_TEXT_LENGTH, normalizeText, tooLong } from "../text/canonical.ts";
import { markerWord } from "../text/layout/block.ts";
import type { PageStart } from "../text/layout/structure.ts";
import type { Prose } from "../text/sentence.ts";
import { Collector } from "./collector.ts";
import { finish } from "./finish.ts";
import type { Excerpt } from "./passage.ts";

export interface Run {
  text: string;
  bold?: boolean | undefined;
  italic?: boolean | undefined;
  /** The page that it stands on. */
  page?: number | undefined;
}

export interface Paragraph {
  runs: Run[];
  /** Its bullet or number, or a footnote's mark, where the runs do not hold it. */
  marker?: string | undefined;
  setting: Collector["setting"];
  isCode?: boolean | undefined;
  /** What to warn of at its place. */
  omissions?: Iterable<string>;
}

// oxlint-disable-next-line no-control-regex -- no text may hold them
const CONTROL = /[\0-\x08\x0B\x0C\x0E-\x1F\x7F\uFFFC]/g;

/** An accent and its letter may come in two runs. */
function joinAlike(runs: Run[]): Run[] {
  const joined: Run[] = [];
  for (const run of runs) {
    const last = joined.at(-1);
    if (last && !last.bold === !run.bold && !last.italic === !run.italic && last.page === run.page)
      last.text += run.text;
    else joined.push({ ...run });
  }
  return joined;
}

export class Transcript {
  readonly out = new Collector();
  private text = "";
  private readonly pages: PageStart[] = [];

  /** Gives where the text starts. */
  private append(text: string): number {
    const { length } = this.text;
    if (length + text.length > MAX_TEXT_LENGTH) throw tooLong();
    this.text += text;
    return length;
  }

  add({ runs, marker, setting, isCode, omissions = [] }: Paragraph): void {
    const { out } = this;
    const isBlank = runs.every(({ text }) => text.trim() === "");
    if (!isBlank && this.text !== "") this.append("\n\n");
    const start = this.text.length;
    for (const what of omissions) out.omissions.add(what, start);
    if (isBlank) return;
    out.setting = setting;
    const shown = normalizeText(marker ?? "")
      .replace(CONTROL, "")
      .replace(/\s+/g, " ")
      .trim();
    if (shown !== "") {
      this.append(`${shown} `);
      const word = markerWord(shown, 0, shown.length);
      out.startItem({ word: { ...word, span: { start, end: start + shown.length } } });
    }
    for (const [at, { text, bold = false, italic = false, page }] of joinAlike(runs).entries()) {
      const clean = normalizeText(text).replace(CONTROL, " ");
      const from = this.append(clean);
      if (page !== undefined && page !== this.pages.at(-1)?.page)
        this.pages.push({ start: at === 0 ? start : from, page });
      out.passage.emphasis = { bold, italic };
      if (!isCode) out.passage.copy(clean, from);
    }
    if (isCode) out.skipCode({ start, end: this.text.length });
    out.endItem();
  }

  /** A row's cells stand on one line, parted by tabs. */
  addCell(content: string, isFirst: boolean): Excerpt {
    if (this.text !== "") this.append(isFirst ? "\n" : "\t");
    const text = normalizeText(content).replace(CONTROL, " ");
    const start = this.append(text);
    return { text, origins: Int32Array.from({ length: text.length + 1 }, (_, at) => start + at) };
  }

  finish(ifEmpty: string, findHeadings: boolean): Prose {
    this.append("\n");
    return finish(this.out, this.text, { ifEmpty, findHeadings, pages: this.pages, isTranscript: true });
  }
}
