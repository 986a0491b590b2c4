import type { AssertionsDocument } from "../document/assertions.ts";
import { sha256 } from "../document/digest.ts";
import { DocumentIndex } from "../document/document-index.ts";
import { groupBy } from "../document/group.ts";
import { inReadingOrder, lowerForm, quote, quoteAround, type QuotedWord, spanOf } from "../document/quotes.ts";
import { alternativeGroup } from "../statements/operators.ts";
import { placeOf, type Resolution, resolve } from "../statements/resolve.ts";
import type { Doubt } from "../statements/statement.ts";
import { actionOf } from "./action.ts";
import { formAt } from "./clauses.ts";
import { type Finding, isClause } from "./cues/cue.ts";
import { isKeyword } from "./cues/modals.ts";
import { findingsOf, headOf } from "./findings.ts";
import { durationIn } from "./limits/duration.ts";
import { LimitFinder } from "./limits/find.ts";
import { limitsFor } from "./limits/gather.ts";
import type { LimitKind } from "./limits/kinds.ts";
import { flagStrayConditions } from "./limits/stray.ts";
import type { Norm, NotUnderstood, Quote } from "./norm.ts";
import { PartyNames } from "./parties.ts";

export interface Register {
  norms: Norm[];
  notUnderstood: NotUnderstood[];
}

const MOST_ALTERNATIVES = 50;

const quoteOf = (words: readonly QuotedWord[]): Quote => ({ text: quote(words), span: spanOf(words) });

/** One quote for each run of neighbours. */
function quotesOf(words: QuotedWord[]): Quote[] {
  const ordered = inReadingOrder(words);
  return Array.from(groupBy(ordered, (word) => word.index - ordered.indexOf(word)).values(), quoteOf);
}

/** "Only owners may vote", but not "not only", "only if" or "solely responsible". */
function narrowingWordOf({ clauses }: Finding): QuotedWord | undefined {
  const narrows = (word: QuotedWord): boolean =>
    /^(?:only|solely|exclusively)$/.test(lowerForm(word)) &&
    formAt(word, -1) !== "not" &&
    !/^(?:responsible|liable|if|when|where)$/.test(formAt(word, 1));
  return clauses.flatMap(({ own }) => own).find(narrows);
}

function doubtsOf({ clauses, doubt, cue }: Finding): Doubt[] {
  const all = clauses.flatMap(({ statement }) => statement.doubts);
  const inherited = all.filter(({ reason }, at) => all.findIndex((other) => other.reason === reason) === at);
  if (doubt === undefined) return inherited;
  const quotes = quotesOf(cue);
  const message = `"${quotes.map(({ text }) => text).join(" … ")}" leaves the force open. ${doubt}`;
  return [{ reason: "open_force", message, spans: quotes.map(({ span }) => span) }, ...inherited];
}

/** What the norms of one document share. */
interface Context {
  doc: string;
  index: DocumentIndex;
  finder: LimitFinder;
  names: PartyNames;
  /** The head of each action. */
  heads: ReadonlySet<QuotedWord>;
}

function normOf(finding: Finding, { doc, index, finder, names, heads }: Context): Norm {
  const head = headOf(finding);
  const found = limitsFor(finding, finder);
  // A proviso that states a norm has its own line.
  const limits = found.filter(
    ({ words }) => lowerForm(words[0]!) !== "provided" || !words.some((word) => heads.has(word)),
  );
  const limited = new Set(found.flatMap(({ words }) => words));
  const listed = (kind: LimitKind): Quote[] =>
    limits.filter((limit) => limit.kind === kind).map(({ words }) => quoteOf(words));
  const party = finding.party.map((part) => names.partyOf(part, limited));
  const action = actionOf(finding, new Set([...limited, ...finding.party.flatMap(({ words }) => words)]));
  const narrowing = narrowingWordOf(finding);
  const texts = [action, ...party, ...limits.map(({ words }) => quoteOf(words))].map(({ text }) => text.toLowerCase());
  if (narrowing && !texts.some((text) => text.includes(lowerForm(narrowing))))
    action.text = `${lowerForm(narrowing)} ${action.text}`;
  const doubts = doubtsOf(finding);
  return {
    id: "",
    doc,
    ...index.position(head),
    section: head.sentence.section,
    label: head.label,
    place: placeOf(head),
    party,
    force: finding.force,
    action,
    exclusive: narrowing !== undefined || texts.some((text) => text.startsWith("only ")),
    conditions: listed("conditions"),
    exceptions: listed("exceptions"),
    times: listed("times").map((time) => ({ ...time, ...durationIn(time.text) })),
    alternatives: [],
    cue: quotesOf(finding.cue),
    keyword: isKeyword(finding.cue),
    flagged: doubts.length > 0,
    doubts,
    statements: finding.clauses.map(({ statement }) => statement.id),
    sentence: quoteAround(head),
  };
}

function assignIds(norms: Norm[]): void {
  const contentOf = ({ party, force, action, conditions, exceptions, times }: Norm): string =>
    JSON.stringify(
      [party, [action], conditions, exceptions, times].map((quotes) => quotes.map(({ text }) => text.toLowerCase())),
    ) + force;
  for (const [content, equals] of groupBy(norms, contentOf))
    equals.forEach((norm, number) => (norm.id = `nm-${sha256(`${norm.doc}\n${number}\n${content}`).slice(0, 16)}`));
}

/** "must repair or replace" asks for one of them. "must not sell or rent" forbids each. */
function linkAlternatives(norms: Norm[], findings: Finding[]): void {
  const groupOf = (at: number): string | undefined => {
    const { action, force } = findings[at]!;
    const group =
      isClause(action) && (force === "must" || force === "should")
        ? alternativeGroup(action.source.assertion)
        : undefined;
    return group && `${force} ${group}`;
  };
  for (const [group, places] of groupBy(norms.keys(), groupOf)) {
    const ids = places.slice(0, MOST_ALTERNATIVES + 1).map((at) => norms[at]!.id);
    for (const at of group === undefined ? [] : places)
      norms[at]!.alternatives = ids.filter((id) => id !== norms[at]!.id);
  }
}

/** The norms of a document, and the sentences that may bind but gave none. */
export function toRegister(doc: AssertionsDocument, resolution: Resolution = resolve(doc)): Register {
  const { index } = resolution;
  const { findings, open } = findingsOf(resolution);
  const [finder, names] = [new LimitFinder(index), new PartyNames(index.sentences)];
  const context = { doc: doc.seed_id, index, finder, names, heads: new Set(findings.map(headOf)) };
  const norms = findings.map((finding) => normOf(finding, context));
  flagStrayConditions(
    norms,
    findings.map((finding) => headOf(finding).sentence),
    resolution,
  );
  assignIds(norms);
  linkAlternatives(norms, findings);
  const notUnderstood = Array.from(open.values(), (words) => {
    const first = words[0]!;
    return {
      doc: doc.seed_id,
      line: index.position(first).line,
      place: placeOf(first),
      sentence: quoteAround(first),
      cue: quotesOf(words),
    };
  });
  return { norms, notUnderstood };
}
