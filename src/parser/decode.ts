import { ROOT, type TreeWord } from "../syntax/tree.ts";
import { bestIndex, chanceOf } from "./chances.ts";
import type { ModelFile } from "./model-file.ts";
import type { Scores } from "./network.ts";
import { bestTree } from "./spanning-tree.ts";

/** What the network says of one word. */
export type Prediction = Pick<TreeWord, "upos" | "xpos" | "head" | "label" | "confidence" | "rivalVerb" | "pull">;

/** A tag that scores this far below the best is not worth trying. */
const HOPELESS = 5 << 12;

const SURE = 0.98;
/** Where these hang changes no role. */
const MINOR_LABELS = /^(?:punct|cc|det|advmod|advcl|case|mark)/;

const toHundredths = (chance: number): number => Math.round(chance * 100) / 100;

/** From scores to a tree whose tags and labels agree: a word with an object is hardly a noun. */
export class Decoder {
  private readonly tags: { upos: string; xpos: string }[];
  private readonly verbTags: number[];
  private readonly labels: string[];
  private readonly rootLabel: number;
  /** [tags][labels]: zero or less, for a word with that tag that bears the label, or whose dependent does. */
  private readonly ownPenalties: Int32Array;
  private readonly dependentPenalties: Int32Array;

  constructor(file: ModelFile) {
    this.tags = file.header.tags.map((pair) => pair.split(" ")).map(([upos = "", xpos = ""]) => ({ upos, xpos }));
    this.verbTags = this.tags.flatMap(({ upos }, tag) => (upos === "VERB" || upos === "AUX" ? [tag] : []));
    this.labels = file.header.labels;
    this.rootLabel = this.labels.indexOf("root");
    this.ownPenalties = file.tensor("penalties.own", Int32Array);
    this.dependentPenalties = file.tensor("penalties.dependent", Int32Array);
  }

  decode(scores: Scores): Prediction[] {
    const { arcs, length } = scores;
    const heads = bestTree(arcs, length);
    const labelScores = scores.labelsUnder(heads);
    const dependentLabels = heads.map((): number[] => []);
    heads.forEach((head, word) => {
      if (head !== word) dependentLabels[head]!.push(bestIndex(labelScores[word]!));
    });
    const pulls = heads.map(() => 0);
    const predictions = heads.map((head, word): Prediction => {
      const tagScores = scores.tagsOf(word);
      const [tag, label] = this.choose(tagScores, labelScores[word]!, head === word, dependentLabels[word]!);
      const row = arcs.subarray(word * length, (word + 1) * length);
      const arcChance = chanceOf(row, [head]);
      if (arcChance < SURE && !MINOR_LABELS.test(this.labels[label]!)) {
        const rival = bestIndex(row, head);
        pulls[rival]! += chanceOf(row, [rival]);
      }
      const verbChance = chanceOf(tagScores, this.verbTags);
      return {
        upos: this.tags[tag]!.upos,
        xpos: this.tags[tag]!.xpos,
        head: head === word ? ROOT : head,
        label: this.labels[label]!,
        confidence: toHundredths(arcChance * chanceOf(labelScores[word]!, [label])),
        rivalVerb: toHundredths(this.verbTags.includes(tag) ? 1 - verbChance : verbChance),
        pull: 0,
      };
    });
    predictions.forEach((prediction, word) => (prediction.pull = toHundredths(pulls[word]!)));
    return predictions;
  }

  private choose(
    tagScores: Int32Array,
    labelScores: Int32Array,
    isRoot: boolean,
    dependentLabels: number[],
  ): [number, number] {
    const worthTrying = tagScores[bestIndex(tagScores)]! - HOPELESS;
    let best: [number, number] = [0, 0];
    let bestScore = -Infinity;
    for (let tag = 0; tag < tagScores.length; tag++) {
      if (tagScores[tag]! < worthTrying) continue;
      const row = tag * labelScores.length;
      const tagScore = dependentLabels.reduce(
        (sum, label) => sum + this.dependentPenalties[row + label]!,
        tagScores[tag]!,
      );
      for (let label = 0; label < labelScores.length; label++) {
        const score = tagScore + labelScores[label]! + this.ownPenalties[row + label]!;
        if (score <= bestScore || isRoot !== (label === this.rootLabel)) continue;
        best = [tag, label];
        bestScore = score;
      }
    }
    return best;
  }
}
