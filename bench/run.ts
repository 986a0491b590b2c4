// Prints ratios measured in one run, as a Markdown table. Name groups to run only those: npm run bench -- batch start
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism, cpus, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { setTimeout } from "node:timers/promises";
import { hundredPages } from "./pages.ts";
import { BIN, type Measure, measureJob, measureNode, measureSpacy, ROOT, timeNode } from "./measure.ts";
import { findSpacy, findVersion1, MissingPeer } from "./peers.ts";
import { countWords, paragraphs, TEXT } from "./texts.ts";

const START_UPS = 21;
const BATCH_WORDS = 200_000;
const ROUNDS = 3;

const scratch = mkdtempSync(join(tmpdir(), "elementary-assertions-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

function save(name: string, content: string | Uint8Array): string {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

const text = paragraphs(10_000).join("\n\n");
const textFile = save("text.txt", text);

const row = (...cells: string[]) => console.log(`| ${cells.join(" | ")} |`);
const megabytes = ({ peakBytes }: Measure) => `${Math.round(peakBytes / 1e6)} MB`;
const inTime = (measure: Measure) => `${(1000 * measure.seconds).toFixed(1)} ms, ${megabytes(measure)}`;
const inWords = (measure: Measure) =>
  `${Math.round(countWords(text) / measure.seconds)} words/s, ${megabytes(measure)}`;
const times = (a: number, b: number) => `${(a / b).toFixed(2)} times`;
const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1]!;

/** The rivals take turns, and each keeps its best round, so that a busy moment of the machine hits neither alone. */
function inTurns<Name extends string>(rivals: Record<Name, () => Measure>): Record<Name, Measure> {
  const best: Partial<Record<Name, Measure>> = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const name in rivals) {
      const measure = rivals[name]();
      if (measure.seconds < (best[name]?.seconds ?? Infinity)) best[name] = measure;
    }
  }
  return best as Record<Name, Measure>;
}

function compare(what: string, ours: Measure, peer: string, theirs: Measure, show = inTime): void {
  row(what, show(ours), `${peer}: ${show(theirs)}`, `${times(theirs.seconds, ours.seconds)} as fast`);
}

function besideSpacy(): void {
  const python = findSpacy();
  const { spacy, trees, assertions } = inTurns({
    spacy: () => measureSpacy(python, textFile),
    trees: () => measureJob(ROOT, "trees", textFile),
    assertions: () => measureJob(ROOT, "assertions", textFile),
  });
  compare("text to trees", trees, "spaCy", spacy, inWords);
  compare("text to assertions", assertions, "spaCy, trees only", spacy, inWords);
}

function besideVersion1(): void {
  const version1 = findVersion1();
  const [relations, document] = [join(scratch, "relations.json"), join(scratch, "document.json")];
  timeNode(
    BIN,
    "run",
    "--offline",
    "--in",
    textFile,
    "--save-relations",
    relations,
    "--format",
    "json",
    "--out",
    document,
  );
  const jobs = {
    "`runFromRelations`, 10,000 words": ["replay", relations],
    "strict validation": ["validate", document],
    "txt/compact": ["render", document, "txt", "compact"],
    "md/table": ["render", document, "md", "table"],
    "md/meaning": ["render", document, "md", "meaning"],
  };
  for (const [what, job] of Object.entries(jobs)) {
    const { ours, theirs } = inTurns({
      ours: () => measureJob(ROOT, ...job),
      theirs: () => measureJob(version1, ...job),
    });
    compare(what, ours, "1.0.2", theirs);
  }
}

function batch(): void {
  const lines = paragraphs(BATCH_WORDS).map((text, id) => `${JSON.stringify({ id, text })}\n`);
  const corpus = save("corpus.jsonl", lines.join(""));
  const withJobs = (jobs: string) => measureNode(BIN, "batch", corpus, "--jobs", jobs);
  const { one, two } = inTurns({ one: () => withJobs("1"), two: () => withJobs("2") });
  compare(`\`batch --jobs 2\`, ${lines.length} documents`, two, "`--jobs 1`", one);
}

