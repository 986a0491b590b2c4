"""Trains the teacher on RoBERTa's cached vectors. Usage: teacher.py TREEBANK WORK"""

import random
import sys
from pathlib import Path

import torch
from torch import Tensor, nn

from features import SPELLING_ROWS, spelling_rows
from fit import Schedule, count_right, describe, fit
from inventory import Inventory, as_targets
from network import Network, Shape
from roberta import WIDTH
from treebank import Sentence, equal_length_batches, read_legal, read_split
from workers import WORKERS, run_workers

SCHEDULE = Schedule(steps=1000, rate=3e-3, words_a_batch=600, batches_a_step=4, decay_share=0.8)
LEGAL_TURNS = 2  # in each epoch
STATE_WIDTH = 384
STATE_SCALE = 63  # a state lies between -2 and 2, and is kept in 8 bits


class Teacher(nn.Module):
    def __init__(self, inventory: Inventory) -> None:
        super().__init__()
        self.project = nn.Linear(WIDTH, 320)
        self.spelling = nn.Embedding(SPELLING_ROWS, 32)
        nn.init.normal_(self.spelling.weight, std=0.05)
        self.network = Network(Shape(352, STATE_WIDTH // 2, 2, 192, len(inventory.tags), len(inventory.labels)))
        self.network.dropout = 0.25

    def embed(self, vectors: Tensor, spellings: Tensor) -> Tensor:
        return torch.cat([self.project(vectors.float()), self.spelling(spellings).sum(2)], -1)


def spellings_of(sentence: Sentence) -> Tensor:
    return torch.tensor([spelling_rows(word.form, 0) for word in sentence])


def train(rank: int, treebank: Path, work: Path) -> None:
    web, legal, dev = read_split(treebank, "train"), read_legal(treebank, "train"), read_legal(treebank, "dev")
    training = web + legal
    inventory, sentences = Inventory(web), training + dev
    shares = [torch.load(work / f"roberta-{share}.pt") for share in range(WORKERS)]
    examples = [
        (shares[index % WORKERS][index // WORKERS], spellings_of(sentence), torch.tensor(inventory.rows(sentence)))
        for index, sentence in enumerate(sentences)
    ]
    torch.manual_seed(0)
    model = Teacher(inventory)

    def inputs(batch: list[int]) -> tuple[Tensor, Tensor]:
        vectors, spellings, rows = (torch.stack(column) for column in zip(*(examples[index] for index in batch)))
        return model.embed(vectors, spellings), rows

    shuffler, batches = random.Random(0), []
    turns = [*range(len(web)), *LEGAL_TURNS * [*range(len(web), len(training))]]
    while len(batches) < SCHEDULE.batches:
        order = shuffler.sample(turns, len(turns))
        epoch = equal_length_batches([len(training[index]) for index in order], SCHEDULE.words_a_batch)
        batches += [[order[place] for place in batch] for batch in shuffler.sample(epoch, len(epoch))]

    def loss_of_batch(number: int) -> Tensor:
        x, rows = inputs(batches[number])
        return model.network.loss(model.network.encode(x), as_targets(rows))

    def report() -> str:
        dev_batches = equal_length_batches([len(sentence) for sentence in dev], 2000)
        return describe(
            sum(
                count_right(model.network, *inputs([len(training) + index for index in batch])) for batch in dev_batches
            )
        )

    fit(rank, model, loss_of_batch, SCHEDULE, work / "teacher.pt", report)


if __name__ == "__main__":
    run_workers(train, Path(sys.argv[1]), Path(sys.argv[2]))
