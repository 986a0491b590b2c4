// The whole road, with the shipped model. `npm run golden:update` rewrites the locked outputs.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runElementaryAssertions } from "../../src/index.ts";
import { renderElementaryAssertions } from "../../src/render/index.ts";
import { validateElementaryAssertions } from "../../src/validate/index.ts";

const folder = new URL("constructions/", import.meta.url);
const texts = readdirSync(folder).filter((name) => name.endsWith(".txt"));

test.each(texts)("%s", async (name) => {
  const document = await runElementaryAssertions(readFileSync(new URL(name, folder), "utf8"), { offline: true });
  validateElementaryAssertions(document, { strict: true });
  const locked = `constructions/${name.replace(/\.txt$/, "")}`;
  const statements = renderElementaryAssertions(document, { format: "txt", layout: "statements" });
  await expect(statements).toMatchFileSnapshot(`${locked}.statements`);
  const table = renderElementaryAssertions(document, {
    format: "md",
    layout: "table",
    segments: false,
    mentions: false,
  });
  await expect(table).toMatchFileSnapshot(`${locked}.table.md`);
});
