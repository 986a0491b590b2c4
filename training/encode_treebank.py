"""Caches RoBERTa's vectors for the trees that the teacher learns from and is checked on. Usage: encode_treebank.py TREEBANK WORK"""

import sys
from pathlib import Path

import torch

from roberta import Encoder
from treebank import read_legal, read_split
from workers import WORKERS, run_workers


def encode_share(rank: int, treebank: Path, work: Path) -> None:
    sentences = read_split(treebank, "train") + read_legal(treebank, "train") + read_legal(treebank, "dev")
    torch.save(Encoder().encode(sentences[rank::WORKERS]), work / f"roberta-{rank}.pt")


if __name__ == "__main__":
    run_workers(encode_share, Path(sys.argv[1]), Path(sys.argv[2]))
