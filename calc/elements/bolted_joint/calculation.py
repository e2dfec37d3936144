"""A bolted joint, with the size or the number of its bolts chosen where it is left out."""

from bisect import bisect_left
from collections.abc import Sequence
from functools import cache

from ...catalogues.bolts import least_yield, threads
from ...frozen import frozen
from ...trace import Check, Origin, Rejection, Sheet, Value
from ..selection import Work, governing_check, record_decision, rejection
from .inputs import Inputs
from .service import Service, load
from .tightening import USUAL_CLASS, Bolt, tighten

MOST_BOLTS = 100
MOST_REJECTED = 2


@frozen
class BoltedJoint:
    bolt: Bolt
    service: Service


def calculate(s: Sheet, inputs: Inputs) -> BoltedJoint:
    if inputs.tightening_torque and inputs.preload:
        s.refuse("torque_and_preload", inputs.preload)
    if inputs.size:
        bolt = tighten(s, inputs, s.choose("size", inputs.size, Origin.GIVEN))
        count = _count(s, inputs, bolt)
    else:
        size, rejected = _smallest_size(s, inputs)
        count = s.given("count", inputs.count, symbol="n")
        bolt = tighten(s, inputs, s.choose("size", size, Origin.ADOPTED, [count], rejected=rejected))
        record_decision(s, "size", size)
    return s.keep(BoltedJoint(bolt, load(s, inputs, bolt, count)))


def _smallest_size(s: Sheet, inputs: Inputs) -> tuple[str, list[Rejection]]:
    """The smallest bolts that hold, else the largest, and the sizes just below. It leaves `s` unmarked."""
    if not (inputs.count and (inputs.shear_load or inputs.tension_load)):
        s.refuse("size_needed")
    for key in ("tightening_torque", "preload", "thread_diameter", "friction_diameter"):
        if entry := getattr(inputs, key):
            s.refuse("stated_while_choosing", entry, key=key)
    sizes = [
        row.name
        for row in threads().rows
        if "d_w" in row.sizes and least_yield(inputs.property_class or USUAL_CLASS, row.sizes["d"])
    ]

    def try_out(trial: Sheet, size: str) -> None:
        choice = trial.choose("size", size, Origin.ADOPTED)
        load(trial, inputs, tighten(trial, inputs, choice), trial.given("count", inputs.count))

    return _least_that_holds(s, sizes, try_out)


def _count(s: Sheet, inputs: Inputs, bolt: Bolt) -> Value:
    if inputs.count:
        return s.given("count", inputs.count, symbol="n")
    if not (inputs.shear_load or inputs.tension_load):
        return s.state("count", "1", Origin.ADOPTED, symbol="n")

    def try_out(trial: Sheet, count: str) -> None:
        load(trial, inputs, bolt, trial.assume("count", count))

    count, _ = _least_that_holds(s, [str(n + 1) for n in range(MOST_BOLTS)], try_out)
    record_decision(s, "count", count)
    return s.adopt("count", int(count), "", bolt.F_preload, symbol="n")


def _least_that_holds(s: Sheet, candidates: Sequence[str], try_out: Work[str]) -> tuple[str, list[Rejection]]:
    """By halving, since more or larger bolts never hold less."""

    @cache
    def failure(candidate: str) -> Check | None:
        check = governing_check(s, try_out, candidate)
        return None if check.holds else check

    first = bisect_left(candidates, True, hi=len(candidates) - 1, key=lambda name: failure(name) is None)
    below = candidates[max(first - MOST_REJECTED, 0) : first]
    return candidates[first], [rejection(name, check) for name in reversed(below) if (check := failure(name))]
