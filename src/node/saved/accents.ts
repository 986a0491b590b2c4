import type { Token } from "../../document/text.ts";

/**
 * Some editors and file transfers split each accent from its letter, which moves the text away from the spans that were
 * counted in it. If the spans fit the composed text and not the one in the file, all strings are composed again, in place.
 */
export function recomposeAccents(document: unknown): void {
  const { canonical_text: text, tokens } = (document ?? {}) as { canonical_text?: unknown; tokens?: unknown };
  if (typeof text !== "string" || !Array.isArray(tokens)) return;
  const { span, surface } = (tokens.at(-1) ?? {}) as Partial<Token>;
  if (typeof surface !== "string" || typeof span?.start !== "number" || typeof span.end !== "number") return;
  if (text.slice(span.start, span.end) === surface) return;
  if (compose(text).slice(span.start, span.end) === compose(surface)) composeAll(document as Record<string, unknown>);
}

/** Normalising takes quadratic time in a run of accents, and no text that we compile has one this long. */
const compose = (text: string): string => (/(?<!\p{M})\p{M}{1000}/u.test(text) ? text : text.normalize("NFC"));

function composeAll(container: Record<string, unknown>): void {
  for (const [key, value] of Object.entries(container)) {
    if (typeof value === "string") container[key] = compose(value);
    else if (typeof value === "object" && value !== null) composeAll(value as Record<string, unknown>);
  }
}
