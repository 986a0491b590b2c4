import { type Force, isProhibition } from "../../norms/norm.ts";
import { FirstGists, type Gist, gistsOf } from "../gists/gist.ts";
import { spelt } from "../gists/keys.ts";
import type { Rule } from "../rule.ts";
import { whereIs } from "../wording.ts";

/** "SHOULD NOT, but MAY" is no contradiction. */
const OPPOSITES: Record<Force, Force[]> = {
  must: ["must not", "should not", "need not"],
  "must not": ["must", "should", "may"],
  should: ["must not", "should not"],
  "should not": ["must", "should"],
  may: ["must not"],
  "need not": ["must"],
};

const ANYONE = "*";
const MOST_PARTIES = 12;

/** A prohibition that names no one holds for all, and one without a time also holds before a deadline. */
function keysOf({ parties, force, action, singleActions, times, circumstances }: Gist): string[] {
  const named = parties.slice(0, MOST_PARTIES).map((party) => (/^(?:anyone|party) $/.test(party) ? ANYONE : party));
  const who = isProhibition(force) && named.length > 0 ? named : [...named, ANYONE];
  const hasDeadline = force === "must" && /^(?:(?:within|for|every) \ufffc|promptly$|immediately$)/.test(times.shape);
  const when = hasDeadline ? [spelt(times), ""] : [spelt(times)];
  return [action, ...singleActions].flatMap((what) =>
    who.flatMap((party) => when.map((time) => [party, spelt(what), time, circumstances].join("\n"))),
  );
}

export const contradiction: Rule = {
  name: "contradiction",
  description: "One party and action are both required or allowed, and forbidden, under the same conditions.",
  severity: "error",
  start() {
    const earlier = new FirstGists();
    return {
      *read(text) {
        for (const gist of gistsOf(text, contradiction.name)) {
          // A lifted duty speaks only for the party that it names.
          const all = keysOf(gist);
          const own =
            gist.force === "need not" && gist.parties.length > 0 ? all.filter((key) => !key.startsWith(ANYONE)) : all;
          const opposed = OPPOSITES[gist.force].flatMap((force) => own.map((key) => `${force}\n${key}`));
          const other = earlier.find(opposed, gist);
          for (const key of own) earlier.add(`${gist.force}\n${key}`, gist);
          if (!other) continue;
          const message = `${gist.inWords} contradicts ${other.inWords} at ${whereIs(other.at, gist.at)}. Remove one, or say when each holds.`;
          yield { at: gist.at, message, related: [other.at], norms: [gist, other] };
        }
      },
    };
  },
};
