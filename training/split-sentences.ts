// Splits each line of stdin as the product does. Prints one sentence a line: its words, each followed by a space
// or, where none follows in the text, by a tab.
import { createInterface } from "node:readline";
import { readPlainText } from "../src/text/plain.ts";

for await (const paragraph of createInterface({ input: process.stdin })) {
  if (paragraph.trim() === "") continue;
  for (const { words } of readPlainText(paragraph).sentences) {
    const seen = words.filter((word) => word.kind !== "marker");
    process.stdout.write(`${seen.map((word) => word.form + (word.spaceAfter ? " " : "\t")).join("")}\n`);
  }
}
