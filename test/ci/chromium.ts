// One browser for the checks of a file, and what they ask of a page.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import type { AxeResults } from "axe-core";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";

const FLAGS = ["gpu", "quic", "background-networking", "component-update", "sync"].map((name) => `--disable-${name}`);

export const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };

export interface Session {
  folder: string;
  /** Errors, breaches of the content policy, dialogs, and requests that leave the page's folder. A test ends with none. */
  incidents: string[];
  visit: (url: string, options?: BrowserContextOptions) => Promise<Page>;
}

export function useChromium(): Session {
  let browser: Browser;
  const folder = mkdtempSync(join(tmpdir(), "elementary-assertions-browser-"));
  const incidents: string[] = [];
  beforeAll(async () => {
    const paths = (process.env["PATH"] ?? "").split(delimiter).map((place) => join(place, "chromium"));
    const executablePath = paths.find((path) => existsSync(path));
    if (executablePath === undefined) throw new Error("This check needs chromium on PATH.");
    browser = await chromium.launch({ executablePath, args: FLAGS });
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(incidents.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser.close();
    rmSync(folder, { recursive: true });
  });
  async function visit(url: string, options: BrowserContextOptions = {}): Promise<Page> {
    const page = await browser.newPage(options);
    const isOwn = (other: string): boolean => other.startsWith("blob:") || other.startsWith(new URL(".", url).href);
    page.on("pageerror", (error) => incidents.push(error.message));
    page.on("console", (message) => incidents.push(message.text()));
    page.on("dialog", (dialog) => incidents.push(dialog.message()));
    page.on("request", (request) => isOwn(request.url()) || incidents.push(request.url()));
    await page.goto(url);
    return page;
  }
  return { folder, incidents, visit };
}

export const texts = (page: Page, selector: string): Promise<string[]> => page.locator(selector).allTextContents();

/** Presses a button, and gives the file that it saves. */
export async function saved(page: Page, button: string): Promise<{ name: string; bytes: Buffer }> {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: button }).click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

/** What axe-core calls serious or critical. */
export async function barriers(page: Page): Promise<string[]> {
  const source = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
  if (await page.evaluate("typeof axe === 'undefined'")) await page.evaluate(source);
  const { violations } = await page.evaluate<AxeResults>("axe.run({ resultTypes: ['violations'] })");
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
    );
}
