// What `#host` resolves to in a browser. Web Crypto has no digest that is synchronous.
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { ElementaryAssertionsError } from "../document/errors.ts";
import type { Host } from "../document/host.ts";

const encoder = new TextEncoder();

const REVERSED_POLYNOMIAL = 0xedb88320;
const CRC_OF_BYTE = Int32Array.from({ length: 256 }, (_, byte) => {
  let rest = byte;
  for (let bit = 0; bit < 8; bit++) rest = (rest >>> 1) ^ (rest & 1 ? REVERSED_POLYNOMIAL : 0);
  return rest;
});

export const host: Host = {
  sha256: (content) => bytesToHex(sha256(typeof content === "string" ? encoder.encode(content) : content)),
  sha256OfPieces(pieces) {
    const digest = sha256.create();
    for (const piece of pieces) digest.update(encoder.encode(piece));
    return bytesToHex(digest.digest());
  },
  crc32(bytes) {
    let rest = -1;
    for (let at = 0; at < bytes.length; at++) rest = (rest >>> 8) ^ CRC_OF_BYTE[(rest ^ bytes[at]!) & 0xff]!;
    return ~rest >>> 0;
  },
  readModel() {
    const message = 'In a browser, pass the bytes of "elementary-assertions/model" as the option `model`.';
    throw new ElementaryAssertionsError("EA_OPTION_INVALID", message, { path: "model" });
  },
};
