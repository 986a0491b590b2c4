import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { durationIn } from "../../src/norms/limits/duration.ts";
import { linesOf, registerOf } from "./register.ts";

const normsOf = async (text, options?) => (await registerOf(text, options)).norms;
const textsOf = (quotes) => quotes.map(({ text }) => text);

describe("limits", () => {
  test("each goes in its list, and leaves the action", async () => {
    const [norm] = await normsOf(
      "If it rains, the tenant must close the windows within two hours unless the landlord objects.",
    );
    expect([norm.conditions, norm.exceptions, norm.times].map(textsOf)).toEqual([
      ["If it rains"],
      ["unless the landlord objects"],
      ["within two hours"],
    ]);
    expect(norm.action.text).toBe("close the windows");
  });

  test("a length and what it counts from are one time", async () => {
    const [{ times }] = await normsOf(
      "The Buyer shall pay each invoice no later than thirty (30) days after delivery.",
    );
    expect(times).toMatchObject([
      { text: "no later than thirty (30) days after delivery", duration: "P30D", businessDays: false },
    ]);
  });

  test.each([
    ["within 5 business days", { duration: "P5D", businessDays: true }],
    ["for one hundred and twenty days", { duration: "P120D", businessDays: false }],
    ["within forty-eight (48) hours", { duration: "PT48H", businessDays: false }],
    ["within 200 ms", { duration: "PT0.2S", businessDays: false }],
    ["within thirty (60) days", {}],
    ["promptly", {}],
  ])("the length of %s", (text, expected) => {
    expect(durationIn(text)).toEqual(expected);
  });

  test.each([
    [
      "You must not copy or sell it without our consent.",
      "You | must not | copy it | without our consent",
      "You | must not | sell it | without our consent",
    ],
    ["Invoices shall be paid by the buyer within 45 days.", "Buyer | must | pay invoices | within 45 days"],
    ["You must deliver the goods by 1 May 2030.", "You | must | deliver the goods | by 1 May 2030"],
    ["You must pay without any deduction.", "You | must | pay without any deduction"],
    [
      "During the Term, the tenant shall:\n(a) pay the rent monthly; and\n(b) clean the flat.",
      "Tenant | must | pay the rent | During the Term | monthly",
      "Tenant | must | clean the flat | During the Term",
    ],
    [
      "In the event of a fire, the landlord may end the lease and the tenant shall leave.",
      "Landlord | may | end the lease | In the event of a fire",
      "Tenant | must | leave | In the event of a fire",
    ],
  ])("%s", async (text, ...lines) => {
    expect(await linesOf(text)).toEqual(lines);
  });
});

describe("parties", () => {
  const namesIn = async (text) => (await normsOf(text)).map(({ party }) => party[0].name);

  test("have one name, whatever their article, case and number", async () => {
    expect(await namesIn("The Vendor shall pay. Each vendor must sign. Vendors may vote.")).toEqual([
      "Vendor",
      "Vendor",
      "Vendor",
    ]);
  });

  test("take the term that the text defines", async () => {
    const text = 'This Agreement binds Acme Ltd, a private company (the "Supplier"). Acme shall deliver the goods.';
    expect(await namesIn(text)).toEqual(["Supplier"]);
  });

  test("do not take a term that only stands after them", async () => {
    const text = 'A sum is held by Landlord (the "Security"). Landlord shall return it.';
    expect(await namesIn(text)).toEqual(["Landlord"]);
  });
});

test("only is kept", async () => {
  const norms = await normsOf(
    "Only owners may vote. You may use it only for testing. You must not only read it but also sign it.",
  );
  expect(norms.map(({ exclusive }) => exclusive)).toEqual([true, true, false, false]);
  expect([norms[0].party[0].text, norms[1].action.text]).toEqual(["Only owners", "use it only for testing"]);
});

test("only verbs that or joins are alternatives", async () => {
  const [deliver, repair, replace] = await normsOf(
    "The seller shall deliver the goods and shall repair or replace any item.",
  );
  expect([deliver, repair, replace].map(({ alternatives }) => alternatives)).toEqual([[], [replace.id], [repair.id]]);
});

test("a keyword is in capitals where the rest is not", async () => {
  const norms = await normsOf("Clients MUST retry. Clients must wait. THE VENDOR MUST NOT SELL THE DATA.");
  expect(norms.map(({ keyword }) => keyword)).toEqual([true, false, false]);
});

test.each(["Illegal activities", "Banned activities", "Unacceptable use"])(
  "an order under %s is a flagged ban",
  async (title) => {
    const norms = await normsOf(`# ${title}\n\n- Share your password.\n`, { markup: "markdown" });
    expect(norms).toMatchObject([{ force: "must not", flagged: true }]);
  },
);

test("an open force is flagged, and says why", async () => {
  const [{ force, doubts }] = await normsOf("Users can export reports.");
  expect([force, doubts[0].message]).toEqual([
    "may",
    '"can" leaves the force open. It may say what is allowed, or only what is possible.',
  ]);
});

test("a binding word without a norm is listed", async () => {
  const { notUnderstood } = await registerOf("We ship daily.\n\nThe tenant must.");
  expect(notUnderstood).toMatchObject([{ line: 3, sentence: "The tenant must.", cue: [{ text: "must" }] }]);
});

test("an id survives an edit elsewhere", async () => {
  const [[before], [, after]] = await Promise.all([normsOf("You must pay."), normsOf("We may call.\n\nYou must pay.")]);
  expect(after.id).toBe(before.id);
});

test("any words give norms whose spans slice the text", async () => {
  const words =
    "the tenant shall not may is required to pay rent , ; ( ) or and if unless within 30 days without consent right has agrees responsible for from prohibited no only".split(
      " ",
    );
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...words), { minLength: 2, maxLength: 25 }),
    async (chosen) => {
      const text = `${chosen.join(" ")}.`;
      for (const { action, party, cue, conditions, exceptions, times } of await normsOf(text)) {
        expect(action.text).not.toBe("");
        for (const { span } of [action, ...party, ...cue, ...conditions, ...exceptions, ...times])
          expect(text.slice(span.start, span.end)).not.toBe("");
      }
    },
  );
  await fc.assert(property, { seed: 12, numRuns: 300 });
});
