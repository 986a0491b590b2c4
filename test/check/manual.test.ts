// Runs the examples that docs/check.md gives for each rule.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { RULES } from "../../src/check/rules/index.ts";
import { ROOT } from "../cli/cli.ts";
import { findingsOf } from "./check.ts";

const PAGE = readFileSync(join(ROOT, "docs/check.md"), "utf8");

describe.each(RULES)("$name", ({ name, preset = "both", severity }) => {
  test("has its row", () =>
    expect(PAGE).toMatch(new RegExp(`^\\| \\[\`${name}\`\\]\\(#${name}\\) +\\| ${preset} +\\| ${severity} `, "m")));

  test("finds the examples on the left, and not those on the right", async () => {
    const section = PAGE.split(/^#+ /m).find((each) => each.startsWith(`${name}\n`))!;
    const rows = section.match(/^\|.*/gm)!.slice(2);
    expect(rows).not.toEqual([]);
    for (const row of rows) {
      const [found, sound] = row
        .split("|")
        .slice(1)
        .map((cell) => cell.trim().replaceAll("<br>", "\n\n"));
      expect(await findingsOf(name, found!), found).toHaveLength(1);
      expect(await findingsOf(name, sound!), sound).toEqual([]);
    }
  });
});
