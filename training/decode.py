"""Trees from the teacher's scores."""

import numpy
from numpy.typing import NDArray


def find_cycle(heads: list[int]) -> list[int]:
    finished: set[int] = set()
    for word in range(len(heads)):
        path: list[int] = []
        while word not in finished and word not in path and heads[word] != word:
            path.append(word)
            word = heads[word]
        if word in path:
            return path[path.index(word) :]
        finished.update(path)
    return []


def greedy_tree(probabilities: NDArray[numpy.float32]) -> list[int] | None:
    """Each word's likeliest head, if these form one tree. Where they do not, the teacher is too unsure to teach."""
    heads = probabilities.argmax(-1).tolist()
    roots = sum(head == word for word, head in enumerate(heads))
    return heads if roots == 1 and not find_cycle(heads) else None
