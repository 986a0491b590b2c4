"""Changes to a parsed sentence that keep its tree, each aimed at a fault of the small model."""

from dataclasses import replace

from bank import Bank
from chance import Chance
from compose import is_plural
from function_words import MODALS
from phrases import Phrase, mark, to_sentence
from treebank import Sentence

NAMES = ["max_size"] * 6 + "user_id LOG_LEVEL --force getUser() config.yaml X-Request-Id maxRetries /etc/hosts".split()


class Rewriter:
    def __init__(self, bank: Bank, seed: int) -> None:
        self.bank = bank
        self.chance = Chance(seed)

    def present_tense(self, verb: Phrase, subject: Phrase) -> Phrase:
        """From "the filter must flag orders" to "the filter flags orders"."""
        xpos = "VBP" if is_plural(subject) else "VBZ"
        right = tuple(
            self.present_tense(child, subject)
            if child.label == "conj" and child.tag == "VERB VB" and not child.child("aux")
            else child
            for child in verb.right
        )
        return replace(verb.without("aux"), form=self.bank.inflect(verb.form, xpos), tag=f"VERB {xpos}", right=right)

    def regrammar(self, phrase: Phrase) -> Phrase:
        phrase = replace(
            phrase, left=tuple(map(self.regrammar, phrase.left)), right=tuple(map(self.regrammar, phrase.right))
        )
        subject, last = phrase.child("nsubj"), phrase.left[-1] if phrase.left else None
        if phrase.xpos == "MD" and phrase.form in MODALS and self.chance.happens(0.3):
            return replace(phrase, form=self.chance.choice(["shall", "must", "may"]))
        if phrase.xpos == "NNS" and phrase.label in ("obj", "nsubj") and self.chance.happens(0.5):
            return phrase.without("det")
        if (
            phrase.label in ("acl:relcl", "ccomp")
            and subject
            and phrase.left
            and phrase.left[0] is not subject
            and phrase.left[0].form == "that"
            and self.chance.happens(0.4)
        ):
            phrase = replace(phrase, left=phrase.left[1:])
        if (
            phrase.tag == "VERB VB"
            and subject
            and subject.upos == "NOUN"
            and last
            and last.xpos == "MD"
            and self.chance.happens(0.7)
        ):
            return self.present_tense(phrase, subject)
        return phrase

    def respell(self, phrase: Phrase, defined_terms: bool) -> Phrase:
        """Identifiers, and a contract's capitalised terms."""
        left, right = (
            tuple(self.respell(child, defined_terms) for child in side) for side in (phrase.left, phrase.right)
        )
        form = phrase.form
        if phrase.tag == "NOUN NN" and not right and self.chance.happens(0.012):
            form = self.chance.choice(NAMES)
            left = (
                left
                if self.chance.happens(0.4)
                else tuple(child for child in left if child.label in ("case", "cc", "punct"))
            )
        elif defined_terms and phrase.upos == "NOUN" and phrase.label != "compound" and self.chance.happens(0.45):
            form = form.capitalize()
            left = tuple(
                replace(child, form=child.form.capitalize()) if child.label == "compound" else child for child in left
            )
        return replace(phrase, form=form, left=left, right=right)

    def as_list_item(self, root: Phrase) -> Phrase:
        """A colon where a lead-in would end, as src/parser/passes.ts puts one before each item."""
        words = [
            place
            for place, child in enumerate(root.left)
            if child.upos in ("AUX", "PART") or child.label.startswith("nsubj")
        ]
        if words and self.chance.happens(0.55):
            cut = words[-1] + 1
            return replace(root, left=(*root.left[:cut], mark(":"), *root.left[cut:]))
        places = [
            place for place, child in enumerate(root.right) if child.label in ("obj", "obl", "xcomp", "ccomp", "advcl")
        ]
        if not places:
            return root
        place = places[-1]
        last = root.right[place]
        if last.left and last.left[0].label in ("mark", "case"):
            return replace(
                root,
                right=(
                    *root.right[:place],
                    replace(last, left=(last.left[0], mark(":"), *last.left[1:])),
                    *root.right[place + 1 :],
                ),
            )
        return replace(root, right=(*root.right[:place], mark(":"), *root.right[place:]))

    def finish(self, root: Phrase) -> Sentence:
        root = self.respell(root, self.chance.happens(0.07))
        is_item = self.chance.happens(0.08) and all(word.form != ":" for word in root)
        sentence = to_sentence(self.as_list_item(root) if is_item else root)
        if (
            sentence[-1].form == "."
            and self.chance.happens(0.7 if is_item else 0.06)
            and all(word.head != len(sentence) for word in sentence)
        ):
            sentence.pop()
        capitals = [0] + [
            place + 1 for place, word in enumerate(sentence[:-1]) if word.form == ":" and self.chance.happens(0.3)
        ]
        for word in (sentence[place] for place in capitals):
            word.form = word.form if word.form in NAMES else word.form[0].upper() + word.form[1:]
        return sentence
