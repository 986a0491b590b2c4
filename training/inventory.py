"""The tags and labels that a model can give, and sentences as tensors of them."""

from collections import Counter

import torch

from network import Targets
from treebank import Sentence, Word

RARE = 8


class Inventory:
    def __init__(self, treebank: list[Sentence]) -> None:
        words = [word for sentence in treebank for word in sentence]
        tags, labels = Counter(word.tag for word in words), Counter(word.label for word in words)
        self.tags = sorted(tag for tag, count in tags.items() if count >= RARE)
        self.labels = sorted(label for label, count in labels.items() if count >= RARE or label == "dep")
        self.tag_ids = {tag: index for index, tag in enumerate(self.tags)}
        self.label_ids = {label: index for index, label in enumerate(self.labels)}
        # A rare pair of tags counts as the commonest pair with its Penn tag.
        self.by_xpos = {tag.split()[1]: self.tag_ids[tag] for tag in sorted(self.tags, key=tags.__getitem__)}

    def tag_id(self, word: Word) -> int:
        return self.tag_ids.get(word.tag, self.by_xpos.get(word.xpos, self.by_xpos["NN"]))

    def label_id(self, word: Word) -> int:
        return self.label_ids.get(word.label, self.label_ids.get(word.label.split(":")[0], self.label_ids["dep"]))

    def rows(self, sentence: Sentence) -> list[tuple[int, int, int, int, int]]:
        """Tag, head, label, weight in percent and the row of the teacher's state, for each word."""
        return [
            (
                self.tag_id(word),
                word.head - 1 if word.head else place,
                self.label_id(word),
                round(100 * word.confidence),
                word.state,
            )
            for place, word in enumerate(sentence)
        ]


def as_targets(rows: torch.Tensor) -> Targets:
    tags, heads, labels, percent, _ = rows.long().unbind(-1)
    return Targets(tags, heads, labels, percent / 100)
