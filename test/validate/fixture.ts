import type { Assertion, AssertionsDocument, Edge, Mention, Role } from "../../src/document/assertions.ts";
import type { Segment, Token } from "../../src/document/text.ts";

const SENTENCES = [
  "Clerks/NNS must/MD not/RB store/VB or/CC share/VB card/NN numbers/NNS ./.",
  "Delete/VB old/JJ logs/NNS daily/RB at/IN night/NN ./.",
  "No/DT exceptions/NNS apply/VBP ./.",
];

function layOutText(): { text: string; segments: Segment[]; tokens: Token[] } {
  const tokens: Token[] = [];
  let text = "";
  const segments = SENTENCES.map((sentence, at) => {
    const id = `s${at + 1}`;
    const start = { text: text.length, token: tokens.length };
    for (const word of sentence.split(" ")) {
      const [surface = "", tag = ""] = word.split("/");
      const span = { start: text.length, end: text.length + surface.length };
      tokens.push({ id: `t${tokens.length + 1}`, i: tokens.length, segment_id: id, span, surface, pos: { tag } });
      text += `${surface} `;
    }
    return {
      id,
      span: { start: start.text, end: text.length - 1 },
      token_range: { start: start.token, end: tokens.length },
    };
  });
  return { text, segments, tokens };
}

const edge = (from: string, to: string, label: string): Edge => ({
  annotation_id: `r:${from}:${to}`,
  from_token_id: from,
  to_token_id: to,
  label,
});

const role = (name: string, mentionIds: string[], tokenIds: string[]): Role => ({
  role: name,
  mention_ids: mentionIds,
  evidence: { relation_ids: tokenIds.map((id) => `r:${id}`), token_ids: tokenIds },
});

const prohibition = (verb: string, head: string): Assertion => ({
  id: `a:${verb}`,
  segment_id: "s1",
  predicate: { mention_id: `m:${verb}`, head_token_id: head },
  arguments: [role("actor", ["m:clerks"], ["t1"]), role("theme", ["m:numbers"], ["t7", "t8"])],
  modifiers: [],
  operators: [
    { kind: "modality", value: "must", token_id: "t2" },
    { kind: "negation", token_id: "t3", evidence: [edge(head, "t3", "negation")] },
    {
      kind: "coordination_group",
      group_id: "cg:1",
      value: "or",
      evidence: [edge("t4", "t5", "cc"), edge("t4", "t6", "conj")],
    },
  ],
  evidence: {
    relation_evidence: [edge(head, "t1", "actor"), edge(head, "t8", "theme")],
    token_ids: ["t1", head, "t8"],
    wiki_signals: {
      mention_evidence: [{ mention_id: `m:${verb}`, token_ids: [head], evidence: { wiki_prefix_count: 0 } }],
    },
  },
  diagnostics: { predicate_quality: "ok", predicate_class: "lexical_verb", structural_fragment: false },
});

const imperative = (): Assertion => ({
  id: "a:delete",
  segment_id: "s2",
  predicate: { mention_id: "m:delete", head_token_id: "t10" },
  arguments: [role("theme", ["m:logs", "m:old-logs"], ["t11", "t12"])],
  modifiers: [role("modifier", ["m:daily"], ["t13"]), role("prep:at", ["m:night"], ["t14", "t15"])],
  operators: [{ kind: "control_propagation" }],
  evidence: { relation_evidence: [edge("t10", "t12", "theme")], token_ids: ["t10", "t12"] },
  diagnostics: {
    predicate_quality: "low",
    slot_projection_choice: { candidate_count: 2, chosen_mention_id: "m:logs" },
    suppression_eligibility: {
      eligible: false,
      failure_reason: "no_containment",
      candidate_class: "nominal_head",
      segment_id: "s2",
      assertion_id: "a:delete",
      chosen_host_assertion_id: "a:store",
      chosen_host_predicate: "store",
      chosen_host_predicate_class: "lexical_verb",
      source_non_operator_token_ids: ["t11", "t12"],
      chosen_host_token_ids: ["t1", "t8"],
      missing_in_host_token_ids: ["t11", "t12"],
    },
  },
});

