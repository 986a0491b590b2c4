import type { AssertionsDocument } from "../document/assertions.ts";
import { sha256 } from "../document/digest.ts";
import { CheckedText } from "./checked-text.ts";
import { type CheckConfig, type Setting, settingsOf } from "./config.ts";
import type { Finding } from "./finding.ts";
import type { Fault, Run } from "./rule.ts";

const folded = (text: string): string => text.toLowerCase().replaceAll(/\s+/g, " ").trim();

function findingOf({ at, message, related = [], norms = [] }: Fault, { rule, severity }: Setting): Finding {
  const doubt = norms.flatMap(({ doubts }) => doubts)[0];
  // Sorted, since the order of the files decides which of two sentences is reported.
  const wording = [at, ...related].map(({ words, sentence }) => folded(`${words}\t${sentence}`)).toSorted();
  return {
    rule: rule.name,
    severity,
    message: doubt ? `${message} This rests on a flagged norm: ${doubt.message}` : message,
    ...at,
    related,
    flagged: doubt !== undefined,
    fingerprint: sha256([rule.name, ...wording].join("\n")).slice(0, 32),
  };
}

/** Takes documents one at a time, and keeps none of them. */
export class Checker {
  readonly #settings: Setting[];
  readonly #isSeparate: boolean;
  readonly #findings: Finding[] = [];
  readonly #order = new Map<string, number>();
  #runs: [Setting, Run][] = [];

  constructor(config: CheckConfig) {
    this.#settings = settingsOf(config);
    this.#isSeparate = config.separate === true;
  }

  add(document: AssertionsDocument): void {
    const text = new CheckedText(document);
    if (!this.#order.has(document.seed_id)) this.#order.set(document.seed_id, this.#order.size);
    if (this.#runs.length === 0)
      this.#runs = this.#settings.map((setting) => [setting, setting.rule.start(setting.add)]);
    for (const [setting, run] of this.#runs) this.#keep(run.read(text), setting);
    if (this.#isSeparate) this.#endRuns();
  }

  /** In the order of the documents, and in each in reading order. */
  finish(): Finding[] {
    this.#endRuns();
    const rank = ({ doc }: Finding): number => this.#order.get(doc)!;
    return this.#findings.toSorted((a, b) => rank(a) - rank(b) || a.span.start - b.span.start);
  }

  #endRuns(): void {
    for (const [setting, run] of this.#runs.splice(0)) this.#keep(run.end?.() ?? [], setting);
  }

  #keep(faults: Iterable<Fault>, setting: Setting): void {
    const allowed = new Set(setting.allow.map(folded));
    for (const fault of faults)
      if (!allowed.has(folded(fault.at.words))) this.#findings.push(findingOf(fault, setting));
  }
}
