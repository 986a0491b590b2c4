import { escapeHtml } from "../../src/document/escape.ts";
import { MARKUPS } from "../../src/readers/formats.ts";
import { bundleForBrowser } from "./browser.ts";
import { allow, inlineScript, readSource, reportStyle } from "./inline.ts";
import type { Files } from "./layout.ts";
import { licenceNotices } from "./notices.ts";

const embed = (id: string, text: string): string =>
  `<script id="${id}" type="application/json">${JSON.stringify(text).replaceAll("<", "\\u003c")}</script>\n`;

function fill(page: string, slot: string, html: string): string {
  const [before, after] = page.split(`<!-- ${slot} -->`);
  if (after === undefined) throw new Error(`The app's page has no place for its ${slot}.`);
  return before + html + after;
}

/** The app's page in two halves, for dist/app/. The command puts the model between them, so the package has it once. */
export async function app(): Promise<Files> {
  // From a file: address, a worker starts only as one classic script.
  const worker = await bundleForBrowser("src/app/worker/main.ts", {
    format: "iife",
    codeSplitting: false,
    minify: true,
  });
  const script = await inlineScript("src/app/page/main.ts");
  const style = reportStyle() + readSource("src/app/page/app.css");
  const policy =
    `default-src 'none'; connect-src 'none'; script-src ${allow(script)} 'wasm-unsafe-eval'; worker-src blob:; ` +
    `style-src ${allow(style)}; base-uri 'none'; form-action 'none'`;
  const licences = [readSource("LICENSE"), readSource("model/README.md"), licenceNotices(worker[0]!.moduleIds)];
  const formats = MARKUPS.map((markup) => `<option>${markup}</option>`).join("");
  const body = fill(
    fill(readSource("src/app/page/body.html"), "formats", formats),
    "licences",
    escapeHtml(licences.join("\n\n").replaceAll("\r", "")),
  );
  const head = `<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>elementary-assertions</title>
<style>${style}</style></head><body>
${body}${embed("worker", worker[0]!.code)}${embed("sample", readSource("src/app/samples/agreement.md"))}${embed("revised-sample", readSource("src/app/samples/agreement-revised.md"))}`;
  return new Map([
    ["head.html", head],
    ["tail.html", `<script>${script}</script>\n</body></html>\n`],
  ]);
}
