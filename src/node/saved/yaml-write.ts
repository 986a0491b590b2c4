import { fitsBlock, inlineString } from "./yaml-scalars.ts";

const keys = new Map<string, string>();
const MAX_CACHED_KEYS = 1000;

/**
 * JSON data as block YAML without aliases or folded lines, in pieces: the whole may not fit into one string.
 * js-yaml's `dump` returns one string, and takes several times as long.
 */
export function yamlPieces(document: object): Iterable<string> {
  return mappingPieces(document, "");
}

function* mappingPieces(object: object, indent: string): Iterable<string> {
  const inner = `${indent}  `;
  for (const [key, value] of Object.entries(object)) {
    if (value === undefined) continue;
    if (!hasMembers(value)) {
      yield `${indent}${keyText(key)}: ${scalar(value, inner)}\n`;
      continue;
    }
    yield `${indent}${keyText(key)}:\n`;
    if (Array.isArray(value)) for (const member of value) yield item(member, inner, inner);
    else yield* mappingPieces(value, inner);
  }
}

/** `lead` stands before the first line and `indent` before the others; they differ after a dash. */
function collection(value: object, lead: string, indent: string): string {
  let text = "";
  if (Array.isArray(value)) {
    for (const member of value) text += item(member, text === "" ? lead : indent, indent);
    return text;
  }
  const inner = `${indent}  `;
  for (const key of Object.keys(value)) {
    const member = (value as Record<string, unknown>)[key];
    if (member === undefined) continue;
    const rest = hasMembers(member) ? `:\n${collection(member, inner, inner)}` : `: ${scalar(member, inner)}\n`;
    text += (text === "" ? lead : indent) + keyText(key) + rest;
  }
  return text;
}

function item(value: unknown, lead: string, indent: string): string {
  const inner = `${indent}  `;
  return hasMembers(value) ? collection(value, `${lead}- `, inner) : `${lead}- ${scalar(value, inner)}\n`;
}

function hasMembers(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  if (Array.isArray(value)) return value.length > 0;
  for (const key in value) if ((value as Record<string, unknown>)[key] !== undefined) return true;
  return false;
}

function keyText(key: string): string {
  let text = keys.get(key);
  if (text === undefined) {
    text = inlineString(key);
    if (keys.size < MAX_CACHED_KEYS) keys.set(key, text);
  }
  return text;
}

function scalar(value: unknown, indent: string): string {
  if (typeof value === "string") {
    return value.includes("\n") && fitsBlock(value) ? literalBlock(value, indent) : inlineString(value);
  }
  const json = JSON.stringify(value) ?? "null";
  // YAML 1.1 reads 1e-7 as a string, and 1.0e-7 as a number.
  return typeof value === "number" && json.includes("e") && !json.includes(".") ? json.replace("e", ".0e") : json;
}

function literalBlock(text: string, indent: string): string {
  const [header, lines] = text.endsWith("\n") ? ["|", text.slice(0, -1)] : ["|-", text];
  return header + `\n${lines}`.replace(/\n(?!\n)/g, `\n${indent}`);
}
