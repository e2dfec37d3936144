"""The girder's stiffness, the slenderness of its plates, and its stresses in load cases I and III."""

from __future__ import annotations

from ...frozen import frozen
from ...references import UNCHECKED
from ...trace import Expr, Sheet, Value, literal, maximum, minimum, sqrt, total
from ..steel import CLASS_3, FEM, SHEAR_BUCKLING, Strength, equivalent_stress, slenderness_factor
from .loads import Brief, Forces
from .section import Section


@frozen
class Bending:
    """The stress of case I in the bottom flange: on its axis, and the greatest at its edge."""

    sigma_v: Value
    sigma_max: Value


def deflection(s: Sheet, brief: Brief, I_y: Value, G: Value) -> tuple[Value, Value, Value]:
    """At mid-span, under the hoist with its rated load and under the girder's own weight."""
    Q, E, L = brief.loading.Q_1, brief.loading.E, brief.duty.span
    f_Q = s.let("f_Q", Q * L**3 / (48 * E * I_y), "mm")
    f_G = s.let("f_G", 5 * G * L**3 / (384 * E * I_y), "mm")
    f = s.let("f", f_Q + f_G, "mm", term="f_total")
    s.check("deflection", f <= brief.loading.f_adm)
    return f_Q, f_G, f


def slenderness(s: Sheet, section: Section, f_y: Value) -> Value | None:
    """Checks that no plate buckles before it yields, and gives the web's factor for shear buckling.

    Of a box only the outstands are checked so: its panels have a check of their own.
    """
    h, t_w, t_f = section.h, section.t_w, section.t_f
    eps = slenderness_factor(s, f_y)
    lambda_f = s.let(
        "lambda_f", section.box.outstand / t_f if section.box else section.outstands / (2 * t_f), ""
    )
    lambda_w = None if section.box else s.let("lambda_w", (h - 2 * t_f) / t_w, "")
    s.check("flange_slenderness", lambda_f <= 14 * eps, term="outstand_slenderness", ref=CLASS_3)
    if lambda_w is None:
        return None
    s.check("web_slenderness", lambda_w <= 124 * eps, ref=CLASS_3)
    return s.let("chi_w", minimum(1, literal(0.83) * 86.4 * eps / lambda_w), "", ref=SHEAR_BUCKLING)


def stresses(
    s: Sheet, brief: Brief, section: Section, forces: Forces, steel: Strength, chi_w: Value | None
) -> Bending:
    """With the trolley at mid-span, where bending is greatest, then at its nearest approach."""
    gamma_c, L, c = brief.service.gamma_c, brief.duty.span, brief.hoist.approach
    trolley, box, W_y, W_z = brief.loading.trolley, section.box, section.W_y, section.W_z
    first_moment = box.S_y if box else section.W_pl
    assert first_moment is not None
    A_v = s.let("A_v", 2 * section.I_y * section.t_w / first_moment, "cm^2")

    # An I resists a torque by warping, and a box by a shear flow round its plates.
    torque = _torque(s, brief, section, forces)
    M_w = [] if box else [_warping_moment(s, brief, section, forces, torque)]
    tau_t = []
    if box and torque:
        thinnest = minimum(section.t_w, section.t_f, box.t_b)
        tau_t = [s.let("tau_t", torque / (2 * box.A_m * thinnest), "MPa", term="box_tau_t")]

    def shear(force: Expr, area: Expr) -> Expr:
        return gamma_c * (force / area + tau_t[0]) if tau_t else gamma_c * force / area

    sigma_v = s.let("sigma_v", gamma_c * (forces.M_v + forces.M_c) / W_y, "MPa", ref=FEM)
    sigma_h = s.let("sigma_h", gamma_c * total([forces.M_H, *M_w, forces.M_s_mid]) / W_z, "MPa", ref=FEM)
    sigma_I = s.let("sigma_I", sigma_v + sigma_h, "MPa")
    tau_I = s.let("tau_I", shear(trolley, 2 * A_v), "MPa")
    sigma_eq = s.let("sigma_eq", equivalent_stress(sigma_I, tau_I), "MPa", term="sigma_eq_mid", ref=FEM)
    s.check("combined_stress", sigma_eq <= steel.sigma_adm)

    V = s.let("V_max", trolley * (L - c) / L + forces.G / 2, "kN")
    tau = s.let("tau_max", shear(V, A_v), "MPa", term="tau_web")
    allowed = chi_w * steel.sigma_adm if chi_w else steel.sigma_adm
    s.check("shear", tau <= s.let("tau_adm", allowed / sqrt(3), "MPa", term="tau_web_adm"), term="web_shear")
    M_v_end = s.let("M_v_end", (trolley + forces.G / 2) * c * (L - c) / L + forces.M_c, "kN*m")
    M_h_end = s.let("M_h_end", total([(forces.M_s + forces.H * c) * (L - c) / L, *M_w]), "kN*m")
    sigma_end = s.let("sigma_end", gamma_c * (M_v_end / W_y + M_h_end / W_z), "MPa")
    sigma_eq_end = s.let("sigma_eq_end", equivalent_stress(sigma_end, tau), "MPa", ref=FEM)
    s.check("skewing", sigma_eq_end <= steel.sigma_adm)

    _under_test(s, brief, section, forces, steel, A_v, chi_w)
    if brief.loading.crab and not section.rail_is_central:
        s.let("sigma_top", maximum(sigma_I, sigma_end) if box else sigma_v, "MPa", term="crab_sigma_top")
    bottom: Expr = sigma_I
    if box:
        sigma_v = s.let("sigma_b", sigma_v * W_y / box.W_b, "MPa", term="box_sigma_b")
        bottom = sigma_v + sigma_h
    return Bending(sigma_v, s.let("sigma_max", maximum(bottom, sigma_end), "MPa", term="sigma_edge"))


