"""Dresses a composed sentence in what rules and contracts add: amounts, asides, quantified subjects and rarer words."""

from dataclasses import replace

from bank import Bank
from chance import Chance
from function_words import COMMA, NOT, TO, adverb, conjunction, determiner, preposition
from phrases import Phrase

NUMBERS = "2 3 5 10 14 24 30 60 90 100 500 1,000 two three four five six eight ten twelve thirty".split()
UNITS = "days days hours minutes seconds milliseconds weeks months years".split()
UNIT_KINDS = "business working calendar".split()
DEADLINES = "within within within for for after in".split()
# Their participles often stand before a noun, where they look like a past tense: "retry failed jobs".
STATES_OF_THINGS = (
    "fail expire sign store approve reject cancel delete lock damage register complete request return".split()
)
AT = preposition("at")
THAN = preposition("than").named("fixed")
BOUNDS: dict[tuple[Phrase, ...], float] = {
    (): 8,
    (Phrase("least", "ADJ JJS", "nmod", (AT,)),): 1.5,
    (Phrase("most", "ADJ JJS", "nmod", (AT,)),): 1,
    (Phrase("up", "ADP IN", "advmod", right=(preposition("to").named("fixed"),)),): 0.8,
    (Phrase("more", "ADJ JJR", "advmod", right=(THAN,)),): 1,
    (Phrase("fewer", "ADJ JJR", "advmod", right=(THAN,)),): 0.3,
    (Phrase("less", "ADJ JJR", "advmod", right=(THAN,)),): 0.4,
    (Phrase("more", "ADJ JJR", "advmod", (adverb("no"),), (THAN,)),): 0.7,
}
EXAMPLE_OPENERS: dict[Phrase, float] = {
    Phrase("including", "VERB VBG", "case"): 3,
    Phrase("such", "ADJ JJ", "case", right=(preposition("as").named("fixed"),)): 3,
    preposition("except"): 1,
    Phrase("e.g.", "ADV FW", "advmod"): 1.5,
}
OPEN, CLOSE = Phrase("(", "PUNCT -LRB-", "punct"), Phrase(")", "PUNCT -RRB-", "punct")
RARE_VERB, RARE_NOUN = 0.12, 0.08


def without_doubled_commas(root: Phrase) -> Phrase:
    """An aside's closing comma gives way to the next mark."""
    words = list(root)
    dropped = {place for place, word in enumerate(words[:-1]) if word.form == "," and words[place + 1].form in ",.;:)"}
    places = iter(range(len(words)))

    def rebuild(phrase: Phrase) -> Phrase | None:
        left = tuple(filter(None, map(rebuild, phrase.left)))
        is_dropped = next(places) in dropped
        right = tuple(filter(None, map(rebuild, phrase.right)))
        return None if is_dropped else replace(phrase, left=left, right=right)

    return (rebuild(root) or root) if dropped else root


