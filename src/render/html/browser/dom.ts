export function byId<T extends Element>(id: string, type: new () => T): T {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`The report has no #${id}.`);
  return element;
}

/** Strings become text nodes, so a user's words are never parsed as HTML. */
export function create(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  if (className !== "") element.className = className;
  element.append(...children);
  return element;
}

/** Scrolls only the pane, and only if the element is out of its view. */
export function reveal(element: Element, pane: Element): void {
  const block = element.closest(".block");
  layOut(block, "previousElementSibling", pane.clientHeight);
  layOut(block, "nextElementSibling", pane.clientHeight);
  const [inner, outer] = [element.getBoundingClientRect(), pane.getBoundingClientRect()];
  if (inner.top >= outer.top && inner.bottom <= outer.bottom) return;
  pane.scrollTop += inner.top - outer.top - Math.max(0, (outer.height - inner.height) / 3);
}

/** A block out of view has only a guessed height, so a jump needs the true heights of those around its target. */
function layOut(from: Element | null, side: "previousElementSibling" | "nextElementSibling", reach: number): void {
  for (let block = from, height = 0; block && height < reach; block = block[side]) {
    block.classList.add("laid-out");
    if (block !== from) height += block.clientHeight;
  }
}
