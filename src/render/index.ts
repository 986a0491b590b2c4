import { ElementaryAssertionsError } from "../document/errors.ts";
import { toTriples } from "../graph/triples.ts";
import { toStatements } from "../statements/index.ts";
import { checkDocument } from "../validate/document.ts";
import { renderCsv } from "./csv.ts";
import { renderHtml } from "./html/index.ts";
import { renderJsonl } from "./jsonl.ts";
import { renderLayout } from "../compat/layouts/frame.ts";
import { resolveOptions, type RenderOptions } from "./options.ts";
import { renderStatements } from "./statements.ts";
import { renderTriples } from "./triples.ts";
import { renderTurtle } from "./turtle/index.ts";

export type { RenderFormat, RenderLayout, RenderOptions } from "./options.ts";

/** Validates a document in default mode, and gives one view of it. */
export function renderElementaryAssertions(document: unknown, options?: RenderOptions): string {
  const pieces = [...renderInPieces(document, options)];
  try {
    return pieces.join("");
  } catch (cause) {
    const message = "The view is too large for one string. Use renderInPieces, and write each piece as it comes.";
    throw new ElementaryAssertionsError("EA_RENDER_TOO_LARGE", message, { cause });
  }
}

/** The same view as pieces to write one after the other. A bad document or option throws before the first piece. */
export function renderInPieces(document: unknown, options?: RenderOptions): Iterable<string> {
  const indexed = checkDocument(document, false);
  const { format, layout, ...switches } = resolveOptions(options ?? {});
  if (format === "html") return renderHtml(indexed.document);
  if (format === "csv") return renderCsv(toStatements(indexed.document));
  if (format === "jsonl") return renderJsonl(toStatements(indexed.document));
  if (format === "triples") return renderTriples(toTriples(indexed.document));
  if (format === "ttl") return renderTurtle(indexed.document);
  if (layout === "statements") return renderStatements(toStatements(indexed.document), format);
  return renderLayout(indexed, format, layout, switches);
}
