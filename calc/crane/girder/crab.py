"""The crab's wheels, and the flat bars that they run on, welded to two girders (FEM 1.001, 4.2.4)."""

from __future__ import annotations

from functools import partial
from typing import Annotated

from ...elements.selection import first_that_holds
from ...frozen import frozen
from ...inputs import Spec, Word, quantity
from ...trace import Choice, Entry, Origin, Rejection, Sheet, Value, literal
from ..deciding import Keys, assumable, size_of, stated_or_chosen
from ..duty.hoist import Hoist
from ..duty.service import Service
from ..treads import RAIL_WHEELS, TEST_PRESSURE, bar_side, mean_load, read_bar, tread_limits, tread_speed

TROLLEY_WHEELS = 4
# A wheel's diameter, and the width and height of the bar that goes with it, in mm.
_PAIRS = (
    (125, 40, 30), (160, 40, 30), (200, 50, 30), (250, 50, 40), (250, 60, 40), (315, 70, 50),
    (400, 80, 60), (500, 100, 60), (630, 120, 80),
)  # fmt: skip
CORNER = literal(2, "mm")
# In a rail that spans between diaphragms. One that is chosen is a square bar, and spans so many m at least.
RAIL_STRESS, LEAST_RAIL_SPAN = literal(124, "MPa"), 0.4


class CrabInputs(Spec):
    wheel_diameter: Annotated[Entry, quantity("length", above="0", at_most="1250 mm")] | None = None
    """The diameter of the crab's four wheels. By default the smallest that holds, from 125 mm."""
    rail: Word | None = None
    """The flat bar welded on each girder, by its width and height in mm: `50x30`. Chosen by default."""
    rail_position: Annotated[str, assumable("web", "centre")] | None = None
    """On a box: over the inner `web` (the default), or in the `centre`, where diaphragms bear it."""
    tensile_strength: Annotated[Entry, quantity("stress", at_least="500 MPa")] | None = None
    """The tensile strength of the wheels' metal. 600 MPa by default."""


@frozen
class Crab:
    """`P` is the static load on one wheel, and `rail` the bar, `b_r` wide and `h_r` high."""

    P: Value
    wheel_diameter: Value
    rail: Choice
    b_r: Value
    h_r: Value


@frozen
class _Pair:
    diameter: float
    width: float
    height: float

    @property
    def rail(self) -> str:
        return f"{self.width:g}×{self.height:g}"

    def __str__(self) -> str:
        return f"Ø {self.diameter:g} – {self.rail}"


def size_crab(s: Sheet, inputs: CrabInputs, service: Service, hoist: Hoist, S_III: Value) -> Crab:
    """The hook hangs midway between the four wheels."""
    keys, Q_p = Keys(s, inputs, "girder.crab"), hoist.weight
    P = s.let("P_max", (Q_p + hoist.load) / TROLLEY_WHEELS, "kN", term="crab_P_max")
    P_mean = mean_load(s, Q_p / TROLLEY_WHEELS, P, "kN")
    P_III = s.let("P_III", (Q_p + S_III) / TROLLEY_WHEELS, "kN", term="crab_P_III")
    P_L, c_2 = tread_limits(keys, service.mechanism_group, "crab")
    work = partial(_check_pair, inputs=inputs, needs=(P, P_mean, P_III, hoist.trolley_speed, P_L, c_2))
    picked, rejected = first_that_holds(s, _pairs(s, inputs, P), work)
    return work(s, picked, rejected=rejected)


def _pairs(s: Sheet, inputs: CrabInputs, P: Value) -> list[_Pair]:
    """What the project states does not vary."""
    diameter, bar = size_of(s, inputs.wheel_diameter), None
    if inputs.rail and not ((bar := read_bar(inputs.rail)) and 20 <= min(bar) <= max(bar) <= 200):
        s.refuse("not_a_flat_bar", inputs.rail, typed=inputs.rail)
    listed = list(_PAIRS)
    if inputs.rail_position == "centre" and not bar:
        least = 1e3 * (LEAST_RAIL_SPAN * P.si / RAIL_STRESS.si) ** (1 / 3)
        listed = [(D, b, b) for D, b, _ in _PAIRS if b >= min(least, _PAIRS[-1][1])]
    pairs = (_Pair(1e3 * diameter if diameter else D, *(bar or sizes)) for D, *sizes in listed)
    return list(dict.fromkeys(pairs))


def _check_pair(
    s: Sheet, pair: _Pair, inputs: CrabInputs, needs: tuple[Value, ...], rejected: tuple[Rejection, ...] = ()
) -> Crab:
    keys, (P, P_mean, P_III, v, P_L, c_2) = Keys(s, inputs, "girder.crab"), needs
    is_stated = bool(inputs.wheel_diameter and inputs.rail)
    choice = stated_or_chosen(s, "pair", pair, is_stated, needs, rejected, term="crab_pair")
    D = keys.adopted("D", "wheel_diameter", (pair.diameter, "mm"), choice, symbol="D_c", term="crab_D")
    rail = stated_or_chosen(s, "rail", pair.rail, bool(inputs.rail), [choice], term="crab_rail")
    if not inputs.rail:
        keys.decide("rail", pair.rail)
    b_r, h_r = bar_side(s, "b_r", rail, 0, term="crab_b_r"), bar_side(s, "h_r", rail, 1, term="crab_h_r")
    b_u = s.let("b_u", b_r - 2 * CORNER, "mm", Origin.ASSUMED, term="crab_b_u")
    _, c_1 = tread_speed(s, v, D, "crab")
    s.check("pressure", P_mean / (b_u * D) <= P_L * c_1 * c_2, term="crab_pressure", ref=RAIL_WHEELS)
    s.check("test_load", P_III / (b_u * D) <= TEST_PRESSURE * P_L, term="crab_test_load", ref=RAIL_WHEELS)
    return Crab(P, D, rail, b_r, h_r)
