"""Two single-threaded processes: small products scale better over processes than over threads."""

from collections.abc import Callable

import torch

WORKERS = 2


def start(rank: int, job: Callable[..., None], *arguments: object) -> None:
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    job(rank, *arguments)


def run_workers(job: Callable[..., None], *arguments: object) -> None:
    torch.multiprocessing.spawn(start, (job, *arguments), nprocs=WORKERS)
