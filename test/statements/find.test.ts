import { expect, test } from "vitest";
import { findStatements, type StatementPattern } from "../../src/index.ts";
import { renderFound } from "../../src/render/find.ts";
import { compile, TREES } from "./trees.ts";

const doc = compile(
  TREES.prohibition,
  TREES.noSubject,
  TREES.complement,
  TREES.passive,
  TREES.possessive,
  TREES.noObject,
);

test.each<[StatementPattern, string]>([
  [{}, "store, share, delete, allow, approve, log out, keep"],
  [{ negated: true }, "store, share, delete, allow, keep"],
  [{ negated: false, actor: undefined }, "approve, log out"],
  [{ actor: "user" }, "delete"],
  [{ actor: "USERS", embedded: true }, "agree, delete, edit"],
  [{ actor: "manager" }, "approve"],
  [{ actor: "vendor’s staff" }, "log out"],
  [{ actor: "vendor" }, "log out"],
  [{ actor: "use" }, ""],
  [{ theme: "card number" }, "store, share"],
  [{ theme: "numbers card" }, ""],
  [{ theme: "refund" }, "approve"],
  [{ theme: ".*" }, ""],
  [{ predicate: "stored" }, "store"],
  [{ predicate: "keeps" }, "keep"],
  [{ predicate: "logs out" }, "log out"],
  [{ predicate: "log in" }, ""],
  [{ predicate: "log" }, "log out"],
  [{ predicate: "agree" }, ""],
  [{ modality: "MAY" }, "delete"],
  [{ modality: null }, "keep"],
  [{ condition: "unless the user agrees" }, "store, share"],
  [{ condition: null, modality: "must", negated: true }, "allow"],
  [{ flagged: true }, ""],
])("%j finds: %s", (pattern, expected) => {
  const predicates = findStatements(doc, pattern).map(({ predicate }) => predicate);
  expect(predicates.join(", ")).toBe(expected);
});

test.each([
  [{ subject: "user" }],
  [{ negated: "true" }],
  [{ actor: " " }],
  [{ actor: null }],
  [{ modality: "must not" }],
  ["user"],
  [null],
])("the pattern %j is refused", (pattern) => {
  expect(() => findStatements(doc, pattern as never)).toThrow(
    expect.objectContaining({ code: "EA_STATEMENTS_PATTERN" }),
  );
});

test("a result starts with file:line:column", () => {
  const found = findStatements(doc, { predicate: "approve" });
  expect([...renderFound(found, "txt")]).toEqual([
    "policy:4:28: a manager | must approve | Credits or refunds | within 2 days\n",
  ]);
});
