// The scorers in eval/ are ports, and must give the figures of their originals.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { pathOf, readLines, readSet } from "../../eval/labels.ts";
import { scoreAssertions } from "../../eval/score-assertions.ts";
import { scoreNorms } from "../../eval/score-norms.ts";
import { readTreebank, scoreParse, textOf } from "../../eval/score-parse.ts";
import { runElementaryAssertions } from "../../src/index.ts";
import { parseText } from "../../src/pipeline.ts";
import { formatConllu } from "../../src/syntax/conllu-write.ts";

const SHARED = join(import.meta.dirname, "../../../shared");

const runOriginal = (tool: string, ...args: string[]): string =>
  execFileSync(process.execPath, [join(SHARED, "tools", tool), ...args], { encoding: "utf8" });

function scratchFile(name: string, content: string): string {
  const folder = mkdtempSync(join(tmpdir(), "scorers-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

it.each(["dev", "known-faults", "known-norms"] as const)("keeps %s as it was given", (set) => {
  expect(readFileSync(pathOf(set), "utf8")).toBe(readFileSync(join(SHARED, "gold", `${set}.jsonl`), "utf8"));
});

it.each(["dev", "known-faults", "tuning-real"] as const)("scores the assertions of %s alike", async (set) => {
  const documents: Record<string, unknown> = {};
  const {
    misses: _,
    exactAt: __,
    ...ours
  } = await scoreAssertions(
    readSet(set),
    async (text) => (documents[text] = await runElementaryAssertions(text, { offline: true })),
  );
  const saved = `const documents = JSON.parse(${JSON.stringify(JSON.stringify(documents))});`;
  const adapter = scratchFile("adapter.mjs", `${saved} export default (text) => documents[text];`);
  expect(ours.failed).toBe(0);
  expect(ours).toEqual(JSON.parse(runOriginal("score-assertions.mjs", pathOf(set), "--adapter", adapter, "--json")));
});

it("scores norms alike", async () => {
  const gold = join(SHARED, "gold/real.jsonl");
  const ours = await scoreNorms(readLines(gold), (text) => runElementaryAssertions(text, { offline: true }));
  const theirs = JSON.parse(
    runOriginal("score-norms.mjs", gold, "--project", join(import.meta.dirname, "../.."), "--json"),
  );
  expect(ours).toMatchObject({
    "exact F1": theirs.exact.f1,
    "limits F1": theirs.limits.f1,
    "ban recall": theirs.prohibitions.recall,
    "unflagged precision": theirs.unflagged.precision,
    "unflagged reversals": theirs.unflaggedReversals,
    "silent misses": theirs.silentMisses,
  });
});

it("scores a parse alike, and the dev split keeps its LAS", async () => {
  const goldPath = join(SHARED, "data/en_ewt-ud-dev.conllu.gz");
  const gold = readTreebank(join(SHARED, "data"), "dev");
  expect(textOf(gold)).toBe(runOriginal("score-parse.mjs", "text", goldPath, "--sentences").trimEnd());
  const system = formatConllu(await parseText(textOf(gold), "text"));
  const theirs = runOriginal("score-parse.mjs", "score", goldPath, scratchFile("system.conllu", system));
  expect(scoreParse(gold, system)).toEqual(JSON.parse(theirs));
  expect(scoreParse(gold, system).las).toBeGreaterThanOrEqual(87);
});
