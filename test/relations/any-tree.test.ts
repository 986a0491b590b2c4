import fc from "fast-check";
import { expect, test } from "vitest";
import { runFromRelations } from "../../src/replay.ts";
import { toRelationsDocument } from "../../src/relations/document.ts";
import { validateElementaryAssertions } from "../../src/validate/index.ts";
import { proseOf, treeOf } from "./notation.ts";

const WORDS =
  `is=be/VBZ be/VB has=have/VBZ do/VB must/MD need/VB not/RB no/DT never/RB nor/CC or/CC but/CC to/TO by/IN of/IN
  as/IN long/RB than/IN more/JJR later/RBR at/IN least/JJS including/VBG instead/RB that/WDT which/WDT there/EX it/PRP
  following/VBG 5/CD key/NN users/NNS store/VB signed/VBN allows=allow/VBZ able/JJ when/WRB in/RP -/HYPH`.split(/\s+/);
const LABELS =
  `nsubj nsubj:pass nsubj:outer csubj expl obj iobj obl obl:agent nmod xcomp ccomp advcl advcl:relcl acl acl:relcl
  aux aux:pass cop mark case fixed advmod det nummod amod conj conj cc appos parataxis compound:prt punct dep`.split(
    /\s+/,
  );

const word = fc.record({
  entry: fc.constantFrom(...WORDS),
  label: fc.constantFrom(...LABELS),
  head: fc.nat(),
  rank: fc.nat(),
});

/** Words that the rules react to, in a tree of any shape: each word hangs on one of a lower rank. */
const anyTree = fc.array(word, { minLength: 1, maxLength: 14, size: "max" }).map((drawn) => {
  const tree = treeOf(drawn.map(({ entry, label }) => `${entry}/${label}`).join(" "));
  const ranked = drawn.map((draw, index) => ({ ...draw, index })).toSorted((a, b) => a.rank - b.rank);
  for (const [place, { index, head }] of ranked.entries()) {
    Object.assign(
      tree.words[index]!,
      place === 0 ? { head: -1, label: "root" } : { head: ranked[head % place]!.index },
    );
  }
  return tree;
});

test("any tree, however wrong, gives a valid document and is left as it was", () => {
  fc.assert(
    fc.property(anyTree, (tree) => {
      const before = JSON.stringify(tree);
      const relations = toRelationsDocument(proseOf(tree));
      const predicates = relations.annotations.filter(({ label }) => label === "predicate");
      const assertions = runFromRelations(relations);
      validateElementaryAssertions(assertions, { strict: true });
      expect(assertions.assertions).toHaveLength(predicates.length);
      expect(JSON.stringify(tree)).toBe(before);
    }),
    { seed: 1, numRuns: 500 },
  );
});
