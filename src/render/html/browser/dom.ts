export function find<T extends Element>(selector: string, type: new () => T, within: ParentNode = document): T {
  const element = within.querySelector(selector);
  if (!(element instanceof type)) throw new Error(`The page has no ${selector}.`);
  return element;
}

export const findAll = (selector: string, within: ParentNode = document): HTMLElement[] => [
  ...within.querySelectorAll<HTMLElement>(selector),
];

/** Strings become text nodes, so a user's words are never parsed as HTML. */
export function create(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  if (className !== "") element.className = className;
  element.append(...children);
  return element;
}

export function button(className: string, onClick: () => void, ...children: (Node | string)[]): HTMLElement {
  const element = create("button", className, ...children);
  element.setAttribute("type", "button");
  element.addEventListener("click", onClick);
  return element;
}

export const closest = ({ target }: Event, selector: string): HTMLElement | null =>
  target instanceof Element ? target.closest<HTMLElement>(selector) : null;

/** One pane at a time. The style sheet has the same width. */
export const isNarrow = (): boolean => matchMedia("(max-width: 820px)").matches;

/** Scrolls only the element's own pane, and only if it is out of view. */
export function reveal(element: Element): void {
  let pane = element.parentElement;
  while (pane && getComputedStyle(pane).overflowY !== "auto") pane = pane.parentElement;
  if (!pane) return;
  const chunk = element.closest(".chunk");
  layOut(chunk, "previousElementSibling", pane.clientHeight);
  layOut(chunk, "nextElementSibling", pane.clientHeight);
  const [inner, outer] = [element.getBoundingClientRect(), pane.getBoundingClientRect()];
  if (inner.top >= outer.top && inner.bottom <= outer.bottom) return;
  pane.scrollTop += inner.top - outer.top - Math.max(0, (outer.height - inner.height) / 3);
}

/** A chunk out of view has only a guessed height, so a jump needs the true heights of those around its target. */
function layOut(from: Element | null, side: "previousElementSibling" | "nextElementSibling", reach: number): void {
  for (let chunk = from, height = 0; chunk && height < reach; chunk = chunk[side]) {
    chunk.classList.add("laid-out");
    if (chunk !== from) height += chunk.clientHeight;
  }
}

export function download(name: string, type: string, content: BlobPart[]): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(content, { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A document's name without its folder and extension, to start the name of a saved file. */
export const stemOf = (name: string): string => name.replace(/^.*[\\/]/, "").replace(/\.[a-z]+$/i, "");
