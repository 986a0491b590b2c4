import { readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { policyDocument, policyRelations } from "../layouts/policy.ts";
import { edited, REMOVE, type Edit } from "./faults.ts";

/** As a user would: with Ajv's defaults, and failing on what they would only warn of. */
const compile = (name: string) =>
  new Ajv2020({ strictTypes: true }).compile(JSON.parse(readFileSync(`schema/${name}.schema.json`, "utf8")));

const fitsRelations = compile("relations");

test("each published schema takes its own kind of document only", () => {
  const fitsAssertions = compile("assertions");
  expect([policyDocument(), policyRelations()].map((document) => fitsAssertions(document))).toEqual([true, false]);
  expect([policyDocument(), policyRelations()].map((document) => fitsRelations(document))).toEqual([false, true]);
});

test.each<Edit>([
  ["tokens", []],
  ["tokens[0].pos", REMOVE],
  ["index_basis", { unit: "inches" }],
  ["annotations[0].head", {}],
  ["annotations[0].anchor", { selectors: [{ type: "TokenSelector" }] }],
])("the relations schema refuses a damaged %s", (...edit) => {
  expect(fitsRelations(edited(policyRelations(), edit))).toBe(false);
});

test("a reference to the id of version 1's schema resolves, also with the name of one of its parts", () => {
  const id = "https://elementary-assertions/schemas/seed.elementary-assertions.schema.json";
  const ajv = new Ajv2020().addSchema(JSON.parse(readFileSync("schema/assertions.schema.json", "utf8")));
  const document = policyDocument();
  for (const [part, value] of Object.entries({
    "": document,
    "#/$defs/role_entry": document.assertions[0]?.arguments[0],
    "#/$defs/source_pipeline": document.sources.pipeline,
  })) {
    const fits = ajv.compile({ $ref: id + part });
    expect([fits(value), fits({})], part).toEqual([true, false]);
  }
});
