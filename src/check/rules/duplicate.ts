import { FirstGists, gistsOf } from "../gists/gist.ts";
import { spelt } from "../gists/keys.ts";
import type { Rule } from "../rule.ts";
import { whereIs } from "../wording.ts";

export const duplicate: Rule = {
  name: "duplicate",
  description: "The same norm is stated twice, in any voice.",
  severity: "warning",
  start() {
    const earlier = new FirstGists();
    return {
      *read(text) {
        const reported = new Set<string>();
        for (const gist of gistsOf(text, duplicate.name)) {
          const { parties, force, exclusive, whole, circumstances } = gist;
          const key = [parties, force, exclusive, spelt(whole), circumstances].join("\n");
          const other = earlier.find([key], gist);
          earlier.add(key, gist);
          // A sentence that was copied is one fault, however many norms it has.
          if (!other || reported.size === reported.add(`${gist.sentence} ${other.sentence}`).size) continue;
          const message = `${gist.inWords} repeats ${whereIs(other.at, gist.at)}. Remove one, or refer to the other.`;
          yield { at: gist.at, message, related: [other.at], norms: [gist, other] };
        }
      },
    };
  },
};
