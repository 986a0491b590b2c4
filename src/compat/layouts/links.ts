import { type Assertion, isLink, type Mention } from "../../document/assertions.ts";
import { groupBy } from "../../document/group.ts";
import { withStance } from "./stance.ts";
import type { View } from "./view.ts";

interface Link {
  role: string;
  holder: Assertion;
  targetId: string;
}

/** Both ends of the links between assertions from the built-in rules. Each end names the other with its modal and negation. */
export class Links {
  readonly #view: View;
  readonly #byPredicate = new Map<string, Assertion>();
  readonly #byTarget: Map<string, Link[]>;

  constructor(view: View) {
    this.#view = view;
    const links: Link[] = [];
    for (const holder of view.document.assertions) {
      if (holder.predicate.lemma === undefined) continue;
      this.#byPredicate.set(holder.predicate.mention_id, holder);
      for (const { role, mention_ids } of holder.arguments.concat(holder.modifiers)) {
        if (isLink(role)) for (const targetId of mention_ids) links.push({ role, holder, targetId });
      }
    }
    this.#byTarget = groupBy(links, (link) => link.targetId);
  }

  /** The text of a filler. In a link, that is the other assertion's verb: `clause:if:not agree`. */
  filler(holder: Assertion, role: string, mention: Mention): string {
    const linked = holder.predicate.lemma !== undefined && isLink(role) ? this.#byPredicate.get(mention.id) : undefined;
    return linked ? this.#verbOf(linked) : this.#view.phrases.mention(mention);
  }

  /** ` (embedded: clause:unless of must not store)`, or nothing for an assertion that the text states outright. */
  embedding({ predicate }: Assertion): string {
    const links = predicate.lemma === undefined ? undefined : this.#byTarget.get(predicate.mention_id);
    if (!links) return "";
    const parts = [...groupBy(links, (link) => link.role)].map(
      ([role, group]) =>
        `${this.#view.style.text(role)} of ${group.map(({ holder }) => this.#verbOf(holder)).join(", ")}`,
    );
    return ` (embedded: ${parts.join("; ")})`;
  }

  #verbOf(assertion: Assertion): string {
    return withStance(this.#view.phrases.predicate(assertion), assertion, this.#view);
  }
}
