import { docx, numbered, paragraph, run } from "../test/readers/make/office.ts";
import { column, pdf } from "../test/readers/make/pdf.ts";
import { paragraphs } from "./texts.ts";

const PAGES = 100;
const LINES_A_PAGE = 52;
const LINE = /.{1,78}(?: |$)|\S+/g;
/** Word cuts its text into many runs, each with its own properties. */
const RUN = /(?:\S+\s*){1,4}/g;
const FONT = '<w:rFonts w:ascii="Arial" w:hAnsi="Arial"/><w:sz w:val="20"/><w:lang w:val="en-GB"/>';

/** The same numbered clauses as plain text, Word and PDF, by the name of their file. */
export function hundredPages(): Record<string, string | Uint8Array> {
  const clauses: string[] = [];
  const lines: string[] = [];
  const numberOf = (at: number): string => `${Math.floor(at / 10) + 1}.${(at % 10) + 1}`;
  for (const text of paragraphs(70_000)) {
    const clause = text.replace(/\s+/g, " ").replace(/[^ -~]/g, "'");
    const wrapped = `${numberOf(clauses.length)} ${clause}`.match(LINE)!;
    if (lines.length + wrapped.length > PAGES * LINES_A_PAGE) break;
    clauses.push(clause);
    lines.push(...wrapped, "");
  }
  const pages = Array.from({ length: PAGES }, (_, at) => [
    ...column(72, 90, lines.slice(at * LINES_A_PAGE, (at + 1) * LINES_A_PAGE)),
    ...column(280, 750, [`Page ${at + 1}`]),
  ]);
  const inWord = (clause: string, at: number): string =>
    (at % 10 === 0 ? paragraph("", numbered(0)) : "") +
    paragraph(
      clause
        .match(RUN)!
        .map((words) => run(words, FONT))
        .join(""),
      numbered(1),
    );
  return {
    "pages.txt": clauses.map((clause, at) => `${numberOf(at)} ${clause}`).join("\n\n"),
    "pages.docx": docx(clauses.map(inWord).join("")),
    "pages.pdf": pdf(pages),
  };
}
