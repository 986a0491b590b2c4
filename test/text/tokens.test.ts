import { expect, test } from "vitest";
import { tokenize } from "../../src/text/tokens.ts";

// "|" marks a cut that the text does not show.
test.each([
  "can|not ca|n't wo|n't sha|n't should|n't|'ve CAN|NOT DO|N'T do|nt must|not",
  "the user|'s key|, the users|' keys|, O'Brien|'s PG&E|'s",
  "read|-|only e-mail non-exclusive re-use co-owner pre-approved 30|-|day",
  "REQ-10 NFR-SEC-01 SHA-256 UTF-8 v2.1.0 1.0.0-rc.1 2024-01-31 01/02/2024 12:30 1,000.50",
  "(|https://example.com/a_(b)?c=1|, <|www.example.org|> jo.doe+x@example.co.uk|.",
  "/etc/hosts ./run.sh src/index.ts C:\\Users\\me .env Node.js /users/{id}|.",
  "max_idle_conns __init__ db.drop() std::vector --dry-run -v $HOME C++ C#",
  "and|/|or user(s) Section 4(a)(ii) e.g. i.e.|, U.S. Dr. No. 5 say no|.",
  "com.example.Player1.Track vnd.oci.index.v1+json late|.|The",
  "200|ms 5|GB 3rd 1990s $|5 50|% 2FA",
  'wait|... "|what|?!|" a|--|b a|—|b',
  "naïve Ελληνικά русский 日本語|。 हिन्दी مرحبا 𝒳",
  "ok|👍🏽|👨‍👩‍👧|🇩🇪|🇫🇷|❤️ 1️⃣",
])("%s", (marked) => {
  const text = marked.replaceAll("|", "");
  const words = tokenize(text);
  expect(words.map((word) => word.form)).toEqual(marked.split(/[ |]/));
  expect(words.map(({ span, spaceAfter }) => text.slice(span.start, span.end) + (spaceAfter ? " " : "")).join("")).toBe(
    `${text} `,
  );
});

test.each([
  ["doesn’t “go”", ["does", "n't", '"', "go", '"'], ["does", "n’t", "“", "go", "”"]],
  ["n\u00ADot\u200B so", ["not", "so"], ["n\u00ADot\u200B", "so"]],
  ["\x1B[1mnot\x1B[0m", ["\x1B[1m", "not", "\x1B[0m"], ["\x1B[1m", "not", "\x1B[0m"]],
  ["de\u00AD\n  lete", ["delete"], ["de\u00AD\n  lete"]],
  ["must\u00A0not", ["must", "not"], ["must", "not"]],
  ["ﬁle REQ\u20111", ["file", "REQ-1"], ["ﬁle", "REQ\u20111"]],
])("%j reads as it looks", (text, forms, surfaces) => {
  const words = tokenize(text);
  expect(words.map((word) => word.form)).toEqual(forms);
  expect(words.map(({ span }) => text.slice(span.start, span.end))).toEqual(surfaces);
});
