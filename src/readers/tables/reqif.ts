// A ReqIF file as a table: a row for each object, in the order of its specifications, and a column for each attribute.
import type { Prose } from "../../text/sentence.ts";
import { childOf, descendantsOf, type Element, elementsOf, parseXml, textIn } from "../containers/xml.ts";
import { Zip } from "../containers/zip.ts";
import { counterText } from "../counters.ts";
import { decodeDeclared } from "../decode.ts";
import { damaged, overLimit } from "../faults.ts";
import type { ReadOptions } from "../formats.ts";
import { BLOCKS } from "../html/elements.ts";
import type { Table } from "./rows.ts";
import { readSheets } from "./sheets.ts";

const MAX_ATTRIBUTES = 700;
/** The column for an object's own identifier, which labels it where no attribute does. */
const OWN_ID = "Internal ID";

/** Rich text as plain text, with its paragraphs and lists. */
function plainText(node: Element | string, onStruck: () => void, indent = ""): string {
  if (typeof node === "string") return node.replace(/\s+/g, " ");
  const { name, attributes, children } = node;
  if (/^(?:del|s|strike)$/.test(name) || attributes.style?.includes("line-through")) return (onStruck(), "");
  if (name === "br") return `\n${indent}`;
  if (name === "object") return " ";
  if (name === "ul" || name === "ol") {
    const items = elementsOf(node).map((item, at) => {
      const marker = name === "ul" ? "-" : `${counterText(at + 1, attributes.type ?? "1", "count")}.`;
      const text = plainText(item, onStruck, `${indent}    `);
      return item.name === "li" ? `\n${indent}${marker} ${text.trim()}` : text;
    });
    return `${items.join("")}\n\n`;
  }
  const text = children.map((child) => plainText(child, onStruck, indent)).join("");
  return BLOCKS.has(name) ? `\n\n${indent}${text.trim()}\n\n` : text;
}

function inOrder(content: Element | undefined): Element[] {
  const objects = new Map(
    descendantsOf(childOf(content, "SPEC-OBJECTS"), "SPEC-OBJECT").map((each) => [each.attributes.IDENTIFIER, each]),
  );
  const references = descendantsOf(childOf(content, "SPECIFICATIONS"), "SPECIFICATION").flatMap(referencesIn);
  return [...new Set([...references.flatMap((id) => objects.get(id) ?? []), ...objects.values()])];
}

/** Some tools write a node's children before its own object. */
const referencesIn = (node: Element): string[] => [
  textIn(childOf(node, "OBJECT")).trim(),
  ...elementsOf(childOf(node, "CHILDREN")).flatMap(referencesIn),
];

function tableOf(xml: string): Table {
  const root = parseXml(xml, "it");
  if (root.name !== "REQ-IF") throw damaged("it is no ReqIF document");
  const content = childOf(root, "CORE-CONTENT", "REQ-IF-CONTENT");
  const definitions = descendantsOf(childOf(content, "SPEC-TYPES"), "SPEC-ATTRIBUTES").flatMap((each) =>
    elementsOf(each),
  );
  const names = new Map(definitions.map(({ attributes }) => [attributes.IDENTIFIER, attributes["LONG-NAME"]]));
  const header = [OWN_ID];
  const struck = new Set<string>();
  const rows = inOrder(content).map((object, at) => {
    const cells = [object.attributes.IDENTIFIER ?? ""];
    for (const value of elementsOf(childOf(object, "VALUES"))) {
      if (!/-(?:STRING|XHTML|INTEGER)$/.test(value.name)) continue;
      const id = textIn(childOf(value, "DEFINITION")).trim();
      const name = names.get(id) ?? id;
      if (!header.includes(name) && header.push(name) > MAX_ATTRIBUTES)
        throw overLimit(`has more than ${MAX_ATTRIBUTES} attributes`);
      const column = header.indexOf(name);
      const text =
        value.attributes["THE-VALUE"] ??
        plainText(childOf(value, "THE-VALUE") ?? "", () => struck.add(`${at + 1} ${column}`));
      cells[column] = text.replace(/\n(?: *\n)+/g, "\n\n").trim();
    }
    return cells;
  });
  return { rows: [header, ...rows], struck };
}

export const readReqif = (xml: string, options: ReadOptions): Prose => readSheets([tableOf(xml)], options);

/** A .reqif file, or a .reqifz archive of them. */
export function readReqifFile(bytes: Uint8Array, options: ReadOptions): Prose {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) return readReqif(decodeDeclared(bytes, "The file"), options);
  const zip = new Zip(bytes);
  const names = zip.names.filter((name) => name.endsWith(".reqif") && !name.startsWith("__macosx/"));
  if (names.length === 0) throw damaged("it holds no .reqif file");
  const tables = names.map((name) => ({
    ...tableOf(decodeDeclared(zip.read(name)!, name)),
    sheet: names.length > 1 ? name : undefined,
  }));
  return readSheets(tables, options);
}
