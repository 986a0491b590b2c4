"""Trees as nested phrases, which can be cut and joined without renumbering."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from treebank import Sentence, Word


@dataclass(frozen=True, slots=True)
class Phrase:
    form: str
    tag: str  # universal and Penn, with a space between
    label: str = "root"
    left: tuple["Phrase", ...] = ()
    right: tuple["Phrase", ...] = ()
    confidence: float = 1.0

    @property
    def upos(self) -> str:
        return self.tag.partition(" ")[0]

    @property
    def xpos(self) -> str:
        return self.tag.partition(" ")[2]

    def named(self, label: str) -> "Phrase":
        return replace(self, label=label)

    def before(self, *phrases: "Phrase") -> "Phrase":
        return replace(self, left=phrases + self.left)

    def after(self, *phrases: "Phrase") -> "Phrase":
        return replace(self, right=self.right + phrases)

    def child(self, label: str) -> "Phrase | None":
        return next((phrase for phrase in self.left + self.right if phrase.label == label), None)

    def without(self, *labels: str) -> "Phrase":
        left, right = (
            tuple(phrase for phrase in side if phrase.label not in labels) for side in (self.left, self.right)
        )
        return replace(self, left=left, right=right)

    def __iter__(self) -> Iterator["Phrase"]:
        """Every word's phrase, in reading order."""
        for phrase in self.left:
            yield from phrase
        yield self
        for phrase in self.right:
            yield from phrase

    def size(self) -> int:
        return 1 + sum(phrase.size() for phrase in self.left + self.right)


def to_phrase(sentence: Sentence) -> Phrase | None:
    """None if the arcs form no tree, or if they cross, since nesting would then reorder the words."""
    children: list[list[int]] = [[] for _ in range(len(sentence) + 1)]
    for number, word in enumerate(sentence, 1):
        children[word.head].append(number)
    order: list[int] = []

    def build(number: int) -> Phrase:
        word = sentence[number - 1]
        left = tuple(build(child) for child in children[number] if child < number)
        order.append(number)
        right = tuple(build(child) for child in children[number] if child > number)
        return Phrase(word.form, word.tag, word.label, left, right, word.confidence)

    root = build(children[0][0]) if children[0] else None
    return root if order == list(range(1, len(sentence) + 1)) else None


def to_sentence(root: Phrase) -> Sentence:
    words: Sentence = []

    def add(phrase: Phrase) -> Word:
        dependents = [add(child) for child in phrase.left]
        word = Word(phrase.form, "_", phrase.upos, phrase.xpos, 0, phrase.label, True, phrase.confidence)
        words.append(word)
        number = len(words)
        for dependent in dependents + [add(child) for child in phrase.right]:
            dependent.head = number
        return word

    add(root.named("root"))
    return words


def mark(form: str) -> Phrase:
    return Phrase(form, "PUNCT ." if form == "." else "PUNCT :" if form == ":" else "PUNCT ,", "punct")
