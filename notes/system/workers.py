"""Shares jobs among processes: one for each student, note or galley."""

from __future__ import annotations

import contextlib
import gc
import multiprocessing
import os
import pickle
import shutil
import signal
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextvars import ContextVar
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from ...calc.problems import InputError

Job = TypeVar("Job")
Result = TypeVar("Result")

WORTH_SECONDS = 1.5
# The first jobs are done here. They load fonts and templates, which forked workers then inherit.
_TRIAL_JOBS = 2
# In bytes.
_TICKET = 4

_work: ContextVar[Callable[[Any], Any]] = ContextVar("work")


def results(work: Callable[[Job], Result], jobs: Sequence[Job]) -> Iterator[Result]:
    """In order, on all cores once that is worth it. `work`, the jobs and the results must all pickle."""
    done, seconds = 0, 0.0
    for job in jobs[:_TRIAL_JOBS]:
        start = time.perf_counter()
        result = work(job)
        done, seconds = done + 1, time.perf_counter() - start
        yield result
    left = jobs[done:]
    yield from _shared(work, left, _cores() if seconds * len(left) > WORTH_SECONDS else 1)


def may_fork() -> bool:
    """A fork is safe only on Linux, and before Pango or anything else has started threads."""
    return sys.platform == "linux" and "weasyprint" not in sys.modules and threading.active_count() == 1


def forked_results(work: Callable[[Job], Result], jobs: Sequence[Job], most: int) -> list[Result]:
    """In order, from this process and others, `most` in all, which inherit `work` and the jobs."""
    done: dict[int, Result] = {}
    if (others := min(most, _cores(), len(jobs)) - 1) > 0:
        with contextlib.suppress(EOFError, OSError), contextlib.ExitStack() as stack:
            # All share one place in this file, so that each number goes to whoever reads it first.
            tickets = stack.enter_context(tempfile.TemporaryFile(buffering=0))
            tickets.write(b"".join(index.to_bytes(_TICKET) for index in range(len(jobs))))
            tickets.seek(0)

            def take_share() -> Callable[[None], dict[int, Result]]:
                while ticket := tickets.read(_TICKET):
                    done[int.from_bytes(ticket)] = work(jobs[int.from_bytes(ticket)])
                return lambda _: done

            pipes = [stack.enter_context(_process(take_share)) for _ in range(others)]
            take_share()
            for pipe in pipes:
                pipe.send(None)
                done |= pipe.recv()
    return [done[index] if index in done else work(job) for index, job in enumerate(jobs)]


@contextlib.contextmanager
def standing_by(
    get_ready: Callable[[], Callable[[Job], Result]],
    work: Callable[[Job], Result],
    chores: Iterable[object] = (),
) -> Iterator[Callable[[Job], Result]]:
    """For one job, which another process gets ready for meanwhile. If it cannot do it, `work` does here.

    Once ready, it goes through the `chores` until the job comes.
    """
    with contextlib.ExitStack() as stack:
        try:
            pipe = stack.enter_context(_process(get_ready, chores)) if may_fork() and _cores() > 1 else None
        except OSError:
            pipe = None

        def hand_over(job: Job) -> Result:
            if pipe:
                with contextlib.suppress(EOFError, OSError, pickle.PicklingError):
                    pipe.send(job)
                    result: Result = pipe.recv()
                    return result
            return work(job)

        yield hand_over


@contextlib.contextmanager
def meanwhile(work: Callable[[], Result]) -> Iterator[Callable[[], Result]]:
    """Gives what waits for the result of `work`, which another process does if one can."""

    def do_it() -> Callable[[None], Result]:
        result = work()
        return lambda _: result

    with standing_by(do_it, lambda _: work()) as hand_over:
        yield lambda: hand_over(None)


@contextlib.contextmanager
def _process(
    get_ready: Callable[[], Callable[[Any], Any]], chores: Iterable[object] = ()
) -> Iterator[Connection]:
    """Forked. It does one job, and ends without tidying up: its temporary files go with `scratch`."""

    def serve() -> None:
        ours.close()
        gc.freeze()
        tempfile.tempdir = scratch
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        # The first process then does the job, and reports the error.
        with contextlib.suppress(Exception):
            work = get_ready()
            for _ in chores:
                if theirs.poll():
                    break
            theirs.send(work(theirs.recv()))
        # The first process may have been killed.
        shutil.rmtree(scratch, ignore_errors=True)

    context = multiprocessing.get_context("fork")
    ours, theirs = context.Pipe()
    with ours, theirs, tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        process = context.Process(target=serve)
        process.start()
        theirs.close()
        try:
            yield ours
        finally:
            process.kill()
            process.join()


def _shared(work: Callable[[Job], Result], jobs: Sequence[Job], most: int) -> Iterator[Result]:
    """Where processes cannot be had, or one is killed, the rest is done in this one."""
    from concurrent.futures import BrokenExecutor

    done, workers = 0, min(most, len(jobs))
    if workers > 1:
        with contextlib.suppress(BrokenExecutor, OSError, NotImplementedError):
            for result in _pooled(work, jobs, workers):
                done += 1
                yield result
    yield from map(work, jobs[done:])


def _pooled(work: Callable[[Job], Result], jobs: Sequence[Job], workers: int) -> Iterator[Result]:
    from concurrent.futures import ProcessPoolExecutor

    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        pool = ProcessPoolExecutor(workers, None, _start, (work, scratch))
        try:
            chunk = max(1, len(jobs) // (50 * workers))
            for job, outcome in zip(jobs, pool.map(_attempt, jobs, chunksize=chunk), strict=True):
                yield outcome[0] if outcome else work(job)
        finally:
            pool.shutdown(cancel_futures=True)


def _start(work: Callable[[Any], Any], scratch: str) -> None:
    """A worker ends without tidying up, so that its copies of the fonts go where the first process will."""
    tempfile.tempdir = scratch
    gc.freeze()
    _work.set(work)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    threading.Thread(target=_end_with_the_first_process, args=[scratch], daemon=True).start()


def _end_with_the_first_process(scratch: str) -> None:
    """If that one is killed, a worker would wait for its next job for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        shutil.rmtree(scratch, ignore_errors=True)
        os._exit(1)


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
