"""A motor on its own inverter: the ramps, the torques over a cycle, and the energy that braking returns.

Each motor follows the same ramp, so the one at whose end the loaded hoist stands gives most.
"""

from __future__ import annotations

import math

from ....frozen import frozen
from ....references import INVERTER_MANUAL, NORD, UNCHECKED
from ....trace import PI, Expr, Origin, Reference, Value, call, literal, maximum, minimum, sqrt
from ...deciding import Keys
from ..interface import Demand
from .motion import GRIP_USED, Driveline
from .motor import Motor, standard_power
from .resistance import Resistance

FORMULAS, OVERLOAD = Reference(NORD), Reference(INVERTER_MANUAL)
# What two stages reach with ease. A slower crane has its motors run below their rated speed.
GREATEST_RATIO = 71
# Slower than this share of its rated speed, a motor is not cooled by the fan on its own shaft.
SELF_COOLED = 0.9
SMALLEST_INVERTER = literal(0.37, "kW")


@frozen
class Ramps:
    """What is settled before the motor. `m_near` is the mass that the motor beside the loaded hoist moves."""

    t_start: Value
    t_stop: Value
    hardest: Value
    t_run: Value
    t_steady: Value
    t_rest: Value
    t_cycle: Value
    m_near: Value
    w_min: Value
    k_o: Value

    def power_needed(self, track: Resistance, share_of_speed: float) -> float:
        """In W, without the rotor. It only tells which motors to try."""
        peak = track.W_near.si + self.m_near.si * track.v.si / self.t_start.si
        return max(track.W_near.si, peak / self.k_o.si) * track.v.si / (track.eta.si * share_of_speed)


@frozen
class Inverter:
    """`M_peak` is the greatest torque of the cycle, and `M_lim` the most that the inverter is set to give."""

    ramps: Ramps
    M_acc: Value
    M_steady: Value
    M_dec: Value
    M_peak: Value
    M_lim: Value
    power: Value
    resistor: Value
    needs_fan: bool


def ramps(keys: Keys, demand: Demand, track: Resistance, journal: Value) -> Ramps:
    s, v, inverter, cycle = keys.s, track.v, keys.within("inverter"), keys.within("cycle")
    gentlest = minimum(demand.acceleration, GRIP_USED * track.a_grip)
    a_adm = s.let("a_adm", gentlest if track.a_grip.si > 0 else demand.acceleration, "m/s^2")
    t_start = inverter.rounded("t_start", "starting_time", call("R20", v / a_adm), "s", term="t_ramp_up")
    t_stop = inverter.rounded("t_stop", "stopping_time", t_start, "s")
    a_mean, a_stop = (
        s.let("a_mean", v / t_start, "m/s^2", term="a_ramp"),
        s.let("a_stop", v / t_stop, "m/s^2"),
    )
    run_up, run_down = s.let("s_start", v * t_start / 2, "m"), s.let("s_stop", v * t_stop / 2, "m")
    s.check("no_skid_starting", a_mean <= track.a_grip)
    s.check("no_skid_ramp", a_stop <= track.a_skid)
    if longest := keys.entry("longest_time"):
        s.check("ramp_time", maximum(t_start, t_stop) <= s.given("t_adm", longest))

    usual = call("R10", maximum(literal(10, "m"), 2 * (run_up + run_down)))
    move = cycle.estimated("s_move", "distance", usual, "m", ref=UNCHECKED)
    cruise = move - run_up - run_down
    if cruise.si < 0:
        s.warn("short_move", cycle.entry("distance"), distance=move, up=run_up, down=run_down)
    t_steady = s.let("t_steady", (cruise if cruise.si > 0 else maximum(cruise, literal(0, "m"))) / v, "s")
    busy = minimum(1, maximum(0.4, demand.daily_time / literal(8, "h")))
    share = cycle.estimated("ED", "duty_factor", busy, "%", ref=UNCHECKED)
    t_run = s.let("t_run", t_start + t_steady + t_stop, "s")
    t_cycle = s.let("t_cycle", t_run / share, "s")
    mu_min = keys.assumed("mu_min", "least_bearing_friction", "0.005", ref=FORMULAS)
    return Ramps(
        t_start=t_start,
        t_stop=t_stop,
        hardest=s.let("a_r", maximum(a_mean, a_stop), "m/s^2", term="a_ramps"),
        t_run=t_run,
        t_steady=t_steady,
        t_rest=s.let("t_rest", t_cycle - t_run, "s"),
        t_cycle=t_cycle,
        m_near=s.let("m_near", 2 * demand.wheel_load / s.gravity, "kg"),
        w_min=s.let("w_min", (2 * s["f"] + minimum(mu_min, s["mu"]) * journal) / track.D, "", ref=FORMULAS),
        k_o=inverter.assumed("k_o", "overload", "1.5", ref=OVERLOAD),
    )


