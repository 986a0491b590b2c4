// Times one job of a built package, ours or version 1, and prints the seconds. It is plain JavaScript so that no
// TypeScript loader takes part in the time or the memory.
//   node job.cjs PACKAGE_FOLDER JOB FILE [FORMAT LAYOUT]
const { readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { devNull } = require("node:os");
const path = require("node:path");

const [folder, job, file, format, layout] = process.argv.slice(2);
const load = (subpath = "") => createRequire(path.join(folder, "package.json"))(`elementary-assertions${subpath}`);
const content = readFileSync(file, "utf8");
const input = file.endsWith(".json") ? JSON.parse(content) : content;

const JOBS = {
  trees: () => load("/tools").runCli(["parse", "--in", file, "--out", devNull]),
  assertions: () => load().runElementaryAssertions(input, { offline: true }),
  replay: () => load().runFromRelations(input, {}),
  validate: () => load("/validate").validateElementaryAssertions(input, { strict: true }),
  render: () => load("/render").renderElementaryAssertions(input, { format, layout }),
};

const RUNS = 5;
const PATIENCE_SECONDS = 15;

async function bestTime() {
  const times = [];
  const start = performance.now();
  while (times.length < RUNS && performance.now() - start < 1000 * PATIENCE_SECONDS) {
    const before = performance.now();
    await JOBS[job]();
    times.push((performance.now() - before) / 1000);
  }
  return Math.min(...times);
}

void bestTime().then(console.log);
