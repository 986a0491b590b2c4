import type { AssertionsDocument } from "../document/assertions.ts";
import { sha256 } from "../document/digest.ts";
import { CheckedText, type Mark } from "./checked-text.ts";
import { type CheckConfig, type Setting, settingsOf } from "./config.ts";
import type { Finding, Spot } from "./finding.ts";
import type { Fault, Run } from "./rule.ts";

const folded = (text: string): string => text.toLowerCase().replaceAll(/\s+/g, " ").trim();

const spotOf = ({ origin: _origin, ...spot }: Mark): Spot => spot;

function findingOf({ at, message, related = [], norms = [] }: Fault, { rule, severity }: Setting): Finding {
  const doubt = norms.flatMap(({ doubts }) => doubts)[0];
  // Sorted, since the order of the files decides which of two sentences is reported.
  const wording = [at, ...related].map(({ words, sentence }) => folded(`${words} | ${sentence}`)).toSorted();
  return {
    rule: rule.name,
    severity,
    message: doubt ? `${message} This rests on a flagged norm: ${doubt.message}` : message,
    ...spotOf(at),
    related: related.map(spotOf),
    flagged: doubt !== undefined,
    fingerprint: sha256([rule.name, ...wording].join("\n")).slice(0, 32),
  };
}

/** Takes documents one at a time, and keeps none of them. */
export class Checker {
  readonly #settings: Setting[];
  readonly #isSeparate: boolean;
  readonly #found: { order: number; finding: Finding }[] = [];
  #runs: [Setting, Run][] = [];
  #count = 0;

  constructor(config: CheckConfig) {
    this.#settings = settingsOf(config);
    this.#isSeparate = config.separate === true;
  }

  add(document: AssertionsDocument): void {
    const text = new CheckedText(document, this.#count++);
    if (this.#runs.length === 0) this.#runs = this.#settings.map((each) => [each, each.rule.start(each.add)]);
    for (const [setting, run] of this.#runs) this.#keep(run.read(text), setting);
    if (this.#isSeparate) this.#endRuns();
  }

  /** In the order of the documents, and in each in reading order. */
  finish(): Finding[] {
    this.#endRuns();
    return this.#found
      .toSorted((a, b) => a.order - b.order || a.finding.span.start - b.finding.span.start)
      .map(({ finding }) => finding);
  }

  #endRuns(): void {
    for (const [setting, run] of this.#runs.splice(0)) this.#keep(run.end?.() ?? [], setting);
  }

  #keep(faults: Iterable<Fault>, setting: Setting): void {
    const allowed = new Set(setting.allow.map(folded));
    for (const fault of faults) {
      const { origin, span, words } = fault.at;
      if (allowed.has(folded(words)) || origin.ignores.has(setting.rule.name, span)) continue;
      this.#found.push({ order: origin.order, finding: findingOf(fault, setting) });
    }
  }
}
