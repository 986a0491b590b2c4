import type { AssertionsDocument } from "../../document/assertions.ts";
import { reportBody, type ReportOptions } from "./body.ts";
import { reportFrame } from "./page.ts";

/** Without its script the page still shows the text and every list. */
export function* renderHtml(doc: AssertionsDocument, options: ReportOptions = {}): Iterable<string> {
  const [head, tail] = reportFrame(options.title ?? doc.seed_id);
  yield head;
  yield* reportBody(doc, options);
  yield tail;
}
