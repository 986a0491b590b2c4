"""Function words as phrases, tagged and labelled as the treebank has them."""

from phrases import Phrase, mark

MODALS = {"must": 6, "shall": 6, "may": 4, "should": 3, "can": 3, "will": 3, "could": 0.5, "might": 0.5, "would": 0.5}
NOT = Phrase("not", "PART RB", "advmod")
TO = Phrase("to", "PART TO", "mark")
COMMA = mark(",")


def adverb(form: str) -> Phrase:
    return Phrase(form, "ADV RB", "advmod")


def conjunction(form: str, label: str = "cc") -> Phrase:
    return Phrase(form, "CCONJ CC", label)


def determiner(form: str) -> Phrase:
    return Phrase(form, "DET DT", "det")


def preposition(form: str) -> Phrase:
    return Phrase(form, "ADP IN", "case")


def subordinator(form: str, label: str = "mark") -> Phrase:
    return Phrase(form, "SCONJ IN", label)


THAT = subordinator("that")
WHETHER_OR_NOT = subordinator("whether").after(conjunction("or", "fixed"), NOT.named("fixed"))

# The words that open a finite adverbial clause, and how often.
CLAUSE_OPENERS: dict[tuple[Phrase, ...], float] = {
    (subordinator("if"),): 5,
    (subordinator("unless"),): 2,
    (Phrase("when", "ADV WRB", "advmod"),): 2.5,
    **{(Phrase(word, "ADV WRB", "advmod"),): 0.7 for word in ["whenever", "where"]},
    **{(subordinator(word),): 0.9 for word in ["before", "after", "until", "because", "while", "although", "once"]},
    (subordinator("since"),): 0.4,
    (adverb("even"), subordinator("if")): 0.6,
    (adverb("even"), subordinator("though")): 0.2,
    (adverb("even"), Phrase("when", "ADV WRB", "advmod")): 0.2,
    (adverb("only"), subordinator("if")): 0.5,
    (subordinator("in").after(Phrase("case", "NOUN NN", "fixed")),): 0.25,
    (subordinator("so").after(subordinator("that", "fixed")),): 0.7,
    (WHETHER_OR_NOT,): 0.4,
    (Phrase("provided", "VERB VBN", "mark"), THAT): 0.4,
}
