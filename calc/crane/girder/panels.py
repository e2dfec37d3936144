"""Buckling of a box's plates between its diaphragms and stiffeners (FEM 1.001, 3.4 and appendix A-3.4).

Compression is positive.
"""

from __future__ import annotations

from itertools import pairwise

from ...catalogues import fem
from ...frozen import frozen
from ...references import FEM_1001, UNCHECKED
from ...trace import PI, Expr, Reference, Sheet, Value, choose_if, literal, maximum, minimum, sqrt
from ..steel import equivalent_stress
from .box import CMAA, Box
from .loads import Brief
from .section import Section

METHOD = Reference(FEM_1001, "A-3.4")
COEFFICIENTS = Reference(FEM_1001, "T.A.3.4.1")
REDUCTION = Reference(FEM_1001, "T.A.3.4.2")
SAFETY = Reference(FEM_1001, "3.4")
# From the compressed flange, as shares of the way to the neutral axis.
STIFFENER_PLACES = {0: (), 1: (0.4,), 2: (0.25, 0.55)}
# The safety factor of case III over that of case I, where it is greatest.
TEST_SHARE = 0.89


@frozen
class Panel:
    """`a` long, `b` wide and `t` thick. `sigma` is the greater compression of its edges."""

    a: Expr
    b: Expr
    t: Expr
    sigma: Expr
    other_edge: Expr
    tau: Expr


def _euler_stress(E: Expr, t: Expr, b: Expr) -> Expr:
    return PI**2 * E / (12 * (1 - literal(0.3) ** 2)) * (t / b) ** 2


def check_panel(s: Sheet, panel: Panel, E: Expr, f_y: Value, term: str) -> None:
    def let(name: str, formula: Expr, unit: str = "", ref: Reference | None = None) -> Value:
        return s.let(name, formula, unit, term=f"panel_{name}", ref=ref)

    b = s.let("b", panel.b, "mm", symbol="b_p", term="panel_b")
    sigma, tau = let("sigma", panel.sigma, "MPa"), let("tau", panel.tau, "MPa")
    psi = s.let("psi", maximum(-1, panel.other_edge / sigma), "", symbol="psi_p", term="panel_psi")
    alpha = let("alpha", panel.a / b)
    sigma_E = let("sigma_E", _euler_stress(E, panel.t, b), "MPa", METHOD)
    K_1 = let("K_1", choose_if(alpha >= 1, 4, (alpha + 1 / alpha) ** 2), ref=COEFFICIENTS)
    short = 15.87 + 1.87 / alpha**2 + 8.6 * alpha**2
    K_2 = let("K_2", choose_if(3 * alpha >= 2, 23.9, short), ref=COEFFICIENTS)
    bent = (1 + psi) * (2.1 * K_1 / 1.1 + 10 * psi) - psi * K_2
    K = let("K_sigma", choose_if(psi >= 0, 2.1 * K_1 / (psi + 1.1), bent), ref=COEFFICIENTS)
    K_tau = let("K_tau", choose_if(alpha >= 1, 5.34 + 4 / alpha**2, 4 + 5.34 / alpha**2), ref=COEFFICIENTS)
    r, r_tau = let("r_sigma", sigma / (K * sigma_E)), let("r_tau", tau / (K_tau * sigma_E))
    sigma_eq = let("sigma_eq", equivalent_stress(sigma, tau), "MPa")
    together = (1 + psi) * r / 4 + sqrt(((3 - psi) * r / 4) ** 2 + r_tau**2)
    sigma_cr = let("sigma_cr", sigma_eq / together, "MPa", METHOD)
    reduced = s.look_up(
        "sigma_red",
        fem.reduced_critical_stress,
        [sigma_cr, f_y],
        "MPa",
        term="panel_sigma_red",
        ref=REDUCTION,
    )
    nu = let("nu_V", 1.7 + 0.175 * (psi - 1), ref=SAFETY)
    s.check("buckling", sigma_eq <= reduced / nu, term=term)


def check_panels(s: Sheet, brief: Brief, section: Section, box: Box, a: Value, f_y: Value) -> None:
    """The greatest bending and the greatest shear are taken together, of case I or of the test."""
    greatest = maximum(s["sigma_I"], s["sigma_end"], TEST_SHARE * s["sigma_III"])
    sigma = s.let("sigma_p", greatest, "MPa", term="panel_sigma_p")
    tau = s.let("tau_p", maximum(s["tau_max"], TEST_SHARE * s["tau_III"]), "MPa", term="panel_tau_p")
    # Horizontal bending compresses one web all over, which lowers its neutral axis.
    sideways = s.let("sigma_p_h", maximum(s["sigma_h"], sigma - s["sigma_v"]), "MPa", term="panel_sigma_p_h")
    check_plates(s, section, box, a, brief.loading.E, f_y, (sigma, sideways, tau))
    _check_diaphragm(s, brief, box)


def _check_diaphragm(s: Sheet, brief: Brief, box: Box) -> None:
    """One diaphragm brings all the torque into the box, and buckles in shear as a long panel."""
    t_d = s["t_d"]
    tau = s.let("tau_d", brief.service.gamma_c * s["M_t"] / (2 * box.A_m * t_d), "MPa", term="box_tau_d")
    critical = 5.34 * _euler_stress(brief.loading.E, t_d, box.web_spacing)
    allowed = s.let(
        "tau_d_adm", minimum(critical, s["f_y"] / sqrt(3)) / 1.7, "MPa", term="box_tau_d_adm", ref=UNCHECKED
    )
    s.check("diaphragm_shear", tau <= allowed)


def check_plates(
    s: Sheet, section: Section, box: Box, a: Value, E: Value, f_y: Value, stresses: tuple[Expr, Expr, Expr]
) -> None:
    """The `stresses` are the greatest compression, the part of it from horizontal bending, and the shear."""
    (sigma, sideways, tau), t_w = stresses, section.t_w
    top = s.let("h_c", section.h - section.t_f - box.z_G, "mm", term="panel_h_c")

    def stress(depth: Expr) -> Expr:
        return sigma - (sigma - sideways) * depth / top

    def check(name: str, panel: Panel) -> None:
        check_panel(s.part(name), panel, E, f_y, f"{name}_buckling")

    check("top_flange", Panel(a, box.web_spacing, section.t_f, sigma, sigma, tau * t_w / section.t_f))
    depths: list[Expr] = [
        s.let(f"z_s{place}", share * top, "mm", term="panel_z_s", about={"number": str(place)}, ref=CMAA)
        for place, share in enumerate(STIFFENER_PLACES[box.stiffeners], 1)
    ]
    edges = [*depths, box.h_w]
    check("web_1", Panel(a, edges[0], t_w, sigma, stress(edges[0]), tau))
    for number, (upper, lower) in enumerate(pairwise(edges), 2):
        check(f"web_{number}", Panel(a, lower - upper, t_w, stress(upper), stress(lower), tau))
