// In cases/RULE.txt, a line is a Markdown text, in which ¶ ends a paragraph and ⏎ a line.
// «…» marks the words of each finding. A line without them is a near miss.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { RULES } from "../../src/check/rules/index.ts";
import { findingsOf } from "./check.ts";

describe.each(RULES.map(({ name }) => name))("%s", (rule) => {
  const lines = readFileSync(join(import.meta.dirname, "cases", `${rule}.txt`), "utf8")
    .split("\n")
    .filter(Boolean);

  test.each(lines)("%s", async (line) => {
    const marked = line.replaceAll(" ¶ ", "\n\n").replaceAll(" ⏎ ", "\n");
    const text = marked.replaceAll(/[«»]/g, "");
    const spans = (await findingsOf(rule, text)).map(({ span }) => span);
    const shown = spans.reduceRight(
      (all, { start, end }) => `${all.slice(0, start)}«${all.slice(start, end)}»${all.slice(end)}`,
      text,
    );
    expect(shown).toBe(marked);
  });
});
