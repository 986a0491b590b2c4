import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { AssertionsDocument } from "../../src/document/assertions.ts";
import type { RelationsDocument } from "../../src/document/relations.ts";
import type { Span } from "../../src/document/text.ts";

const SHARED = join(import.meta.dirname, "../../../shared");
const SAMPLES = join(SHARED, "contract/samples");

const folder = execFileSync(process.execPath, [join(SHARED, "tools/reference.mjs"), "where"], { encoding: "utf8" });
const load = createRequire(join(folder.trim(), "package.json"));

/** elementary-assertions 1.0.2, as a black box. */
export const reference: {
  runFromRelations: (relations: unknown, options: object) => AssertionsDocument;
  validateElementaryAssertions: (document: unknown, options: { strict: boolean }) => unknown;
  renderElementaryAssertions: (document: unknown, options: object) => string;
} = {
  ...load("elementary-assertions"),
  ...load("elementary-assertions/validate"),
  ...load("elementary-assertions/render"),
};

export const SAMPLE_NAMES = readdirSync(SAMPLES).flatMap((file) => /^(.*)\.reference\.json$/.exec(file)?.[1] ?? []);

export const readSample = (file: string): string => readFileSync(join(SAMPLES, file), "utf8");
export const sampleDocument = (name: string): AssertionsDocument => JSON.parse(readSample(`${name}.reference.json`));

/** The samples' relations as one text, several times over, so that s10 and t100 meet s2 and t2. */
export function joinedRelations(rounds: number): RelationsDocument {
  const joined: RelationsDocument = { seed_id: "seed", canonical_text: "", segments: [], tokens: [], annotations: [] };
  for (const name of Array.from({ length: rounds }, () => SAMPLE_NAMES).flat()) {
    const part = readShifted(name, joined);
    joined.canonical_text += `${part.canonical_text}\n`;
    joined.segments.push(...part.segments);
    joined.tokens.push(...part.tokens);
    joined.annotations.push(...part.annotations);
  }
  return joined;
}

function readShifted(name: string, { canonical_text, segments, tokens }: RelationsDocument): RelationsDocument {
  const shift = ({ start, end }: Span, by: number): Span => ({ start: start + by, end: end + by });
  return JSON.parse(readSample(`${name}.relations.json`), (key, value) => {
    if (key === "span") return shift(value, canonical_text.length);
    if (key === "token_range") return shift(value, tokens.length);
    if (key === "i") return value + tokens.length;
    if (typeof value !== "string") return value;
    if (/^[st]\d+$/.test(value))
      return value[0]! + (Number(value.slice(1)) + (value[0] === "s" ? segments : tokens).length);
    return /[\da-f]{12}$/.test(value) ? `${value}-${segments.length}` : value;
  });
}
