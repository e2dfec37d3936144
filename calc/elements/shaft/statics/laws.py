"""The moments as functions of x, between one change of load and the next."""

from __future__ import annotations

from collections.abc import Callable

from ....frozen import frozen
from ....trace import Equation, Expr, Sheet, Value, hypot, total
from ....trace.digits import significant
from ....trace.expr import Literal, is_bare_zero
from ....units.spelling import read_unit
from ...bending.actions import PLANES, Loading
from ...bending.cuts import RIGHT, Cut, X, moment_of_x, stretches
from ...bending.numerics import through_three
from ...bending.places import Place
from ..layout import Layout

# One more than results have, since the two terms of a law often nearly cancel.
_FIGURES = 5
_NOISE = 1e-9

Combination = Callable[[Expr, Expr], Expr]


@frozen
class Law:
    start: Place
    end: Place
    equations: list[Equation]


def state_laws(s: Sheet, layout: Layout, loading: Loading, ideal: Combination) -> list[Law]:
    laws = []
    for number, (start, end) in enumerate(stretches(layout, loading), 1):
        formulas = _formulas(Cut(loading, start.x, RIGHT, X), end.x, ideal)
        equations = [
            s.equation(
                f"law{number}.{name}", moment_of_x(name.removesuffix("_reduced")), formula, term=f"law_{name}"
            )
            for name, formula in formulas.items()
        ]
        laws.append(Law(start, end, equations))
    return laws


def _formulas(cut: Cut, end: Value, ideal: Combination) -> dict[str, Expr]:
    """Those that are not zero. Each bending moment is in symbols, then multiplied out."""
    formulas: dict[str, Expr] = {}
    polynomials = []
    for plane, name in PLANES.items():
        formula = cut.moment(plane)
        if not is_bare_zero(polynomial := _multiplied_out(formula, cut.position, end)):
            formulas |= {name: formula, f"{name}_reduced": polynomial}
            polynomials.append(polynomial)
    if polynomials:
        formulas["M_f"] = hypot(*polynomials) if len(polynomials) > 1 else abs(polynomials[0])
    if (torque := cut.torque()).si:
        formulas["M_t"] = torque if torque.si > 0 else abs(torque)
        if polynomials:
            formulas["M_i"] = ideal(moment_of_x("M_f"), _rounded(abs(torque.si), "N*m"))
    return formulas


def _rounded(size: float, unit: str) -> Literal:
    digits = significant(size, _FIGURES)
    return Literal(float(digits), digits, read_unit(unit))


def _multiplied_out(formula: Expr, start: Value, end: Value) -> Expr:
    """As a polynomial in x, with numbers for coefficients."""
    reach = max(abs(start.si), abs(end.si))
    coefficients = through_three([formula.evaluate({X.symbol: x}) for x in (0, reach / 2, reach)], reach)
    sizes = [abs(coefficient) * reach**power for power, coefficient in enumerate(coefficients)]
    terms = []
    for power, unit in ((2, "N/m"), (1, "N"), (0, "N*m")):
        if sizes[power] > _NOISE * max(sizes):
            number = _rounded(abs(coefficients[power]), unit)
            term = (number, number * X, number * X**2)[power]
            terms.append(term if coefficients[power] > 0 else -term)
    return total(terms)
