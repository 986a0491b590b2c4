import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { diffAssertions, runElementaryAssertions } from "../../src/index.ts";
import { differencesOf } from "../../src/render/differences.ts";
import { cli } from "../cli/cli.ts";

function compile(name: string): ReturnType<typeof runElementaryAssertions> {
  const text = readFileSync(new URL(`../../../shared/documents/${name}`, import.meta.url), "utf8");
  return runElementaryAssertions(text, { offline: true, markup: "markdown" });
}

test("diff reports exactly the edits between two versions of a specification", async () => {
  const { changed, ...others } = diffAssertions(await compile("spec-v1.md"), await compile("spec-v2.md"));
  expect(others).toMatchObject({ added: [{ sentence: "This section covers login." }], removed: [], reworded: [] });
  expect(changed.map(differencesOf)).toEqual([
    expect.arrayContaining(["modality: may → must", expect.stringMatching(/at most 3 times → .*at least 3 times/)]),
    ["prep:within: 200 ms → 500 ms"],
    ["actor: Only administrators → Administrators", "operators: only → (none)"],
    ["conditions: unless the owner approves → if the owner approves"],
  ]);
});

test.each([
  ["table", "Guest | [-No-]{+Yes+}"],
  ["party", "[-Vendor-]{+Customer+} | Must pay the costs."],
  ["section", 'moved from "Forbidden" to "Allowed": Sell data'],
  ["task", "[-[x]-]{+[ ]+} Encrypt backups"],
  ["admonition", "Users [-must not-]{+may+} share keys."],
])("diff lists the edit of a %s, and exits with 2", (name, edit) => {
  const cwd = fileURLToPath(new URL("../../../shared/faults/", import.meta.url));
  const ended = cli(["diff", `${name}-a.md`, `${name}-b.md`, "--exit-code"], { cwd, env: { NO_COLOR: "1" } });
  expect(ended).toMatchObject({ status: 2, stdout: expect.stringContaining(edit) });
});
