import { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { inOrder } from "../../src/node/batch/in-order.ts";
import { readLines } from "../../src/node/batch/lines.ts";
import { Progress } from "../../src/node/batch/progress.ts";

async function linesOf(chunks: Buffer[]): Promise<[number, string | undefined][]> {
  const lines: [number, string | undefined][] = [];
  for await (const some of readLines(Readable.from(chunks)))
    for (const line of some) lines.push([line.number, line.bytes?.toString()]);
  return lines;
}

test("lines are the same for any line end, encoding and size of chunk", async () => {
  const encodings = fc.constantFrom<(text: string) => Buffer>(
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    (text) => Buffer.from(text, "utf16le"),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  );
  const sizes = fc.integer({ min: 1, max: 9 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom("\n", "\r\n", "\r"), encodings, sizes, async (end, encode, size) => {
      const bytes = encode(["{é}", "", "Ċ😀\u2028", "last"].join(end));
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
        bytes.subarray(i * size, (i + 1) * size),
      );
      expect(await linesOf(chunks)).toEqual([
        [1, "{é}"],
        [3, "Ċ😀\u2028"],
        [4, "last"],
      ]);
    }),
    { seed: 5 },
  );
});

test("a line past the limit is dropped, and the next one is read", async () => {
  const chunks = [...Array<Buffer>(17).fill(Buffer.alloc(2 ** 20, "x")), Buffer.from("\nnext\n")];
  expect(await linesOf(chunks)).toEqual([
    [1, undefined],
    [2, "next"],
  ]);
});

test("results come in the order of their tasks, with no more than the window in hand", async () => {
  const tasks = Array.from({ length: 30 }, (_, i) => i);
  const delivered: number[] = [];
  let mostInHand = 0;
  const work = async (task: number) => {
    mostInHand = Math.max(mostInHand, task + 1 - delivered.length);
    for (let turn = task % 3; turn < 3; turn++) await setImmediate();
    return task;
  };
  await inOrder(Readable.from(tasks), 4, work, async (task) => void delivered.push(task));
  expect([delivered, mostInHand]).toEqual([tasks, 4]);
});

test("a failed delivery stops an endless stream", async () => {
  async function* endless() {
    for (;;) yield 1;
  }
  await expect(
    inOrder(
      endless(),
      4,
      async (task) => task,
      () => Promise.reject(new Error("full")),
    ),
  ).rejects.toThrow("full");
});

test("only a terminal gets the progress bar, cut to its width", () => {
  const written = (isTTY: boolean, total?: number) => {
    let text = "";
    const progress = new Progress({ isTTY, columns: 40, write: (more) => (text += more) }, total);
    progress.show(2, 0);
    progress.clear();
    return text;
  };
  expect(written(true, 8)).toBe("\r\x1b[K[######------------------] 2/8 document\r\x1b[K");
  expect(written(true)).toContain("[K2 documents, ");
  expect(written(false, 8)).toBe("");
});
