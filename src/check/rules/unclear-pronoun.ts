import { groupBy } from "../../document/group.ts";
import { lemmaOf, lowerForm, type QuotedWord } from "../../document/quotes.ts";
import { isPerson } from "../../norms/agents.ts";
import type { Norm } from "../../norms/norm.ts";
import type { CheckedText } from "../checked-text.ts";
import { hasActor } from "../duties.ts";
import type { Rule } from "../rule.ts";
import { quoted } from "../wording.ts";

const PRONOUN = /^(?:it|they|he|she|this|these)$/i;
const REACH = 60;

const relationOf = (word: QuotedWord): string => word.token.flags?.deprel ?? "";

/** "It must be possible to…" has a subject only because English needs one. */
const isEmpty = (pronoun: QuotedWord, { action }: Norm): boolean =>
  pronoun.form === "IT" ||
  relationOf(pronoun) === "expl" ||
  (/^be \S+ (?:that|for .+ to|to) /.test(action.text) && lowerForm(pronoun) === "it");

/** In "If a client fails, it must retry", the one who could act is the subject before it. */
function isClear(text: CheckedText, pronoun: QuotedWord, actors: ReadonlySet<string>): boolean {
  const isPlural = /^the[ys]/.test(lowerForm(pronoun));
  const before = pronoun.sentence.words.slice(Math.max(0, pronoun.index - REACH), pronoun.index);
  const subjects = before.filter((word) => relationOf(word).startsWith("nsubj") && !PRONOUN.test(word.form));
  const addressed = new Set(
    before.filter((word) => /^(?:to|with)$/.test(word.form)).map((word) => text.governorOf(word)),
  );
  const rivals = before.filter(
    (word) =>
      (relationOf(word).endsWith("obj") || addressed.has(word)) &&
      /^NNP?S$/.test(word.token.pos?.tag ?? "") === isPlural &&
      (actors.has(lemmaOf(word)) || isPerson(word)) &&
      !subjects.some((subject) => lemmaOf(subject) === lemmaOf(word)),
  );
  // In a table, it is what the row is about.
  const isInRow =
    text.blockOf(pronoun)?.saved?.cell !== undefined && pronoun.label === null && pronoun.place.row === undefined;
  return (subjects.length > 0 || isInRow) && rivals.length === 0;
}

/** A message or a field may be the party of a norm or two. The real parties bear many. */
function mainActors(norms: readonly Norm[]): Set<string> {
  const names = norms.filter(hasActor).flatMap(({ party }) => party.map(({ name }) => name.toLowerCase()));
  const counted = [...groupBy(names, (name) => name)];
  return new Set(counted.flatMap(([name, all]) => (all.length >= names.length / 20 ? name : [])));
}

export const unclearPronoun: Rule = {
  name: "unclear-pronoun",
  description: "The party is a pronoun that its sentence does not explain.",
  preset: "requirements",
  severity: "warning",
  start: () => ({
    *read(text) {
      const actors = mainActors(text.norms);
      const seen = new Set<QuotedWord>();
      for (const norm of text.norms) {
        const party = norm.party.find((each) => PRONOUN.test(each.text));
        const pronoun = party && text.wordsIn(party.span)[0];
        if (
          !pronoun ||
          seen.size === seen.add(pronoun).size ||
          isEmpty(pronoun, norm) ||
          isClear(text, pronoun, actors)
        )
          continue;
        const message = `${quoted(pronoun.form)} is the party, and its sentence does not settle who that is. Name the party.`;
        yield { at: text.mark([pronoun]), message, norms: [norm] };
      }
    },
  }),
};
