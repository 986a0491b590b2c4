import { createHash, hash } from "node:crypto";

const ITEMS_PER_PIECE = 128;

/** SHA-256 of the text's UTF-8, in lower-case hex. */
export const sha256 = (text: string): string => hash("sha256", text, "hex");

/** The SHA-256 of `JSON.stringify(document)`, made in pieces, since the whole may not fit into one string. */
export function digestJson(document: object): string {
  if ("toJSON" in document) return sha256(JSON.stringify(document));
  const digest = createHash("sha256").update("{");
  let separator = "";
  for (const [key, value] of Object.entries(document)) {
    if (Array.isArray(value) && value.length > ITEMS_PER_PIECE) {
      digest.update(`${separator}${JSON.stringify(key)}:[`);
      for (let start = 0; start < value.length; start += ITEMS_PER_PIECE) {
        if (start > 0) digest.update(",");
        digest.update(JSON.stringify(value.slice(start, start + ITEMS_PER_PIECE)).slice(1, -1));
      }
      digest.update("]");
    } else {
      const member = JSON.stringify({ [key]: value as unknown }).slice(1, -1);
      if (member === "") continue;
      digest.update(separator).update(member);
    }
    separator = ",";
  }
  return digest.update("}").digest("hex");
}
