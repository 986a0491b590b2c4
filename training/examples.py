"""Sentences as tensors, and an endless seeded stream of batches that mixes several sets of them."""

import random
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

import numpy
import torch
from torch import Tensor

from inventory import Inventory
from treebank import Sentence
from vocabulary import Vocabulary


@dataclass
class Examples:
    features: Tensor  # [forms, 1 + spelling features]
    by_length: dict[int, Tensor]  # [sentences, words, form + the inventory's columns]

    def pick(self, length: int, places: list[int] | slice) -> tuple[Tensor, Tensor]:
        rows = self.by_length[length][places]
        return self.features[rows[..., 0]], rows[..., 1:]


def pack(sentences: Iterable[Sentence], inventory: Inventory, vocabulary: Vocabulary) -> Examples:
    forms: dict[str, int] = {}
    by_length = defaultdict(list)
    for sentence in sentences:
        rows = [
            (forms.setdefault(word.form, len(forms)), *row) for word, row in zip(sentence, inventory.rows(sentence))
        ]
        by_length[len(sentence)].append(numpy.array(rows, numpy.int32))
    features = torch.tensor([vocabulary.features(form) for form in forms], dtype=torch.int32)
    return Examples(
        features, {length: torch.from_numpy(numpy.stack(rows)) for length, rows in sorted(by_length.items())}
    )


class Mixture:
    """Each set gets its share of the words. A batch depends on its number alone, so a run can resume."""

    def __init__(self, shares: list[tuple[Examples, float]], words_a_batch: int) -> None:
        self.sets = [examples for examples, _ in shares]
        self.words_a_batch = words_a_batch
        self.weights: dict[int, list[float]] = defaultdict(lambda: [0.0] * len(shares))
        for place, (examples, share) in enumerate(shares):
            words = sum(length * len(rows) for length, rows in examples.by_length.items())
            for length, rows in examples.by_length.items():
                self.weights[length][place] = share * length * len(rows) / words

    def batch(self, number: int) -> tuple[Tensor, Tensor]:
        chance = random.Random(number)
        [length] = chance.choices(list(self.weights), [sum(weights) for weights in self.weights.values()])
        # The rarest lengths would fill a batch with copies of a few sentences.
        available = sum(len(examples.by_length.get(length, ())) for examples in self.sets)
        count = min(available, max(1, self.words_a_batch // length))
        chosen = chance.choices(range(len(self.sets)), self.weights[length], k=count)
        parts = [
            examples.pick(length, chance.choices(range(len(examples.by_length[length])), k=chosen.count(place)))
            for place, examples in enumerate(self.sets)
            if place in chosen
        ]
        return torch.cat([features for features, _ in parts]), torch.cat([rows for _, rows in parts])
