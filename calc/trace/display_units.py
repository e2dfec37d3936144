"""The unit that an engineer would choose for a result."""

from __future__ import annotations

from ..units.dimension import FREQUENCY, PLAIN
from ..units.kinds import KINDS, kind_of
from ..units.spelling import read_unit
from ..units.unit import ONE, Unit, coherent_unit
from .expr import Expr, Literal, Variable
from .record import Method, Value
from .rotation import is_angular_speed, spin_of


def natural_unit(expr: Expr, si: float) -> Unit:
    if isinstance(expr, Value | Literal | Method):
        return expr.unit
    dimension = expr.dimension
    if dimension == PLAIN:
        spin = spin_of(expr)
        return read_unit("deg") if spin.angles == 1 and not spin.pis else ONE
    if dimension == FREQUENCY and is_angular_speed(expr):
        return read_unit("rad/s")
    alike = [n.unit for n in expr.walk() if isinstance(n, Value | Literal) and n.dimension == dimension]
    if dimension == FREQUENCY:
        spin = spin_of(expr)
        turning = any(isinstance(n, Value | Literal | Variable) and n.unit.turns for n in expr.walk())
        if (spin.turns > 0 and turning) or spin.pis < 0 < spin.angles:
            return read_unit("rpm")
        return next((unit for unit in alike if not unit.turns and not unit.angles), read_unit("1/s"))
    for unit in alike:
        if si == 0 or 0.1 <= abs(si) / unit.size < 1e5:
            return unit
    if dimension == KINDS["length"].dimension and 0 < abs(si) < 1e-4:
        return read_unit("µm")
    kind = kind_of(dimension)
    return kind.unit_for(si) if kind else coherent_unit(dimension)
