import { bestIndex } from "./chances.ts";

/** Makes each arc from the root so dear that the best tree has only one. */
const ROOT_COST = 2 ** 40;

function findCycle(heads: readonly number[]): number[] {
  const reachedFrom = new Int32Array(heads.length).fill(-1);
  for (let start = 0; start < heads.length; start++) {
    let node = start;
    while (reachedFrom[node] === -1) {
      reachedFrom[node] = start;
      node = heads[node]!;
    }
    if (reachedFrom[node] !== start || heads[node] === node) continue;
    const cycle = [node];
    for (let next = heads[node]!; next !== node; next = heads[next]!) cycle.push(next);
    return cycle;
  }
  return [];
}

function bestOf(candidates: readonly number[], scoreOf: (candidate: number) => number): number {
  return candidates.reduce((best, candidate) => (scoreOf(candidate) > scoreOf(best) ? candidate : best));
}

/** Chu-Liu/Edmonds on scores[dependent][head]. Node 0 is the root, and its own head. */
function maximumArborescence(scores: number[][]): number[] {
  const nodes = scores.map((_, node) => node);
  const heads = scores.map((row, node) =>
    node === 0 ? 0 : bestOf(nodes, (head) => (head === node ? -Infinity : row[head]!)),
  );
  const cycle = findCycle(heads);
  if (cycle.length === 0) return heads;

  // The cycle shrinks to one node, the last. An arc into it costs the arc that it breaks.
  const outside = nodes.filter((node) => !cycle.includes(node));
  const gain = (member: number, head: number): number => scores[member]![head]! - scores[member]![heads[member]!]!;
  const entries = outside.map((head) => bestOf(cycle, (member) => gain(member, head)));
  const exits = outside.map((node) => bestOf(cycle, (member) => scores[node]![member]!));
  const shrunk = outside.map((node, place) => [...outside, exits[place]!].map((head) => scores[node]![head]!));
  shrunk.push([...outside.map((head, place) => gain(entries[place]!, head)), -Infinity]);

  const shrunkHeads = maximumArborescence(shrunk);
  outside.forEach((node, place) => (heads[node] = outside[shrunkHeads[place]!] ?? exits[place]!));
  const entered = shrunkHeads[outside.length]!;
  heads[entries[entered]!] = outside[entered]!;
  return heads;
}

/** The heads of the best tree with one root, which is its own head, from arcs[dependent][head]. */
export function bestTree(arcs: Int32Array, length: number): number[] {
  const rows = Array.from({ length }, (_, word) => arcs.subarray(word * length, (word + 1) * length));
  const greedy = rows.map(bestIndex);
  if (greedy.filter((head, word) => head === word).length === 1 && findCycle(greedy).length === 0) return greedy;

  const scores = [[], ...rows.map((row, word) => [row[word]! - ROOT_COST, ...row])];
  return maximumArborescence(scores)
    .slice(1)
    .map((head, word) => (head === 0 ? word : head - 1));
}
