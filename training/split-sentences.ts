// Splits each line of stdin as the product does, and prints what the network would read, one sentence a line: its
// words, each followed by a space or, where none follows in usual spelling, by a tab.
import { createInterface } from "node:readline";
import { plainForms } from "../src/parser/capitals.ts";
import { rewordPass } from "../src/parser/parse.ts";
import { passesOf, wordsOfPass } from "../src/parser/passes.ts";
import { withStandIns } from "../src/parser/stand-ins.ts";
import { readPlainText } from "../src/text/plain.ts";

/** One sentence in so many keeps its brackets, so that the model learns to read an aside too. */
const KEEPS_ASIDES = 3;

function spell(forms: readonly string[]): string {
  let isQuoting = false;
  return forms
    .map((form, at) => {
      if (form === '"') isQuoting = !isQuoting;
      const next = forms[at + 1] ?? "";
      const opens = /^[-([$/]$/.test(form) || (form === '"' && isQuoting);
      const closes = /^(?:[-.,;:!?)\]%/']|n't|'[a-z]+)$/.test(next) || (next === '"' && isQuoting);
      return form + (opens || closes ? "\t" : " ");
    })
    .join("");
}

let count = 0;
for await (const paragraph of createInterface({ input: process.stdin })) {
  if (paragraph.trim() === "") continue;
  for (const sentence of readPlainText(paragraph).sentences) {
    for (const pass of passesOf(sentence)) {
      const whole = () => withStandIns(plainForms(wordsOfPass(pass).map((index) => sentence.words[index]!)));
      const [forms = []] = (++count % KEEPS_ASIDES === 0 ? whole() : rewordPass(sentence, pass)).sentences;
      process.stdout.write(`${spell(forms)}\n`);
    }
  }
}
