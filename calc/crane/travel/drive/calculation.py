"""The drive as a whole: the weakest motor with which the crane starts and stops as it should."""

from __future__ import annotations

from typing import NamedTuple

from ....elements.selection import first_that_holds
from ....frozen import frozen
from ....trace import Expr, Rejection, Sheet, Value, maximum
from ...deciding import Keys, size_of, stated_keys
from ..interface import Demand
from . import emergency, inverter
from .inputs import DriveInputs
from .inverter import Inverter, Ramps
from .motion import (
    Driveline,
    brake,
    burden,
    longest_time,
    rotating_inertia,
    rotor_inertia,
    starting,
    stopping,
)
from .motor import Motor, Offer, motor, offers
from .resistance import Resistance, rolling_resistance

# Above this ratio a slower motor is taken, since two stages become bulky.
HANDY_RATIO = 45
# Over the rotor's inertia. The dissertation's travel motor has about twenty times that of a plain one.
BULKY_FLYWHEEL = 25
# The dissertation's adhesion, and the lower one of a braked wheel in FEM 1.001.
DIRECT_GRIP, BRAKED_GRIP = "0.15", "0.14"


class Run(NamedTuple):
    """The times to start and to stop. A crane that its motors cannot start has no starting time."""

    starting: Value | None
    stopping: Value


@frozen
class Drive:
    journal: Value
    track: Resistance
    line: Driveline
    flywheel: Value | None
    loaded: Run
    empty: Run
    hardest: Value
    M_brake: Value
    inverter: Inverter | None = None
    emergency: Value | None = None

    @property
    def motor(self) -> Motor:
        return self.line.motor

    @property
    def i(self) -> Value:
        return self.line.i

    @property
    def peak_torque(self) -> Expr:
        """The most that reaches a wheel. A brake is helped by the losses, which a motor has to overcome."""
        eta = self.track.eta
        if self.inverter:
            return maximum(self.inverter.M_lim * eta, self.M_brake / eta) * self.i
        return self.motor.M_max * self.i * eta

    @property
    def push(self) -> Expr:
        """The most that a motor gives at its wheel's rim, should the rail's grip allow it.

        Direct on line, what rotates may hold several times the crane's energy, and spins the wheel at a stop.
        """
        torque = self.inverter.M_lim if self.inverter else self.motor.M_max
        at_rim = 2 * torque * self.i * self.track.eta / self.track.D
        return at_rim if self.inverter else maximum(at_rim, self.track.F_spin)

    @property
    def traction(self) -> Expr:
        """At one wheel in steady travel. Inverters hold the speed, so the loaded end gets all it needs."""
        return self.track.W_near if self.inverter else self.track.W / self.track.z

    @property
    def wants_inverter(self) -> bool:
        return self.flywheel is not None and self.flywheel.si > BULKY_FLYWHEEL * self.motor.J_rot.si


def calculate(
    s: Sheet, inputs: DriveInputs, catalogue: str | None, demand: Demand, journal: Value, ratio: float | None
) -> Drive:
    """`ratio` is that of a reducer whose teeth are stated, which the motor's speed then has to suit."""
    keys, is_direct = Keys(s, inputs, "drive"), _is_direct(s, inputs)
    track = rolling_resistance(keys, demand, journal, DIRECT_GRIP if is_direct else BRAKED_GRIP)
    ramps = None if is_direct else inverter.ramps(keys, demand, track, journal)
    wheel_rpm = demand.wheel_speed.to("rpm")

    def work(sheet: Sheet, offer: Offer, rejected: tuple[Rejection, ...] = ()) -> Drive:
        own = Keys(sheet, inputs, "drive")
        chosen = motor(own.within("motor"), offer, track.P_req, rejected, ramps.k_o if ramps else None)
        if ramps:
            line = inverter.driveline(own, track, chosen, demand.wheel_speed, ratio)
            return _on_inverters(own, demand, journal, line, ramps)
        i = sheet.let("i", chosen.n / demand.wheel_speed, "")
        return _on_line(own, demand, journal, Driveline(track, chosen, i, chosen.n, chosen.omega))

    def power_needed(rpm: float) -> float:
        if ramps is None:
            return track.P_req.si
        run = (
            60 * (size_of(s, inputs.inverter.motor_speed) or 0)
            or (ratio or inverter.GREATEST_RATIO) * wheel_rpm
        )
        return ramps.power_needed(track, min(1, run / (60 * (size_of(s, inputs.motor.speed) or 0) or rpm)))

    best_rpm = wheel_rpm * (1.15 * ratio if ratio else HANDY_RATIO)
    tried = offers(s, inputs.motor, catalogue, power_needed, best_rpm)
    drive = work(s, *first_that_holds(s, tried, work)) if len(tried) > 1 else work(s, tried[0])
    return s.keep(drive)


def _is_direct(s: Sheet, inputs: DriveInputs) -> bool:
    """A key that belongs to the other control is never passed over in silence."""
    has_flywheel = bool(size_of(s, inputs.flywheel))
    if inputs.control == "direct" or (inputs.control is None and has_flywheel):
        groups = (*stated_keys(inputs.inverter).values(), *stated_keys(inputs.cycle).values())
        for entry in filter(
            None, (*groups, inputs.brake.distance, inputs.brake.delay, inputs.least_bearing_friction)
        ):
            s.refuse("inverter_needed", entry)
        return True
    if has_flywheel:
        s.refuse("flywheel_on_inverter", inputs.flywheel)
    if inputs.motor.starting_share:
        s.warn("no_direct_start", inputs.motor.starting_share)
    return False


def _on_line(keys: Keys, demand: Demand, journal: Value, line: Driveline) -> Drive:
    s, a = keys.s, demand.acceleration
    load = burden(s, line)
    t_adm = longest_time(keys, line.track.v, a)
    is_known = all(keys.within("motor").entry(key) for key in ("power", "inertia"))
    J_m = rotating_inertia(keys, line, load, a, may_add=not is_known)
    starting(s, line, load, J_m, t_adm)
    M_b = brake(keys.within("brake"), line, J_m, a)
    stopping(s, line, J_m, M_b, t_adm)
    accelerations = filter(None, (s.find("a_mean"), s["a_brake"]))
    return Drive(
        journal=journal,
        track=line.track,
        line=line,
        flywheel=s.find("J_f"),
        loaded=Run(s.find("t_start"), s["t_brake"]),
        empty=Run(s.find("t_start_empty"), s["t_brake_empty"]),
        hardest=s.let("a_r", maximum(*accelerations), "m/s^2"),
        M_brake=M_b,
    )


def _on_inverters(keys: Keys, demand: Demand, journal: Value, line: Driveline, ramps: Ramps) -> Drive:
    s = keys.s
    s.let("M_u", line.driving_torque(line.track.W), "N*m")
    J_m = s.let("J_m", rotor_inertia(keys, line.motor), "kg*m^2")
    fed = inverter.inverter(keys, line, ramps, J_m, demand.gamma_m)
    M_b = emergency.brake(keys.within("brake"), line, ramps, J_m)
    hardest_stop = emergency.stop(keys, line, ramps, J_m, M_b)
    loaded, empty = (Run(ramps.t_start, s[name]) for name in ("t_brake", "t_brake_empty"))
    return Drive(journal, line.track, line, None, loaded, empty, ramps.hardest, M_b, fed, hardest_stop)
