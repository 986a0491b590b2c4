"""Packs the five sets that the student learns from. Usage: prepare.py TREEBANK SOURCES WORK"""

import gc
import sys
from collections.abc import Iterable
from pathlib import Path

import torch

from bank import Bank
from compose import Composer
from embellish import Embellisher
from examples import pack
from inventory import Inventory
from lexicon import Lexicon
from phrases import to_phrase
from rewrite import Rewriter
from treebank import Sentence, read_conllu, read_legal, read_split, split_for_calibration
from vocabulary import load_vocabulary

COMPOSED_SENTENCES = 90_000
LONGEST_COMPOSED = 40


def main(treebank: Path, sources: Path, work: Path) -> None:
    gc.disable()  # millions of small objects without cycles
    training, legal = read_split(treebank, "train"), read_legal(treebank, "train")
    inventory, vocabulary = Inventory(training), load_vocabulary(work)

    def save(name: str, sentences: Iterable[Sentence]) -> None:
        examples = pack(sentences, inventory, vocabulary)
        torch.save(vars(examples), work / f"{name}.pt")
        print(name, sum(length * len(rows) for length, rows in examples.by_length.items()), "words", flush=True)

    shards = sorted(work.glob("silver-*.conllu"))
    silver = [sentence for shard in shards for sentence in read_conllu(shard)]
    for row, word in enumerate((word for sentence in silver for word in sentence), 1):
        word.state = row
    states = [torch.load(shard.with_suffix(".states")) for shard in shards]
    torch.save(torch.cat([torch.zeros_like(states[0][:1]), *states]), work / "states.pt")
    save("treebank", split_for_calibration(training)[0])
    save("legal", split_for_calibration(legal)[0])
    save("silver", silver)
    trees = [tree for tree in map(to_phrase, silver) if tree and (tree.upos == "VERB" or tree.child("cop"))]
    short = [tree for tree in trees if tree.size() <= LONGEST_COMPOSED]
    bank = Bank(trees, Lexicon(sources), vocabulary.rows)
    rewriter, composer, embellisher = Rewriter(bank, seed=1), Composer(bank, seed=2), Embellisher(bank, seed=3)
    save("rewritten", (rewriter.finish(new) for tree in short if (new := rewriter.regrammar(tree)) != tree))
    composed = (embellisher.embellish(composer.sentence()) for _ in range(COMPOSED_SENTENCES))
    save("composed", (rewriter.finish(tree) for tree in composed if tree.size() <= LONGEST_COMPOSED))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
