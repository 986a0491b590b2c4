import type { AssertionsDocument } from "../document/assertions.ts";
import { ElementaryAssertionsError } from "../document/errors.ts";
import { toSafeJson } from "../document/escape.ts";
import { forbids } from "../lexicon/forbidding.ts";
import { isNegative } from "../lexicon/negatives.ts";
import { type Force, FORCES, type Norm, type Quote } from "../norms/norm.ts";
import { toRegister } from "../norms/register.ts";
import { holdsWords, toPhrase } from "../query/search.ts";
import { byId, limitTexts, normLine, partyText } from "../render/norms/wording.ts";
import { messageOf, type Verdict } from "./verdict.ts";

/** What a norm must have. Words match whole and in a row, in any letter case and number, without their articles. */
export interface NormPattern {
  /** Its words must take in the head: "vendor" is "the approved vendor", but not "the vendor's staff". */
  party?: string | undefined;
  force?: Force | undefined;
  /** With the verb in its plain form: "share passwords". */
  action?: string | undefined;
  /** Words of a condition, an exception or a time. */
  limit?: string | undefined;
}

type Key = keyof NormPattern;

/** The norm with the right action and the wrong force is nearer than one about something else. */
const DISTANCE: Record<Key, number> = { action: 4, party: 2, force: 1, limit: 1 };

function isParty({ text, name }: Quote & { name: string }, words: string): boolean {
  const head = toPhrase(name).at(-1) ?? "";
  return (holdsWords(name, words) || holdsWords(text, words)) && (holdsWords(words, head) || holdsWords(words, text));
}

/** "ensure that staff do not share keys" is no duty to share them. */
function isAction({ text }: Quote, words: string): boolean {
  const parts = text.split(" ");
  const denial = parts.findIndex((word) => isNegative(word.toLowerCase()) || forbids(word.toLowerCase()));
  return holdsWords(text, words) && (denial < 0 || !holdsWords(parts.slice(denial + 1).join(" "), words));
}

function missesOf(norm: Norm, { party, force, action, limit }: NormPattern): Key[] {
  const holds: Record<Key, boolean> = {
    party: party === undefined || norm.party.some((each) => isParty(each, party)) || holdsBoth(partyText(norm), party),
    force: force === undefined || norm.force === force,
    action: action === undefined || isAction(norm.action, action),
    limit: limit === undefined || limitTexts(norm).some((text) => holdsWords(text, limit)),
  };
  return (Object.keys(holds) as Key[]).filter((key) => !holds[key]);
}

const holdsBoth = (a: string, b: string): boolean => holdsWords(a, b) && holdsWords(b, a);

/** A misspelt key or force would otherwise match everything, or nothing under `not`. */
function checkPattern(pattern: unknown): void {
  const refuse = (message: string): never => {
    throw new ElementaryAssertionsError("EA_STATEMENTS_PATTERN", message);
  };
  if (typeof pattern !== "object" || pattern === null || Array.isArray(pattern))
    return refuse('A pattern is an object, such as { party: "vendor", force: "must not" }.');
  for (const [key, value] of Object.entries(pattern)) {
    if (!Object.hasOwn(DISTANCE, key)) refuse(`Unknown key "${key}" in the pattern. Use party, force, action, limit.`);
    if (value === undefined) continue;
    if (typeof value !== "string" || value.trim() === "") refuse(`The pattern's "${key}" must be words.`);
    if (key === "force" && !FORCES.some((force) => force === value)) refuse(`A force is one of: ${FORCES.join(", ")}.`);
  }
}

export function judgeNorm(doc: AssertionsDocument, pattern: NormPattern): Verdict {
  checkPattern(pattern);
  const { norms, notUnderstood } = toRegister(doc);
  const [nearest] = norms
    .map((norm) => ({ norm, misses: missesOf(norm, pattern) }))
    .map((entry) => ({ ...entry, distance: entry.misses.reduce((sum, key) => sum + DISTANCE[key], 0) }))
    .toSorted((a, b) => a.distance - b.distance);
  const pass = nearest?.distance === 0;
  const message = messageOf(() => [
    `Expected the text ${pass ? "not " : ""}to have the norm ${toSafeJson(pattern)}${nearest ? "." : ", but it has no norms."}`,
    ...(nearest
      ? [
          "",
          `${pass ? "It does" : "The nearest norm is"} on line ${nearest.norm.line}:`,
          `  ${normLine(nearest.norm, byId(norms))}`,
          `  "${nearest.norm.sentence}"`,
        ]
      : []),
    ...(nearest && !pass ? ["", `What differs: ${nearest.misses.join(", ")}. Synonyms are not matched.`] : []),
    ...(pass
      ? []
      : notUnderstood.slice(0, 3).map(({ line, sentence }) => `Not understood, on line ${line}: "${sentence}"`)),
  ]);
  return { pass, message };
}
