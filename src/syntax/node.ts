import { ROOT, type Tree, type TreeWord } from "./tree.ts";

/** A word of a tree, linked both ways. Rules may move nodes; `word` keeps what the parser said. */
export interface Node {
  readonly index: number;
  readonly word: TreeWord;
  /** The form in lower case. */
  readonly text: string;
  /** In lower case. */
  lemma: string;
  xpos: string;
  upos: string;
  label: string;
  head: Node | null;
  /** In reading order. */
  children: Node[];
  confidence: number;
}

/** Markers are no part of the grammar, so they are left unlinked. */
export function linkNodes(tree: Tree): Node[] {
  const nodes = tree.words.map((word, index): Node => {
    const { xpos, upos, label, confidence } = word;
    const [text, lemma] = [word.form.toLowerCase(), word.lemma.toLowerCase()];
    return { index, word, text, lemma, xpos, upos, label, head: null, children: [], confidence };
  });
  for (const node of nodes) {
    if (node.word.kind === "marker") continue;
    let head = node.word.head === ROOT ? undefined : nodes[node.word.head];
    while (head?.word.kind === "marker") head = nodes[head.word.head];
    node.head = head ?? null;
    head?.children.push(node);
  }
  return nodes;
}

/** `nsubj` matches `nsubj:pass` too; `nsubj:pass` matches only itself. */
export function is(arc: { label: string }, label: string): boolean {
  return arc.label.startsWith(label) && (arc.label.length === label.length || arc.label[label.length] === ":");
}

/** The label without its subtype. */
export function baseLabel({ label }: { label: string }): string {
  const colon = label.indexOf(":");
  return colon < 0 ? label : label.slice(0, colon);
}

export const childOf = (node: Node, label: string): Node | undefined => node.children.find((child) => is(child, label));

export const childrenOf = (node: Node, label: string): Node[] => node.children.filter((child) => is(child, label));

export const hasChild = (node: Node, ...labels: string[]): boolean =>
  node.children.some((child) => labels.some((label) => is(child, label)));

export const isLeaf = (node: Node): boolean => node.children.every((child) => child.label === "punct");

export const byIndex = (a: Node, b: Node): number => a.index - b.index;

/** Moves a node with all that hangs on it. A move that would make a cycle is not made. */
export function attach(node: Node, head: Node | null, label: string = node.label): void {
  if (head && (head === node || (node.children.length > 0 && dominates(node, head)))) return;
  const siblings = node.head?.children;
  siblings?.splice(siblings.indexOf(node), 1);
  node.head = head;
  node.label = label;
  head?.children.splice(head.children.findLastIndex((child) => child.index < node.index) + 1, 0, node);
}

/** Puts `node`, which lies below `old`, in its place, and hangs `old` on it. */
export function promote(node: Node, old: Node, oldLabel: string): void {
  [node.confidence, old.confidence] = [old.confidence, node.confidence];
  attach(node, old.head, old.label);
  attach(old, node, oldLabel);
}

/** The node and those below it that `enter` lets in, each after its head. */
export function descend(top: Node, enter: (node: Node) => boolean = () => true): Node[] {
  const found = [top];
  for (const node of found) for (const child of node.children) if (enter(child)) found.push(child);
  return found;
}

export function dominates(top: Node, node: Node): boolean {
  for (let above: Node | null = node; above; above = above.head) if (above === top) return true;
  return false;
}

/** The node and its later conjuncts in reading order, whether they hang on the first or on each other. */
export function conjunctsOf(node: Node): Node[] {
  return childOf(node, "conj") ? descend(node, (child) => child.label === "conj").toSorted(byIndex) : [node];
}

export function firstConjunct(node: Node): Node {
  let first = node;
  while (first.label === "conj" && first.head) first = first.head;
  return first;
}

/** A word with the rest of its fixed expression: "as well as". */
export const withFixed = (node: Node): Node[] => [node, ...childrenOf(node, "fixed")].toSorted(byIndex);

export const textOf = (nodes: readonly Node[]): string => nodes.map((node) => node.text).join(" ");
