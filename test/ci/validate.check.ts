import { expect, test } from "vitest";
import { validateElementaryAssertions } from "../../src/validate/index.ts";
import { edited, FAULTS, STRICT_FAULTS } from "../validate/faults.ts";
import { fullDocument } from "../validate/fixture.ts";
import { damageEachField } from "./damage.ts";
import { readSample, reference, SAMPLE_NAMES, sampleDocument } from "./reference-package.ts";

function verdictOf(
  validate: typeof reference.validateElementaryAssertions,
  document: unknown,
  strict: boolean,
): string {
  try {
    return JSON.stringify(validate(document, { strict }));
  } catch (error) {
    const { name, code } = error as Error & { code?: string };
    return `${name} ${code}`;
  }
}

function disagreements(document: unknown, damage: string): string[] {
  return [false, true].flatMap((strict) => {
    const ours = verdictOf(validateElementaryAssertions, document, strict);
    const theirs = verdictOf(reference.validateElementaryAssertions, document, strict);
    return ours === theirs ? [] : `${damage}, strict ${strict}: ${ours}, but 1.0.2 gives ${theirs}`;
  });
}

const DOCUMENTS: [name: string, make: () => object, fieldsPerShape: number][] = [
  ["a document with every kind of object", fullDocument, 6],
  ["target-shape", () => JSON.parse(readSample("target-shape.json")), 3],
  ...SAMPLE_NAMES.map((name): (typeof DOCUMENTS)[number] => [name, () => sampleDocument(name), 1]),
];

test("there are samples", () => {
  expect(SAMPLE_NAMES.length).toBeGreaterThanOrEqual(6);
});

test.each(DOCUMENTS)(
  "%s is valid, and gets the verdict of 1.0.2 when one field is damaged",
  (_, make, fieldsPerShape) => {
    const document = make();
    expect(validateElementaryAssertions(document, { strict: true })).toEqual({ ok: true });
    const found: string[] = [];
    let count = 0;
    for (const damage of damageEachField(document, fieldsPerShape)) {
      found.push(...disagreements(document, damage));
      count++;
    }
    expect(found).toEqual([]);
    expect(count).toBeGreaterThan(1000);
  },
);

test("of any two faults, the same one is reported as by 1.0.2", () => {
  const faults = [...FAULTS, ...STRICT_FAULTS];
  const found: string[] = [];
  let count = 0;
  for (const [at, [firstCode, , ...first]] of faults.entries()) {
    for (const [secondCode, , ...second] of faults.slice(0, at + 1)) {
      // The faults that take a whole part away come early in the list, so they are made last.
      let document;
      try {
        document = edited(fullDocument(), ...first, ...second);
      } catch {
        continue;
      }
      found.push(...disagreements(document, `${firstCode} and ${secondCode}`));
      count++;
    }
  }
  expect(found).toEqual([]);
  expect(count).toBeGreaterThan(3000);
});
