import type { AssertionsDocument } from "../../src/document/assertions.ts";
import {
  type Annotation,
  GENERATOR,
  type RelationEvidence,
  type RelationsDocument,
} from "../../src/document/relations.ts";
import { runFromRelations } from "../../src/replay.ts";
import { validateElementaryAssertions } from "../../src/validate/index.ts";

/**
 * `"actor store system"` is a relation from the first word to the second, and `"negation_scope store not"` an
 * observation. `"NP the *system"` and `"mwe card *numbers"` are phrases with a starred head. `word#2` is a second occurrence.
 */
export type Note = string | [string, RelationEvidence];

/** `text` is tagged words, `"Users/NNS pay/VBP ./."`, with ` | ` between sentences. */
export function foreign(text: string, notes: Note[] = []): RelationsDocument {
  const document: RelationsDocument = { canonical_text: "", segments: [], tokens: [], annotations: [] };
  const { segments, tokens } = document;
  for (const sentence of text.split(" | ")) {
    const [segment_id, start, first] = [`s${segments.length + 1}`, document.canonical_text.length, tokens.length];
    for (const tagged of sentence.split(" ")) {
      const [surface = "", tag = ""] = tagged.split("/");
      const span = { start: document.canonical_text.length, end: document.canonical_text.length + surface.length };
      tokens.push({ id: `t${tokens.length + 1}`, i: tokens.length, segment_id, span, surface, pos: { tag } });
      document.canonical_text += `${surface} `;
    }
    const span = { start, end: document.canonical_text.length - 1 };
    segments.push({ id: segment_id, span, token_range: { start: first, end: tokens.length } });
  }
  const ids = idsByName(document);
  const idOf = (name: string): string => ids.get(name.replace("*", "")) ?? name;
  document.annotations = notes.flatMap((note, index) => annotate(note, `r${index + 1}`, idOf));
  return document;
}

export const builtin = (text: string, notes: Note[] = []): RelationsDocument => ({
  schema_version: "1.0.0",
  generator: { name: GENERATOR },
  ...foreign(text, notes),
});

function idsByName({ tokens }: RelationsDocument): Map<string, string> {
  const seen = new Map<string, number>();
  return new Map(
    tokens.map(({ id, surface }) => {
      const times = (seen.get(surface) ?? 0) + 1;
      seen.set(surface, times);
      return [times === 1 ? surface : `${surface}#${times}`, id];
    }),
  );
}

function annotate(note: Note, id: string, idOf: (name: string) => string): Annotation[] {
  const [line, evidence] = typeof note === "string" ? [note, {}] : note;
  const [label = "", ...names] = line.split(" ");
  const status = "accepted";
  if (["NP", "VP", "mwe"].includes(label)) {
    const anchor = { selectors: [{ type: "TokenSelector" as const, token_ids: names.map(idOf) }] };
    const head = idOf(names.find((name) => name.startsWith("*")) ?? "");
    const sources = [{ name: "mwe-materialization", evidence: { head_token_id: head } }];
    if (label === "mwe") return [{ id, kind: "mwe", status, anchor, sources }];
    return [
      { id, kind: "chunk", status, chunk_type: label, anchor },
      { id: `${id}-head`, kind: "chunk_head", status, chunk_id: id, head: { id: head } },
    ];
  }
  const [head, dep] = [{ id: idOf(names[0] ?? "") }, { id: idOf(names[1] ?? names[0] ?? "") }];
  if (label.endsWith("_scope")) return [{ id, kind: label, status: "observation", target: head, marker: dep }];
  return [{ id, kind: "dependency", status, label, head, dep, sources: [{ name: "relation-extraction", evidence }] }];
}

export function compileStrictly(relations: RelationsDocument): AssertionsDocument {
  const document = runFromRelations(relations);
  validateElementaryAssertions(document, { strict: true });
  return document;
}

function reader({ tokens, mentions }: AssertionsDocument) {
  const surfaces = new Map(tokens.map(({ id, surface }) => [id, surface]));
  const words = (ids: readonly string[]): string => ids.map((id) => surfaces.get(id)).join(" ");
  const texts = new Map(mentions.map(({ id, token_ids }) => [id, words(token_ids)]));
  return { words, mention: (id: string) => texts.get(id) };
}

/** A line for each assertion: `store(actor: The system) negation modality=must`, after a `?` if it is flagged. */
export function describeAssertions(document: AssertionsDocument): string[] {
  const { mention } = reader(document);
  return document.assertions.map((assertion) => {
    const roles = [...assertion.arguments, ...assertion.modifiers].map(
      ({ role, mention_ids }) => `${role}: ${mention_ids.map(mention).join(" + ")}`,
    );
    const operators = assertion.operators.map(({ kind, value }) => (value ? ` ${kind}=${value}` : ` ${kind}`));
    const flag = assertion.diagnostics?.predicate_quality === "low" ? "? " : "";
    return `${flag}${mention(assertion.predicate.mention_id)}(${roles.join(", ")})${operators.join("")}`;
  });
}

export function describeUnresolved(document: AssertionsDocument): string[] {
  const { words } = reader(document);
  return document.coverage.unresolved.map(({ reason, evidence }) => `${reason}: ${words(evidence.token_ids)}`);
}
