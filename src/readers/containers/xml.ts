import { SaxesParser } from "saxes";
import { MAX_ELEMENT_DEPTH, tooDeep } from "../../text/layout/nesting.ts";
import { asDamage, damaged, overLimit } from "../faults.ts";

export const MAX_ELEMENTS = 2_000_000;

/** Names are without their prefix. */
export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: (Element | string)[];
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** The root element. No entity is expanded but XML's own five, and nothing outside the text is loaded. */
export function parseXml(xml: string, part: string): Element {
  const top: Element = { name: "", attributes: {}, children: [] };
  const open = [top];
  let count = 0;
  const parser = new SaxesParser({ position: false, xmlns: false });
  const addText = (text: string): void => void open.at(-1)!.children.push(text);
  parser.on("doctype", (doctype) => {
    if (doctype.includes("<!ENTITY")) throw damaged(`${part} declares entities, which are never expanded`);
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => void open.pop());
  parser.on("opentag", (tag) => {
    const element: Element = { name: localName(tag.name), attributes: {}, children: [] };
    for (const name in tag.attributes) element.attributes[localName(name)] = tag.attributes[name]!;
    open.at(-1)!.children.push(element);
    if (open.push(element) > MAX_ELEMENT_DEPTH + 1) throw tooDeep("An element", MAX_ELEMENT_DEPTH);
    if (++count > MAX_ELEMENTS) throw overLimit(`has more than ${MAX_ELEMENTS} XML elements in one part`);
  });
  try {
    parser.write(xml).close();
  } catch (error) {
    throw asDamage(`${part} is not well-formed XML`, error);
  }
  return elementsOf(top)[0]!;
}

export function elementsOf(parent: Element | undefined, name?: string): Element[] {
  const isWanted = (node: Element | string): node is Element =>
    typeof node !== "string" && (name ?? node.name) === node.name;
  return parent?.children.filter(isWanted) ?? [];
}

/** The first element at the end of a path of names. */
export function childOf(parent: Element | undefined, ...path: string[]): Element | undefined {
  let element = parent;
  for (const name of path)
    element = element?.children.find((node): node is Element => typeof node !== "string" && node.name === name);
  return element;
}

/** Without those inside a match. */
export function descendantsOf(parent: Element | undefined, name: string): Element[] {
  return elementsOf(parent).flatMap((element) => (element.name === name ? element : descendantsOf(element, name)));
}

export const textIn = (node: Element | string | undefined): string =>
  typeof node === "string" ? node : (node?.children.map(textIn).join("") ?? "");
