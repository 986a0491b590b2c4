import { switchAt, valueAt } from "../containers/office.ts";
import { childOf, type Element, elementsOf } from "../containers/xml.ts";

const LONGEST_CHAIN = 32;

export interface Look {
  bold: boolean;
  italic: boolean;
  isHidden: boolean;
  isStruck: boolean;
  isRaised: boolean;
}

/** The first value that one of the elements gives. */
export function firstOf<Value>(elements: (Element | undefined)[], read: (element?: Element) => Value | undefined) {
  for (const element of elements) {
    const value = read(element);
    if (value !== undefined) return value;
  }
  return undefined;
}

export class Styles {
  private readonly byId = new Map<string, Element>();
  private readonly chains = new Map<string | undefined, Element[]>();
  readonly defaultId: string | undefined;

  constructor(part: Element | undefined) {
    for (const style of elementsOf(part, "style")) {
      const { styleId = "", type, default: isDefault = "" } = style.attributes;
      this.byId.set(styleId, style);
      if (type === "paragraph" && /^(?:1|true|on)$/.test(isDefault)) this.defaultId = styleId;
    }
  }

  /** A style, and those that it is based on. */
  chainOf(id: string | undefined): Element[] {
    let chain = this.chains.get(id);
    if (chain) return chain;
    this.chains.set(id, (chain = []));
    let style = this.byId.get(id ?? "");
    for (; style && chain.length < LONGEST_CHAIN; style = this.byId.get(valueAt(style, "basedOn") ?? ""))
      chain.push(style);
    return chain;
  }

  /** Of a run with these properties, in a paragraph of that style. */
  lookOf(own: Element | undefined, paragraphStyle: string | undefined): Look {
    const styles = [...this.chainOf(valueAt(own, "rStyle")), ...this.chainOf(paragraphStyle)];
    const layers = [own, ...styles.map((style) => childOf(style, "rPr"))];
    const isOn = (name: string): boolean => firstOf(layers, (layer) => switchAt(layer, name)) ?? false;
    return {
      bold: isOn("b"),
      italic: isOn("i"),
      isHidden: isOn("vanish"),
      isStruck: isOn("strike") || isOn("dstrike"),
      isRaised: firstOf(layers, (layer) => valueAt(layer, "vertAlign")) === "superscript",
    };
  }
}
