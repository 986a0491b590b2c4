import type { AssertionsDocument } from "./document/assertions.ts";
import type { BytesOptions, ConlluOptions, RunOptions } from "./options.ts";
import { compileBytes, compileConllu, compileText } from "./pipeline.ts";

/** Compiles English text into assertions. It needs `offline: true`, or the endpoint of a title index. */
export async function runElementaryAssertions(text: string, options?: RunOptions): Promise<AssertionsDocument> {
  return (await compileText(text, options ?? {})).assertions;
}

/** The same for a file in any format that is read. Its bytes tell which, or else the extension of `name`. */
export async function runFromBytes(
  bytes: Uint8Array | ArrayBuffer,
  options?: BytesOptions,
): Promise<AssertionsDocument> {
  return (await compileBytes(bytes, options ?? {})).assertions;
}

/** Compiles Universal Dependencies trees from another parser, given as CoNLL-U. Synchronous. */
export function runFromConllu(conllu: string, options?: ConlluOptions): AssertionsDocument {
  return compileConllu(conllu, options ?? {}).assertions;
}

export { runFromRelations } from "./replay.ts";
export { ElementaryAssertionsError } from "./document/errors.ts";
export { diffAssertions } from "./query/diff.ts";
export { findStatements } from "./query/pattern.ts";
export { toStatements } from "./statements/index.ts";

export type { RelationsOptions } from "./compile/index.ts";
export type {
  AnnotationSummary,
  Assertion,
  AssertionDiagnostics,
  AssertionEvidence,
  AssertionsDocument,
  CoordinationGroup,
  Coverage,
  Diagnostics,
  Edge,
  Mention,
  MentionEvidence,
  MentionProvenance,
  Operator,
  OperatorKind,
  PredicateClass,
  RelationProjection,
  Role,
  SourceInput,
  Sources,
  SubjectGap,
  SuppressedAssertion,
  TitleEvidence,
  Unresolved,
  UnresolvedReason,
} from "./document/assertions.ts";
export type { Annotation, RelationEvidence, RelationLabel, RelationsDocument } from "./document/relations.ts";
export type { SavedBlock, SavedCell, SavedPlace, Segment, Span, Token, TokenFlags } from "./document/text.ts";
export type { BytesOptions, ConlluOptions, EnrichOptions, RunOptions } from "./options.ts";
export type { ChangedStatement, RewordedSentence, StatementDiff } from "./query/diff.ts";
export type { StatementPattern } from "./query/pattern.ts";
export type { Condition, Doubt, Embedding, Filler, Place, Statement, StatementOperator } from "./statements/index.ts";
export type { Markup } from "./text/sentence.ts";
