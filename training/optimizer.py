"""Muon for the large matrices and AdamW for the rest, over two workers that add up their gradients."""

import torch
from torch import Tensor, distributed, nn

MOMENTUM = 0.93
WEIGHT_DECAY = 0.03
# A quintic that drives every singular value towards 1.
POLYNOMIAL = (3.4445, -4.7750, 2.0315)
ROUNDS = 4
ADAM_LIKE_SIZE = 0.2  # of an update, so that one rate serves both optimizers
GATES = 4


def orthogonalize(x: Tensor) -> Tensor:
    """Each of [matrices, rows, columns], by Newton-Schulz rounds."""
    if x.shape[1] > x.shape[2]:
        return orthogonalize(x.mT).mT
    a, b, c = POLYNOMIAL
    for number in range(ROUNDS):
        gram = x @ x.mT
        if number == 0:
            bound = gram.norm(dim=(1, 2), keepdim=True).clamp_min(1e-20)
            x, gram = x / bound.sqrt(), gram / bound
        x = torch.baddbmm(x, torch.baddbmm(gram, gram, gram, beta=b, alpha=c), x, beta=a)
    return x


def flatten(weights: list[nn.Parameter]) -> nn.Parameter:
    """One tensor behind all weights and one behind all gradients, so that a step is a few large operations."""
    flat = nn.Parameter(torch.cat([weight.detach().flatten() for weight in weights]))
    flat.grad = torch.zeros_like(flat)
    for weight, values, gradient in zip(weights, parts_of(flat.data, weights), parts_of(flat.grad, weights)):
        weight.data, weight.grad = values, gradient
    return flat


def parts_of(flat: Tensor, weights: list[nn.Parameter]) -> list[Tensor]:
    parts = flat.split([weight.numel() for weight in weights])
    return [part.view_as(weight) for part, weight in zip(parts, weights)]


class Optimizer:
    def __init__(self, model: nn.Module) -> None:
        named = dict(model.named_parameters())
        # Like an LSTM's matrix, that of the views is four matrices in one.
        self.matrices = [named.pop(name) for name in list(named) if ".weight_" in name or name.endswith("views.weight")]
        self.large, self.small = flatten(self.matrices), flatten(list(named.values()))
        self.momentum, self.squares = torch.zeros_like(self.large), torch.zeros_like(self.large)
        self.adam = torch.optim.AdamW([self.small], betas=(0.9, 0.97), weight_decay=WEIGHT_DECAY, fused=True)

    def state_dict(self) -> dict[str, object]:
        return {"momentum": self.momentum, "squares": self.squares, "adam": self.adam.state_dict()}

    def load_state_dict(self, state: dict[str, Tensor]) -> None:
        self.momentum, self.squares = state["momentum"], state["squares"]
        self.adam.load_state_dict(state["adam"])

    def squared_gradients(self) -> list[Tensor]:
        """A running mean, for each matrix."""
        return parts_of(self.squares, self.matrices)

    @torch.no_grad()
    def step(self, rate: float) -> None:
        for flat in (self.large, self.small):
            distributed.all_reduce(flat.grad)
        nn.utils.clip_grad_norm_([self.large, self.small], 2.0)
        self.adam.param_groups[0]["lr"] = rate
        self.adam.step()
        gradient = self.large.grad
        self.squares.lerp_(gradient.square(), 0.03)
        self.momentum.lerp_(gradient, 1 - MOMENTUM)
        update = gradient.lerp_(self.momentum, MOMENTUM)
        self.orthogonalize_in_turns(update)
        self.large.mul_(1 - rate * WEIGHT_DECAY).sub_(update, alpha=rate * ADAM_LIKE_SIZE)
        self.large.grad.zero_()
        self.small.grad.zero_()

    def orthogonalize_in_turns(self, update: Tensor) -> None:
        """Each worker takes its share of every matrix's gates."""
        for matrix in parts_of(update, self.matrices):
            gates = matrix.view(GATES, -1, matrix.shape[1])
            own = gates[distributed.get_rank() :: distributed.get_world_size()]
            result = orthogonalize(own.contiguous()) * max(gates.shape[1:]) ** 0.5
            gates.zero_()
            own.copy_(result)
        distributed.all_reduce(update)
