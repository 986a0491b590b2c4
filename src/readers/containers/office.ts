// The package of XML parts that Word and Excel files are.
import { decodeText } from "../decode.ts";
import { damaged } from "../faults.ts";
import { childOf, type Element, elementsOf, parseXml } from "./xml.ts";
import type { Zip } from "./zip.ts";

export function partOf(zip: Zip, name: string | undefined): Element | undefined {
  const bytes = name === undefined ? undefined : zip.read(name);
  return bytes && parseXml(decodeText(bytes, name!), `its part ${name}`);
}

export function requiredPart(zip: Zip, name: string | undefined): Element {
  const part = partOf(zip, name);
  if (part === undefined) throw damaged(`its part ${name ?? "with the content"} is missing`);
  return part;
}

/** The parts that a part refers to, by the id of each link and by its type, such as `styles`. Links out of the file are ignored. */
export function linksOf(zip: Zip, part: string): Map<string, string> {
  const folder = part.slice(0, part.lastIndexOf("/") + 1);
  const links = new Map<string, string>();
  for (const { attributes } of elementsOf(partOf(zip, `${folder}_rels/${part.slice(folder.length)}.rels`))) {
    const { Id = "", Type = "", Target = "", TargetMode } = attributes;
    if (TargetMode === "External") continue;
    const path = (Target.startsWith("/") ? Target.slice(1) : folder + Target).replace(/[^/]{1,99}\/\.\.\/|^\.\//, "");
    links.set(Id, path).set(Type.slice(Type.lastIndexOf("/") + 1), path);
  }
  return links;
}

export const mainPartName = (zip: Zip, usual: string): string => linksOf(zip, "").get("officeDocument") ?? usual;

export const valueAt = (parent: Element | undefined, ...path: string[]): string | undefined =>
  childOf(parent, ...path)?.attributes.val;

export function numberAt(parent: Element | undefined, ...path: string[]): number | undefined {
  const value = valueAt(parent, ...path);
  return /^-?\d{1,9}$/.test(value ?? "") ? Number(value) : undefined;
}

/** A property that is on by its presence, unless its value says otherwise. */
export function switchAt(parent: Element | undefined, name: string): boolean | undefined {
  const element = childOf(parent, name);
  return element && !/^(?:0|false|off|none)$/.test(element.attributes.val ?? "");
}
