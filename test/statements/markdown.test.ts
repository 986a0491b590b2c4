import { expect, test } from "vitest";
import { diffAssertions, runElementaryAssertions, toStatements } from "../../src/index.ts";

const compile = (text: string) => runElementaryAssertions(text, { offline: true, markup: "markdown" });

const POLICY = `# Keys

REQ-1: The client must not store the access_token.

The vendor must keep the logs.
`;

test("a statement knows its place, section and label, and quotes no markup", async () => {
  const doc = await compile("# Keys\n\nREQ-1: The [client](a.md) **must not**\n*store* the `access_token`.\n");
  expect(toStatements(doc)).toMatchObject([
    { line: 4, column: 2, section: "Keys", label: "REQ-1", sentence: "The client must not store the access_token." },
  ]);
});

test("the items of a list stay apart in its quote", async () => {
  const [first] = toStatements(await compile("The vendor must:\n\n- keep the logs\n- sign the report\n"));
  expect(first?.sentence).toBe("The vendor must: • keep the logs • sign the report");
});

test.each([
  ["rewrapping", POLICY.replace("must not", "must\nnot").replaceAll("\n", "\r\n")],
  [
    "markup",
    POLICY.replace("must not", "**must not**").replace("access_token", "`access_token`").replace("# ", "### "),
  ],
  ["a link and a bullet", POLICY.replace("The vendor", "- The [vendor](https://example.com)")],
  ["renumbering", POLICY.replace("REQ-1", "REQ-7")],
  ["moving", "# Keys\n\nThe vendor must keep the logs.\n\nREQ-1: The client must not store the access_token.\n"],
])("%s is no change", async (_, edited) => {
  const diff = diffAssertions(await compile(POLICY), await compile(edited));
  expect(diff).toEqual({ added: [], removed: [], changed: [], reworded: [] });
});

test("a space that makes another word is a change", async () => {
  const { changed } = diffAssertions(
    await compile("We keep a typical data set."),
    await compile("We keep atypical data set."),
  );
  expect(changed).not.toEqual([]);
});
