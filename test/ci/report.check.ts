import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import type { AssertionsDocument } from "../../src/document/assertions.ts";
import { renderElementaryAssertions } from "../../src/render/index.ts";
import { compile, simple, TREES } from "../statements/trees.ts";

const folder = mkdtempSync(join(tmpdir(), "report-"));
const policy = compile(TREES.prohibition, TREES.quantities, TREES.fragment, TREES.noSubject, TREES.active);
policy.assertions.at(-1)!.diagnostics = { predicate_quality: "low" };

let browser: Browser;
/** Errors, breaches of the security policy, dialogs and requests for anything but the page. */
let incidents: string[] = [];

beforeAll(async () => {
  const paths = (process.env["PATH"] ?? "").split(delimiter).map((place) => join(place, "chromium"));
  const executablePath = paths.find((path) => existsSync(path));
  if (executablePath === undefined) throw new Error("This check needs chromium on PATH.");
  browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
});

afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  const seen = incidents;
  incidents = [];
  expect(seen).toEqual([]);
});

afterAll(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

async function open(doc: AssertionsDocument, options: BrowserContextOptions = {}): Promise<Page> {
  const url = pathToFileURL(join(folder, "report.html"));
  writeFileSync(url, renderElementaryAssertions(doc, { format: "html" }));
  const page = await browser.newPage(options);
  page.on("pageerror", (error) => incidents.push(error.message));
  page.on("console", (message) => incidents.push(message.text()));
  page.on("dialog", (dialog) => incidents.push(dialog.message()));
  page.on("request", (request) => request.url() === url.href || incidents.push(request.url()));
  await page.goto(url.href);
  return page;
}

const texts = (page: Page, selector: string): Promise<string[]> => page.locator(selector).allTextContents();
const marked = async (page: Page, kind: string): Promise<string> => (await texts(page, `#text mark.${kind}`)).join("");
const shown = async (page: Page): Promise<string> => (await texts(page, ".row:visible .predicate")).join(" ");
const chosen = async (page: Page): Promise<string> => (await texts(page, "[aria-selected] .predicate")).join(" ");

test("choosing a statement marks its words, and shows its arcs and rules", async () => {
  const page = await open(policy);
  await page.click("#s1");
  const kinds = ["actor", "modality", "negation", "predicate", "theme", "condition"];
  expect(await Promise.all(kinds.map((kind) => marked(page, kind)))).toEqual([
    "The system",
    "must",
    "not",
    "share",
    "card numbers",
    "unless the user agrees",
  ]);
  expect(await texts(page, ".arc text")).toContain("advcl");
  expect(await texts(page, "#rules tr:has(td:text-is('actor')) td")).toEqual([
    "actor",
    "system",
    expect.stringMatching(/\w/),
  ]);
  await page.click("#s3");
  expect(await marked(page, "operator")).toBe("Onlyat most");
  expect(await marked(page, "negation")).toBe("");
  expect((await texts(page, ".line")).join("\n")).toBe(policy.canonical_text.trimEnd());
});

test("choosing words chooses their statement, even one that a filter hides", async () => {
  const page = await open(policy);
  await page.check("#flagged");
  await page.locator("#text").getByText("No user may delete").click();
  expect(await chosen(page)).toBe("delete");
  expect(await page.isChecked("#flagged")).toBe(false);
});

test("filters and search narrow the list", async () => {
  const page = await open(policy);
  const after = async (action: () => Promise<unknown>): Promise<string> => {
    await page.click("#clear");
    await action();
    return shown(page);
  };
  expect(await after(() => page.selectOption("#actor", "user"))).toBe("agree delete");
  expect(await after(() => page.selectOption("#modal", "may"))).toBe("hold delete");
  expect(await after(() => page.check("#negated"))).toBe("store share delete");
  expect(await after(() => page.check("#flagged"))).toBe("approve");
  expect(await after(() => page.check("#outright"))).toBe("store share hold delete approve");
  expect(await after(() => page.fill("#search", "CARD share"))).toBe("share");
  expect(await page.textContent("#count")).toBe("1 of 6 match the filters");
  expect(await after(() => page.fill("#search", "zebra"))).toBe("");
});

test("the keyboard reaches everything", async () => {
  const page = await open(policy);
  const press = async (...keys: string[]): Promise<string> => {
    for (const key of keys) await page.keyboard.press(key);
    return chosen(page);
  };
  expect(await press("ArrowDown", "j")).toBe("agree");
  expect(await press("End", "ArrowDown", "k")).toBe("delete");
  expect(await press("/", "k", "e", "y", "Enter")).toBe("hold");
  expect(await press("Escape", "Home")).toBe("store");
  expect(await press("u")).toBe("");
  expect(await page.textContent("#text .current")).toMatch(/^No/);
  expect((await texts(page, "#text .unresolved")).join(" ")).toBe("No exceptions");
  expect(await page.textContent("#evidence-note")).toBe("This sentence gives no statement.");
});

test("a user's text stays text", async () => {
  const words = ["</script><script>alert(1)</script>", '"><img/src=x/onerror=alert(1)>\u001b'] as const;
  const page = await open({ ...compile(simple(words[0], "must", "keep", words[1])), seed_id: words[0] });
  expect(await marked(page, "actor")).toBe(`The ${words[0]}`);
  expect(await marked(page, "theme")).toBe(words[1].replace("\u001b", "␛"));
  expect(await page.textContent("h1")).toBe(words[0]);
  expect(await page.locator("img").count()).toBe(0);
});

test("it follows the dark scheme, fits a phone, and prints in full on white", async () => {
  const page = await open(compile(...Object.values(TREES)), {
    colorScheme: "dark",
    viewport: { width: 360, height: 640 },
  });
  const background = "getComputedStyle(document.body).backgroundColor";
  expect(await page.evaluate(background)).toBe("rgb(20, 23, 28)");
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
  await page.emulateMedia({ media: "print" });
  expect(await page.evaluate(background)).toBe("rgb(255, 255, 255)");
  expect(await page.evaluate("list.scrollHeight - list.clientHeight")).toBe(0);
  expect(await page.isVisible("#filters")).toBe(false);
});

test("without its script it still shows every statement", async () => {
  const page = await open(policy, { javaScriptEnabled: false });
  expect(await shown(page)).toBe("store share agree hold delete approve");
});

test("of 5,000 statements it lays out only those in view, and jumps to the last", async () => {
  const page = await open(
    compile(...Array.from({ length: 5000 }, (_, i) => simple("vendor", "must", "keep", `log${i}`))),
  );
  await page.keyboard.press("End");
  const inView = (selector: string): Promise<unknown> =>
    page.evaluate(`document.querySelector("${selector}").getBoundingClientRect().bottom <= evidence.offsetTop + 1`);
  await expect
    .poll(() => Promise.all([inView("#s4999"), inView("mark.theme")]), { timeout: 30_000 })
    .toEqual([true, true]);
  expect(await marked(page, "theme")).toBe("log4999");
  expect(await page.evaluate("s2500.checkVisibility({ contentVisibilityAuto: true })")).toBe(false);
});
