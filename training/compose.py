"""New sentences from the bank's phrases, in the constructions that rules and contracts use and web text seldom does.

Each is built with its tree, by the treebank's conventions.
"""

from dataclasses import replace

from bank import Bank
from chance import Chance
from function_words import (
    CLAUSE_OPENERS,
    COMMA,
    MODALS,
    NOT,
    THAT,
    TO,
    WHETHER_OR_NOT,
    adverb,
    conjunction,
    determiner,
    preposition,
    subordinator,
)
from phrases import Phrase, mark

ADVERBS = "also always automatically only never never then immediately promptly regularly usually first still securely".split()
PRONOUNS = {"you": True, "we": True, "they": True, "it": False}
NEGATIVE_OPENINGS = [
    ("under", "circumstances", "NNS"),
    ("in", "event", "NN"),
    ("at", "time", "NN"),
    ("in", "case", "NN"),
    ("on", "account", "NN"),
]
BE = {"VB": "be", "VBZ": "is", "VBP": "are", "VBN": "been", "VBG": "being"}
BINDING = "allowed permitted required expected entitled authorized obliged encouraged asked advised".split()
GIVING = "give give give send send offer show grant owe pay charge issue assign lend award deny provide".split()
PARTIES = """Customer Provider Buyer Seller Tenant Landlord Licensee Licensor Supplier Vendor Client Contractor Company
Employee Employer Lender Borrower Recipient Partner Distributor Reseller Consultant Subscriber Lessee Lessor Owner""".split()
GIFTS = (
    "access notice feedback credit interest rent assistance information support permission fees damages copies".split()
)
GIFT_KINDS = "reasonable prompt written prior full immediate unlimited free timely".split()
INTENDING = {"have": 4, "need": 3, "agree": 2, "want": 1, "fail": 1, "undertake": 0.7, "refuse": 0.5, "choose": 0.5}


def is_plural(subject: Phrase) -> bool:
    return subject.xpos == "NNS" or PRONOUNS.get(subject.form, False) or subject.child("conj") is not None


