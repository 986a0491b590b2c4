import { ElementaryAssertionsError } from "../document/errors.ts";

export const MEBIBYTE = 2 ** 20;

export function damaged(problem: string, cause?: unknown): ElementaryAssertionsError {
  const message = `The file is damaged: ${problem}. Open it in the program that made it, and save it again.`;
  return new ElementaryAssertionsError("EA_INPUT_DAMAGED", message, { cause });
}

export const encrypted = (): ElementaryAssertionsError =>
  new ElementaryAssertionsError("EA_INPUT_ENCRYPTED", "The file is encrypted. Save a copy without its password.");

export const overLimit = (what: string): ElementaryAssertionsError =>
  new ElementaryAssertionsError("EA_INPUT_TOO_LARGE", `The file ${what}, which is the limit. Split it into several.`);

/** A library's failure as ours. */
export function asDamage(problem: string, error: unknown): ElementaryAssertionsError {
  return error instanceof ElementaryAssertionsError ? error : damaged(problem, error);
}
