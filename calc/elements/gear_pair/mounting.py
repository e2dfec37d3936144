"""Helix angle, profile shifts and centre distance: any two of them give the third."""

from __future__ import annotations

from ...frozen import frozen
from ...trace import Origin, Sheet, Value, acos, cos, tan
from ...units.unit import Amount
from .inputs import Inputs
from .involute import (
    STEEPEST_HELIX,
    angle_of_involute,
    helix_for_distance,
    inv,
    tight_distance,
)
from .reference import DRAWN, Counts, Cylinders, reference_cylinders, tool

# How far, in modules, a stated centre distance may lie from the one without backlash: by mere rounding,
# and by as much as the usual thinning of the teeth takes up.
ROUNDING = 0.01
THINNING = 0.05
SAME = 1e-9


@frozen
class Mounting:
    """`a_0` is the reference centre distance. Where the gears run at it, `alpha_wt` is `alpha_t` itself."""

    cylinders: Cylinders
    x: tuple[Value, Value]
    a: Value
    a_0: Value
    alpha_wt: Value


def mount(s: Sheet, counts: Counts, inputs: Inputs) -> Mounting:
    m_n, alpha_n = tool(s, inputs.module, inputs)
    if inputs.centre_distance is None:
        cylinders = reference_cylinders(s, counts, m_n, alpha_n, s.given("beta", inputs.helix_angle, "0 deg"))
        return _without_backlash(s, counts, cylinders, inputs)
    a = s.given("a", inputs.centre_distance)
    if inputs.helix_angle is None and (inputs.shift is None or len(inputs.shift) == 2):
        x = _stated_shifts(s, counts, inputs)
        beta = _helix_from_distance(s, counts, m_n, alpha_n, x, a)
        cylinders = reference_cylinders(s, counts, m_n, alpha_n, beta)
        return _at_stated_distance(s, counts, cylinders, x, a, inputs)
    cylinders = reference_cylinders(s, counts, m_n, alpha_n, s.given("beta", inputs.helix_angle, "0 deg"))
    off_reference = abs(a.si - counts.joined(cylinders.d_1, cylinders.d_2).si / 2) > ROUNDING * m_n.si
    shifts_follow = len(inputs.shift) == 1 if inputs.shift else off_reference
    stated = None if shifts_follow else _stated_shifts(s, counts, inputs)
    return _at_stated_distance(s, counts, cylinders, stated, a, inputs)


def _stated_shifts(s: Sheet, counts: Counts, inputs: Inputs) -> tuple[Value, Value]:
    if inputs.shift and len(inputs.shift) == 1:
        s.refuse("lone_shift", inputs.shift[0])
    x_1, x_2 = (side.given(s, "x_#", inputs.shift, "0") for side in counts.sides)
    return x_1, x_2


def _without_backlash(s: Sheet, counts: Counts, c: Cylinders, inputs: Inputs) -> Mounting:
    x_1, x_2 = x = _stated_shifts(s, counts, inputs)
    if abs(counts.joined(x_1, x_2).si) < SAME:
        a = s.let("a", counts.joined(c.d_1, c.d_2) / 2, "mm", figures=DRAWN)
        s.let("alpha_wt", c.alpha_t, "deg")
        return Mounting(c, x, a, a, c.alpha_t)
    _tight_distance(s, counts, c.m_n, c.alpha_n, c.beta.si, x)
    a_0 = s.let("a_0", counts.joined(c.d_1, c.d_2) / 2, "mm", figures=DRAWN)
    growth = 2 * tan(c.alpha_n) * counts.joined(x_1, x_2) / counts.teeth
    target = s.let("inv_alpha_wt", inv(c.alpha_t) + growth, "", symbol="inv_w")
    alpha_wt = s.solve("alpha_wt", "inverse_involute", angle_of_involute, [target], "deg", figures=DRAWN)
    return Mounting(
        c, x, s.let("a", a_0 * cos(c.alpha_t) / cos(alpha_wt), "mm", figures=DRAWN), a_0, alpha_wt
    )


