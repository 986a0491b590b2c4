"""Caches RoBERTa's vectors for corpus.txt; finished shards are kept. Usage: encode_corpus.py WORK"""

import sys
from pathlib import Path

import torch

from corpus import shards_of
from gather import parse_line
from roberta import Encoder
from workers import WORKERS, run_workers


def encode_shards(rank: int, work: Path) -> None:
    encoder = Encoder()
    for shard, lines in shards_of(work)[rank::WORKERS]:
        if not shard.with_suffix(".vectors").exists():
            torch.save(encoder.encode([parse_line(line) for line in lines]), shard.with_suffix(".draft"))
            shard.with_suffix(".draft").replace(shard.with_suffix(".vectors"))


if __name__ == "__main__":
    run_workers(encode_shards, Path(sys.argv[1]))
