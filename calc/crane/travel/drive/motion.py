"""Starting and stopping, with all masses and forces reduced to the shaft of one motor."""

from __future__ import annotations

from ....frozen import frozen
from ....references import DISSERTATION, UNCHECKED
from ....trace import Expr, Reference, Sheet, Value, call, maximum, minimum
from ...deciding import Keys
from .motor import Motor
from .resistance import Resistance

# A flywheel is sized to leave this share of the grip unused.
GRIP_USED = 0.9
USUAL_LONGEST_TIME = 10
# Where friction alone would stop the crane, it still needs this share of the motor's torque to stay parked.
PARKING_SHARE = 0.2
# Rounding up to the R20 series adds less than this.
ROUNDING = 1.15


@frozen
class Driveline:
    """From a motor to the rail. Losses add to what a driving motor sees, and help a brake."""

    track: Resistance
    motor: Motor
    i: Value
    n: Value  # the motor's speed in steady travel
    omega: Value

    def driving_torque(self, force: Expr) -> Expr:
        return force * self.track.D / (2 * self.i * self.track.eta * self.track.z)

    def near_torque(self, s: Sheet) -> Value:
        """In steady travel, of the motor at whose end the loaded hoist stands."""
        return s.let("M_u_near", self.track.W_near * self.track.D / (2 * self.i * self.track.eta), "N*m")

    def driving_inertia(self, mass: Expr) -> Expr:
        return mass * self.track.D**2 / (4 * self.i**2 * self.track.eta * self.track.z)

    def braking_torque(self, force: Expr) -> Expr:
        return force * self.track.D * self.track.eta / (2 * self.i * self.track.z)

    def braking_inertia(self, mass: Expr) -> Expr:
        return mass * self.track.D**2 * self.track.eta / (4 * self.i**2 * self.track.z)


@frozen
class Burden:
    """The resisting torque and the inertia of the crane at a driving motor, loaded and empty."""

    M_u: Value
    M_u_empty: Value
    J_crane: Value
    J_crane_empty: Value


def burden(s: Sheet, line: Driveline) -> Burden:
    track = line.track
    return Burden(
        s.let("M_u", line.driving_torque(track.W), "N*m"),
        s.let("M_u_empty", line.driving_torque(track.W_empty), "N*m"),
        s.let("J_crane", line.driving_inertia(track.m), "kg*m^2", symbol="J_c"),
        s.let("J_crane_empty", line.driving_inertia(track.m_empty), "kg*m^2", symbol="J_c_empty"),
    )


def rotor_inertia(keys: Keys, motor: Motor) -> Expr:
    """With the gears and the wheels."""
    return keys.assumed("delta", "rotating_factor", "1.2") * motor.J_rot


def rotating_inertia(keys: Keys, line: Driveline, load: Burden, a: Value, may_add: bool) -> Value:
    """All that turns with one motor. A flywheel keeps starts and stops within `a` and the grip."""
    s, track, motor = keys.s, line.track, line.motor
    rotor = rotor_inertia(keys, motor)
    assert motor.M_start
    gentle = (motor.M_start - load.M_u) * track.v / (a * motor.omega) - load.J_crane
    lightest_brake = ROUNDING * PARKING_SHARE * motor.M_nom + line.braking_torque(track.W / track.k_f)
    coasting = lightest_brake * track.v / (a * motor.omega) - line.braking_inertia(track.m)
    needs = {"J_gentle": gentle, "J_stop": coasting}
    if track.a_grip.si > 0:
        peak = (motor.M_max - load.M_u_empty) * track.v / (GRIP_USED * track.a_grip * motor.omega)
        needs["J_grip"] = peak - load.J_crane_empty
    needed = may_add and max(need.si for need in needs.values()) > rotor.si
    if keys.entry("flywheel") is None and not needed:
        return s.let("J_m", rotor, "kg*m^2")
    needs = {name: need for name, need in needs.items() if need.si > rotor.si} or {"J_gentle": gentle}
    least = maximum(*(s.let(name, need, "kg*m^2") for name, need in needs.items()))
    J_f = keys.rounded("J_f", "flywheel", call("R40", least - rotor), "kg*m^2")
    return s.let("J_m", rotor + J_f, "kg*m^2")


def longest_time(keys: Keys, v: Value, a: Value) -> Value:
    """A cage motor overheats in a long start. A very fast crane is allowed what its acceleration needs."""
    needed = call("R20", 1.35 * v / a)
    if needed.si > USUAL_LONGEST_TIME:
        return keys.estimated("t_adm", "longest_time", needed, "s", ref=UNCHECKED)
    return keys.assumed("t_adm", "longest_time", f"{USUAL_LONGEST_TIME} s", ref=UNCHECKED)


