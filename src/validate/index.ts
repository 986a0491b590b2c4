import { checkDocument } from "./document.ts";

export { ValidationError, type SchemaViolation } from "../document/validation-error.ts";
export type { ValidationCode } from "./error.ts";

export interface ValidateOptions {
  /** Also check the coverage domain, the unresolved items and the diagnostics. */
  strict?: boolean;
}

/** Checks a document's shape, references, order and coverage. Throws a `ValidationError` at the first fault. */
export function validateElementaryAssertions(document: unknown, options?: ValidateOptions): { ok: true } {
  checkDocument(document, Boolean(options?.strict));
  return { ok: true };
}
