"""The loads on the bridge's wheels, and the wheel and rail that carry them (FEM 1.001, 4.2.4)."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Annotated

from ...catalogues.rails import USEFUL_WIDTH, WHEEL_DIAMETERS
from ...elements.selection import first_that_holds
from ...frozen import frozen
from ...inputs import Spec, Word, match_name, quantity
from ...references import FEM_1001
from ...trace import PI, Choice, Entry, Origin, Reference, Rejection, Sheet, Value, literal
from ..deciding import Keys, stated_or_chosen
from ..girder.loads import Brief, Forces, wheel_load
from ..steel import DENSITY
from ..travel.interface import least_wheel_diameter
from ..treads import RAIL_WHEELS, TEST_PRESSURE, mean_load, tread_limits, tread_speed

BUFFERS = Reference(FEM_1001, "2.2.3.4.1")
# A wheel is wider than the rail's useful width by the head's corners, the side play and two flanges.
BEYOND_RAIL = literal(60, "mm")
WIDEST_RAIL_TO_WHEEL = 0.22


class WheelInputs(Spec):
    diameter: Annotated[Entry, quantity("length", above="0", at_most="1250 mm")] | None = None
    """The diameter of the tread. By default the smallest of the R10 series that holds, from 160 mm."""
    rail: Word | None = None
    """A45, A55, A65, A75, A100, A120 or A150, or any name beside a `rail_width`. Chosen by default."""
    rail_width: Annotated[Entry, quantity("length", above="0", usual=("20 mm", "150 mm"))] | None = None
    """The useful width of the rail's head. By default that of the `rail`."""
    tensile_strength: Annotated[Entry, quantity("stress", at_least="500 MPa")] | None = None
    """The tensile strength of the wheel's metal. 600 MPa by default."""


@frozen
class WheelLoads:
    """`P_dyn` and `P_III` are the greatest wheel load with the dynamic coefficient, and under test.
    `P_least` is that of the unloaded crane, away from its hoist."""

    P_max: Value
    P_min: Value
    P_least: Value
    P_mean: Value
    P_dyn: Value
    P_III: Value
    H_x: Value
    H_y: Value


@frozen
class Wheel(WheelLoads):
    diameter: Value
    width: Value
    speed: Value
    rail: Choice | None
    rail_width: Value
    mass: Value


@frozen
class _Candidate:
    diameter: float
    rail: str | None

    def __str__(self) -> str:
        return " – ".join(filter(None, [f"Ø {self.diameter:g}", self.rail]))


def size_wheel(s: Sheet, inputs: WheelInputs, brief: Brief, G_b: Value, forces: Forces) -> Wheel:
    loads = _wheel_loads(s, brief, G_b, forces)
    P_L, c_2 = tread_limits(Keys(s, inputs, "wheel"), brief.service.mechanism_group, "wheel")
    work = partial(_check_wheel, inputs=inputs, v=brief.duty.travel_speed, loads=loads, P_L=P_L, c_2=c_2)

    def try_wheel(trial: Sheet, candidate: _Candidate) -> None:
        D = work(trial, candidate).diameter
        if not inputs.diameter:
            trial.check("bearing_room", literal(least_wheel_diameter(loads.P_max.si), "m") <= D)

    picked, rejected = first_that_holds(s, _candidates(s, inputs), try_wheel)
    return work(s, picked, rejected=rejected)


