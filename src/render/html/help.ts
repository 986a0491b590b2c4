const TERMS = {
  Norm: "One line of the register: who must, must not or may do what, and within which limits.",
  Party: "The one who bears a norm. A sentence such as “Logs must be deleted” names none.",
  Force:
    "How a norm binds: must, must not, should, should not, may or need not. Where the text has other words for it, such as “agrees not to”, the row quotes them.",
  "Condition, exception, time": "When a norm applies; when it does not; and by when, how long or how often.",
  Choice: "The text joins this action to others with “or”, so doing one of them is enough.",
  Flagged: "The reading may be wrong. The row says why, and the words in doubt have a wavy line in the text.",
  Finding: "A fault of writing, such as a contradiction or a placeholder.",
  "Not understood": "A sentence with a word that may bind, such as “shall”, which gave no norm.",
  Statement:
    "What the grammar says around one verb, whether it binds or not. It is stated outright unless it is only a part of another, as “the user agrees” is in “if the user agrees”.",
  Helper: "A helping verb, such as must, shall, may or can.",
};

const KEYS = {
  "↓ ↑ j k": "Choose a row. Home, End, Page Down and Page Up work too.",
  "/": "Search. Enter returns to the list.",
  e: "Show or hide the statements and the grammar.",
  u: "Go to the next words that no statement uses.",
  Esc: "Clear the filters.",
};

const keysHtml = (keys: string): string => keys.replaceAll(/\S+/g, "<kbd>$&</kbd>");

function definitions(entries: Record<string, string>, termHtml = (term: string) => term): string {
  return `<dl>${Object.entries(entries)
    .map(([term, text]) => `<dt>${termHtml(term)}</dt><dd>${text}</dd>`)
    .join("\n")}</dl>`;
}

export const HELP = `<dialog id="help" aria-labelledby="help-title"><div class="bar"><h2 id="help-title">How to read this report</h2>
<button type="button" data-do="help">Close</button></div>
<div class="scroll" tabindex="0" role="group" aria-labelledby="help-title">
<p>Choose a row to see its words in the text, or a sentence to see its norm. Choose the sentence again for its next norm.
The page’s address keeps your place and filters.</p>
${definitions(TERMS)}<div class="keys"><h3>Keys</h3>${definitions(KEYS, keysHtml)}</div></div></dialog>\n`;
