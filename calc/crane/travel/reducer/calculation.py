"""The reducer: its design power, the split of its ratio, and its two stages."""

from __future__ import annotations

import math
from collections.abc import Callable

from ....elements.gear_pair import GearPair
from ....frozen import frozen
from ....references import UNCHECKED
from ....trace import PI, Expr, Origin, Sheet, Value, call, literal, maximum, total
from ...deciding import Keys
from ...steel import DENSITY
from .. import VOCABULARY
from ..drive.calculation import Drive
from ..interface import Demand
from .inputs import ReducerInputs
from .mesh import Mesh
from .stage import Room, StageDuty, design_stage
from .toothing import sizes_to_try, stated_teeth

RATIO_TOLERANCE = 3
# The first stage carries less torque, so it takes this much more than an even share of the ratio.
FIRST_SHARE = 1.15
PINION_TEETH = (17, 19)
# The longest day for which the default of Henriot's service factor holds.
LONGEST_DAY = literal(12, "h")


@frozen
class Reducer:
    first: Mesh
    second: Mesh
    mass: Value


def stated_ratio(s: Sheet, inputs: ReducerInputs) -> float | None:
    first, second = stated_teeth(s, inputs.stage1), stated_teeth(s, inputs.stage2)
    return first[1] * second[1] / (first[0] * second[0]) if first and second else None


def calculate(
    crane: Sheet,
    inputs: ReducerInputs,
    demand: Demand,
    drive: Drive,
    room: Callable[[Mesh | None], Room],
) -> Reducer:
    """`room` gives that of the first stage, and that of the second beside a given first."""
    s, n, i = crane.part("reducer", VOCABULARY), drive.line.n, drive.i
    keys = Keys(s, inputs, "reducer")
    P, greatest = _passing(s, drive)
    starting = call("R40", maximum(demand.gamma_m * P, greatest * drive.line.omega))
    P_d = keys.rounded("P_d", "design_power", starting, "kW")
    s.check("design_power", P_d >= P)

    needs = (P, n, i, demand.life, demand.gamma_m)

    def duty(speed: Value, before: GearPair | None = None) -> StageDuty:
        return StageDuty(P, P_d, speed, demand.life, demand.gamma_m, needs, before)

    last = stated_teeth(s, inputs.stage2)
    share = i.si * last[0] / last[1] if last else FIRST_SHARE * math.sqrt(i.si)
    sizes = sizes_to_try(s, inputs.stage1, share, PINION_TEETH[0])
    pair = design_stage(crane, s, "stage1", inputs.stage1, duty(n), sizes, room(None))
    first = Mesh.of(pair).numbered(s, 1)
    sizes = sizes_to_try(s, inputs.stage2, i.si / first.u.si, PINION_TEETH[1])
    driven = duty(first.n_2.original, pair)
    pair = design_stage(crane, s, "stage2", inputs.stage2, driven, sizes, room(first))
    second = Mesh.of(pair).numbered(s, 2)

    _ratio(s, demand, drive, first, second)
    mass = keys.estimated("m_reducer", "mass", _mass(first, second), "kg", ref=UNCHECKED)
    return s.keep(Reducer(first, second, mass))


def _passing(s: Sheet, drive: Drive) -> tuple[Value, Value]:
    """The power that the teeth are rated at, and the torque that loads the shafts at a start."""
    if fed := drive.inverter:
        # The teeth are allowed the same short overload as the motor, when it pushes against its limit.
        torque = maximum(fed.M_peak, drive.M_brake, fed.M_lim / fed.ramps.k_o)
        return s.let("P_t", call("R20", torque * drive.line.omega), "kW", Origin.ADOPTED), fed.M_lim
    assert drive.motor.M_start
    return drive.motor.P, drive.motor.M_start


def warn_of_long_days(crane: Sheet, inputs: ReducerInputs, daily_time: Value) -> None:
    if daily_time.si > LONGEST_DAY.si and not (inputs.stage1.henriot.K_A and inputs.stage2.henriot.K_A):
        crane.warn("travel.long_days", daily_time, time=daily_time, most=LONGEST_DAY)


def _ratio(s: Sheet, demand: Demand, drive: Drive, first: Mesh, second: Mesh) -> None:
    i_r = s.let("i", first.u * second.u, "", symbol="i_r", term="i_r")
    deviation = s.let("deviation", abs(i_r - drive.i) / drive.i, "%", symbol="Delta_i")
    s.check("ratio", deviation <= literal(RATIO_TOLERANCE, "%"))
    s.let("v", PI * demand.wheel_diameter * drive.line.n / i_r, "m/min", symbol="v_r", term="v_r")


def _mass(*meshes: Mesh) -> Expr:
    """The two wheels as solid discs, and four fifths as much again for the rest."""
    discs = total(mesh.d_2**2 * mesh.b for mesh in meshes)
    return call("R40", literal(3, "kg") + 1.8 * DENSITY * (PI / 4) * discs)
