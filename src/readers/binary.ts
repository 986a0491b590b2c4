// oxlint-disable no-control-regex -- file signatures are made of control characters
import { ElementaryAssertionsError } from "../document/errors.ts";

const SOFFICE = "Convert it first, for example with: soffice --convert-to docx FILE (xlsx for a spreadsheet)";
const AS_DOCUMENT = "Give it as a document to compile.";
const OCR = "Extract its text first, for example with: tesseract FILE out";
const UNPACK = "Unpack it first.";

/** How a file starts, read as Latin-1; what it is; what to do about it. */
const SIGNATURES: [RegExp, string, string][] = [
  [/^\s{0,8}%PDF-\d/, "a PDF file", AS_DOCUMENT],
  [/^PK\x03\x04[^]*mimetypeapplication\//, "an OpenDocument or EPUB file", `${SOFFICE}, or with pandoc`],
  [/^PK\x03\x04[^]*\[Content_Types\]\.xml/, "an Office file", "Only .docx and .xlsx are read, and only as documents."],
  [/^PK\x03\x04/, "a ZIP archive", UNPACK],
  [/^\xD0\xCF\x11\xE0/, "an old Word or other Office file", SOFFICE],
  [/^\{\\rtf\d/, "an RTF file", SOFFICE],
  [/^\x89PNG/, "a PNG image", OCR],
  [/^\xFF\xD8\xFF/, "a JPEG image", OCR],
  [/^GIF8[79]a[^]{0,12}[\0-\x08\x80-\xFF]/, "a GIF image", OCR],
  [/^(?:II\*\0|MM\0\*)/, "a TIFF image", OCR],
  [/^RIFF[^]{4}WEBP/, "a WebP image", OCR],
  [/^\x1F\x8B/, "a gzip archive", UNPACK],
  [/^(?:BZh\d1AY|\xFD7zXZ|7z\xBC\xAF|\x28\xB5\x2F\xFD)/, "a compressed archive", UNPACK],
];

const CONTROL = /[\0-\x08\x0E-\x19\x1C-\x1F]/g;

function notText(name: string, kind: string, hint: string): ElementaryAssertionsError {
  return new ElementaryAssertionsError("EA_INPUT_BINARY", `${name} is ${kind}, not text. ${hint}`, { path: name });
}

/** One character for each byte. */
export function latin1Of(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

export function refuseKnownFormat(bytes: Uint8Array, name: string): void {
  const head = latin1Of(bytes.subarray(0, 4096));
  const found = SIGNATURES.find(([signature]) => signature.test(head));
  if (found) throw notText(name, found[1], found[2]);
}

/** Text may hold a stray control character, but no NUL and not many. */
export function refuseControlCharacters(text: string, name: string): void {
  const head = text.slice(0, 8192);
  const controls = head.match(CONTROL)?.length ?? 0;
  if (text.includes("\0") || controls > 2 + head.length / 50) {
    throw notText(name, "a binary file", "Convert it to a format that is read, such as UTF-8 text.");
  }
}
