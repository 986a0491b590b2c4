import { ElementaryAssertionsError } from "./errors.ts";

/** One breach of the JSON Schema, as Ajv reports it. */
export interface SchemaViolation {
  instancePath: string;
  schemaPath: string;
  keyword: string;
  message: string;
}

/** The first fault of a document. `path` names its place, as in `assertions[2].arguments[0].mention_ids[1]`. */
export class ValidationError extends ElementaryAssertionsError {
  override name = "ValidationError";
  /** Every breach of the schema. Only for `EA_VALIDATE_SCHEMA_CONTRACT` in strict mode. */
  declare readonly details?: SchemaViolation[];

  constructor(code: string, message: string, details?: SchemaViolation[], path?: string) {
    super(code, `Validation error [${code}]: ${message}`, { path });
    if (details !== undefined) this.details = details;
  }
}
