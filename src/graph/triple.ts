import type { Embedding } from "../statements/statement.ts";

/** What a clause says, in the text's own words and voice: `Logs | must not be kept | by the vendor | after May`. */
export interface Triple {
  subject: string;
  /** The verb with its auxiliaries, modal and "not". An apposition has `be`. */
  relation: string;
  /** Each with its preposition. */
  objects: string[];
  /** Also when the negative word stands in the subject or an object: "No user | may vote". */
  negated: boolean;
  modality: string | null;
  /** The clauses that limit it, each with its word: "unless the buyer agrees". */
  conditions: string[];
  /** Where "or" joins the verb to others, so that the text states only one of them: "or reject". */
  alternative: string | null;
  /** Null when the text states it outright. */
  embedded: Embedding | null;
  flagged: boolean;
  /** All but a `clause` only describe a noun, and the text may not claim that there is such a thing. */
  kind: "clause" | "relative" | "apposition";
  /** The id of the statement that it comes from. */
  statement: string;
}
