import { describe, expect, test } from "vitest";
import { CUES } from "../../src/norms/cues/index.ts";
import { linesOf, registerOf } from "./register.ts";

/** For each file of src/norms/cues/: a text with its norms, and near misses, which are known to be none. */
const CASES = {
  modals: {
    fires: [
      ["The vendor must not sell the data.", "Vendor | must not | sell the data"],
      ["Logs must be deleted.", "- | must | delete logs"],
      ["The notice may be signed by an agent.", "Agent | may | sign the notice"],
      ["No employee may accept gifts.", "Employee | must not | accept gifts"],
      ["The app shall keep no cookies.", "App | must not | keep any cookies"],
      ["Under no circumstances may staff sell data.", "Staff | must not | sell data"],
      ["Guests do not have to pay.", "Guest | need not | pay"],
      ["The timeout shall be 15 minutes.", "Timeout | must | be 15 minutes"],
      ["Managers may read the log.", "Manager | may | read the log"],
      ["You may not have more than one account.", "You | must not | have more than one account"],
      ["You will not violate any law.", "You | must not | violate any law"],
      ["Clients ought to retry.", "Client | should | retry"],
      ["You assure us that you will not resell it.", "You | must not | resell it"],
      ["We will notify you.", "We | must | notify you"],
      [
        "The buyer may, but need not, inspect the goods.",
        "Buyer | may | inspect the goods",
        "Buyer | need not | inspect the goods",
      ],
    ],
    misses: [
      "Prices may vary.",
      "You should have received a copy.",
      "Costs will rise.",
      "Some features may not work offline.",
      "The inspection shall not impose any duty on the lender.",
      "The carrier's liability shall be limited to the freight.",
      "This Agreement shall be governed by the laws of Ontario.",
      '"Work" shall mean the text.',
      "This clause shall survive termination.",
      "The proxy drops it if the server cannot parse it.",
      "We list any fees that you may owe.",
    ],
  },
  orders: {
    fires: [
      ["Do not share your password.", "- | must not | share your password"],
      ["It is prohibited to: a. Allow guests in.", "- | must not | allow guests in"],
      ["Lock the door.", "- | must | lock the door"],
      [
        "The Tenant agrees as follows:\n\n1. To pay the rent.\n2. Not to keep pets.",
        "Tenant | must | pay the rent",
        "Tenant | must not | keep pets",
      ],
    ],
    misses: ["See Annex B.", "We do not sell your data."],
  },
  verdicts: {
    fires: [
      ["Employees are prohibited from sharing passwords.", "Employee | must not | share passwords"],
      ["Users are not allowed to copy it.", "User | must not | copy it"],
      ["The vendor is not required to store the data.", "Vendor | need not | store the data"],
      ["The tenant shall be entitled to use the garden.", "Tenant | may | use the garden"],
      ["It is unlawful for any person to sell it.", "Person | must not | sell it"],
      ["Smoking is prohibited.", "- | must not | Smoking"],
      ["The supplier is relieved of its obligation to deliver.", "Supplier | need not | deliver"],
      ["The buyer is excused from performing.", "Buyer | need not | perform"],
      [
        "The supplier shall not be prevented from developing similar products.",
        "Supplier | may | develop similar products",
      ],
      ["It shall not be necessary to send a reply.", "- | need not | send a reply"],
      ["It is an offence for a person to sell it.", "Person | must not | sell it"],
      ["It is not acceptable to share a key.", "- | must not | share a key"],
      ["A member is not prohibited from selling shares.", "Member | may | sell shares"],
    ],
    misses: ["You may be required to pay a fee.", "The service is free.", "The content is not illegal."],
  },
  commands: {
    fires: [
      ["The law requires employers to keep records.", "Employer | must | keep records"],
      ["Nothing in this Agreement prevents the Vendor from selling its products.", "Vendor | may | sell its products"],
      ["The foregoing shall not prohibit the Executive from serving on boards.", "Executive | may | serve on boards"],
      ["We do not expect you to reply.", "You | need not | reply"],
      ["We recommend that users enable encryption.", "User | should | enable encryption"],
    ],
    misses: ["The lock prevents thieves from entering.", "The feature allows users to export reports."],
  },
  promises: {
    fires: [
      ["The tenant agrees not to sublet the flat.", "Tenant | must not | sublet the flat"],
      ["The buyer undertakes to pay the price.", "Buyer | must | pay the price"],
      ["The fee is to be paid by the buyer.", "Buyer | must | pay the fee"],
      ["You agree that you will not sell it.", "You | must not | sell it"],
    ],
    misses: ["You agree that the fee is fair.", "The headings are not to be construed as terms."],
  },
  rights: {
    fires: [
      ["The landlord has the right to enter the flat.", "Landlord | may | enter the flat"],
      ["The vendor has no obligation to store the data.", "Vendor | need not | store the data"],
      ["There is no requirement to keep these records.", "- | need not | keep these records"],
      ["You have no right to copy it.", "You | must not | copy it"],
      ["We grant you a licence to use the software.", "You | may | use the software"],
    ],
    misses: ["The seller has full power to sign this Agreement."],
  },
  responsibility: {
    fires: [
      ["The buyer is responsible for all taxes and fees.", "Buyer | must | be responsible for all taxes and fees"],
      ["You are responsible for keeping it safe.", "You | must | keep it safe"],
      ["The bank shall incur no liability for any delay.", "Bank | need not | bear liability for any delay"],
      ["We shall have no obligation with respect to it.", "We | need not | bear obligation with respect to it"],
      ["The carrier shall not be liable for delays.", "Carrier | need not | be liable for delays"],
    ],
    misses: ["You may be liable for damages."],
  },
  refraining: {
    fires: [
      ["The licensee shall refrain from copying the manual.", "Licensee | must not | copy the manual"],
      ["Clients should avoid sending cookies.", "Client | should not | send cookies"],
    ],
    misses: ["The design avoids sending cookies."],
  },
  fields: {
    fires: [["pid (int, REQUIRED) is the process ID.", "- | must | have pid"]],
    misses: ["The fee is low, as required by law."],
  },
};

