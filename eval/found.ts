// A document's assertions, reduced to the spans that the scorers compare.
import { type AssertionsDocument, isLink } from "../src/document/assertions.ts";
import type { Span } from "../src/document/text.ts";
import { CORE_ROLES } from "./labels.ts";

export type Compile = (text: string) => Promise<AssertionsDocument>;

export interface FoundFiller {
  role: string;
  span: Span;
  head: Span;
}

export interface Found {
  at: Span;
  core: FoundFiller[];
  links: FoundFiller[];
  negated: boolean;
  modal: string;
  unflagged: boolean;
}

export const within = (inner: Span, outer: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;
export const overlap = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

const isCore = (role: string): boolean => CORE_ROLES.some((core) => core === role);

function finder<Item extends { id: string }>(items: Item[]): (id: string) => Item {
  const byId = new Map(items.map((item) => [item.id, item]));
  return (id) => {
    const item = byId.get(id);
    if (!item) throw new Error(`The document refers to ${id}, which it does not hold.`);
    return item;
  };
}

export function foundAssertions(doc: AssertionsDocument, prepositions = true): Found[] {
  const token = finder(doc.tokens);
  const mention = finder(doc.mentions);
  return doc.assertions.map((assertion) => {
    const fillers = [...assertion.arguments, ...assertion.modifiers].flatMap(({ role, mention_ids }) =>
      mention_ids.map(mention).map(({ span, head_token_id }) => ({ role, span, head: token(head_token_id).span })),
    );
    const modals = assertion.operators.filter(({ kind }) => kind === "modality");
    return {
      at: token(assertion.predicate.head_token_id).span,
      core: fillers.filter(({ role }) => isCore(role)),
      links: fillers.filter(({ role }) => isLink(role) || (prepositions && role.startsWith("prep:"))),
      negated: assertion.operators.some(({ kind }) => kind === "negation"),
      modal: [...new Set(modals.map(({ value }) => value?.toLowerCase()))].join("+"),
      unflagged: assertion.diagnostics?.predicate_quality !== "low",
    };
  });
}

export function describeFound(found: Found, text: string): string {
  const quote = ({ start, end }: Span): string => text.slice(start, end);
  const roles = [...found.core, ...found.links].map(({ role, span }) => `${role}="${quote(span)}"`);
  const marks = [found.modal, found.negated && "NEGATED", ...roles, !found.unflagged && "(flagged)"];
  return [quote(found.at), ...marks].filter(Boolean).join(" ");
}
