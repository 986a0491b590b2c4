import type { CheckedText } from "../checked-text.ts";
import { numberedBlocks } from "../references/clauses.ts";
import { type Definition, idsOf } from "../references/ids.ts";
import type { Fault, Rule } from "../rule.ts";
import { whereIs } from "../wording.ts";

type Kept = Pick<Definition, "at" | "setting" | "wording">;

/** A table of contents and a table of tests name a requirement again, and state no other. */
function keysOf(text: CheckedText, { id, at, setting, norms }: Definition): string[] {
  const own = `${id} ${text.origin.order} ${setting}`;
  const { section } = text.wordFrom(at.span.start).sentence;
  return [
    ...(norms.length > 0 ? [id] : []),
    ...(setting === "heading" ? [own] : setting === "text" ? [`${own} ${section}`] : []),
  ];
}

/** Another table, or another file, may quote it in full. */
const isQuotation = (one: Kept, other: Kept): boolean =>
  one.wording !== "" &&
  one.wording === other.wording &&
  (one.at.origin !== other.at.origin || one.setting !== other.setting);

/** Numbers start anew in each schedule, so only a number that repeats the one before it is a fault. */
function* repeatedNumbers(text: CheckedText): Iterable<Fault> {
  const open: ReturnType<typeof numberedBlocks> = [];
  for (const block of numberedBlocks(text)) {
    while (open.length > 0 && open.at(-1)!.depth > block.depth) open.pop();
    const before = open.at(-1)?.depth === block.depth ? open.pop() : undefined;
    open.push(block);
    if (block.depth === 0 || before?.number !== block.number || before.at.sentence === block.at.sentence) continue;
    const message = `The number ${block.number} is also that of the clause on line ${before.at.line}. Renumber one of them.`;
    yield { at: block.at, message, related: [before.at] };
  }
}

export const duplicateId: Rule = {
  name: "duplicate-id",
  description: "Two requirements have one id, or two clauses one number.",
  severity: "error",
  start() {
    const earlier = new Map<string, Kept>();
    return {
      *read(text) {
        yield* repeatedNumbers(text);
        for (const definition of idsOf(text)) {
          const { id, at, setting, wording } = definition;
          if (text.origin.ignores.has(duplicateId.name, at.span)) continue;
          const keys = keysOf(text, definition);
          const other = keys.map((key) => earlier.get(key)).find((first) => first && !isQuotation(first, definition));
          for (const key of keys) if (!earlier.has(key)) earlier.set(key, { at, setting, wording });
          if (!other) continue;
          const message = `${id} is also the id at ${whereIs(other.at, at)}. Give one of them another id.`;
          yield { at, message, related: [other.at] };
        }
      },
    };
  },
};
