import { ElementaryAssertionsError } from "../document/errors.ts";
import { badOption } from "../document/options.ts";
import type { Markup, Prose } from "../text/sentence.ts";
import { extensionOf, FORMATS, type ReadOptions, TEXT_MARKUPS } from "./formats.ts";

/** Light markup, most of which reads well as plain text. */
const NEARLY_TEXT = /^(?:rst|adoc|asciidoc|org|textile|wiki)$/;

/** Finds the sentences of a text. */
export async function readProse(text: string, markup: Markup, options: ReadOptions = {}): Promise<Prose> {
  const { fromText } = FORMATS[markup];
  return fromText ? fromText(text, options) : badOption("markup", `one of ${TEXT_MARKUPS.join(", ")} for a string`);
}

/** Finds the sentences of a file. `name` is for its extension, and for messages. */
export async function readFile(bytes: Uint8Array, name: string, options: ReadOptions = {}): Promise<Prose> {
  if (bytes.length === 0) throw new ElementaryAssertionsError("EA_INPUT_EMPTY", "The text is empty.");
  const [{ identify }, { decodeAnyText, decodeDeclared }] = await Promise.all([
    import("./identify.ts"),
    import("./decode.ts"),
  ]);
  const markup = await identify(bytes, name, options.markup);
  const { fromBytes } = FORMATS[markup];
  if (fromBytes) return fromBytes(bytes, options);
  const prose = await readProse((markup === "html" ? decodeDeclared : decodeAnyText)(bytes, name), markup, options);
  if (options.markup === undefined && markup === "text" && NEARLY_TEXT.test(extensionOf(name)))
    prose.warnings.push("The file was read as plain text, so its comments, code and directives count as prose.");
  return prose;
}
