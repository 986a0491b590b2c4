// One small document in each format. All say the same.
import type { Markup } from "../../src/text/sentence.ts";
import { docx, numbered, paragraph, reqif, run, xlsx } from "./make/office.ts";
import { column, pdf } from "./make/pdf.ts";

const LEAD_IN = "The vendor must not:";
const ITEMS = ["sell the data; or", "rent the data."] as const;
const TEXT = `1.1 ${LEAD_IN}\n\n(a) ${ITEMS[0]}\n\n(b) ${ITEMS[1]}`;

const bytes = (text: string): Uint8Array => Buffer.from(text);

export const SAMPLES: Record<Markup, [name: string, content: Uint8Array]> = {
  text: ["a.txt", bytes(TEXT)],
  markdown: ["a.md", bytes(TEXT.replace("not", "**not**"))],
  mdx: ["a.mdx", bytes(`{/* The vendor may. */}\n\n<Note kind={1}>\n\n${TEXT}\n\n</Note>`)],
  html: ["a.html", bytes(`<p>1.1&nbsp;The vendor must <b>not</b>:<ol type="a"><li>${ITEMS[0]}<li>${ITEMS[1]}</ol>`)],
  docx: [
    "a.docx",
    docx(
      paragraph(run("The vendor must ") + run("not", "<w:b/>") + run(":"), numbered(1)) +
        ITEMS.map((item) => paragraph(item, numbered(2))).join(""),
    ),
  ],
  pdf: ["a.pdf", pdf([column(72, 100, TEXT.split("\n"))])],
  csv: ["a.csv", bytes(`ID,Text\nR-1,"${TEXT}"`)],
  tsv: ["a.tsv", bytes(`ID\tText\nR-1\t"${TEXT}"`)],
  xlsx: [
    "a.xlsx",
    xlsx({
      Rules: [
        ["ID", "Text"],
        ["R-1", TEXT],
      ],
    }),
  ],
  reqif: [
    "a.reqif",
    bytes(reqif([["R-1", `<p>1.1 ${LEAD_IN}</p><ol type="a"><li>${ITEMS[0]}</li><li>${ITEMS[1]}</li></ol>`]])),
  ],
};
