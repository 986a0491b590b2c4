// The app from a file: address, with the network off.
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { BrowserContextOptions, Page } from "playwright-core";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { runFromBytes } from "../../src/index.ts";
import { renderElementaryAssertions } from "../../src/render/index.ts";
import { cli, outputOf, ROOT } from "../cli/cli.ts";
import { SAMPLES } from "../readers/samples.ts";
import { SENTENCE, SPEC, WORD } from "../report/texts.ts";
import { barriers, PHONE, saved, texts, useChromium } from "./chromium.ts";

const { folder: cwd, incidents, visit } = useChromium();
const NORM = "The vendor must not sell the data";

beforeAll(() => void outputOf(cli(["app", "--out", "app.html"], { cwd })));

const open = (options?: BrowserContextOptions): Promise<Page> =>
  visit(pathToFileURL(join(cwd, "app.html")).href, { offline: true, ...options });
const press = (page: Page, name: string): Promise<void> => page.getByRole("button", { name, exact: true }).click();
const finished = (page: Page): Promise<unknown> => page.waitForSelector("#busy", { state: "hidden", timeout: 120_000 });
const register = (page: Page): Promise<string[]> => finished(page).then(() => texts(page, "#register .reading"));

function write(name: string, content: string | Uint8Array): string {
  writeFileSync(join(cwd, name), content);
  return join(cwd, name);
}

async function choose(page: Page, name: string, content: string | Uint8Array): Promise<void> {
  await page.setInputFiles("#files", write(name, content));
  await finished(page);
}

test("it saves the report and the workbook that the command line writes", async () => {
  const page = await open();
  await choose(page, "spec.md", SPEC);
  const [report, workbook] = [await saved(page, "Save report"), await saved(page, "Save XLSX")];
  outputOf(cli(["norms", "spec.md", "--format", "xlsx", "--out", "spec.xlsx"], { cwd }));
  expect([report.name, workbook.name]).toEqual(["spec_report.html", "spec_register.xlsx"]);
  expect(report.bytes.toString()).toBe(outputOf(cli(["report", "spec.md"], { cwd })));
  expect(workbook.bytes.equals(readFileSync(join(cwd, "spec.xlsx")))).toBe(true);

  await page.getByRole("button", { name: "Vendor, must not: 1" }).click();
  await page.reload();
  await choose(page, "spec.md", SPEC);
  expect(await register(page)).toEqual([NORM]);
});

test("it reads every format as Node does", async () => {
  const page = await open();
  const printer = await visit(pathToFileURL(write("print.html", `<p>${SENTENCE}</p>`)).href);
  const more = {
    "printed.pdf": await printer.pdf(),
    "wide.txt": Buffer.from(`\ufeff${SENTENCE}`, "utf16le"),
    "western.html": Buffer.from(`<meta charset="windows-1252"><h1>\x93Caf\xe9\x94</h1><p>${SENTENCE}`, "latin1"),
  };
  for (const [name, bytes] of [...Object.values(SAMPLES), ...Object.entries(more)]) {
    await choose(page, name, bytes);
    expect([await page.textContent("#report h1"), (await register(page))[0]]).toEqual([
      name,
      expect.stringContaining("must not"),
    ]);
    const inNode = renderElementaryAssertions(await runFromBytes(bytes, { name, offline: true }), { format: "html" });
    expect((await saved(page, "Save report")).bytes.toString()).toBe(inNode);
  }
  await choose(page, "a.yaml", outputOf(cli(["run", "--offline", "--text", SENTENCE])));
  expect([await page.textContent("#report h1"), ...(await register(page))]).toEqual(["a.yaml", NORM]);
  await choose(page, "a.conllu", readFileSync(join(ROOT, "examples/policy.conllu")));
  expect(await page.textContent("#report h1")).toBe("a.conllu");
});

