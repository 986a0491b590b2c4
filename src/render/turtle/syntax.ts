// As much of Turtle as the view needs. A plain string is always a literal, so no text can become syntax.
import { toSafeJson } from "../../document/escape.ts";

/** Turtle that is written as it is. */
export class Term {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

type Value = string | number | boolean | Term | Properties;

/** A property without a value is left out, and a nested object is a blank node. */
export interface Properties {
  [name: string]: Value | Value[] | null | undefined;
}

const BASE = "urn:elementary-assertions:";

export const PREFIXES = Object.entries({
  ea: `${BASE}vocabulary#`,
  odrl: "http://www.w3.org/ns/odrl/2/",
  rdfs: "http://www.w3.org/2000/01/rdf-schema#",
  xsd: "http://www.w3.org/2001/XMLSchema#",
})
  .map(([prefix, namespace]) => `@prefix ${prefix}: <${namespace}> .\n`)
  .join("");

/** RDF has no place for half a surrogate pair. */
const wellFormed = (text: string): string => text.replaceAll(/\p{Cs}/gu, "\ufffd");

/** JSON's escapes are all Turtle's too. */
const literal = (text: string): string => toSafeJson(wellFormed(text));

export const typed = (text: string, type: string): Term => new Term(`${literal(text)}^^${type}`);

export const iri = (...parts: string[]): Term =>
  new Term(`<${BASE}${parts.map((part) => encodeURIComponent(wellFormed(part))).join(":")}>`);

function valueText(value: Value): string {
  if (typeof value === "string") return literal(value);
  if (typeof value !== "object") return String(value);
  return value instanceof Term ? value.text : `[ ${propertyTexts(value, ", ").join(" ; ")} ]`;
}

function propertyTexts(properties: Properties, comma: string): string[] {
  return Object.entries(properties).flatMap(([name, value]) => {
    const values = [value ?? []].flat();
    return values.length === 0 ? [] : `${name} ${values.map(valueText).join(comma)}`;
  });
}

export const node = (subject: Term, properties: Properties): string =>
  `\n${subject.text}\n  ${propertyTexts(properties, ",\n    ").join(" ;\n  ")} .\n`;
