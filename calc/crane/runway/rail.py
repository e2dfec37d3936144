"""The rail on the beam: one of the A series, or a flat bar."""

from __future__ import annotations

from ...catalogues.rails import RAILS, UNCONFIRMED_RAILS
from ...frozen import frozen
from ...inputs import folded
from ...references import EN_1993_6
from ...trace import Choice, Origin, Reference, Sheet, Value
from ...trace.entry import Typed, path_of
from ..steel import DENSITY
from ..treads import bar_side, read_bar

WEAR = Reference(EN_1993_6, "5.6.2")


@frozen
class Rail:
    """`I_worn` is its second moment with a quarter of its head worn away."""

    designation: Choice
    is_flat: bool
    head: Value
    foot: Value
    height: Value
    linear_mass: Value
    I_worn: Value


def rail_named(typed: str) -> str | None:
    """Its usual spelling, if it is known."""
    if (bar := read_bar(typed)) and 10 <= min(bar) <= max(bar) < 1000:
        return "{:g}×{:g}".format(*bar)
    return next((name for name in RAILS if folded(name) == folded(typed)), None)


def stated_rail(s: Sheet, typed: str | None, head: Value | None) -> Choice:
    """Left out, it is the first that is as wide as the `head` with which the actions were found."""
    if typed:
        name = rail_named(typed) or s.refuse("unknown_rail", typed, typed=typed)
        return s.choose("rail", Typed(name, path_of(typed)), Origin.GIVEN)
    wide_enough = (name for name, rail in RAILS.items() if head and rail.head >= head.to("mm") - 1e-6)
    return s.choose("rail", next(wide_enough, "A150" if head else "A55"), Origin.ASSUMED)


def enter_rail(s: Sheet, designation: Choice) -> Rail:
    def listed(name: str, column: str, unit: str, si: float) -> Value:
        source = Reference("din_536", checked=designation.picked not in UNCONFIRMED_RAILS)
        return s.look_up(
            name, lambda rail: getattr(RAILS[rail], column) * si, [designation], unit, ref=source
        )

    if designation.picked not in RAILS:
        b, h = bar_side(s, "b_r", designation, 0), bar_side(s, "h_r", designation, 1)
        mass = s.let("m_r", DENSITY * b * h, "kg/m")
        return Rail(
            designation, True, b, b, h, mass, s.let("I_r", b * (0.75 * h) ** 3 / 12, "cm^4", ref=WEAR)
        )
    head, foot, h = (
        listed(*each, "mm", 1e-3) for each in (("b_r", "head"), ("b_fr", "foot"), ("h_r", "height"))
    )
    mass, I = listed("m_r", "linear_mass", "kg/m", 1), listed("I_r_0", "I", "cm^4", 1e-8)
    return Rail(designation, False, head, foot, h, mass, s.let("I_r", 0.75 * I, "cm^4", ref=WEAR))