def starting(s: Sheet, line: Driveline, load: Burden, J_m: Value, t_adm: Value) -> None:
    """A motor that cannot start the crane has no starting time, so the steps that follow are left out."""
    track, motor, i = line.track, line.motor, line.i
    assert motor.M_start
    J_start = s.let("J_start", J_m + load.J_crane, "kg*m^2")
    starts = s.check("starts", load.M_u < motor.M_start)
    s.check("starts_near", line.near_torque(s) < motor.M_start)
    if starts.holds:
        t_start = s.let("t_start", J_start * motor.omega / (motor.M_start - load.M_u), "s")
        s.check("starting_time", t_start <= t_adm)
        s.let("a_max", (motor.M_max - load.M_u) * track.D / (2 * i * J_start), "m/s^2")
        a_mean = s.let("a_mean", track.v / t_start, "m/s^2")
        drive = track.W_empty + track.m_empty * a_mean - track.W_b
        F_drive = s.let("F_drive", drive, "N", ref=Reference(DISSERTATION, "5.10"))
        s.check("no_skid_starting", F_drive <= track.F_grip)
    if load.M_u_empty.si < motor.M_start.si:
        J_empty = s.let("J_start_empty", J_m + load.J_crane_empty, "kg*m^2")
        s.let("t_start_empty", J_empty * motor.omega / (motor.M_start - load.M_u_empty), "s")
        a_peak = s.let("a_max_empty", (motor.M_max - load.M_u_empty) * track.D / (2 * i * J_empty), "m/s^2")
        s.check("no_skid_peak", a_peak <= track.a_grip)


def brake(keys: Keys, line: Driveline, J_m: Value, a: Value) -> Value:
    """The brake's setting. Flange friction cannot be counted on to stop the crane."""
    s, track, motor = keys.s, line.track, line.motor
    t_b = keys.rounded("t_b", "time", call("R20", ROUNDING * track.v / a), "s")
    slowing = line.braking_torque(track.m * track.v / t_b - track.W / track.k_f)
    needed = slowing + J_m * motor.omega / t_b
    M_req = s.let("M_brake_req", needed, "N*m", symbol="M_b_req", ref=Reference(DISSERTATION, "5.6"))
    parking = PARKING_SHARE * motor.M_nom
    enough = call("R20", M_req if M_req.si >= parking.si else maximum(M_req, parking))
    M_b, M_nom = set_brake(keys, enough, M_req)
    s.check("brake_torque", M_req <= M_nom)
    s.check("brake_setting", M_b <= M_nom)
    return M_b


def set_brake(keys: Keys, enough: Expr, M_req: Value) -> tuple[Value, Value]:
    """The brake's setting and its rated torque."""
    if keys.entry("torque") is None:
        M_b = keys.rounded("M_brake", "setting", enough, "N*m", symbol="M_b")
        rating = call("R10", 1.25 * (M_b if M_b.si >= M_req.si else M_req))
        return M_b, keys.rounded("M_brake_nom", "torque", rating, "N*m", symbol="M_b_nom")
    M_nom = keys.s.given("M_brake_nom", keys.entry("torque"), symbol="M_b_nom")
    return keys.rounded("M_brake", "setting", minimum(enough, M_nom), "N*m", symbol="M_b"), M_nom


def braking_time(
    s: Sheet, line: Driveline, J_m: Value, M_b: Value, case: str, mass: Value, resistance: Expr
) -> Value:
    J = s.let(f"J_brake{case}", J_m + line.braking_inertia(mass), "kg*m^2")
    M_r = s.let(f"M_r{case}", line.braking_torque(resistance), "N*m")
    return s.let(f"t_brake{case}", J * line.omega / (M_b + M_r), "s")


def no_skid_unloaded(s: Sheet, line: Driveline, J_m: Value, M_b: Value) -> None:
    track = line.track
    t_empty = braking_time(s, line, J_m, M_b, "_empty", track.m_empty, track.W_empty / track.k_f)
    s.check("no_skid_braking", s.let("a_brake_empty", track.v / t_empty, "m/s^2") <= track.a_skid)


def stopping(s: Sheet, line: Driveline, J_m: Value, M_b: Value, t_adm: Value) -> None:
    track = line.track
    no_skid_unloaded(s, line, J_m, M_b)
    t_brake = braking_time(s, line, J_m, M_b, "", track.m, track.W / track.k_f)
    s.let("a_brake", track.v / t_brake, "m/s^2")
    s.let("s_brake", track.v * t_brake / 2, "m")
    s.check("stopping_time", t_brake <= t_adm)
