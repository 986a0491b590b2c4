import { checkAssertions } from "./assertions.ts";
import { checkCoverage, checkCoverageDomain, checkUnresolvedItems } from "./coverage.ts";
import { checkDiagnostics } from "./diagnostics.ts";
import { indexDocument, type IndexedDocument } from "./ids.ts";
import { checkMentionSegments, checkMentionTokens, checkTokenSegments } from "./mentions.ts";
import { checkShape } from "./shape.ts";
import { checkSuppressedList, checkSuppressedMeaning } from "./suppressed.ts";

// The order decides which code a document with several faults gets, so it is part of the public contract.
const CHECKS = [
  checkTokenSegments,
  checkMentionTokens,
  checkMentionSegments,
  checkAssertions,
  checkSuppressedList,
  checkCoverage,
];
const STRICT_CHECKS = [checkUnresolvedItems, checkCoverageDomain, checkDiagnostics, checkSuppressedMeaning];

/** Validates, and hands on the index that the checks needed. */
export function checkDocument(document: unknown, strict: boolean): IndexedDocument {
  checkShape(document, strict);
  const indexed = indexDocument(document);
  for (const check of CHECKS) check(indexed);
  if (strict) for (const check of STRICT_CHECKS) check(indexed);
  return indexed;
}
