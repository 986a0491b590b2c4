"""Phrases cut from the teacher's surest trees, for compose.py to join in new ways."""

import random
from collections import Counter, defaultdict
from collections.abc import Container, Hashable, Iterable
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import Generic, TypeVar

from lexicon import ADJECTIVE, ADVERB, INTRANSITIVE, NOUN, PLURAL, TRANSITIVE, VERB, VERB_ED, VERB_ING, VERB_S, Lexicon
from phrases import Phrase

T = TypeVar("T")
SURE = 0.85
NOMINAL = frozenset("det amod compound nummod nmod nmod:poss case advmod punct flat conj cc".split())
COMPLEMENTS = ("compound:prt", "iobj", "obj", "xcomp", "ccomp", "obl", "obl:unmarked", "advmod")
REGULAR_FORMS = {"VBZ": VERB_S, "VBD": VERB_ED, "VBN": VERB_ED, "VBG": VERB_ING}


class Pool(Generic[T]):
    """Draws by key with a flattened frequency, so that the rare words get their turn."""

    def __init__(self) -> None:
        self.items: dict[Hashable, list[T]] = defaultdict(list)
        self.boosts: dict[Hashable, float] = {}
        self.groups: list[list[T]] = []
        self.totals: list[float] = []

    def add(self, key: Hashable, item: T, boost: float = 1) -> None:
        self.items[key].append(item)
        self.boosts[key] = boost

    def draw(self, chance: random.Random) -> T:
        if not self.groups:
            self.groups = list(self.items.values())
            self.totals = list(accumulate(self.boosts[key] * len(items) ** 0.6 for key, items in self.items.items()))
        return chance.choice(chance.choices(self.groups, cum_weights=self.totals)[0])


@dataclass(frozen=True)
class Action:
    """A verb in its base form with what follows it, and the subject that it had."""

    verb: Phrase
    subject: Phrase | None


def is_plain(phrase: Phrase, longest: int) -> bool:
    words = list(phrase)
    return len(words) <= longest and all(
        word.confidence >= SURE
        and (word.form.isalnum() or word.form in ("-", "'s", "'"))
        and not word.xpos.startswith("W")
        and word.label != "dep"
        for word in words
    )


def is_noun_phrase(phrase: Phrase) -> bool:
    return (
        phrase.upos == "NOUN"
        and phrase.child("conj") is None
        and is_plain(phrase, 7)
        and all(word is phrase or word.label in NOMINAL for word in phrase)
    )


def lowered(phrase: Phrase) -> Phrase:
    """Without the capital that opened a sentence."""
    if phrase.left:
        return replace(phrase, left=(lowered(phrase.left[0]), *phrase.left[1:]))
    return (
        replace(phrase, form=phrase.form.lower())
        if phrase.upos != "PROPN" and phrase.form.istitle() and phrase.form != "I"
        else phrase
    )


