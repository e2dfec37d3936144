"""Speeds, torques and tooth forces, and the face width that they may ask for."""

from __future__ import annotations

from ...frozen import frozen
from ...trace import PI, Origin, Sheet, Value, ceil, cos, hypot, literal, tan
from ..selection import record_decision
from .geometry import Geometry
from .inputs import Inputs
from .reference import Cylinders


@frozen
class Motion:
    n_1: Value
    n_2: Value
    v: Value


@frozen
class Forces:
    """`F_t` is taken on the reference circle, and `F` is the whole force, normal to the flank."""

    F_t: Value
    F_r: Value
    F_a: Value
    F: Value


@frozen
class Loads(Forces):
    """All are at the design power where there is one, except `F_service`, for which the teeth are checked."""

    T_1: Value
    T_2: Value
    F_service: Value


def motion(s: Sheet, g: Geometry, inputs: Inputs) -> Motion | None:
    if inputs.speed is None:
        if power := inputs.power or inputs.design_power:
            s.refuse("power_needs_speed", power)
        return None
    first, second = g.gears
    n_1 = s.given("n_1", inputs.speed, **first.side.details("n"))
    n_2 = second.side.let(s, "n_#", n_1 * first.z / second.z, "rpm")
    return Motion(n_1, n_2, s.let("v", PI * g.d_1 * n_1, "m/s"))


def loads(s: Sheet, g: Geometry, m: Motion | None, inputs: Inputs) -> Loads | None:
    if inputs.power and inputs.torque:
        s.refuse("power_or_torque", inputs.torque)
    if inputs.design_power and not inputs.power:
        s.refuse("design_power_needs_power", inputs.design_power)
    first, second = (gear.side for gear in g.gears)
    F_service = None
    if inputs.torque:
        T_1 = s.given("T_1", inputs.torque, **first.details("T"))
        T_2 = second.let(s, "T_#", g.u * T_1, "N*m")
        if m is not None:
            s.let("P", 2 * PI * m.n_1 * T_1, "kW")
    elif inputs.power and m is not None:
        P = s.given("P", inputs.power)
        if inputs.design_power:
            F_service = s.let("F_t_service", P / m.v, "N", symbol="F_ts")
            P, service = s.given("P_design", inputs.design_power, symbol="P_d"), P
            if P.si < service.si * (1 - 1e-9):
                s.warn("design_power_too_low", P, design=P, power=service)
        T_1 = first.let(s, "T_#", P / (2 * PI * m.n_1), "N*m")
        T_2 = second.let(s, "T_#", P / (2 * PI * m.n_2), "N*m")
        T_2.other_way = g.u * T_1
    else:
        return None
    forces = tooth_forces(s, g, T_1, (s["d_w1"], g.alpha_wt) if g.off_reference else None)
    return Loads(**vars(forces), T_1=T_1, T_2=T_2, F_service=F_service or forces.F_t)


def tooth_forces(s: Sheet, c: Cylinders, T_1: Value, working: tuple[Value, Value] | None = None) -> Forces:
    """`working` holds the pitch diameter and pressure angle, where they are not the reference ones."""
    F_t = tangential = s.let("F_t", 2 * T_1 / c.d_1, "N")
    if working is None:
        radial = F_t * tan(c.alpha_n) / cos(c.beta) if c.helical else F_t * tan(c.alpha_n)
    else:
        d_w1, alpha_wt = working
        tangential = s.let("F_tw", 2 * T_1 / d_w1, "N")
        radial = tangential * tan(alpha_wt)
    F_r = s.let("F_r", radial, "N")
    F_a = s.let("F_a", F_t * tan(c.beta), "N")
    F = s.let("F", hypot(tangential, F_r, F_a) if c.helical else hypot(tangential, F_r), "N")
    if working is None:
        F.other_way = F_t / (cos(c.alpha_n) * cos(c.beta)) if c.helical else F_t / cos(c.alpha_n)
    return Forces(F_t, F_r, F_a, F)


def face_width(s: Sheet, g: Geometry, load: Loads | None, inputs: Inputs) -> Value | None:
    if inputs.face_width and inputs.width_ratio:
        s.refuse("width_or_ratio", inputs.width_ratio)
    b = None
    if inputs.face_width:
        b = s.given("b", inputs.face_width)
    elif inputs.width_ratio:
        b = s.let("b", s.given("psi_d", inputs.width_ratio) * g.pinion.d, "mm")
    if inputs.allowable_stress is None:
        return b
    if load is None:
        s.refuse("needs_load", inputs.allowable_stress, key="allowable_stress")
    sigma_adm = s.given("sigma_adm", inputs.allowable_stress)
    b_min = s.let("b_min", 5.5 * load.F_service / (sigma_adm * g.m_n), "mm")
    if b is None:
        b = s.let("b", ceil(b_min, literal(1, "mm")), "mm", Origin.ADOPTED)
        record_decision(s, "face_width", f"{b.number:g} mm")
    s.let("psi_m", b / g.m_n, "")
    s.check("quick_bending", s.let("sigma", 5.5 * load.F_service / (b * g.m_n), "MPa") <= sigma_adm)
    return b
