import { ElementaryAssertionsError } from "../../document/errors.ts";

/** Lists and block quotes inside one another. */
export const MAX_NESTING = 32;

export function tooDeep(what: string): ElementaryAssertionsError {
  return new ElementaryAssertionsError("EA_INPUT_TOO_DEEP", `${what} is nested more than ${MAX_NESTING} levels deep.`);
}
