// Writes what the rules know of each clause into its tokens' flags, so that no view has to work it out again.
import { isLink } from "../document/assertions.ts";
import type { SavedClause, Token, TokenFlags, TokenRange } from "../document/text.ts";
import type { Stretch } from "../document/trim.ts";
import { byIndex, firstConjunct, hasChild, is, type Node } from "../syntax/node.ts";
import type { SentenceRelations } from "./analyse.ts";
import { Extents } from "./extents.ts";
import { isExcluded } from "./naming/arguments.ts";
import { isSignAt } from "./phrase.ts";
import { tokenId } from "./tokens.ts";

/** They may hold a value that the phrase itself leaves out: "the fee, $500,", "a cipher (AES-256)". */
const BESIDE_A_PHRASE = ["appos", "parataxis", "list"];

function runsOf(words: readonly Node[]): Stretch[] {
  const runs: Stretch[] = [];
  for (const { index } of words.toSorted(byIndex)) {
    const last = runs.at(-1);
    if (last && index <= last[1] + 1) last[1] = index;
    else runs.push([index, index]);
  }
  return runs;
}

function withSigns(stretch: Stretch | undefined, nodes: Node[]): Stretch | undefined {
  return stretch && isSignAt(nodes, stretch[0] - 1) ? withSigns([stretch[0] - 1, stretch[1]], nodes) : stretch;
}

export function saveClauses(sentence: SentenceRelations, tokens: Token[], offset: number): void {
  const { nodes, clauses, relations, phrases } = sentence;
  const extents = new Extents(sentence);
  const flagsOf = ({ index }: Node): TokenFlags => (tokens[offset + index]!.flags ??= {});
  const idOf = ({ index }: Node): string => tokenId(offset + index);
  const rangeOf = ([first, last]: Stretch): TokenRange => [tokenId(offset + first), tokenId(offset + last)];
  const fillers = new Set(relations.flatMap(({ label, dep }) => (label === "predicate" || isLink(label) ? [] : dep)));

  for (const { verb, asserts, group, doubts } of clauses.values()) {
    if (!asserts) continue;
    const saved: SavedClause = { words: extents.own(verb).map(rangeOf) };
    const top = firstConjunct(verb);
    const first = group.find((member) => member.asserts)!.verb;
    if (first !== verb) saved.joins = idOf(first);
    if (is(top, "acl") && top.head && !clauses.has(top.head)) saved.noun = idOf(top.head);
    if (saved.noun !== undefined && top.label === "acl" && hasChild(top, "mark")) saved.content = true;
    if (fillers.has(verb) && !is(top, "acl") && top.head && top.label !== "parataxis") saved.nominal = true;
    if (doubts.length > 0)
      saved.doubts = doubts.map((doubt) => ({ ...doubt, words: runsOf(doubt.words).map(rangeOf) }));
    flagsOf(verb).clause = saved;
  }

  const inBrackets = ([first, last]: Stretch): Stretch =>
    nodes[first - 1]?.text === "(" && nodes[last + 1]?.text === ")" ? [first - 1, last + 1] : [first, last];
  const saved = new Set<Node>();
  for (const [head, words] of phrases) {
    for (const word of clauses.has(head) ? [] : words) {
      for (const child of word.children) {
        const isClause = is(child, "acl");
        if (child.index < word.index || saved.has(child)) continue;
        const isBeside = isExcluded(child) || BESIDE_A_PHRASE.some((label) => is(child, label));
        if (!isClause && (!isBeside || words.includes(child))) continue;
        const extent = withSigns(extents.whole(child), nodes);
        const isSentence = !isClause && clauses.has(child) && extent && inBrackets(extent)[0] === extent[0];
        if (!extent || isSentence) continue;
        saved.add(child);
        if (isClause) (flagsOf(word).restrictions ??= []).push(rangeOf(extent));
        else (flagsOf(word).appositions ??= []).push(rangeOf(inBrackets(extent)));
      }
    }
  }
}
