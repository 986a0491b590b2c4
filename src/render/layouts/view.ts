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
