import { ElementaryAssertionsError } from "../../document/errors.ts";
import { TEXT_MARKUPS } from "../../readers/formats.ts";
import type { Markup } from "../../text/sentence.ts";

export interface CorpusRecord {
  id: string;
  text: string;
  markup: Markup | undefined;
}

function refuse(problem: string): never {
  throw new ElementaryAssertionsError("EA_BATCH_LINE", `${problem}. Expected {"id": "…", "text": "…"} on each line.`);
}

/** One line of a corpus. Other keys than these three are ignored. */
export function readRecord(line: string): CorpusRecord {
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch {
    refuse("The line is not JSON");
  }
  if (typeof value !== "object" || value === null || Array.isArray(value)) refuse("The line is not an object");
  const { id, text, markup = null } = value as Record<string, unknown>;
  // A larger number has lost digits by now, and could name another document.
  if (typeof id === "string" ? id.trim() === "" : !Number.isSafeInteger(id))
    refuse("The id is missing, or neither a name nor a whole number below 2^53");
  if (typeof text !== "string") refuse("The text is missing, or not a string");
  const known = TEXT_MARKUPS.find((name) => name === markup);
  if (markup !== null && known === undefined) refuse(`The markup is none of ${TEXT_MARKUPS.join(", ")}`);
  return { id: String(id), text, markup: known };
}
