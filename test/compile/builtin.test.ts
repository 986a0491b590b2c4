import { describe, expect, test } from "vitest";
import { builtin, compileStrictly, describeAssertions, describeUnresolved, type Note } from "./documents.ts";

const compile = (text: string, notes: Note[]) => compileStrictly(builtin(text, notes));

describe("assertions", () => {
  const document = compile(
    "The/DT system/NN must/MD not/RB store/VB or/CC share/VB cards/NNS unless/IN users/NNS agree/VBP",
    [
      "NP The *system",
      ...["store", "share"].flatMap((verb): Note[] => [
        [`predicate ${verb}`, { value: verb, pattern: "verb" }],
        `actor ${verb} system`,
        `theme ${verb} cards`,
        `negation ${verb} not`,
        [`modality ${verb} must`, { value: "must" }],
        [`clause:unless ${verb} agree`, { word_token_ids: ["t9"] }],
      ]),
      "predicate agree",
      "actor agree users",
      ["coordination store share", { coord_type: "or", coord_token_id: "t6" }],
    ],
  );

  test("hold the roles and operators of their predicate", () => {
    const rest = "(actor: The system, theme: cards, clause:unless: agree) negation modality=must coordination_group=or";
    expect(describeAssertions(document)).toEqual([`store${rest}`, `share${rest}`, "agree(actor: users)"]);
    expect(document.coverage.unresolved).toEqual([]);
  });

  test("link to another assertion by its predicate mention, and cite the relation and its words", () => {
    expect(document.assertions[0]?.modifiers).toEqual([
      {
        role: "clause:unless",
        mention_ids: [document.assertions[2]?.predicate.mention_id],
        evidence: { relation_ids: ["r7"], token_ids: ["t11", "t5", "t9"] },
      },
    ]);
  });

  test("name the rule behind each relation", () => {
    expect(document.accepted_annotations[0]).toMatchObject({ id: "r2", source_names: ["relation-extraction", "verb"] });
  });

  test("list their group", () => {
    const [store, share] = document.assertions;
    expect(document.diagnostics.coordination_groups).toEqual([
      { id: store?.operators[2]?.group_id, type: "or", member_assertion_ids: [store?.id, share?.id] },
    ]);
  });

  test("give concept-miner a mention for each phrase's head, and title signals of zero", () => {
    const shadows = document.mentions.filter(({ provenance }) => provenance?.source_kind === "token_shadow");
    expect(shadows).toMatchObject([{ token_ids: ["t2"], is_primary: false }]);
    expect(document.assertions[0]?.evidence.wiki_signals?.mention_evidence).toMatchObject([
      { evidence: { tokens: [{ evidence: { wiki_prefix_count: 0, wiki_any_signal: false } }] } },
    ]);
    expect(JSON.stringify(compile("Scope/NN", []).wiki_title_evidence)).toContain('"wiki_any_signal":false');
  });
});

test("an operator's edges name its filler and all its words", () => {
  const { assertions } = compile("Keep/VB at/IN least/JJS 3/CD keys/NNS", [
    "NP at least 3 *keys",
    "predicate Keep",
    "theme Keep keys",
    ["compare keys least", { value: "at least", word_token_ids: ["t2", "t3"] }],
  ]);
  expect(assertions[0]?.operators).toEqual([
    {
      kind: "compare",
      value: "at least",
      token_id: "t3",
      evidence: [
        { annotation_id: "r4", from_token_id: "t3", to_token_id: "t2", label: "operator_word" },
        { annotation_id: "r4", from_token_id: "t5", to_token_id: "t3", label: "compare" },
      ],
    },
  ]);
});

test("a quantifier and a noun group apply wherever their fillers stand, and nowhere else", () => {
  const document = compile("All/DT users/NNS and/CC guests/NNS who/WP pay/VBP enter/VBP", [
    "predicate pay",
    "actor pay guests",
    "predicate enter",
    "actor enter users",
    "actor enter guests",
    "quantifier users All",
    ["coordination users guests", { coord_type: "and" }],
  ]);
  expect(describeAssertions(document)).toEqual([
    "pay(actor: guests)",
    "enter(actor: guests + users) quantifier=all coordination_group=and",
  ]);
});

describe("flags", () => {
  const flags = (text: string, notes: Note[]) =>
    compile(text, notes).assertions.map(({ diagnostics }) => diagnostics?.predicate_quality);

  test("a doubtful relation flags only the assertions that rest on it", () => {
    const notes: Note[] = ["predicate pay", ["actor pay Users", { doubt: "weak arc" }], "predicate leave"];
    expect(flags("Users/NNS pay/VBP and/CC leave/VBP", notes)).toEqual(["low", "ok"]);
  });

  test.each(["not/RB", "n’t/RB", "NEVER/RB", "no/DT", "neither/CC", "nor/CC", "none/NN", "cannot/NNP"])(
    "a lost %s flags its sentence, and is reported",
    (word) => {
      const [text, notes] = [`Pay/VB ${word} | Leave/VB`, ["predicate Pay", "predicate Leave"]];
      expect(flags(text, notes)).toEqual(["low", "ok"]);
      expect(describeUnresolved(compile(text, notes))).toEqual([`operator_scope_open: ${word.split("/")[0]}`]);
    },
  );

  test.each<[string, Note[]]>([
    ["an operator", ["negation Pay no"]],
    ["an operator's other words", [["negation Pay fee", { word_token_ids: ["t2", "t3"] }]]],
    ["a role's name", [["prep:no Pay fee", { word_token_ids: ["t2"] }]]],
    ["a filler", ["NP no *fee", "theme Pay fee"]],
    ["a non_negating relation", ["non_negating no"]],
  ])("a negative word in %s flags nothing", (_, notes) => {
    expect(flags("Pay/VB no/DT fee/NN", ["predicate Pay", ...notes])).toEqual(["ok"]);
  });

  test("a phrase that no assertion uses does not account for its negation", () => {
    expect(flags("Pay/VB no/DT fee/NN", ["predicate Pay", "NP no *fee"])).toEqual(["low"]);
  });

  test("inline code is no negation", () => {
    const relations = builtin("Pass/VB none/NN", ["predicate Pass"]);
    relations.tokens[1]!.flags = { code: true };
    expect(describeAssertions(compileStrictly(relations))).toEqual(["Pass()"]);
  });
});

