// Documents of format 1.0.0 and of other producers do not say where a clause reaches. Here it is worked out for them.
import { type Assertion, type AssertionsDocument, rolesOf } from "../document/assertions.ts";
import { DocumentIndex } from "../document/document-index.ts";
import { groupBy } from "../document/group.ts";
import type { QuotedSentence, QuotedWord } from "../document/quotes.ts";
import type { Stretch } from "../document/trim.ts";
import { adaptForeign } from "./foreign-statements.ts";
import { deprelOf, SavedArcs } from "./saved-arcs.ts";

/** Only the built-in rules give a predicate its lemma. */
export function isFromBuiltInRules({ assertions, tokens }: AssertionsDocument): boolean {
  if (assertions.length === 0) return tokens.some((token) => token.flags?.deprel !== undefined);
  return assertions.some((assertion) => assertion.predicate.lemma !== undefined);
}

const holds = ([first, last]: Stretch, { index }: QuotedWord): boolean => first <= index && index <= last;

function wordsUsedBy(assertion: Assertion, { sentence }: QuotedWord, index: DocumentIndex): Stretch[] {
  return [
    ...rolesOf(assertion)
      .flatMap((role) => index.phrases(role.mention_ids))
      .flatMap((phrase) => phrase.words),
    ...index.words([...assertion.evidence.token_ids, ...assertion.operators.map((op) => op.token_id)]),
  ].flatMap((word): Stretch[] => (word.sentence === sentence ? [[word.index, word.index]] : []));
}

/** A copula or a lone auxiliary hangs under the word that heads its clause, and a verb under its "have to". */
function topOf(predicate: QuotedWord, arcs: SavedArcs, assertion: Assertion | undefined): QuotedWord {
  const top = (/^(cop|aux)/.test(deprelOf(predicate)) && arcs.headOf(predicate)) || predicate;
  const above = arcs.headOf(top);
  const isModal = assertion?.operators.some((op) => op.kind === "modality" && op.token_id === above?.token.id);
  return above && isModal ? above : top;
}

function addClauses(assertions: readonly Assertion[], index: DocumentIndex, arcs: SavedArcs, nominal: boolean): void {
  const held = assertions.flatMap((assertion) => {
    const holder = index.word(assertion.predicate.head_token_id);
    const phrases = rolesOf(assertion).flatMap((role) => index.phrases(role.mention_ids));
    return [
      ...index.phrases([assertion.predicate.mention_id]).map((phrase) => ({ phrase, holder: undefined })),
      ...phrases.map((phrase) => ({ phrase, holder })),
    ];
  });
  for (const [head, uses] of groupBy(held, ({ phrase }) => phrase.head)) {
    const assertion = index.assertionAt(head);
    const top = topOf(head, arcs, assertion);
    const reach = deprelOf(head) === "" ? undefined : arcs.reachOf(top);
    const isApart = reach && !uses.some(({ holder }) => holder && holds(reach, holder));
    const own = uses[0]!.phrase.words.map((word): Stretch => [word.index, word.index]);
    const words = isApart ? [reach] : assertion ? wordsUsedBy(assertion, head, index) : own;
    head.clause = {
      words,
      first: head,
      noun: undefined,
      content: false,
      nominal: nominal && assertion !== undefined,
      doubts: [],
    };
  }
}

function addNounClauses(sentence: QuotedSentence, arcs: SavedArcs): void {
  for (const top of sentence.words.filter((word) => deprelOf(word).startsWith("acl"))) {
    const noun = arcs.headOf(top);
    if (!noun) continue;
    noun.restrictions = [...noun.restrictions, arcs.reachOf(top)];
    const content = deprelOf(top) === "acl" && arcs.childrenOf(top, "mark").length > 0;
    for (const member of [top, ...arcs.childrenOf(top, "conj")]) {
      const { clause } = arcs.childrenOf(member, "cop")[0] ?? member;
      if (clause) Object.assign(clause, { noun, content });
    }
  }
}

/** Gives the words of `index` their clauses, and returns the assertions as the built-in rules would have written them. */
export function adaptOlder(doc: AssertionsDocument, index: DocumentIndex): readonly Assertion[] {
  const isOwn = isFromBuiltInRules(doc);
  const arcs = new SavedArcs(index);
  addClauses(doc.assertions, index, arcs, isOwn);
  for (const sentence of index.sentences) addNounClauses(sentence, arcs);
  return isOwn ? doc.assertions : doc.assertions.map((assertion) => adaptForeign(assertion, index));
}
