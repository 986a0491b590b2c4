import { expect, test } from "vitest";
import { runElementaryAssertions } from "../../src/index.ts";
import { modelOf } from "../../src/parser/model.ts";
import { parseProse } from "../../src/parser/parse.ts";
import { readPlainText } from "../../src/text/plain.ts";

const SENTENCES = 600;
const TEXT = Array.from({ length: SENTENCES }, (_, at) => `Team ${at} must sign.`).join(" ");

test("a long text lets other work run, and reports its progress", async () => {
  const seen = [];
  let turns = 0;
  const count = () => (turn = setImmediate(() => (turns++, count())));
  let turn;
  count();
  await runElementaryAssertions(TEXT, {
    offline: true,
    onProgress: ({ done, total }) => seen.push([done, total, turns]),
  });
  clearImmediate(turn);
  expect(seen.map(([done]) => done)).toEqual([192, 384, 576, SENTENCES]);
  expect(seen[0][1]).toBe(SENTENCES);
  expect(seen[2][2]).toBeGreaterThan(seen[0][2]);
});

test("a signal stops it on the way", async () => {
  const controller = new AbortController();
  const seen = [];
  const onProgress = ({ done }) => {
    seen.push(done);
    setImmediate(() => controller.abort());
  };
  await expect(
    runElementaryAssertions(TEXT, { offline: true, signal: controller.signal, onProgress }),
  ).rejects.toMatchObject({ code: "EA_ABORTED" });
  expect(seen).toEqual([192]);
});

test("other threads change no tree, whether they work or fail", async () => {
  const [prose, model] = [readPlainText(TEXT), modelOf()];
  let helped = 0;
  const works = async (forms) => (helped++, model.read(forms));
  const fails = () => Promise.reject(new Error("no thread"));
  const shared = await parseProse(prose, model, { remoteReaders: async () => [works, fails] });
  expect(helped).toBeGreaterThan(0);
  expect(shared).toEqual(await parseProse(prose, model));
});
