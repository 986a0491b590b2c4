"""Gradual pruning of the large matrices, in the blocks that the kernel can skip. A wide sparse model beats a narrow dense one."""

from dataclasses import dataclass

import torch
from torch import Tensor

BLOCK_OUTPUTS, BLOCK_INPUTS = 8, 2
STEPS_A_CUT = 50


def as_blocks(matrix: Tensor) -> Tensor:
    """A view as [panels, blocks, outputs, inputs]."""
    return matrix.view(-1, BLOCK_OUTPUTS, matrix.shape[1] // BLOCK_INPUTS, BLOCK_INPUTS).transpose(1, 2)


@dataclass(frozen=True)
class Pruning:
    first_step: int
    last_step: int
    density: float

    def density_at(self, step: int) -> float:
        progress = min(1, (step - self.first_step) / (self.last_step - self.first_step))
        return self.density + (1 - self.density) * (1 - progress) ** 2

    def cuts_at(self, step: int) -> bool:
        return self.first_step < step <= self.last_step and step % STEPS_A_CUT == 0

    def cut(self, step: int, matrices: list[Tensor], squared_gradients: list[Tensor]) -> None:
        """Zeroes the blocks whose weights are small and matter little to the loss."""
        worths = [
            as_blocks(matrix.square() * moment.sqrt()).sum((2, 3))
            for matrix, moment in zip(matrices, squared_gradients)
        ]
        least = torch.cat([worth.flatten() for worth in worths]).quantile(1 - self.density_at(step))
        for matrix, worth in zip(matrices, worths):
            as_blocks(matrix).mul_((worth > least)[..., None, None])
