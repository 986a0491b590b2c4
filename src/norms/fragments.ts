// An item that stands as a sentence of its own, though it goes on from a lead-in: "The Tenant agrees:" … "Not to keep pets."
import { lowerForm, opensItem, type QuotedSentence, type QuotedWord } from "../document/quotes.ts";
import { forbids } from "../lexicon/forbidding.ts";
import { type Clause, formAt, tagOf, wordAt } from "./clauses.ts";
import type { Finding } from "./cues/cue.ts";
import { type LeadIn, leadInsOf } from "./lead-ins.ts";
import { isProhibition } from "./norm.ts";

const BY_LIST = "Its force and its party come from the list that it seems to belong to.";

const opensList = ({ words }: QuotedSentence): boolean => words.some(({ form }) => form === ":");

const isOrder = (clause: Clause, found: Finding[]): boolean =>
  found.some(({ force, cue }) => force === "must" && cue[0] === clause.verb && cue.length === 1) &&
  clause.subjects.length === 0;

/** "may do the following:", "shall not engage in any of these activities:" */
const announcesActs = ({ clauses }: Finding): boolean =>
  clauses
    .slice(-1)
    .some(
      ({ lemma, own }) => /^(?:do|engage)$/.test(lemma) && own.some(({ form }) => /^(?:following|these)$/.test(form)),
    );

/** "We do not collect:" only describes. */
const surelyForbids = ({ ban }: LeadIn): boolean =>
  ban !== undefined && (forbids(lowerForm(ban)) || tagOf(wordAt(ban, -1)) === "MD");

/** "Unacceptable behaviour includes: - _Posting_ spam", "Things you can't do: - _Share_ it" */
function isBannedItem({ verb, modal }: Clause, leadIn: LeadIn): boolean {
  return (
    surelyForbids(leadIn) &&
    (opensItem(verb) || formAt(verb, -1) === ":") &&
    verb.sentence === leadIn.colon.sentence &&
    /^VBG?$/.test(tagOf(verb)) &&
    modal.every(({ index }) => index < leadIn.colon.index)
  );
}

/** Reads the clauses of a document in order, and keeps the last lead-in in mind. */
export class LeadIns {
  readonly #leadIns: Map<QuotedSentence, LeadIn>;
  /** The sentences that state a norm in their own words. */
  readonly #answered = new Set<QuotedSentence>();
  #last: { clause: Clause; finding: Finding | undefined } | undefined;

  constructor(sentences: readonly QuotedSentence[]) {
    this.#leadIns = leadInsOf(sentences);
  }

  /** The first word of an item that stands under a ban, and in which no verb was found. */
  bannedFragment(sentence: QuotedSentence): QuotedWord | undefined {
    const leadIn = this.#leadIns.get(sentence);
    const isItem = leadIn && leadIn.colon.sentence !== sentence && surelyForbids(leadIn);
    return isItem && sentence.words.every(({ clause }) => !clause)
      ? sentence.words.find(({ form }) => /^[a-z]{2}/i.test(form))
      : undefined;
  }

  complete(clause: Clause, found: Finding[]): Finding[] {
    const { sentence, token } = clause.verb;
    const lead = this.#last;
    const leadIn = this.#leadIns.get(sentence);
    if (
      found.some(({ isFragment }) => isFragment) &&
      lead &&
      lead.clause.verb.sentence !== sentence &&
      (lead.finding || !leadIn?.ban)
    )
      return found.map((finding) => underLeadIn(finding, lead.clause, lead.finding));
    const follows = leadIn && leadIn.colon.token.span.start < token.span.start;
    if (follows && isOrder(clause, found)) {
      const stated = lead?.clause.verb.sentence === leadIn.colon.sentence ? lead.finding : undefined;
      if (stated && announcesActs(stated)) return found.map((finding) => underLeadIn(finding, lead!.clause, stated));
      if (leadIn.ban) return found.map((finding) => banned(finding, leadIn));
      if (leadIn.opensCase) return [];
    }
    if (follows && found.length === 0 && !this.#answered.has(sentence) && isBannedItem(clause, leadIn))
      return [banned({ force: "must", cue: [clause.verb], party: [], action: clause, clauses: [clause] }, leadIn)];
    if (found.length > 0) this.#answered.add(sentence);
    const isLeadIn =
      (found.length > 0 || /^(?:agree|covenant|undertake)$/.test(clause.lemma)) &&
      lead?.clause.verb.sentence !== sentence;
    if (isLeadIn && opensList(sentence)) this.#last = { clause, finding: found[0] };
    return found;
  }
}

const banned = (finding: Finding, { ban }: LeadIn): Finding => ({
  ...finding,
  force: "must not",
  doubt: `It stands after "${ban!.form}" and a colon.`,
});

function underLeadIn(finding: Finding, lead: Clause, stated: Finding | undefined): Finding {
  if (!stated) return { ...finding, party: lead.subjects };
  const force = isProhibition(finding.force) ? finding.force : stated.force;
  return { ...finding, force, party: stated.party, doubt: BY_LIST };
}
