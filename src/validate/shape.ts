import { validate as findFaults, type SchemaError } from "../../generated/schema.js";
import type { AssertionsDocument } from "../document/assertions.ts";
import { ValidationError } from "../document/validation-error.ts";
import { fail, quote } from "./error.ts";

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

export function checkShape(document: unknown, strict: boolean): asserts document is AssertionsDocument {
  if (!isObject(document)) throw new ValidationError("EA_VALIDATE_DOC_OBJECT", "the document must be an object.");
  checkNoSlots(document.assertions);
  checkRoot(document);
  if (findFaults(document)) return;
  const errors = findFaults.errors ?? [];
  findFaults.errors = null;
  throw schemaError(errors, strict);
}

function checkNoSlots(assertions: unknown): void {
  if (!Array.isArray(assertions)) return;
  const at = assertions.findIndex((assertion) => isObject(assertion) && Object.hasOwn(assertion, "slots"));
  if (at >= 0) fail("LEGACY_SLOTS", `assertions[${at}].slots`, "is of an old format; compile the text again");
}

function checkRoot(document: Record<string, unknown>): void {
  if (document.stage !== "elementary_assertions") fail("STAGE", "stage", 'must be "elementary_assertions"');
  const basis = document.index_basis;
  if (!isObject(basis) || basis.text_field !== "canonical_text" || basis.span_unit !== "utf16_code_units") {
    fail("INDEX_BASIS", "index_basis", 'must have text_field "canonical_text" and span_unit "utf16_code_units"');
  }
  if (!Array.isArray(document.tokens)) fail("TOKENS_ARRAY", "tokens", "must be an array");
  if (!Array.isArray(document.mentions)) fail("MENTIONS_ARRAY", "mentions", "must be an array");
  if (!Array.isArray(document.assertions)) fail("ASSERTIONS_ARRAY", "assertions", "must be an array");
  if (!isObject(document.coverage)) fail("COVERAGE_OBJECT", "coverage", "must be an object");
}

function schemaError(errors: SchemaError[], strict: boolean): ValidationError {
  const first = errors[0]!;
  const path = pathOf(first);
  const others = errors.length > 1 ? ` (${errors.length} breaches of the schema in all)` : "";
  const details = strict
    ? errors.map(({ instancePath, schemaPath, keyword, message }) => ({ instancePath, schemaPath, keyword, message }))
    : undefined;
  return new ValidationError("EA_VALIDATE_SCHEMA_CONTRACT", `${path} ${problemOf(first)}${others}.`, details, path);
}

/** `/tokens/3` with the missing key `span` becomes `tokens[3].span`. */
function pathOf({ instancePath, params }: SchemaError): string {
  const parent = instancePath.replace(/\/(\d+)/g, "[$1]").replaceAll("/", ".");
  const key = params.missingProperty ?? params.additionalProperty;
  const step = key === undefined ? "" : /^\w+$/.test(key) ? `.${key}` : `[${quote(key)}]`;
  return (parent + step).replace(/^\./, "");
}

function problemOf({ keyword, params, message }: SchemaError): string {
  if (keyword === "required") return "is missing";
  if (keyword === "additionalProperties") return "is no known field";
  if (keyword === "minLength" || keyword === "minItems") return "must not be empty";
  if (params.allowedValues) return `must be one of ${params.allowedValues.map(String).join(", ")}`;
  return params.allowedValue === undefined ? message : `must be ${quote(params.allowedValue)}`;
}
