import { type CheckConfig, checkDocuments, type Finding } from "../../src/check/index.ts";
import type { AssertionsDocument } from "../../src/document/assertions.ts";
import { runElementaryAssertions } from "../../src/index.ts";

export const compile = (text: string, name = "a.md"): Promise<AssertionsDocument> =>
  runElementaryAssertions(text, { offline: true, seedId: name, markup: name.endsWith(".md") ? "markdown" : "text" });

/** The texts are a.md, b.md and so on. */
export async function check(
  texts: string | string[],
  config: CheckConfig = { preset: "requirements" },
): Promise<Finding[]> {
  const documents = [];
  for (const [at, text] of [texts].flat().entries())
    documents.push(await compile(text, `${String.fromCharCode(97 + at)}.md`));
  return checkDocuments(documents, config);
}

export const findingsOf = async (rule: string, texts: string | string[]): Promise<Finding[]> =>
  (await check(texts)).filter((finding) => finding.rule === rule);
