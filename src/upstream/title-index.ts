import { setImmediate } from "node:timers/promises";
import { Connection, HEALTH, type Reply } from "./connection.ts";
import { oneLine } from "./reason.ts";

const QUERY = "/v1/titles/query";
/** The service's default limit on parameters and on rows. */
const FULL_BATCH = 1000;
const COLUMNS = ["s", "exact", "prefix", "paren"];

export const MAX_COUNT = 100;

/** What the index holds for one string, in its exact letter case. Both counts stop at {@link MAX_COUNT}. */
export interface TitleCounts {
  exact: boolean;
  /** Titles that start with it, itself included. */
  prefix: number;
  /** Titles of the form `String (…`. */
  parenthetical: number;
}

export interface TitleIndexSettings {
  wtiTimeoutMs?: number;
  timeoutMs?: number;
  signal?: AbortSignal;
}

/** Three searches of the primary key for each string. The strings themselves travel only as parameters. */
const sqlFor = (count: number): string =>
  `WITH k(s) AS (VALUES ${Array<string>(count).fill("(?)").join(",")}) SELECT s, ` +
  "EXISTS(SELECT 1 FROM titles WHERE t = s) AS exact, " +
  `(SELECT count(*) FROM (SELECT 1 FROM titles WHERE t >= s AND t < s || char(1114111) LIMIT ${MAX_COUNT})) AS prefix, ` +
  `(SELECT count(*) FROM (SELECT 1 FROM titles WHERE t >= s || ' (' AND t < s || ' )' LIMIT ${MAX_COUNT})) AS paren ` +
  "FROM k";

/** A client of the wikipedia-title-index service. It answers in full, or fails. Close it when done. */
export class TitleIndex {
  readonly #connection: Connection;
  readonly #settings: TitleIndexSettings;

  constructor(endpoint: string, settings: TitleIndexSettings = {}) {
    this.#connection = new Connection(endpoint, settings.signal);
    this.#settings = settings;
  }

  async checkHealth(): Promise<void> {
    const reply = await this.#connection.request(HEALTH, this.#settings.wtiTimeoutMs ?? 2000);
    if (reply.status !== 200) throw this.#refusal(HEALTH, reply);
  }

  /** Asks for each distinct string once. */
  async lookUp(strings: Iterable<string>): Promise<Map<string, TitleCounts>> {
    // The server may have closed the idle connection while this thread was parsing. Two turns of the loop notice that.
    await setImmediate();
    await setImmediate();
    const pending = [...new Set(strings)];
    const answers = new Map<string, TitleCounts>();
    let size = FULL_BATCH;
    while (answers.size < pending.length) {
      const batch = pending.slice(answers.size, answers.size + size);
      const rows = await this.#query(batch);
      if (rows === undefined) size = Math.ceil(batch.length / 2);
      else for (const [string, counts] of rows) answers.set(string, counts);
    }
    return answers;
  }

  close(): Promise<void> {
    return this.#connection.close();
  }

  /** Undefined when the batch is too large for the server and can be halved. */
  async #query(batch: string[]): Promise<Map<string, TitleCounts> | undefined> {
    const request = { sql: sqlFor(batch.length), params: batch };
    const reply = await this.#connection.request(QUERY, this.#settings.timeoutMs ?? 10_000, request);
    if (reply.status === 413 && batch.length > 1) return undefined;
    if (reply.status !== 200) throw this.#refusal(QUERY, reply);
    const result = parseObject(reply.body);
    if (result.truncated === true && batch.length > 1) return undefined;
    const rows = readRows(result, batch);
    if (rows !== undefined) return rows;
    // concept-miner knows this failure by the words that version 1 had for it.
    const problem = `got status 200, but not the rows it asked for (WTI evidence missing): ${oneLine(reply.body) || "an empty reply"}`;
    throw this.#connection.failure("EA_TITLE_INDEX_PROTOCOL", QUERY, problem);
  }

  #refusal(path: string, { status, body }: Reply): Error {
    const { code, message } = Object(parseObject(body).error) as Record<string, unknown>;
    const reason = oneLine(typeof code === "string" && typeof message === "string" ? `${code}: ${message}` : body);
    return this.#connection.failure("EA_TITLE_INDEX_STATUS", path, `got status ${status}${reason && ` (${reason})`}`);
  }
}

function parseObject(body: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(body)) as Record<string, unknown>;
  } catch {
    return {};
  }
}

const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;

/** Undefined unless the result has exactly one sound row for each string. */
function readRows(result: Record<string, unknown>, batch: string[]): Map<string, TitleCounts> | undefined {
  const { columns, rows, truncated } = result;
  if (!Array.isArray(columns) || !Array.isArray(rows) || rows.length !== batch.length || truncated) return undefined;
  const places = COLUMNS.map((column) => columns.indexOf(column));
  const answers = new Map<string, TitleCounts>();
  for (const row of rows) {
    if (!Array.isArray(row)) return undefined;
    const [string, exact, prefix, parenthetical] = places.map((place): unknown => row[place]);
    if (typeof string !== "string" || (exact !== 0 && exact !== 1)) return undefined;
    if (!isCount(prefix) || !isCount(parenthetical)) return undefined;
    answers.set(string, { exact: exact === 1, prefix, parenthetical });
  }
  return batch.every((string) => answers.has(string)) ? answers : undefined;
}
