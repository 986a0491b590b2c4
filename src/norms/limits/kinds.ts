// The words that open a condition, an exception or a time. Each pattern reads the text from a word on, in lower case.
import { MONTHS } from "../../lexicon/calendar.ts";
import { CONDITION_OPENERS, EXCEPTION_OPENERS, TIME_OPENERS } from "../../lexicon/connectives.ts";
import { NUMBER_WORDS } from "../../lexicon/numbers.ts";
import { PREPOSITIONS } from "../../lexicon/prepositions.ts";
import { anyOf } from "../../lexicon/word-set.ts";

export type LimitKind = "conditions" | "exceptions" | "times";

const UNIT = "(?:second|minute|hour|day|week|fortnight|month|quarter|year)s?";
const MOMENT = `(?:${UNIT}|date|time|deadline|anniversary|period|term|end|expiry|expiration|close|beginning|start|commencement|noon|midnight|duration|${anyOf([...MONTHS].filter((month) => month !== "may"))}|may \\d\\S*|monday|friday)`;
/** One word that opens no further phrase. */
const FEW = `(?:(?!(?:and|,|${anyOf(PREPOSITIONS)}) )\\S+ )`;
const COUNT = `(?:(?:\\S*\\d\\S*|[()-]|${anyOf(NUMBER_WORDS)}|an?|the|such|any|first|next|last|further|additional|initial|consecutive|calendar|business|working|full|clear|set number of|several) )`;
const AMOUNT = `(?:(?:at (?:least|most)|(?:no|not) (?:more|less|fewer) than|up to|more than|an? (?:\\w+ )?(?:period|term|minimum|maximum) of) )*${COUNT}{1,10}(?:${UNIT}|period)`;

const opening = (...sources: string[]): RegExp => new RegExp(`^(?:only |solely )?(?:${sources.join("|")})(?: |$)`);

/** They limit a norm wherever in its clause they stand. */
const STRONG: [LimitKind, RegExp][] = [
  ["exceptions", opening(anyOf(EXCEPTION_OPENERS), "otherwise than")],
  [
    "times",
    opening(
      `within (?:${FEW}{0,8}${MOMENT}|\\d+ \\S+|a reasonable)`,
      "(?:on|at) or (?:before|after|prior to)",
      "(?:as (?:soon|promptly|quickly) as|no later than|not later than|no earlier than|not earlier than|no sooner than|at the latest)",
      "(?:at (?:any|all|any and all|all reasonable|reasonable) times?|at the (?:same time|(?:end|beginning|start|time) of)|no longer than|from time to time|in (?:advance|arrears|perpetuity)|without (?:\\w+ )?delay|in a timely (?:manner|fashion))",
      "on an? (?:\\w+ly|annual|regular|ongoing|periodic|continuous) basis",
      `(?:at least |(?:no |not )?(?:more|less) (?:often |frequently )?than )?(?:once|twice) (?:a|per|every|each|in|during|annually)`,
      "(?:at least |(?:no |not )?(?:more|less) than )(?:once|twice|one time)",
      "(?:at least )?(?:promptly|immediately|forthwith|annually|periodically|regularly|indefinitely|thereafter|afterwards)",
      `${AMOUNT} (?:after|before|prior to|following|in advance)`,
      "(?:during|throughout|until|prior to|after|before)",
      "effective (?:\\d|as of|on)\\S*",
      `for ${AMOUNT}`,
      "for the (?:duration|term|remainder)",
    ),
  ],
  [
    "conditions",
    opening(
      "in the event",
      "in (?:the )?case of",
      "subject to",
      "upon \\S+",
      "to the extent",
      "(?:if|where|when|whenever) (?:applicable|possible|necessary|appropriate|practicable|required|requested|feasible|relevant)",
      `(?:on|upon|by) (?:(?:no|not) less than |at least )?${FEW}{0,9}(?:request|demand|notice)`,
      `at ${FEW}{1,3}request`,
    ),
  ],
];

/** They limit it only where they belong to its verb. */
const WEAK: [LimitKind, RegExp][] = [
  [
    "conditions",
    opening(
      anyOf(CONDITION_OPENERS),
      "(?:in|under) (?:\\w+ ){1,3}(?:cases?|circumstances|event|conditions)",
      "in (?:consider|assess|determin|carry|mak|decid|perform|exercis|do)ing",
      `with ${FEW}{0,6}(?:consent|approval|permission)`,
      "on (?:the )?(?:termination|expiry|receipt|completion)",
      "(?:contingent|conditioned|conditional) (?:up)?on",
      "in (?:the absence|default) of",
    ),
  ],
  [
    "times",
    opening(
      anyOf(TIME_OPENERS.filter((opener) => opener !== "within")),
      `(?:by|at|on|from) (?!date )${FEW}{0,4}${MOMENT}`,
      `(?:each|every) ${FEW}{0,3}${UNIT}`,
      "(?:at least )?(?:daily|weekly|monthly|quarterly|yearly|hourly)",
    ),
  ],
];

/** These are prepositions only at the start of a clause: "Failing agreement, …", but not "a failing test". */
const LEADING: [LimitKind, RegExp][] = [
  ["conditions", opening("absent", "failing(?! to )")],
  ["exceptions", opening("barring")],
  ["times", opening("pending")],
];

/** Under a prohibition, "without the consent of" says when it does not apply. */
const WITHOUT_LEAVE = opening(
  "without (?:\\S+ ){0,8}?(?:consent|approval|permission|authori[sz]ation|agreement|notice|notifying|obtaining|first|licen[cs]e|permit|leave)",
);
const NO_LIMIT = opening(
  "without (?:limit|prejudice)\\w*",
  "even",
  "immediately (?:preceding|adjacent|above|below)",
  "at no time",
  "in no",
  "in (?:any|each|either|all|every) (?:cases?|event)",
  "before (?:the |a |any )?(?:office|court|board|commission|tribunal|judge)s?",
  "under no",
  "on a time and",
  "following (?:[:.,]|$)",
);

export interface Opening {
  kind: LimitKind;
  isStrong: boolean;
  /** How many words the pattern took. */
  length: number;
  /** It is an exception to a prohibition, and nothing to any other norm. */
  lifts?: true;
}

/** `text` is the words from some place on, in lower case, with one space after each. */
export function openingOf(text: string, leads = false): Opening | undefined {
  if (NO_LIMIT.test(text)) return undefined;
  const lengthOf = (match: RegExpExecArray): number => match[0].trim().split(" ").length;
  for (const patterns of leads ? [STRONG, WEAK, LEADING] : [STRONG, WEAK]) {
    for (const [kind, pattern] of patterns) {
      const match = pattern.exec(text);
      if (match) return { kind, isStrong: patterns === STRONG, length: lengthOf(match) };
    }
  }
  if (!text.startsWith("without ")) return undefined;
  return { kind: "exceptions", isStrong: WITHOUT_LEAVE.test(text), length: 1, lifts: true };
}
