"""What the bridge's wheels and the crab's share: FEM 1.001's rules for a tread (4.2.4), and flat rails."""

from __future__ import annotations

import re
from typing import Unpack

from ..catalogues import fem
from ..references import FEM_1001
from ..trace import PI, Choice, Expr, Reference, Sheet, Value, literal
from ..trace.sheet import Details
from .deciding import Keys

RAIL_WHEELS = Reference(FEM_1001, "4.2.4")
# Over the limiting pressure, under the test loads.
TEST_PRESSURE = 1.38
_BAR = re.compile(r"\s*[x×]\s*".join([r"(\d{1,4}(?:[.,]\d{1,2})?)"] * 2) + r"(?:\s*mm)?", re.IGNORECASE)
# Of a wheel's diameter: the height of its carriage's underside above the rail, as drawn. No source gives it.
UNDERSIDE_SHARE = 0.27


def mean_load(s: Sheet, least: Expr, greatest: Value, unit: str) -> Value:
    return s.let("P_mean", (least + 2 * greatest) / 3, unit, term="wheel_P_mean", ref=RAIL_WHEELS)


def tread_limits(keys: Keys, group: Choice, whose: str) -> tuple[Value, Value]:
    """The metal's limiting pressure, and the factor of the mechanism's group."""
    R_m = keys.assumed("R_m", "tensile_strength", "600 MPa", term=f"{whose}_R_m")
    P_L = keys.s.look_up("P_L", fem.limiting_pressure, [R_m], "MPa", ref=RAIL_WHEELS)
    return P_L, keys.s.look_up("c_2", fem.wheel_group_factor, [group], "", ref=RAIL_WHEELS)


def tread_speed(s: Sheet, v: Value, D: Value, whose: str) -> tuple[Value, Value]:
    """The wheel's speed, which is checked, and its factor."""
    n = s.let("n", v / (PI * D), "rpm", symbol=f"n_{whose[0]}", term=f"{whose}_n")
    s.check("speed", n <= literal(fem.FASTEST_WHEEL_RPM, "rpm"), term=f"{whose}_speed", ref=RAIL_WHEELS)
    return n, s.look_up("c_1", fem.wheel_speed_factor, [n], "", ref=RAIL_WHEELS)


def read_bar(name: str) -> list[float] | None:
    """The width and the height of `50x30`, in mm."""
    match = _BAR.fullmatch(name)
    return [float(size.replace(",", ".")) for size in match.groups()] if match else None


def bar_side(s: Sheet, name: str, bar: Choice, place: int, **details: Unpack[Details]) -> Value:
    def size(picked: str) -> float:
        return (read_bar(picked) or [])[place] / 1e3

    return s.look_up(name, size, [bar], "mm", bar.origin, **details)
