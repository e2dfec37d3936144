"""A lost 2 pi: turns taken for radians, or radians for turns."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from ...units.dimension import FREQUENCY, PLAIN
from ...units.kinds import KINDS
from ..expr import PI, Binary, Call, Expr, Literal, Pi
from ..record import Value
from ..rotation import is_angular_speed, like_terms, spin_of, typed_number
from .slip import Slip, Written, factors, stem, times

_LENGTH, _SPEED = KINDS["length"].dimension, KINDS["speed"].dimension
_NEED_RADIANS = {KINDS[name].dimension for name in ("moment", "power", "speed", "force", "acceleration")}
# What a length that is travelled in one turn is called: a screw's pitch, a feed, a wheel's circumference.
_PER_TURN = re.compile(
    r"[pPfcCU]|[pP][hzx]|(?i:pas|pitch|lead|feed|avance|circ\w*|p[eé]rim\w*|d[eé]velop\w*)"
)


def sets_of_like_terms(written: Written) -> Iterator[tuple[Expr, ...]]:
    for node in written.nodes:
        if node.operands:
            yield like_terms(node)
        if isinstance(node, Call) and node.name == "interp":
            yield (node.arguments[0], *node.arguments[1::2])


def arguments_of_sines(written: Written) -> list[Expr]:
    sines = ("sin", "cos", "tan", "cot")
    return [node.arguments[0] for node in written.nodes if isinstance(node, Call) and node.name in sines]


def _turns_beside_radians(written: Written) -> Slip | None:
    for terms in sets_of_like_terms(written):
        if in_turns := _turns_among_radians(terms):
            return Slip("turns_with_radians", _in_radians(written.expr, *in_turns))
    return None


def _radians_shown_as_turns(written: Written) -> Slip | None:
    expr, unit = written.expr, written.unit
    if expr.dimension == FREQUENCY and unit.cycles and _counts_radians(expr, bool(unit.turns)):
        return Slip("radians_as_turns", expr / (2 * PI))
    return None


def _turns_taken_for_radians(written: Written) -> Slip | None:
    if in_turns := list(filter(_counts_turns, arguments_of_sines(written))):
        return Slip("missing_two_pi", _in_radians(written.expr, *in_turns))
    spin, unit = spin_of(written.expr), written.unit
    if any(map(_is_pi, written.nodes)):
        return None
    turning = [leaf for leaf in written.leaves if leaf.unit.turns]
    travels = unit.dimension in (_LENGTH, _SPEED)
    if spin.turns and turning and travels:
        if any(map(_is_length_per_turn, written.leaves)):
            return None
        if unit.dimension == _LENGTH:
            # A speed times a time of so many turns holds no radius.
            has_radius = any(leaf.dimension == _LENGTH for leaf in written.leaves)
            return Slip("arc_of_turns", _in_radians(written.expr, *turning)) if has_radius else None
    # A frequency in hertz is often that of a wave, whose speed holds no 2 pi.
    needed = unit.angles or spin.turns * spin.angles < 0 or (turning and unit.dimension in _NEED_RADIANS)
    if spin.turns and needed:
        cycling = [leaf for leaf in written.leaves if leaf.unit.cycles]
        return Slip("missing_two_pi", _in_radians(written.expr, *cycling))
    return None


def _ratio_of_turns_to_radians(written: Written) -> Slip | None:
    for node in written.nodes:
        is_ratio = isinstance(node, Binary) and node.operator == "/" and node.dimension == PLAIN
        if (
            is_ratio
            and (in_turns := _turns_among_radians(node.operands))
            and not any(map(_is_pi, written.nodes))
        ):
            return Slip("turns_with_radians", _in_radians(written.expr, *in_turns))
    return None


ROTATION_SLIPS = (
    _turns_beside_radians,
    _radians_shown_as_turns,
    _turns_taken_for_radians,
    _ratio_of_turns_to_radians,
)


def _in_radians(expr: Expr, *in_turns: Expr) -> Expr:
    return expr.replaced({each: times(2 * PI, each) for each in in_turns})


def _is_pi(node: Expr) -> bool:
    """Also as 3.14, 6.283 or 360°."""
    size = node.si if isinstance(node, Literal) and node.dimension == PLAIN else 0
    return isinstance(node, Pi) or any(math.isclose(size, n * math.pi, rel_tol=1e-3) for n in (1, 2))


def _turns_among_radians(terms: tuple[Expr, ...]) -> list[Expr]:
    spinning = [term for term in terms if term.dimension in (FREQUENCY, PLAIN)] if len(terms) > 1 else []
    in_turns = list(filter(_counts_turns, spinning))
    of_a_shaft = any(isinstance(node, Value) and node.unit.turns for term in in_turns for node in term.walk())
    others = [term for term in spinning if term not in in_turns] if in_turns else []
    return in_turns if any(_counts_radians(term, of_a_shaft) for term in others) else []


def _counts_turns(expr: Expr) -> bool:
    spin = spin_of(expr)
    return spin.turns > 0 and not spin.counts_radians


def _counts_radians(expr: Expr, of_a_shaft: bool) -> bool:
    """With no unit to say so, sqrt(k/m) and P/T count radians. So does v/r, where a shaft is in question."""
    if expr.dimension != FREQUENCY:
        return spin_of(expr).counts_radians
    if is_angular_speed(expr):
        return True
    formulas = _formulas_behind(expr)
    for node in (node for formula in formulas for node in formula.walk()):
        stated = not node.operands and node.dimension == FREQUENCY and not _is_bare_result(node)
        if stated or _is_length_per_turn(node) or _is_pi(node):
            return False
    products = [list(_outer_factors(formula)) for formula in formulas]
    for parts in products:
        if any(map(_is_root_of_a_stiffness, parts)):
            # A coefficient may well hold the 2 pi, as in 0.18*sqrt(g/f).
            return not any(typed_number(part) for part in parts if not part.operands)
    return of_a_shaft or any(
        part.dimension == KINDS["moment"].dimension for each in products for part in each
    )


def _outer_factors(expr: Expr) -> Iterator[Expr]:
    if isinstance(expr, Binary) and expr.operator in "*/":
        for side in expr.operands:
            yield from _outer_factors(side)
    else:
        yield expr


def _is_root_of_a_stiffness(expr: Expr) -> bool:
    """Any root that brings in 1/s, but for the speed of a wave."""
    is_root = isinstance(expr, Call) and expr.name in ("sqrt", "root")
    is_root |= isinstance(expr, Binary) and expr.operator == "^" and abs(typed_number(expr.right) or 0) == 0.5
    return is_root and abs(expr.dimension[2]) == 1 and expr.dimension != _SPEED


def _is_bare_result(node: Expr) -> bool:
    """A result in 1/s, which is judged by its formula."""
    return (
        isinstance(node, Value)
        and node.expr is not None
        and node.dimension == FREQUENCY
        and not node.unit.cycles
    )


def _formulas_behind(expr: Expr, most: int = 50) -> list[Expr]:
    formulas = [expr]
    for formula in formulas:
        behind = [node.expr for node in formula.walk() if isinstance(node, Value) and _is_bare_result(node)]
        formulas += [each for each in behind if each and each not in formulas][: most - len(formulas)]
    return formulas


def _is_length_per_turn(node: Expr) -> bool:
    if not isinstance(node, Value) or node.dimension != _LENGTH:
        return False
    holds_pi = node.expr is not None and any(isinstance(factor, Pi) for factor, _ in factors(node.expr))
    return holds_pi or bool(_PER_TURN.fullmatch(stem(node)))
