import fc from "fast-check";
import { expect } from "vitest";
import { runFromRelations } from "../../src/replay.ts";
import type { AssertionsDocument } from "../../src/document/assertions.ts";
import { ElementaryAssertionsError } from "../../src/document/errors.ts";
import type { RelationsDocument } from "../../src/document/relations.ts";

const ODD_VALUES = [undefined, null, true, -1, 0, 1, 2.5, 1e21, "", "É|", "__proto__", "T1", [], [null], {}, { i: 2 }];

type Place = { parent: object; key: string };

function placesIn(parent: object, places: Place[] = []): Place[] {
  for (const [key, value] of Object.entries(parent)) {
    places.push({ parent, key });
    if (typeof value === "object" && value !== null) placesIn(value, places);
  }
  return places;
}

const valueAt = ({ parent, key }: Place): unknown => Reflect.get(parent, key);
const pick = <T>(items: readonly T[], choice: number): T => items[choice % items.length] as T;

/** Most changes copy a value from a field of the same name, which keeps the document sound but makes it strange. */
function mutate(document: RelationsDocument, changes: readonly [number, number, number][]): RelationsDocument {
  const copy: RelationsDocument = JSON.parse(JSON.stringify(document));
  const places = placesIn(copy);
  const meaningful = places.filter(({ key }) => /^(?:head|dep|label|tag|marker|target|surface|token_ids)$/.test(key));
  for (const [how, where, what] of changes) {
    const place = pick(how < 6 ? meaningful : places, where);
    const namesakes = places.filter(({ key }) => key === place.key);
    if (how === 9 && Array.isArray(place.parent)) place.parent.splice(Number(place.key), 1);
    else
      Reflect.set(
        place.parent,
        place.key,
        structuredClone(how < 8 ? valueAt(pick(namesakes, what)) : pick(ODD_VALUES, what)),
      );
  }
  return copy;
}

/** Every mutant must compile to a document that passes `validate`, or be refused with a code. */
export function fuzz(
  documents: RelationsDocument[],
  numRuns: number,
  validate: (document: AssertionsDocument) => unknown,
): void {
  const outcomes = { compiled: 0, refused: 0 };
  const choice = fc.noBias(fc.nat());
  const changes = fc.array(fc.tuple(fc.noBias(fc.nat(9)), choice, choice), { minLength: 1, maxLength: 8 });
  const property = fc.property(choice, changes, (which, list) => {
    const mutant = mutate(pick(documents, which), list);
    let compiled: AssertionsDocument;
    try {
      compiled = runFromRelations(mutant);
    } catch (error) {
      if (!(error instanceof ElementaryAssertionsError)) throw error;
      outcomes.refused++;
      return;
    }
    outcomes.compiled++;
    validate(compiled);
  });
  fc.assert(property, { seed: 1, numRuns });
  expect(Math.min(outcomes.compiled, outcomes.refused)).toBeGreaterThan(numRuns / 10);
}
