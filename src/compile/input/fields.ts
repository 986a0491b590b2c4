import { ElementaryAssertionsError } from "../../document/errors.ts";

export type Fields = Record<string, unknown>;

type FaultCode = "EA_RELATIONS_FIELD" | "EA_RELATIONS_DUPLICATE_ID" | "EA_RELATIONS_UNKNOWN_ID" | "EA_RELATIONS_SPAN";

/** Its path grows on the way out, so that sound input pays for no path. */
export class Fault extends Error {
  readonly code: FaultCode;
  path: string;

  constructor(code: FaultCode, path: string, problem: string) {
    super(problem);
    this.code = code;
    this.path = path;
  }

  toError(): ElementaryAssertionsError {
    const message = `Not a valid relations document: ${this.path || "the document"} ${this.message}.`;
    return new ElementaryAssertionsError(this.code, message, { path: this.path });
  }
}

/** Quoted and cut short, for a message. */
export const quote = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);

function describe(value: unknown): string {
  if (value === undefined) return "is missing";
  if (typeof value === "string") return `is ${quote(value)}`;
  if (value === null || typeof value === "number" || typeof value === "boolean") return `is ${value}`;
  return Array.isArray(value) ? "is a list" : `is of type ${typeof value}`;
}

export function expected(what: string, value: unknown, path: string): never {
  throw new Fault("EA_RELATIONS_FIELD", path, `must be ${what}, but ${describe(value)}`);
}

export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const fields = (value: unknown, path: string): Fields =>
  isFields(value) ? value : expected("an object", value, path);

export const list = (value: unknown, path: string): unknown[] =>
  Array.isArray(value) ? value : expected("a list", value, path);

export const text = (value: unknown, path: string): string =>
  typeof value === "string" ? value : expected("a string", value, path);

export const name = (value: unknown, path: string): string =>
  typeof value === "string" && value !== "" ? value : expected("a string that is not empty", value, path);

export const count = (value: unknown, path: string): number =>
  Number.isSafeInteger(value) && (value as number) >= 0
    ? (value as number)
    : expected("a whole number from 0", value, path);

/** Without making a list of them. */
export function countKeys(value: Fields): number {
  let keys = 0;
  for (const _ in value) keys++;
  return keys;
}

/** Null counts as absent. */
export function optional<T>(read: (value: unknown, path: string) => T, value: unknown, path: string): T | undefined {
  return value === undefined || value === null ? undefined : read(value, path);
}

/** Visits a list's items, whose own paths start with a dot or are empty. */
export function each(value: unknown, path: string, visit: (item: unknown, index: number) => void): void {
  const items = list(value, path);
  let index = 0;
  try {
    for (; index < items.length; index++) visit(items[index], index);
  } catch (error) {
    if (error instanceof Fault) error.path = `${path}[${index}]${error.path}`;
    throw error;
  }
}

export function unknownId(kind: string, id: string, path: string): never {
  throw new Fault("EA_RELATIONS_UNKNOWN_ID", path, `names the ${kind} ${quote(id)}, which does not exist`);
}

export function repeatedId(id: string, path: string): never {
  throw new Fault("EA_RELATIONS_DUPLICATE_ID", path, `repeats ${quote(id)}`);
}
