import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse as parseCsv } from "csv-parse/sync";
import type { BrowserContextOptions, Page } from "playwright-core";
import { extractText } from "unpdf";
import { expect, test } from "vitest";
import type { AssertionsDocument } from "../../src/document/assertions.ts";
import { toNorms } from "../../src/norms/index.ts";
import { renderElementaryAssertions } from "../../src/render/index.ts";
import { compileMarkdown, SPEC } from "../report/texts.ts";
import { compile, simple, TREES } from "../statements/trees.ts";
import { barriers, PHONE, saved, texts, useChromium } from "./chromium.ts";

const { folder, visit } = useChromium();
const spec = await compileMarkdown(SPEC);
const QUESTION = "May~MD~3~aux guests~NNS~3~nsubj~guest read~VB~0~root logs~NNS~3~obj~log ?~.~3~punct";
const NO_VERB = "Vendors~NNS~0~root~vendor shall~MD~1~dep .~.~1~punct";
const policy = compile(TREES.prohibition, TREES.quantities, TREES.fragment, QUESTION, NO_VERB, TREES.active);

function open(doc: AssertionsDocument, state = "", options?: BrowserContextOptions): Promise<Page> {
  const url = pathToFileURL(join(folder, "report.html"));
  writeFileSync(url, renderElementaryAssertions(doc, { format: "html" }));
  return visit(url.href + state, options);
}

const marked = async (page: Page, kind: string): Promise<string> => (await texts(page, `#text mark.${kind}`)).join("");
const shown = (page: Page): Promise<string[]> => texts(page, ".list:visible .reading");
const chosen = async (page: Page): Promise<string> =>
  (await texts(page, ".list:visible [aria-selected] .reading")).join();
const field = (page: Page, name: string) => page.locator(`.list:visible [name=${name}]`);
const row = (page: Page, words: string) => page.locator(".list:visible .row", { hasText: words }).first();
const clickWords = (page: Page, words: string) =>
  page
    .locator("#text")
    .getByText(words)
    .first()
    .click({ position: { x: 3, y: 9 } });

test("it opens on the register, by party and force, and one click asks what a party must not do", async () => {
  const page = await open(spec);
  expect((await texts(page, "#register .group")).slice(0, 2)).toEqual(["Customer5", "Vendor2"]);
  expect(await texts(page, ".overview tr:has-text('Customer') td")).toEqual(["4", "–", "1"]);
  expect(await row(page, "reject").innerText()).toMatch(
    /^REQ-1\s+1\.1\s.*must reject the request\s+Condition\s+If the key expires/s,
  );
  await page.getByRole("button", { name: "Vendor, must not: 1" }).click();
  expect(await shown(page)).toEqual(["The vendor must not sell the data"]);
});

test("only a prohibition is red", async () => {
  const page = await open(spec);
  const redWords = `[...document.querySelectorAll(".list:not([hidden]) .rows *")]
    .filter((each) => ["color", "borderLeftColor"].some((name) => getComputedStyle(each)[name] === "rgb(179, 25, 31)"))
    .map((each) => each.textContent)`;
  expect(await page.evaluate(redWords)).toEqual(["must not", "must not"]);
  await page.click("nav >> text=Statements");
  expect(await row(page, "not need").isVisible()).toBe(true);
  expect(await page.evaluate(redWords)).toEqual([]);
});

test("a norm marks its words, and its statements, arcs and rules are one step away", async () => {
  const page = await open(policy);
  await row(page, "share").click();
  const marks = await Promise.all(["party", "force", "action", "exception"].map((kind) => marked(page, kind)));
  expect(marks).toEqual(["The system", "must not", "share card numbers", "unless the user agrees"]);
  await page.click("summary");
  await page.waitForSelector(".arc");
  expect(await texts(page, ".arc text")).toContain("circumstance");
  expect(await page.innerText("#rules")).toMatch(/system\s+the doer actor\s+joined verbs share their doer/);
  expect(await page.innerText("#rules")).toMatch(/circumstance\s+says if, when or why/);
  await page.click("#behind button");
  expect(await chosen(page)).toBe("The system must not share card numbers unless the user agrees");
  expect(await marked(page, "theme")).toBe("card numbers");
});

test("a flag says why, and marks the words in doubt", async () => {
  const page = await open(policy, "#view=statements&flagged=yes");
  await row(page, "read").click();
  expect(await row(page, "read").locator(".flag").textContent()).toMatch(/question/);
  expect(await marked(page, "doubt")).not.toBe("");
  await field(page, "q").fill("question");
  expect(await shown(page)).toEqual([]);
});

test("findings and what was not understood have their own lists", async () => {
  const page = await open(spec, "#view=findings");
  await row(page, "placeholder").click();
  expect(await marked(page, "fault")).toBe("TBD");
  const other = await open(policy);
  await clickWords(other, "Vendors shall");
  await other.getByRole("button", { name: "not understood" }).click();
  expect([await chosen(other), await marked(other, "fault")]).toEqual(["Vendors shall.", "shall"]);
});

