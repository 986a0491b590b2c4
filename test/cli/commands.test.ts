import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "js-yaml";
import { describe, expect, test, vi } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import type { AssertionsDocument } from "../../src/document/assertions.ts";
import type { Statement } from "../../src/statements/index.ts";
import { runCli, usage } from "../../src/cli/index.ts";
import { BIN, cli, exec, expectFailure, jsonLines, outputOf, workspace } from "./cli.ts";

const SENTENCE = "The vendor must not disclose the records.";
const TREES = ["run", "--conllu", "policy.conllu"];

const documentOf = (yaml: string) => load(yaml) as AssertionsDocument;
const shell = (line: string, cwd: string) =>
  exec("bash", ["-o", "pipefail", "-c", `ea() { "${process.execPath}" "${BIN}" "$@"; }; ${line}`], { cwd });

describe("help", () => {
  test.each([[[]], [["--help"]], [["-h"]]])("%j prints the usage", (args) => {
    expect(outputOf(cli(args))).toBe(`${usage()}\n`);
    expect(usage()).toMatch(/^Usage:/);
  });

  test("a command's help and errors are English in any locale", () => {
    const env = { LC_ALL: "de_DE.UTF-8", LANG: "de_DE.UTF-8" };
    expect(outputOf(cli(["run", "--help"], { env }))).toMatch(
      /^Usage: elementary-assertions run [^]*Flags:[^]*--save-relations/,
    );
    expectFailure(cli(["run", "--x"], { env }), "EA_CLI_USAGE", "Unknown argument: x");
  });

  test("--version", () => expect(outputOf(cli(["--version"]))).toBe(`${manifest.version}\n`));
});

test("runCli writes to stdout, and rejects without ending the process", async () => {
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  await runCli(["--version"]);
  expect(write.mock.calls).toEqual([[`${manifest.version}\n`]]);
  write.mockRestore();
  await expect(runCli(["validate"])).rejects.toMatchObject({ code: "EA_CLI_USAGE", message: "Missing --in." });
  expect(process.exitCode).toBeUndefined();
});

