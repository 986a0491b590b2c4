// A norm in a form to compare: the same in any voice, number and choice of modal.
import type { Force, Norm, Party, Quote } from "../../norms/norm.ts";
import type { Filler } from "../../statements/statement.ts";
import { type CheckedText, type Mark, remembered } from "../checked-text.ts";
import { normInWords } from "../wording.ts";
import { contextOf } from "./context.ts";
import { joinKeys, type Key, keyOf, sortedKeys, spelt } from "./keys.ts";

export interface Gist extends Pick<Norm, "doubts" | "exclusive"> {
  at: Mark;
  /** For messages. */
  inWords: string;
  /** The same for the norms of one sentence, unless it is a list whose items have ids. */
  sentence: string;
  parties: string[];
  force: Force;
  action: Key;
  /** The action with each of its conjoined objects, where the norm holds for each alone. */
  singleActions: Key[];
  times: Key;
  /** The action and its times as one, wherever the line between them was drawn. */
  whole: Key;
  /** Its conditions, its exceptions, and what it takes from the text around it. */
  circumstances: string;
}

const MOST_CONJUNCTS = 12;

const keyOfAll = (quotes: readonly Quote[]): Key =>
  joinKeys(sortedKeys(quotes.map(({ text }) => keyOf(text)).filter(({ shape }) => shape !== "")));

/** A name does not tell "users" from "users who pay". */
function partyKey({ text, name }: Party): string {
  const own = spelt(keyOf(text.replace(/^only /i, "")));
  const isNarrowed = / [a-z(]/.test(text.replace(/^(?:only )?(?:the|an?|any|all|each|every|either) /i, ""));
  return isNarrowed ? own : spelt(keyOf(name));
}

/** "send the buyer a notice" is "send a notice to the buyer". */
function withRecipientLast(action: string, recipients: readonly Filler[] = []): string {
  const recipient = recipients.length === 1 ? recipients[0]!.text.toLowerCase() : undefined;
  const at = recipient === undefined ? -1 : action.toLowerCase().indexOf(` ${recipient} `);
  if (at < 0 || action.slice(0, at).endsWith(" to")) return action;
  return `${action.slice(0, at)}${action.slice(at + 1 + recipient!.length)} to ${recipient}`;
}

function withEachObject(action: string, force: Force, objects: readonly Filler[] = []): string[] {
  const each = force === "may" ? /./ : force.endsWith("not") ? /^n?or$/ : /^and$/;
  if (objects.length < 2 || objects.length > MOST_CONJUNCTS || !each.test(objects[0]!.conjunction ?? "")) return [];
  const lower = action.toLowerCase();
  const last = objects.at(-1)!.text.toLowerCase();
  const [start, end] = [lower.indexOf(objects[0]!.text.toLowerCase()), lower.lastIndexOf(last)];
  if (start < 0 || end <= start) return [];
  return objects.map(({ text }) => action.slice(0, start) + text + action.slice(end + last.length));
}

/** "on 30 days' notice" is a condition, and its length a deadline. */
const isNotice = ({ text }: Quote): boolean => /^(?:up)?on .*\bnotice\b/i.test(text);

function gistOf(text: CheckedText, norm: Norm): Gist {
  const { force, doubts, exclusive } = norm;
  const roles = text.statementsOf(norm).at(-1)?.statement.roles ?? {};
  const action = withRecipientLast(norm.action.text, roles.recipient);
  const times = [...norm.times, ...norm.conditions.filter(isNotice)];
  const conditions = norm.conditions.filter((condition) => !isNotice(condition));
  return {
    at: text.markAction(norm),
    inWords: normInWords(norm),
    sentence: `${text.origin.order} ${text.headOf(norm).token.segment_id} ${norm.label}`,
    doubts,
    exclusive,
    parties: norm.party.map(partyKey).toSorted(),
    force,
    action: keyOf(action),
    singleActions: withEachObject(action, force, roles.theme).map(keyOf),
    times: keyOfAll(times),
    whole: keyOf([action, ...times.map((time) => time.text)].join(" ")),
    circumstances: [spelt(keyOfAll(conditions)), spelt(keyOfAll(norm.exceptions)), contextOf(text, norm)].join("\n"),
  };
}

/** One of several alternatives binds no one by itself, and a heading comes again in the table of contents. */
const allGists = remembered((text: CheckedText) =>
  text.norms
    .filter(
      (norm) =>
        norm.alternatives.length === 0 &&
        (norm.label !== null || text.blockOf(text.headOf(norm))?.saved?.kind !== "heading"),
    )
    .map((norm) => gistOf(text, norm)),
);

/** A norm that a comment ignores is on neither side of a finding. */
export const gistsOf = (text: CheckedText, rule: string): Gist[] =>
  allGists(text).filter(({ at }) => !text.origin.ignores.has(rule, at.span));

/** Keeps the first gist under each key, so that each norm costs a few look-ups, however many there are. */
export class FirstGists {
  readonly #first = new Map<string, Gist>();

  add(key: string, gist: Gist): void {
    if (!this.#first.has(key)) this.#first.set(key, gist);
  }

  /** From another sentence: within one, the writer sees both. */
  find(keys: readonly string[], gist: Gist): Gist | undefined {
    return keys.map((key) => this.#first.get(key)).find((first) => first && first.sentence !== gist.sentence);
  }
}
