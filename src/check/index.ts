import type { AssertionsDocument } from "../document/assertions.ts";
import { Checker } from "./checker.ts";
import type { CheckConfig } from "./config.ts";
import type { Finding } from "./finding.ts";

/** The faults of writing in one document, or in several that belong together. */
export function checkDocuments(
  documents: AssertionsDocument | Iterable<AssertionsDocument>,
  config: CheckConfig = {},
): Finding[] {
  const checker = new Checker(config);
  const isList = typeof documents === "object" && documents !== null && Symbol.iterator in documents;
  for (const document of isList ? documents : [documents]) checker.add(document);
  return checker.finish();
}

export type { CheckConfig, RuleOptions } from "./config.ts";
export type { Finding, Severity, Spot } from "./finding.ts";
export type { Preset } from "./rule.ts";
