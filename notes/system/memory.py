"""Python's garbage collector and its stack, which are slow with a note's many objects and deep calls."""

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import ParamSpec, TypeVar

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

# In pointers: half a megabyte.
_LARGE_FRAME = 2**16


def collect_seldom() -> None:
    gc.set_threshold(50_000, 20, 20)


@contextmanager
def collector_paused(to_the_end: bool = False) -> Iterator[None]:
    """`to_the_end` of the program, what was made is counted as old, which spares going through it at all."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if to_the_end:
            gc.freeze()
            gc.unfreeze()
        elif was_running:
            # A note's fonts take megabytes that the collector does not count.
            gc.collect(1)
        if was_running:
            gc.enable()


def on_a_roomy_stack(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """CPython maps its stack in pieces of 16 kB, and unmaps one whenever a call returns from it.

    Layout crosses such an edge tens of thousands of times. A large frame gets a piece twice its size.
    """

    def run(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> Result:
        return function(*arguments, **keywords)

    run.__code__ = run.__code__.replace(co_stacksize=_LARGE_FRAME)
    return wraps(function)(run)
