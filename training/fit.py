"""The training loop: each worker takes every other batch, and they add up their gradients."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import torch
from torch import Tensor, distributed, nn

from prune import Pruning
from workers import WORKERS

WARM_UP_STEPS = 200
STEPS_A_CHECKPOINT = 500


@dataclass(frozen=True)
class Schedule:
    steps: int
    rate: float
    words_a_batch: int
    decay_share: float  # the last share of the steps, over which the rate falls to zero
    pruning: Pruning | None = None

    def rate_at(self, step: int) -> float:
        return self.rate * min(1, (step + 1) / WARM_UP_STEPS, (1 - step / self.steps) / self.decay_share)


def flatten(model: nn.Module) -> nn.Parameter:
    """One tensor behind all weights and one behind all gradients, so that a step is a few large operations."""
    weights = [weight for weight in model.parameters() if weight.requires_grad]
    flat = nn.Parameter(torch.cat([weight.detach().flatten() for weight in weights]))
    flat.grad = torch.zeros_like(flat)
    sizes = [weight.numel() for weight in weights]
    for weight, values, gradient in zip(weights, flat.data.split(sizes), flat.grad.split(sizes)):
        weight.data, weight.grad = values.view_as(weight), gradient.view_as(weight)
    return flat


def lstm_parts(model: nn.Module, flat: Tensor) -> list[Tensor]:
    """Of a tensor laid out like the flat weights, the views that belong to LSTM matrices."""
    return [
        flat.as_strided(weight.shape, weight.stride(), weight.storage_offset())
        for name, weight in model.named_parameters()
        if ".weight_" in name
    ]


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
    flat = flatten(model)
    optimizer = torch.optim.AdamW([flat], betas=(0.9, 0.97), weight_decay=0.03, fused=True)
    first_step = 0
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        model.load_state_dict(saved["model"])
        optimizer.load_state_dict(saved["optimizer"])
        first_step = saved["step"]
    matrices = lstm_parts(model, flat.data)
    kept = [matrix != 0 for matrix in matrices]
    started, total = time.time(), 0.0
    for step in range(first_step, schedule.steps):
        batch = step * WORKERS + rank
        torch.manual_seed(batch)
        model.train()
        flat.grad.zero_()
        with torch.autocast("cpu", torch.bfloat16):
            loss = loss_of_batch(batch) / schedule.words_a_batch
        loss.backward()
        total += loss.item()
        shared = flat.grad.bfloat16()
        distributed.all_reduce(shared)
        flat.grad.copy_(shared)
        nn.utils.clip_grad_norm_([flat], 2.0)
        optimizer.param_groups[0]["lr"] = schedule.rate_at(step)
        optimizer.step()
        if schedule.pruning and step > schedule.pruning.first_step:
            for matrix, mask in zip(matrices, kept):
                matrix.mul_(mask)
            if schedule.pruning.cuts_at(step):
                schedule.pruning.cut(step, matrices, lstm_parts(model, optimizer.state[flat]["exp_avg_sq"]))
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
