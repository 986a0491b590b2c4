import { describe, expect, test } from "vitest";
import { readProse } from "../../src/readers/index.ts";
import { outline } from "./outline.ts";

const COMPLETED: [string, ...string[]][] = [
  ["Users must not:\n- share keys\n- sell data", "Users must not: {share keys | sell data}"],
  ["Users must not\n\n* Share keys.\n* Sell data.", "Users must not {Share keys. | Sell data.}"],
  ["Users must not:\n(a) share keys; or\n(b) sell data.", "Users must not: {share keys; or | sell data.}"],
  ["Users must not:\n\n(a) share keys;\n\n(b) sell data.", "Users must not: {share keys; | sell data.}"],
  ["Users must not: (a) share keys; or (b) sell data.", "Users must not: {share keys; or | sell data.}"],
  ["USERS MUST NOT:\n1. SHARE KEYS\n2. SELL DATA", "USERS MUST NOT: {SHARE KEYS | SELL DATA}"],
  ["Users must not:\n- share keys\n* sell data", "Users must not: {share keys | sell data}"],
  ["Users must not:\nshare keys\nsell data", "Users must not: {share keys | sell data}"],
  [
    "Users must not:\n\nShare keys.\n\nSell data.\n\nAdmins may do so.",
    "Users must not: {Share keys. | Sell data.}",
    "Admins may do so.",
  ],
  [
    "- Users must not:\n- share keys\n- sell data\n- Admins may audit",
    "Users must not: {share keys | sell data}",
    "Admins may audit",
  ],
  [
    "You shall not, without consent—\n(i) Copy it;\n(ii) Sell it.",
    "You shall not, without consent— {Copy it; | Sell it.}",
  ],
  ["You agree not to:\n• Copy it.\n• Sell it.", "You agree not to: {Copy it. | Sell it.}"],
  ["You must not do the following:\n- Copy it.\n- Sell it.", "You must not do the following: {Copy it. | Sell it.}"],
  ["We do not collect:\n- Names\n- Photos", "We do not collect: {Names | Photos}"],
  [
    "We do not collect the following data:\n- names\n- photos",
    "We do not collect the following data: {names | photos}",
  ],
  ["Each entry contains:\n- A timestamp\n- A code", "Each entry contains: {A timestamp | A code}"],
  ["It stops if:\n- A test fails.\n- The disk is full.", "It stops if: {A test fails. | The disk is full.}"],
  ["If it expires:\n- The server must log it.", "If it expires: {The server must log it.}"],
  [
    "The service:\n- Watches the folder\n- Never deletes files",
    "The service: {Watches the folder | Never deletes files}",
  ],
  ["Admins:\n- May export\n- Must not import", "Admins: {May export | Must not import}"],
  [
    "Users must:\n- not:\n  - share keys\n  - sell data\n- log out",
    "Users must: {not: {share keys | sell data} | log out}",
  ],
  [
    "You may not:\n(a) use it to:\n(i) spam; or\n(ii) spy;\n(b) sell it.",
    "You may not: {use it to: {spam; or | spy;} | sell it.}",
  ],
  ["You may not:\n(g) spam;\n(h) spy;\n(i) lie;\n(j) steal.", "You may not: {spam; | spy; | lie; | steal.}"],
  [
    "4.1 You shall not:\n4.1.1 copy it;\n4.1.2 sell it.\n4.2 We may audit.",
    "You shall not: {copy it; | sell it.}",
    "We may audit.",
  ],
  [
    "Users must not:\n- share keys. Keys are secret.\n- sell data. Data is ours.",
    "Users must not: {share keys. | (alone) Keys are secret. | sell data.}",
    "Data is ours.",
  ],
  [
    "Users must not:\n\n1. share keys.\n\nKeys are secret.\n\n2. sell data.",
    "Users must not: {share keys. | (alone) Keys are secret. | sell data.}",
  ],
  [
    "Users must not:\n\n- share keys\n\n  Keys are secret.\n\n- sell data",
    "Users must not: {share keys | (alone) Keys are secret. | sell data}",
  ],
  [
    "Users must not:\n- share keys\n- sell data\nAdmins may:\n- read logs",
    "Users must not: {share keys | sell data}",
    "Admins may: {read logs}",
  ],
  [
    "Admins may:\n\n- read logs\n\nUsers must not:\n\n- share keys\n- sell data",
    "Admins may: {read logs}",
    "Users must not: {share keys | sell data}",
  ],
  [
    "You must not:\n\n- copy it, or\n- sell it\n\nunless we agree.",
    "You must not: {copy it, or | sell it unless we agree.}",
  ],
  ["Users must not;\n- Share keys.\n- Sell data.", "Users must not; {Share keys. | Sell data.}"],
  ["Users must not:\n1.Share keys\n2.Sell data", "Users must not: {Share keys | Sell data}"],
  ["Users must not:\n❌ Share keys\n❌ Sell data", "Users must not: {Share keys | Sell data}"],
  ["You must not:\n- lie\n\nIt is bad.\n\n- steal", "You must not: {lie | (alone) It is bad. | steal}"],
  ["You must not:\n- lie\n\n  See this:\n\n- steal", "You must not: {lie | (alone) See this: | steal}"],
  ["You must not:\n- lie\nWe collect:\n- names", "You must not: {lie}", "We collect: {names}"],
  ["# Users must not:\n\n- share keys", "Users must not: {share keys}"],
];

const SEPARATE: [string, ...string[]][] = [
  ["Follow these steps:\n1. Stop it.\n2. Start it.", "Follow these steps:", "Stop it.", "Start it."],
  ["If you have no key, ask for help:\n- Open the portal.", "If you have no key, ask for help: {Open the portal.}"],
  ["Steps:\n- stop the job\n- start the job", "Steps:", "stop the job", "start the job"],
  [
    "Known limits:\n- Tables are flattened.\n- It may be slow.",
    "Known limits:",
    "Tables are flattened.",
    "It may be slow.",
  ],
  [
    "The rules are:\n- Users must log in.\n- Keys may expire.",
    "The rules are:",
    "Users must log in.",
    "Keys may expire.",
  ],
  [
    "Users must not share keys.\n- rotate them\n- store them",
    "Users must not share keys.",
    "rotate them",
    "store them",
  ],
  ["- Users must not share keys\n- Admins may audit", "Users must not share keys", "Admins may audit"],
];

describe.each(["text", "markdown"] as const)("lists in %s", (markup) => {
  test.each([...COMPLETED, ...SEPARATE].map(([text, ...expected]) => ({ text, expected })))(
    "$text",
    async ({ text, expected }) => {
      expect(outline(await readProse(text, markup))).toEqual(expected);
    },
  );

  test("an item keeps its own label, and else has that of its lead-in", async () => {
    const { sentences } = await readProse("REQ-1: It must:\n- [SEC-4] log\n- stop\n\nREQ-2: It may run.", markup);
    const labels = sentences.map(({ label, items }) => [label, ...items.map((item) => item.label)]);
    expect(labels).toEqual([["REQ-1", "SEC-4", "REQ-1"], ["REQ-2"]]);
  });

  test("nesting is bounded", async () => {
    const nested = (depth: number) =>
      Array.from({ length: depth }, (_, level) => `${"  ".repeat(level)}- a`).join("\n");
    await expect(readProse(nested(32), markup)).resolves.toBeDefined();
    await expect(readProse(nested(33), markup)).rejects.toMatchObject({ code: "EA_INPUT_TOO_DEEP" });
  });
});
