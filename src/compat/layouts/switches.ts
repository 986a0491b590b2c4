/** These apply to the layouts `compact`, `readable`, `table` and `meaning`. */
export interface Switches {
  /** The Segments section. Default: true. */
  segments: boolean;
  /** The Mentions section. Default: true. */
  mentions: boolean;
  /** The Coverage section. Default: true. */
  coverage: boolean;
  /** Ids beside mentions, assertions and unresolved items. Default: false. */
  debugIds: boolean;
  /** Shows "The system" as "(the) system". Default: true. */
  normalizeDeterminers: boolean;
  /** Counts of the uncovered mentions, in Coverage. Default: false. */
  renderUncoveredDelta: boolean;
}
