import type { CheckedText } from "../checked-text.ts";
import { numberedBlocks } from "../references/clauses.ts";
import { type Definition, idsOf } from "../references/ids.ts";
import type { Fault, Rule } from "../rule.ts";
import { whereIs } from "../wording.ts";

type Kept = Pick<Definition, "at" | "setting" | "wording"> & { hasNorms: boolean };

/** An index, a table of contents and a table of tests name a requirement again, and do not state another. */
function clashes(one: Kept, other: Kept): boolean {
  const isAlike = one.at.origin === other.at.origin && one.setting === other.setting;
  if (one.hasNorms && other.hasNorms) return isAlike || one.wording !== other.wording;
  return isAlike && one.setting === "heading";
}

/** Numbers start anew in each schedule, so only a number that repeats the one before it is a fault. */
function* repeatedNumbers(text: CheckedText): Iterable<Fault> {
  const open: ReturnType<typeof numberedBlocks> = [];
  for (const block of numberedBlocks(text)) {
    while (open.length > 0 && open.at(-1)!.depth > block.depth) open.pop();
    const before = open.at(-1)?.depth === block.depth ? open.pop() : undefined;
    open.push(block);
    if (before?.number !== block.number || before.at.sentence === block.at.sentence) continue;
    const message = `The number ${block.number} is also that of the clause on line ${before.at.line}. Renumber one of them.`;
    yield { at: block.at, message, related: [before.at] };
  }
}

export const duplicateId: Rule = {
  name: "duplicate-id",
  description: "Two requirements have one id, or two clauses one number.",
  severity: "error",
  start() {
    /** The first that states a norm, and the first heading. */
    const earlier = new Map<string, Kept>();
    return {
      *read(text) {
        yield* repeatedNumbers(text);
        for (const { id, at, setting, wording, norms } of idsOf(text)) {
          if (text.origin.ignores.has(duplicateId.name, at.span)) continue;
          const kept = { at, setting, wording, hasNorms: norms.length > 0 };
          const keys = [...(kept.hasNorms ? [id] : []), ...(setting === "heading" ? [`${id} heading`] : [])];
          const other = keys.map((key) => earlier.get(key)).find((first) => first && clashes(first, kept));
          for (const key of keys) if (!earlier.has(key)) earlier.set(key, kept);
          if (!other) continue;
          const message = `${id} is also the id at ${whereIs(other.at, at)}. Give one of them another id.`;
          yield { at, message, related: [other.at] };
        }
      },
    };
  },
};
