import { ElementaryAssertionsError } from "../document/errors.ts";
import { languageWarnings } from "../text/language.ts";
import { compose, type Surroundings } from "../text/layout/compose.ts";
import type { Prose } from "../text/sentence.ts";
import type { Collector } from "./collector.ts";

interface Ending extends Partial<Surroundings> {
  /** The message for a document without a block. */
  ifEmpty: string;
  /** The text was taken from the file, and has other lines than it. */
  isTranscript?: boolean;
}

/** The sentences and the warnings of all that was collected from `text`. */
export function finish(out: Collector, text: string, { ifEmpty, isTranscript, ...around }: Ending): Prose {
  out.flush();
  if (out.blocks.length === 0) {
    throw new ElementaryAssertionsError("EA_INPUT_EMPTY", [ifEmpty, ...out.omissions.warnings(text)].join(" "));
  }
  const sentences = compose(out.blocks, text, { findHeadings: false, code: out.code, ...around });
  const omissions = out.omissions.warnings(text, isTranscript ? sentences : undefined);
  return { text, sentences, warnings: [...languageWarnings(sentences), ...omissions] };
}
