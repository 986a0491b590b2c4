import type { AssertionsDocument } from "../../document/assertions.ts";
import { groupBy } from "../../document/group.ts";
import { resolve, type Resolution } from "../../statements/resolve.ts";
import { quote } from "../../document/quotes.ts";
import { escapeHtml, toSafeJson } from "../../document/escape.ts";
import { gapsOf, rulesOf, toStatementData, toWordData, type Gap } from "./evidence.ts";
import { POLICY, SCRIPT, STYLE } from "./generated/assets.ts";
import { filters, summary } from "./header.ts";
import type { Kind, SentenceData } from "./report-data.ts";
import { statementRow } from "./statement-row.ts";
import { textLines } from "./text-pane.ts";

/** The browser lays out only the blocks in view, which keeps a long report quick. */
const BLOCK_SIZE = 50;

/** One page that needs no network. Without its script it still shows the text and every statement. */
export function* renderHtml(doc: AssertionsDocument): Iterable<string> {
  const resolution = resolve(doc);
  const gaps = gapsOf(doc, resolution.index);
  yield head(doc.seed_id);
  yield summary(doc, resolution.resolved);
  yield filters(resolution.resolved);
  yield `<main><section id="text-pane" aria-labelledby="text-title"><div class="bar"><h2 id="text-title">Text</h2>
<button id="next-unresolved" type="button"${gaps.length === 0 ? " hidden" : ""}>Next unresolved <kbd>u</kbd></button></div>
<div id="text" tabindex="0" role="group" aria-labelledby="text-title">`;
  yield* inBlocks(textLines(doc.canonical_text, resolution, gaps));
  yield `</div></section><section id="list-pane" aria-labelledby="list-title"><div class="bar"><h2 id="list-title">Statements</h2>
<output id="count"></output><span class="keys"><kbd>↑</kbd> <kbd>↓</kbd> to choose</span></div>
<div id="list" tabindex="0" role="listbox" aria-labelledby="list-title">`;
  yield* inBlocks(resolution.resolved.map(({ statement }, number) => statementRow(statement, number)));
  yield `</div></section></main>${EVIDENCE}<script id="data" type="application/json">`;
  // Only "<" could end the element, and JSON has it only in strings.
  for (const piece of reportData(doc, resolution, gaps)) yield piece.replaceAll("<", "\\u003c");
  yield `</script>\n<script>${SCRIPT}</script>\n</body></html>\n`;
}

function head(name: string): string {
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(name)}: statements</title>
<style>${STYLE}</style></head><body>\n`;
}

const KINDS: Kind[] = ["actor", "modality", "negation", "predicate", "theme", "role", "condition", "operator"];
const LEGEND = KINDS.map((kind) => `<mark class="${kind}">${kind === "role" ? "other role" : kind}</mark>`).join(" ");

const EVIDENCE = `
<details id="evidence" open><summary>Evidence <span id="evidence-note"></span><span class="legend" aria-hidden="true">${LEGEND}</span></summary>
<div id="evidence-body"><div id="arcs" tabindex="0" role="group" aria-label="Dependency arcs"><svg role="img"></svg></div>
<div id="rules" tabindex="0" role="group" aria-label="Relations and rules"></div></div></details>\n`;

function* inBlocks(items: Iterable<string>): Iterable<string> {
  let count = 0;
  for (const item of items) {
    if (count % BLOCK_SIZE === 0) yield `${count === 0 ? "" : "</div>"}<div class="block" role="presentation">`;
    yield item;
    count++;
  }
  if (count > 0) yield "</div>";
}

/** A `ReportData` as JSON, in pieces. */
function* reportData(doc: AssertionsDocument, { index, resolved }: Resolution, gaps: Gap[]): Iterable<string> {
  const gapsBySentence = groupBy(gaps, ({ words }) => words[0]?.sentence);
  yield '{"sentences":[';
  for (const [i, sentence] of index.sentences.entries()) {
    const data: SentenceData = {
      words: sentence.words.map((word) => toWordData(word, index)),
      unresolved: (gapsBySentence.get(sentence) ?? []).map(({ words, reason }) => [quote(words), reason]),
    };
    yield (i === 0 ? "" : ",\n") + toSafeJson(data);
  }
  yield '],"statements":[';
  const numbers = new Map(index.sentences.map((sentence, i) => [sentence, i]));
  const rules = rulesOf(doc);
  for (const [i, source] of resolved.entries()) {
    const sentence = numbers.get(source.predicate.head.sentence) ?? 0;
    yield (i === 0 ? "" : ",\n") + toSafeJson(toStatementData(source, sentence, index, rules));
  }
  yield "]}";
}
