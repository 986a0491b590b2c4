// Character classes as fixed ranges, so that no result depends on the Unicode version of the runtime.

/** Source of a character class: letters of any script, with their combining marks. */
export const LETTER =
  "A-Za-z\\u00AA\\u00B5\\u00BA\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u060B\\u060D-\\u061A\\u0620-\\u06D3\\u06D5-\\u0963" +
  "\\u0966-\\u1FFF\\u200C\\u200D\\u2070-\\u209F\\u2C00-\\u2DFF\\u2E80-\\u2FDF\\u3005-\\u3007\\u3040-\\uD7FF\\uF900-\\uFDFF" +
  "\\uFE20-\\uFE2F\\uFE70-\\uFEFC\\uFF10-\\uFF19\\uFF21-\\uFF3A\\uFF41-\\uFF5A\\uFF66-\\uFFDC\\u00B2\\u00B3\\u00B9" +
  "\\u{10000}-\\u{1CFFF}\\u{1D400}-\\u{1EFFF}\\u{20000}-\\u{3FFFF}";

/** Source of a character class: what belongs to the character before it. */
export const EXTENDER =
  "\\u0300-\\u036F\\u1AB0-\\u1AFF\\u1DC0-\\u1DFF\\u200C\\u200D\\u20D0-\\u20FF\\uFE00-\\uFE0F\\uFE20-\\uFE2F" +
  "\\u{1F3FB}-\\u{1F3FF}\\u{E0020}-\\u{E007F}\\u{E0100}-\\u{E01EF}";

/** Soft hyphens, zero-width spaces and direction marks: a reader sees none of them. */
export const INVISIBLE = "\\u00AD\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060-\\u2064\\u2066-\\u2069\\uFEFF";

/** White space as JavaScript has it, and the next-line control. */
export function isSpace(code: number): boolean {
  if (code < 0x80) return code === 32 || (code >= 9 && code <= 13);
  if (code < 0x1680) return code === 0xa0 || code === 0x85;
  return (
    code === 0x1680 ||
    (code >= 0x2000 && code <= 0x200a) ||
    code === 0x2028 ||
    code === 0x2029 ||
    code === 0x202f ||
    code === 0x205f ||
    code === 0x3000
  );
}

export const isLower = (code: number): boolean => code >= 97 && code <= 122;
export const isUpper = (code: number): boolean => code >= 65 && code <= 90;

const ACCENT_AS_APOSTROPHE = /[\u00B4\u2032\uFF07](?<=[A-Za-z].)(?=(?:[std]|ll|re|ve)\b)/g;

/** Straight quotes, plain hyphens and plain spaces in place of typographic ones. Offsets stay the same. */
export function straighten(text: string): string {
  const spaced = text.replace(/[\u00A0\u2007\u202F]/g, " ").replace(ACCENT_AS_APOSTROPHE, "'");
  return spaced.replace(/[\u2018-\u201F\u02BC\u2010\u2011]/g, (character) => {
    if (character === "\u2010" || character === "\u2011") return "-";
    return character >= "\u201C" ? '"' : "'";
  });
}

/** What reading skips: invisible characters, and the line break after a soft hyphen. */
export const UNSEEN = new RegExp(`\\u00AD\\n[ \\t]*|[${INVISIBLE}]`, "g");

const LIGATURES = ["ff", "fi", "fl", "ffi", "ffl", "st", "st"];

/** A word as it reads: straight quotes, no invisible characters, ligatures spelled out. */
export function readableForm(surface: string): string {
  if (!/[\u00AD-\uFFFF]/.test(surface)) return surface;
  return straighten(surface)
    .replace(UNSEEN, "")
    .replace(/[\uFB00-\uFB06]/g, (ligature) => LIGATURES[ligature.charCodeAt(0) - 0xfb00]!);
}
