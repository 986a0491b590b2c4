import { escapeCsv, escapeTerminal } from "../document/escape.ts";
import type { Triple } from "../graph/triple.ts";
import { embeddingText } from "./wording.ts";

const COLUMNS = Object.entries<(triple: Triple) => string | boolean | null>({
  subject: (t) => t.subject,
  relation: (t) => t.relation,
  objects: (t) => t.objects.join(" | "),
  negated: (t) => t.negated,
  modality: (t) => t.modality,
  conditions: (t) => t.conditions.join(" | "),
  alternative: (t) => t.alternative,
  embedded: embeddingText,
  flagged: (t) => t.flagged,
  kind: (t) => t.kind,
  statement: (t) => t.statement,
});

/** Only a field that starts with a mark could be taken for a formula, or for a quoted field. */
const escapeField = (text: string): string => (/^[\p{L}\p{N}]/u.test(text) ? escapeTerminal(text) : escapeCsv(text));

/** Tab-separated, with a header. */
export function* renderTriples(triples: Iterable<Triple>): Iterable<string> {
  yield `${COLUMNS.map(([name]) => name).join("\t")}\n`;
  for (const triple of triples)
    yield `${COLUMNS.map(([, cell]) => escapeField(String(cell(triple) ?? ""))).join("\t")}\n`;
}
