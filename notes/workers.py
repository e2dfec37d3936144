"""Does one job for each student or note, on all cores once that is worth starting them."""

from __future__ import annotations

import contextlib
import os
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextvars import ContextVar
from typing import Any, TypeVar

from ..calc.problems import InputError

Job = TypeVar("Job")
Result = TypeVar("Result")

WORTH_SECONDS = 1.5
# The first jobs are done here. They load fonts and templates, which forked workers then inherit.
_TRIAL_JOBS = 2

_work: ContextVar[Callable[[Any], Any]] = ContextVar("work")


def results(work: Callable[[Job], Result], jobs: Sequence[Job]) -> Iterator[Result]:
    """In the order of the jobs. `work`, the jobs and the results must be fit to pickle."""
    done, seconds = 0, 0.0
    for job in jobs[:_TRIAL_JOBS]:
        start = time.perf_counter()
        result = work(job)
        done, seconds = done + 1, time.perf_counter() - start
        yield result
    left = len(jobs) - done
    workers = min(_cores(), left)
    if workers > 1 and seconds * left > WORTH_SECONDS:
        # Where processes cannot be had, or one is killed, the rest is done in this one.
        with contextlib.suppress(BrokenExecutor, OSError, NotImplementedError):
            for result in _pooled(work, jobs[done:], workers):
                done += 1
                yield result
    yield from map(work, jobs[done:])


def _pooled(work: Callable[[Job], Result], jobs: Sequence[Job], workers: int) -> Iterator[Result]:
    pool = ProcessPoolExecutor(workers, initializer=_start, initargs=(work,))
    try:
        chunk = max(1, len(jobs) // (50 * workers))
        for job, outcome in zip(jobs, pool.map(_attempt, jobs, chunksize=chunk), strict=True):
            yield outcome[0] if outcome else work(job)
    finally:
        pool.shutdown(cancel_futures=True)


def _start(work: Callable[[Any], Any]) -> None:
    _work.set(work)


def _attempt(job: object) -> tuple[Any, ...]:
    """Empty on bad input: an error may hold parts of a trace, so the first process raises it again."""
    try:
        return (_work.get()(job),)
    except InputError:
        return ()


def _cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    # Windows takes 61 workers at most.
    return min(len(affinity(0)) if affinity else os.cpu_count() or 1, 61)
