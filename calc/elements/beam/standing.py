"""Under loads that stay in place: the reactions, then the shear and the moment at each place, as by hand."""

from __future__ import annotations

import itertools

from ...frozen import frozen
from ...trace import Equation, Expr, Sheet, Value, maximum
from ...trace.expr import is_bare_zero
from ..bending.actions import UNIFORM
from ..bending.curves import Model
from ..bending.cuts import RIGHT, SIDES, Cut, X, moment_of_x, sides_of, stretches
from ..bending.numerics import Polynomial, Replayed, derivative, peak_of, roots_of, value_at
from ..bending.places import Owner, Place, coincide
from ..bending.reactions import Reactions
from ..bending.solver import solve
from ..worst import worst_of
from .layout import Layout


@frozen
class Row:
    """A line of a table. `V` and `M` hold a value for each side where they jump, or for each extreme."""

    label: str
    x: Value
    V: list[Value]
    M: list[Value]
    f: list[Value]


def find_forces(s: Sheet, layout: Layout) -> list[Row]:
    """The rows are those of the places, and of the moment's peaks between them."""
    loading, stations, (force, moment, _) = layout.loading, layout.places.stations, layout.units
    Reactions(s, Model(loading), layout.units).in_plane("y")
    rows: list[Row] = []
    shears: list[Value] = []
    moments: list[Value] = []
    for number, (place, *others) in enumerate(stations):
        cuts = [Cut(loading, place.x, side, place.x) for side in sides_of(layout.places, number)]
        here = [action for action in loading.actions if coincide(action.x, place.x)]
        pushed, turned = any(each.forces for each in here), any(each.couples for each in here)
        V = _sided(s, place, "V_y", [cut.shear("y") for cut in (cuts if pushed else cuts[:1])], force)
        both_ways = [cut.moments("y") for cut in (cuts if turned else cuts[:1])]
        M = _sided(s, place, "M_fv", [simpler for simpler, _ in both_ways], moment)
        for value, (_, longer) in zip(M, both_ways, strict=True):
            value.other_way = longer
        for name, values, unit, found in (("V", V, force, shears), ("M_f", M, moment, moments)):
            found.append(place.let(s, name, _greatest_size(values), unit))
            for other in others:
                s.let(other.id(name), found[-1], **other.naming(name))
        for other, value in itertools.product(others, [*V, *M]):
            name = value.name.removeprefix(place.id(""))
            s.let(other.id(name), value, **other.naming(value.caption.term))
        rows.append(Row(", ".join(each.label for each in (place, *others)), place.x, V, M, []))
    for number, ((start, *_), (end, *_)) in enumerate(itertools.pairwise(stations), 1):
        if Cut(loading, start.x, RIGHT, X).spreads_across():
            peak = _peak(s, layout, Owner(f"interval{number}", f"{start.label}–{end.label}"), start.x, end.x)
            rows += [] if coincide(peak.x, start.x) or coincide(peak.x, end.x) else [peak]
    s.let("M_f_max", worst_of([*moments, *_of_intervals(s, len(stations), "M_f")]), moment)
    s.let("V_max", worst_of([*shears, *_of_intervals(s, len(stations), "V")]), force)
    return sorted(rows, key=lambda row: row.x.si)


def state_laws(s: Sheet, layout: Layout) -> list[Equation]:
    """The moment as a function of x."""
    laws = []
    for number, (start, end) in enumerate(stretches(layout.places, layout.loading), 1):
        if not is_bare_zero(formula := Cut(layout.loading, start.x, RIGHT, X).moment("y")):
            about = {"start": start.label, "end": end.label}
            laws.append(s.equation(f"law{number}.M_fv", moment_of_x("M"), formula, term="law", about=about))
    return laws


def _sided(s: Sheet, place: Place, name: str, formulas: list[Expr], unit: str) -> list[Value]:
    symbol = name[0] + "_{}"
    if len(formulas) == 1:
        return [place.let(s, name, formulas[0], unit, symbol)]
    return [
        Owner(place.name, place.label + sign).let(s, name, formula, unit, symbol, f"_{word}")
        for formula, (word, sign) in zip(formulas, SIDES.values(), strict=True)
    ]


def _greatest_size(values: list[Value]) -> Expr:
    return abs(values[0]) if len(values) == 1 else maximum(*map(abs, values))


def _of_intervals(s: Sheet, count: int, name: str) -> list[Value]:
    found = (s.trace.values.get(f"{s.id}.interval{number}.{name}") for number in range(1, count))
    return [value for value in found if value]


def _peak(s: Sheet, layout: Layout, owner: Owner, start: Value, end: Value) -> Row:
    """Where the shear force vanishes under a spread load. If it does not, that is the interval's start."""
    loading, (force, moment, length) = layout.loading, layout.units
    model = Model(loading, marks=[start, end])

    def curves(moved: dict[str, float]) -> tuple[float, Polynomial, float]:
        middle = (start.evaluate(moved) + end.evaluate(moved)) / 2
        piece = next(each for each in solve(model.member("y", moved)).pieces if middle < each.end)
        return piece.start, piece.curves["M"], piece.length

    def stationary(found: tuple[float, Polynomial, float]) -> float:
        first, M, reach = found
        return first + max(roots_of(derivative(M), reach), key=lambda t: abs(value_at(M, t)), default=0.0)

    piece = Replayed(model.formulas("y"), curves)
    x = piece.solve(s, owner.id("x"), "zero_shear", stationary, length, **owner.naming("x_peak", "x_{}"))
    cut = Cut(loading, start, RIGHT, x)
    M = owner.let(s, "M_fv", cut.moment("y"), moment, "M_{}")
    owner.let(s, "M_f", abs(M), moment)
    if any(spread.shape != UNIFORM for spread in cut.spreads_across()):
        naming = owner.naming("V")
        piece.solve(
            s, owner.id("V"), "peak", lambda at: peak_of([derivative(at[1])], at[2])[1], force, **naming
        )
    return Row(owner.label, x, [], [M], [])