test("it takes a dropped file and pasted words, which stay text", async () => {
  const page = await open();
  await page.evaluate(`{ const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["Guests may leave <img src=x>."], "<img src=x>.txt"));
    dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true })); }`);
  await finished(page);
  expect([await page.textContent("#report h1"), await page.locator("img").count()]).toEqual(["<img src=x>.txt", 0]);
  await press(page, "New");
  await page.fill("#pasted", SENTENCE);
  await press(page, "Read this text");
  expect(await register(page)).toEqual([NORM]);
});

test("given two documents it shows their diff, and the report of each", async () => {
  const page = await open();
  await choose(page, "old.txt", "The vendor may sell the data.");
  await page.setInputFiles("#later", write("new.docx", WORD));
  await finished(page);
  expect(await page.innerText("#changes")).toMatch(/Vendor.*may → must not/s);
  expect(await page.textContent("#changes .place")).toBe("line 1");
  expect([await texts(page, ".quote del"), await texts(page, ".quote ins")]).toEqual([["may"], ["must not"]]);
  await press(page, "Later version");
  expect(await register(page)).toEqual([NORM]);
  await page.goBack();
  await press(page, "Swap");
  await finished(page);
  expect((await saved(page, "Save report")).bytes.toString()).toContain("must not → may");
});

test("a bad file gets the command line's message, and a table's columns can be named", async () => {
  const page = await open();
  const bad = {
    "empty.txt": "",
    "cut.docx": WORD.subarray(0, 200),
    "cut.pdf": "%PDF-1.7\n1 0 obj",
    "huge.txt": Buffer.alloc(2 ** 24 + 1, "a "),
    "other.json": "{}",
    "paper.tex": "\\documentclass{article}",
    "bare.csv": "Colour,Size\nred,1\n",
  };
  for (const [name, content] of Object.entries(bad)) {
    await choose(page, name, content);
    expect(`${await page.locator("#message:visible").textContent()}\n`).toBe(cli(["report", name], { cwd }).stderr);
  }
  await press(page, "Set options");
  await page.fill("#text-column", "Colour");
  await press(page, "Read the file again");
  await finished(page);
  expect(await page.textContent("#text")).toContain("red");
});

test("it shows its progress, and can be cancelled", async () => {
  const page = await open();
  await page.setInputFiles(
    "#files",
    write("long.txt", Array.from({ length: 20_000 }, (_, i) => `Users must keep ${i} logs.`).join("\n\n")),
  );
  await page.getByText(/\d+ of \d+ sentences/).waitFor({ timeout: 120_000 });
  await press(page, "Cancel");
  await expect.poll(() => page.workers(), { timeout: 30_000 }).toEqual([]);
  await press(page, "Try a sample");
  expect((await register(page)).length).toBeGreaterThan(10);
});

test("its policy stops a connection from the page and from its worker", async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests)));
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => void server.close());
  const attempt = `fetch("http://127.0.0.1:${(server.address() as AddressInfo).port}/", { mode: "no-cors" }).then(() => "sent", () => "refused")`;
  const inWorker = `new Promise((resolve) => (new Worker(URL.createObjectURL(new Blob([\`${attempt}.then(postMessage)\`]))).onmessage = ({ data }) => resolve(data)))`;
  const page = await open({ offline: false });
  expect(await page.innerText("#start")).toContain("Nothing leaves this machine");
  expect([await page.evaluate(attempt), await page.evaluate(inWorker), requests]).toEqual(["refused", "refused", 0]);
  expect(incidents.splice(0).join()).toContain("Content Security Policy");
});

test.each([
  ["light", {}],
  ["dark", PHONE],
] as const)("axe-core finds nothing serious in %s", async (colorScheme, device) => {
  const page = await open({ colorScheme, ...device });
  await page.click("#options summary");
  expect(await barriers(page)).toEqual([]);
  for (const name of ["Compare two samples", "Earlier version"]) {
    await press(page, name);
    await finished(page);
    expect(await barriers(page)).toEqual([]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(page.viewportSize()?.width);
  }
});
