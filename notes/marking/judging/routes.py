"""The ways in which a step may have been worked from a student's earlier answers."""

from __future__ import annotations

import itertools
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ....calc.frozen import frozen
from ....calc.trace import Trace
from ....calc.trace.pinning import Outcome
from .answer import Asked
from .reworking import Pins, Questions, Reworking
from .ways import other_ways
from .zeros import is_least_size

# Each mix of true and own values is one more chance of a lucky match, so only a few are tried.
MOST_MIXED = 3


@dataclass
class Answered:
    """The answers judged so far: as `written`, and `unrounded` as a calculator would have kept them."""

    written: dict[str, Outcome] = field(default_factory=dict)
    unrounded: dict[str, Outcome] = field(default_factory=dict)
    twins: dict[str, str] = field(default_factory=dict)
    in_error: set[str] = field(default_factory=set)
    slipped: set[str] = field(default_factory=set)
    unread: set[str] = field(default_factory=set)

    def with_twins(self) -> dict[str, Outcome]:
        return {twin: self.written[name] for twin, name in self.twins.items()} | self.written


class Detour(NamedTuple):
    """The way and the answers that gave a step another formula. Unlike that step, it can be pickled."""

    way: int
    pins: Pins


@frozen
class Route:
    """One way to work a step from a copy. `found` is None where the step cannot be worked out so.

    It is `from_zero` where a wrong answer of zero gives it with no work.
    """

    found: Outcome | None
    sources: tuple[str, ...] = ()
    moved: Pins = field(default_factory=dict)
    from_zero: bool = False
    detour: Detour | None = None


class Router:
    """With `carry_zeros`, no route is `from_zero`."""

    def __init__(self, trace: Trace, asked: Collection[str], carry_zeros: bool) -> None:
        self._carry_zeros = carry_zeros
        questions = Questions(trace, asked)
        self._reworking = Reworking(questions, {})
        self._ways = [self._reworking, *(Reworking(questions, way) for way in other_ways(trace, asked))]
        self.asked, self.twins = questions.asked, questions.twins

    def routes(self, step: Asked, copy: Answered) -> Iterator[Route]:
        """The likeliest first: from the answers as written."""
        for way, reworking in enumerate(self._ways):
            if way == 0 or step.id in reworking.rerouted:
                yield from self._routes_by(way, step, copy)

    def rerouted(self, step: Asked, detour: Detour) -> Asked:
        """The step with the formula that the copy went by."""
        reworking = self._ways[detour.way]
        return reworking.replay(step.id, detour.pins).others.get(step.id) or reworking.rerouted[step.id]

    def unread_before(self, step: Asked, copy: Answered) -> tuple[str, ...]:
        """The answers that the step rests on directly, and whose values are not known yet."""
        answered = copy.written | dict.fromkeys(copy.unread, 0.0)
        return tuple(name for name in self._reworking.nearest(step.id, answered) if name in copy.unread)

    def _routes_by(self, way: int, step: Asked, copy: Answered) -> Iterator[Route]:
        reworking = self._ways[way]
        tried: list[Pins] = []
        for all_pins in self._pins_to_try(reworking, step, copy):
            pins = {name: all_pins[name] for name in reworking.nearest(step.id, all_pins)}
            if pins in tried:
                continue
            tried.append(pins)
            answered = (name if name in copy.written else copy.twins[name] for name in pins)
            sources = tuple(dict.fromkeys(name for name in answered if name in copy.in_error))
            run = reworking.replay(step.id, pins)
            found, rerouted = (
                run.found.get(step.id),
                run.others.get(step.id) or reworking.rerouted.get(step.id),
            )
            from_zero = (
                not self._carry_zeros
                and any(copy.written[name] == 0 and name in copy.slipped for name in sources)
                and found is not None
                and (found == 0 or is_least_size(rerouted or step, pins, run.moved))
            )
            yield Route(found, sources, run.moved, from_zero, Detour(way, pins) if rerouted else None)

    def _pins_to_try(self, reworking: Reworking, step: Asked, copy: Answered) -> Iterator[Pins]:
        yield copy.written
        yield copy.unrounded
        if copy.twins:
            yield copy.with_twins()
        # An answer may have been miscopied, while the work went on with the right number.
        slipped = [name for name in reworking.nearest(step.id, copy.written) if name in copy.slipped]
        for count in range(1, len(slipped) + 1) if len(slipped) <= MOST_MIXED else ():
            for left_out in itertools.combinations(slipped, count):
                yield {name: pin for name, pin in copy.written.items() if name not in left_out}