describe("run", () => {
  test("YAML and JSON hold the same valid document, and render gives the views of run", () => {
    const cwd = workspace();
    expect(outputOf(cli([...TREES, "--out", "saved.yaml"], { cwd }))).toBe("");
    expect(documentOf(readFileSync(join(cwd, "saved.yaml"), "utf8"))).toEqual(
      JSON.parse(outputOf(cli([...TREES, "--format", "json"], { cwd }))),
    );
    expect(outputOf(cli(["validate", "--strict", "--in", "saved.yaml"], { cwd }))).toBe("ok\n");
    const view = ["--layout", "table", "--mentions", "false"];
    const table = outputOf(cli([...TREES, ...view], { cwd }));
    expect(table).toContain("| disclose");
    expect(table).not.toContain("\nMentions\n");
    expect(outputOf(cli(["render", "--in", "-", ...view], { input: readFileSync(join(cwd, "saved.yaml")) }))).toBe(
      table,
    );
  });

  test("a file is recorded with its name, digest, path and time, and the last two go with --reproducible", () => {
    const cwd = workspace({ "a.txt": SENTENCE });
    const path = join(cwd, "a.txt");
    const entry = { artifact: "seed.txt", digest: createHash("sha256").update(SENTENCE).digest("hex") };
    const run = (...more: string[]) =>
      documentOf(outputOf(cli(["run", "--offline", "--in", "./a.txt", ...more], { cwd })));
    const { seed_id, sources } = run();
    expect(seed_id).toBe("a.txt");
    expect(sources.inputs[0]).toEqual({
      ...entry,
      origin: { kind: "file", path, mtime_ms: Math.trunc(statSync(path).mtimeMs) },
    });
    expect(sources.inputs[1]?.artifact).toBe("relations_extracted.in_memory");
    const reproducible = run("--reproducible", "--seed-id", "mine");
    expect([reproducible.seed_id, reproducible.sources.inputs[0]]).toEqual(["mine", entry]);
  });

  test("stdin gives the document of --text, and --offline wins over the variable", () => {
    const env = { WIKIPEDIA_TITLE_INDEX_ENDPOINT: "not a URL" };
    const piped = outputOf(cli(["run", "--offline", "--in", "-"], { input: SENTENCE, env }));
    expect(piped).toBe(outputOf(cli(["run", "--offline", "--text", SENTENCE])));
  });

  test("the extension decides on the markup, unless --markup does", () => {
    const cwd = workspace({ "a.MD": `${SENTENCE}\n\n\`\`\`\nUsers must sign the form.\n\`\`\`\n` });
    const run = (...more: string[]) =>
      outputOf(cli(["run", "--offline", "--in", "a.MD", "--format", "jsonl", ...more], { cwd }));
    expect(run()).not.toContain("the form");
    expect(run("--markup", "text")).toContain("the form");
  });

  test.each(["relations.yaml", "relations.json"])(
    "%s replays to the same assertions, and only records an endpoint",
    (name) => {
      const cwd = workspace();
      const direct = documentOf(outputOf(cli([...TREES, "--save-relations", name], { cwd })));
      expect(readFileSync(join(cwd, name), "utf8").startsWith("{")).toBe(name.endsWith(".json"));
      const replayed = documentOf(outputOf(cli(["run", "--relations", name], { cwd })));
      expect({ ...replayed, sources: null }).toEqual({ ...direct, sources: null });
      expect(replayed.sources.inputs.map((input) => input.artifact)).toEqual(["seed.relations.yaml"]);
      const recorded = documentOf(
        outputOf(cli(["run", "--relations", name], { cwd, env: { WIKIPEDIA_TITLE_INDEX_ENDPOINT: "not a URL" } })),
      );
      expect(recorded.sources.pipeline.wikipedia_title_index_configured).toBe(true);
    },
  );

  test("--out /dev/stdout appends where the shell does, and a closed pipe ends quietly", () => {
    const cwd = workspace({ log: "first\n", "long.txt": `${SENTENCE}\n`.repeat(50) });
    expect(outputOf(shell(`ea ${TREES.join(" ")} --out /dev/stdout >> log && head -2 log`, cwd))).toBe(
      "first\nseed_id: policy.conllu\n",
    );
    expect(shell("ea run --offline --in long.txt | head -1", cwd)).toEqual({
      status: 0,
      stdout: "seed_id: long.txt\n",
      stderr: "",
    });
  });
});

test("parse prints CoNLL-U that run reads", () => {
  const conllu = outputOf(cli(["parse", "--text", SENTENCE]));
  expect(conllu).toMatch(/^5\tdisclose\tdisclose\tVERB\tVB\t\S+\t0\troot\t/m);
  const statements = jsonLines<Statement>(
    outputOf(cli(["run", "--conllu", "-", "--format", "jsonl"], { input: conllu })),
  );
  expect(statements).toMatchObject([{ predicate: "disclose", modality: "must", negated: true }]);
});

describe("diff", () => {
  test("--exit-code gives 2 against a baseline that no longer holds, and 0 while it does", () => {
    const cwd = workspace();
    writeFileSync(join(cwd, "new.conllu"), readFileSync(join(cwd, "policy.conllu"), "utf8").replaceAll("must", "may"));
    outputOf(cli([...TREES, "--out", "baseline.yaml"], { cwd }));
    expect(cli(["diff", "baseline.yaml", "policy.conllu", "--exit-code"], { cwd }).status).toBe(0);
    expect(cli(["diff", "baseline.yaml", "new.conllu"], { cwd }).status).toBe(0);
    const { status, stdout } = shell("ea diff <(cat baseline.yaml) new.conllu --exit-code --format json", cwd);
    expect(status).toBe(2);
    expect(JSON.parse(stdout)).toMatchObject({ added: [], removed: [], changed: [{ fields: ["modality"] }] });
  });

  test("a piped version is read with the markup of the other", () => {
    const cwd = workspace({ "a.md": `${SENTENCE}\n\n<!-- Users must sign the form. -->\n` });
    expect(shell("ea diff <(cat a.md) a.md --exit-code", cwd).status).toBe(0);
  });
});

