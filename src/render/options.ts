import type { Switches } from "../compat/layouts/switches.ts";
import { ElementaryAssertionsError } from "../document/errors.ts";

export const FORMATS = ["txt", "md", "html", "csv", "jsonl", "triples", "ttl"] as const;
export const LAYOUTS = ["compact", "readable", "table", "meaning", "statements"] as const;

export type RenderFormat = (typeof FORMATS)[number];
export type RenderLayout = (typeof LAYOUTS)[number];

export interface RenderOptions extends Partial<Switches> {
  /** Default: `txt`. */
  format?: RenderFormat;
  /** For the formats `txt` and `md`. Default: `compact`. */
  layout?: RenderLayout;
}

export function resolveOptions(options: RenderOptions): Required<RenderOptions> {
  const flag = (name: keyof Switches, fallback: boolean): boolean =>
    options[name] === undefined ? fallback : Boolean(options[name]);
  return {
    format: oneOf(FORMATS, options.format || "txt", "format", "EA_RENDER_FORMAT"),
    layout: oneOf(LAYOUTS, options.layout || "compact", "layout", "EA_RENDER_LAYOUT"),
    segments: flag("segments", true),
    mentions: flag("mentions", true),
    coverage: flag("coverage", true),
    debugIds: flag("debugIds", false),
    normalizeDeterminers: flag("normalizeDeterminers", true),
    renderUncoveredDelta: flag("renderUncoveredDelta", false),
  };
}

function oneOf<T extends string>(known: readonly T[], value: T, name: string, code: string): T {
  if (known.includes(value)) return value;
  throw new ElementaryAssertionsError(code, `Invalid value for ${name}: expected ${known.join("|")}`, { path: name });
}
