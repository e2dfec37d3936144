"""Calculates each combination of the varied inputs, and keeps what the table and the plot show."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Sequence

from ...calc.frozen import frozen
from ...calc.problems import InputError, refusal
from ...calc.trace import Check, Choice, Trace, Value
from ..project import Project, calculate
from ..results.explanation import steps_named
from .ranges import MOST_RUNS, Variation

_MOST_DEFAULT_RESULTS = 3
Result = Value | Choice | Check


@frozen
class Run:
    """`indices` pick a value of each variation. A run that is refused has an `error` and no trace."""

    indices: tuple[int, ...]
    trace: Trace | None
    error: InputError | None = None

    def find(self, like: Result) -> Result | None:
        if self.trace is None:
            return None
        return self.trace.checks.get(like.id) if isinstance(like, Check) else self.trace.find(like.id)


@frozen
class Sweep:
    """`results` are the steps to show, as the first run that has them gives them."""

    variations: Sequence[Variation]
    runs: list[Run]
    results: list[Result]

    @property
    def holds(self) -> bool:
        return all(run.trace is not None and run.trace.holds for run in self.runs)


def combinations(variations: Sequence[Variation]) -> list[tuple[int, ...]]:
    if not 1 <= len({variation.path for variation in variations}) == len(variations) <= 2:
        raise refusal("sweep.one_or_two")
    if len(variations[0].texts) * (len(variations[1].texts) if variations[1:] else 1) > MOST_RUNS:
        raise refusal("sweep.too_many_runs", most=MOST_RUNS)
    return list(itertools.product(*(range(len(variation.texts)) for variation in variations)))


def run_sweep(
    project: Project, variations: Sequence[Variation], ids: Sequence[str], announce: Callable[[str], None]
) -> Sweep:
    runs = []
    for indices in combinations(variations):
        changes = {each.path: each.texts[index] for each, index in zip(variations, indices, strict=True)}
        announce(", ".join(changes.values()))
        try:
            runs.append(Run(indices, calculate(project.with_overrides(changes))))
        except InputError as error:
            runs.append(Run(indices, None, error))
    traces = [run.trace for run in runs if run.trace]
    if not traces:
        raise runs[0].error or refusal("sweep.syntax")
    return Sweep(variations, runs, [_first_named(traces, id) for id in ids] or _default_results(traces))


def _first_named(traces: list[Trace], id: str) -> Result:
    having = (trace for trace in traces if id in trace.values or id in trace.choices or id in trace.checks)
    return steps_named(next(having, traces[0]), id)[0]


def _default_results(traces: list[Trace]) -> list[Result]:
    """The first choice that changes, and what the governing checks compare; with no check, the last value."""
    first = traces[0]
    changing = [
        c for id, c in first.choices.items() if any(t.choices.get(id, c).picked != c.picked for t in traces)
    ]
    compared = [used for trace in traces if trace.governing for used in trace.governing.uses[:1]]
    results: dict[str, Result] = {}
    for step in [*changing[:1], *compared] or list(first.values.values())[-1:]:
        results.setdefault(step.id, step)
    return list(results.values())[:_MOST_DEFAULT_RESULTS]
