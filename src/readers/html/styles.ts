// As much of CSS as decides what is read, and with which number. Outside style sheets are never loaded.
import type { Tag } from "./tags.ts";

const MATTERS = /display|visibility|text-decoration|list-style|font-weight|font-style/;
const LIST_TYPES = Object.entries({
  none: "",
  decimal: "1",
  "lower-(?:alpha|latin)": "a",
  "upper-(?:alpha|latin)": "A",
  "lower-roman": "i",
  "upper-roman": "I",
}).map(([name, type]) => [new RegExp(`\\b${name}\\b`), type] as const);
const POINTS: Record<string, number> = { in: 72, cm: 28.35, mm: 2.835, pt: 1, px: 0.75, em: 12, rem: 12 };
const POINTS_A_COLUMN = 6;

/** The last value that declarations give a property. */
export function valueOf(declarations: string, property: string): string | undefined {
  if (!declarations.includes(property)) return undefined;
  const pattern = new RegExp(`(?:^|;)\\s*${property}(?:-type|-line)?\\s*:([^;]*)`, "g");
  return [...declarations.matchAll(pattern)].at(-1)?.[1]!.trim();
}

/** As the attribute `type` of a list; empty where it shows no number. */
export function listTypeOf(declarations: string): string | undefined {
  const value = valueOf(declarations, "list-style");
  return value === undefined ? undefined : LIST_TYPES.find(([pattern]) => pattern.test(value))?.[1];
}

/** Of a paragraph's first line, in columns. */
export function indentOf(declarations: string): number {
  let points = 0;
  for (const property of ["margin-left", "padding-left", "text-indent"]) {
    const [, amount, unit = ""] =
      /^(-?\d*\.?\d+)(in|cm|mm|pt|px|r?em)/.exec(valueOf(declarations, property) ?? "") ?? [];
    if (amount !== undefined) points += Number(amount) * POINTS[unit]!;
  }
  return Math.round(points / POINTS_A_COLUMN);
}

/** Rules for `.name`, `tag.name`, and lists by their depth (`ol ol`). Those inside `@media` hold only at times. */
export class StyleSheet {
  private readonly rules = new Map<string, string>();

  add(css: string): void {
    let depth = 0;
    let selectors = "";
    for (const [, text = "", brace] of css.replace(/\/\*[^]*?(?:\*\/|$)|<!--|-->/g, "").matchAll(/([^{}]*)([{}]|$)/g)) {
      if (brace === "{") selectors = depth++ === 0 ? text.slice(text.lastIndexOf(";") + 1) : "";
      else if ((depth = Math.max(0, depth - 1)) === 0 && MATTERS.test(text)) this.addRule(selectors, text);
    }
  }

  private addRule(selectors: string, declarations: string): void {
    for (const selector of selectors.split(",", 100)) {
      const steps = selector.split(/[\s>]+/).filter((step) => step !== "" && step !== "li");
      if (steps.length > 1 && steps.some((step) => step !== "ol")) continue;
      const key = steps.join(" ");
      this.rules.set(key, `${this.rules.get(key) ?? ""};${declarations.toLowerCase()}`.slice(-2000));
    }
  }

  /** Later ones win. `lists` is the number of numbered lists around the element. */
  declarationsOf({ name, attributes }: Tag, lists: number): string {
    const own = attributes.get("style")?.toLowerCase() ?? "";
    if (this.rules.size === 0) return own;
    const byDepth = name === "ol" ? Array.from({ length: lists + 1 }, (_, at) => `${"ol ".repeat(at)}ol`) : [];
    const byClass =
      attributes
        .get("class")
        ?.split(/\s+/, 20)
        .flatMap((each) => [`.${each}`, `${name}.${each}`]) ?? [];
    return [...[...byDepth, ...byClass].flatMap((key) => this.rules.get(key) ?? []), own].join(";");
  }
}
