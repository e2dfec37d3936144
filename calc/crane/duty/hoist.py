"""The hoist and its trolley: stated, taken from the project's catalogue, estimated or designed."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from ...catalogues.fem import FASTEST_TRAVEL
from ...catalogues.hoists import HoistModel
from ...frozen import frozen
from ...trace import Choice, Expr, Sheet, Value, cbrt, ceil, choose_if, floor, literal, maximum, minimum
from ...trace.sheet import Details
from ..deciding import Keys
from .bought import RATINGS, Listing, check_ratings, designate, known
from .inputs import HoistInputs
from .mechanism import Mechanism, design_mechanism, designed_weights, makers_falls
from .rated import Duty

# No maker's range is at hand, so estimates are scaled from the one hoist that the dissertation describes.
KNOWN_CAPACITY = literal(3.2, "t")
KNOWN_MASS = literal(390, "kg")
KNOWN_LIFT = literal(16, "m")
KNOWN_AXLE_SPACING = literal(630, "mm")
KNOWN_TROLLEY_SPEED = "20 m/min"
CRAB_FRAME = 1.3
BESIDE_DRUM = literal(400, "mm")
LEAST_GAUGE = literal(1200, "mm")


@frozen
class Hoist:
    """`approach` is the least distance from the hook to a rail, and `load` the weight that is lifted.

    `lift_speed` is the duty's, or the hoist's own where that is known to be faster. A crab has a `gauge`.
    """

    designation: Choice | None
    mass: Value
    weight: Value
    load: Value
    axle_spacing: Value
    approach: Value
    lift_speed: Value
    trolley_speed: Value
    falls: Value
    gauge: Value | None
    mechanism: Mechanism | None = None


def select_hoist(
    s: Sheet, inputs: HoistInputs, duty: Duty, group: Choice, catalogue: Sequence[HoistModel]
) -> Hoist:
    keys = Keys(s, inputs, "hoist")
    if _is_designed(s, inputs):
        return _designed(keys, inputs, duty, group)
    return _bought(keys, inputs, duty, designate(keys, inputs, duty, catalogue))


def _bought(keys: Keys, inputs: HoistInputs, duty: Duty, listing: Listing | None) -> Hoist:
    s, m_u, g = keys.s, duty.capacity, keys.s.gravity
    check_ratings(keys, listing, duty)
    drum = 0.8 + 0.2 * duty.lift_height / KNOWN_LIFT
    usual = (CRAB_FRAME * KNOWN_MASS if duty.is_double else KNOWN_MASS) * (m_u / KNOWN_CAPACITY) ** 0.8 * drum
    mass = _settle(keys, listing, "mass", ceil(usual, literal(10, "kg")), "kg", "m_p")
    spacing, approach, gauge, speed = _trolley(keys, inputs, duty, listing, None)
    falls = _settle(keys, listing, "falls", choose_if(m_u <= literal(5, "t"), 2, 4), "", "n_b")
    Q_u, Q_p = s.let("Q_u", m_u * g, "N"), s.let("Q_p", mass * g, "N")
    s.let("F_rope", Q_u / falls, "N")
    s.let("v_rope", falls * duty.lift_speed, "m/min")
    s.let("P_lift", Q_u * duty.lift_speed, "kW")
    # A hoist picks up its load at its own speed, however little the duty asks.
    own = s.find("lift_speed")
    lift_speed = own if own and own.si > duty.lift_speed.si else duty.lift_speed
    designation = listing.choice if listing else None
    return Hoist(designation, mass, Q_p, Q_u, spacing, approach, lift_speed, speed, falls, gauge)


def _designed(keys: Keys, inputs: HoistInputs, duty: Duty, group: Choice) -> Hoist:
    _ = keys.s.gravity  # It enters the trace here, and not on each scratch sheet.
    falls = _settle(keys, None, "falls", makers_falls(duty), "", "n_b")
    made = design_mechanism(keys.s, inputs, duty, group, falls)
    mass = _settle(keys, None, "mass", ceil(made.mass, literal(10, "kg")), "kg", "m_p")
    spacing, approach, gauge, speed = _trolley(keys, inputs, duty, None, made.drum_length)
    Q_u, Q_p = designed_weights(keys.s, duty, made, mass, gauge)
    return Hoist(None, mass, Q_p, Q_u, spacing, approach, made.lift_speed, speed, falls, gauge, made)


def _trolley(
    keys: Keys, inputs: HoistInputs, duty: Duty, listing: Listing | None, drum_length: Value | None
) -> tuple[Value, Value, Value | None, Value]:
    """Its axle spacing, its approach, its gauge and its speed."""
    s, L, settle = keys.s, duty.span, partial(_settle, keys, listing)
    usual_spacing = floor(KNOWN_AXLE_SPACING * cbrt(duty.capacity / KNOWN_CAPACITY), literal(10, "mm"))
    spacing = settle("axle_spacing", _at_most(usual_spacing, L / 3), "mm", "s_c")
    # Under one girder the drum lies along it, and may be longer than the trolley.
    along = None if duty.is_double else drum_length
    length = maximum(spacing, ceil(along, literal(10, "mm"))) if along else spacing
    approach = settle("approach", _at_most(length / 2 + literal(600, "mm"), L / 2), "mm", "c")
    _require_room(s, L, spacing, approach)
    room = drum_length + BESIDE_DRUM if drum_length else 1.5 * usual_spacing
    usual_gauge = maximum(ceil(room, literal(100, "mm")), LEAST_GAUGE)
    gauge = settle("gauge", usual_gauge, "mm", "e_c") if duty.is_double else None
    if inputs.gauge and not gauge:
        s.refuse("gauge_of_one_girder", inputs.gauge)
    speed = settle("trolley_speed", KNOWN_TROLLEY_SPEED, "m/min", "v_c")
    if speed.si > FASTEST_TRAVEL * (1 + 1e-9):
        s.warn("fast_trolley", inputs.designation, speed=speed, most=literal(60 * FASTEST_TRAVEL, "m/min"))
    return spacing, approach, gauge, speed


def _settle(keys: Keys, listing: Listing | None, key: str, rule: Expr | str, unit: str, symbol: str) -> Value:
    shown: Details = {"symbol": symbol, "term": f"hoist_{key}"}
    if found := known(keys, listing, key, unit, shown):
        return found
    if isinstance(rule, str):
        return keys.assumed(key, key, rule, **shown)
    return keys.estimated(key, key, rule, unit, **shown)


def _is_designed(s: Sheet, inputs: HoistInputs) -> bool:
    """Refuses the keys of the other kind of hoist, which would go unused."""
    parts = list(inputs.stated_parts())
    if inputs.design is False and parts:
        s.refuse("part_of_bought_hoist", parts[0][1], key=parts[0][0])
    is_designed = bool(inputs.design or parts)
    for key in ("designation", *RATINGS) if is_designed else ():
        if stated := getattr(inputs, key):
            s.refuse("rating_of_designed_hoist", stated, key=key)
    return is_designed


def _at_most(rule: Expr, limit: Expr) -> Expr:
    """The limit only binds on very short spans, and is not printed elsewhere."""
    return rule if rule.si <= limit.si else minimum(rule, limit)


def _require_room(s: Sheet, L: Value, spacing: Value, approach: Value) -> None:
    slack = 1 + 1e-9
    if approach.si > slack * L.si / 2:
        s.refuse("approach_beyond_span", approach, approach=approach, span=L)
    if spacing.si > slack * L.si / 2:
        s.refuse("trolley_too_long", spacing, spacing=spacing, span=L)
    if slack * approach.si < spacing.si / 2:
        s.refuse("trolley_off_girder", approach, approach=approach, spacing=spacing)
    if spacing.si > slack * L.si / 3:
        s.warn("long_trolley", spacing, spacing=spacing, span=L)
