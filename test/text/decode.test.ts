import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { decodeText } from "../../src/readers/decode.ts";

const TEXT = "The café can’t charge €5.";
const latin1 = (text: string): Buffer => Buffer.from(text, "latin1");
const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["UTF-16LE", utf16(TEXT)],
  ["UTF-16LE with a mark", utf16(`\uFEFF${TEXT}`)],
  ["UTF-16BE", utf16(TEXT).swap16()],
  ["UTF-16BE with a mark", utf16(`\uFEFF${TEXT}`).swap16()],
  ["Windows-1252", latin1("The caf\xE9 can\x92t charge \x805.")],
  ["UTF-8 with a byte of Windows-1252 pasted in", latin1("The caf\xC3\xA9 can\x92t charge \xE2\x82\xAC5.")],
  ["a DOS file", Buffer.from(`${TEXT}\x1A`)],
])("%s", (_, bytes) => {
  const before = Buffer.from(bytes);
  expect(decodeText(bytes, "a.txt")).toBe(TEXT);
  expect(bytes).toEqual(before);
});

test.each([
  [latin1("%PDF-1.7\n"), /^a\.bin is a PDF file/],
  [latin1("PK\x03\x04\x14\0[Content_Types].xml"), /an Office file/],
  [latin1("{\\rtf1\\ansi"), /RTF/],
  [latin1("\x89PNG\r\n"), /PNG image/],
  [gzipSync(TEXT), /gzip/],
  [latin1("\x7FELF\x02\x01\x01\0\0"), /binary file/],
  [Buffer.alloc(64), /binary file/],
])("refuses binary file %#", (bytes, message) => {
  expect(() => decodeText(bytes, "a.bin")).toThrow(message);
  expect(() => decodeText(bytes, "a.bin")).toThrow(expect.objectContaining({ code: "EA_INPUT_BINARY" }));
});

test.each([utf16(`\uFEFF${TEXT}`).subarray(0, -1), latin1("\xFF\xFE\0\0a\0\0\0")])(
  "refuses broken encoding %#",
  (bytes) => {
    expect(() => decodeText(bytes, "a.txt")).toThrow(expect.objectContaining({ code: "EA_INPUT_ENCODING" }));
  },
);
