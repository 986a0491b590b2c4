// Static Analysis Results Interchange Format 2.1.0.
import type { Finding, Spot } from "../check/finding.ts";
import { RULES } from "../check/rules/index.ts";
import { toSafeJson } from "../document/escape.ts";
import { arrayLines } from "./findings.ts";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

export interface SarifSettings {
  version: string;
  uriOf(doc: string): string;
  /** False if a document could not be read. */
  isComplete: boolean;
}

/** In a message, braces are placeholders and "[a](b)" is a link. */
function messageOf(text: string): { text: string } {
  const plain = text.replaceAll(/[{}]/g, "$&$&");
  return { text: plain.includes("](") ? plain.replaceAll(/[[\]\\]/g, "\\$&") : plain };
}

export function* findingsAsSarif(findings: readonly Finding[], settings: SarifSettings): Iterable<string> {
  const locationOf = ({ doc, line, column, endLine, endColumn }: Spot) => ({
    physicalLocation: {
      artifactLocation: { uri: settings.uriOf(doc) },
      region: { startLine: line, startColumn: column, endLine, endColumn },
    },
  });
  const counts = new Map<string, number>();
  const results = findings.map((finding) => {
    const { rule, severity, message, related, place, flagged, fingerprint, doc } = finding;
    const number = (counts.get(fingerprint + doc) ?? 0) + 1;
    counts.set(fingerprint + doc, number);
    return {
      ruleId: rule,
      ruleIndex: RULES.findIndex(({ name }) => name === rule),
      level: severity,
      message: messageOf(message),
      locations: [locationOf(finding)],
      relatedLocations: related.map((spot, id) => ({ id, ...locationOf(spot), message: messageOf(spot.sentence) })),
      partialFingerprints: { "wording/v1": `${fingerprint}:${number}` },
      properties: { place, flagged },
    };
  });
  const rules = RULES.map(({ name, description, severity }) => ({
    id: name,
    shortDescription: { text: description },
    fullDescription: { text: description },
    help: { text: `${description} See "${name}" in the manual's page on check.` },
    defaultConfiguration: { level: severity },
  }));
  const run = toSafeJson({
    tool: { driver: { name: "elementary-assertions", semanticVersion: settings.version, rules } },
    invocations: [{ executionSuccessful: settings.isComplete }],
    columnKind: "utf16CodeUnits",
  });
  yield `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[${run.slice(0, -1)},"results":`;
  yield* arrayLines(results);
  yield "}]}\n";
}
