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
  const scroll = (): void => {
    const [inner, outer] = [element.getBoundingClientRect(), pane.getBoundingClientRect()];
    if (!element.isConnected || (inner.top >= outer.top && inner.bottom <= outer.bottom)) return;
    pane.scrollTop += inner.top - outer.top - Math.max(0, (outer.height - inner.height) / 3);
  };
  scroll();
  // Blocks that come into view take their true height a frame later.
  requestAnimationFrame(() => requestAnimationFrame(scroll));
}
