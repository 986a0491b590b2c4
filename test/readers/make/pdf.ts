// Small PDF files in Courier, whose letters are all 0.6 of its size wide.
import { strToU8, zlibSync } from "fflate";

/** In points, from the top left of a Letter page. */
export type Drawn = [x: number, y: number, text: string, size?: number, bold?: boolean];

/** Lines under one another. An empty one leaves a gap. */
export const column = (x: number, y: number, lines: string[], size = 10): Drawn[] =>
  lines.flatMap((text, at): Drawn[] => (text === "" ? [] : [[x, y + 1.2 * size * at, text, size]]));

function content(page: Drawn[]): Uint8Array {
  const escape = (text: string): string => text.replace(/[\\()]/g, "\\$&");
  const draw = ([x, y, text, size = 10, bold]: Drawn): string =>
    `BT /${bold ? "B" : "R"} ${size} Tf ${x} ${792 - y} Td (${escape(text)}) Tj ET`;
  return zlibSync(strToU8(page.map(draw).join("\n"), true));
}

/** A page is its text, or its deflated content. `trailer` adds to the file's own. */
export function pdf(pages: (Drawn[] | Uint8Array)[], trailer = ""): Uint8Array {
  const font = (name: string): string => `<</Type/Font/Subtype/Type1/BaseFont/${name}/Encoding/WinAnsiEncoding>>`;
  const objects = [
    "<</Type/Catalog/Pages 2 0 R>>",
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, at) => `${5 + 2 * at} 0 R`).join(" ")}]>>`,
    font("Courier"),
    font("Courier-Bold"),
    ...pages.flatMap((page, at) => {
      const stream = Buffer.from(Array.isArray(page) ? content(page) : page).toString("latin1");
      return [
        `<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Resources<</Font<</R 3 0 R/B 4 0 R>>>>/Contents ${6 + 2 * at} 0 R>>`,
        `<</Length ${stream.length}/Filter/FlateDecode>>\nstream\n${stream}\nendstream`,
      ];
    }),
  ];
  let file = "%PDF-1.4\n";
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [at, object] of objects.entries()) {
    table += `${String(file.length).padStart(10, "0")} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  const end = `trailer\n<</Size ${objects.length + 1}/Root 1 0 R${trailer}>>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + table + end, "latin1");
}