def _wheel_loads(s: Sheet, brief: Brief, G_b: Value, forces: Forces) -> WheelLoads:
    L, c, Q_p, loading = brief.duty.span, brief.hoist.approach, brief.hoist.weight, brief.loading
    P_max = s.let("P_max", wheel_load(loading.Q, G_b, L, L - c), "N", term="wheel_P_max")
    P_min = s.let("P_min", wheel_load(loading.Q, G_b, L, c), "N", term="wheel_P_min")
    P_mean = mean_load(s, P_min, P_max, "N")
    cases = {"dyn": Q_p + loading.S, "III": Q_p + loading.S_III, "0": Q_p}
    for case, load in cases.items():
        for side, distance in (("max", L - c), ("min", c)):
            s.let(f"P_{case}_{side}", wheel_load(load, G_b, L, distance), "N")
    H_x = s.let("H_x", 2 * forces.k_H * P_max, "N")
    H_y = s.let("H_y", forces.psi_h * loading.T_c / 2, "N")
    # The load swings freely, and the buffers take the rest at seven tenths of the speed.
    s.let(
        "E_buffer",
        s["P_0_max"] / s.gravity * (0.7 * brief.duty.travel_speed) ** 2,
        "J",
        symbol="E_T",
        ref=BUFFERS,
    )
    return WheelLoads(P_max, P_min, s["P_0_min"], P_mean, s["P_dyn_max"], s["P_III_max"], H_x, H_y)


def _candidates(s: Sheet, inputs: WheelInputs) -> Iterator[_Candidate]:
    """Smallest wheel first, each on the rails that suit it. What the project states does not vary."""
    if inputs.diameter:
        diameters = [s.trial().given("stated", inputs.diameter).to("mm")]
    else:
        diameters = list(WHEEL_DIAMETERS)
    for D in diameters:
        if inputs.rail_width:
            yield _Candidate(D, inputs.rail)
        elif inputs.rail:
            yield _Candidate(D, match_name(inputs.rail, USEFUL_WIDTH))
        else:
            suited = [rail for rail, b in USEFUL_WIDTH.items() if b <= WIDEST_RAIL_TO_WHEEL * D]
            yield from (_Candidate(D, rail) for rail in suited or list(USEFUL_WIDTH)[:1])


def _check_wheel(
    s: Sheet,
    candidate: _Candidate,
    inputs: WheelInputs,
    v: Value,
    loads: WheelLoads,
    P_L: Value,
    c_2: Value,
    rejected: tuple[Rejection, ...] = (),
) -> Wheel:
    is_stated = bool(inputs.diameter and (inputs.rail or inputs.rail_width))
    needs = (loads.P_max, loads.P_mean, loads.P_III, v, P_L, c_2)
    pair = stated_or_chosen(s, "pair", candidate, is_stated, needs, rejected, term="wheel_and_rail")
    D = Keys(s, inputs, "wheel").adopted("D", "diameter", (candidate.diameter, "mm"), pair, term="wheel_D")
    rail, b = _rail(s, candidate, inputs, pair)
    n, c_1 = tread_speed(s, v, D, "wheel")
    D_min = s.let("D_min", loads.P_mean / (b * P_L * c_1 * c_2), "mm", term="wheel_D_min", ref=RAIL_WHEELS)
    s.check("pressure", D_min <= D, term="wheel_pressure")
    p_III = s.let("p_III", loads.P_III / (b * D), "MPa")
    s.check("test_load", p_III <= TEST_PRESSURE * P_L, term="wheel_test_load", ref=RAIL_WHEELS)
    width = s.let("width", b + BEYOND_RAIL, "mm", Origin.ASSUMED, symbol="b_w", term="wheel_width")
    solid = DENSITY * PI * D**2 / 4 * width
    mass = s.let("mass", solid, "kg", Origin.ASSUMED, symbol="m_w", term="wheel_mass")
    return Wheel(**vars(loads), diameter=D, width=width, speed=n, rail=rail, rail_width=b, mass=mass)


def _rail(s: Sheet, candidate: _Candidate, inputs: WheelInputs, pair: Choice) -> tuple[Choice | None, Value]:
    rail = stated_or_chosen(s, "rail", candidate.rail, bool(inputs.rail), [pair]) if candidate.rail else None
    if inputs.rail_width or rail is None:
        return rail, s.given("b", inputs.rail_width, symbol="b_r", term="rail_width")
    if not inputs.rail:
        s.decide(("wheel", "rail"), rail.picked)

    def width(name: str) -> float:
        return USEFUL_WIDTH[name] / 1e3

    return rail, s.look_up("b", width, [rail], "mm", symbol="b_r", term="rail_width")
