import { expect, test } from "vitest";
import { linesOf, registerOf } from "./register.ts";

const forcesOfItems = async (text) =>
  (await registerOf(text)).norms
    .filter(({ action }) => /^(?:copy|share|sell)$/.test(action.lemma))
    .map(({ force }) => force);

test.each([
  ["You must not do any of the following: 1. Copy the file. 1. Share the key. 1. Sell your account.", "must not"],
  ["The following is not allowed: Copy the file. Share the key. Sell accounts.", "must not"],
  ["You can be dismissed for the following:\n\n- Copy the file.\n- Share the key.\n- Sell accounts.", "must not"],
  ["Things you can't do:\n\n- Copy the file.\n- Share the key.\n- Sell accounts.", "must not"],
  [
    "You will not, either directly or indirectly, for yourself or on behalf of any other person or company: 1. Copy the file. 2. Share the key. 3. Sell your account.",
    "must not",
  ],
  ["You may do the following:\n\n- Copy the file.\n- Share the key.\n- Sell accounts.", "may"],
  ["Staff should do the following:\n\n- Copy the file.\n- Share the key.\n- Sell accounts.", "should"],
])("each item has the force of its lead-in: %j", async (text, force) => {
  expect(await forcesOfItems(text)).toEqual([force, force, force]);
});

test("an order after a list is not one of its items", async () => {
  const text = "The following is not allowed:\n\n- Copy the file.\n- Sell accounts.\n\nShare your concerns with us.";
  expect(await forcesOfItems(text)).toEqual(["must not", "must not", "must"]);
});

test("the cases of a condition are no orders, and the norm that lacks them is flagged", async () => {
  const { norms } = await registerOf(
    "Staff may be dismissed if they:\n\n- Accept cash.\n- Offer bribes.\n- Share keys.",
  );
  expect(norms.map(({ action, doubts }) => [action.lemma, doubts.map(({ reason }) => reason)])).toEqual([
    ["dismiss", ["condition_scope"]],
  ]);
});

test("a passive keeps no word of its doer in the action", async () => {
  const [{ party, action, exclusive }] = (await registerOf("The petition may be presented only by the Bank.")).norms;
  expect([party[0].text, action.text, exclusive]).toEqual(["only the Bank", "present the petition", true]);
});

test("consent that is not to be withheld binds", async () => {
  const lines = await linesOf("The Tenant may sublet with consent, such consent not to be unreasonably withheld.");
  expect(lines).toContain("- | must not | unreasonably withhold such consent");
});

test("an item without a verb under a ban is listed", async () => {
  const { notUnderstood } = await registerOf(
    "You must not do any of the following: 1. Copy the file. 1. Any use of force.",
  );
  expect(notUnderstood.map(({ cue }) => cue[0].text)).toEqual(["Any"]);
});
