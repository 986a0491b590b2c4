// Compiles the assertions schema to plain JavaScript in generated/, so that Ajv is never loaded at run time.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { Ajv } from "ajv";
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

/** What Ajv hands to the check of each nested object, only so that an error can name its place. */
const PLACE_ARGUMENT = /, \{instancePath:[^{}]*,rootData\}\)/g;
const PLACE_PARAMETER = /, \{instancePath="", parentData, parentDataProperty, rootData=data\}=\{\}\)/g;

/** Says only whether a document fits, which is all that a valid one needs. */
function verdictCode(): string {
  const ajv = new Ajv({ ...OPTIONS, messages: false, validateSchema: false });
  const code = standalone.default(ajv, ajv.compile(schema));
  return `const instancePath = "";${code.replace(PLACE_ARGUMENT, ")").replace(PLACE_PARAMETER, ")")}`;
}

function faultsCode(): string {
  const ajv = new Ajv2020({ ...OPTIONS, allErrors: true });
  return standalone.default(ajv, ajv.compile(schema));
}

mkdirSync(folder, { recursive: true });
for (const [name, code] of Object.entries({ "schema-verdict": verdictCode(), "schema-faults": faultsCode() })) {
  writeFileSync(new URL(`${name}.js`, folder), code);
  writeFileSync(new URL(`${name}.d.ts`, folder), DECLARATION);
}
