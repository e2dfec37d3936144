"""Conversions by hand of what the units convert already, and bare numbers where a unit was meant."""

from __future__ import annotations

import math

from ...units.dimension import PLAIN
from ...units.spelling import read_unit
from ..expr import Binary, Call, Comparison, Expr, Literal, Pi, Variable, literal
from ..record import Value
from ..rotation import Spin, spin_of, typed_number
from .rotations import arguments_of_sines, sets_of_like_terms
from .slip import Slip, Written, constant, constants, factors, without

# The constants by which hand formulas turn rpm into 1/s, which the unit already does here.
_PER_MINUTE = {30, 60, 60000, 9549, 9550}
# From this size on, a bare number is unlikely to be meant in radians.
_MANY_RADIANS = 4


def _degrees_as_radians(written: Written) -> Slip | None:
    """A bare number where an angle belongs: `sin(30)`, `180 - 2*alpha`, `alpha <= 2`."""
    as_angles = arguments_of_sines(written) + ([written.expr] if written.unit.angles else [])
    for terms in sets_of_like_terms(written):
        if terms and Spin(angles=1) in map(spin_of, terms):
            as_angles += terms
    bare = [angle for angle in as_angles if abs(typed_number(angle) or 0) >= _MANY_RADIANS]
    # Beside a value that is not shown in radians, even a small limit is suspect.
    for sides in (node.operands for node in written.nodes if isinstance(node, Comparison)):
        if any(
            isinstance(side, Value | Literal) and side.unit.angles and side.unit.size != 1 for side in sides
        ):
            bare += filter(typed_number, sides)
    return Slip("degrees_as_radians", _given_a_unit(written.expr, bare, "deg")) if bare else None


def _degrees_twice(written: Written) -> Slip | None:
    """`alpha*pi/180` of an angle that has its unit, or `atan(x)*180/pi` shown in degrees."""
    for node in written.nodes if 180 in constants(written.expr) else ():
        if isinstance(node, Binary) and node.operator in "*/" and 180 in constants(node):
            spin = spin_of(node)
            if spin.angles > 0 and (spin.pis > 0 or (spin.pis < 0 and written.unit.angles)):
                surplus = [f for f, _ in factors(node) if isinstance(f, Pi) or constant(f) == 180]
                return Slip("degrees_twice", without(written.expr, *surplus))
    for product in written.products:
        turns = [factor for factor, exponent in factors(product) if constant(factor) == 360 and exponent < 0]
        if turns and spin_of(product) == Spin(angles=1):
            return Slip("degrees_as_radians", _given_a_unit(written.expr, turns, "deg"))
    return None


def _percent_twice(written: Written) -> Slip | None:
    """`x*100` shown in %; and of a value in %, `p/100`, `100 - p` or `p <= 3`."""
    percent, expr = read_unit("%"), written.expr
    hundreds = [node for node in written.leaves if isinstance(node, Literal) and constant(node) == 100]
    if written.unit == percent and not isinstance(expr, Comparison) and hundreds:
        return Slip("percent_twice", without(expr, *hundreds))
    shares = [leaf for leaf in written.leaves if leaf.unit == percent]
    for node in written.nodes if shares else ():
        if isinstance(node, Binary) and node.operator in "/-" and set(hundreds) & set(node.operands):
            return Slip("percent_twice", without(expr, *hundreds))
        sides = node.operands if isinstance(node, Comparison) else ()
        bare = [side for side in sides if (typed_number(side) or 0) >= 2]
        if bare and any(side in shares for side in sides):
            return Slip("percent_twice", _given_a_unit(expr, bare, "%"))
    return None


def _sixty_twice(written: Written) -> Slip | None:
    turning = written.unit.turns or any(leaf.unit.turns for leaf in written.leaves)
    found = _PER_MINUTE & constants(written.expr)
    if not (turning and found):
        return None
    # 30 and 9550 hold a 2 pi as well, which would have to be written out.
    sixties = [leaf for leaf in written.leaves if constant(leaf) in (60, 60000)]
    return Slip("sixty_twice", without(written.expr, *sixties) if found <= {60, 60000} else None)


def _units_twice(written: Written) -> Slip | None:
    """`F*L/1000`, or `L/1000 -> m`. A thousandth of one quantity, as in the limit `L/1000`, is sound."""
    for product in written.products:
        parts = list(factors(product))
        measured = [(factor, exponent) for factor, exponent in parts if factor.dimension != PLAIN]
        by_hand = _by_hand(measured, written) if product is written.expr and written.declared else 1.0
        is_mixed = len({factor.dimension for factor, _ in measured}) > 1 and product.dimension != PLAIN
        for factor, exponent in parts:
            size = constant(factor)
            if size and size > 0 and not math.isclose(size, 1) and abs(exponent) < 10:
                thousands = math.log10(size) / 3
                # 0.001 is how a strain or a slope is written.
                is_round = math.isclose(thousands, round(thousands)) and (size > 1 or factor.operands)
                if (is_mixed and is_round) or math.isclose(exponent * math.log(size), math.log(by_hand)):
                    return Slip("units_twice", without(written.expr, factor), {"number": size})
    return None


def _by_hand(measured: list[tuple[Expr, float]], written: Written) -> float:
    """The factor that somebody who works with the bare numbers needs."""
    scale = 1 / written.unit.size
    for factor, exponent in measured:
        alike = [
            n for n in factor.walk() if isinstance(n, Value | Literal) and n.dimension == factor.dimension
        ]
        if not alike or abs(exponent) > 10:
            return 1.0
        scale *= alike[0].unit.size ** exponent
    return scale if measured else 1.0


def _decimals_for_a_step(written: Written) -> Slip | None:
    """Spreadsheets take a number of decimals where `round` takes a step."""
    for node in written.nodes:
        if isinstance(node, Call) and node.name == "round" and len(node.arguments) == 2:
            rounded, step = node.arguments
            decimals = constant(step)
            is_whole = node is written.expr and not any(isinstance(each, Variable) for each in written.nodes)
            if decimals in (2, 3, 4) and is_whole and abs(rounded.si) < 10 and rounded.si % 1:
                return Slip("decimals_for_a_step", written.expr.replaced({step: literal(10**-decimals)}))
    return None


CONVERSION_SLIPS = (
    _degrees_as_radians,
    _degrees_twice,
    _percent_twice,
    _sixty_twice,
    _units_twice,
    _decimals_for_a_step,
)


def _given_a_unit(expr: Expr, bare: list[Expr], unit: str) -> Expr:
    def with_unit(node: Expr) -> Expr:
        if isinstance(node, Literal):
            return Literal(node.number, node.digits, read_unit(unit))
        return node * literal(1, unit)

    return expr.replaced({node: with_unit(node) for node in bare})
