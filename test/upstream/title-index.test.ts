import type { ServerResponse } from "node:http";
import { describe, expect, onTestFinished, test } from "vitest";
import { addTitleEvidence } from "../../src/upstream/title-evidence.ts";
import { TitleIndex, type TitleIndexSettings } from "../../src/upstream/title-index.ts";
import { builtin, compileStrictly } from "../compile/documents.ts";
import { type ServerOptions, startTitleServer } from "./title-server.ts";

const TITLES = ["Audit", "Audit log", "Card", "Card (game)", "Cardiff", "Café", "O'Reilly", "iPhone", "IPhone"];
const many = (length: number) => Array.from({ length }, (_, index) => `word${index}`);

async function connect(options: ServerOptions = {}, settings: TitleIndexSettings = {}, titles = TITLES) {
  const server = await startTitleServer(titles, options);
  const index = new TitleIndex(`${server.endpoint}/`, settings);
  onTestFinished(() => index.close());
  return { ...server, index };
}

describe("look-ups", () => {
  test("count exact, prefix and parenthetical titles, up to 100", async () => {
    const { index } = await connect({}, {}, [...TITLES, ...many(150)]);
    expect(Object.fromEntries(await index.lookUp(["Card", "card", "Caf", "word"]))).toEqual({
      Card: { exact: true, prefix: 3, parenthetical: 1 },
      card: { exact: false, prefix: 0, parenthetical: 0 },
      Caf: { exact: false, prefix: 1, parenthetical: 0 },
      word: { exact: false, prefix: 100, parenthetical: 0 },
    });
  });

  test("ask for each string once, in full batches", async () => {
    const { index, seen } = await connect();
    await index.checkHealth();
    await index.lookUp([...many(2100), ...many(2100)]);
    expect(seen.queries.map(({ params }) => params.length)).toEqual([1000, 1000, 100]);
  });

  test.each([{ maxParams: 3 }, { maxRows: 3 }])(
    "halve the batch for a server with %j, and keep it small",
    async (limit) => {
      const { index, seen } = await connect(limit);
      const answers = await index.lookUp([...many(11), "Card"]);
      expect([answers.size, answers.get("Card")?.exact]).toEqual([12, true]);
      expect(seen.queries.map(({ params }) => params.length)).toEqual([12, 6, 3, 3, 3, 3]);
    },
  );

  test("send words only as parameters", async () => {
    const { index, seen } = await connect();
    const answers = await index.lookUp(["O'Reilly", "x'); DROP TABLE titles; --", "%", "C_rd"]);
    expect([...answers.values()].map(({ prefix }) => prefix)).toEqual([1, 0, 0, 0]);
    expect(seen.queries[0]?.sql).not.toMatch(/Reilly|DROP/);
  });

  test("connect again if the server closed the idle connection", async () => {
    const { index, server } = await connect();
    await index.checkHealth();
    server.closeIdleConnections();
    expect((await index.lookUp(["Card"])).size).toBe(1);
  });
});

