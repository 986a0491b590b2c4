import fc from "fast-check";
import { ElementaryAssertionsError } from "../../src/document/errors.ts";

/** Set FUZZ_RUNS for a longer search. */
export const runs = (count: number) => ({ seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? count) });

/** Null for a coded refusal. Any other error fails the test. */
export function attempt<T>(read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof ElementaryAssertionsError) return null;
    throw error;
  }
}

const WORDS =
  "The user must not never may store data and or if unless can't e.g. No. the following to A I 3.5 REQ-1 café".split(
    " ",
  );
const MARKS = [
  ...". : ; , ( ) (a) (b) (i) 1. 2. 1.2 - • * ** _ ~ ~~ ` ``` # > | \\ \\| [ ] [SEC-4] REQ-2: ](x) ![ [^1] --- === *** |-|-|".split(
    " ",
  ),
  ..."&amp; &#10; &nbsp; &fjlig; &NotEqualTilde; <b> </b> <br> <s> </s> <code> </code> <li> <ul> <td> <tr> <h1> </h1> <!-- --> <x> <http://a.b>".split(
    " ",
  ),
  ..."’ “ \u00AD \u200B \u200D \uFEFF \uFFFC \u0301 \uD83D 😀 \0 ﬁ".split(" "),
  "Page 1",
];
const SPACES = [
  " ",
  " ",
  " ",
  "",
  "",
  "\n",
  "\n",
  "\n\n",
  "\n  ",
  "\n    ",
  "\t",
  "\r\n",
  "\f",
  "\u00A0",
  "\u2028",
  "\u0085",
];

const fragment = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...WORDS) },
  { weight: 6, arbitrary: fc.constantFrom(...MARKS) },
  { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 4 }) },
);

/** Words, marks of layout and of Markdown, and any Unicode, in any order. */
export const anyDocument = fc
  .array(fc.tuple(fragment, fc.constantFrom(...SPACES)), { minLength: 1, maxLength: 40, size: "max" })
  .map((parts) => parts.flat().join(""));

/** `sample` with a few stretches cut out, repeated or replaced. */
export function mutationsOf(sample: string): fc.Arbitrary<string> {
  const insertion = fc.oneof(fragment, fc.constantFrom(...SPACES, "0", "9", "1-2", "_"));
  const edit = fc.tuple(fc.nat(sample.length), fc.integer({ min: -20, max: 6 }), insertion);
  return fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce((text, [at, cut, added]) => text.slice(0, at) + added + text.slice(Math.max(0, at + cut)), sample),
    );
}