test("each family of cues has cases", () => {
  expect(Object.keys(CASES)).toEqual(expect.arrayContaining(CUES.map(({ name }) => name)));
});

describe.each(Object.entries(CASES))("%s", (_, { fires, misses }) => {
  test.each(fires)("%s", async (text, ...norms) => {
    expect(await linesOf(text)).toEqual(norms);
  });

  test.each(misses)("none in: %s", async (text) => {
    expect(await registerOf(text)).toEqual({ norms: [], notUnderstood: [] });
  });
});

test.each([
  ["The seller shall not, and shall cause its agents not to, sell it.", ["must", "must not"]],
  ["The seller shall not, and shall cause its agents not to, without consent, sell it.", ["must", "must not"]],
  ["The seller will not, and will ensure that its staff do not, use the marks.", ["must", "must not"]],
  ["The borrower will not, nor will it permit any subsidiary to, merge.", ["must not", "must not"]],
])("an interrupting clause has its own force: %s", async (text, forces) => {
  expect((await registerOf(text)).norms.map(({ force }) => force)).toEqual(forces);
});

test.each(["No fee shall be payable.", "The tenant shall have no claim against the landlord."])(
  "a denied debt is no sure ban: %s",
  async (text) => {
    expect((await registerOf(text)).norms.map(({ doubts }) => doubts[0]?.reason)).toEqual(["open_force"]);
  },
);

test("a ban keeps an exception that stands deep in its sentence", async () => {
  const { norms } = await registerOf(
    "No person shall carry any net that can be used to catch fish, except when travelling to a farm.",
  );
  expect(norms[0]?.exceptions.map(({ text }) => text)).toEqual(["except when travelling to a farm"]);
});