describe("failures", () => {
  const reply = (status: number, body: unknown) => (_: string, response: ServerResponse) =>
    Boolean(response.writeHead(status).end(typeof body === "string" ? body : JSON.stringify(body)));
  const rows = (list: unknown[], rest = {}) =>
    reply(200, { columns: ["s", "exact", "prefix", "paren"], rows: list, ...rest });

  test.each<[string, ServerOptions["intercept"], string, string]>([
    [
      "500",
      reply(500, { error: { code: "INTERNAL_ERROR", message: "disk\n\x1b[0m" } }),
      "STATUS",
      "500 (INTERNAL_ERROR: disk [0m)",
    ],
    ["403", reply(403, "Forbidden"), "STATUS", "status 403 (Forbidden)"],
    ["a redirect to nowhere", reply(302, ""), "STATUS", "status 302."],
    ["413 for one string", reply(413, ""), "STATUS", "status 413"],
    ["a web page", reply(200, "<html>"), "PROTOCOL", "<html>"],
    ["null", reply(200, "null"), "PROTOCOL", "status 200"],
    ["no rows", rows([]), "PROTOCOL", "not the rows"],
    ["another string's row", rows([["Cart", 1, 1, 0]]), "PROTOCOL", "not the rows"],
    ["a count that is text", rows([["Card", 1, "1", 0]]), "PROTOCOL", "not the rows"],
    ["other columns", rows([["Card", 1, 1, 0]], { columns: ["t"] }), "PROTOCOL", "not the rows"],
    ["one truncated string", rows([["Card", 1, 1, 0]], { truncated: true }), "PROTOCOL", "not the rows"],
    ["a broken connection", (_, response) => Boolean(response.destroy()), "CONNECTION", "other side closed"],
    ["a huge reply", reply(200, "x".repeat(9_000_000)), "CONNECTION", "larger than 8000000 bytes"],
  ])("%s", async (_, intercept, code, message) => {
    const { index } = await connect({ intercept });
    const error = { code: `EA_TITLE_INDEX_${code}`, message: expect.stringContaining(message) };
    await expect(index.lookUp(["Card"])).rejects.toMatchObject(error);
  });

  test("a failed health check", async () => {
    const { index } = await connect({ intercept: reply(503, "") });
    await expect(index.checkHealth()).rejects.toThrow("/health got status 503");
  });

  test("a refused connection", async () => {
    const { index, stop } = await connect();
    await stop();
    await expect(index.checkHealth()).rejects.toMatchObject({
      code: "EA_TITLE_INDEX_CONNECTION",
      cause: { code: "ECONNREFUSED" },
    });
  });

  test("each time-out holds, also once a reply has begun", async () => {
    const stall = { intercept: (_: string, response: ServerResponse) => response.writeHead(200).write("{") || true };
    const settings = { wtiTimeoutMs: 20, timeoutMs: 30 };
    await expect((await connect(stall, settings)).index.checkHealth()).rejects.toThrow("timed out after 20 ms");
    await expect((await connect(stall, settings)).index.lookUp(["Card"])).rejects.toThrow("timed out after 30 ms");
  });

  test("a signal stops a request under way", async () => {
    const controller = new AbortController();
    const intercept = () => {
      controller.abort("enough");
      return true;
    };
    const { index } = await connect({ intercept }, { signal: controller.signal });
    await expect(index.lookUp(["Card"])).rejects.toMatchObject({
      name: "AbortError",
      code: "EA_ABORTED",
      cause: "enough",
    });
  });

  test.each(["titles", "ftp://127.0.0.1", "http://me:secret@127.0.0.1"])("%s is no endpoint", (endpoint) => {
    expect(() => new TitleIndex(endpoint)).toThrow(
      expect.objectContaining({ code: "EA_OPTION_INVALID", message: expect.not.stringContaining("secret") }),
    );
  });
});

test("evidence goes on tokens, mentions and assertions", async () => {
  const { index, seen } = await connect();
  const relations = builtin("Keep/VB the/DT audit/NN log/NN of/IN iPhone/NNP 12/CD", [
    "NP the audit *log of iPhone 12",
    "predicate Keep",
    "theme Keep log",
  ]);
  await addTitleEvidence(relations, index);
  const { tokens, mentions, assertions, diagnostics } = compileStrictly(relations);

  const asked = [
    "Keep",
    "the",
    "The",
    "audit",
    "Audit",
    "log",
    "Log",
    "of",
    "Of",
    "iPhone",
    "IPhone",
    "audit log",
    "Audit log",
  ];
  expect(seen.queries.map(({ params }) => params)).toEqual([asked]);
  const counts = tokens.map(({ lexicon }) => lexicon?.wikipedia_title_index?.wiki_prefix_count ?? null);
  expect(counts).toEqual([null, null, 2, null, null, 2, null]);
  const evidence = mentions.find(({ kind }) => kind === "chunk")?.provenance?.lexicon_evidence;
  expect(evidence).toMatchObject({ mwe: { wiki_exact_match: true }, tokens: [{ token_id: "t3" }, { token_id: "t6" }] });
  expect(assertions[0]?.evidence.wiki_signals?.mention_evidence[1]?.evidence).toEqual(evidence);
  expect(diagnostics).toMatchObject({ token_wiki_signal_count: 2, mentions_with_lexicon_evidence: 1 });
});
