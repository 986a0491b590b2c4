import type { Assertion, AssertionsDocument } from "../document/assertions.ts";
import type { Drafts, Graph, Phrase, Vertex } from "./graph.ts";
import type { Mentions } from "./mentions.ts";

export type Bookkeeping = Pick<AssertionsDocument, "relation_projection" | "wiki_title_evidence">;

/** What depends on the tool that made a relations document. It is chosen once, on entry. */
export interface Dialect {
  /** What `accepted_annotations` lists: each accepted annotation, or only the relations, with their rules. */
  summarizes: "annotations" | "rules";
  read(graph: Graph, mentions: Mentions): Drafts;
  /** After the assertions are written, and before what they leave is listed. */
  settle?(graph: Graph, mentions: Mentions): void;
  /** Whether the assertions explain a word, if it is a negation or a modal. */
  accountsFor(word: Vertex): boolean;
  /** Whether the word negates, although it does not look so. */
  hidesNegation(word: Vertex): boolean;
  bookkeeping(graph: Graph, phrases: readonly Phrase[], assertions: readonly Assertion[]): Bookkeeping;
}
