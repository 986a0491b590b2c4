// Word saves no number, only the list and the level of a paragraph. This counts as Word does.
import { numberAt, switchAt, valueAt } from "../containers/office.ts";
import { childOf, descendantsOf, type Element, elementsOf } from "../containers/xml.ts";
import { counterText } from "../counters.ts";
import { firstOf, type Styles } from "./styles.ts";

const LEVELS = 9;
const TYPES = new Map(Object.entries({ lowerLetter: "a", upperLetter: "A", lowerRoman: "i", upperRoman: "I" }));
const CARDINALS = "Zero One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve".split(" ");
const ORDINALS = "Zeroth First Second Third Fourth Fifth Sixth Seventh Eighth Ninth Tenth Eleventh Twelfth".split(" ");

interface List {
  levels: (Element | undefined)[];
  /** The lists of one definition count together. */
  counts: (number | undefined)[];
  /** Where it starts anew, the first time that it uses a level. */
  restarts: Map<number, number>;
  starts: number[];
}

export interface Numbered {
  /** Empty where nothing shows. */
  marker: string;
  level: Element;
}

function spelled(value: number, level: Element | undefined, isLegal: boolean): string {
  const { val: format = "decimal", format: custom = "" } = descendantsOf(level, "numFmt")[0]?.attributes ?? {};
  if (format === "none" || format === "bullet") return "";
  if (format === "decimalZero") return String(value).padStart(2, "0");
  if (isLegal) return String(value);
  if (format === "custom") return String(value).padStart(/^0{1,5}1/.exec(custom)?.[0].length ?? 0, "0");
  if (format === "ordinal")
    return value + ((Math.floor(value / 10) % 10 !== 1 && ["th", "st", "nd", "rd"][value % 10]) || "th");
  const inWords = format === "cardinalText" ? CARDINALS[value] : format === "ordinalText" ? ORDINALS[value] : undefined;
  return inWords ?? counterText(value, TYPES.get(format) ?? "1", "repeat");
}

const byAttribute = (elements: Element[], name: string): Map<string | undefined, Element> =>
  new Map(elements.map((element) => [element.attributes[name], element]));

export class Numbering {
  private readonly styles: Styles;
  private readonly definitions: Map<string | undefined, Element>;
  private readonly instances: Map<string | undefined, Element>;
  private readonly lists = new Map<string, List>();
  private readonly counts = new Map<Element | undefined, List["counts"]>();

  constructor(part: Element | undefined, styles: Styles) {
    this.styles = styles;
    this.definitions = byAttribute(elementsOf(part, "abstractNum"), "abstractNumId");
    this.instances = byAttribute(elementsOf(part, "num"), "numId");
  }

  private definitionOf(id: string | undefined): Element | undefined {
    return this.definitions.get(valueAt(this.instances.get(id), "abstractNumId"));
  }

  private listOf(id: string): List {
    const known = this.lists.get(id);
    if (known) return known;
    const own = this.definitionOf(id);
    const [listStyle] = this.styles.chainOf(valueAt(own, "numStyleLink"));
    const definition = this.definitionOf(valueAt(listStyle, "pPr", "numPr", "numId")) ?? own;
    if (!this.counts.has(definition)) this.counts.set(definition, []);
    const list: List = { levels: [], counts: this.counts.get(definition)!, restarts: new Map(), starts: [] };
    const levels = byAttribute(elementsOf(definition, "lvl"), "ilvl");
    const overrides = byAttribute(elementsOf(this.instances.get(id), "lvlOverride"), "ilvl");
    for (let depth = 0; depth < LEVELS; depth++) {
      const [override, inherited] = [overrides.get(String(depth)), levels.get(String(depth))];
      const restart = numberAt(override, "startOverride");
      list.levels.push(childOf(override, "lvl") ?? inherited);
      list.starts.push(restart ?? numberAt(list.levels[depth], "start") ?? numberAt(inherited, "start") ?? 0);
      if (restart !== undefined) list.restarts.set(depth, restart);
    }
    this.lists.set(id, list);
    return list;
  }

  /** Counts a paragraph with these properties, in the style that `chain` starts with. */
  next(own: Element | undefined, chain: Element[]): Numbered | undefined {
    const layers = [own, ...chain.map((style) => childOf(style, "pPr"))];
    const id = firstOf(layers, (layer) => valueAt(layer, "numPr", "numId"));
    if (id === undefined || id === "0") return undefined;
    const list = this.listOf(id);
    const levelOfStyle = (style?: Element): number | undefined => {
      const linked = list.levels.findIndex((level) => valueAt(level, "pStyle") === style?.attributes.styleId);
      return linked >= 0 ? linked : numberAt(style, "pPr", "numPr", "ilvl");
    };
    const depth = numberAt(own, "numPr", "ilvl") ?? firstOf(chain, levelOfStyle) ?? 0;
    const level = list.levels[depth];
    if (level === undefined) return undefined;
    count(list, depth);
    return { marker: switchAt(childOf(level, "rPr"), "vanish") ? "" : markerOf(list, level), level };
  }
}

function count({ levels, counts, restarts, starts }: List, depth: number): void {
  for (let above = 0; above < depth; above++) {
    if (counts[above] === undefined) restarts.delete(above);
    counts[above] ??= starts[above];
  }
  counts[depth] = restarts.get(depth) ?? (counts[depth] ?? starts[depth]! - 1) + 1;
  restarts.delete(depth);
  for (let below = depth + 1; below < LEVELS; below++)
    if (depth < (numberAt(levels[below], "lvlRestart") ?? below)) counts[below] = undefined;
}

function markerOf({ levels, counts, starts }: List, level: Element): string {
  const pattern = (valueAt(level, "lvlText") ?? "").slice(0, 100);
  if (valueAt(level, "numFmt") === "bullet") return /^\s*$|^[\u2610-\u2612]$/.test(pattern) ? pattern : "•";
  const isLegal = switchAt(level, "isLgl") ?? false;
  return pattern.replace(/%([1-9])/g, (_, digit: string) => {
    const depth = Number(digit) - 1;
    return spelled(counts[depth] ?? starts[depth]!, levels[depth], isLegal);
  });
}
