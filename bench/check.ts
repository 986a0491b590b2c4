import { checkDocuments } from "../src/check/index.ts";
import { runElementaryAssertions } from "../src/index.ts";
import { toNorms } from "../src/norms/index.ts";

const FEW = 300;
const ROUNDS = 7;

/** All share a party and most an action, which is the worst case for a check that compares pairs. */
const REQUIREMENTS: ((number: number) => string)[] = [
  (number) => `The server must keep the log for ${number} days.`,
  (number) => `The server must not store report R${number}.`,
  (number) => `The server may store report R${number - 1}, as REQ-${number + 1} says.`,
  (number) => `If job J${number} fails, the server must retry quickly and log the error.`,
  () => "Backups must be encrypted where possible.",
];

export interface CheckMeasure {
  norms: number;
  seconds: number;
}

async function rivalOf(count: number): Promise<CheckMeasure & { run(): void }> {
  const lines = Array.from(
    { length: count },
    (_, at) => `REQ-${at + 1}: ${REQUIREMENTS[at % REQUIREMENTS.length]!(at + 1)}`,
  );
  const document = await runElementaryAssertions(lines.join("\n\n"), { offline: true });
  return {
    norms: toNorms(document).length,
    seconds: Infinity,
    run: () => checkDocuments(document, { preset: "requirements" }),
  };
}

/** `checkDocuments` with every rule, on a specification and on one ten times as long. Each keeps its best round. */
export async function measureCheck(): Promise<{ few: CheckMeasure; many: CheckMeasure }> {
  const [few, many] = [await rivalOf(FEW), await rivalOf(10 * FEW)];
  for (let round = 0; round < ROUNDS; round++) {
    for (const rival of [few, many]) {
      // Both do the same amount of work in a round, so that neither escapes the garbage collector.
      const repeats = Math.round(many.norms / rival.norms);
      const started = performance.now();
      for (let repeat = 0; repeat < repeats; repeat++) rival.run();
      rival.seconds = Math.min(rival.seconds, (performance.now() - started) / 1000 / repeats);
    }
  }
  return { few, many };
}
