"""A parallel key under a torque: its length, the pressure on its flanks and its shear."""

from ...catalogues.keys import standard_length
from ...frozen import frozen
from ...references import UNCHECKED
from ...trace import Expr, Origin, Sheet, Value, maximum, sqrt
from ..selection import record_decision, stated_option
from .inputs import Inputs
from .section import STANDARD, KeySection, key_section

# Beyond this many diameters, the shaft's twist leaves the far end of a key unloaded.
MOST_USEFUL_LENGTH = 1.5


@frozen
class Key:
    """`L` is the overall length, and `l_u` the length that bears."""

    d: Value
    section: KeySection
    form: str
    F: Value
    L: Value
    l_u: Value
    p: Value
    tau: Value
    p_max: Value | None


@frozen
class _Duty:
    """A force on the key and what is allowed under it. `suffix` tells the peak's ids from the steady ones."""

    suffix: str
    F: Value
    p_adm: Value
    tau_adm: Value


def calculate(s: Sheet, inputs: Inputs) -> Key:
    d = s.given("d", inputs.diameter)
    duties = _duties(s, inputs, d)
    section = key_section(s, inputs, d)
    form = stated_option(s, "form", inputs.form, "A").picked
    ends = {"A": section.b, "B": None, "C": section.b / 2}[form]

    l_req = _useful_length_needed(s, section, duties)
    L_req = s.let("L_req", l_req + ends if ends else l_req, "mm")
    L = _length(s, inputs, section, L_req)
    l_u = _useful_length(s, inputs, L, ends)
    if min(l_req.si, l_u.si) > MOST_USEFUL_LENGTH * d.si * (1 + 1e-9):
        s.warn("too_long", inputs.length or inputs.torque, length=l_req, diameter=d)

    (p, tau), *peak = [_stresses(s, section, l_u, duty) for duty in duties]
    if inputs.hub_length:
        L_hub = s.given("L_hub", inputs.hub_length)
        s.fit("hub", L_hub >= L)
    return s.keep(Key(d, section, form, duties[0].F, L, l_u, p, tau, peak[0][0] if peak else None))


def _duties(s: Sheet, inputs: Inputs, d: Value) -> list[_Duty]:
    T = s.given("T", inputs.torque)
    p_adm, tau_adm = _allowable_stresses(s, inputs)
    steady = _Duty("", s.let("F", 2 * T / d, "N"), p_adm, tau_adm)
    if not inputs.peak_torque:
        if inputs.allowable_peak_pressure:
            s.refuse("peak_torque_needed", inputs.allowable_peak_pressure)
        return [steady]
    T_max = s.given("T_max", inputs.peak_torque)
    if T_max.si < T.si * (1 - 1e-9):
        s.warn("peak_below_steady", inputs.peak_torque, peak=T_max, steady=T)
    if inputs.allowable_peak_pressure:
        p_adm = s.given("p_adm_max", inputs.allowable_peak_pressure)
        if not (inputs.allowable_shear or inputs.yield_strength):
            tau_adm = s.let("tau_adm_max", p_adm / sqrt(3), "MPa")
    return [steady, _Duty("_max", s.let("F_max", 2 * T_max / d, "N"), p_adm, tau_adm)]


def _allowable_stresses(s: Sheet, inputs: Inputs) -> tuple[Value, Value]:
    if inputs.yield_strength:
        R_e, S = s.given("R_e", inputs.yield_strength), s.given("S", inputs.safety, "1.5")
        stated = inputs.allowable_pressure
        p_adm = s.given("p_adm", stated) if stated else s.let("p_adm", R_e / S, "MPa")
        shear = R_e / (sqrt(3) * S)
    else:
        if inputs.safety:
            s.refuse("yield_needed", inputs.safety)
        unchecked = None if inputs.allowable_pressure else UNCHECKED
        p_adm = s.given("p_adm", inputs.allowable_pressure, "40 MPa", ref=unchecked)
        shear = p_adm / sqrt(3)
    if inputs.allowable_shear:
        return p_adm, s.given("tau_adm", inputs.allowable_shear)
    return p_adm, s.let("tau_adm", shear, "MPa")


def _useful_length_needed(s: Sheet, section: KeySection, duties: list[_Duty]) -> Value:
    lengths = []
    for duty in duties:
        lengths.append(s.let(f"l_p{duty.suffix}", duty.F / (section.k * duty.p_adm), "mm"))
        lengths.append(s.let(f"l_s{duty.suffix}", duty.F / (section.b * duty.tau_adm), "mm"))
    return s.let("l_req", maximum(*lengths), "mm")


def _length(s: Sheet, inputs: Inputs, section: KeySection, L_req: Value) -> Value:
    if inputs.length:
        L = s.given("L", inputs.length)
        if section.lengths:
            low, high = section.lengths
            if not low.si - 1e-9 <= L.si <= high.si + 1e-9:
                s.warn("unusual_length", inputs.length, length=L, low=low, high=high)
        return L
    limits = section.lengths or ()
    L = s.look_up("L", standard_length, (L_req, *limits), "mm", Origin.ADOPTED, ref=STANDARD)
    record_decision(s, "length", f"{L.number:g} mm")
    return L


def _useful_length(s: Sheet, inputs: Inputs, L: Value, ends: Expr | None) -> Value:
    if ends and L.si <= ends.si * (1 + 1e-9):
        s.refuse("all_round_ends", inputs.length or inputs.width, length=L)
    return s.let("l_u", L - ends if ends else L, "mm")


def _stresses(s: Sheet, section: KeySection, l_u: Value, duty: _Duty) -> tuple[Value, Value]:
    p = s.let(f"p{duty.suffix}", duty.F / (section.k * l_u), "MPa")
    s.check(f"pressure{duty.suffix}", p <= duty.p_adm)
    tau = s.let(f"tau{duty.suffix}", duty.F / (section.b * l_u), "MPa")
    s.check(f"shear{duty.suffix}", tau <= duty.tau_adm)
    return p, tau
