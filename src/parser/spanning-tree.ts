import { bestIndex } from "./chances.ts";

const NONE = -1;

function isTree(heads: readonly number[]): boolean {
  const reachedFrom = heads.map(() => NONE);
  for (let start = 0; start < heads.length; start++) {
    let word = start;
    for (; reachedFrom[word] === NONE; word = heads[word]!) reachedFrom[word] = start;
    // The first walk must end at the root, and every later one must join an earlier.
    if (start === 0 ? heads[word] !== word : reachedFrom[word] === start) return false;
  }
  return true;
}

/** A word, or a cycle of groups that has been shrunk to one. */
interface Group {
  /** For each word outside, the best score of an arc from it into the group, and the word that the arc reaches. */
  scores: Float64Array;
  dependents: Int32Array;
  /** The best score of making one of its words the root, and that word. */
  rootScore: number;
  rootWord: number;
  /** The head of the arc that it chose. */
  head: number;
  within?: Group;
}

/** An arc into the shrunk cycle costs the arc that it breaks. */
function shrink(cycle: readonly Group[], length: number): Group {
  const scores = new Float64Array(length).fill(-Infinity);
  const group: Group = { scores, dependents: new Int32Array(length), rootScore: -Infinity, rootWord: NONE, head: NONE };
  for (const member of cycle) {
    member.within = group;
    const broken = member.scores[member.head]!;
    for (let head = 0; head < length; head++) {
      if (member.scores[head]! - broken <= scores[head]!) continue;
      scores[head] = member.scores[head]! - broken;
      group.dependents[head] = member.dependents[head]!;
    }
    if (member.rootScore - broken > group.rootScore) {
      group.rootScore = member.rootScore - broken;
      group.rootWord = member.rootWord;
    }
  }
  return group;
}

/** Chu-Liu/Edmonds in quadratic time: follows best arcs and shrinks each cycle, until one group holds every word. */
function shrinkAll(words: readonly Group[]): Group[] {
  const groups = [...words];
  const outermost = [...words];
  const path = [words[0]!];
  for (;;) {
    const last = path.at(-1)!;
    for (let head = 0; head < words.length; head++) {
      const isBetter = last.head === NONE || last.scores[head]! > last.scores[last.head]!;
      if (isBetter && outermost[head] !== last) last.head = head;
    }
    if (last.head === NONE) return groups;
    const next = outermost[last.head]!;
    const cycleStart = path.lastIndexOf(next);
    const group = cycleStart === -1 ? next : shrink(path.splice(cycleStart), words.length);
    path.push(group);
    if (group === next) continue;
    groups.push(group);
    for (let word = 0; word < words.length; word++) outermost[word] = outermost[word]!.within ?? outermost[word]!;
  }
}

/** The heads of the best tree with one root, which is its own head, from arcs[dependent][head]. */
export function bestTree(arcs: Int32Array, length: number): number[] {
  const rows = Array.from({ length }, (_, word) => arcs.subarray(word * length, (word + 1) * length));
  const heads = rows.map(bestIndex);
  if (isTree(heads)) return heads;

  const words = rows.map((row, word): Group => ({
    scores: new Float64Array(row),
    dependents: new Int32Array(length).fill(word),
    rootScore: row[word]!,
    rootWord: word,
    head: NONE,
  }));
  // From the outside in, a group's arc overrules those of the groups around the word that it reaches.
  const overruled = new Set<Group>();
  for (const group of shrinkAll(words).reverse()) {
    if (overruled.has(group)) continue;
    const word = group.head === NONE ? group.rootWord : group.dependents[group.head]!;
    heads[word] = group.head === NONE ? word : group.head;
    for (let inner = words[word]!; inner !== group; inner = inner.within!) overruled.add(inner);
  }
  return heads;
}
