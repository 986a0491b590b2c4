// Scores compiled assertions against labelled sentences.
import type { AssertionsDocument } from "../src/document/assertions.ts";
import { type Compile, describeFound, foundAssertions, type FoundFiller, overlap, within } from "./found.ts";
import { expectedAssertions, type ExpectedFiller, type LabelledSentence } from "./labels.ts";
import { add, type Figures, figuresOf, newTally, type Tally } from "./tally.ts";

type Measure = "exact" | "unflagged" | "predicates" | "arguments" | "links";

export interface AssertionScore extends Record<Measure, Figures> {
  /** Exact assertions, by the kind of their sentence. */
  kinds: Record<string, Figures>;
  flips: number;
  /** How many labels are negated. */
  negated: number;
  /** How many sentences did not compile. Their labels count as missed. */
  failed: number;
  /** One paragraph for each sentence with a miss. */
  misses: string[];
  /** For each sentence, where the predicates of its exact assertions start. */
  exactAt: number[][];
}

interface Totals extends Record<Measure, Tally> {
  kinds: Record<string, Tally>;
  flips: number;
  negated: number;
  exactAt: number[][];
}

const forEachMeasure = <Value>(make: (measure: Measure) => Value): Record<Measure, Value> => ({
  exact: make("exact"),
  unflagged: make("unflagged"),
  predicates: make("predicates"),
  arguments: make("arguments"),
  links: make("links"),
});

function take<Item>(pool: Item[], fits: (item: Item) => boolean): Item | undefined {
  const index = pool.findIndex(fits);
  return index < 0 ? undefined : pool.splice(index, 1)[0];
}

function countMatches(expected: ExpectedFiller[], found: FoundFiller[]): number {
  const free = [...found];
  return expected.filter((want) =>
    take(free, (got) => got.role === want.role && overlap(got.head, want) && within(want, got.span)),
  ).length;
}

const size = (assertions: Record<"core" | "links", unknown[]>[], field: "core" | "links"): number =>
  assertions.reduce((sum, assertion) => sum + assertion[field].length, 0);

/** Adds one sentence to the totals and returns a line for each miss. */
function scoreSentence(sentence: LabelledSentence, doc: AssertionsDocument | undefined, totals: Totals): string[] {
  const text = doc?.canonical_text ?? sentence.text;
  const expected = expectedAssertions(sentence.assertions, text);
  const found = doc ? foundAssertions(doc, sentence.prepositions) : [];
  const unpaired = [...found];
  const misses: string[] = [];
  const right = forEachMeasure(() => 0);
  totals.exactAt.push([]);
  for (const want of expected) {
    const got = take(unpaired, ({ at }) => overlap(at, want.at));
    if (!got) {
      misses.push(`missing  ${JSON.stringify(want.label)}`);
      continue;
    }
    const core = countMatches(want.core, got.core);
    const links = countMatches(want.links, got.links);
    const flipped = want.negated !== got.negated;
    const exact = core === want.core.length && core === got.core.length && !flipped && want.modal === got.modal;
    if (exact) totals.exactAt.at(-1)!.push(got.at.start);
    right.predicates += 1;
    right.arguments += core;
    right.links += links;
    right.exact += Number(exact);
    right.unflagged += Number(exact && got.unflagged);
    totals.flips += Number(flipped);
    if (!exact || links !== want.links.length || links !== got.links.length) {
      misses.push(`expected ${JSON.stringify(want.label)}\n     got ${describeFound(got, text)}`);
    }
  }
  add(totals.exact, right.exact, expected.length, found.length);
  add((totals.kinds[sentence.kind] ??= newTally()), right.exact, expected.length, found.length);
  add(totals.unflagged, right.unflagged, expected.length, found.filter((got) => got.unflagged).length);
  add(totals.predicates, right.predicates, expected.length, found.length);
  add(totals.arguments, right.arguments, size(expected, "core"), size(found, "core"));
  add(totals.links, right.links, size(expected, "links"), size(found, "links"));
  totals.negated += expected.filter((want) => want.negated).length;
  return [...misses, ...unpaired.map((got) => `extra    ${describeFound(got, text)}`)];
}

export async function scoreAssertions(sentences: LabelledSentence[], compile: Compile): Promise<AssertionScore> {
  const totals: Totals = { ...forEachMeasure(newTally), kinds: {}, flips: 0, negated: 0, exactAt: [] };
  const misses: string[] = [];
  let failed = 0;
  for (const sentence of sentences) {
    const lines: string[] = [];
    let doc: AssertionsDocument | undefined;
    try {
      doc = await compile(sentence.text);
    } catch (error) {
      failed += 1;
      lines.push(`failed   ${String(error)}`);
    }
    lines.push(...scoreSentence(sentence, doc, totals));
    if (lines.length > 0) misses.push([`${sentence.id}: ${sentence.text}`, ...lines].join("\n"));
  }
  return {
    ...forEachMeasure((measure) => figuresOf(totals[measure])),
    kinds: Object.fromEntries(Object.entries(totals.kinds).map(([kind, tally]) => [kind, figuresOf(tally)])),
    flips: totals.flips,
    negated: totals.negated,
    failed,
    misses,
    exactAt: totals.exactAt,
  };
}
