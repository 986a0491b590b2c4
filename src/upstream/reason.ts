const MAX_LENGTH = 200;

/** Another program's words, as one short line without control characters. */
export function oneLine(text: string): string {
  const line = text
    .slice(0, MAX_LENGTH)
    .replaceAll(/[\s\p{C}]+/gu, " ")
    .trim();
  return text.length > MAX_LENGTH ? `${line}…` : line;
}

export function reasonOf(error: unknown): string {
  const { code, message } = Object(error) as { code?: unknown; message?: unknown };
  const text = typeof message === "string" ? message : String(error);
  return oneLine(typeof code === "string" && !text.includes(code) ? `${code} ${text}` : text);
}