def driveline(
    keys: Keys, track: Resistance, motor: Motor, wheel_speed: Value, ratio: float | None
) -> Driveline:
    """The motor keeps its torque at any speed up to the rated one. `ratio` is that of stated teeth."""
    s, inverter = keys.s, keys.within("inverter")
    if ratio:
        suited = min(motor.n.to("rpm"), math.ceil(ratio * wheel_speed.to("rpm")))
        n = inverter.adopted("n_run", "motor_speed", (suited, "rpm"), motor.n, wheel_speed)
    else:
        n = inverter.rounded("n_run", "motor_speed", minimum(motor.n, GREATEST_RATIO * wheel_speed), "rpm")
    # Parts that are made to match would stand at 100 %, and hide the check that governs.
    if n.si > motor.n.si * (1 + 1e-9):
        s.check("motor_speed", n <= motor.n)
    omega = s.let("omega_run", 2 * PI * n, "rad/s")
    return Driveline(track, motor, s.let("i", n / wheel_speed, ""), n, omega)


def inverter(keys: Keys, line: Driveline, run: Ramps, J_m: Value, gamma_m: Value) -> Inverter:
    s, track, motor, own = keys.s, line.track, line.motor, keys.within("inverter")
    i, eta, D, omega = line.i, track.eta, track.D, line.omega
    M_steady = line.near_torque(s)
    s.check("steady_torque", M_steady <= motor.M_nom)
    J = s.let("J_near", J_m + run.m_near * D**2 / (4 * i**2 * eta), "kg*m^2", ref=FORMULAS)
    M_acc = s.let("M_acc", M_steady + J * omega / run.t_start, "N*m", ref=FORMULAS)
    M_dec = s.let("M_dec", M_steady - J * omega / run.t_stop, "N*m")
    # On a crane that rolls freely. Where friction alone would stop it, the rotor is still to be slowed.
    pushing = run.m_near * at_least_nil(track.v / run.t_stop - s.gravity * run.w_min, "m/s^2")
    M_gen = s.let("M_gen", pushing * D * eta / (2 * i) + J_m * omega / run.t_stop, "N*m")
    M_peak = s.let("M_peak", maximum(M_acc, M_gen), "N*m")
    s.check("peak_torque", M_peak <= motor.M_max)
    limit = minimum(motor.M_max, call("R20", gamma_m * M_peak))
    M_lim = own.rounded("M_lim", "torque_limit", limit, "N*m")
    s.fit("torque_limit", M_peak <= M_lim)

    k_c = keys.within("cycle").assumed("k_c", "cooling_at_rest", "0.5", ref=UNCHECKED)
    heat = M_acc**2 * run.t_start + M_steady**2 * run.t_steady + M_dec**2 * run.t_stop
    M_rms = s.let("M_rms", sqrt(heat / (run.t_run + k_c * run.t_rest)), "N*m")
    s.check("rms_torque", M_rms <= motor.M_nom)
    s.let("P_peak", M_acc * omega, "kW")
    power = _rating(own, motor, run, M_peak)
    resistor = _resistor(own, run, s.let("P_gen", M_gen * omega, "W"))
    needs_fan = line.n.si < SELF_COOLED * motor.n.si
    return Inverter(run, M_acc, M_steady, M_dec, M_peak, M_lim, power, resistor, needs_fan)


def at_least_nil(size: Expr, unit: str) -> Expr:
    return maximum(size, literal(0, unit))


def _rating(keys: Keys, motor: Motor, run: Ramps, M_peak: Value) -> Value:
    """An inverter is rated by the motor that it feeds, whose current is taken to follow its torque."""
    s = keys.s

    def standard() -> Value:
        return s.look_up("P_inv", _standard_inverter, [motor.P], "kW", Origin.ADOPTED)

    power = keys.otherwise("P_inv", "power", standard, {})
    if power.si < motor.P.si * (1 - 1e-9):
        s.check("inverter_power", power >= motor.P)
    drawn = s.let("P_inv_peak", motor.P * M_peak / motor.M_nom, "kW", ref=UNCHECKED)
    s.check("inverter_overload", drawn <= run.k_o * power)
    t_o = keys.assumed("t_o", "overload_time", "60 s", ref=OVERLOAD)
    s.check("overload_time", maximum(run.t_start, run.t_stop) <= t_o)
    return power


def _standard_inverter(motor_power: float) -> float:
    return standard_power(max(motor_power, SMALLEST_INVERTER.si))


def _resistor(keys: Keys, run: Ramps, P_gen: Value) -> Value:
    """The power falls with the speed. The losses of the motor and the inverter are not counted on."""
    s = keys.s
    energy = s.let("E_gen", P_gen * run.t_stop / 2, "J")
    mean = s.let("P_gen_mean", energy / run.t_cycle, "W")
    k_R = keys.assumed("k_R", "resistor_overload", "5", ref=UNCHECKED)
    needed = s.let("P_R_req", maximum(mean, P_gen / k_R), "W")
    rating = call("R5", maximum(1.25 * needed, literal(100, "W")))
    P_R = keys.rounded("P_R", "resistor_power", rating, "W")
    s.check("resistor", needed <= P_R)
    return P_R
