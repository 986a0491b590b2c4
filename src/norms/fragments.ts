// An item that stands as a sentence of its own, though it goes on from a lead-in: "The Tenant agrees:" … "Not to keep pets."
import { lowerForm, type QuotedSentence, type QuotedWord } from "../document/quotes.ts";
import { forbids } from "../lexicon/forbidding.ts";
import { VERB_NEGATORS } from "../lexicon/negatives.ts";
import { type Clause, formAt, wordAt } from "./clauses.ts";
import type { Finding } from "./cues/cue.ts";
import { isProhibition } from "./norm.ts";

const BY_LIST = "Its force and its party come from the list that it seems to belong to.";
/** How many words before its colon a lead-in may forbid. */
const REACH = 12;

const opensList = ({ words }: QuotedSentence): boolean => words.some(({ form }) => form === ":");

/** The word that forbids what follows a colon: "It is _prohibited_ to:", "You must _not_, at any time:". */
function banBefore(colon: QuotedWord): QuotedWord | undefined {
  const before = colon.sentence.words.slice(Math.max(0, colon.index - REACH), colon.index);
  const isBan = (word: QuotedWord): boolean =>
    forbids(lowerForm(word)) ||
    (VERB_NEGATORS.has(lowerForm(word)) && !/^(?:limited|only|apply|include)$/.test(formAt(word, 1)));
  const ban = before.findLast(isBan);
  const isCondition = before.some((word) => /^(?:if|when|unless)$/.test(lowerForm(word)));
  return isCondition ? undefined : ban;
}

/** Reads the clauses of a document in order, and keeps the last lead-in in mind. */
export class LeadIns {
  readonly #bans = new Map<QuotedSentence, { colon: QuotedWord; ban: QuotedWord }>();
  #last: { clause: Clause; finding: Finding | undefined } | undefined;

  constructor(sentences: readonly QuotedSentence[]) {
    let open: { colon: QuotedWord; ban: QuotedWord } | undefined;
    for (const sentence of sentences) {
      const isItem =
        open?.colon.sentence.section === sentence.section && (sentence.opensItem || !wordAt(open.colon, 3));
      const colon = sentence.words.find(({ form }) => form === ":");
      const ban = colon && banBefore(colon);
      if (ban) open = { colon, ban };
      else if (!isItem) open = undefined;
      if (open) this.#bans.set(sentence, open);
      if (!ban && !sentence.opensItem) open = undefined;
    }
  }

  complete(clause: Clause, found: Finding[]): Finding[] {
    const { sentence, token } = clause.verb;
    const lead = this.#last;
    const { colon, ban } = this.#bans.get(sentence) ?? {};
    if (
      found.some(({ isFragment }) => isFragment) &&
      lead &&
      lead.clause.verb.sentence !== sentence &&
      (lead.finding || !ban)
    )
      return found.map((finding) => underLeadIn(finding, lead.clause, lead.finding));
    const isOrder =
      found.some(({ force, cue }) => force === "must" && cue[0] === clause.verb && cue.length === 1) &&
      clause.subjects.length === 0;
    if (isOrder && colon && ban && colon.token.span.start < token.span.start)
      return found.map((finding) => ({
        ...finding,
        force: "must not",
        doubt: `It stands after "${ban.form}" and a colon.`,
      }));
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
  return { ...finding, force, party: stated.party, doubt: BY_LIST };
}
