"""Trains the model that ships, on from the checkout's. Usage: student.py TREEBANK WORK"""

import sys
from pathlib import Path

import torch
from torch import Tensor, nn
from torch.nn import functional

from examples import Examples, Mixture, pack
from features import SPELLING_FEATURES, SPELLING_ROWS, spelling_rows
from fit import Schedule, count_right, describe, fit
from inventory import Inventory, as_targets
from network import Network, Shape
from prune import Pruning
from restore import SHIPPED, ModelFile
from teacher import STATE_SCALE, STATE_WIDTH
from treebank import read_legal, read_split
from vocabulary import GLOVE_WIDTH, UNKNOWN, Vocabulary, load_vocabulary
from workers import run_workers

SCHEDULE = Schedule(
    steps=2000,
    rate=2e-3,
    words_a_batch=800,
    batches_a_step=6,
    decay_share=0.7,
    pruning=Pruning(750, 1350, density=0.55),
)
SHARES = {"treebank": 0.1, "legal": 0.08, "silver": 0.66, "rewritten": 0.04, "composed": 0.12}
HIDDEN = 192
SPELLING_WIDTH = 60
LEARNED_WORDS = 12_000
IMITATION = 20  # the weight of that loss at first; it falls to zero
WORD_DROPOUT = 0.05
NO_CLASSES = spelling_rows("", 0)[-1]


class Student(nn.Module):
    def __init__(self, inventory: Inventory, vocabulary: Vocabulary) -> None:
        super().__init__()
        self.glove = vocabulary.vectors
        self.learned = nn.Parameter(torch.zeros(LEARNED_WORDS, GLOVE_WIDTH))
        self.spelling = nn.Parameter(torch.randn(SPELLING_ROWS, SPELLING_WIDTH) * 0.05)
        shape = Shape(GLOVE_WIDTH + SPELLING_WIDTH, HIDDEN, 3, 128, len(inventory.tags), len(inventory.labels))
        self.network = Network(shape)
        self.network.dropout = 0.15
        self.imitator = nn.Linear(2 * HIDDEN, STATE_WIDTH)  # for training only

    def word_vectors(self, rows: Tensor) -> Tensor:
        learned = functional.embedding(rows.clamp_max(LEARNED_WORDS - 1), self.learned)
        return self.glove[rows] + learned * (rows < LEARNED_WORDS)[..., None]

    def embed(self, features: Tensor) -> Tensor:
        rows, spellings = features[..., 0], features[..., 1:].clone()
        if self.training:
            dropped = torch.rand(rows.shape) < WORD_DROPOUT
            rows = rows.masked_fill(dropped, UNKNOWN)
            spellings[..., -1].masked_fill_(dropped, NO_CLASSES)
        spelled = functional.embedding_bag(spellings.view(-1, SPELLING_FEATURES), self.spelling, mode="sum")
        return torch.cat([self.word_vectors(rows), spelled.view(*rows.shape, -1)], -1)

    def imitation_loss(self, states: Tensor, taught: Tensor) -> Tensor:
        """How badly its states predict the teacher's, which say more about a word than its arc does."""
        known = taught.flatten(1).any(1)
        return (self.imitator(states[known]) - taught[known] / STATE_SCALE).square().sum() / STATE_WIDTH


@torch.no_grad()
def fit_imitator(model: Student, mixture: Mixture, taught: Tensor) -> None:
    """By least squares, so that a random imitator does not undo what the model knows."""
    model.eval()
    batches = [mixture.batch(-number) for number in range(1, 40)]
    states = torch.cat([model.network.encode(model.embed(features)).flatten(0, 1) for features, _ in batches])
    rows = torch.cat([rows[..., -1].flatten() for _, rows in batches])
    x = functional.pad(states[rows > 0], (0, 1), value=1)
    solution = torch.linalg.solve(x.T @ x + torch.eye(x.shape[1]), x.T @ (taught[rows[rows > 0]] / STATE_SCALE))
    model.imitator.weight.copy_(solution[:-1].T)
    model.imitator.bias.copy_(solution[-1])


def train(rank: int, treebank: Path, work: Path) -> None:
    inventory, vocabulary = Inventory(read_split(treebank, "train")), load_vocabulary(work)
    shares = [(Examples(**torch.load(work / f"{name}.pt")), share) for name, share in SHARES.items()]
    mixture = Mixture(shares, SCHEDULE.words_a_batch)
    dev = pack(read_legal(treebank, "dev"), inventory, vocabulary)
    taught = torch.load(work / "states.pt", mmap=True)
    torch.manual_seed(0)
    model = Student(inventory, vocabulary)
    shipped = ModelFile(SHIPPED)
    shipped.fill(model.network)
    model.spelling.data.copy_(shipped.table("spelling"))
    fit_imitator(model, mixture, taught)

    def loss_of_batch(number: int) -> Tensor:
        features, rows = mixture.batch(number)
        states = model.network.encode(model.embed(features))
        imitation = model.imitation_loss(states, taught[rows[..., -1]])
        return model.network.loss(states, as_targets(rows)) + IMITATION * (1 - number / SCHEDULE.batches) * imitation

    @torch.no_grad()
    def report() -> str:
        batches = (dev.pick(length, slice(None)) for length in dev.by_length)
        return describe(sum(count_right(model.network, model.embed(features), rows) for features, rows in batches))

    fit(rank, model, loss_of_batch, SCHEDULE, work / "student.pt", report)


if __name__ == "__main__":
    run_workers(train, Path(sys.argv[1]), Path(sys.argv[2]))