test("a click anywhere in a sentence chooses its main norm, and another the next", async () => {
  const page = await open(spec);
  const after = async (words: string): Promise<string> => clickWords(page, words).then(() => chosen(page));
  expect(await after("REQ-1:")).toBe("the server must reject the request");
  expect(await after("REQ-4")).toBe("The auditor must read the log");
  expect(await after("2. return the")).toBe("The customer must return the token");
  await page.locator("#text .s", { hasText: "If the key" }).click({ position: { x: 66, y: 9 } });
  expect(await chosen(page)).toBe("the server must reject the request");
  expect(await after("The customer must sign")).toBe("The customer must sign the form");
  expect(await after("The customer must sign")).toBe("The customer must keep a copy");
  expect([await after("The sky"), await page.textContent("#remark")]).toEqual(["", "This sentence gives no norm."]);
  await page.click("nav >> text=Statements");
  expect(await after("REQ-1:")).toMatch(/^the server must reject/);
});

test("a click beside a sentence chooses the nearest", async () => {
  const page = await open(await compileMarkdown("Guests may leave. Users must pay."));
  await page.click("#text p", { position: { x: 400, y: 2 } });
  expect(await chosen(page)).toBe("Users must pay");
});

test("a click in the text keeps the filters, and shows a norm that they hide", async () => {
  const page = await open(spec, "#force=may");
  await clickWords(page, "Guests must");
  expect([await field(page, "force").inputValue(), (await shown(page)).length]).toEqual(["may", 2]);
  expect(await page.innerText("#detail")).toMatch(/Guests must not share keys.*Your filters hide this norm/s);
});

test("the address holds the norm, the filters and the search, for a link, a reload and Back", async () => {
  const page = await open(spec);
  await field(page, "party").selectOption("Vendor");
  await field(page, "q").pressSequentially("sell");
  await row(page, "sell").click();
  expect(new URL(page.url()).hash).toBe(`#party=Vendor&q=sell&at=${toNorms(spec)[1]!.id}`);
  await page.reload();
  for (const each of [page, await visit(page.url())]) {
    const fields = [await field(each, "party").inputValue(), await field(each, "q").inputValue()];
    expect([...fields, await chosen(each)]).toEqual(["Vendor", "sell", "The vendor must not sell the data"]);
  }
  await page.goBack();
  await page.goBack();
  await expect
    .poll(async () => [(await shown(page)).length, await chosen(page), await marked(page, "action")])
    .toEqual([2, "", ""]);
});

test("a link survives edits elsewhere, and says so when its norm is gone", async () => {
  const link = `#at=${toNorms(spec)[1]!.id}`;
  const edited = await open(await compileMarkdown(`Users must log in.\n\n${SPEC}`), link);
  expect(await chosen(edited)).toBe("The vendor must not sell the data");
  expect(await (await open(policy, link)).textContent("#remark")).toMatch(/does not have/);
});

test("a search finds words in a row, and the words of headings, and marks each match", async () => {
  const page = await open(spec);
  const search = async (words: string) => {
    await field(page, "q").fill(words);
    return [await shown(page), await texts(page, "#register mark.hit")];
  };
  expect(await search("may not")).toEqual([["The vendor must not sell the data"], ["may not"]]);
  expect(await marked(page, "hit")).toBe("may not");
  expect((await search("STORAGE"))[1]).toEqual(["Storage", "Storage", "Storage"]);
  expect(await search("notif")).toEqual([["The vendor may notify the bank"], ["notif"]]);
  expect(await search("(zebra")).toEqual([[], []]);
  expect(await search("sky")).toEqual([[], []]);
  await page.getByRole("button", { name: "Find in the text (1)" }).click();
  expect(await texts(page, "#text .lit")).toEqual(["The sky is blue."]);
});

test("the filtered list is printed, saved and copied on its own, with its filters named", async () => {
  const page = await open(await compileMarkdown(SPEC + "\nUsers must sign forms.\n".repeat(150)), "#force=must+not");
  const printed = await extractText(new Uint8Array(await page.pdf()), { mergePages: true });
  expect(printed.totalPages).toBe(1);
  expect(printed.text).toMatch(/2 of 160 norms · Force: must not.*sell the data.*share keys/s);
  expect(printed.text).not.toMatch(/sign forms|The sky/);

  const { name, bytes } = await saved(page, "Save CSV");
  expect(name).toBe("spec_register_Force-must-not.csv");
  expect(parseCsv(bytes, { bom: true, columns: true })).toMatchObject([
    { action: "sell the data" },
    { action: "share keys" },
  ]);

  await page.context().grantPermissions(["clipboard-read"]);
  await page.getByRole("button", { name: "Copy" }).click();
  expect((await page.evaluate<string>("navigator.clipboard.readText()")).split("\n")).toEqual([
    "spec.md: Register, 2 of 160 norms · Force: must not",
    "REQ-2, 1.1\tThe vendor must not sell the data",
    "REQ-5, 2\tGuests must not share keys",
    "",
  ]);
  await page.keyboard.press("Escape");
  const whole = await extractText(new Uint8Array(await page.pdf()), { mergePages: true });
  expect(whole.text.match(/sign forms/g)).toHaveLength(150);
});

