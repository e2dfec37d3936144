"""The forces that a gear or a pulley puts on the shaft, from the torque that it passes."""

from __future__ import annotations

from collections.abc import Callable

from ....frozen import frozen
from ....references import UNCHECKED
from ....trace import Expr, Sheet, Value, choose_if, cos, hypot, sin, tan
from ...bending.places import Place
from ..inputs import GearInputs, PulleyInputs


@frozen
class Wheel:
    """`forces` and `couples` are terms by axis."""

    kind: str
    diameter: Value
    forces: dict[str, list[Expr]]
    couples: dict[str, list[Expr]]


def _projected(size: Expr, function: Callable[[Value], Expr], angle: Value) -> list[Expr]:
    """No term where a typed right angle makes it zero."""
    return [] if angle.expr is None and not function(angle).si else [size * function(angle)]


def _against(terms: list[Expr]) -> list[Expr]:
    return [-term for term in terms]


def gear(s: Sheet, place: Place, given: GearInputs, torque: Value) -> Wheel:
    d = s.given(place.id("d"), given.diameter, **place.naming("pitch_diameter", "d_{}"))
    theta = s.given(place.id("theta"), given.mesh, **place.naming("theta"))
    alpha = s.given(place.id("alpha"), given.pressure_angle, "20 deg", **place.naming("alpha"))
    beta = s.given(place.id("beta"), given.helix_angle, **place.naming("beta")) if given.helix_angle else None
    if beta is None and given.hand:
        s.refuse("hand_without_helix", given.hand, place=place.name)
    F_t = place.let(s, "F_t", 2 * abs(torque) / d, "N")
    if beta is None or not beta.si:
        F_r, F_a = place.let(s, "F_r", F_t * tan(alpha), "N"), None
    else:
        if not given.hand:
            s.refuse("hand_needed", given.helix_angle, place=place.name)
        F_r = place.let(s, "F_r", F_t * tan(alpha) / cos(beta), "N")
        F_a = place.let(s, "F_a", F_t * tan(beta), "N")
    place.let(s, "F", hypot(F_t, F_r, F_a) if F_a else F_t / cos(alpha), "N")
    sense = place.let(s, "sense", choose_if(torque >= 0, 1, -1), "", "eps_{}")
    forces = {
        "y": _against(_projected(F_r, cos, theta) + _projected(sense * F_t, sin, theta)),
        "z": _projected(sense * F_t, cos, theta) + _against(_projected(F_r, sin, theta)),
    }
    if F_a is None:
        return Wheel("gear", d, forces, {})
    # The tooth force is square to the helix, so a right hand turns a positive torque into a push towards -x.
    thrust = -(sense * F_a) if given.hand == "right" else sense * F_a
    naming = place.naming(f"thrust_{given.hand}", "F_a_{}_x")
    F_ax = s.let(place.id("F_ax"), thrust, "N", **naming)
    couples = {"y": _projected(F_ax * d / 2, sin, theta), "z": _against(_projected(F_ax * d / 2, cos, theta))}
    return Wheel("gear", d, {"x": [F_ax], **forces}, couples)


def pulley(s: Sheet, place: Place, given: PulleyInputs, torque: Value) -> Wheel:
    d = s.given(place.id("d"), given.diameter, **place.naming("pitch_diameter", "d_{}"))
    theta = s.given(place.id("theta"), given.pull, **place.naming("pull", "theta_{}"))
    unchecked = None if given.tension_ratio else UNCHECKED
    k = s.given(place.id("k"), given.tension_ratio, "3", ref=unchecked, **place.naming("k"))
    T_2 = place.let(s, "T_2", 2 * abs(torque) / (d * (k - 1)), "N")
    T_1 = place.let(s, "T_1", k * T_2, "N")
    F = s.let(place.id("F"), T_1 + T_2, "N", **place.naming("belt_pull", "F_{}"))
    return Wheel("pulley", d, {"y": _projected(F, cos, theta), "z": _projected(F, sin, theta)}, {})