def _torque(s: Sheet, brief: Brief, section: Section, forces: Forces) -> Value | None:
    """About the centroid, which is taken for the shear centre. One end may have to take all of it."""
    crab, box = brief.loading.crab, section.box
    if crab is None:
        return s.let("M_t", forces.H * box.z_G, "kN*m", term="girder_M_t") if box else None
    z_H = s.let("z_H", (section.h - box.z_G if box else section.h / 2) + crab.h_r, "mm", term="crab_z_H")
    # A wheel runs a quarter of the rail's width off its axis.
    off = box.web_spacing / 2 + crab.b_r / 4 if box and not section.rail_is_central else crab.b_r / 4
    e_y = s.let("e_y", off, "mm", term="crab_e_y")
    return s.let("M_t", brief.loading.trolley * e_y + forces.H * z_H, "kN*m", term="girder_M_t")


def _warping_moment(s: Sheet, brief: Brief, section: Section, forces: Forces, torque: Value | None) -> Value:
    """With no other `torque`, the horizontal force acts on the bottom flange."""
    E, L = brief.loading.E, brief.duty.span
    assert section.I_w is not None
    l_w = s.let("l_w", sqrt(E * section.I_w / (brief.loading.G_s * section.I_t)), "m")
    lever = s.let("a_w", minimum(l_w / 2, L / 4), "m")
    moment = warping_under_crab(s, section, torque) if torque else forces.H * lever
    return s.let("M_w", moment, "kN*m", ref=UNCHECKED)


def warping_under_crab(girder: Sheet, section: Section, torque: Expr) -> Expr:
    """The horizontal moment that stresses the flanges' edges of an I as much as a torque at mid-span does."""
    return 2 * torque / section.h * girder["a_w"]


def _under_test(
    s: Sheet, brief: Brief, section: Section, forces: Forces, steel: Strength, A_v: Value, chi_w: Value | None
) -> None:
    L, c, loading = brief.duty.span, brief.hoist.approach, brief.loading
    sigma = s.let("sigma_III", forces.M_III / section.W_y, "MPa")
    shear = (loading.trolley_III * (L - c) / L + forces.G / 2) / A_v
    twisted = shear + s["tau_t"] * loading.trolley_III / loading.trolley if section.box else shear
    tau = s.let("tau_III", twisted, "MPa")
    sigma_eq = s.let("sigma_eq_III", equivalent_stress(sigma, tau / chi_w if chi_w else tau), "MPa", ref=FEM)
    s.check("test_load", sigma_eq <= steel.sigma_adm_III)
