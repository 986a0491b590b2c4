import type { IndexedDocument } from "../../validate/ids.ts";
import type { Phrases } from "./phrases.ts";
import type { Style } from "./style.ts";
import type { Switches } from "./switches.ts";

export type Layout = "compact" | "readable" | "table" | "meaning";

/** All that a section needs. Each section is a generator of lines without their line ends. */
export interface View extends IndexedDocument {
  layout: Layout;
  switches: Switches;
  style: Style;
  phrases: Phrases;
}
