const ITEMS_A_PIECE = 128;

/** The text of `JSON.stringify(value, null, 2)` and a newline, in pieces: the whole may not fit into one string. */
export function* jsonPieces(value: unknown): Iterable<string> {
  yield* piecesAt(value, "\n");
  yield "\n";
}

function* piecesAt(value: unknown, newline: string): Iterable<string> {
  if (typeof value !== "object" || value === null) yield JSON.stringify(value);
  else if (Array.isArray(value)) yield* arrayPieces(value, newline);
  else yield* objectPieces(value, newline);
}

function* objectPieces(object: object, newline: string): Iterable<string> {
  let lead = "{";
  for (const [key, value] of Object.entries(object)) {
    if (value === undefined) continue;
    yield `${lead}${newline}  ${JSON.stringify(key)}: `;
    yield* piecesAt(value, `${newline}  `);
    lead = ",";
  }
  yield lead === "{" ? "{}" : `${newline}}`;
}

function* arrayPieces(array: unknown[], newline: string): Iterable<string> {
  for (let start = 0; start < array.length; start += ITEMS_A_PIECE) {
    const items = JSON.stringify(array.slice(start, start + ITEMS_A_PIECE), null, 2).slice(1, -"\n]".length);
    yield (start === 0 ? "[" : ",") + items.replaceAll("\n", newline);
  }
  yield array.length === 0 ? "[]" : `${newline}]`;
}
