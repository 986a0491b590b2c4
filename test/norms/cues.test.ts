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
      ["We will inform you of any change.", "We | must | inform you of any change"],
      ["The system shall not modify the audit log.", "System | must not | modify the audit log"],
      ["The sign shall not extend above the roof.", "Sign | must not | extend above the roof"],
      ["The sign shall be a maximum of six feet.", "Sign | must | be a maximum of six feet"],
      ["The decision shall be rendered within 30 days.", "- | must | render the decision | within 30 days"],
      ["Amendments shall be in writing.", "Amendment | must | be in writing"],
      [
        "This Agreement shall not be assignable by the Licensee.",
        "Agreement | must not | be assignable by the Licensee",
      ],
      ["The Tenant will not suffer any lien on the premises.", "Tenant | must not | suffer any lien on the premises"],
      ["The rate will not exceed 5%.", "Rate | must not | exceed 5%"],
      ["The Landlord may have the work carried out.", "Landlord | may | have the work carried out"],
      ["Staff may work remotely.", "Staff | may | work remotely"],
      ["Staff have to not share keys.", "Staff | must not | share keys"],
      ["It is a condition of this licence that the holder must not sell alcohol.", "Holder | must not | sell alcohol"],
      ["The Seller warrants that the Product shall be made of steel.", "- | must | make the Product of steel"],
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
      "The pipeline had to be evacuated.",
      "A late notice shall be ineffective.",
      "These rules shall not apply, nor shall they affect any right.",
      "The waiver shall not limit any right of the Lender.",
      "An offender shall be guilty of an offence and liable to a fine.",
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
      [
        "The Tenant may do anything other than sublet the flat.",
        "Tenant | may | do anything | other than sublet the flat",
      ],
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
      [
        "The Company is entitled to relief without any requirement to post bond.",
        "Company | may | have relief without any requirement to post bond",
      ],
      ["The Bank is entitled to relief in order to enforce it.", "Bank | may | have relief in order to enforce it"],
      ["Pets are strictly forbidden.", "- | must not | Pets"],
      ["Harassment is not tolerated.", "- | must not | Harassment"],
      ["Visitors will not be allowed access.", "Visitor | must not | have access"],
      ["No approval is needed.", "- | need not | any approval"],
      ["It is important that you keep your password safe.", "You | should | keep your password safe"],
      ["Clients are advised against sending cookies.", "Client | should not | send cookies"],
      ["An employer is not permitted to, and shall not, retaliate.", "Employer | must not | retaliate"],
      ["The Bank shall not be obligated to, but may, lend.", "Bank | need not | lend", "Bank | may | lend"],
      [
        "Staff are permitted neither to copy nor to sell it.",
        "Staff | must not | copy it",
        "Staff | must not | sell it",
      ],
      [
        "The Tenant is entitled to use the garden but not to alter it.",
        "Tenant | may | use the garden",
        "Tenant | must not | alter it",
      ],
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
      ["Nothing in this Act shall be read as prohibiting a tenant from keeping a pet.", "Tenant | may | keep a pet"],
      ["We do not expect you to reply.", "You | need not | reply"],
      ["We recommend that users enable encryption.", "User | should | enable encryption"],
    ],
    misses: ["The lock prevents thieves from entering.", "The feature allows users to export reports."],
  },
  promises: {
    fires: [
      ["The tenant agrees not to sublet the flat.", "Tenant | must not | sublet the flat"],
      ["The Tenant promises never to keep pets.", "Tenant | must not | keep pets"],
      ["Keys are never to be copied or shared.", "- | must not | copy keys", "- | must not | share keys"],
      ["Staff are never to share keys.", "Staff | must not | share keys"],
      ["These do not need to be generated.", "- | need not | generate these"],
      [
        "The Tenant agrees not to keep pets, but to pay the rent.",
        "Tenant | must not | keep pets",
        "Tenant | must | pay the rent",
      ],
      ["The Tenant agrees that it shall not be entitled to make inquiries.", "It | must not | make inquiries"],
      [
        "The Buyer agrees, if it is required to do so, to pay the tax.",
        "Buyer | must | pay the tax | if it is required to do so",
      ],
      ["The buyer undertakes to pay the price.", "Buyer | must | pay the price"],
      ["The fee is to be paid by the buyer.", "Buyer | must | pay the fee"],
      ["You agree that you will not sell it.", "You | must not | sell it"],
    ],
    misses: [
      "You agree that the fee is fair.",
      "The Tenant needs permission to sublet.",
      "He agrees and represents that he has not, prior to signing it, filed a claim.",
      "The headings are not to be construed as terms.",
    ],
  },
  rights: {
    fires: [
      ["The landlord has the right to enter the flat.", "Landlord | may | enter the flat"],
      ["The vendor has no obligation to store the data.", "Vendor | need not | store the data"],
      ["There is no requirement to keep these records.", "- | need not | keep these records"],
      ["The Tenant is without authority to sublet.", "Tenant | must not | sublet"],
      [
        "The Bank shall have no obligation with respect to the works except to pay.",
        "Bank | need not | bear obligation with respect to the works | except to pay",
      ],
      ["It is your responsibility to lock the door.", "You | must | lock the door"],
      ["The Tenant lacks the right to sublet.", "Tenant | must not | sublet"],
      ["Nothing herein shall give the Tenant the right to sublet.", "Tenant | must not | sublet"],
      ["There's no need to tell us.", "- | need not | tell us"],
      ["The right to sublet is reserved to the Landlord.", "Landlord | may | sublet"],
      ["The Tenant has to have the right to work.", "Tenant | must | have the right to work"],
      ["The Company reserves the right not to accept an order.", "Company | need not | accept an order"],
      [
        "We grant you a licence (without the right to sublicense) to view the content.",
        "You | must not | sublicense",
        "You | may | view the content",
      ],
      ["You have no right to copy it.", "You | must not | copy it"],
      ["We grant you a licence to use the software.", "You | may | use the software"],
    ],
    misses: ["The seller has full power to sign this Agreement."],
  },
  responsibility: {
    fires: [
      ["The buyer is responsible for all taxes and fees.", "Buyer | must | be responsible for all taxes and fees"],
      ["Repairs shall be the Tenant's responsibility.", "Tenant | must | be responsible for Repairs"],
      ["All taxes are the sole responsibility of the Buyer.", "Buyer | must | be responsible for All taxes"],
      ["The Bank shall not be subject to liability for any delay.", "Bank | need not | bear liability for any delay"],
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

test.each([
  [
    "If the Tenant leaves, the Tenant agrees that the Landlord may enter.",
    "Landlord | may | enter | If the Tenant leaves",
  ],
  ["Failing agreement, the Landlord may set the rent.", "Landlord | may | set the rent | Failing agreement"],
  ["Contingent on approval, staff may travel.", "Staff | may | travel | Contingent on approval"],
  [
    "The Landlord may enter in an emergency or when the Tenant agrees.",
    "Landlord | may | enter in an emergency | when the Tenant agrees",
  ],
])("a condition is kept: %s", async (text, norm) => {
  expect(await linesOf(text)).toEqual([norm]);
});

test("an item's exception does not lift the ban on the other items", async () => {
  const text = "You agree not to: share your password; access other accounts without permission; damage the platform.";
  const { norms } = await registerOf(text);
  expect(norms.map(({ action, exceptions }) => [action.lemma, exceptions.length])).toEqual([
    ["share", 0],
    ["access", 1],
    ["damage", 0],
  ]);
});

test.each(["The rent is due on the first day of each month.", "A person who sells it commits an offence."])(
  "what may bind without a modal is listed: %s",
  async (text) => {
    expect((await registerOf(text)).notUnderstood.map(({ sentence }) => sentence)).toEqual([text]);
  },
);
