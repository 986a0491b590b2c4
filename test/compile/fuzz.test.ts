import { readFileSync } from "node:fs";
import { test } from "vitest";
import { toStatements } from "../../src/statements/index.ts";
import { validateElementaryAssertions } from "../../src/validate/index.ts";
import { fuzz } from "./mutate.ts";

const saved = (name: string) => JSON.parse(readFileSync(new URL(`../saved/1.0.0/${name}`, import.meta.url), "utf8"));

test.each(["builtin", "foreign"])("mutated %s relations give a strictly valid document or a coded error", (name) => {
  fuzz([saved(`${name}.relations.json`)], 400, (document) => {
    validateElementaryAssertions(document, { strict: true });
    toStatements(document);
  });
});
