import { describe, expect, test } from "vitest";
import { compileStrictly, describeAssertions, describeUnresolved, foreign, type Note } from "./documents.ts";

type Case = [name: string, text: string, notes: Note[], assertions: string[], unresolved?: string[]];

function check(...[, text, notes, assertions, unresolved = []]: Case): void {
  const document = compileStrictly(foreign(text, notes));
  expect(describeAssertions(document)).toEqual(assertions);
  expect(describeUnresolved(document)).toEqual(unresolved);
}

describe("negation and modality from linguistic-enricher", () => {
  test.each<Case>([
    [
      "a modifier and an observation give one operator",
      "Users/NNS must/MD not/RB pay/VB",
      ["actor pay Users", "modality pay must", "modifier pay not", "negation_scope pay not", "modality_scope pay must"],
      ["pay(actor: Users) negation modality=must"],
    ],
    ["a modifier alone", "Never/RB pay/VB", ["modifier pay Never"], ["pay() negation"]],
    ["an observation alone", "Never/RB pay/VB", ["negation_scope pay Never"], ["pay() negation"]],
    ["a negation relation", "Never/RB pay/VB", ["negation pay Never"], ["pay() negation"]],
    [
      "the observation wins, and the other verb is flagged",
      "Users/NNS may/MD read/VB but/CC must/MD not/RB edit/VB",
      [
        "actor read Users",
        "modality read may",
        "modifier read not",
        "negation_scope edit not",
        "modality_scope edit must",
      ],
      ["? read(actor: Users) modality=may", "edit() negation modality=must"],
      ["projection_failed: not"],
    ],
    [
      "an auxiliary that doubles its verb's actor gives no assertion",
      "She/PRP does/VBZ n't/RB approve/VB",
      ["actor does She", "actor approve She", "modifier does n't", "negation_scope approve n't"],
      ["approve(actor: She) negation"],
    ],
    [
      "observations on an auxiliary reach its verb",
      "Keys/NNS must/MD not/RB be/VB openly/RB shared/VBN",
      ["patient shared Keys", "modifier shared openly", "negation_scope be not", "modality_scope be must"],
      ["shared(theme: Keys, modifier: openly) negation modality=must"],
    ],
    [
      "an auxiliary with roles of its own is negated too",
      "It/PRP is/VBZ not/RB approved/VBN",
      ["actor is It", "attribute is approved", "patient approved It", "modifier is not", "negation_scope approved not"],
      ["is(actor: It, attribute: approved) negation", "approved(theme: It) negation"],
    ],
    [
      "a modal that is only observed",
      "Keys/NNS MUST/MD be/VB unique/JJ",
      ["actor be Keys", "attribute be unique", "copula be unique", "modality_scope be MUST"],
      ["be(actor: Keys, attribute: unique) modality=must"],
    ],
    [
      "the stem of won't",
      "wo/MD n't/RB pay/VB",
      ["modality pay wo", "modifier pay n't"],
      ["pay() negation modality=will"],
    ],
    [
      "cannot, inside a filler",
      "Users/NNS cannot/NNP delete/VB",
      ["mwe Users *cannot", "actor delete cannot"],
      ["? delete(actor: Users cannot)"],
      ["operator_scope_open: cannot"],
    ],
    [
      "a contraction in three pieces",
      "It/PRP doesn/NNP ’/POS t/NNP accept/VBP",
      ["actor accept It", "actor accept t"],
      ["? accept(actor: It + t)"],
      ["missing_relation: doesn", "operator_scope_open: t"],
    ],
    [
      "no, as a quantifier",
      "No/DT guest/NN may/MD cancel/VB",
      ["NP No *guest", "actor cancel guest", "quantifier guest No", "modality cancel may"],
      ["? cancel(actor: No guest) modality=may quantifier=no"],
    ],
    [
      "neither and nor",
      "Neither/DT Ann/NNP nor/CC Bo/NNP pays/VBZ",
      ["NP Neither *Ann", "actor pays Ann", "actor pays Bo"],
      ["? pays(actor: Neither Ann + Bo)"],
      ["operator_scope_open: Neither", "operator_scope_open: nor"],
    ],
    [
      "a verb after a negated one is flagged, unless it has its own subject",
      "Users/NNS never/RB store/VB or/CC share/VB unless/IN we/PRP agree/VBP",
      ["actor store Users", "actor share Users", "modifier store never", "actor agree we"],
      ["store(actor: Users) negation", "? share(actor: Users)", "agree(actor: we)"],
    ],
    [
      "not only",
      "not/RB only/RB pay/VB",
      ["modifier pay not", "modifier pay only"],
      ["? pay(modifier: only) negation"],
    ],
  ])("%s", check);
});

describe("roles and mentions from linguistic-enricher", () => {
  test.each<Case>([
    [
      "a role that points at the first noun takes the whole expression",
      "store/VB card/NN numbers/NNS",
      ["mwe card *numbers", "theme store card", "modifier card numbers"],
      ["store(theme: card numbers)"],
    ],
    [
      "a predicate never swallows its object",
      "approve/VB reports/NNS",
      ["mwe approve *reports", "VP *approve reports", "theme approve reports"],
      ["approve(theme: reports)"],
    ],
    [
      "role names stay as version 1 gives them",
      "kept/VBN a/NN b/NN c/NN d/NN e/NN",
      ["agent kept a", "patient kept b", "location kept c", "topic kept d", "beneficiary kept e"],
      ["kept(actor: a, location: c, theme: b, topic: d, beneficiary: e)"],
    ],
    [
      "a complement is an assertion even without a relation of its own",
      "needs/VBZ to/TO send/VB",
      ["complement_clause needs send"],
      ["needs(complement_clause: send)", "send()"],
    ],
    ["a noun with a role is flagged", "café/NN in/IN Bern/NNP", ["location café Bern"], ["? café(location: Bern)"]],
    [
      "a comparison on a filler",
      "is/VBZ longer/JJR than/IN 12/CD",
      ["attribute is longer", "compare longer 12"],
      ["is(attribute: longer) compare"],
    ],
    ["a comparison on its own", "more/JJR than/IN 5/CD", ["compare_gt more 5"], ["? more() compare_gt"]],
    [
      "a coordination across roles that no assertion can hold",
      "Ann/NNP pays/VBZ Bo/NNP leaves/VBZ",
      ["actor pays Ann", "actor leaves Bo", ["coordination Ann Bo", { coord_type: "unknown" }]],
      ["pays(actor: Ann)", "leaves(actor: Bo)"],
      ["coord_type_missing: Bo"],
    ],
    [
      "a relation across segments",
      "Pay/VB | fees/NNS",
      ["theme Pay fees"],
      [],
      ["projection_failed: Pay", "projection_failed: fees"],
    ],
  ])("%s", check);

  test("pairs of conjuncts are joined into one group", () => {
    const { diagnostics } = compileStrictly(
      foreign("create/VB edit/VB and/CC delete/VB", [
        ["coordination create edit", { coord_type: "unknown", coord_group_id: "a" }],
        ["coordination edit delete", { coordinator_type: "and", coord_group_id: "b" }],
      ]),
    );
    expect(diagnostics.coordination_groups).toMatchObject([{ type: "and", member_assertion_ids: { length: 3 } }]);
  });

  test("a relation needs its status and its source", () => {
    const relations = foreign("Users/NNS pay/VBP", ["actor pay Users", "theme pay Users"]);
    relations.annotations[0]!.status = "observation";
    relations.annotations[1]!.sources = [{ name: "linguistic-analysis" }];
    expect(compileStrictly(relations).assertions).toEqual([]);
  });
});
