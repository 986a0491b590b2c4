import { analyse } from "../../src/relations/analyse.ts";
import type { Relation } from "../../src/relations/model.ts";
import type { Node } from "../../src/syntax/node.ts";
import type { Tree } from "../../src/syntax/tree.ts";

const OPERATORS = new Set(["predicate", "modality", "negation", "control_inherit_subject"]);
const OUTSIDE_CLAUSES = /^(?:coordination|quantifier|compare|non_negating)/;

function describeOperator({ label, head, dep, value, joiner }: Relation): string {
  if (label === "coordination") return `${label}: ${head.word.form} ${joiner?.type ?? ","} ${dep.word.form}`;
  return head === dep && !value ? `${label}: ${dep.word.form}` : `${label}: ${value} → ${head.word.form}`;
}

/**
 * A line for each predicate: `must NOT store(actor: The system; theme: cards)`, with `?` and the reasons if flagged.
 * Then a line for each relation that belongs to no one predicate.
 */
export function describeTree(tree: Tree): string[] {
  const { relations, phrases } = analyse(tree);
  const quote = (head: Node) => (phrases.get(head) ?? [head]).map((node) => node.word.form).join(" ");
  const describe = ({ head, value }: Relation) => {
    const own = relations.filter((relation) => relation.head === head && !OUTSIDE_CLAUSES.test(relation.label));
    const roles = [...new Set(own.map(({ label }) => label))].filter((label) => !OPERATORS.has(label));
    const filling = (role: string) => own.filter(({ label }) => label === role).map(({ dep }) => quote(dep));
    const fillers = roles.map((role) => `${role}: ${filling(role).join(" | ")}`);
    const modals = own.filter(({ label }) => label === "modality").map((modal) => `${modal.value} `);
    const not = own.some(({ label }) => label === "negation") ? "NOT " : "";
    const doubts = [...new Set(own.flatMap(({ doubt }) => doubt ?? []))].map((doubt) => ` ?${doubt}`);
    return `${modals.join("")}${not}${value}(${fillers.join("; ")})${doubts.join("")}`;
  };
  return [
    ...relations.filter(({ label }) => label === "predicate").map(describe),
    ...relations.filter(({ label }) => OUTSIDE_CLAUSES.test(label)).map(describeOperator),
  ];
}
