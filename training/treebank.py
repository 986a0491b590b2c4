"""Words, sentences and the CoNLL-U files that carry them between training steps."""

import gzip
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path


@dataclass(slots=True)
class Word:
    form: str
    lemma: str = "_"
    upos: str = "_"
    xpos: str = "_"
    head: int = 0  # counted from 1; 0 is the root
    label: str = "_"
    space_after: bool = True
    confidence: float = 1.0
    state: int = 0  # its row among the teacher's states; row 0 is empty

    @property
    def tag(self) -> str:
        return f"{self.upos} {self.xpos}"


Sentence = list[Word]


def read_conllu(path: Path) -> Iterator[Sentence]:
    opener = gzip.open if path.suffix == ".gz" else open
    words: Sentence = []
    token_end, token_space = 0, True
    with opener(path, "rt", encoding="utf-8") as lines:
        for line in lines:
            if not line.strip():
                if words:
                    yield words
                words, token_end = [], 0
                continue
            if line.startswith("#"):
                continue
            number, form, lemma, upos, xpos, _, head, label, _, misc = line.rstrip("\n").split("\t")
            space = "SpaceAfter=No" not in misc
            if "-" in number:
                token_end, token_space = int(number.split("-")[1]), space
            elif "." not in number:
                if int(number) <= token_end:
                    space = int(number) == token_end and token_space
                _, found, rest = misc.partition("Confidence=")
                confidence = float(rest.split("|")[0]) if found else 1.0
                words.append(Word(form, lemma, upos, xpos, 0 if head == "_" else int(head), label, space, confidence))


def format_conllu(sentences: Iterable[Sentence]) -> str:
    lines = []
    for sentence in sentences:
        for number, word in enumerate(sentence, 1):
            misc = f"Confidence={word.confidence:.2f}" + ("" if word.space_after else "|SpaceAfter=No")
            lines.append(
                f"{number}\t{word.form}\t{word.lemma}\t{word.upos}\t{word.xpos}\t_\t{word.head}\t{word.label}\t_\t{misc}\n"
            )
        lines.append("\n")
    return "".join(lines)


def read_split(treebank: Path, split: str) -> list[Sentence]:
    return list(read_conllu(next(treebank.glob(f"en_ewt-ud-{split}.conllu*"))))


def read_legal(treebank: Path, split: str) -> list[Sentence]:
    """The model-labelled trees of contracts, regulations, policies and specifications."""
    return list(read_conllu(next(treebank.glob(f"legal-{split}.conllu*"))))


def equal_length_batches(lengths: list[int], words_a_batch: int) -> list[list[int]]:
    """Indexes grouped by length, so that no batch needs padding."""
    by_length: dict[int, list[int]] = {}
    for index, length in enumerate(lengths):
        by_length.setdefault(length, []).append(index)
    batches = []
    for length, indexes in sorted(by_length.items()):
        count = -(-len(indexes) * length // words_a_batch)
        batches += [indexes[start::count] for start in range(min(count, len(indexes)))]
    return batches


def split_for_calibration(training: list[Sentence]) -> tuple[list[Sentence], list[Sentence]]:
    """What the student learns from, and the fortieth that is kept from it to calibrate its confidence."""
    return [sentence for index, sentence in enumerate(training) if index % 40], training[::40]
