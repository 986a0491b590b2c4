/** Rows written with spaces for tabs. */
export function conllu(rows: string): string {
  const lines = rows.split("\n").map((line) => line.trim());
  return `${lines.map((line) => (line.startsWith("#") ? line : line.replaceAll(" ", "\t"))).join("\n")}\n`;
}

export const SAMPLE_CONLLU = conllu(`# newdoc
  # text = Users can’t go.
  1 Users user NOUN NNS _ 4 nsubj _ _
  2-3 can’t _ _ _ _ _ _ _ _
  2 ca can AUX MD _ 4 aux _ _
  3 n’t not PART RB _ 4 advmod _ _
  4 go go VERB VB _ 0 root _ SpaceAfter=No
  4.1 go go VERB VB _ _ _ 4:conj _
  5 . . PUNCT . _ 4 punct _ _

  # text = It won't run
  1 It it PRON PRP _ 4 nsubj _ _
  2-3 won't _ _ _ _ _ _ _ _
  2 will will AUX MD _ 4 aux _ _
  3 not not PART RB _ 4 advmod _ _
  4 run run VERB VB _ 0 root _ _`);

export const SAMPLE_POLICY = `# Café policy

REQ-1: The client must not store the "access" token in
local storage.

The operator must not:
- share the user's keys
- sell the data

The café can't delete the records.
`;
