import { ROOT } from "../syntax/tree.ts";
import type { Sentence, Word } from "../text/sentence.ts";
import type { Prediction } from "./decode.ts";
import { type Pass, wordsOfPass } from "./passes.ts";
import { placed, unread } from "./rewording.ts";

const FUNCTION_LABELS = /^(?:punct|cc|mark|case|aux|cop|advmod|det)/;

const isOutside = (head: number, own: readonly number[]): boolean => head < own[0]! || head > own.at(-1)!;

const unreadWord = ({ form }: Word, head: number, joins: boolean): Prediction =>
  unread(form, head, joins ? "CCONJ CC cc" : "NUM LS discourse");

/** Builds one tree for a sentence from the trees of its passes. */
export class Graft {
  private readonly sentence: Sentence;
  private readonly predictions: (Prediction | undefined)[];
  /** The word that heads each item; -1 stands for the lead-in. */
  private readonly tops = new Map<number, number>();
  /** For each lead-in or item, the word that heads the first item under it. */
  private readonly firstTops = new Map<number, number>();

  constructor(sentence: Sentence) {
    this.sentence = sentence;
    this.predictions = sentence.words.map(() => undefined);
  }

  add(pass: Pass, predictions: readonly Prediction[]): void {
    const indexes = wordsOfPass(pass);
    for (let place = pass.context.length; place < indexes.length; place++) {
      this.predictions[indexes[place]!] = placed(predictions[place]!, indexes);
    }
    let start = pass.context.length;
    pass.parts.forEach(({ item, words }, depth) => {
      const own = indexes.slice(start, item === -1 ? undefined : indexes.length - pass.tail.length);
      start += words.length;
      if (own.length === 0) return;
      const top =
        item === -1 ? own.find((index) => this.predictions[index]!.head === ROOT)! : this.topOf(own, item, depth === 0);
      this.tops.set(item, top);
      if (item !== -1) this.attach(item, top, own, depth === 0);
    });
  }

  finish(): Prediction[] {
    const { words, items } = this.sentence;
    const root = this.tops.get(-1) ?? 0;
    let item = -1;
    return words.map((word, index) => {
      while (index >= (items[item + 1]?.start ?? Infinity)) item++;
      const top = this.tops.get(item) ?? root;
      const joins = word.kind !== "marker" && /^[a-z]/i.test(word.form);
      // In "read files; or", the conjunction belongs to the next item.
      const head = joins && index > top ? (this.tops.get(item + 1) ?? top) : top;
      return (
        this.predictions[index] ??
        (index === root ? { ...unreadWord(word, ROOT, false), label: "root" } : unreadWord(word, head, joins))
      );
    });
  }

  /** Of the words that hang outside the item, the one that stands for it. */
  private topOf(own: number[], item: number, isLater: boolean): number {
    const labelOf = (index: number): string => this.predictions[index]!.label;
    const loose = own.filter((index) => isOutside(this.predictions[index]!.head, own));
    const firstTop = isLater ? this.firstTops.get(this.sentence.items[item]!.parent) : undefined;
    return (
      loose.find((index) => labelOf(index) === "root") ??
      loose.find((index) => firstTop !== undefined && labelOf(index) === labelOf(firstTop)) ??
      loose.find((index) => !FUNCTION_LABELS.test(labelOf(index))) ??
      loose[0]!
    );
  }

  private attach(item: number, top: number, own: number[], opensPass: boolean): void {
    const { parent, standsAlone } = this.sentence.items[item]!;
    const firstTop = standsAlone ? undefined : this.firstTops.get(parent);
    if (!standsAlone && firstTop === undefined) this.firstTops.set(parent, top);
    const root = this.tops.get(-1);
    if (root === undefined) this.tops.set(-1, top);
    if (!opensPass || root === undefined) return;

    const prediction = this.predictions[top]!;
    prediction.head = firstTop ?? root;
    prediction.label = firstTop === undefined ? "parataxis" : "conj";
    for (const index of own) {
      // What else hung on the lead-in belongs to this item alone.
      if (index !== top && isOutside(this.predictions[index]!.head, own)) this.predictions[index]!.head = top;
    }
  }
}
