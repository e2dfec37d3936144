"""Works one asked step again from earlier answers, replaying only the steps that lie between them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cache, lru_cache

from ....calc.trace import Choice, Expr, Trace, Value
from ....calc.trace.expr import Call
from ....calc.trace.pinning import Outcome, Pinning, Replay
from .answer import Asked

Pins = Mapping[str, Outcome]


class Questions:
    """The asked steps of a trace, in its order, and what all the ways of working them share."""

    def __init__(self, trace: Trace, asked: Iterable[str]) -> None:
        self.steps = {step.id: step for step in trace.steps if isinstance(step, Value | Choice)}
        self.order = {name: index for index, name in enumerate(self.steps)}
        self.asked = [self.steps[name] for name in sorted(asked, key=self.order.__getitem__)]
        self.twins = {step.id: tuple(dict.fromkeys(_same_quantity(step))) for step in self.asked}
        self.uses = cache(_ids_used)

    def leading_steps(self, way: Mapping[str, Expr]) -> list[Asked]:
        """Those that lead to a question by that way. Most of a large trace does not."""
        reached: dict[str, Asked] = {}
        pending = [step.id for step in self.asked]
        while pending:
            if (name := pending.pop()) in self.steps and name not in reached:
                step = self.steps[name]
                reached[name] = (
                    replace(step, expr=way[name]) if name in way and isinstance(step, Value) else step
                )
                pending.extend(self.uses(reached[name]))
        return [reached[name] for name in sorted(reached, key=self.order.__getitem__)]


class Reworking:
    """`way` gives, by id, the formulas to work by instead of the project's own."""

    def __init__(self, questions: Questions, way: Mapping[str, Expr]) -> None:
        self._steps = {step.id: step for step in questions.leading_steps(way)}
        self._order = questions.order
        pinnable = {*questions.twins, *(twin for twins in questions.twins.values() for twin in twins)}
        # Only steps that an answer can move are kept, each with the nearest pinnable ids before it.
        self._uses: dict[str, list[str]] = {}
        self._parents: dict[str, frozenset[str]] = {}
        self.rerouted: dict[str, Asked] = {}
        for name, step in self._steps.items():
            uses = [used for used in questions.uses(step) if used in self._uses]
            if name in way or not self.rerouted.keys().isdisjoint(uses):
                self.rerouted[name] = step
            if uses or name in pinnable:
                self._uses[name] = uses
                nearest = ({used} if used in pinnable else self._parents[used] for used in uses)
                self._parents[name] = frozenset().union(*nearest)
        self._pinning = lru_cache(maxsize=2048)(self._pinning_between)

    def nearest(self, goal: str, pins: Pins) -> tuple[str, ...]:
        """The pins that the goal rests on directly: those behind another pin play no part."""
        seen: set[str] = set()
        pending = list(self._parents[goal])
        while pending:
            if (name := pending.pop()) not in seen:
                seen.add(name)
                if name not in pins:
                    pending.extend(self._parents[name])
        return tuple(sorted(seen.intersection(pins), key=self._order.__getitem__))

    def replay(self, goal: str, pins: Pins) -> Replay:
        """`pins` are those that `nearest` names."""
        return self._pinning(goal, tuple(pins)).replay(pins)

    def _pinning_between(self, goal: str, pinned: tuple[str, ...]) -> Pinning:
        needed: set[str] = set()
        pending = [goal]
        while pending:
            if (name := pending.pop()) not in needed:
                needed.add(name)
                if name not in pinned:
                    pending.extend(self._uses[name])
        return Pinning(Trace([self._steps[name] for name in sorted(needed, key=self._order.__getitem__)]))


def _ids_used(step: Asked) -> list[str]:
    return [used.id for used in step.uses]


def _same_quantity(step: Asked) -> Iterator[str]:
    """The ids of what a step merely takes over, such as the moment at the place where it is greatest.

    By hand one goes on from `M_f_max`, where the trace goes on from the moment at that place.
    """
    pending = [step] if isinstance(step, Value) else []
    while pending:
        value = pending.pop()
        for formula in (value.expr, value.other_way):
            is_extreme = isinstance(formula, Call) and formula.name in ("max", "min")
            for term in formula.operands if formula is not None and is_extreme else [formula]:
                if isinstance(term, Value) and term.expr is not None and math.isclose(term.si, value.size):
                    pending.append(term)
                    yield term.id