describe("find", () => {
  function folder(): string {
    const cwd = workspace();
    mkdirSync(join(cwd, "docs"));
    writeFileSync(join(cwd, "docs/a.txt"), `Users may share files.\n\n${SENTENCE}\n`);
    writeFileSync(join(cwd, "docs/settings.json"), '{"theme": "dark"}');
    outputOf(cli([...TREES, "--out", "docs/b.yaml"], { cwd }));
    return cwd;
  }

  test("prints the places of matches in texts and saved documents, and passes over other JSON", () => {
    const cwd = folder();
    const places = (...flags: string[]) =>
      outputOf(cli(["find", "docs", ...flags], { cwd })).match(/^[^:\n]+:\d+:\d+/gm);
    expect(places("--actor", "vendor", "--negated")).toEqual(["docs/a.txt:3:21", "policy.conllu:1:21"]);
    expect(places("--negated", "false")).toEqual(["docs/a.txt:1:11"]);
    expect(places("--predicate", "fly")).toBeNull();
  });

  test("goes on past a bad file, and writes one CSV header", () => {
    const { status, stdout, stderr } = cli(["find", "absent.md", "docs", "--format", "csv"], { cwd: folder() });
    expect(status).toBe(1);
    expect(stdout.trimEnd().split("\n")).toHaveLength(4);
    expect(stderr).toMatch(/^Cannot read absent\.md: .*\n1 of 4 documents failed\. \[EA_DOCUMENTS_FAILED\]\n$/);
  });
});

test.each([
  [["compile"], "EA_CLI_USAGE", "Unknown command: compile"],
  [["run"], "EA_CLI_USAGE", "Exactly one of --text, --in, --conllu, --relations"],
  [["run", "--text", "a", "--in", "policy.md"], "EA_CLI_USAGE", "Exactly one of"],
  [["run", "--text", SENTENCE], "EA_TITLE_INDEX_REQUIRED", "--offline"],
  [["run", "--offline", "--text", ""], "EA_INPUT_EMPTY", "empty"],
  [["run", "--offline", "--in", "absent.md"], "EA_FILE_READ", "absent.md: no such file"],
  [["run", "--offline", "--in", "a\x1b[2J\nb"], "EA_FILE_READ", "a\\u001b[2J b"],
  [["run", "--offline", "--in", "spark"], "EA_FILE_READ", "it is a folder"],
  [["run", "--offline", "--in", "a.pdf"], "EA_INPUT_DAMAGED", "no whole PDF"],
  [["run", "--offline", "--in", "/dev/zero"], "EA_FILE_TOO_LARGE", "1,000,000 characters"],
  [["run", "--offline", "--in", "policy.md", "--out", "./policy.md"], "EA_FILE_SAME", "would be lost"],
  [[...TREES, "--out", "absent/a.yaml"], "EA_FILE_WRITE", "absent/a.yaml"],
  [["validate", "--in", "other.yaml"], "EA_VALIDATE_STAGE", "stage"],
  [["render", "--in", "other.yaml"], "EA_VALIDATE_STAGE", "stage"],
  [["diff", "policy.conllu"], "EA_CLI_USAGE", "two files"],
  [["diff", "policy.conllu", "other.yaml"], "EA_VALIDATE_STAGE", "other.yaml: "],
  [["find", "--negated"], "EA_CLI_USAGE", "at least one"],
  [["find", "other.yaml"], "EA_VALIDATE_STAGE", "other.yaml: "],
])("%j fails in one line", (args, code, words) => {
  expectFailure(cli(args, { cwd: workspace({ "a.pdf": "%PDF-1.7\n", "other.yaml": "a: 1\n" }) }), code, words);
});

test.runIf(process.platform === "linux")("a full disk is a failure, not a short file", () => {
  expectFailure(shell(`ea ${TREES.join(" ")} > /dev/full`, workspace()), "EA_FILE_WRITE", "no space left");
});
