"""What is welded to the girder's section: a box's diaphragms and stiffeners, and the crab's rail."""

from __future__ import annotations

from ...frozen import frozen
from ...references import UNCHECKED
from ...trace import Expr, Origin, Sheet, Value, ceil, floor, literal, maximum, minimum, root, sqrt
from ..deciding import Keys
from ..steel import DENSITY, Strength
from .box import CMAA, Box
from .crab import RAIL_STRESS, Crab
from .inputs import GirderInputs
from .loads import Brief
from .notches import allowed_compression
from .section import Section

LONGEST_PANEL = literal(1830, "mm")
# The terms of the rigidity that one stiffener needs, and each of two: 1, a/h, its square, and their area.
_RIGIDITY = {1: (0.4, 0.6, 0.9, 8), 2: (0.3, 0.4, 1.3, 14)}


@frozen
class Plates:
    """`count` like plates, `depth` deep or wide, and the `mass` of one. Crosswise ones have a `spacing`."""

    count: Expr
    thickness: Value
    depth: Value
    mass: Value
    spacing: Value | None = None


@frozen
class Fittings:
    """Of one girder. `short_diaphragms` bear a rail that lies between the webs."""

    diaphragms: Plates | None = None
    short_diaphragms: Plates | None = None
    stiffeners: Plates | None = None
    rail_mass: Value | None = None

    @property
    def masses(self) -> list[Expr]:
        plates = (self.diaphragms, self.short_diaphragms, self.stiffeners)
        return [*(each.count * each.mass for each in plates if each), *filter(None, [self.rail_mass])]


def fit_out(s: Sheet, inputs: GirderInputs, brief: Brief, section: Section, steel: Strength) -> Fittings:
    keys, crab, box, L = Keys(s, inputs, "girder"), brief.loading.crab, section.box, brief.duty.span
    rail = s.let("m_r", DENSITY * crab.b_r * crab.h_r * L, "kg", term="crab_rail_mass") if crab else None
    if box is None:
        return Fittings(rail_mass=rail)
    longest = s.let("a_max", maximum(box.h_w, LONGEST_PANEL), "mm", term="box_a_max", ref=CMAA)
    even = ceil(L / ceil(L / longest), literal(1, "mm"))
    a = keys.rounded("a_d", "diaphragm_spacing", even, "mm", term="box_a_d")
    s.fit("diaphragm_spacing", a <= longest, ref=CMAA)
    count = s.let("n_d", maximum(1, ceil(L / a) - 1), "", term="box_n_d")
    if crab and section.rail_is_central:
        t_d, short = _under_rail(keys, brief, crab, section, box, steel, a, count)
    else:
        t_d, short = keys.rounded("t_d", "diaphragm_thickness", section.t_w, "mm", term="box_t_d"), None
    mass = s.let("m_d", DENSITY * (box.web_spacing - section.t_w) * box.h_w * t_d, "kg", term="box_m_d")
    diaphragms = Plates(count, t_d, box.h_w, mass, a)
    return Fittings(diaphragms, short, _stiffeners(keys, section, box, a, L), rail)


def _under_rail(
    keys: Keys, brief: Brief, crab: Crab, section: Section, box: Box, steel: Strength, a: Value, full: Value
) -> tuple[Value, Plates]:
    """The rail spans from one diaphragm to the next, and each spans between the webs."""
    s, F, gamma_c = keys.s, keys.s["F_w"], brief.service.gamma_c
    W_r = s.let("W_r", crab.b_r * crab.h_r**2 / 6, "cm^3", term="crab_W_r")
    most = s.let("s_max", 6 * W_r * RAIL_STRESS / crab.P, "mm", term="box_s_max", ref=CMAA)
    spacing = keys.rounded(
        "s_d", "rail_span", floor(a / ceil(a / most), literal(1, "mm")), "mm", term="box_s_d"
    )
    s.check("rail_bending", crab.P * spacing / (6 * W_r) <= RAIL_STRESS, ref=CMAA)
    count = s.let(
        "n_sd", (full + 1) * maximum(0, ceil(a / (spacing + literal(1, "mm"))) - 1), "", term="box_n_sd"
    )

    borne = s.let("l_d", crab.b_r + 2 * section.t_f, "mm", term="box_l_d", ref=UNCHECKED)
    in_fatigue = gamma_c * allowed_compression(s, brief, "K4", None)
    limit = s.let(
        "sigma_d_adm", minimum(steel.sigma_adm / sqrt(2), in_fatigue), "MPa", term="box_sigma_d_adm"
    )
    needed = maximum(section.t_w, ceil(F / (borne * limit), literal(2, "mm")))
    t_d = keys.rounded("t_d", "diaphragm_thickness", needed, "mm", term="box_t_d")
    s.check("diaphragm_bearing", s.let("sigma_d", F / (borne * t_d), "MPa", term="box_sigma_d") <= limit)
    M = s.let("M_d", F * box.web_spacing / 4, "kN*m", term="box_M_d")
    deep = minimum(box.h_w, ceil(sqrt(6 * M / (t_d * limit)), literal(10, "mm")))
    h_d = s.let("h_d", deep, "mm", Origin.ADOPTED, term="box_h_d")
    s.check("diaphragm_bending", 6 * M / (t_d * h_d**2) <= steel.sigma_adm)
    mass = s.let("m_sd", DENSITY * (box.web_spacing - section.t_w) * h_d * t_d, "kg", term="box_m_sd")
    return t_d, Plates(count, t_d, h_d, mass, spacing)


def _stiffeners(keys: Keys, section: Section, box: Box, a: Value, L: Value) -> Plates | None:
    """Flats ten times as wide as they are thick, stiff enough to stay straight as the panels buckle."""
    s, h, t = keys.s, box.h_w, section.t_w
    n = keys.adopted("n_s", "web_stiffeners", (box.stiffeners, ""), section.designation, term="box_n_s")
    if not box.stiffeners:
        return None
    base, linear, square, area = _RIGIDITY[box.stiffeners]
    k_s = s.let("k_s", base + linear * a / h + square * (a / h) ** 2, "", term="box_k_s", ref=UNCHECKED)

    def rigidity(A_s: Expr) -> Expr:
        return 1.2 * (k_s + area * A_s * a / (h**2 * t)) * h * t**3

    # With the area of a flat twice as thick as the web, which is seldom reached.
    enough = ceil(root(3 * rigidity(40 * t**2) / 1000, 4), literal(1, "mm"))
    t_s = keys.rounded("t_s", "stiffener_thickness", enough, "mm", term="box_t_s")
    b_s = s.let("b_s", 10 * t_s, "mm", Origin.ADOPTED, term="box_b_s")
    I_0 = s.let("I_0", rigidity(b_s * t_s), "cm^4", term="box_I_0", ref=UNCHECKED)
    s.fit("stiffener_rigidity", s.let("I_s", t_s * b_s**3 / 3, "cm^4", term="box_I_s") >= I_0)
    return Plates(2 * n, t_s, b_s, s.let("m_s", DENSITY * b_s * t_s * L, "kg", term="box_m_s"))