test("the keyboard reaches everything", async () => {
  const page = await open(policy, "#view=statements");
  const press = async (...keys: string[]): Promise<string> => {
    for (const key of keys) await page.keyboard.press(key);
    return (await texts(page, "#statements [aria-selected] .predicate")).join();
  };
  expect(await press("ArrowDown", "j")).toBe("share");
  expect(await press("End", "ArrowDown")).toBe("approve");
  expect(await press("/", "k", "e", "y", "Enter", "ArrowDown")).toBe("hold");
  expect(await press("Escape", "Home", "e")).toBe("store");
  await page.waitForSelector(".arc");
  expect(await press("u")).toBe("");
  expect(await page.textContent("#text .current")).toBe("No exceptions");
});

test("a user's text stays text", async () => {
  const words = ["</script><script>alert(1)</script>", '"><img/src=x/onerror=alert(1)>\u001b'] as const;
  const page = await open({ ...compile(simple(words[0], "must", "keep", words[1])), seed_id: words[0] }, "#q=<script");
  await page.keyboard.press("j");
  await page.keyboard.press("e");
  expect(await marked(page, "party")).toBe(`The ${words[0]}`);
  expect(await marked(page, "action")).toBe(`keep ${words[1].replace("\u001b", "␛")}`);
  expect([await page.textContent("h1"), await page.locator("img").count()]).toEqual([words[0], 0]);
});

test("a phone has large controls, and most of its screen for the text, with a legend", async () => {
  const page = await open(spec, "", PHONE);
  const lowest = `Math.min(...[...document.querySelectorAll("nav a, button, select, label, summary, [type=search]")]
    .map((each) => each.offsetHeight).filter(Boolean))`;
  expect(await page.evaluate(`[${lowest}, document.documentElement.scrollWidth]`)).toEqual([44, 375]);
  await row(page, "sell").tap();
  expect(await page.evaluate(lowest)).toBeGreaterThanOrEqual(44);
  expect(await page.evaluate("text.clientHeight")).toBeGreaterThan(667 / 2);
  expect(await page.innerText("#detail")).toMatch(/must not sell the data.*party\s+force\s+action/s);
  await page.goBack();
  await row(page, "sell").waitFor();
});

test.each([
  ["light", {}],
  ["dark", {}],
  ["light", PHONE],
] as const)("axe-core finds nothing serious in %s (%#)", async (colorScheme, device) => {
  const page = await open(spec, "#q=the", { colorScheme, ...device });
  await page.keyboard.press("e");
  for (const view of ["Register", "Findings", "Not understood", "Statements"]) {
    await page.click(`nav >> text=${view}`);
    expect(await barriers(page)).toEqual([]);
    if (view === "Not understood") continue;
    await page.locator(".list:visible .row").first().click();
    expect(await barriers(page)).toEqual([]);
    await page.keyboard.press("Escape");
  }
  await page.getByRole("button", { name: "Help" }).click();
  expect(await barriers(page)).toEqual([]);
});

test("without its script it still shows every list and the text", async () => {
  const page = await open(spec, "", { javaScriptEnabled: false });
  expect(await page.locator("#register .row:visible").count()).toBe(toNorms(spec).length);
  expect(await page.locator("#text h2").isVisible()).toBe(true);
});

test("of 5,000 norms it lays out and marks only those in view, and jumps to the last", async () => {
  const page = await open(
    compile(...Array.from({ length: 5000 }, (_, i) => simple("vendor", "must", "keep", `log${i}`))),
    "#q=keep",
  );
  await page.keyboard.press("End");
  const inView = `["[aria-selected] .hit", "mark.action"].map((each) => document.querySelector(each)?.getBoundingClientRect())
    .map((box) => box?.top > 0 && box.bottom <= innerHeight)`;
  await expect.poll(() => page.evaluate(inView), { timeout: 30_000 }).toEqual([true, true]);
  expect(await marked(page, "action")).toBe("keep log4999");
  const middle = `document.querySelectorAll("#register .row")[2500]`;
  expect(await page.evaluate(`${middle}.checkVisibility({ contentVisibilityAuto: true })`)).toBe(false);
  expect(await page.locator("mark.hit").count()).toBeLessThan(1000);
});
