import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { TitleIndex } from "../../src/upstream/title-index.ts";
import { type Query, startTitleServer } from "../upstream/title-server.ts";

interface Exchange {
  name: string;
  request: { method: string; path: string; body?: Query; raw_body?: string };
  response: { status: number; content_type: string; body: { rows?: [string, number, number, number][] } };
}

const recording = new URL("../../../shared/contract/title-index-exchanges.json", import.meta.url);
const { titles, exchanges }: { titles: string[]; exchanges: Exchange[] } = JSON.parse(readFileSync(recording, "utf8"));

test.each(exchanges)("the test server answers as the real one did: $name", async ({ request, response }) => {
  const { endpoint } = await startTitleServer(titles);
  const body = request.raw_body ?? JSON.stringify(request.body);
  const reply = await fetch(endpoint + request.path, { method: request.method, body });
  expect([reply.status, reply.headers.get("content-type")]).toEqual([response.status, response.content_type]);
  // The rest of a health reply describes the database file.
  expect(await reply.json()).toEqual(request.path === "/health" ? { status: "ok" } : response.body);
});

test("the client sends the recorded query, and reads the recorded answer", async () => {
  const { request, response } = exchanges.find(({ name }) => name.startsWith("batched"))!;
  const { endpoint, seen } = await startTitleServer(titles);
  const index = new TitleIndex(endpoint);
  onTestFinished(() => index.close());
  const answers = await index.lookUp(request.body!.params);
  expect(seen.queries).toEqual([request.body]);
  const rows = [...answers].map(([string, counts]) => [
    string,
    Number(counts.exact),
    counts.prefix,
    counts.parenthetical,
  ]);
  expect(rows).toEqual(response.body.rows);
});
