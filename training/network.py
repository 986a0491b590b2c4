"""The tagger and biaffine parser that teacher and student share. src/parser/network.ts runs the same steps."""

from dataclasses import dataclass

import torch
from torch import Tensor, nn
from torch.nn import functional

MAX_DISTANCE = 24
ACTIVATION_LIMIT = 7.9  # what 16 bits hold, with 12 of them behind the point


@dataclass(frozen=True)
class Shape:
    inputs: int
    hidden: int  # for each direction
    layers: int
    scorer: int
    tags: int
    labels: int


@dataclass
class Targets:
    """Each is [sentences, words]."""

    tags: Tensor
    heads: Tensor  # the root points at itself
    labels: Tensor
    weights: Tensor


def drop_features(x: Tensor, rate: float) -> Tensor:
    """Dropout with one mask a sentence."""
    if rate == 0:
        return x
    return x * ((torch.rand(x.shape[0], 1, x.shape[2]) >= rate) / (1 - rate))


class Network(nn.Module):
    def __init__(self, shape: Shape) -> None:
        super().__init__()
        self.shape = shape
        self.dropout = 0.0
        width = 2 * shape.hidden
        self.lstms = nn.ModuleList(
            nn.LSTM(width if layer else shape.inputs, shape.hidden, batch_first=True, bidirectional=True)
            for layer in range(shape.layers)
        )
        self.views = nn.Linear(width, 4 * shape.scorer)  # as dependent and as head, for arcs and for labels
        self.tagger = nn.Linear(width, shape.tags)
        self.query = nn.Linear(shape.scorer, shape.scorer)
        self.distance = nn.Parameter(torch.zeros(2 * MAX_DISTANCE + 1))
        self.labeller = nn.Linear(shape.scorer, shape.labels)
        nn.init.zeros_(self.query.weight)

    def forward(self, x: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        return self.score(self.encode(x))

    def encode(self, x: Tensor) -> Tensor:
        """Each word's state, [sentences, words, 2 * hidden]."""
        for layer, lstm in enumerate(self.lstms):
            output = lstm(drop_features(x, self.dropout * self.training))[0]
            x = x + output if layer else output
        return x

    def score(self, states: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        """Tag scores, arc scores [sentences, dependent, head], and what `score_labels` needs."""
        rate = self.dropout * self.training
        x = drop_features(states, rate)
        views = self.views(x).clamp(-ACTIVATION_LIMIT, ACTIVATION_LIMIT)
        arc_views, label_views = views.chunk(2, -1)
        dependents, heads = drop_features(arc_views.relu(), rate).chunk(2, -1)
        queries = self.query(dependents).clamp(-ACTIVATION_LIMIT, ACTIVATION_LIMIT)
        places = torch.arange(x.shape[1])
        distances = (places[None] - places[:, None]).clamp(-MAX_DISTANCE, MAX_DISTANCE) + MAX_DISTANCE
        arcs = (queries @ heads.transpose(1, 2)) / 4 + self.distance[distances]
        return self.tagger(x), arcs, label_views

    def score_labels(self, label_views: Tensor, heads: Tensor) -> Tensor:
        as_dependent, as_head = label_views.chunk(2, -1)
        joined = as_dependent + as_head.gather(1, heads[..., None].expand_as(as_head))
        return self.labeller(joined.clamp(0, ACTIVATION_LIMIT))

    def loss(self, states: Tensor, targets: Targets) -> Tensor:
        tags, arcs, label_views = self.score(states)
        labels = self.score_labels(label_views, targets.heads)
        losses = sum(
            functional.cross_entropy(scores.flatten(0, 1), wanted.flatten(), reduction="none")
            for scores, wanted in [(tags, targets.tags), (arcs, targets.heads), (labels, targets.labels)]
        )
        return (losses * targets.weights.flatten()).sum()