class Embellisher:
    def __init__(self, bank: Bank, seed: int) -> None:
        self.bank = bank
        self.chance = Chance(seed)

    def number(self) -> Phrase:
        return Phrase(self.chance.choice(NUMBERS), "NUM CD", "nummod", self.chance.one_of(BOUNDS))

    def period(self) -> Phrase:
        """As in "within 30 business days", "every six months" or "at most 3 times"."""
        kind = self.chance.one_of({"deadline": 6, "every": 1.5, "times": 1})
        if kind == "times":
            return Phrase("times", "NOUN NNS", "obl:unmarked", (self.number(),))
        unit = Phrase(self.chance.choice(UNITS), "NOUN NNS", "obl")
        if unit.form == "days" and self.chance.happens(0.3):
            unit = unit.before(Phrase(self.chance.choice(UNIT_KINDS), "NOUN NN", "compound"))
        if kind == "every":
            return unit.before(determiner("every"), replace(self.number(), left=())).named("obl:unmarked")
        return unit.before(preposition(self.chance.choice(DEADLINES)), self.number())

    def examples(self) -> Phrase:
        opener = self.chance.one_of(EXAMPLE_OPENERS)
        first, second = (self.bank.objects.draw(self.chance).without("det", "nmod") for _ in range(2))
        if self.chance.happens(0.5):
            first = first.after(second.before(conjunction(self.chance.choice(["and", "or"]))).named("conj"))
        aside = first.before(opener).named("nmod" if opener.label == "case" else "appos")
        return aside.before(OPEN).after(CLOSE) if self.chance.happens(0.25) else aside.before(COMMA).after(COMMA)

    def nor_let(self, modal: Phrase) -> Phrase:
        """As in "shall not, and shall not permit a third party to, copy it"."""
        verb = Phrase(self.chance.choice(["permit", "allow", "authorize", "attempt"]), "VERB VB", "conj")
        other = () if verb.form == "attempt" else (self.bank.subjects.draw(self.chance).named("obj"),)
        return verb.before(COMMA, conjunction("and"), modal, NOT).after(*other, TO.named("xcomp"), COMMA)

    def conjoined_modifiers(self) -> Phrase:
        """As in "water and electricity charges"."""
        first, second = (self.bank.modifiers.draw(self.chance) for _ in range(2))
        return first.after(second.before(conjunction(self.chance.one_of({"and": 3, "or": 1}))).named("conj"))

    def noun(self, noun: Phrase) -> Phrase:
        if noun.xpos in ("NN", "NNS") and self.chance.happens(RARE_NOUN):
            noun = replace(noun, form=self.bank.any_noun(noun.xpos, self.chance))
        if noun.label not in ("nsubj", "nsubj:pass", "obj") or noun.child("conj"):
            return noun
        if not noun.child("compound") and not noun.child("punct") and self.chance.happens(0.08):
            noun = replace(
                noun, left=(*noun.left, Phrase(self.bank.any_noun("NN", self.chance), "NOUN NN", "compound"))
            )
        if noun.xpos == "NNS" and all(word.label == "det" for word in noun.left) and self.chance.happens(0.05):
            noun = replace(noun, left=(*noun.left, self.conjoined_modifiers()))
        if noun.xpos == "NNS" and all(word.label == "compound" for word in noun.left) and self.chance.happens(0.12):
            verb = self.chance.choice(self.chance.choice([STATES_OF_THINGS, self.bank.transitive_verbs]))
            noun = noun.before(Phrase(self.bank.inflect(verb, "VBN"), "VERB VBN", "amod"))
        is_countable = noun.xpos == "NNS" and all(word.label in ("det", "amod", "compound") for word in noun.left)
        if is_countable and self.chance.happens(0.1 if noun.label == "obj" else 0.03):
            return noun.without("det").before(self.number())
        if is_countable and self.chance.happens(0.03):
            whole = noun.without("det").before(preposition("of"), determiner("the")).named("nmod")
            part = Phrase(*self.chance.choice([("none", "PRON NN"), ("any", "DET DT"), ("all", "DET DT")]))
            return part.after(whole).named(noun.label)
        if not noun.right and self.chance.happens(0.025):
            return noun.after(self.examples())
        return noun

    def verb(self, verb: Phrase) -> Phrase:
        is_plain = not any(verb.child(label) for label in ("compound:prt", "iobj", "xcomp", "ccomp"))
        if is_plain and (verb.child("obj") or verb.child("aux:pass")) and self.chance.happens(RARE_VERB):
            verb = replace(verb, form=self.bank.inflect(self.chance.choice(self.bank.transitive_verbs), verb.xpos))
        is_closed = not any(word.upos in ("VERB", "AUX") for child in verb.right for word in child)
        if is_closed and verb.label in ("root", "conj") and self.chance.happens(0.07):
            end = len(verb.right) - (verb.right[-1].form == "." if verb.right else 0)
            verb = replace(verb, right=(*verb.right[:end], self.period(), *verb.right[end:]))
        if verb.label == "root" and verb.left and verb.left[-1].upos in ("AUX", "PART") and self.chance.happens(0.04):
            aside = self.period() if self.chance.happens(0.3) else self.bank.circumstances.draw(self.chance)
            verb = replace(verb, left=(*verb.left, aside.before(COMMA).after(COMMA)))
        elif verb.label == "root" and [word.xpos for word in verb.left[-2:]] == ["MD", "RB"] and verb.left[-1] == NOT:
            verb = replace(verb, left=(*verb.left, self.nor_let(verb.left[-2]))) if self.chance.happens(0.05) else verb
        return verb

    def dress(self, phrase: Phrase) -> Phrase:
        phrase = replace(phrase, left=tuple(map(self.dress, phrase.left)), right=tuple(map(self.dress, phrase.right)))
        if phrase.upos == "NOUN":
            return self.noun(phrase)
        return self.verb(phrase) if phrase.upos == "VERB" and phrase.label not in ("amod", "case", "mark") else phrase

    def embellish(self, root: Phrase) -> Phrase:
        return without_doubled_commas(self.dress(root))