class Bank:
    def __init__(self, trees: Iterable[Phrase], lexicon: Lexicon, known: Container[str]) -> None:
        """`known` holds the words that the model has vectors for."""
        self.lexicon = lexicon
        self.nouns = [
            noun
            for noun in lexicon.attested("noun")
            if lexicon.inflected[noun, PLURAL] in known
            and not noun.endswith("s")
            and not lexicon.classes[noun] & (ADJECTIVE | ADVERB)
        ]
        self.transitive_verbs, self.intransitive_verbs = (
            [
                verb
                for verb in sorted(lexicon.verbs_with(frames))
                if all(lexicon.inflected.get((verb, form)) in known for form in (VERB_S, VERB_ED, VERB_ING))
                and lexicon.inflected[verb, VERB_ED].endswith("ed")
            ]
            for frames in (TRANSITIVE, INTRANSITIVE)
        )
        self.forms: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        self.subjects: Pool[Phrase] = Pool()
        self.objects: Pool[Phrase] = Pool()
        self.modifiers: Pool[Phrase] = Pool()
        self.states: Pool[Phrase] = Pool()
        self.circumstances: Pool[Phrase] = Pool()
        self.actions: dict[str, Pool[Action]] = defaultdict(Pool)
        for tree in trees:
            for phrase in tree:
                self.take(phrase)

    def base_of(self, verb: Phrase) -> str | None:
        form = verb.form.lower()
        if verb.xpos in ("VB", "VBP"):
            return form if self.lexicon.classes.get(form, 0) & VERB else None
        bases = set(self.lexicon.bases["verb"].get(form, ()))
        return max(sorted(bases), key=lambda base: self.forms[base, "VB"].total()) if bases else None

    def inflect(self, base: str, xpos: str) -> str:
        if xpos in ("VB", "VBP"):
            return base
        seen = self.forms[base, xpos] or (self.forms[base, "VBN"] if xpos == "VBD" else None)
        return seen.most_common(1)[0][0] if seen else self.lexicon.inflected.get((base, REGULAR_FORMS[xpos]), base)

    def any_noun(self, xpos: str, chance: random.Random) -> str:
        noun = chance.choice(self.nouns)
        return self.lexicon.inflected[noun, PLURAL] if xpos == "NNS" else noun

    def is_ambiguous(self, word: str) -> bool:
        classes = self.lexicon.classes.get(word, 0)
        return bool(classes & VERB_S or (classes & NOUN and classes & VERB))

    def take(self, phrase: Phrase) -> None:
        if phrase.label in ("obj", "nsubj:pass") and is_noun_phrase(phrase):
            self.objects.add(phrase.form.lower(), lowered(phrase), 1 + self.is_ambiguous(phrase.form))
        elif phrase.label == "obl" and phrase.child("case") and is_noun_phrase(phrase):
            self.circumstances.add(phrase.left[0].form.lower(), lowered(phrase))
        elif phrase.label == "compound" and phrase.tag == "NOUN NN" and phrase.form.islower() and is_plain(phrase, 1):
            self.modifiers.add(phrase.form, phrase)
        if phrase.upos == "VERB":
            self.take_action(phrase)
        elif phrase.child("cop") and phrase.upos in ("ADJ", "NOUN"):
            after_copula = (
                phrase.left[[child.label for child in phrase.left].index("cop") + 1 :]
                if any(child.label == "cop" for child in phrase.left)
                else None
            )
            state = replace(phrase, left=after_copula or ()).without("punct", "conj", "advcl", "parataxis", "acl:relcl")
            if (
                after_copula is not None
                and not phrase.child("expl")
                and is_plain(state, 9)
                and all(word.form not in ("not", "n't") for word in state)
            ):
                self.states.add(phrase.form, state, 2 if phrase.upos == "ADJ" else 1)

    def take_action(self, phrase: Phrase) -> None:
        base = self.base_of(phrase)
        if base is None or base == "be":
            return
        self.forms[base, phrase.xpos][phrase.form.lower()] += 1
        subject = phrase.child("nsubj")
        subject = lowered(subject) if subject and is_noun_phrase(subject) else None
        if subject and phrase.child("obj"):
            self.subjects.add(subject.form.lower(), subject, 1 + self.is_ambiguous(subject.form))
        is_passive = phrase.xpos == "VBN" and not phrase.child("aux") or phrase.child("aux:pass")
        has_gap = phrase.label.startswith("acl") or any(
            child.label in ("obj", "ccomp", "expl") for child in phrase.left
        )
        verb = Phrase(base, "VERB VB", right=tuple(child for child in phrase.right if child.label in COMPLEMENTS))
        if is_passive or has_gap or not verb.right or phrase.confidence < SURE:
            return
        kind = next((label for label in ("ccomp", "xcomp", "iobj", "obj") if verb.child(label)), "intransitive")
        if kind == "xcomp" and verb.child("xcomp").upos != "VERB":
            kind = "resultative"
        if is_plain(verb.without("ccomp") if kind == "ccomp" else verb, 13):
            self.actions[kind].add(base, Action(verb, subject), 2.5 if self.is_ambiguous(base) else 1)