def _helix_from_distance(
    s: Sheet, counts: Counts, m_n: Value, alpha_n: Value, x: tuple[Value, Value], a: Value
) -> Value:
    z_1, z_2 = counts.z_1, counts.z_2
    balanced = abs(counts.joined(*x).si) < SAME
    as_spur = _tight_distance(s, counts, m_n, alpha_n, 0, x)
    if a.si <= as_spur + (SAME if balanced else THINNING) * m_n.si:
        return s.assume("beta", "0 deg")
    farthest = _tight_distance(s, counts, m_n, alpha_n, STEEPEST_HELIX, x)
    if a.si >= farthest:
        s.refuse("too_far_for_helix", a, distance=a, spur=Amount(as_spur, a.unit))
    if balanced:
        beta = s.let("beta", acos(m_n * counts.teeth / (2 * a)), "deg", figures=DRAWN)
    else:
        known, formulas = [a, m_n, z_1, z_2, alpha_n, *x], (a, m_n, counts.teeth, alpha_n, counts.joined(*x))

        def helix(*sizes: float) -> float:
            moved = {value.id: size for value, size in zip(known, sizes, strict=True)}
            return helix_for_distance(*(formula.evaluate(moved) for formula in formulas))

        beta = s.solve("beta", "helix_for_distance", helix, known, "deg", figures=DRAWN)
    if not 5 <= beta.to("deg") <= 45:
        s.warn("slight_helix" if beta.to("deg") < 5 else "steep_helix", a, angle=beta)
    return beta


def _at_stated_distance(
    s: Sheet, counts: Counts, c: Cylinders, x: tuple[Value, Value] | None, a: Value, inputs: Inputs
) -> Mounting:
    if x is not None:
        _compare_with_tight_distance(s, counts, c, x, a)
    reference = counts.joined(c.d_1, c.d_2) / 2
    if x is not None and abs(a.si - reference.si) < SAME * a.si:
        s.let("alpha_wt", c.alpha_t, "deg")
        return Mounting(c, x, a, a, c.alpha_t)
    a_0 = s.let("a_0", reference, "mm", figures=DRAWN)
    if a.si <= (a_0 * cos(c.alpha_t)).si:
        s.refuse("base_circles_overlap", a, distance=a, reference=a_0)
    alpha_wt = s.let("alpha_wt", acos(a_0 * cos(c.alpha_t) / a), "deg", figures=DRAWN)
    return Mounting(c, x or _shifts_from_distance(s, counts, c, alpha_wt, inputs), a, a_0, alpha_wt)


def _shifts_from_distance(
    s: Sheet, counts: Counts, c: Cylinders, alpha_wt: Value, inputs: Inputs
) -> tuple[Value, Value]:
    first, second = counts.sides
    growth = inv(alpha_wt) - inv(c.alpha_t)
    symbol, term = ("Deltax", "x_difference") if counts.internal else ("x_Sigma", "x_sum")
    x_sum = s.let("x_sum", counts.teeth * growth / (2 * tan(c.alpha_n)), "", symbol=symbol, term=term)
    if inputs.shift:
        x_1 = first.given(s, "x_#", inputs.shift)
    elif counts.internal:
        s.refuse("ring_shift_needed", inputs.centre_distance, difference=x_sum)
    else:
        x_1 = s.let("x_1", x_sum / 2, "", Origin.ASSUMED, **first.details("x_#"))
        s.warn("shifts_shared", inputs.centre_distance, total=x_sum)
    return x_1, second.let(s, "x_#", x_1 - x_sum if first.is_ring else second.inward(x_sum, x_1))


def _compare_with_tight_distance(
    s: Sheet, counts: Counts, c: Cylinders, x: tuple[Value, Value], a: Value
) -> None:
    tight = _tight_distance(s, counts, c.m_n, c.alpha_n, c.beta.si, x)
    # A pinion goes deeper into a ring as their centres part.
    excess = (tight - a.si if counts.internal else a.si - tight) / c.m_n.si
    if excess < -THINNING:
        s.refuse("teeth_jam", a, distance=a, tight=Amount(tight, a.unit))
    if abs(excess) > ROUNDING:
        s.warn("extra_backlash" if excess > 0 else "no_backlash", a, distance=a, tight=Amount(tight, a.unit))


def _tight_distance(
    s: Sheet, counts: Counts, m_n: Value, alpha_n: Value, beta: float, x: tuple[Value, Value]
) -> float:
    try:
        return tight_distance(m_n.si, counts.teeth.si, alpha_n.si, beta, counts.joined(*x).si)
    except ValueError:
        s.refuse("shifts_too_negative", x[0], total=counts.joined(*x).si)