const intransitive = (): Assertion => ({
  id: "a:apply",
  segment_id: "s3",
  predicate: { mention_id: "m:apply", head_token_id: "t19" },
  arguments: [],
  modifiers: [],
  operators: [{ kind: "quantifier", value: "no", token_id: "t17" }],
  evidence: { relation_evidence: [edge("t19", "t19", "predicate")], token_ids: ["t19"] },
});

function diagnostics(): AssertionsDocument["diagnostics"] {
  const gap = (segment_id: string, verb: string, head: string) => ({
    segment_id,
    assertion_id: `a:${verb}`,
    predicate_mention_id: `m:${verb}`,
    predicate_head_token_id: head,
    reason: "missing_subject_role" as const,
    evidence: { token_ids: [head, "t20"], upstream_relation_ids: ["r:1", "r:2"] },
  });
  const counts = {
    predicate_assertion_count: 1,
    lexical_verb_count: 1,
    tolerated_auxiliary_count: 0,
    structural_fragment_count: 0,
  };
  return {
    token_wiki_signal_count: 0,
    mentions_with_lexicon_evidence: 0,
    assertions_with_wiki_signals: 2,
    projected_relation_count: 1,
    dropped_relation_count: 1,
    subject_role_gaps: [gap("s2", "delete", "t10"), gap("s3", "apply", "t19")],
    warnings: ["comparative_gap", "quantifier_scope_gap"],
    fragmentation: {
      structural_fragment_count: 0,
      predicate_noise_index: 0.5,
      per_segment: ["s1", "s2"].map((segment_id) => ({ segment_id, ...counts, clause_fragmentation_warning: false })),
    },
    gap_signals: { coordination_type_missing: false, comparative_gap: true, quantifier_scope_gap: true },
    coordination_groups: [
      { id: "cg:1", type: "or", member_assertion_ids: ["a:share", "a:store"] },
      { id: "cg:2", type: null, member_assertion_ids: [] },
    ],
    suppressed_assertions: [
      {
        id: "a:card",
        segment_id: "s1",
        predicate: { mention_id: "m:card", head_token_id: "t7" },
        diagnostics: {
          suppressed_by: {
            kind: "predicate_redirect",
            target_assertion_id: "a:store",
            reason: "role_carrier_suppressed_v2_nominal",
            evidence: { upstream_relation_ids: ["r:1"], token_ids: ["t4", "t7"] },
          },
        },
        suppressed_assertion_id: "a:card",
        host_assertion_id: "a:store",
        reason: "role_carrier_suppressed_v2_nominal",
        predicate_class: "nominal_head",
        transferred_buckets: ["actor", "operator:negation"],
        transferred_mention_ids: ["m:clerks", "m:numbers"],
        evidence: { token_ids: ["t4", "t7"] },
      },
      {
        id: "a:must",
        segment_id: "s1",
        predicate: { mention_id: "m:must", head_token_id: "t2" },
        diagnostics: {
          predicate_quality: "low",
          suppressed_by: {
            kind: "predicate_redirect",
            target_assertion_id: "a:share",
            reason: "predicate_upgraded_to_lexical",
          },
        },
      },
    ],
  };
}

function coverage(): AssertionsDocument["coverage"] {
  const covered = [
    "m:apply",
    "m:clerks",
    "m:daily",
    "m:delete",
    "m:night",
    "m:numbers",
    "m:old-logs",
    "m:share",
    "m:store",
  ];
  const uncovered = ["m:card", "m:exceptions"];
  return {
    primary_mention_ids: [...covered, ...uncovered].sort(),
    covered_primary_mention_ids: covered,
    uncovered_primary_mention_ids: uncovered,
    unresolved: [
      {
        kind: "unresolved_attachment",
        segment_id: "s1",
        mention_id: "m:card",
        mention_ids: ["m:card", "m:numbers"],
        reason: "missing_relation",
        evidence: { token_ids: ["t7", "t8"], upstream_relation_ids: ["r:1", "r:2"], span: { start: 31, end: 43 } },
      },
      {
        kind: "unresolved_head",
        segment_id: "s3",
        mention_id: "m:exceptions",
        mention_ids: ["m:exceptions"],
        reason: "operator_scope_open",
        evidence: { token_ids: ["t17", "t18"] },
      },
    ],
  };
}

