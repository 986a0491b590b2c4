import { isAbsolute, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../../../package.json" with { type: "json" };
import { Checker } from "../../check/checker.ts";
import type { CheckConfig } from "../../check/config.ts";
import type { Finding } from "../../check/finding.ts";
import { PRESETS } from "../../check/rule.ts";
import { sha256 } from "../../document/digest.ts";
import { ElementaryAssertionsError } from "../../document/errors.ts";
import { groupBy } from "../../document/group.ts";
import { Baseline } from "../../node/check/baseline.ts";
import { CONFIG_NAME, findConfig, readConfig } from "../../node/check/config-file.ts";
import { loadDocuments } from "../../node/documents.ts";
import { DOCUMENT_KINDS } from "../../node/file-kinds.ts";
import { listFiles } from "../../node/io/folders.ts";
import { tell } from "../../node/io/messages.ts";
import { checkOutputs, writeOutput } from "../../node/io/output.ts";
import type { ReadOptions } from "../../readers/formats.ts";
import { findingLines, findingsAsJson } from "../../render/findings.ts";
import { findingsAsSarif } from "../../render/sarif.ts";
import { choice, COMMON, defineCommand, READ_FLAGS, toggle, usageError, type Values, words } from "../flags.ts";

const FOUND_AN_ERROR = 2;

const FLAGS = {
  preset: choice(PRESETS, "Default: the configuration's, else only the rules of both"),
  config: words("FILE", `Default: the nearest ${CONFIG_NAME} above each path`),
  baseline: words("FILE", "Accepted findings, which are not shown"),
  updateBaseline: toggle("Accept all of today's findings, and write them to the baseline"),
  separate: toggle("The files have nothing to do with each other: compare none"),
  format: choice(["txt", "json", "sarif"], "Default: txt"),
  out: COMMON.out,
  ...READ_FLAGS,
};

/** The paths that share a configuration are checked together. */
interface Job {
  paths: string[];
  file: string | undefined;
  config: CheckConfig;
}

interface Outcome {
  baseline: string | undefined;
  findings: Finding[];
  docs: string[];
  failures: unknown[];
}

async function jobsOf(paths: string[], flags: Values<typeof FLAGS>): Promise<Job[]> {
  const jobs: Job[] = [];
  for (const [file, own] of groupBy(paths, (path) => flags.config ?? findConfig(path))) {
    const given = file === undefined ? {} : await readConfig(file);
    const { preset = given.preset, separate = given.separate, baseline = given.baseline } = flags;
    if (flags.updateBaseline && baseline === undefined)
      throw usageError("--update-baseline needs --baseline FILE, or a baseline in the configuration.");
    jobs.push({ paths: own, file, config: { ...given, preset, separate, baseline } });
  }
  return jobs;
}

/** A file that two paths lead to would repeat each of its own norms. */
async function runJob({ paths, config }: Job, options: ReadOptions, seen: Set<string>): Promise<Outcome> {
  const checker = new Checker(config);
  const outcome: Outcome = { baseline: config.baseline, findings: [], docs: [], failures: [] };
  try {
    for await (const document of loadDocuments(paths, options)) {
      if (seen.size === seen.add(`${resolve(document.seed_id)}\n${sha256(document.canonical_text)}`).size) continue;
      checker.add(document);
      outcome.docs.push(document.seed_id);
    }
  } catch (error) {
    outcome.failures.push(error);
  }
  return { ...outcome, findings: checker.finish() };
}

/** Code scanning wants paths from the root of the repository, where it runs. */
function uriOf(doc: string): string {
  const path = relative("", doc);
  const isOutside = isAbsolute(path) || path.split(sep)[0] === "..";
  return isOutside ? pathToFileURL(doc).href : path.split(sep).map(encodeURIComponent).join("/");
}

export const command = defineCommand({
  takesPaths: true,
  flags: FLAGS,
  async run(flags, paths) {
    if (paths.length === 0) throw usageError("check takes at least one file or folder; - is stdin.");
    const { out, format = "txt", updateBaseline = false } = flags;
    const jobs = await jobsOf(paths, flags);
    const baselines = new Map<string | undefined, Baseline>();
    for (const path of new Set(jobs.flatMap(({ config }) => config.baseline ?? [])))
      baselines.set(path, await Baseline.open(path, updateBaseline));
    const inputs = out === undefined ? [] : listFiles(paths, DOCUMENT_KINDS).map(({ path }) => path);
    await checkOutputs([out], [...inputs, ...jobs.flatMap(({ file, config }) => [file, config.baseline])]);
    if (updateBaseline) await checkOutputs([...baselines.keys()], []);

    const [outcomes, seen]: [Outcome[], Set<string>] = [[], new Set()];
    for (const job of jobs) outcomes.push(await runJob(job, flags, seen));
    const failures = outcomes.flatMap((outcome) => outcome.failures);
    // The documents that were read still show, but no file may pass for the whole result.
    if (failures.length > 0 && (seen.size === 0 || out !== undefined || updateBaseline)) throw failures[0];
    if (seen.size === 0)
      throw new ElementaryAssertionsError("EA_INPUT_EMPTY", `No document to check in ${paths.join(", ")}.`);

    for (const [path, shared] of updateBaseline ? groupBy(outcomes, ({ baseline }) => baseline) : []) {
      const accepted = shared.flatMap(({ findings }) => findings);
      await baselines.get(path)!.update(
        accepted,
        shared.flatMap(({ docs }) => docs),
      );
      tell(`Accepted ${accepted.length} finding${accepted.length === 1 ? "" : "s"} in ${path}.`);
    }
    const findings = updateBaseline
      ? []
      : outcomes.flatMap((each) => baselines.get(each.baseline)?.newAmong(each.findings) ?? each.findings);
    // Before writing, so that a closed pipe cannot hide it.
    if (findings.some(({ severity }) => severity === "error")) process.exitCode = FOUND_AN_ERROR;
    const settings = { version: manifest.version, uriOf, isComplete: failures.length === 0 };
    await writeOutput(
      out,
      { txt: findingLines, json: findingsAsJson, sarif: findingsAsSarif }[format](findings, settings),
    );
    if (failures.length > 0) throw failures[0];
  },
});
