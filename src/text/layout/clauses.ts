// Gives each stretch of a document the number of its clause.
import type { Sentence, Word } from "../sentence.ts";
import type { Block } from "./block.ts";
import { type ClauseNumber, numbersOfBlock, readNumbers } from "./clause-numbers.ts";
import { chainOf, type Clause, isStrong, openClause, type Setting } from "./clause-tree.ts";
import { endsInColon } from "./lead-ins.ts";

/** Numbers start anew after these. */
const DIVISION = /^(?:schedule|annex|appendix|exhibit|attachment|chapter|part|title)$/i;
const WORDS_OF_A_NUMBER = 8;

export interface Stretch {
  start: number;
  /** Whether a paragraph is still in a clause can hang on the numbers after it, so ask only at the end. */
  clause: () => Clause | undefined;
}

interface Step {
  start: number;
  numbers: ClauseNumber[];
  block?: Block;
  /** In a block: an item of a sentence, a sentence with a number of its own, or the end of the items. */
  inline?: "item" | "sentence" | "end";
}

function inlineSteps({ words, items }: Sentence, isOwn: (word: Word) => boolean): Step[] {
  const steps: Step[] = [];
  for (const at of [0, ...items.map(({ start }) => start)]) {
    const word = words[at]!;
    const numbers = word.kind === "marker" && isOwn(word) ? readNumbers(word.form.replace(/^[^\w(]+/, "")) : [];
    if (numbers.length > 0) steps.push({ start: word.span.start, numbers, inline: at === 0 ? "sentence" : "item" });
  }
  const last = items.at(-1);
  if (last) steps.push({ start: words[last.end]?.span.start ?? words.at(-1)!.span.end, numbers: [], inline: "end" });
  return steps;
}

function stepsOf(blocks: Block[], sentences: Sentence[]): Step[] {
  const leading = new Set<Word>();
  const steps = blocks.map((block): Step => {
    const words = block.words.slice(0, WORDS_OF_A_NUMBER);
    for (const word of words) if (word.kind === "marker") leading.add(word);
    const numbers = numbersOfBlock(block, words, block.heading !== undefined);
    return { start: words[0]!.span.start, numbers, block };
  });
  const isOwn = (word: Word): boolean => !leading.has(word) && !word.layout?.decoration;
  const inline = sentences.flatMap((sentence) => inlineSteps(sentence, isOwn));
  const order = ({ inline }: Step): number => (inline === "end" ? 0 : 1);
  return [...steps, ...inline].sort((a, b) => a.start - b.start || order(a) - order(b));
}

/** After "(h)", an "(i)" is a letter, unless "(ii)" comes next. */
function settleRomans(steps: Step[]): void {
  const counters = steps.flatMap(({ numbers }) => numbers.filter((number) => number.kind === "counter"));
  for (const [at, number] of counters.entries()) {
    if (/^i$/i.test(number.counter) && counters[at + 1]?.counter === number.counter.repeat(2))
      number.numberings.length = 1;
  }
}

class Clauses {
  readonly stretches: Stretch[] = [];
  private last: Clause | undefined;
  /** The clause of the text outside the open sentence's items. */
  private outer: Stretch["clause"] = () => undefined;
  private outerLast: Clause | undefined;
  private block: Block | undefined;
  private headingAt = -1;

  add({ start, numbers, block, inline }: Step): void {
    if (block) this.addBlock(block, start, numbers);
    else if (inline === "end") {
      // What follows a list of paragraphs in its last one stays in that item.
      if (this.last?.isInline) this.last = this.outerLast;
      this.stretches.push({ start, clause: this.outer });
    } else {
      this.open(numbers, { start, indent: this.block!.indent, isInline: true, isIntroduced: true });
      if (inline === "sentence" || !this.last!.parent || !chainOf(this.last).includes(this.outerLast ?? this.last!))
        this.settle();
    }
  }

  private open(numbers: ClauseNumber[], setting: Setting): void {
    for (const [at, number] of numbers.entries())
      this.last = openClause(number, at === 0 ? setting : { ...setting, isInline: true, rank: undefined }, this.last);
    const clause = this.last;
    this.stretches.push({ start: setting.start, clause: () => clause });
  }

  private settle(): void {
    this.outer = this.stretches.at(-1)!.clause;
    this.outerLast = this.last;
  }

  private addBlock(block: Block, start: number, numbers: ClauseNumber[]): void {
    const before = this.block;
    this.block = block;
    if (block.place?.row !== before?.place?.row) this.last = undefined;
    const isTitleOfNumber =
      before !== undefined && before.words.length <= 3 && this.last?.start === before.words[0]!.span.start;
    const goesOn = (block.cell?.column ?? 1) > 1 || block.numberings[0]?.style.startsWith("bullet");
    if (numbers.length > 0) {
      const isIntroduced = before !== undefined && endsInColon(before.words);
      this.open(numbers, { start, indent: block.indent, rank: block.heading, isIntroduced });
      this.last!.title = block.title;
    } else if (this.last && (block.heading === undefined ? goesOn : isTitleOfNumber && this.last.kind === "named")) {
      this.stretches.push({ start, clause: this.outer });
    } else {
      if (block.heading !== undefined) this.closeAt(block, start);
      this.addParagraph(block, start);
    }
    this.settle();
  }

  private closeAt({ heading = 0, words }: Block, start: number): void {
    if (DIVISION.test(words[0]!.form) && /^(?:\d|[A-Z]$|[IVX]+$|$)/.test(words[1]?.form ?? "")) this.last = undefined;
    else if (heading === 0) this.headingAt = start;
    else for (const clause of chainOf(this.last)) clause.isClosed ||= !(clause.rank && clause.rank < heading);
  }

  /** It stands in the innermost clause that it is indented under, that goes on after it, or that is more than an item. */
  private addParagraph({ indent }: Block, start: number): void {
    const open = chainOf(this.last).filter((clause) => !clause.isClosed && !clause.isImplied);
    for (const clause of open) if (indent <= clause.indent + 1) clause.leftAt ??= start;
    const { headingAt } = this;
    const holds = (clause: Clause): boolean =>
      clause.reach > start || (clause.start > headingAt && (isStrong(clause) || start < (clause.leftAt ?? Infinity)));
    this.stretches.push({ start, clause: () => open.find(holds) });
  }
}

/** In reading order. Each holds until the next. */
export function clauseStretches(blocks: Block[], sentences: Sentence[]): Stretch[] {
  const steps = stepsOf(blocks, sentences);
  if (steps.every(({ numbers }) => numbers.length === 0)) return [];
  settleRomans(steps);
  const clauses = new Clauses();
  for (const step of steps) clauses.add(step);
  return clauses.stretches;
}
