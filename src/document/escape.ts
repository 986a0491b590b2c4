/** Controls, which drive a terminal; line separators; and the marks that reorder what follows them. */
const CONTROL = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const codeOf = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** One line that cannot drive a terminal: ESC becomes the six characters `\u001b`. */
export function escapeTerminal(text: string): string {
  return text.replaceAll(CONTROL, codeOf);
}

/** Keeps line ends, tabs and every offset: any other control becomes its one-character picture, such as ␛. */
export function replaceControls(text: string): string {
  return text.replaceAll(CONTROL, (character) => {
    if (character === "\n" || character === "\t") return character;
    return character < " " ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : "\ufffd";
  });
}

/** Text for the middle of a line or a table cell. An underscore inside a word is harmless, and stays. */
export function escapeMarkdown(text: string): string {
  return escapeTerminal(text)
    .replaceAll(/[\\`*[\]|~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&")
    .replaceAll(/&(?=#?\w+;)|[<>]/g, escapeHtml);
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

/** Text for an element or a quoted attribute. */
export function escapeHtml(text: string): string {
  return replaceControls(text).replaceAll(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}

/** One field. What a spreadsheet would run as a formula gets a leading apostrophe. */
export function escapeCsv(text: string): string {
  const field = escapeTerminal(text).replace(/^\s*[=+\-@＝＋－＠]/, "'$&");
  // Where the list separator is a semicolon, a spreadsheet splits there.
  return /[",;]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field;
}

/** JSON that parses to the same value, and cannot drive a terminal. */
export function toSafeJson(value: unknown): string {
  return escapeTerminal(JSON.stringify(value));
}
