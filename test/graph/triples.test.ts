import { expect, test } from "vitest";
import { toTriples, type Triple } from "../../src/graph/index.ts";
import { toStatements } from "../../src/index.ts";
import { renderElementaryAssertions } from "../../src/render/index.ts";
import { documentOf } from "./trees.ts";

function line({ subject, relation, objects, negated, conditions, alternative, embedded, kind }: Triple): string {
  const marks = [negated && "negated", ...conditions, alternative, embedded?.link, kind !== "clause" && kind];
  return [subject, relation, ...objects].join(" | ") + marks.map((mark) => (mark ? ` [${mark}]` : "")).join("");
}

const PASSIVE = `Logs/NNS/5/nsubj:pass must/MD/5/aux not/RB/5/advmod be/VB/5/aux:pass kept/VBN/0/root/keep by/IN/8/case
  the/DT/8/det vendor/NN/5/obl:agent after/IN/10/case May/NNP/5/obl`;

test("a passive keeps its voice, its modal and its negation", () => {
  const document = documentOf(PASSIVE);
  expect(toTriples(document)).toEqual([
    {
      subject: "Logs",
      relation: "must not be kept",
      objects: ["by the vendor", "after May"],
      negated: true,
      modality: "must",
      conditions: [],
      alternative: null,
      embedded: null,
      flagged: false,
      kind: "clause",
      statement: toStatements(document)[0]?.id,
    },
  ]);
});

test.each<[name: string, tree: string, ...triples: string[]]>([
  ["no subject", "Delete/VB/0/root logs/NNS/1/obj"],
  [
    "a shared negation and condition",
    `Unless/IN/3/mark we/PRP/3/nsubj agree/VBP/7/advcl you/PRP/7/nsubj must/MD/7/aux not/RB/7/advmod store/VB/0/root
      or/CC/9/cc share/VB/7/conj it/PRP/7/obj`,
    "we | agree [clause:unless]",
    "you | must not store | it [negated] [Unless we agree]",
    "you | must not share | it [negated] [Unless we agree]",
  ],
  ["a negative subject", "No/DT/2/det user/NN/4/nsubj may/MD/4/aux vote/VB/0/root", "No user | may vote [negated]"],
  [
    "a clause that narrows the subject",
    "Users/NNS/5/nsubj who/WP/3/nsubj pay/VBP/1/acl:relcl may/MD/5/aux vote/VB/0/root",
    "Users | pay [relative]",
    "Users who pay | may vote",
  ],
  [
    "a clause that only adds to it",
    "Ann/NNP/6/nsubj ,/,/4/punct who/WP/4/nsubj pays/VBZ/1/acl:relcl ,/,/4/punct votes/VBZ/0/root",
    "Ann | pays [relative]",
    "Ann | votes",
  ],
  [
    "verbs joined by or",
    "You/PRP/3/nsubj must/MD/3/aux pay/VB/0/root or/CC/5/cc leave/VB/3/conj",
    "You | must pay [or leave]",
    "You | must leave [or pay]",
  ],
  [
    "objects joined by and",
    "We/PRP/2/nsubj sell/VBP/0/root nuts/NNS/2/obj and/CC/5/cc bolts/NNS/3/conj",
    "We | sell | nuts",
    "We | sell | bolts",
  ],
  [
    "objects joined by or",
    "We/PRP/2/nsubj sell/VBP/0/root nuts/NNS/2/obj or/CC/5/cc bolts/NNS/3/conj",
    "We | sell | nuts or bolts",
  ],
  [
    "objects that are forbidden together",
    "You/PRP/4/nsubj must/MD/4/aux not/RB/4/advmod mix/VB/0/root acid/NN/4/obj and/CC/7/cc bleach/NN/5/conj",
    "You | must not mix | acid and bleach [negated]",
  ],
  [
    "what a permission depends on",
    "You/PRP/3/nsubj may/MD/3/aux leave/VB/0/root with/IN/5/case notice/NN/3/obl and/CC/7/cc consent/NN/5/conj",
    "You | may leave | with notice and consent",
  ],
  [
    "an infinitive with the same subject",
    "We/PRP/2/nsubj refuse/VBP/0/root to/TO/4/mark pay/VB/2/xcomp it/PRP/4/obj",
    "We | refuse to pay | it",
  ],
  [
    "a negated infinitive",
    "We/PRP/2/nsubj agree/VBP/0/root not/RB/5/advmod to/TO/5/mark sell/VB/2/xcomp it/PRP/5/obj",
    "We | agree | not to sell it",
    "We | not to sell | it [negated] [complement_clause]",
  ],
  [
    "an infinitive with another subject",
    "We/PRP/2/nsubj forbid/VBP/0/root users/NNS/2/obj to/TO/5/mark vote/VB/2/xcomp",
    "We | forbid | users | to vote",
    "users | to vote [complement_clause]",
  ],
  ["there is", "There/EX/2/expl are/VBP/0/root/be no/DT/4/det fees/NNS/2/nsubj", "There | are | no fees [negated]"],
  [
    "an apposition",
    "Acme/NNP/6/nsubj ,/,/4/punct the/DT/4/det vendor/NN/1/appos ,/,/4/punct pays/VBZ/0/root",
    "Acme | pays",
    "Acme | be | the vendor [apposition]",
  ],
  [
    "a place, which is no apposition",
    "Austin/NNP/5/nsubj ,/,/3/punct Texas/NNP/1/appos ,/,/3/punct pays/VBZ/0/root",
    "Austin , Texas | pays",
  ],
])("%s", (_, tree, ...triples) => {
  expect(toTriples(documentOf(tree)).map(line)).toEqual(triples);
});

test("the format triples has a header, and no field that a spreadsheet would run", () => {
  const view = renderElementaryAssertions(documentOf(PASSIVE.replace("Logs", "=1+1")), { format: "triples" });
  const [header, row] = view.split("\n").map((each) => each.split("\t"));
  expect(Object.fromEntries(header!.map((name, at) => [name, row![at]]))).toMatchObject({
    subject: "'=1+1",
    relation: "must not be kept",
    objects: "by the vendor | after May",
    negated: "true",
    modality: "must",
  });
});
