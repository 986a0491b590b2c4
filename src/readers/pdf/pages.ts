// All that is asked of PDF.js: the pieces of text on each page, and where they stand.
import { getDocumentProxy, getResolvedPDFJS } from "unpdf";
import { MAX_TEXT_LENGTH, tooLong } from "../../text/canonical.ts";
import { asDamage, encrypted, overLimit } from "../faults.ts";
import { refuseBomb } from "./streams.ts";

export const MAX_PAGES = 2000;
/** A font's name comes only with a page's drawing, which is slow. */
const MOST_PAGES_DRAWN = 12;

/** In points, from the page's top left. */
export interface Fragment {
  text: string;
  x: number;
  right: number;
  /** Of the baseline. */
  y: number;
  size: number;
  bold: boolean;
  italic: boolean;
  /** Its rank in the order of drawing, and whether a space was drawn before it. */
  order: number;
  isSpaced: boolean;
  /** The file marks it as no part of the content. */
  isArtifact: boolean;
}

export interface Page {
  number: number;
  height: number;
  fragments: Fragment[];
  /** What runs in another direction than the rest: a watermark, a stamp in the margin. */
  askew: string;
}

type PdfPage = Awaited<ReturnType<Awaited<ReturnType<typeof getDocumentProxy>>["getPage"]>>;
type Item = Awaited<ReturnType<PdfPage["getTextContent"]>>["items"][number];
type TextItem = Extract<Item, { str: string }>;
type Matrix = [number, number, number, number, number, number];

class Fonts {
  private readonly names = new Map<string, string>();
  private drawn = 0;

  async learn(page: PdfPage, items: TextItem[]): Promise<void> {
    const unknown = new Set(items.map(({ fontName }) => fontName).filter((id) => !this.names.has(id)));
    if (unknown.size === 0 || this.drawn++ >= MOST_PAGES_DRAWN) return;
    await page.getOperatorList({ annotationMode: 0 }).catch(() => {});
    for (const id of unknown)
      this.names.set(
        id,
        page.commonObjs.has(id) ? String((page.commonObjs.get(id) as { name?: string } | null)?.name) : "",
      );
  }

  emphasisOf({ fontName }: TextItem): Pick<Fragment, "bold" | "italic"> {
    const name = this.names.get(fontName) ?? "";
    return {
      bold: /bold|black|heavy|demi|-medi\b|(?:CM|SF)BX/i.test(name),
      italic: /ital|oblique|(?:CM|SF)TI/i.test(name),
    };
  }
}

/** In degrees, counterclockwise. */
const angleOf = ({ transform }: TextItem): number =>
  (360 + 10 * Math.round((Math.atan2(transform[1] as number, transform[0] as number) * 18) / Math.PI)) % 360;

async function readPage(page: PdfPage, fonts: Fonts): Promise<Page> {
  const { items } = await page.getTextContent({ includeMarkedContent: true });
  const texts = items.filter((item): item is TextItem => "str" in item && item.str.trim() !== "");
  await fonts.learn(page, texts);
  const lengths = [0, 90, 180, 270].map((angle) =>
    texts.reduce((sum, item) => sum + (angleOf(item) === angle ? item.str.length : 0), 0),
  );
  const rotation = 90 * lengths.indexOf(Math.max(...lengths));
  const viewport = page.getViewport({ scale: 1, rotation });
  const read: Page = { number: page.pageNumber, height: viewport.height, fragments: [], askew: "" };
  const marks: boolean[] = [];
  let isSpaced = false;
  for (const item of items) {
    if (!("str" in item)) {
      if (item.type === "endMarkedContent") marks.pop();
      else marks.push(marks.at(-1) === true || (item as { tag?: string }).tag === "Artifact");
    } else if (item.str.trim() === "") isSpaced ||= item.str !== "";
    else if (angleOf(item) !== rotation) read.askew += `${item.str} `;
    else {
      const [a, b, c, d, e, f] = item.transform as Matrix;
      const [x = 0, y = 0] = viewport.convertToViewportPoint(e, f) as number[];
      const size = Math.abs(a * d - b * c) / Math.hypot(a, b) || 1;
      const place = { x, right: x + item.width, y, size, order: read.fragments.length };
      if (Number.isFinite(x + y + size + item.width))
        read.fragments.push({
          // Kerning before an apostrophe can pass for a space.
          text: item.str.replace(/(?<=[a-z]) (?=’(?:s|t)\b)/g, ""),
          ...place,
          ...fonts.emphasisOf(item),
          isSpaced,
          isArtifact: marks.at(-1) === true,
        });
      isSpaced = false;
    }
  }
  page.cleanup();
  return read;
}

/** Nothing is drawn, no script or form runs, no font is compiled to code, and nothing outside the bytes is loaded. */
const SAFE = {
  isEvalSupported: false,
  enableXfa: false,
  disableFontFace: true,
  useSystemFonts: false,
  useWorkerFetch: false,
  useWasm: false,
  standardFontDataUrl: undefined,
  cMapUrl: undefined,
  maxImageSize: 1,
  verbosity: 0,
};

export async function readPages(bytes: Uint8Array): Promise<Page[]> {
  refuseBomb(bytes);
  // If PDF.js does not load, the file is not at fault.
  await getResolvedPDFJS();
  let pdf: Awaited<ReturnType<typeof getDocumentProxy>> | undefined;
  try {
    // A copy, since PDF.js takes the buffer away.
    pdf = await getDocumentProxy(new Uint8Array(bytes), SAFE);
    if (pdf.numPages > MAX_PAGES) throw overLimit(`has more than ${MAX_PAGES} pages`);
    const pages: Page[] = [];
    const fonts = new Fonts();
    for (let length = 0; pages.length < pdf.numPages;) {
      pages.push(await readPage(await pdf.getPage(pages.length + 1), fonts));
      for (const { text } of pages.at(-1)!.fragments) length += text.length;
      if (length > 2 * MAX_TEXT_LENGTH) throw tooLong();
    }
    return pages;
  } catch (error) {
    throw (error as Error | undefined)?.name === "PasswordException"
      ? encrypted()
      : asDamage("it is no whole PDF file", error);
  } finally {
    await pdf?.destroy();
  }
}