function mentionsOf(tokens: Token[]): Mention[] {
  const mention = (name: string, first: number, last = first, isPrimary = true): Mention => {
    const own = tokens.slice(first - 1, last);
    return {
      id: `m:${name}`,
      kind: first === last ? "token" : "chunk",
      priority: 0,
      token_ids: own.map((token) => token.id),
      head_token_id: `t${last}`,
      span: { start: own[0]!.span.start, end: own.at(-1)!.span.end },
      segment_id: own[0]!.segment_id,
      is_primary: isPrimary,
      provenance: { source_kind: "token_fallback", head_strategy: "explicit" },
    };
  };
  return [
    mention("clerks", 1),
    mention("must", 2),
    mention("store", 4),
    mention("share", 6),
    mention("card", 7),
    mention("numbers", 7, 8),
    mention("delete", 10),
    mention("old-logs", 11, 12),
    mention("logs", 12, 12, false),
    mention("daily", 13),
    mention("night", 15),
    mention("exceptions", 17, 18),
    mention("apply", 19),
  ];
}

/** A fresh document that is valid in strict mode and uses every kind of object. No assertion has a lemma. */
export function fullDocument(): AssertionsDocument {
  const { text, segments, tokens } = layOutText();
  const relation = { relation_id: "r:1", label: "actor", segment_id: "s1", head_token_id: "t4", dep_token_id: "t1" };
  const primaries = { head_primary_mention_id: "m:store", dep_primary_mention_id: null };
  return {
    seed_id: "seed",
    stage: "elementary_assertions",
    index_basis: { text_field: "canonical_text", span_unit: "utf16_code_units" },
    canonical_text: text,
    segments,
    tokens,
    mentions: mentionsOf(tokens),
    assertions: [prohibition("store", "t4"), prohibition("share", "t6"), imperative(), intransitive()],
    relation_projection: {
      all_relations: [{ ...relation, ...primaries, head_mention_ids: ["m:store"], dep_mention_ids: [] }],
      projected_relations: [{ ...relation, head_mention_id: "m:store", dep_mention_id: "m:clerks" }],
      dropped_relations: [{ ...relation, ...primaries, reason: "missing_primary_projection" }],
    },
    accepted_annotations: [
      { id: "r:1", kind: "dependency", status: "accepted", label: "actor", token_ids: ["t1"], source_names: ["rules"] },
    ],
    wiki_title_evidence: {
      normalization: { unicode_form: "NFKC", punctuation_map: {}, whitespace: "collapse", casefold: "toLowerCase" },
      mention_matches: [
        {
          mention_id: "m:clerks",
          normalized_surface: "clerks",
          exact_titles: ["Clerks"],
          prefix_titles: ["Clerks II"],
        },
        {
          mention_id: "m:old-logs",
          normalized_surface: "old logs",
          exact_titles: [],
          prefix_titles: ["Old logs Lake"],
        },
      ],
      assertion_predicate_matches: [
        { assertion_id: "a:share", predicate_mention_id: "m:share", exact_titles: ["Share"], prefix_titles: [] },
      ],
    },
    diagnostics: diagnostics(),
    coverage: coverage(),
    sources: {
      inputs: [
        { artifact: "seed.txt", digest: "0", origin: { kind: "file", path: "seed.txt", mtime_ms: 1, read_at: "once" } },
      ],
      pipeline: {
        target: "relations_extracted",
        relations_extracted_digest: "0",
        token_count: 20,
        annotation_count: 1,
        wikipedia_title_index_configured: false,
      },
    },
    schema_version: "1.0.0",
  };
}
