import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { paragraphs } from "../../bench/texts.ts";
import { FORMATS, LAYOUTS } from "../../src/render/options.ts";
import { BIN, exec, outputOf, workspace } from "../cli/cli.ts";
import { setting } from "./settings.ts";

// Czech sorts "ch" after "h" and writes a decimal comma; Turkish has an I without a dot.
const AWKWARD = "The chair, the host and the IT team must check and hold 1,234.5 items in İzmir, Łódź or 東京 😀.";

const MACHINES = [
  { node: "NODE_20", env: { LC_ALL: "C", TZ: "UTC" }, shows: /^v20\..* en-US/ },
  { node: "NODE_20", env: { LC_ALL: "cs_CZ.UTF-8", TZ: "Europe/Prague" }, shows: /^v20\..* cs-CZ/ },
  { node: "NODE_24", env: { LC_ALL: "C", TZ: "UTC" }, shows: /^v24\..* en-US/ },
  { node: "NODE_24", env: { LC_ALL: "cs_CZ.UTF-8", TZ: "Europe/Prague" }, shows: /^v24\..* cs-CZ/ },
  { node: "NODE_24", env: { LC_ALL: "tr_TR.UTF-8", TZ: "Asia/Istanbul" }, shows: /^v24\..* tr-TR/ },
] as const;

const RUN = "run --offline --reproducible --in text.md";
const COMMANDS = [
  ...["yaml", "json", ...FORMATS].map((format) => `${RUN} --format ${format}`),
  ...LAYOUTS.map((layout) => `${RUN} --format md --layout ${layout} --debug-ids true`),
  "parse --in text.md",
  "batch text.md policy.md policy.conllu corpus.jsonl",
  "diff policy.md policy-v2.md",
  "find text.md --modality must",
  "run --help",
];

test.each(MACHINES)("$node under $env.LC_ALL really has that version and locale", ({ node, env, shows }) => {
  const probe = "`${process.version} ${Intl.Collator().resolvedOptions().locale}`";
  expect(outputOf(exec(setting(node), ["-p", probe], { env }))).toMatch(shows);
});

test.each(COMMANDS)("%s gives the same bytes on all of them", (command) => {
  const digests = MACHINES.map(({ node, env }) => {
    const cwd = workspace({ "text.md": [AWKWARD, ...paragraphs(2000)].join("\n\n") });
    const output = outputOf(exec(setting(node), [BIN, ...command.split(" ")], { cwd, env }));
    expect(output).not.toBe("");
    return createHash("sha256").update(output).digest("hex");
  });
  expect(digests).toEqual(digests.map(() => digests[0]));
});
