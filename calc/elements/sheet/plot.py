"""Samples a sheet's formulas over a range."""

from __future__ import annotations

from collections.abc import Callable

from ...frozen import frozen
from ...inputs import read_name
from ...problems import InputError, refusal
from ...trace import Entry, Expr, Sheet, Value, Variable
from ...trace.display_units import natural_unit
from ...trace.expr import Literal, Moved, common_dimension, shortest_digits
from ...trace.pinning import Pinning
from ...trace.record import Text, used_by
from ...trace.temperatures import as_shown
from ...units.kinds import describe
from ...units.reading import Reading
from ...units.spelling import read_unit
from ...units.unit import Unit
from .inputs import PlotStep
from .names import SheetNames

SAMPLES = 121


@frozen
class Plot:
    """`xs` and each curve of `ys` are numbers of their units."""

    variable: Value | Variable
    formulas: tuple[Expr, ...]
    x_unit: Unit
    y_unit: Unit
    xs: tuple[float, ...]
    ys: tuple[tuple[float, ...], ...]
    caption: Text | None
    name: str | None = None


def sample_plot(names: SheetNames, step: PlotStep) -> Plot:
    s = names.s
    start, end = (bound_of(entry, names) for entry in (step.start, step.to))
    x_unit = natural_unit(end if end.si else start, end.si or start.si)
    variable = s.find(step.over) or Variable(read_name(step.over), x_unit)
    common_dimension("plot", variable, start, end)
    if start.si >= end.si:
        raise refusal("formula.empty_range", step.to.path)
    formulas = tuple(names.formula(text, {step.over: variable}) for text in step.plot)
    dimension = common_dimension("plot", *formulas)
    at = _moved_at(s, variable, formulas)
    xs = [start.si + (end.si - start.si) * index / (SAMPLES - 1) for index in range(SAMPLES)]
    rows = []
    for x in xs:
        try:
            moved = at(x)
            rows.append([formula.evaluate(moved) for formula in formulas])
        except InputError:
            raise refusal(
                "formula.plot_undefined", name=step.over, number=x_unit.from_si(x), unit=x_unit
            ) from None
    peak = max(abs(y) for row in rows for y in row)
    y_unit = read_unit(step.unit, dimension) if step.unit else natural_unit(formulas[0], peak)
    # Also refuses a curve that multiplies a temperature.
    y_unit, *_ = [as_shown(formula, y_unit) for formula in formulas]
    if y_unit.dimension != dimension:
        raise refusal("trace.wrong_unit", unit=str(y_unit), found=describe(dimension))
    if isinstance(variable, Value) and variable.unit.turns_for_radians(x_unit):
        raise refusal("trace.turns_as_radians", step.to.path)
    for formula in formulas:
        s.warn_of_slips(step.over, formula, y_unit, bool(step.unit))
    ys = tuple(tuple(map(y_unit.from_si, curve)) for curve in zip(*rows, strict=True))
    return Plot(
        variable, formulas, x_unit, y_unit, tuple(map(x_unit.from_si, xs)), ys, step.caption, step.name
    )


def bound_of(entry: Entry, names: SheetNames) -> Expr:
    content = entry.content
    if isinstance(content, Reading):
        return Literal(content.number, content.digits or shortest_digits(content.number), content.unit)
    return names.formula(content) if isinstance(content, str) else content


def _moved_at(s: Sheet, variable: Value | Variable, formulas: tuple[Expr, ...]) -> Callable[[float], Moved]:
    if isinstance(variable, Variable):
        return lambda x: {variable.symbol: x}
    pinning = Pinning(s.trace, [used.id for used in used_by(*formulas) if s.trace.find(used.id)])

    def replayed(x: float) -> Moved:
        replay = pinning.replay({variable.id: x})
        if replay.failed:
            raise InputError(*replay.failed.values())
        return replay.moved

    return replayed
