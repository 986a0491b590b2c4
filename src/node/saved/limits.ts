import { ElementaryAssertionsError } from "../../document/errors.ts";

export const MAX_DEPTH = 100;

/** How many times the size of its file a value may be, with its aliases written out. */
const MAX_EXPANSION = 20;
const FREE_EXPANSION = 1_000_000;
/** About what a value takes in a file, besides its characters. */
const NODE_SIZE = 8;

export function tooDeep(name: string): ElementaryAssertionsError {
  return new ElementaryAssertionsError("EA_FILE_TOO_DEEP", `${name} is nested more than ${MAX_DEPTH} levels deep.`);
}

/** Refuses a value that no later step could walk. An alias that holds itself counts as too deep. */
export function checkBounds(root: unknown, fileSize: number, name: string): void {
  let room = fileSize * MAX_EXPANSION + FREE_EXPANSION;
  const visit = (value: unknown, depth: number): void => {
    room -= NODE_SIZE + (typeof value === "string" ? value.length : 0);
    if (room < 0) {
      const message = `The aliases in ${name} expand it to more than ${MAX_EXPANSION} times its size.`;
      throw new ElementaryAssertionsError("EA_FILE_ALIASES", message);
    }
    if (typeof value !== "object" || value === null) return;
    if (depth > MAX_DEPTH) throw tooDeep(name);
    if (Array.isArray(value)) {
      for (const item of value) visit(item, depth + 1);
      return;
    }
    for (const key in value) {
      room -= key.length;
      visit((value as Record<string, unknown>)[key], depth + 1);
    }
  };
  visit(root, 1);
}
