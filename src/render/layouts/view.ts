import type { IndexedDocument } from "../../validate/ids.ts";
import type { RenderLayout, Switches } from "../options.ts";
import type { Phrases } from "./phrases.ts";
import type { Style } from "./style.ts";

export type Layout = Exclude<RenderLayout, "statements">;

/** All that a section needs. Each section is a generator of lines without their line ends. */
export interface View extends IndexedDocument {
  layout: Layout;
  switches: Switches;
  style: Style;
  phrases: Phrases;
}

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

export function append<T>(groups: Map<string, T[]>, key: string, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}