describe("coverage", () => {
  test("lists phrases and words that no assertion uses, but no auxiliary or marker", () => {
    const relations = builtin("1/CD Logs/NNS are/VBP kept/VBN ,/, the/DT rule/NN ,/, today/NN", [
      "NP the *rule",
      "predicate kept",
      "theme kept Logs",
    ]);
    relations.tokens[0]!.flags = { marker: true };
    relations.tokens[2]!.flags = { deprel: "aux:pass", head: "t4" };
    const document = compileStrictly(relations);
    expect(describeUnresolved(document)).toEqual(["missing_relation: the rule", "missing_relation: today"]);
    expect(document.assertions[0]?.evidence.token_ids).toEqual(["t2", "t3", "t4"]);
  });

  test('counts the auxiliaries of a copula and of "have to" as used', () => {
    const relations = builtin("has/VBZ been/VBN valid/JJ | do/VBP have/VB to/TO pay/VB", [
      "predicate been",
      "attribute been valid",
      "predicate pay",
      "modality pay have",
    ]);
    relations.tokens[0]!.flags = { deprel: "aux", head: "t3" };
    relations.tokens[1]!.flags = { deprel: "cop", head: "t3" };
    relations.tokens[3]!.flags = { deprel: "aux", head: "t5" };
    expect(describeUnresolved(compileStrictly(relations))).toEqual([]);
  });

  test("lists the words of a name as one item", () => {
    const relations = builtin("Data/NN Policy/NN and/CC Scope/NN");
    relations.tokens[0]!.flags = { deprel: "compound", head: "t2" };
    relations.tokens[3]!.flags = { deprel: "conj", head: "t2" };
    const items = ["missing_relation: Data Policy", "missing_relation: Scope"];
    expect(describeUnresolved(compileStrictly(relations))).toEqual(items);
  });

  test("reports lost modals beside a covered verb", () => {
    const document = compile("Users/NNS may/MD must/MD pay/VB", ["predicate pay", "actor pay Users"]);
    expect(describeUnresolved(document)).toEqual(["operator_scope_open: may", "operator_scope_open: must"]);
    expect(document.coverage.covered_primary_mention_ids).toContain(document.assertions[0]?.predicate.mention_id);
  });

  test("warns of a lost word in a sentence without content, and passes the reader's warnings on", () => {
    const relations = { ...builtin("No/DT ./."), provenance: { warnings: ["text_not_english"] } };
    expect(compileStrictly(relations).diagnostics.warnings).toEqual(["operator_scope_open:s1", "text_not_english"]);
  });

  test("reports a relation that hangs on no predicate", () => {
    const document = compile("Users/NNS pay/VBP", ["actor pay Users"]);
    expect(document.coverage.unresolved).toMatchObject([
      { reason: "projection_failed", evidence: { upstream_relation_ids: ["r1"] } },
      { reason: "projection_failed", evidence: { upstream_relation_ids: ["r1"] } },
    ]);
    expect(document.relation_projection.dropped_relations).toMatchObject([{ relation_id: "r1" }]);
  });

  test("a subject gap is listed for an imperative and a passive, but not for an existential", () => {
    const { diagnostics } = compile("Stop/VB | Logs/NNS kept/VBN | There/EX are/VBP roles/NNS", [
      "predicate Stop",
      "predicate kept",
      "theme kept Logs",
      ["predicate are", { value: "be" }],
      "theme are roles",
    ]);
    expect(diagnostics.subject_role_gaps.map(({ segment_id }) => segment_id)).toEqual(["s1", "s2"]);
  });
});

describe("size", () => {
  const numbers = (length: number) => Array.from({ length }, (_, index) => index);

  test("a list's document grows in step with its length", () => {
    const sizeOf = (length: number): number => {
      const verbs = numbers(length).map((index) => `v${index}`);
      const notes = verbs.flatMap((verb) => [`predicate ${verb}`, `actor ${verb} Users`, `coordination v0 ${verb}`]);
      return JSON.stringify(compile(`Users/NNS ${verbs.map((verb) => `${verb}/VB`).join(" ")}`, notes)).length;
    };
    expect(sizeOf(400) / sizeOf(100)).toBeLessThan(4.3);
  });

  test("one huge phrase on every predicate is refused", () => {
    const words = numbers(2300).map((index) => `w${index}`);
    const notes = [`NP *${words.join(" ")}`, ...words.flatMap((word) => [`predicate ${word}`, `theme ${word} w0`])];
    expect(() => compile(words.map((word) => `${word}/VB`).join(" "), notes)).toThrow(
      expect.objectContaining({ code: "EA_RELATIONS_TOO_LARGE" }),
    );
  });
});
