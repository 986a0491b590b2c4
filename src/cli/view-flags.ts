import { LAYOUTS } from "../render/options.ts";
import { choice, trueOrFalse } from "./flags.ts";

/** Named as the options of `renderElementaryAssertions`. */
export const VIEW_FLAGS = {
  layout: choice(LAYOUTS, "Layout of txt and md (default: compact)"),
  segments: trueOrFalse("Show the Segments section (default: true)"),
  mentions: trueOrFalse("Show the Mentions section (default: true)"),
  coverage: trueOrFalse("Show the Coverage section (default: true)"),
  debugIds: trueOrFalse("Show ids (default: false)"),
  normalizeDeterminers: trueOrFalse('Show "The system" as "(the) system" (default: true)'),
  renderUncoveredDelta: trueOrFalse("Show the summary of uncovered mentions (default: false)"),
};
