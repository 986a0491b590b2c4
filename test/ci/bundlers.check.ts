// The package inside other people's bundles: for a browser by Vite, and for Node by esbuild and by webpack.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { build as esbuild } from "esbuild";
import { build as vite, preview } from "vite";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import webpack from "webpack";
import * as library from "../../src/browser/index.ts";
import { exec, outputOf, ROOT } from "../cli/cli.ts";
import { SAMPLES } from "../readers/samples.ts";
import { WORD } from "../report/texts.ts";
import { texts, useChromium } from "./chromium.ts";

const { folder, visit } = useChromium();
const MODEL = join(ROOT, "model/parser.bin");

beforeAll(() => {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/elementary-assertions"));
});

async function serve(outDir: string): Promise<string> {
  const server = await preview({
    root: folder,
    configFile: false,
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  return server.resolvedUrls!.local[0]!;
}

test("Vite builds the example, which reads a Word file and a PDF", async () => {
  const root = join(folder, "example");
  cpSync(join(ROOT, "examples/vite"), root, { recursive: true, filter: (path) => !path.endsWith("node_modules") });
  await vite({ root, logLevel: "error" });
  const page = await visit(await serve(join(root, "dist")));
  const printer = await visit(page.url());
  await printer.setContent("<p>Guests may leave.</p>");
  const cases = [
    ["a.docx", WORD, "The vendor | must not | sell the data"],
    ["a.pdf", await printer.pdf(), "Guests | may | leave"],
  ] as const;
  for (const [name, buffer, norm] of cases) {
    await page.setInputFiles("input", { name, buffer, mimeType: "application/octet-stream" });
    await expect.poll(() => texts(page, "li"), { timeout: 60_000 }).toEqual([norm]);
  }
});

/** Runs in Node, and as its own source in the browser. */
async function everything(api: typeof library, model: Uint8Array, versions: string[]): Promise<string[]> {
  const [before, after] = await Promise.all(
    versions.map((text) => api.runElementaryAssertions(text, { model, markup: "markdown" })),
  );
  const views = [api.toStatements, api.toNorms, api.toTriples, api.checkDocuments, api.validateElementaryAssertions];
  const values = [before, ...views.map((view) => view(before!)), api.diffAssertions(before!, after!)];
  const pages = (["html", "csv", "ttl", "txt"] as const).map((format) =>
    api.renderElementaryAssertions(before, { format }),
  );
  return [...values.map((value) => JSON.stringify(value)), ...pages];
}

test("with no bundler, and in another locale, a browser gives the same bytes as Node", async () => {
  const site = join(folder, "site");
  cpSync(join(ROOT, "dist/browser"), site, { recursive: true });
  cpSync(MODEL, join(site, "model.bin"));
  writeFileSync(join(site, "index.html"), '<link rel="icon" href="data:,">');
  const versions = ["agreement.md", "agreement-revised.md"].map(
    (name) => `${readFileSync(join(ROOT, "src/app/samples", name), "utf8")}\nİlan’s café mustn’t sell 😀.`,
  );
  const page = await visit(await serve(site), { locale: "tr-TR", timezoneId: "Asia/Kolkata" });
  const inBrowser = await page.evaluate(`(async () => (${String(everything)})(await import("./index.js"),
    new Uint8Array(await (await fetch("model.bin")).arrayBuffer()), ${JSON.stringify(versions)}))()`);
  expect(inBrowser).toEqual(await everything(library, readFileSync(MODEL), versions));
  const without =
    'import("./index.js").then((api) => api.runElementaryAssertions("Go.")).catch(({ code, path }) => [code, path])';
  expect(await page.evaluate(without)).toEqual(["EA_OPTION_INVALID", "model"]);
});

test("the browser's files import only each other, and hold nothing of the title index", () => {
  const built = join(ROOT, "dist/browser");
  const code = readdirSync(built).flatMap((name) =>
    name.endsWith(".js") ? readFileSync(join(built, name), "utf8") : [],
  );
  const imports = [...code.join("\n").matchAll(/(?:\bimport\(|[};]import ?|\}from ?)["`]([^"`$]+)["`]/g)].map(
    ([, path]) => path!,
  );
  expect(imports.length).toBeGreaterThan(10);
  expect(imports.filter((path) => !path.startsWith("./"))).toEqual([]);
  expect(code.join()).not.toContain("EA_TITLE_INDEX_TIMEOUT");
});

const APPLICATION = `import { readFileSync } from "node:fs";
import { runFromBytes } from "elementary-assertions";
import { toNorms } from "elementary-assertions/norms";
const [model, ...files] = process.argv.slice(2).map((path) => readFileSync(path));
const read = (bytes, at) => runFromBytes(bytes, { offline: true, name: process.argv[3 + at], model });
Promise.all(files.map(read)).then((documents) => console.log(documents.map((each) => toNorms(each)[0].force).join()));`;

const BUNDLERS = {
  async esbuild(entry: string, path: string) {
    const result = await esbuild({
      entryPoints: [entry],
      bundle: true,
      platform: "node",
      outfile: join(path, "main.js"),
    });
    return result.warnings.map(({ text }) => text);
  },
  async webpack(entry: string, path: string, target = "node") {
    const compiler = webpack({ entry, mode: "none", target, output: { path } });
    const { compilation } = (await promisify(compiler.run.bind(compiler))())!;
    return compilation.errors.map(({ message }) => message);
  },
};

test("webpack bundles the browser's module for the web", async () => {
  writeFileSync(join(folder, "page.mjs"), 'export * from "elementary-assertions/browser";');
  expect(await BUNDLERS.webpack(join(folder, "page.mjs"), join(folder, "packed"), "web")).toEqual([]);
});

test.each(Object.entries(BUNDLERS))(
  "an application that %s bundles for Node runs with the option model",
  async (_, bundle) => {
    // Away from the installed package, as a deployed bundle is.
    const cwd = mkdtempSync(join(tmpdir(), "elementary-assertions-deployed-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    writeFileSync(join(folder, "application.mjs"), APPLICATION);
    expect(await bundle(join(folder, "application.mjs"), cwd)).toEqual([]);
    const samples = Object.values(SAMPLES);
    for (const [name, bytes] of samples) writeFileSync(join(cwd, name), bytes);
    const forces = outputOf(exec(process.execPath, ["main.js", MODEL, ...samples.map(([name]) => name)], { cwd }));
    expect(forces.trimEnd().split(",")).toEqual(samples.map(() => "must not"));
  },
);
