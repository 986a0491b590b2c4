"""The shards of corpus.txt, and the arcs in them that a language model judged."""

import hashlib
from collections.abc import Iterator
from pathlib import Path

from gather import parse_line
from treebank import Sentence

SENTENCES_A_SHARD = 2500
JUDGED = Path(__file__).parent / "judged-arcs.txt"
JUDGED_WEIGHT = 3.0


def shards_of(work: Path) -> list[tuple[Path, list[str]]]:
    """Each shard's path, to which a step adds its own suffix, and its lines."""
    lines = (work / "corpus.txt").read_text().split("\n")[:-1]
    starts = range(0, len(lines), SENTENCES_A_SHARD)
    return [(work / f"silver-{number:03}", lines[at : at + SENTENCES_A_SHARD]) for number, at in enumerate(starts)]


class Judgements:
    """A line of the file is the start of a sentence's SHA-256, then `word,head,label` for each arc."""

    def __init__(self) -> None:
        self.arcs = {digest: arcs for digest, *arcs in map(str.split, JUDGED.read_text().splitlines())}

    def apply(self, line: str, sentence: Sentence) -> bool:
        arcs = self.arcs.get(hashlib.sha256(line.encode()).hexdigest()[:12], [])
        for number, head, label in (arc.split(",") for arc in arcs):
            word = sentence[int(number) - 1]
            word.head, word.label, word.confidence = int(head), label, JUDGED_WEIGHT
        return bool(arcs)

    def partial_trees(self, lines: list[str]) -> Iterator[tuple[int, Sentence]]:
        """The judged sentences with their places. Their other words weigh nothing."""
        for place, line in enumerate(lines):
            sentence = parse_line(line)
            for word in sentence:
                word.confidence = 0.0
            if self.apply(line, sentence):
                yield place, sentence
