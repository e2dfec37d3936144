"""One bolt as it is tightened: torque, preload and stresses."""

from ...catalogues.bolts import least_yield, threads
from ...frozen import frozen
from ...references import DISSERTATION, VDI_2230
from ...trace import PI, Choice, Reference, Sheet, Value, atan, cos, literal, sqrt, tan
from ..selection import stated_option
from .inputs import Inputs

VDI = Reference(VDI_2230)
USUAL_CLASS = "8.8"
SCREW = Reference(DISSERTATION, "8.3")


@frozen
class Bolt:
    """`way` is what sets the preload: `torque`, `preload` or `yield`. `A` is the section that is stressed."""

    size: Choice
    property_class: Choice
    way: str
    stress_section: str
    d: Value
    d_3: Value
    d_h: Value
    R_e: Value
    A: Value
    M_A: Value
    F_preload: Value
    tau: Value
    safety: Value


@frozen
class _Thread:
    P: Value
    d_2: Value
    d_m: Value
    mu_G: Value
    mu_K: Value


def tighten(s: Sheet, inputs: Inputs, size: Choice) -> Bolt:
    d, d_3, d_h = (threads().look_up(s, size, name, "mm") for name in ("d", "d_3", "d_h"))
    property_class = stated_option(s, "property_class", inputs.property_class, USUAL_CLASS)
    R_e = _yield_strength(s, inputs, size, property_class, d)
    thread = _thread(s, inputs, size, d, d_3, d_h)
    way = "torque" if inputs.tightening_torque else "preload" if inputs.preload else "yield"
    section = inputs.stress_section or "stress_area"

    if way == "yield":
        A_s, d_s = _stress_area(s, size)
        M_A, F, M_G = _to_yield(s, thread, R_e, A_s, d_s)
    else:
        M_A, F, M_G = _as_stated(s, inputs, thread)
        if section == "stress_area":
            A_s, d_s = _stress_area(s, size)
    if section == "core":
        A, shear = s.let("A_3", PI * d_3**2 / 4, "mm^2"), 16 * M_G / (PI * d_3**3)
    else:
        # VDI 2230 counts on the whole section yielding in torsion.
        A, shear = A_s, 12 * M_G / (PI * d_s**3)

    sigma_t = s.let("sigma_t", F / A, "MPa")
    tau = s.let("tau", shear, "MPa")
    sigma_e = s.let("sigma_e", sqrt(sigma_t**2 + 3 * tau**2), "MPa")
    safety = s.let("safety", R_e / sigma_e, "", symbol="S_e")
    # VDI's preload leaves 10 % by its very formula, and so needs no check of that.
    if inputs.bolt_safety or (way, section) != ("yield", "stress_area"):
        s.check("tightening", safety >= s.given("S_e_min", inputs.bolt_safety, "1.1"))
    return Bolt(size, property_class, way, section, d, d_3, d_h, R_e, A, M_A, F, tau, safety)


def _yield_strength(s: Sheet, inputs: Inputs, size: Choice, property_class: Choice, d: Value) -> Value:
    if inputs.yield_strength:
        return s.given("R_e", inputs.yield_strength)
    if least_yield(property_class.picked, d.si) is None:
        s.refuse("class_not_made", inputs.property_class, name=property_class.picked, size=size.picked)

    def read(name: str, diameter: float) -> float:
        if (strength := least_yield(name, diameter)) is None:
            raise LookupError(name)
        return strength

    return s.look_up("R_e", read, (property_class, d), "MPa")


def _thread(s: Sheet, inputs: Inputs, size: Choice, d: Value, d_3: Value, d_h: Value) -> _Thread:
    P = threads().look_up(s, size, "P", "mm")
    if inputs.thread_diameter:
        d_2 = s.given("d_2", inputs.thread_diameter)
        if not d_3.si < d_2.si < d.si:
            s.refuse("thread_diameter", inputs.thread_diameter, low=d_3, high=d)
    else:
        d_2 = threads().look_up(s, size, "d_2", "mm")
    mu_G = s.given("mu_G", inputs.thread_friction, "0.12")
    mu_K = s.given("mu_K", inputs.head_friction) if inputs.head_friction else s.let("mu_K", mu_G, "")
    return _Thread(P, d_2, _friction_diameter(s, inputs, size, d, d_h), mu_G, mu_K)


def _friction_diameter(s: Sheet, inputs: Inputs, size: Choice, d: Value, d_h: Value) -> Value:
    if inputs.friction_diameter:
        d_m = s.given("d_m", inputs.friction_diameter)
        if d_m.si <= d.si:
            s.refuse("friction_diameter", inputs.friction_diameter, low=d)
        return d_m
    row = threads().find(size.picked)
    if row is None or "d_w" not in row.sizes:
        s.refuse("friction_diameter_needed", inputs.size, size=size.picked)
    return s.let("d_m", (threads().look_up(s, size, "d_w", "mm") + d_h) / 2, "mm")


def _stress_area(s: Sheet, size: Choice) -> tuple[Value, Value]:
    A_s = threads().look_up(s, size, "A_s", "mm^2")
    return A_s, s.let("d_s", sqrt(4 * A_s / PI), "mm")


def _to_yield(s: Sheet, thread: _Thread, R_e: Value, A_s: Value, d_s: Value) -> tuple[Value, Value, Value]:
    P, d_2, mu_G = thread.P, thread.d_2, thread.mu_G
    k = s.let("k_tau", 1.5 * (d_2 / d_s) * (P / (PI * d_2) + 1.155 * mu_G), "", ref=VDI)
    F = s.let("F_preload", 0.9 * R_e * A_s / sqrt(1 + 3 * k**2), "kN", symbol="F_0", ref=VDI)
    M_G = s.let("M_G", F * (0.16 * P + 0.58 * d_2 * mu_G), "N*m", ref=VDI)
    return s.let("M_A", M_G + F * thread.mu_K * thread.d_m / 2, "N*m", ref=VDI), F, M_G


def _as_stated(s: Sheet, inputs: Inputs, thread: _Thread) -> tuple[Value, Value, Value]:
    d_2 = thread.d_2
    gamma = s.let("gamma", atan(thread.P / (PI * d_2)), "deg")
    rho = s.let("rho", atan(thread.mu_G / cos(literal(30, "deg"))), "deg", symbol="rho_prime")
    arms = d_2 * tan(gamma + rho) + thread.d_m * thread.mu_K
    if inputs.tightening_torque:
        M_A = s.given("M_A", inputs.tightening_torque)
        F = s.let("F_preload", 2 * M_A / arms, "kN", symbol="F_0", ref=SCREW)
    else:
        F = s.given("F_preload", inputs.preload, symbol="F_0")
        M_A = s.let("M_A", F * arms / 2, "N*m", ref=SCREW)
    return M_A, F, s.let("M_G", F * d_2 * tan(gamma + rho) / 2, "N*m")
