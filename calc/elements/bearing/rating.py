"""One bearing against its duty: rating life, static safety and axial load."""

from ...frozen import frozen
from ...references import UNCHECKED
from ...trace import Reference, Sheet, Value, literal, maximum
from .duty import Duty
from .equivalent_loads import ISO, dynamic_load, is_deep_groove, static_load
from .inputs import Inputs
from .ratings import Ratings

SKF = Reference("skf_deep_groove")
LIFE_EXPONENTS = {"ball": 3, "roller": 10 / 3}
MILLION = literal(10) ** 6


@frozen
class Performance:
    """What the data do not allow to be calculated is None."""

    P: Value
    case_loads: list[Value]
    p: Value
    L10h: Value | None
    C_req: Value | None
    s0: Value | None


def rate(s: Sheet, inputs: Inputs, duty: Duty, ratings: Ratings) -> Performance:
    p = s.look_up("p", LIFE_EXPONENTS.__getitem__, [ratings.kind], "", ref=ISO)
    P = dynamic_load(s, inputs, duty, ratings, p)
    L10h = _life(s, inputs, duty, ratings.C, P, p) if ratings.C else None
    C_req = _rating_needed(s, duty, P, p)
    if C_req and ratings.C:
        s.check("life", C_req <= ratings.C, ref=ISO)
    s0 = _static_safety(s, inputs, duty, ratings, ratings.C0) if ratings.C0 else None
    if ratings.C0 and duty.thrusts and is_deep_groove(ratings):
        F_a_adm = s.let("F_a_adm", 0.5 * ratings.C0, "N", ref=SKF)
        s.check("axial", maximum(*duty.thrusts) <= F_a_adm)
    return Performance(P, [case.sheet(s)["P"] for case in duty.cases], p, L10h, C_req, s0)


def _life(s: Sheet, inputs: Inputs, duty: Duty, C: Value, P: Value, p: Value) -> Value | None:
    L10 = s.let("L10", (C / P) ** p, "", ref=ISO)
    greatest = s["P_max"] if inputs.cycle else P
    if greatest.si > C.si / 2:
        s.warn("heavy_load", inputs.radial_load or inputs.axial_load, load=greatest, rating=C)
    if duty.n is None:
        return None
    L10h = s.let("L10h", MILLION * L10 / duty.n, "h")
    if duty.a_1:
        s.let("L_nh", duty.a_1 * L10h, "h", ref=ISO)
    return L10h


def _rating_needed(s: Sheet, duty: Duty, P: Value, p: Value) -> Value | None:
    if duty.n is None or duty.L_h is None:
        return None
    L_req = s.let("L_req", duty.n * duty.L_h / MILLION, "")
    return s.let("C_req", P * (L_req / duty.a_1 if duty.a_1 else L_req) ** (1 / p), "kN", ref=ISO)


def _static_safety(s: Sheet, inputs: Inputs, duty: Duty, ratings: Ratings, C0: Value) -> Value | None:
    P0 = static_load(s, inputs, duty, ratings)
    if P0 is None:
        return None
    usual, ref = "1" if ratings.is_ball else "1.5", None if inputs.static_safety else UNCHECKED
    s0_min = s.given("s0_min", inputs.static_safety, usual, ref=ref)
    s0 = s.let("s0", C0 / P0, "")
    s.check("static", s0 >= s0_min)
    return s0
