import { Store, type Term } from "oxigraph";
import { expect, test } from "vitest";
import type { AssertionsDocument } from "../../src/index.ts";
import { renderElementaryAssertions } from "../../src/render/index.ts";
import { documentOf } from "./trees.ts";

const PREFIXES = `PREFIX ea: <urn:elementary-assertions:vocabulary#> PREFIX odrl: <http://www.w3.org/ns/odrl/2/>
  PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>`;

/** Loads the Turtle into an RDF store. The rows of a query come sorted, with their values in the order of their names. */
function storeOf(document: AssertionsDocument): (query: string) => string[] {
  const store = new Store();
  store.load(renderElementaryAssertions(document, { format: "ttl" }), { format: "text/turtle" });
  return (query) =>
    (store.query(PREFIXES + query) as Map<string, Term>[])
      .map((row) => [...row.keys()].sort().map((name) => row.get(name)?.value))
      .map((values) => values.join(" | "))
      .sort();
}

const vendor = (modal: string, rest: string): string => `Vendors/NNS/3/nsubj/vendor ${modal}/MD/3/aux ${rest}`;

const ask = storeOf(
  documentOf(
    `Vendors/NNS/4/nsubj/vendor must/MD/4/aux not/RB/4/advmod share/VB/0/root data/NNS/4/obj unless/IN/8/mark
      users/NNS/8/nsubj agree/VBP/4/advcl`,
    "No/DT/2/det vendor/NN/4/nsubj may/MD/4/aux sell/VB/0/root keys/NNS/4/obj",
    "Vendors/NNS/4/nsubj/vendor should/MD/4/aux not/RB/4/advmod print/VB/0/root logs/NNS/4/obj",
    "Buyers/NNS/4/nsubj/buyer must/MD/4/aux not/RB/4/advmod copy/VB/0/root code/NN/4/obj",
    vendor("must", "pay/VB/0/root within/IN/6/case 2/CD/6/nummod weeks/NNS/3/obl"),
    "Vendors/NNS/5/nsubj/vendor who/WP/3/nsubj register/VBP/1/acl:relcl may/MD/5/aux use/VB/0/root it/PRP/5/obj",
  ),
);

test("what is the vendor forbidden to do?", () => {
  const forbidden = ask(`SELECT ?action ?limit {
    ?policy odrl:prohibition ?rule . ?rule odrl:assignee/rdfs:label "Vendor" ; odrl:action/rdfs:label ?action .
    OPTIONAL { ?rule odrl:constraint [ odrl:leftOperand ea:exception ; odrl:rightOperand ?limit ] } }`);
  expect(forbidden).toEqual(["sell keys", "share data | unless users agree"]);
});

test("a permission keeps what narrows its party", () => {
  const permitted = ask(`SELECT ?action ?party { ?rule a odrl:Permission ; odrl:action/rdfs:label ?action .
    OPTIONAL { ?rule odrl:constraint [ odrl:leftOperand ea:party ; odrl:rightOperand ?party ] } }`);
  expect(permitted).toEqual(["use it | Vendors who register"]);
});

test("advice is no rule of ODRL, and a length of time can be compared", () => {
  expect(ask("SELECT ?action { ?policy ea:discouragement/odrl:action/rdfs:label ?action }")).toEqual(["print logs"]);
  const soon = `SELECT ?action { ?rule a odrl:Duty ; odrl:action/ea:lemma ?action ; odrl:constraint/ea:duration ?time
    FILTER (?time < "P15D"^^<http://www.w3.org/2001/XMLSchema#duration>) }`;
  expect(ask(soon)).toEqual(["pay"]);
});

test("a statement is a node with its roles, quote and place", () => {
  const rows = ask(`SELECT * { [] a ea:Statement ; ea:predicate "copy" ; ea:negated ?a ; ea:modality ?b ;
    ea:role [ ea:name "theme" ; ea:text ?c ] ; ea:quote ?d ; ea:document ?e ; ea:line ?f }`);
  expect(rows).toEqual([expect.stringMatching(/^true \| must \| code \| Buyers must not copy code \| seed \| \d+$/)]);
});

test("nothing that is negated, modal or embedded reads as a fact", () => {
  const plain = `SELECT ?verb { ?statement ea:predicate ?verb ; ea:negated false
    FILTER NOT EXISTS { ?statement ea:modality|ea:embeddedIn|ea:describes [] } }`;
  expect(ask(plain)).toEqual([]);
  expect(ask("SELECT ?verb { [] ea:predicate ?verb }")).toHaveLength(8);
  expect(ask("SELECT DISTINCT ?p { [] ?p [] }").filter((name) => /share|sell|agree/.test(name))).toEqual([]);
});

test("any word and any document name stay text", () => {
  const word = '"""\\u0041>.<x>#\u001b';
  const document = documentOf(vendor("must", "keep/VB/0/root WORD/NN/3/obj"));
  Object.assign(document.tokens[3]!, { surface: word, normalized: word });
  const rows = storeOf({ ...document, seed_id: "a> <b\n\ud800" })(
    "SELECT * { [] odrl:target/rdfs:label ?a ; ea:document ?b }",
  );
  expect(rows).toEqual([`${word} | a> <b\n\ufffd`]);
});