class Composer:
    def __init__(self, bank: Bank, seed: int) -> None:
        self.bank = bank
        self.chance = Chance(seed)

    def conjoin(self, members: list[Phrase], word: str, comma: float = 0.3) -> Phrase:
        first, *middle, last = members
        last = last.before(conjunction(word))
        last = last.before(COMMA) if self.chance.happens(comma if middle else comma / 6) else last
        return first.after(*(member.before(COMMA).named("conj") for member in middle), last.named("conj"))

    # Noun phrases

    def noun(self, phrase: Phrase, depth: int, may_grow: bool = True) -> Phrase:
        if phrase.upos != "NOUN" or phrase.child("conj"):
            return phrase
        if phrase.xpos == "NNS" and self.chance.happens(0.3):
            phrase = phrase.without("det")
        elif phrase.child("det") and phrase.left[0].label == "det" and self.chance.happens(0.15):
            choices = ["no", "all", "any", "some", "both"] if phrase.xpos == "NNS" else ["no", "each", "every", "any"]
            phrase = replace(phrase, left=(determiner(self.chance.choice(choices)), *phrase.left[1:]))
        if not may_grow or (phrase.right and self.chance.happens(0.8)):
            return phrase
        if not phrase.right and self.chance.happens(0.13):
            return self.noun_group(phrase)
        if depth >= 2 or not self.chance.happens(0.18):
            return phrase
        phrase = phrase.after(self.relative(phrase, depth + 1))
        if depth == 0 and self.chance.happens(0.04):
            second = self.bank.objects.draw(self.chance).without("nmod")
            return self.conjoin([phrase, second.after(self.relative(second, 2))], "and")
        return phrase

    def noun_group(self, first: Phrase) -> Phrase:
        def member() -> Phrase:
            candidates = [self.bank.objects.draw(self.chance).without("nmod") for _ in range(6)]
            like = next(
                (
                    phrase
                    for phrase in candidates
                    if phrase.xpos == first.xpos and bool(phrase.child("det")) == bool(first.child("det"))
                ),
                candidates[0],
            )
            return like.without("det") if self.chance.happens(0.3) else like

        if self.chance.happens(0.1):
            opener, word = self.chance.choice(
                [("neither", "nor"), ("neither", "nor"), ("both", "and"), ("either", "or")]
            )
            return self.conjoin([first.before(conjunction(opener, "cc:preconj")), member()], word)
        return self.conjoin([first, *self.chance.several(member)], self.chance.one_of({"and": 2, "or": 1}))

    def party(self) -> Phrase:
        """A contract names its parties without an article."""
        return Phrase(self.chance.choice(PARTIES), "NOUN NN")

    def subject(self, usual: Phrase | None, depth: int) -> Phrase:
        if self.chance.happens(0.07):
            return self.party().named("nsubj")
        if self.chance.happens(0.12 + 0.15 * depth):
            return Phrase(self.chance.choice(list(PRONOUNS)), "PRON PRP", "nsubj")
        if depth == 0 and self.chance.happens(0.008):
            return self.chance.choice([Phrase("nobody", "PRON NN"), Phrase("one", "PRON NN").before(determiner("no"))])
        return self.noun(
            usual if usual and self.chance.happens(0.7) else self.bank.subjects.draw(self.chance), depth
        ).named("nsubj")

    def relative(self, noun: Phrase, depth: int) -> Phrase:
        pronoun = Phrase(
            *self.chance.one_of({("that", "PRON WDT"): 6, ("which", "PRON WDT"): 2, ("who", "PRON WP"): 2})
        )
        kind = self.chance.one_of(
            {"subject": 6, "object": 2.5, "contact": 2, "passive": 3.5, "ing": 1.2, "whose": 0.6, "preposition": 1}
        )
        action = self.bank.actions["obj"].draw(self.chance)
        if kind == "passive":
            participle = self.participle(action.verb, action.subject)
            participle = participle if participle.right else participle.after(self.bank.circumstances.draw(self.chance))
            return (participle.before(NOT) if self.chance.happens(0.06) else participle).named("acl")
        if kind == "ing":
            return self.inflect(action.verb, "VBG").named("acl")
        if kind == "subject":
            clause = self.clause(depth, (pronoun, is_plural(noun)))
        elif kind == "whose":
            owned = self.bank.objects.draw(self.chance).without("det", "nmod:poss", "nmod")
            clause = self.clause(depth, (owned.before(Phrase("whose", "PRON WP$", "nmod:poss")), is_plural(owned)))
        else:
            subject = self.subject(action.subject, 2)
            verb = (
                self.chance.choice([action.verb, self.lone_verb()])
                if kind == "preposition"
                else self.gapped(action.verb)
            )
            clause = self.finite([verb], is_plural(subject)).before(subject)
            if kind == "preposition" and self.chance.happens(0.25):
                clause = clause.before(Phrase("where", "ADV WRB", "advmod"))
            elif kind == "preposition":
                opener = preposition(self.chance.choice(["in", "on", "for", "to", "with", "under", "from"]))
                clause = clause.before(Phrase("which", "PRON WDT", "obl", (opener,)))
            elif kind == "object":
                clause = clause.before(pronoun.named("obj"))
        is_aside = kind in ("subject", "object", "whose") and pronoun.form != "that" and self.chance.happens(0.5)
        return (clause.before(COMMA).after(COMMA) if is_aside else clause).named("acl:relcl")

    # Verb phrases

    def inflect(self, verb: Phrase, xpos: str) -> Phrase:
        """Also the verbs conjoined to it."""
        right = tuple(self.inflect(child, xpos) if child.label == "conj" else child for child in verb.right)
        if verb.upos != "VERB":
            return verb.before(Phrase(BE.get(xpos, "was"), f"AUX {xpos}", "cop"))
        if verb.xpos == "VBN":
            return verb.before(Phrase(BE.get(xpos, "was"), f"AUX {xpos}", "aux:pass"))
        return replace(verb, form=self.bank.inflect(verb.form, xpos), tag=f"VERB {xpos}", right=right)

    def participle(self, verb: Phrase, doer: Phrase | None) -> Phrase:
        passive = self.inflect(verb.without("iobj") if verb.child("iobj") else verb.without("obj"), "VBN")
        if self.chance.happens(0.3):
            agent = (doer or self.bank.subjects.draw(self.chance)).before(preposition("by")).named("obl:agent")
            inner = tuple(child for child in passive.right if child.label in ("compound:prt", "obj"))
            inner = passive.right if self.chance.happens(0.4) else inner
            passive = replace(passive, right=(*inner, agent, *passive.right[len(inner) :]))
        return passive

    def bare_verb(self) -> Phrase:
        return Phrase(self.bank.actions["obj"].draw(self.chance).verb.form, "VERB VB")

    def lone_verb(self) -> Phrase:
        """As in "if the test fails"."""
        if self.chance.happens(0.5):
            return Phrase(self.chance.choice(self.bank.intransitive_verbs), "VERB VB")
        return replace(self.bank.actions["intransitive"].draw(self.chance).verb, right=())

    def gapped(self, verb: Phrase) -> Phrase:
        return replace(verb, right=()) if self.chance.happens(0.3) else verb.without("obj")

    def giving(self) -> Phrase:
        """Two objects, with little to show where the first ends: "give the landlord written notice"."""
        recipient = self.bank.subjects.draw(self.chance).without("nmod")
        if not recipient.child("det") and not recipient.child("nmod:poss") and recipient.xpos == "NN":
            recipient = recipient.before(determiner("the"))
        recipient = self.noun_group(recipient) if self.chance.happens(0.08) else recipient
        gift = self.bank.objects.draw(self.chance)
        if all(word.label == "compound" for word in gift.left) and self.chance.happens(0.8):
            gift = gift.before(determiner("the" if gift.xpos == "NNS" else "a"))
        if self.chance.happens(0.35):
            recipient, word = self.party(), self.chance.choice(GIFTS)
            gift = Phrase(word, "NOUN NNS" if word.endswith("es") else "NOUN NN") if self.chance.happens(0.6) else gift
            if not gift.left and self.chance.happens(0.4):
                gift = gift.before(Phrase(self.chance.choice(GIFT_KINDS), "ADJ JJ", "amod"))
        return Phrase(self.chance.choice(GIVING), "VERB VB").after(recipient.named("iobj"), gift.named("obj"))

    def content(self, depth: int) -> Phrase:
        opener = self.chance.one_of({(THAT,): 7, (): 2, (subordinator("whether"),): 0.6, (WHETHER_OR_NOT,): 0.2})
        clause = self.clause(depth).before(*opener)
        if opener and self.chance.happens(0.15):
            clause = self.conjoin([clause, self.clause(2).before(*opener)], self.chance.one_of({"and": 3, "or": 1}))
        return clause.named("ccomp")

    def complete(self, verb: Phrase, depth: int) -> Phrase:
        """Varies the verb's object or clause, or joins further verbs to it."""
        right = list(verb.right)
        for place, child in enumerate(right):
            if child.label == "obj":
                right[place] = self.noun(child, depth, place == len(right) - 1 or self.chance.happens(0.2))
            elif child.label == "ccomp":
                right[place:] = [self.content(depth + 1)]
                break
            elif child.label == "xcomp" and child.upos == "VERB" and child.xpos in ("VB", "VBG") and depth < 2:
                inner = self.inflect(self.infinitive(depth + 1, child.xpos == "VB"), child.xpos)
                right[place:] = [(inner.before(TO) if child.child("mark") else inner).named("xcomp")]
                break
        verb = replace(verb, right=tuple(right))
        if right[0].label == "obj" and self.chance.happens(0.13):
            group = self.conjoin(
                [replace(verb, right=()), *self.chance.several(self.bare_verb)], self.chance.one_of({"and": 3, "or": 2})
            )
            return group.after(*right)
        return verb

    def infinitive(self, depth: int, may_be_passive: bool = False) -> Phrase:
        action = self.bank.actions[self.chance.one_of({"obj": 5, "intransitive": 1})].draw(self.chance)
        if may_be_passive and action.verb.child("obj") and self.chance.happens(0.12):
            return self.participle(action.verb, action.subject)
        verb = self.complete(action.verb, depth)
        if self.chance.happens(0.12):
            return self.conjoin(
                [verb, self.bank.actions["obj"].draw(self.chance).verb], self.chance.one_of({"and": 2, "or": 1})
            )
        return verb

    def before_infinitive(self, kind: str, depth: int) -> Phrase:
        """As in "be able to", "be required to" and "agree not to"."""
        inner = self.inflect(self.infinitive(depth + 1, kind == "intent"), "VB").before(TO).named("xcomp")
        if kind == "able":
            return Phrase(self.chance.one_of({"able": 5, "unable": 1, "free": 1}), "ADJ JJ").after(inner)
        outer = (
            Phrase(self.chance.choice(BINDING), "VERB VBN")
            if kind == "bound"
            else Phrase(self.chance.one_of(INTENDING), "VERB VB")
        )
        return outer.after(inner.before(NOT) if outer.form != "have" and self.chance.happens(0.1) else inner)

    def predicate(self, depth: int) -> tuple[Phrase, Phrase | None]:
        """An uninflected predicate, and a subject that suits it."""
        kinds = {
            "obj": 10,
            "intransitive": 2,
            "iobj": 0.7,
            "resultative": 0.6,
            "passive": 3,
            "state": 2,
            "xcomp": 1.6,
            "ccomp": 0.9,
            "able": 0.3,
            "bound": 0.6,
            "intent": 0.8,
            "giving": 1.1,
            "lone": 0.5 + depth,
        }
        plain_kinds = {"obj": 5, "intransitive": 2, "passive": 2, "state": 1, "lone": 0.4}
        kind = self.chance.one_of(kinds if depth < 2 else plain_kinds)
        if kind == "lone":
            return self.lone_verb(), None
        if kind == "giving":
            verb = self.giving()
            return (self.participle(verb, None) if self.chance.happens(0.3) else verb), None
        if kind == "state":
            return self.bank.states.draw(self.chance), None
        if kind in ("able", "bound", "intent"):
            return self.before_infinitive(kind, depth), None
        action = self.bank.actions[self.chance.one_of({"obj": 12, "iobj": 1}) if kind == "passive" else kind].draw(
            self.chance
        )
        if kind == "passive":
            passive = self.participle(action.verb, action.subject)
            if not passive.right and self.chance.happens(0.4):
                passive = self.conjoin(
                    [passive, *self.chance.several(lambda: self.inflect(self.bare_verb(), "VBN"))],
                    self.chance.one_of({"and": 1, "or": 1}),
                )
            return passive, action.verb.child("iobj") or action.verb.child("obj")
        return self.complete(action.verb, depth), action.subject

    def auxiliaries(self, plural: bool, takes_do: bool) -> tuple[list[Phrase], str]:
        """The words before a predicate, and the form that they leave it."""
        present = "VBP" if plural else "VBZ"
        negation = Phrase("n't", "PART RB", "advmod") if self.chance.happens(0.15) else NOT
        kind = self.chance.one_of({"present": 48, "modal": 36, "do": 7 * takes_do, "perfect": 4, "past": 4})
        words, xpos = [], {"present": present, "perfect": "VBN", "past": "VBD"}.get(kind, "VB")
        if kind == "modal":
            modal = self.chance.one_of(MODALS)
            negated = self.chance.happens(0.3)
            short = (
                {"can": "ca", "will": "wo", "must": "must", "should": "should"}.get(modal)
                if negated and negation is not NOT
                else None
            )
            words = [Phrase(short or modal, "AUX MD", "aux"), *([negation if short else NOT] * negated)]
        elif kind == "do":
            words = [Phrase("do" if plural else "does", f"AUX {present}", "aux"), negation]
        elif kind == "perfect":
            words = [
                Phrase("have" if plural else "has", f"AUX {present}", "aux"),
                *([negation] * self.chance.happens(0.3)),
            ]
        if (words or takes_do) and self.chance.happens(0.1):
            words.append(adverb(self.chance.choice(ADVERBS)))
        elif not words and takes_do and self.chance.happens(0.02):
            words.append(Phrase("longer", "ADV RBR", "advmod", (adverb("no"),)))
        return words, xpos

    def finite(self, predicates: list[Phrase], plural: bool) -> Phrase:
        takes_do = all(predicate.tag == "VERB VB" for predicate in predicates)
        words, xpos = self.auxiliaries(plural, takes_do)
        first, *others = (self.inflect(predicate, xpos) for predicate in predicates)
        if not words and first.left and first.left[0].upos == "AUX" and self.chance.happens(0.18):
            first = replace(
                first, left=(first.left[0], self.chance.one_of({NOT: 3, adverb("never"): 1}), *first.left[1:])
            )
        first = first.before(*words)
        if not others:
            return first
        if len(others) == 1 and self.chance.happens(0.3):
            return self.conjoin(
                [first, self.finite(predicates[1:], plural)], self.chance.one_of({"and": 1, "but": 1}), 1
            )
        if (
            len(others) == 1
            and takes_do
            and first.left == tuple(words)
            and len(words) < 2
            and self.chance.happens(0.08)
        ):
            if self.chance.happens(0.5):
                return self.conjoin(
                    [replace(first, left=(*words, conjunction("neither", "cc:preconj"))), *others], "nor"
                )
            return self.conjoin(
                [replace(first, left=(*words, NOT, adverb("only"))), others[0].before(adverb("also"))], "but"
            )
        return self.conjoin([first, *others], self.chance.one_of({"and": 3, "or": 1}))

    # Clauses

    def clause(self, depth: int, given: tuple[Phrase, bool] | None = None) -> Phrase:
        first, usual = self.predicate(depth)
        subject = given[0] if given else self.subject(usual if usual and usual.upos == "NOUN" else None, depth)
        others = (
            self.chance.several(lambda: self.predicate(2)[0])[:2]
            if self.chance.happens(0.2 if depth == 0 else 0.07)
            else []
        )
        clause = self.finite([first, *others], given[1] if given else is_plural(subject))
        return clause.before(subject.named("nsubj:pass" if first.tag == "VERB VBN" else "nsubj"))

    def imperative(self) -> Phrase:
        verb = self.inflect(self.infinitive(0), "VB")
        opening = self.chance.one_of(
            {(): 6, (Phrase("do", "AUX VB", "aux"), NOT): 2, (adverb("never"),): 1, (adverb("always"),): 0.5}
        )
        return verb.before(*opening)

    def existential(self) -> Phrase:
        thing = self.noun(self.bank.objects.draw(self.chance), 0).named("nsubj")
        xpos = "VBP" if is_plural(thing) else "VBZ"
        modal = Phrase(self.chance.one_of(MODALS), "AUX MD", "aux")
        verb = Phrase("be", "VERB VB").before(modal) if self.chance.happens(0.4) else Phrase(BE[xpos], f"VERB {xpos}")
        return verb.before(Phrase("there", "PRON EX", "expl")).after(thing)

    def inverted(self) -> Phrase:
        opener, noun, xpos = self.chance.choice(NEGATIVE_OPENINGS)
        opening = Phrase(noun, f"NOUN {xpos}", "obl", (preposition(opener), determiner("no")))
        predicate, usual = self.predicate(1)
        subject = self.subject(usual if usual and usual.upos == "NOUN" else None, 1).named(
            "nsubj:pass" if predicate.tag == "VERB VBN" else "nsubj"
        )
        return self.inflect(predicate, "VB").before(
            opening, Phrase(self.chance.one_of(MODALS), "AUX MD", "aux"), subject
        )

    def adverbial(self) -> Phrase:
        kind = self.chance.one_of({"finite": 12, "to": 2, "ing": 2, "participle": 0.8, "should": 0.3})
        if kind == "should":
            modal = Phrase("should", "AUX MD", "aux")
            return (
                self.chance.choice([self.lone_verb(), self.bank.actions["obj"].draw(self.chance).verb])
                .before(modal, self.subject(None, 2))
                .named("advcl")
            )
        if kind == "finite":
            return self.clause(1).before(*self.chance.one_of(CLAUSE_OPENERS)).named("advcl")
        if kind == "to":
            return self.inflect(self.infinitive(1), "VB").before(TO).named("advcl")
        if kind == "ing":
            word, clause = (
                self.chance.choice(["by", "by", "before", "after", "without", "while", "when"]),
                self.inflect(self.infinitive(1), "VBG"),
            )
        else:
            word, clause = (
                self.chance.choice(["once", "if", "unless", "when", "until"]),
                self.participle(self.bank.actions["obj"].draw(self.chance).verb, None),
            )
        opener = Phrase(word, "ADV WRB", "advmod") if word.startswith("whe") else subordinator(word)
        return clause.before(opener).named("advcl")

    def terse(self) -> Phrase:
        """Nouns and a verb with hardly a function word to tell them apart: "The proxy logs errors"."""
        action = self.bank.actions["obj"].draw(self.chance)
        subject = self.bank.subjects.draw(self.chance).without("nmod").named("nsubj")
        thing = self.bank.objects.draw(self.chance).without("nmod", "nmod:poss").named("obj")
        thing = thing.without("det") if self.chance.happens(0.75) else thing
        verb = Phrase(action.verb.form, "VERB VB")
        if self.chance.happens(0.3):
            verb = self.conjoin([verb, *self.chance.several(self.bare_verb)], "and")
        elif self.chance.happens(0.1):
            thing = self.noun_group(thing)
        verb = verb.after(thing, *[self.bank.circumstances.draw(self.chance)] * self.chance.happens(0.25))
        if not subject.child("det") and not subject.child("nmod:poss") and subject.xpos == "NN":
            subject = subject.before(determiner("the"))
        return self.inflect(verb, "VBP" if is_plural(subject) else "VBZ").before(subject)

    def about_an_action(self) -> Phrase:
        """As in "Sharing passwords is forbidden"."""
        action = self.inflect(self.bank.actions["obj"].draw(self.chance).verb, "VBG")
        predicate = self.predicate(2)[0]
        return self.finite([predicate], False).before(action.named("csubj"))

    def sentence(self) -> Phrase:
        if self.chance.happens(0.04):
            heading = self.bank.objects.draw(self.chance)
            return heading.after(mark(".")) if heading.right else heading.without("det")
        main = self.chance.one_of(
            {
                lambda: self.clause(0): 90,
                self.terse: 16,
                self.about_an_action: 1.2,
                self.imperative: 9,
                self.existential: 1.2,
                self.inverted: 1,
            }
        )()
        extension = self.chance.one_of(
            {
                "none": 46,
                "opening clause": 13,
                "closing clause": 14,
                "opening phrase": 8,
                "second clause": 14,
                "semicolon": 2,
                "so": 1,
            }
        )
        if extension == "opening clause":
            main = main.before(self.adverbial(), COMMA)
        elif extension == "opening phrase":
            main = main.before(self.bank.circumstances.draw(self.chance), COMMA)
        elif extension == "closing clause" and not any(
            word.label in ("conj", "ccomp", "acl:relcl") for child in main.right for word in child
        ):
            main = main.after(*([COMMA] * self.chance.happens(0.2)), self.adverbial())
        elif extension == "second clause":
            main = self.conjoin([main, self.clause(1)], self.chance.one_of({"and": 3, "but": 1.5, "or": 0.2}), 5)
        elif extension == "semicolon":
            main = main.after(self.clause(1).before(mark(";")).named("parataxis"))
        elif extension == "so":
            main = main.after(self.clause(1).before(COMMA, adverb("so")).named("parataxis"))
        return main.after(mark("."))
