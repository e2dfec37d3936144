"""Slips in a user's formula that no dimension shows: a lost 2 pi, a 60 too many, degrees for radians."""

from __future__ import annotations

from collections.abc import Iterator

from ..units.dimension import FREQUENCY, PLAIN
from ..units.kinds import KINDS
from ..units.spelling import read_unit
from ..units.unit import Unit
from .expr import Binary, Comparison, Expr, Literal, Pi
from .functions import Call
from .record import Value
from .rotation import Spin, is_angular_speed, like_terms, spin_of, typed_number

_NEED_RADIANS = {KINDS[name].dimension for name in ("moment", "power", "speed", "force", "acceleration")}
# The constants by which hand formulas turn rpm into 1/s, which the unit already does here.
_PER_MINUTE = {30, 60, 60000, 9549, 9550}
# From this size on, a bare number is unlikely to be meant in radians.
_MANY_RADIANS = 4


def unit_slip(expr: Expr, unit: Unit) -> str | None:
    """The code of the warning that the formula deserves, when its result is shown in `unit`."""
    nodes = list(expr.walk())
    if any(map(_mixes_turns_and_radians, _sets_of_like_terms(nodes))):
        return "trace.turns_with_radians"
    if _takes_degrees_for_radians(nodes, unit):
        return "trace.degrees_as_radians"
    if _converts_degrees_again(nodes, unit):
        return "trace.degrees_twice"
    if _takes_percent_for_number(nodes, unit):
        return "trace.percent_twice"
    turning = any(isinstance(node, Value | Literal) and node.unit.turns for node in nodes)
    if (turning or unit.turns) and _PER_MINUTE & _constants(nodes):
        return "trace.sixty_twice"
    if unit.dimension == FREQUENCY and unit.cycles and is_angular_speed(expr):
        return "trace.radians_as_turns"
    if any(map(_is_in_turns, _arguments_of_sines(nodes))):
        return "trace.missing_two_pi"
    if any(isinstance(node, Pi) for node in nodes):
        return None
    spin = spin_of(expr)
    # A frequency in hertz is often that of a wave, whose speed holds no 2 pi.
    needs_radians = (
        unit.angles or spin.turns * spin.angles < 0 or (turning and unit.dimension in _NEED_RADIANS)
    )
    if spin.turns and needs_radians:
        return "trace.missing_two_pi"
    if unit.turns and unit.dimension == FREQUENCY and not _may_count_turns(expr):
        return "trace.radians_as_turns"
    return None


def _constants(nodes: list[Expr]) -> set[float]:
    return {node.number for node in nodes if isinstance(node, Literal) and not node.unit.factors}


def _arguments_of_sines(nodes: list[Expr]) -> list[Expr]:
    return [n.arguments[0] for n in nodes if isinstance(n, Call) and n.name in ("sin", "cos", "tan")]


def _sets_of_like_terms(nodes: list[Expr]) -> Iterator[tuple[Expr, ...]]:
    for node in nodes:
        yield like_terms(node)
        if isinstance(node, Call) and node.name == "interp":
            yield (node.arguments[0], *node.arguments[1::2])


def _is_in_turns(expr: Expr) -> bool:
    spin = spin_of(expr)
    return spin.turns > 0 and not spin.counts_radians


def _mixes_turns_and_radians(terms: tuple[Expr, ...]) -> bool:
    spinning = [term for term in terms if term.dimension in (FREQUENCY, PLAIN)] if len(terms) > 1 else []
    return any(map(_is_in_turns, spinning)) and any(spin_of(term).counts_radians for term in spinning)


def _takes_degrees_for_radians(nodes: list[Expr], unit: Unit) -> bool:
    """A bare number where an angle belongs: `sin(30)`, `180 - 2*alpha`, `alpha <= 2`."""
    as_angles = _arguments_of_sines(nodes) + (nodes[:1] if unit.angles else [])
    for terms in _sets_of_like_terms(nodes):
        if Spin(angles=1) in map(spin_of, terms):
            as_angles += terms
    if any(abs(typed_number(angle) or 0) >= _MANY_RADIANS for angle in as_angles):
        return True
    # Beside a value that is not shown in radians, even a small limit is suspect.
    return any(
        any(isinstance(side, Value | Literal) and side.unit.angles and side.unit.size != 1 for side in sides)
        and any(map(typed_number, sides))
        for sides in (node.operands for node in nodes if isinstance(node, Comparison))
    )


def _converts_degrees_again(nodes: list[Expr], unit: Unit) -> bool:
    """`alpha*pi/180` of an angle that has its unit, or `atan(x)*180/pi` shown in degrees."""
    for node in nodes:
        if isinstance(node, Binary) and node.operator in "*/" and 180 in _constants(list(node.walk())):
            spin = spin_of(node)
            if spin.angles > 0 and (spin.pis > 0 or (spin.pis < 0 and unit.angles)):
                return True
    return False


def _takes_percent_for_number(nodes: list[Expr], unit: Unit) -> bool:
    """`x*100` shown in %; and of a value in %, `p/100`, `100 - p` or `p <= 3`."""
    percent = read_unit("%")
    if unit == percent and not isinstance(nodes[0], Comparison) and 100 in _constants(nodes):
        return True
    shares = [node for node in nodes if isinstance(node, Value | Literal) and node.unit == percent]
    return bool(shares) and any(
        (isinstance(node, Binary) and node.operator in "/-" and 100 in _constants(list(node.operands)))
        or (
            isinstance(node, Comparison)
            and any(side in shares for side in node.operands)
            and any((typed_number(side) or 0) >= 2 for side in node.operands)
        )
        for node in nodes
    )


def _may_count_turns(expr: Expr) -> bool:
    """Whether a frequency or pi enters it. A result in bare 1/s, as P/T gives, is judged by its formula."""
    pending, seen = [expr], set()
    while pending:
        for node in pending.pop().walk():
            is_frequency = not node.operands and node.dimension == FREQUENCY
            if is_frequency and isinstance(node, Value) and node.expr is not None and not node.unit.cycles:
                pending += [] if node in seen else [node.expr]
                seen.add(node)
            elif is_frequency or isinstance(node, Pi):
                return True
    return False
