// Which format a file is in: by its bytes first, then by its extension.
import { ElementaryAssertionsError } from "../document/errors.ts";
import type { Markup } from "../text/sentence.ts";
import { latin1Of, refuseKnownFormat } from "./binary.ts";
import { encrypted } from "./faults.ts";
import { extensionOf, FORMATS, MARKUPS, markupByName } from "./formats.ts";

interface UnreadFormat {
  title: string;
  extensions: RegExp;
  start?: RegExp;
  convert: string;
}

const BY_OFFICE = "soffice --convert-to docx FILE";

/** Text formats whose markup would garble their words. */
const UNREAD: UnreadFormat[] = [
  {
    title: "a LaTeX file",
    extensions: /^(?:tex|latex|ltx)$/,
    start: /^(?:%.*\n\s*)*\\(?:documentclass|begin\{document\}|section\*?\{)/,
    convert: "pandoc FILE -o out.docx",
  },
  {
    title: "a mail message",
    extensions: /^(?:eml|mbox|mhtml?)$/,
    start:
      /^(?:From .*\r?\n)?(?:[\w-]+:.*\r?\n|[ \t].*\r?\n)*?(?:MIME-Version|Content-Transfer-Encoding|Return-Path|Message-ID): /i,
    convert: "your mail program's Save As, to text or HTML",
  },
  { title: "an Office file of a kind that is not read", extensions: /^(?:rtf|doc|f?odt)$/, convert: BY_OFFICE },
  { title: "an XML file", extensions: /^xml$/, start: /^<\?xml\s/, convert: "pandoc -f docbook FILE -o out.docx" },
  { title: "a PostScript file", extensions: /^e?ps$/, start: /^%!PS/, convert: "ps2pdf FILE" },
];

async function zippedFormat(bytes: Uint8Array): Promise<Markup | undefined> {
  const { Zip } = await import("./containers/zip.ts");
  const { names } = new Zip(bytes);
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  if (has(/^word\/[^/]+\.xml$/)) return "docx";
  return has(/^xl\/workbook\.xml$/) ? "xlsx" : has(/\.reqif$/) ? "reqif" : undefined;
}

/** `asked` decides how text is read. It cannot make text of a PDF or Word file. */
export async function identify(bytes: Uint8Array, name: string, asked: Markup | undefined): Promise<Markup> {
  const head = latin1Of(bytes.subarray(0, 4096));
  const byName = markupByName(name);
  if (/^\s{0,8}%PDF-\d/.test(head)) return "pdf";
  const zipped = head.startsWith("PK\x03\x04") ? await zippedFormat(bytes) : undefined;
  if (zipped) return zipped;
  // An Office file with a password is wrapped in the container of the old formats.
  if (head.startsWith("\xD0\xCF\x11\xE0") && /^(?:docx|xlsx)$/.test(byName ?? "") && isEncryptedPackage(bytes))
    throw encrypted();
  if (asked !== "text" || !head.startsWith("{\\rtf")) refuseKnownFormat(bytes, name);
  if (asked) return asked;

  // Without a byte-order mark, or the zero bytes of UTF-16.
  const start = head.replaceAll("\0", "").replace(/^(?:\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)?\s*/, "");
  const byStart = MARKUPS.find((markup) => FORMATS[markup].start?.test(start));
  if (byStart) return byStart;
  if (byName !== undefined && byName !== "text") return byName;
  if (/^<(?:p|div|h[1-6]|body|table|[ou]l|section|article|meta)[\s>][^]*<\/\w+>/i.test(start)) return "html";
  const unread =
    UNREAD.find((format) => format.start?.test(start)) ??
    UNREAD.find((format) => format.extensions.test(extensionOf(name)));
  if (unread === undefined) return "text";
  const hint = `Convert it first, for example with: ${unread.convert}. Or read it as it stands, with --markup text.`;
  throw new ElementaryAssertionsError("EA_INPUT_FORMAT", `${name} is ${unread.title}. ${hint}`, { path: name });
}

const isEncryptedPackage = (bytes: Uint8Array): boolean =>
  [bytes.subarray(0, 1 << 16), bytes.subarray(-(1 << 16))].some((part) =>
    latin1Of(part).includes("E\0n\0c\0r\0y\0p\0t\0"),
  );
