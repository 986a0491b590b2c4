import type { Assertion } from "../document/assertions.ts";
import type { DocumentIndex, Phrase } from "./document-index.ts";
import { isPunctuation, lowerForm, textOrNull, type Sentence, type Word } from "./sentences.ts";

/** Indexes of the first and last word under a word of the tree. */
interface Reach {
  first: number;
  last: number;
}

interface Tree {
  reach: Reach[];
  children: Word[][];
}

const deprelOf = (word: Word): string => textOrNull(word.token.flags?.deprel) ?? "";
const headsRelative = (word: Word): boolean => deprelOf(word).startsWith("acl");

/** Finds the words of whole clauses: by the arcs in the tokens' flags, or else by what an assertion uses. */
export class Clauses {
  readonly #index: DocumentIndex;
  readonly #trees = new Map<Sentence, Tree>();
  readonly #withRelatives: Set<Sentence>;

  constructor(index: DocumentIndex) {
    this.#index = index;
    this.#withRelatives = new Set(index.sentences.filter(({ words }) => words.some(headsRelative)));
  }

  /** The clauses that a link names. Conjoined ones make one clause, so that their "and" or "or" stays. */
  linked(predicates: readonly Phrase[], holder: Word): Phrase[] {
    const clauses: Phrase[] = [];
    let last = -1;
    for (const predicate of predicates) {
      if (predicate.head.index <= last) continue;
      const words = this.#clauseOf(predicate, holder);
      clauses.push({ head: predicate.head, words });
      last = words.at(-1)?.index ?? last;
    }
    return clauses;
  }

  /** The relative and other clauses that hang on a phrase, but for the one that `predicate` stands in. */
  restricting(phrase: Phrase, predicate: Word): Word[] {
    if (!this.#withRelatives.has(predicate.sentence)) return [];
    const { children, reach } = this.#treeOf(predicate.sentence);
    const end = phrase.words.at(-1)?.index ?? 0;
    return phrase.words
      .flatMap((word) => children[word.index] ?? [])
      .flatMap((child) => {
        const range = reach[child.index];
        const restricts = range && child.index > end && headsRelative(child) && !holds(range, predicate);
        return restricts ? trim(predicate.sentence.words.slice(range.first, range.last + 1)) : [];
      })
      .filter((word) => word.index > end)
      .toSorted((a, b) => a.index - b.index);
  }

  /** The predicates of what a noun's clause only mentions: "no guarantee that it _works_", "failure to _pay_". */
  contentsOf({ head, words }: Phrase): Word[] {
    if (!this.#withRelatives.has(head.sentence)) return [];
    const { children } = this.#treeOf(head.sentence);
    const under = (word: Word, deprel: string) => (children[word.index] ?? []).filter((c) => deprelOf(c) === deprel);
    return words
      .flatMap((word) => under(word, "acl"))
      .filter((top) => under(top, "mark").length > 0)
      .flatMap((top) => [top, ...under(top, "conj")])
      .map((top) => under(top, "cop")[0] ?? top);
  }

  #clauseOf({ head, words }: Phrase, holder: Word): Word[] {
    // A copula or a lone auxiliary hangs under the word that heads its clause.
    const top = (/^(cop|aux)/.test(deprelOf(head)) && this.#headOf(head)) || head;
    const range = deprelOf(head) === "" ? undefined : this.#treeOf(head.sentence).reach[top.index];
    if (range && !holds(range, holder)) return trim(head.sentence.words.slice(range.first, range.last + 1));
    const assertion = this.#index.assertionAt(head);
    return assertion ? this.#wordsUsedBy(assertion, head, holder) : words;
  }

  /** The stretch that an assertion's own words cover, on its side of the holder. */
  #wordsUsedBy(assertion: Assertion, predicate: Word, holder: Word): Word[] {
    const roles = [...assertion.arguments, ...assertion.modifiers];
    const side = Math.sign(predicate.index - holder.index);
    const used = [
      ...roles.flatMap((role) => this.#index.phrases(role.mention_ids)).flatMap((phrase) => phrase.words),
      ...this.#index.words([...assertion.evidence.token_ids, ...assertion.operators.map((op) => op.token_id)]),
    ].filter((word) => word.sentence === predicate.sentence && Math.sign(word.index - holder.index) === side);
    const first = used.reduce((least, word) => Math.min(least, word.index), predicate.index);
    const last = used.reduce((most, word) => Math.max(most, word.index), predicate.index);
    return predicate.sentence.words.slice(first, last + 1);
  }

  #headOf(word: Word): Word | undefined {
    const head = this.#index.word(word.token.flags?.head);
    return head?.sentence === word.sentence ? head : undefined;
  }

  #treeOf(sentence: Sentence): Tree {
    const tree = this.#trees.get(sentence) ?? this.#buildTree(sentence.words);
    this.#trees.set(sentence, tree);
    return tree;
  }

  #buildTree(words: Word[]): Tree {
    const children: Word[][] = [];
    const topDown: Word[] = [];
    for (const word of words) {
      const head = this.#headOf(word);
      (head ? (children[head.index] ??= []) : topDown).push(word);
    }
    for (const word of topDown) for (const child of children[word.index] ?? []) topDown.push(child);
    const reach = words.map(({ index }) => ({ first: index, last: index }));
    for (const word of topDown.toReversed()) {
      const own = reach[word.index];
      const above = reach[this.#headOf(word)?.index ?? -1];
      // Parsers hang punctuation almost anywhere, so it stretches no clause.
      if (!own || !above || (deprelOf(word) === "punct" && !children[word.index])) continue;
      above.first = Math.min(above.first, own.first);
      above.last = Math.max(above.last, own.last);
    }
    return { reach, children };
  }
}

const holds = ({ first, last }: Reach, word: Word): boolean => first <= word.index && word.index <= last;

/** Drops punctuation at both ends and the "and" that leads to the next item, but keeps brackets and quotes in pairs. */
function trim(words: Word[]): Word[] {
  const first = words.find((word) => !isPunctuation(word));
  const last = words.findLast((word) => !isPunctuation(word) && !/^(and|or)$/.test(lowerForm(word)));
  if (!first || !last) return words;
  const all = first.sentence.words;
  const inner = all.slice(first.index, last.index + 1);
  const count = (form: string): number => inner.filter((word) => word.form === form).length;
  const open = count("(") - count(")");
  const opens = open < 0 && all[first.index - 1]?.form === "(";
  const next = all[last.index + 1]?.form;
  const closes = next === ")" ? open > 0 : next === '"' && count('"') % 2 === 1;
  return all.slice(first.index - Number(opens), last.index + 1 + Number(closes));
}
