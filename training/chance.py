"""Seeded draws for the code that makes up sentences."""

import random
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")


class Chance(random.Random):
    def happens(self, likelihood: float) -> bool:
        return self.random() < likelihood

    def one_of(self, weights: dict[T, float]) -> T:
        return self.choices(list(weights), list(weights.values()))[0]

    def several(self, make: Callable[[], T]) -> list[T]:
        return [make() for _ in range(self.one_of({1: 6, 2: 3, 3: 1}))]