function scale(): void {
  const longFile = save("long.txt", paragraphs(100_000).join("\n\n"));
  const { short, long } = inTurns({
    short: () => measureJob(ROOT, "assertions", textFile),
    long: () => measureJob(ROOT, "assertions", longFile),
  });
  const ratios = `${times(long.seconds, short.seconds)} as long, ${times(long.peakBytes, short.peakBytes)} the memory`;
  row("100,000 words", inTime(long), `10,000 words: ${inTime(short)}`, ratios);
}

function start(): void {
  const run = [
    BIN,
    "run",
    "--offline",
    "--text",
    "The system must not store or share card numbers unless the user agrees.",
  ];
  const bare = ["-e", "0"];
  const pairs = Array.from({ length: START_UPS }, () => [timeNode(...run), timeNode(...bare)] as const);
  const ours = { ...measureNode(...run), seconds: median(pairs.map((pair) => pair[0])) };
  const node = { ...measureNode(...bare), seconds: median(pairs.map((pair) => pair[1])) };
  row(
    "`run --offline`, one sentence",
    inTime(ours),
    `\`node -e 0\`: ${inTime(node)}`,
    `${times(ours.seconds, node.seconds)} as long`,
  );
}

function formats(): void {
  const files = Object.entries(hundredPages()).map(([name, content]) => [name, save(name, content)] as const);
  const job = (file: string) => () => measureNode(BIN, "run", "--offline", "--in", file, "--format", "jsonl");
  const measures = inTurns(Object.fromEntries(files.map(([name, file]) => [name, job(file)])));
  const plain = measures["pages.txt"]!;
  for (const [format, name] of Object.entries({ Word: "pages.docx", PDF: "pages.pdf" })) {
    const measure = measures[name]!;
    row(
      `\`run\`, 100 pages of ${format}`,
      inTime(measure),
      `as plain text: ${inTime(plain)}`,
      `${times(measure.seconds, plain.seconds)} as long`,
    );
  }
}

async function kernels(): Promise<void> {
  const { measureKernels } = await import("./kernels.ts");
  const { kernels, bareLoop } = await Promise.resolve(measureKernels());
  const rate = (perSecond: number) => `${(perSecond / 1e9).toFixed(1)} billion multiply-adds/s`;
  row("kernels", rate(kernels), `bare SIMD loop: ${rate(bareLoop)}`, `${times(kernels, bareLoop)} as fast`);
}

async function pauses(): Promise<void> {
  const { runElementaryAssertions } = createRequire(import.meta.url)(ROOT) as typeof import("../src/index.ts");
  for (const words of [10_000, 100_000]) {
    const long = paragraphs(words).join("\n\n");
    await runElementaryAssertions("Load the model.", { offline: true });
    const delays = monitorEventLoopDelay({ resolution: 1 });
    delays.enable();
    await setTimeout(5);
    const started = performance.now();
    await runElementaryAssertions(long, { offline: true });
    const whole = performance.now() - started;
    await setTimeout(5);
    delays.disable();
    const longest = delays.max / 1e6;
    row(
      `longest pause, ${words.toLocaleString("en")} words`,
      `${longest.toFixed(0)} ms`,
      `the whole run: ${whole.toFixed(0)} ms`,
      `${times(longest, whole)} as long`,
    );
  }
}

async function check(): Promise<void> {
  const { few, many } = await (await import("./check.ts")).measureCheck();
  const shown = ({ seconds }: typeof few) => `${(1000 * seconds).toFixed(0)} ms`;
  row(
    `\`check\`, ${many.norms} norms`,
    shown(many),
    `${few.norms} norms: ${shown(few)}`,
    `${times(many.seconds, few.seconds)} as long`,
  );
}

const GROUPS: Record<string, () => unknown> = {
  spacy: besideSpacy,
  version1: besideVersion1,
  batch,
  scale,
  start,
  formats,
  pauses,
  check,
  kernels,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
const unknown = chosen.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown !== undefined) throw new Error(`Unknown group ${unknown}. Use ${Object.keys(GROUPS).join(", ")}.`);

console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}, on ${TEXT.name}\n`,
);
row("What", "Result, peak memory", "Beside", "Ratio");
row("---", "---", "---", "---");
const skipped: string[] = [];
for (const name of chosen) {
  try {
    await GROUPS[name]!();
  } catch (error) {
    if (!(error instanceof MissingPeer)) throw error;
    skipped.push(`\nSkipped ${name}: ${error.message}.`);
  }
}
for (const note of skipped) console.log(note);
