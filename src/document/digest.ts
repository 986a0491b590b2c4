import { host } from "#host";

const ITEMS_PER_PIECE = 128;

/** SHA-256 of the text's UTF-8, or of the bytes, in lower-case hex. */
export const sha256 = (content: string | Uint8Array): string => host.sha256(content);

function* jsonPieces(document: object): Iterable<string> {
  let separator = "";
  yield "{";
  for (const [key, value] of Object.entries(document)) {
    if (Array.isArray(value) && value.length > ITEMS_PER_PIECE) {
      yield `${separator}${JSON.stringify(key)}:[`;
      for (let start = 0; start < value.length; start += ITEMS_PER_PIECE) {
        if (start > 0) yield ",";
        yield JSON.stringify(value.slice(start, start + ITEMS_PER_PIECE)).slice(1, -1);
      }
      yield "]";
    } else {
      const member = JSON.stringify({ [key]: value as unknown }).slice(1, -1);
      if (member === "") continue;
      yield separator;
      yield member;
    }
    separator = ",";
  }
  yield "}";
}

/** The SHA-256 of `JSON.stringify(document)`, made in pieces, since the whole may not fit into one string. */
export function digestJson(document: object): string {
  return "toJSON" in document ? sha256(JSON.stringify(document)) : host.sha256OfPieces(jsonPieces(document));
}
