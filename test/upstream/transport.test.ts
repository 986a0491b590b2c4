import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer as createHttpServer } from "node:http";
import { type AddressInfo, connect, createServer, type Server, type Socket } from "node:net";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { TitleIndex } from "../../src/upstream/title-index.ts";
import { BIN } from "../cli/cli.ts";
import { type ServerOptions, startTitleServer } from "./title-server.ts";

const CARD = { exact: true, prefix: 1, parenthetical: 0 };

async function lookUpCard(intercept: ServerOptions["intercept"]) {
  const index = new TitleIndex((await startTitleServer([], { intercept })).endpoint);
  onTestFinished(() => index.close());
  return (await index.lookUp(["Card"])).get("Card");
}

async function listen(server: Server): Promise<number> {
  const sockets: Socket[] = [];
  server.on("connection", (socket) => sockets.push(socket.on("error", () => {})));
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return (server.address() as AddressInfo).port;
}

/** Leaves this process free to answer it. */
const run = (flags: string[], env = {}): Promise<{ status: unknown; stderr: string }> =>
  new Promise((resolve) => {
    const args = [BIN, "run", "--text", "Users keep a card.", ...flags];
    execFile(process.execPath, args, { env, timeout: 60_000 }, (error, _, stderr) =>
      resolve({ status: error ? error.code : 0, stderr }),
    );
  });

test.each([307, 308])("a query follows status %i, with its body", async (status) => {
  const { endpoint } = await startTitleServer(["Card"]);
  const found = await lookUpCard((path, response) => !!response.writeHead(status, { location: endpoint + path }).end());
  expect(found).toEqual(CARD);
});

test("a redirect to itself ends", async () => {
  const found = lookUpCard((path, response) => !!response.writeHead(308, { location: path }).end());
  await expect(found).rejects.toMatchObject({
    code: "EA_TITLE_INDEX_CONNECTION",
    message: expect.stringContaining("redirect"),
  });
});

test("a reply in gzip is unpacked, up to the limit", async () => {
  const packed = (body: string) =>
    lookUpCard((_, response) => !!response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(body)));
  const rows = JSON.stringify({ columns: ["s", "exact", "prefix", "paren"], rows: [["Card", 1, 1, 0]] });
  expect(await packed(rows)).toEqual(CARD);
  await expect(packed(rows.padEnd(9_000_000))).rejects.toThrow("larger than 8000000 bytes");
});

test("the command ends with 1 when an https server accepts and stays silent", async () => {
  const port = await listen(createServer());
  const ended = await run(["--wti-endpoint", `https://127.0.0.1:${port}`, "--wti-timeout-ms", "100"]);
  expect(ended).toEqual({ status: 1, stderr: expect.stringContaining("[EA_TITLE_INDEX_TIMEOUT]") });
});

test.runIf(Number.parseInt(process.versions.node) >= 24)("NODE_USE_ENV_PROXY is obeyed", async () => {
  const { endpoint } = await startTitleServer(["Card"]);
  const tunnels = new Set<string | undefined>();
  const proxy = createHttpServer().on("connect", (request, client) => {
    tunnels.add(request.url);
    const server = connect(Number(new URL(endpoint).port), "127.0.0.1").on("error", () => {});
    client.write("HTTP/1.1 200 OK\r\n\r\n");
    client.pipe(server).pipe(client);
  });
  const env = { NODE_USE_ENV_PROXY: "1", HTTP_PROXY: `http://127.0.0.1:${await listen(proxy)}` };
  expect((await run(["--wti-endpoint", endpoint], env)).status).toBe(0);
  expect([...tunnels]).toEqual([new URL(endpoint).host]);
});
