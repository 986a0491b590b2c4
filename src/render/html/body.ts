import { checkDocuments, type Finding } from "../../check/index.ts";
import type { AssertionsDocument } from "../../document/assertions.ts";
import { toRegister } from "../../norms/register.ts";
import { resolve } from "../../statements/resolve.ts";
import { coverageOf } from "./coverage.ts";
import { reportData } from "./data.ts";
import { DETAIL, header, warningsHtml } from "./panels.ts";
import { HELP } from "./help.ts";
import { findingList } from "./lists/findings.ts";
import { listHtml } from "./lists/list.ts";
import { notUnderstoodList } from "./lists/not-understood.ts";
import { registerList } from "./lists/register.ts";
import { statementList } from "./lists/statements.ts";
import { Locator } from "./locator.ts";
import { blocksOf } from "./text/blocks.ts";
import { documentHtml } from "./text/document.ts";
import { InlineWriter } from "./text/inline.ts";
import { outlineOf } from "./text/outline.ts";

export interface ReportOptions {
  /** The default is the document's name. */
  title?: string;
  /** The default is what the rules of both presets find. */
  findings?: readonly Finding[];
}

/** The report as one element, for its own page or for the app's. */
export function* reportBody(doc: AssertionsDocument, options: ReportOptions = {}): Iterable<string> {
  const resolution = resolve(doc);
  const { index, resolved } = resolution;
  const register = toRegister(doc, resolution);
  const [locator, blocks] = [new Locator(index.sentences), blocksOf(doc, index)];
  const outline = outlineOf(blocks);
  const coverage = coverageOf(doc, index, outline.captions);
  const writer = new InlineWriter(locator, new Set(coverage.gaps.flatMap(({ words }) => words)));
  const statements = resolved.map(({ statement }) => statement);
  const lists = [
    registerList(register, statements, locator),
    findingList(options.findings ?? checkDocuments([doc]), locator),
    notUnderstoodList(register.notUnderstood, locator),
    statementList(doc, resolution, locator, coverage),
  ];

  yield `<div id="report">${header(options.title ?? doc.seed_id, lists)}${warningsHtml(doc)}<main><div id="lists">`;
  for (const list of lists) yield* listHtml(list);
  yield `</div><div id="reader"><article id="text" tabindex="0" aria-label="Text">`;
  yield* documentHtml(blocks, writer);
  yield `</article>${DETAIL}</div></main>${HELP}<script id="data" type="application/json">`;
  yield* reportData({ index, outline, gaps: coverage.gaps, offsets: writer.offsets }, lists);
  yield "</script></div>\n";
}
