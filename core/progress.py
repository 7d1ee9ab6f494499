"""How long work reports, and how it is stopped."""

from __future__ import annotations

import os
from typing import Callable

#: Called with the share done, from 0 to 1. It stops the work by raising `Cancelled`.
Progress = Callable[[float], None]


def silent(_share: float) -> None:
    """The progress that nobody watches."""


def part(progress: Progress, start: float, end: float) -> Progress:
    """The progress of one stage, which takes the whole from `start` to `end`."""
    return lambda share: progress(start + share * (end - start))


def steps(progress: Progress, *lengths: float) -> list[Progress]:
    """The progress of stages that follow one another, and take about these parts of the time."""
    ends = [sum(lengths[:count]) / sum(lengths) for count in range(len(lengths) + 1)]
    return [part(progress, start, end) for start, end in zip(ends, ends[1:])]


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
