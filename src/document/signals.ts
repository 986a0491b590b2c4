/** The name of the annotation source that holds a phrase's signals. */
export const TITLE_INDEX = "wikipedia-title-index";

/** What the title index knows about a word or phrase. */
export type TitleSignals = {
  wiki_exact_match: boolean;
  wiki_prefix_count: number;
  wiki_parenthetical_variant_count: number;
  wiki_hyphen_space_variant_match: boolean;
  wiki_apostrophe_variant_match: boolean;
  wiki_singular_plural_variant_match: boolean;
  wiki_any_signal: boolean;
};

export function titleSignals(exact = false, prefixCount = 0, parentheticalCount = 0): TitleSignals {
  return {
    wiki_exact_match: exact,
    wiki_prefix_count: prefixCount,
    wiki_parenthetical_variant_count: parentheticalCount,
    wiki_hyphen_space_variant_match: false,
    wiki_apostrophe_variant_match: false,
    wiki_singular_plural_variant_match: false,
    wiki_any_signal: exact || prefixCount > 0,
  };
}

export const isPositive = (signals: Record<string, unknown> | undefined): boolean =>
  signals !== undefined &&
  Object.values(signals).some((value) => value === true || (typeof value === "number" && value > 0));
