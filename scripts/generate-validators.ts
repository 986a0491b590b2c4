// Compiles the assertions schema to plain JavaScript in generated/, so that Ajv is never loaded at run time.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import standalone from "ajv/dist/standalone/index.js";

const DECLARATION = `export interface SchemaError {
  instancePath: string;
  schemaPath: string;
  keyword: string;
  message: string;
  params: { missingProperty?: string; additionalProperty?: string; allowedValue?: string; allowedValues?: unknown[] };
}
export declare const validate: ((document: unknown) => boolean) & { errors?: SchemaError[] | null };
`;

const folder = new URL("../generated/", import.meta.url);
const schema: object = JSON.parse(readFileSync(new URL("../schema/assertions.schema.json", import.meta.url), "utf8"));

const OPTIONS = {
  // The only length in the schema is "not empty", which needs no counting of code points.
  unicode: false,
  // Version 1 lets Infinity pass for a number.
  strictNumbers: false,
  logger: false,
  code: { source: true, esm: true },
} as const;

const ajv = new Ajv2020({ ...OPTIONS, allErrors: true });
mkdirSync(folder, { recursive: true });
writeFileSync(new URL("schema.js", folder), standalone.default(ajv, ajv.compile(schema)));
writeFileSync(new URL("schema.d.ts", folder), DECLARATION);
