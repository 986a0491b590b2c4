"""Single-threaded processes: small products scale better over processes than over threads."""

import os
from collections.abc import Callable

import torch

WORKERS = int(os.environ.get("WORKERS", "2"))


def start(rank: int, job: Callable[..., None], *arguments: object) -> None:
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    job(rank, *arguments)


def run_workers(job: Callable[..., None], *arguments: object) -> None:
    # Keeps freed memory in the process, where glibc would fault in every large tensor anew.
    os.environ |= {"MALLOC_MMAP_MAX_": "0", "MALLOC_TRIM_THRESHOLD_": str(1 << 33)}
    torch.multiprocessing.spawn(start, (job, *arguments), nprocs=WORKERS)
