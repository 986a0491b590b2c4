"""Keeps in corpus.txt the judged sentences, and those that the checkout's model doubts most. Usage: choose.py TREEBANK WORK"""

import random
import sys
from pathlib import Path

import torch

from corpus import Judgements
from gather import parse_line
from inventory import Inventory
from student import shipped_student
from treebank import equal_length_batches, read_split
from vocabulary import load_vocabulary
from workers import WORKERS, run_workers

WORDS = 1_400_000
SHARE_BY_LOT = 0.15  # so that plain sentences stay known


def lines_of(work: Path) -> list[str]:
    return (work / "corpus.txt").read_text().split("\n")[:-1]


@torch.no_grad()
def measure_doubts(rank: int, treebank: Path, work: Path) -> None:
    """For each sentence, the share of its heads that the model expects to have wrong."""
    vocabulary = load_vocabulary(work)
    model = shipped_student(Inventory(read_split(treebank, "train")), vocabulary).eval()
    rows = [[vocabulary.features(word.form) for word in parse_line(line)] for line in lines_of(work)[rank::WORKERS]]
    doubts = torch.zeros(len(rows))
    for batch in equal_length_batches([len(row) for row in rows], 2000):
        _, arcs, _ = model.network(model.embed(torch.tensor([rows[index] for index in batch])))
        doubts[batch] = 1 - arcs.softmax(-1).amax(-1).mean(-1)
    torch.save(doubts, work / f"doubts-{rank}.pt")


def main(treebank: Path, work: Path) -> None:
    run_workers(measure_doubts, treebank, work)
    shares = [torch.load(work / f"doubts-{rank}.pt").tolist() for rank in range(WORKERS)]
    judgements, lot = Judgements(), random.Random(0)

    def worth(at: int, line: str) -> float:
        is_kept = judgements.apply(line, parse_line(line)) or lot.random() < SHARE_BY_LOT
        return 1 if is_kept else shares[at % WORKERS][at // WORKERS]

    chosen, words = [], 0
    for _, line in sorted(((worth(at, line), line) for at, line in enumerate(lines_of(work))), reverse=True):
        if words < WORDS:
            chosen.append(line)
            words += len(line.split())
    lot.shuffle(chosen)
    (work / "corpus.txt").write_text("".join(f"{line}\n" for line in chosen))
    print(len(chosen), "sentences,", sum(judgements.apply(line, parse_line(line)) for line in chosen), "judged")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
