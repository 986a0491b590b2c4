// An item that stands as a sentence of its own, though it goes on from a lead-in: "The Tenant agrees:" … "Not to keep pets."
import type { QuotedSentence } from "../document/quotes.ts";
import type { Clause } from "./clauses.ts";
import type { Finding } from "./cues/cue.ts";
import { isProhibition } from "./norm.ts";

const opensList = ({ words }: QuotedSentence): boolean => words.some(({ form }) => form === ":");

/** Reads the clauses of a document in order, and keeps the last lead-in in mind. */
export class LeadIns {
  #last: { clause: Clause; finding: Finding | undefined } | undefined;

  complete(clause: Clause, found: Finding[]): Finding[] {
    const { sentence } = clause.verb;
    const lead = this.#last;
    if (found.some(({ isFragment }) => isFragment) && lead && lead.clause.verb.sentence !== sentence)
      return found.map((finding) => underLeadIn(finding, lead.clause, lead.finding));
    const isLeadIn =
      (found.length > 0 || /^(?:agree|covenant|undertake)$/.test(clause.lemma)) &&
      lead?.clause.verb.sentence !== sentence;
    if (isLeadIn && opensList(sentence)) this.#last = { clause, finding: found[0] };
    return found;
  }
}

function underLeadIn(finding: Finding, lead: Clause, stated: Finding | undefined): Finding {
  if (!stated) return { ...finding, party: lead.subjects };
  const force = isProhibition(finding.force) ? finding.force : stated.force;
  return {
    ...finding,
    force,
    party: stated.party,
    doubt: "Its force and its party come from the list that it seems to belong to.",
  };
}
