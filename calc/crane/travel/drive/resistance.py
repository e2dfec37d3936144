"""What resists steady travel on a level, straight track indoors, and what the driven wheels can transmit."""

from __future__ import annotations

from ....frozen import frozen
from ....references import DISSERTATION
from ....trace import Expr, Reference, Value
from ...deciding import Keys
from ..interface import Demand

METHOD = Reference(DISSERTATION, "5.4")


@frozen
class Resistance:
    """`m` and `W` are the mass and the resistance under the rated load; `z` counts the motors.

    `W_near` resists the end carriage at which the loaded hoist stands, whose driven wheel spins at `F_spin`.
    """

    v: Value
    D: Value
    z: Value
    eta: Value
    k_f: Value
    m: Value
    m_empty: Value
    W: Value
    W_empty: Value
    W_near: Value
    W_b: Value
    P_req: Value
    F_grip: Value
    a_grip: Value
    a_skid: Value
    F_spin: Expr


def rolling_resistance(keys: Keys, demand: Demand, d: Value, grip: str) -> Resistance:
    s, v, D = keys.s, demand.speed, demand.wheel_diameter
    Q, Q_h, G, g = demand.load, demand.hoist_weight, demand.bridge_weight, keys.s.gravity
    mu = keys.assumed("mu", "bearing_friction", "0.015", ref=METHOD)
    f = keys.assumed("f", "rolling_arm", "0.5 mm", symbol="f_r", ref=METHOD)
    k_f = keys.assumed("k_f", "flange_factor", "2.5", ref=METHOD)
    eta = keys.assumed("eta", "efficiency", "0.95")
    mu_0 = keys.assumed("mu_0", "grip", grip)
    z = s.adopt("z", 2, "", symbol="z_m")

    w = s.let("w", (2 * f + mu * d) / D, "")
    W = s.let("W", k_f * w * (Q + G), "N", ref=METHOD)
    P_static = s.let("P_static", W * v / eta, "W")
    P_req = s.let("P_req", P_static / z, "W")
    m = s.let("m", (Q + G) / g, "kg", symbol="m_loaded")
    m_empty = s.let("m_empty", (Q_h + G) / g, "kg")
    W_empty = s.let("W_empty", k_f * w * (Q_h + G), "N")

    # The friction in the driven wheels' own bearings is overcome without passing through the rail.
    N_d = s.let("N_driven", (Q_h + G) / 2, "N")
    F_grip = s.let("F_grip", mu_0 * N_d, "N")
    W_b = s.let("W_b", k_f * mu * d / D * N_d, "N")
    s.let("a_brake_max", g / 2 * (mu_0 + w), "m/s^2")

    # Both motors give the same torque, so with the hoist at its stop the wheel far from it slips first.
    N_far = 2 * demand.least_wheel_load
    a_grip = s.let("a_grip", N_far * (F_grip + W_b) / (N_d * m_empty) - W_empty / m_empty, "m/s^2")
    a_skid = s.let("a_skid", mu_0 * N_far / m_empty + g * w / 2, "m/s^2")
    W_near = s.let("W_near", 2 * k_f * w * demand.wheel_load, "N")
    F_spin = mu_0 * demand.wheel_load
    return Resistance(
        v, D, z, eta, k_f, m, m_empty, W, W_empty, W_near, W_b, P_req, F_grip, a_grip, a_skid, F_spin
    )
