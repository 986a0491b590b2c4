// Where each clause and each phrase reaches, in the tree as the rules have shaped it.
import { type Stretch, trimmed } from "../document/trim.ts";
import { descend, type Node } from "../syntax/node.ts";
import type { Analysis } from "./model.ts";

const widened = ([first, last]: Stretch, other: Stretch): Stretch => [
  Math.min(first, other[0]),
  Math.max(last, other[1]),
];

export class Extents {
  readonly #nodes: Node[];
  readonly #clauses: Analysis["clauses"];
  readonly #reach: Stretch[];

  constructor({ nodes, clauses }: Pick<Analysis, "nodes" | "clauses">) {
    this.#nodes = nodes;
    this.#clauses = clauses;
    this.#reach = nodes.map(({ index }) => [index, index]);
    for (const top of nodes.filter(({ head }) => head === null)) {
      for (const node of descend(top).toReversed()) {
        if (node.head && this.#stretches(node))
          this.#reach[node.head.index] = widened(this.#reach[node.head.index]!, this.#reach[node.index]!);
      }
    }
  }

  /** A word with all that hangs on it. */
  whole(node: Node): Stretch | undefined {
    return this.#trim(this.#reach[node.index]!);
  }

  /** A clause without its conjunction, and without the clauses that are conjoined with it. */
  own(verb: Node): Stretch[] {
    const isApart = (child: Node): boolean =>
      child.label === "cc" || (child.label === "conj" && this.#clauses.get(child)?.asserts === true);
    const stretches: Stretch[] = [];
    let open: Stretch | undefined;
    for (const part of [verb, ...verb.children.filter((child) => this.#stretches(child))].toSorted(
      (a, b) => a.index - b.index,
    )) {
      const reach: Stretch = part === verb ? [verb.index, verb.index] : this.#reach[part.index]!;
      if (part !== verb && isApart(part)) open = undefined;
      else if (open) stretches[stretches.length - 1] = open = widened(open, reach);
      else stretches.push((open = reach));
    }
    return stretches.flatMap((stretch) => [this.#trim(stretch)].filter((kept) => kept !== undefined));
  }

  /** Parsers hang punctuation almost anywhere, so it stretches nothing. */
  #stretches(node: Node): boolean {
    return node.label !== "punct" || node.children.length > 0;
  }

  #trim(stretch: Stretch): Stretch | undefined {
    return trimmed(stretch, (index) => {
      const word = this.#nodes[index]?.word;
      return word === undefined || word.kind === "marker" ? "" : word.form;
    });
  }
}
