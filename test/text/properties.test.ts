import fc from "fast-check";
import { expect, test } from "vitest";
import { readConllu } from "../../src/syntax/conllu-read.ts";
import { INVISIBLE, readableForm } from "../../src/text/characters.ts";
import { decodeText } from "../../src/readers/decode.ts";
import { readMarkdown } from "../../src/readers/markdown/read.ts";
import { readPlainText } from "../../src/text/plain.ts";
import type { Prose, Sentence, Word } from "../../src/text/sentence.ts";
import { anyDocument, attempt, mutationsOf, runs } from "./arbitraries.ts";
import { outline, wordsOf } from "./outline.ts";
import { SAMPLE_CONLLU, SAMPLE_POLICY } from "./samples.ts";

const RUNS = runs(400);
const documents = fc.oneof(anyDocument, mutationsOf(SAMPLE_POLICY));

const hasContent = (words: Word[]): boolean => words.some((word) => word.kind !== "marker");

function expectSoundItems({ words, items }: Sentence): void {
  expect(hasContent(words.slice(0, items[0]?.start))).toBe(true);
  for (const [index, { start, end, parent }] of items.entries()) {
    // The rest of the lead-in may follow the last item.
    expect(end).toBe(items[index + 1]?.start ?? Math.min(end, words.length));
    expect(parent).toBeLessThan(index);
    expect(hasContent(words.slice(start, end))).toBe(true);
  }
}

function expectSound(prose: Prose): void {
  let end = 0;
  const misplaced = wordsOf(prose).filter(({ span, form }) => {
    const isInOrder = span.start >= end && span.end > span.start && span.end <= prose.text.length;
    end = span.end;
    return !isInOrder || form === "" || /\p{Surrogate}/u.test(prose.text.slice(span.start, span.end));
  });
  expect(misplaced).toEqual([]);
  prose.sentences.forEach(expectSoundItems);
}

const squeeze = (text: string): string => text.replace(new RegExp(`[\\s\\u0085${INVISIBLE}]`, "g"), "");
const unmarked = (text: string): string => squeeze(text).replace(/[_*~`]/g, "");

test("in plain text, every visible character is in exactly one word", () => {
  const property = fc.property(documents, (text) => {
    const prose = attempt(() => readPlainText(text));
    expect(prose === null).toBe(squeeze(text) === "");
    if (prose === null) return;
    expectSound(prose);
    const surfaces = wordsOf(prose).map(({ span }) => prose.text.slice(span.start, span.end));
    expect(squeeze(surfaces.join(""))).toBe(squeeze(prose.text));
    expect(wordsOf(prose).map(({ form }) => unmarked(form))).toEqual(
      surfaces.map((surface) => unmarked(readableForm(surface))),
    );
  });
  fc.assert(property, RUNS);
});

test("in Markdown, a word's span starts and ends with its letters", () => {
  const property = fc.property(documents, (text) => {
    const prose = attempt(() => readMarkdown(text));
    if (prose === null) return;
    expectSound(prose);
    for (const { span, form, kind } of wordsOf(prose)) {
      const surface = squeeze(readableForm(prose.text.slice(span.start, span.end))).replace(/^[_*~`]+|[_*~`]+$/g, "");
      if (kind === "code" || surface.includes("&") || !/^[a-z]+$/i.test(form)) continue;
      expect([surface[0], surface.at(-1)]).toEqual([form[0], form.at(-1)]);
    }
  });
  fc.assert(property, RUNS);
});

test("the width of a hard wrap changes no sentence", () => {
  const sentences = [
    "The Processor must not disclose Personal Data to Acme Corporation unless Section 4 applies.",
    "Under clause 7.2 Users may keep 3.5 GB for 30 days, e.g. in the U.S. region.",
    "THE VENDOR SHALL NOT BE LIABLE FOR ANY DAMAGES.",
    "If the Data Protection Officer objects, You must stop.",
  ];
  const property = fc.property(
    fc.shuffledSubarray(sentences, { minLength: 1 }),
    fc.integer({ min: 24, max: 90 }),
    (chosen, width) => {
      const wrapped = chosen.join(" ").replace(new RegExp(`(.{1,${width}})(?: |$)`, "g"), "$1\n");
      expect(outline(readPlainText(wrapped))).toEqual(chosen);
    },
  );
  fc.assert(property, RUNS);
});

test("mutated CoNLL-U gives trees or a coded error", () => {
  const property = fc.property(mutationsOf(SAMPLE_CONLLU), (text) => {
    const prose = attempt(() => readConllu(text));
    if (prose === null) return;
    expectSound(prose);
    for (const { words } of prose.sentences) expect(words.filter((word) => word.head === -1)).toHaveLength(1);
  });
  fc.assert(property, RUNS);
});

test("any bytes give text without NUL, or a coded error", () => {
  const starts = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]);
  const property = fc.property(starts, fc.uint8Array(), (start, bytes) => {
    expect(attempt(() => decodeText(Uint8Array.from([...start, ...bytes]), "a")) ?? "").not.toContain("\0");
  });
  fc.assert(property, RUNS);
});
