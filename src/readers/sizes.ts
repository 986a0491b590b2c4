import { ElementaryAssertionsError } from "../document/errors.ts";

const MEBIBYTE = 2 ** 20;

/** Checked before reading. The first leaves room for a text of 1,000,000 characters in any encoding. */
export const MAX_BYTES = {
  text: 16 * MEBIBYTE,
  packed: 256 * MEBIBYTE,
  conllu: 128 * MEBIBYTE,
  saved: 2047 * MEBIBYTE,
  recoded: 511 * MEBIBYTE,
  reformatted: 128 * MEBIBYTE,
  inBrowser: 128 * MEBIBYTE,
};

const LIMIT_OF: Record<keyof typeof MAX_BYTES, string> = {
  text: "a text, which may have 1,000,000 characters",
  packed: "a Word, PDF, Excel or ReqIF file",
  conllu: "a CoNLL-U file",
  saved: "a saved document",
  recoded: "a saved document that is not in UTF-8",
  reformatted: "a saved document that is neither valid JSON nor YAML as `run` writes it",
  inBrowser: "a saved document in a browser",
};

export function tooLarge(name: string, kind: keyof typeof MAX_BYTES): ElementaryAssertionsError {
  const message = `${name} is larger than ${MAX_BYTES[kind] / MEBIBYTE} MiB, the limit for ${LIMIT_OF[kind]}.`;
  return new ElementaryAssertionsError("EA_FILE_TOO_LARGE", message);
}
