import { expect, test } from "vitest";
import { readPlainText } from "../../src/text/plain.ts";
import { outline, wordsOf } from "./outline.ts";

// "¦" marks the space between two sentences.
test.each([
  "It runs.¦It stops!¦Does it?¦Yes.",
  "Dr. Lee uses v2.1, e.g. TLS 1.3, at approx. 5 p.m. on Mondays.¦See No. 4.",
  "We sell in the U.S.¦The U.S. Army buys.",
  "Pay Acme Inc. within a week.¦You must pay Acme Inc.¦Customers may not.",
  'He said "stop."¦She left (for good).¦"Why?" he asked.',
  "See Annex A.¦Users must read it.¦J. Smith wrote it.",
  "The mgr. must not sign.¦npm is fine.",
  "Wait up to 5 ms.¦Retry then.",
  "A. Smith must sign.",
  "3.5 GB must be free.",
])("%s", (marked) => {
  expect(outline(readPlainText(marked.replaceAll("¦", " ")))).toEqual(marked.split("¦"));
});

test.each([
  "It sends an invoice.¦The buyer pays.",
  "The clerk signs the form.¦Managers must not change it.",
  "The tool wraps http.Client objects in a pool.",
  "It wraps the time.Duration and adds a limit.",
  "It returns a time.Duration value.",
])("without a space after the stop: %s", (marked) => {
  expect(outline(readPlainText(marked.replaceAll("¦", "")))).toEqual(marked.split("¦"));
});

const LAYOUTS: [string, ...string[]][] = [
  ["The vendor must\nnot tell\nAcme about it.", "The vendor must not tell Acme about it."],
  ["THE VENDOR\nMUST NOT SELL\nTHE DATA.", "THE VENDOR MUST NOT SELL THE DATA."],
  [
    "It must log errors\nAdmins may read them\nThe log is kept",
    "It must log errors",
    "Admins may read them",
    "The log is kept",
  ],
  [
    "Keep the terms added under section\n7.  This rule is strict.",
    "Keep the terms added under section 7.",
    "This rule is strict.",
  ],
  ["Scope\n=====\nIt must run.", "# Scope", "It must run."],
  [
    "1. Data retention\nLogs must be kept for a year by the operator.",
    "# Data retention",
    "Logs must be kept for a year by the operator.",
  ],
  ["2. Grant of Rights. You may copy it.", "# Grant of Rights.", "You may copy it."],
  ["1. Stop the job\n2. Start the job\n\nIt runs.", "Stop the job", "Start the job", "It runs."],
  ["Users must not\n\nPage 1 of 2\n\fshare keys.", "Users must not share keys."],
  ["It must not\n\nJo   [Page 3]\n\f\nRFC 9   Keys   May 2001\n\n   stop.", "It must not stop."],
  ["You must not:\n- lie\n\n3\n\f- steal", "You must not: {lie | steal}"],
  ["***********\n* It must *\n* not run. *\n***********", "It must not run."],
  ["> It must\n> not run.", "It must not run."],
  ["| REQ-1 | It must run |\n| REQ-2 | It may stop |", "REQ-1", "It must run", "REQ-2", "It may stop"],
];

test.each(LAYOUTS.map(([text, ...expected]) => ({ text, expected })))("$text", ({ text, expected }) => {
  expect(outline(readPlainText(text))).toEqual(expected);
});

test.each([
  ["REQ-11: It must run.", ["REQ-11:"], ["REQ-11"]],
  ["[SEC-4] It must run. It may stop.", ["[SEC-4]"], ["SEC-4", "SEC-4"]],
  ["1.2.3 (a) NFR-UI-01 The page must load.", ["1.2.3", "(a)", "NFR-UI-01"], ["NFR-UI-01"]],
  ["R1: It must run. R2: It may stop.", ["R1:", "R2:"], ["R1", "R2"]],
  ["REQ-1\n\nIt must run.", ["REQ-1"], ["REQ-1"]],
  ["It shall [SEC-4] run as in [SEC-5].", ["[SEC-4]"], [null]],
  ["SHA-256 must be used.", [], [null]],
  ["REQ-1 replaces REQ-2.", [], [null]],
  ["It means (i) the power, or (ii) the right.", ["(i)", "(ii)"], [null]],
  ["Give one (1) copy and two (2) keys under paragraphs (a) and (b) above.", [], [null]],
])("markers and labels of %j", (text, markers, labels) => {
  const prose = readPlainText(text);
  expect(wordsOf(prose).flatMap(({ kind, form }) => (kind === "marker" ? [form] : []))).toEqual(markers);
  expect(prose.sentences.map((sentence) => sentence.label)).toEqual(labels);
});

test("a sentence is in the section of the nearest heading", () => {
  const { sentences } = readPlainText("It starts.\n\n1. Keys\n\nThey expire.\n\nLOGS\n\nThey stay.");
  expect(sentences.map((sentence) => sentence.section)).toEqual([null, "1. Keys", "1. Keys", "LOGS", "LOGS"]);
});

test("the canonical text has no byte-order mark, LF line ends, composed accents and no half surrogates", () => {
  expect(readPlainText("\uFEFFCafe\u0301\r\nb\rc \uD83D").text).toBe("Café\nb\nc \uFFFD");
});

test.each(
  [
    ["", "EA_INPUT_EMPTY"],
    [" \n\u200B\u00A0", "EA_INPUT_EMPTY"],
    ["a".repeat(1_000_001), "EA_INPUT_TOO_LARGE"],
    [`a${"\u0301\u0323".repeat(500)}`, "EA_INPUT_TOO_LARGE"],
  ].map(([text, code]) => ({ text: text!, code })),
)("refuses with $code", ({ text, code }) => {
  expect(() => readPlainText(text)).toThrow(expect.objectContaining({ code }));
});

test("takes a text of exactly the limit", () => {
  expect(readPlainText("a".repeat(1_000_000)).sentences).toHaveLength(1);
});

test.each([
  ["Der Benutzer darf die Daten nicht speichern.", 1],
  ["Le client ne doit pas stocker les données.", 1],
  ["El sistema debe cifrar los datos.", 1],
  ["Пользователь не должен хранить данные.", 1],
  ["ユーザーはデータを保存してはならない。", 1],
  ["Admins delete accounts.", 0],
  ["The café de la Paix must greet 東京.", 0],
])("%s has %i warnings", (text, count) => {
  expect(readPlainText(text).warnings).toHaveLength(count);
});
