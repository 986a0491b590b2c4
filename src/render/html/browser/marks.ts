import { create } from "./dom.ts";

/** Offsets into the text of some elements, taken as one. */
export interface Stretch {
  start: number;
  end: number;
  className: string;
}

/** Wraps stretches, which are in order and apart, in `<mark>` elements. */
export function mark(elements: readonly Element[], stretches: readonly Stretch[]): HTMLElement[] {
  const marks: HTMLElement[] = [];
  let [at, next] = [0, 0];
  for (let node of elements.flatMap(textNodesOf)) {
    const end = at + node.length;
    for (let stretch = stretches[next]; stretch && stretch.start < end; stretch = stretches[++next]) {
      const [from, to] = [Math.max(stretch.start, at), Math.min(stretch.end, end)];
      const inside = node.splitText(from - at);
      node = inside.splitText(to - from);
      at = to;
      const element = create("mark", stretch.className);
      inside.replaceWith(element);
      element.append(inside);
      marks.push(element);
      if (stretch.end > end) break;
    }
    at = end;
  }
  return marks;
}

export function unmark(marks: Iterable<Element>): void {
  for (const element of marks) {
    const parent = element.parentNode;
    element.replaceWith(...element.childNodes);
    parent?.normalize();
  }
}

function textNodesOf(element: Element): Text[] {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  for (let node = walker.nextNode(); node instanceof Text; node = walker.nextNode()) nodes.push(node);
  return nodes;
}
