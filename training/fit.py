"""The training loop: the workers take the batches in turn."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import torch
from torch import Tensor, distributed, nn

from optimizer import Optimizer
from prune import Pruning
from workers import WORKERS

WARM_UP_STEPS = 40
STEPS_A_CHECKPOINT = 250


@dataclass(frozen=True)
class Schedule:
    steps: int
    rate: float
    words_a_batch: int
    batches_a_step: int  # all sentences of a batch have one length
    decay_share: float  # the last share of the steps, over which the rate falls to zero
    pruning: Pruning | None = None

    @property
    def batches(self) -> int:
        return self.steps * self.batches_a_step

    def rate_at(self, step: int) -> float:
        return self.rate * min(1, (step + 1) / WARM_UP_STEPS, (1 - step / self.steps) / self.decay_share)


def fit(
    rank: int,
    model: nn.Module,
    loss_of_batch: Callable[[int], Tensor],
    schedule: Schedule,
    checkpoint: Path,
    report: Callable[[], str],
) -> None:
    """Resumes from `checkpoint` if it exists."""
    distributed.init_process_group(
        "gloo",
        f"file://{checkpoint.resolve()}.{torch.multiprocessing.parent_process().pid}",
        rank=rank,
        world_size=WORKERS,
    )
    optimizer = Optimizer(model)
    first_step = 0
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        model.load_state_dict(saved["model"])
        optimizer.load_state_dict(saved["optimizer"])
        first_step = saved["step"]
    matrices = [matrix.data for matrix in optimizer.matrices]
    kept = [matrix != 0 for matrix in matrices]
    started, total = time.time(), 0.0
    for step in range(first_step, schedule.steps):
        model.train()
        for turn in range(rank, schedule.batches_a_step, WORKERS):
            batch = step * schedule.batches_a_step + turn
            torch.manual_seed(batch)
            loss = loss_of_batch(batch) / (schedule.words_a_batch * schedule.batches_a_step / 2)
            loss.backward()
            total += loss.item()
        if schedule.pruning is not None and step == schedule.pruning.first_step:
            kept = [torch.ones_like(mask) for mask in kept]
        is_pruning = schedule.pruning is not None and step > schedule.pruning.first_step
        if is_pruning:
            for matrix, mask in zip(optimizer.matrices, kept):
                matrix.grad.mul_(mask)
        optimizer.step(schedule.rate_at(step))
        if is_pruning:
            for matrix, mask in zip(matrices, kept):
                matrix.mul_(mask)
            if schedule.pruning.cuts_at(step):
                schedule.pruning.cut(step, matrices, optimizer.squared_gradients())
                kept = [matrix != 0 for matrix in matrices]
        if rank == 0 and ((step + 1) % STEPS_A_CHECKPOINT == 0 or step + 1 == schedule.steps):
            draft = checkpoint.with_suffix(".draft")
            torch.save({"model": model.state_dict(), "optimizer": optimizer.state_dict(), "step": step + 1}, draft)
            draft.replace(checkpoint)
            model.eval()
            print(
                f"step {step + 1}, {time.time() - started:.0f} s, loss {total / STEPS_A_CHECKPOINT:.3f}, {report()}",
                flush=True,
            )
            total = 0.0


@torch.no_grad()
def count_right(network: nn.Module, x: Tensor, rows: Tensor) -> Tensor:
    """Words, right tags, right heads, and right heads with right labels, by greedy decoding."""
    tags, arcs, label_views = network(x)
    heads = arcs.argmax(-1)
    attached = heads == rows[..., 1]
    labelled = attached & (network.score_labels(label_views, heads).argmax(-1) == rows[..., 2])
    return torch.tensor([heads.numel(), (tags.argmax(-1) == rows[..., 0]).sum(), attached.sum(), labelled.sum()])


def describe(counts: Tensor) -> str:
    tags, attached, labelled = (100 * counts[1:] / counts[0]).tolist()
    return f"tags {tags:.1f} UAS {attached:.1f} LAS {labelled:.1f}"
