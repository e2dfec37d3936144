"""Pinning: the trace worked again, with some ids held at outside values such as a student's answers."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from ..problems import InputError, Problem
from .record import Check, Choice, Step, Trace, Value, upstream

Outcome = float | str


@dataclass
class Replay:
    """`found` is what each step gave from the values before it, even where it then went on pinned.

    `moved` holds what the run went on with, where that is not the trace's own value. `failed` holds the
    steps that could not be worked out from the pinned values, and `failed_checks` such checks.
    """

    found: dict[str, Outcome] = field(default_factory=dict)
    moved: dict[str, Outcome] = field(default_factory=dict)
    failed: dict[str, Problem] = field(default_factory=dict)
    checks: dict[str, tuple[bool, float]] = field(default_factory=dict)
    failed_checks: dict[str, Problem] = field(default_factory=dict)


class Pinning:
    """Replays one trace many times. With `wanted` ids, only what leads to them is worked again.

    A replay keeps the design: parts that a search chose stay, unless they are pinned themselves.
    """

    def __init__(self, trace: Trace, wanted: Iterable[str] | None = None) -> None:
        steps: list[Step] = [step for step in trace.steps if isinstance(step, Value | Choice | Check)]
        if wanted is not None:
            goals = [trace.values.get(name) or trace.choices[name] for name in wanted]
            needed = {*goals, *upstream(*goals)}
            steps = [step for step in steps if step in needed]
        self._steps = [(step, [used.id for used in step.uses]) for step in steps]

    def replay(self, pins: Mapping[str, Outcome]) -> Replay:
        run = Replay()
        for step, uses in self._steps:
            broken = [run.failed[name] for name in uses if name in run.failed and name not in pins]
            if isinstance(step, Check):
                _judge(step, run, broken)
            elif isinstance(step, Value | Choice):
                _work_out(step, run, broken, touched=not run.moved.keys().isdisjoint(uses))
                going_on = pins.get(step.id, run.found.get(step.id))
                if going_on is not None and going_on != step.evaluate():
                    run.moved[step.id] = going_on
        return run


def _work_out(step: Value | Choice, run: Replay, broken: list[Problem], touched: bool) -> None:
    if broken:
        run.failed[step.id] = broken[0]
        return
    try:
        if touched and isinstance(step, Value) and step.expr is not None:
            run.found[step.id] = step.expr.evaluate(run.moved)
        elif touched and isinstance(step, Choice) and step.pick is not None:
            run.found[step.id] = step.pick(*(argument.evaluate(run.moved) for argument in step.arguments))
        else:
            run.found[step.id] = step.evaluate()
    except InputError as error:
        run.failed[step.id] = error.placed(step.path, step=step.id).problems[0]
    except (ArithmeticError, ValueError, LookupError):
        run.failed[step.id] = Problem("trace.no_solution", {"step": step.id}, step.path)


def _judge(check: Check, run: Replay, broken: list[Problem]) -> None:
    if broken:
        run.failed_checks[check.id] = broken[0]
        return
    try:
        run.checks[check.id] = check.comparison.judge(run.moved)
    except InputError as error:
        run.failed_checks[check.id] = error.placed(check.path, step=check.id).problems[0]
