import { ElementaryAssertionsError } from "../../document/errors.ts";

/** Lists and block quotes inside one another. */
export const MAX_NESTING = 32;

/** Elements of HTML or XML inside one another. */
export const MAX_ELEMENT_DEPTH = 512;

export function tooDeep(what: string, limit = MAX_NESTING): ElementaryAssertionsError {
  return new ElementaryAssertionsError("EA_INPUT_TOO_DEEP", `${what} is nested more than ${limit} levels deep.`);
}
