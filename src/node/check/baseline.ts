// The findings that a project has accepted. They are known by their wording, so lines may move.
import { existsSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import type { Finding } from "../../check/finding.ts";
import { ElementaryAssertionsError } from "../../document/errors.ts";
import { sortBy } from "../../document/order.ts";
import { findingsAsJson } from "../../render/findings.ts";
import { writeOutput } from "../io/output.ts";
import { readJsonFile } from "./json-file.ts";

/** `doc` is a path from the baseline's folder. The other keys of a finding are only for whoever reviews the file. */
type Entry = Pick<Finding, "doc" | "fingerprint">;

const isEntry = (value: Partial<Entry> | null): value is Entry =>
  typeof value?.doc === "string" && typeof value.fingerprint === "string";

const badBaseline = (message: string): Error => new ElementaryAssertionsError("EA_CHECK_BASELINE", message);

export class Baseline {
  readonly #path: string;
  readonly #entries: readonly Entry[];

  private constructor(path: string, entries: readonly Entry[]) {
    this.#path = path;
    this.#entries = entries;
  }

  /** A file that is no baseline is refused even for an update, which would replace it. */
  static async open(path: string, mayBeNew: boolean): Promise<Baseline> {
    if (!existsSync(path)) {
      if (mayBeNew) return new Baseline(path, []);
      throw badBaseline(`The baseline ${path} does not exist. Add --update-baseline to write it.`);
    }
    const entries = await readJsonFile(path, "EA_CHECK_BASELINE");
    if (Array.isArray(entries) && entries.every(isEntry)) return new Baseline(path, entries);
    throw badBaseline(`${path} is no baseline. Expected an array of findings, each with its doc and fingerprint.`);
  }

  #nameOf(doc: string): string {
    return relative(dirname(this.#path), doc).replaceAll(sep, "/");
  }

  /** Each entry accepts one finding, so a further copy of an accepted fault is new. */
  newAmong(findings: readonly Finding[]): Finding[] {
    const left = new Map<string, number>();
    for (const { fingerprint, doc } of this.#entries)
      left.set(fingerprint + doc, (left.get(fingerprint + doc) ?? 0) + 1);
    return findings.filter((finding) => {
      // The output of --format json names its files from the working folder.
      const names = [finding, ...finding.related].flatMap(({ doc }) => [this.#nameOf(doc), doc]);
      const key = names.map((name) => finding.fingerprint + name).find((each) => left.get(each));
      if (key !== undefined) left.set(key, left.get(key)! - 1);
      return key === undefined;
    });
  }

  /** What it holds for a file that was not checked stays, unless the file is gone. */
  async update(findings: readonly Finding[], checked: readonly string[]): Promise<void> {
    const replaced = new Set(checked.map((doc) => this.#nameOf(doc)));
    const kept = this.#entries.filter(({ doc }) => !replaced.has(doc) && existsSync(resolve(dirname(this.#path), doc)));
    const added = findings.map(({ doc, rule, words, sentence, fingerprint }) => ({
      doc: this.#nameOf(doc),
      rule,
      words,
      sentence,
      fingerprint,
    }));
    await writeOutput(this.#path, findingsAsJson(sortBy<Entry>([...kept, ...added], ({ doc }) => doc)));
  }
}
