"""Temperatures in °C and °F, whose zeros are not that of the kelvin, and so must never be multiplied."""

from __future__ import annotations

import math

from ..problems import refusal
from ..units.dimension import TEMPERATURE
from ..units.spelling import read_unit
from ..units.unit import Unit
from .calculus import OverRange, Root
from .expr import Binary, Call, Comparison, Expr, Literal, Negation, Variable
from .record import Method, Value
from .rotation import like_terms, typed_number

_DIFFERENCES = {"°C": "K", "°F": "°R"}
# Below this, a value in kelvins is far likelier a difference than a temperature.
_COLDEST = 150
_WITH_A_UNIT = (Value, Literal, Variable, Method)
_PICK_ONE = ("", "min", "max", "mean", "if", "interp")


def scale_of(expr: Expr) -> Unit | None:
    """°C or °F where the formula gives a temperature on that scale; None for a difference, or all else."""
    scale = _first_scale(expr)
    if scale is None:
        return None
    weight = _weight(expr)
    if weight not in (0, 1):
        raise refusal("trace.temperatures_added")
    return scale if weight else None


def as_shown(expr: Expr, unit: Unit) -> Unit:
    """The unit asked for, unless that would put a difference on a scale: 30 K is no -243 °C."""
    if scale_of(expr) or not unit.offset or not _is_difference(expr):
        return unit
    return read_unit(_DIFFERENCES[str(unit)])


def may_be_a_difference(expr: Expr, unit: Unit) -> bool:
    """As `Q/(m*c) -> °C`, which the dimensions cannot tell from a temperature."""
    if not unit.offset or isinstance(expr, Comparison) or scale_of(expr):
        return False
    from_kelvins = any(not node.operands and node.dimension == TEMPERATURE for node in expr.walk())
    is_curve = any(isinstance(node, Variable) for node in expr.walk())
    return not from_kelvins or (not is_curve and expr.si < _COLDEST)


def is_a_difference(value: Value) -> bool:
    """Of a value in kelvins, which a student may well give in °C."""
    return not value.unit.offset and (value.si < _COLDEST or _is_difference(value))


def _first_scale(expr: Expr) -> Unit | None:
    """Every formula comes through here, and `walk` takes twice as long."""
    if isinstance(expr, _WITH_A_UNIT):
        return expr.unit if expr.unit.offset else None
    for operand in expr.operands:
        if (scale := _first_scale(operand)) is not None:
            return scale
    return None


def _is_difference(expr: Expr) -> bool:
    pending, seen = [expr], set()
    while pending:
        formula = pending.pop()
        if _first_scale(formula) is not None:
            return not scale_of(formula)
        for node in formula.walk():
            if isinstance(node, Value) and node.dimension == TEMPERATURE and node.expr and node not in seen:
                seen.add(node)
                pending.append(node.expr)
    return False


def _weight(expr: Expr) -> float:
    """How many times the zero of a scale enters: once in a temperature or a mean, and not in a difference."""
    if isinstance(expr, _WITH_A_UNIT):
        return float(bool(expr.unit.offset))
    weights = dict(zip(expr.operands, map(_weight, expr.operands), strict=True))
    if isinstance(expr, OverRange) and not weights[expr.body]:
        of_the_range = _common([weights[expr.start], weights[expr.end]])
        return of_the_range if isinstance(expr, Root) else 0.0
    if not any(weights.values()):
        return 0.0
    match expr:
        case Negation():
            return -weights[expr.operand]
        case Binary(operator="+" | "-"):
            return _tidy(weights[expr.left] + weights[expr.right] * (1 if expr.operator == "+" else -1))
        case Binary(operator="*" | "/") if (number := typed_number(expr.right)) is not None:
            return weights[expr.left] * number if expr.operator == "*" else weights[expr.left] / (number or 1)
        case Binary(operator="*") if (number := typed_number(expr.left)) is not None:
            return number * weights[expr.right]
        case Comparison():
            _common([weights[side] for side in expr.operands])
            return 0.0
        case Call() if expr.name in _PICK_ONE:
            if expr.name == "interp":
                _common([weights[each] for each in (expr.arguments[0], *expr.arguments[1::2])])
            return _common([weights[term] for term in like_terms(expr)])
    raise refusal("trace.temperature_multiplied")


def _tidy(weight: float) -> float:
    return round(weight) if math.isclose(weight, round(weight), abs_tol=1e-9) else weight


def _common(weights: list[float]) -> float:
    if len(set(weights)) > 1:
        raise refusal("trace.temperature_with_difference")
    return weights[0]
