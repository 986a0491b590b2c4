import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import initSqlJs, { type Database } from "sql.js";
import { onTestFinished } from "vitest";

export interface Query {
  sql: string;
  params: string[];
}

export interface ServerOptions {
  maxParams?: number;
  maxRows?: number;
  /** Answers in the server's place, by returning true. */
  intercept?: (path: string, response: ServerResponse) => boolean;
}

type Answer = [status: number, body: object];

const MAX_BYTES = 1_000_000;
const failure = (status: number, code: string, message: string): Answer => [status, { error: { code, message } }];

/** A wikipedia-title-index on a loopback port, for one test. It runs the SQL in real SQLite. */
export async function startTitleServer(titles: readonly string[], options: ServerOptions = {}) {
  const database = new (await initSqlJs()).Database();
  database.run("CREATE TABLE titles (t TEXT PRIMARY KEY)");
  for (const title of titles) database.run("INSERT INTO titles VALUES (?)", [title]);
  const seen = { connections: 0, requests: [] as string[], queries: [] as Query[] };

  const answer = (route: string, body: string): Answer => {
    if (route === "GET /health") return [200, { status: "ok" }];
    if (route !== "POST /v1/titles/query") return failure(404, "NOT_FOUND", "Endpoint not found");
    try {
      seen.queries.push(JSON.parse(body));
    } catch {
      return failure(400, "INVALID_REQUEST", "Request body must be valid JSON");
    }
    return runQuery(database, JSON.parse(body), options);
  };
  const server = createServer((request, response) => {
    void text(request).then((body) => {
      const route = `${request.method} ${request.url}`;
      seen.requests.push(route);
      if (options.intercept?.(request.url ?? "", response)) return;
      const [status, json] = answer(route, body);
      response.writeHead(status, { "content-type": "application/json; charset=utf-8" }).end(JSON.stringify(json));
    });
  });
  server.on("connection", () => seen.connections++);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = async (): Promise<void> => {
    server.closeAllConnections();
    if (server.listening) await once(server.close(), "close");
  };
  onTestFinished(stop);
  return { endpoint: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, seen, stop, server };
}

function runQuery(database: Database, query: Partial<Query> & { max_rows?: number }, limits: ServerOptions): Answer {
  const { sql = "", params = [], max_rows = Infinity } = query;
  if (params.length > (limits.maxParams ?? 1000)) return failure(413, "LIMIT_EXCEEDED", "Too many SQL parameters");
  if (!/^\s*(?:select|with)\b/i.test(sql)) return failure(403, "QUERY_REJECTED", "Only SELECT queries are allowed");
  // sql.js has no authorizer, so the test server knows only the commonest things that the real one forbids.
  if (/\b(?:json_each|sqlite_master|rowid|recursive)\b/i.test(sql)) {
    return failure(403, "QUERY_REJECTED", "SQLite authorizer rejected query");
  }
  try {
    const [{ columns, values } = { columns: [], values: [] }] = database.exec(`SELECT * FROM (${sql})`, params);
    const rows = values.slice(0, Math.min(max_rows, limits.maxRows ?? 1000));
    const body = { columns, rows, row_count: rows.length, truncated: rows.length < values.length };
    if (Buffer.byteLength(JSON.stringify(body)) <= MAX_BYTES) return [200, body];
    return failure(413, "LIMIT_EXCEEDED", "Response payload exceeds configured max bytes");
  } catch (error) {
    return failure(500, "INTERNAL_ERROR", (error as Error).message);
  }
}
