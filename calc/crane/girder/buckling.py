"""Lateral-torsional buckling of a doubly symmetric beam on fork supports (EN 1993-1-1, 6.3.2)."""

from __future__ import annotations

from ...frozen import frozen
from ...references import EN_1993_1_1, UNCHECKED
from ...trace import PI, Expr, Reference, Sheet, Value, choose_if, maximum, minimum, sqrt
from .loads import Brief, Forces
from .section import Section

CRITICAL_MOMENT = Reference("sx001")
GENERAL = Reference(EN_1993_1_1, "6.3.2.2")
ROLLED = Reference(EN_1993_1_1, "6.3.2.3")
IMPERFECTION = {"a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
# Up to this slenderness a beam does not buckle sideways.
STOCKY = 0.4


@frozen
class Beam:
    """`z_g` is the height of the load above the shear centre. A box has no warping to count."""

    L: Expr
    E: Expr
    G: Expr
    I_z: Expr
    I_t: Expr
    I_w: Expr | None
    z_g: Expr


def critical_moment(s: Sheet, beam: Beam, C_1: Expr, C_2: Expr) -> Value:
    N_z = s.let("N_z", PI**2 * beam.E * beam.I_z / beam.L**2, "kN")
    twisting = beam.G * beam.I_t / N_z
    lever = (
        sqrt((twisting if beam.I_w is None else beam.I_w / beam.I_z + twisting) + (C_2 * beam.z_g) ** 2)
        - C_2 * beam.z_g
    )
    return s.let("M_cr", C_1 * N_z * lever, "kN*m", ref=CRITICAL_MOMENT)


def imperfection(s: Sheet, h: Value, b: Value, curves: str, source: Reference) -> Value:
    """Of the first of the two `curves`, or of the second where the section is over twice as deep as wide."""
    return s.look_up("alpha_LT", lambda h, b: IMPERFECTION[curves[h / b > 2 + 1e-9]], [h, b], "", ref=source)


def resistance(
    s: Sheet, M_cr: Value, W: Expr, f_y: Expr, alpha: Expr, k_c: Expr | None, is_box: bool = False
) -> Value:
    """By the method for rolled sections where `k_c` is given, else by the general one."""
    lam = s.let("lambda_LT", sqrt(W * f_y / M_cr), "")
    if k_c is None:
        Phi = s.let("Phi_LT", 0.5 * (1 + alpha * (lam - 0.2) + lam**2), "", ref=GENERAL)
        curve = 1 / (Phi + sqrt(Phi**2 - lam**2))
        rule = choose_if(lam <= STOCKY, 1, curve) if is_box else minimum(1, curve)
        chi = s.let("chi_LT", rule, "", ref=UNCHECKED if is_box else GENERAL)
    else:
        Phi = s.let("Phi_LT", 0.5 * (1 + alpha * (lam - 0.4) + 0.75 * lam**2), "", ref=ROLLED)
        most = s.let("chi_max", minimum(1, 1 / lam**2), "", ref=ROLLED)
        reduction = minimum(most, 1 / (Phi + sqrt(Phi**2 - 0.75 * lam**2)))
        unmodified = s.let("chi_LT", reduction, "", ref=ROLLED)
        f = s.let("f_LT", minimum(1, 1 - 0.5 * (1 - k_c) * (1 - 2 * (lam - 0.8) ** 2)), "", ref=ROLLED)
        chi = s.let("chi_LT_mod", minimum(most, unmodified / f), "", ref=ROLLED)
    return s.let("M_b_Rd", chi * W * f_y, "kN*m")


def check_buckling(s: Sheet, brief: Brief, section: Section, forces: Forces, f_y: Value) -> None:
    """The safety factors are FEM's, on the loads; the moment diagram is taken as a uniform load's."""
    loading, rolled = brief.loading, not section.is_welded

    # The girder's own weight acts at the shear centre: only a hoist's share steadies it. A crab's does harm.
    below = (
        section.box.z_G * loading.M_Q / forces.M_v
        if section.box
        else section.h * loading.M_Q / (2 * forces.M_v)
    )
    z_g = s.let("z_g", s["z_H"] if loading.crab else -below, "mm")
    beam = Beam(brief.duty.span, loading.E, loading.G_s, section.I_z, section.I_t, section.I_w, z_g)
    C_1, C_2 = s.state("C_1", "1.127", ref=CRITICAL_MOMENT), s.state("C_2", "0.454", ref=CRITICAL_MOMENT)
    M_cr = critical_moment(s, beam, C_1, C_2)
    curves = Reference(EN_1993_1_1, "6.3.2.3", checked=section.h.si > 2 * section.b.si) if rolled else GENERAL
    alpha = imperfection(s, section.h, section.b, "dd" if section.box else "bc" if rolled else "cd", curves)
    k_c = s.state("k_c", "0.94", term="k_c_LT", ref=ROLLED) if rolled else None
    M_b_Rd = resistance(s, M_cr, section.W_y, f_y, alpha, k_c, section.box is not None)

    factor = loading.nu_I * brief.service.gamma_c
    M_y_Ed = s.let("M_y_Ed", maximum(factor * forces.M_v, loading.nu_III * forces.M_III), "kN*m")
    sideways = forces.M_H + forces.M_s_mid
    # Under a crab, warping adds to the sideways bending of the very flange that buckles.
    M_z_Ed = s.let(
        "M_z_Ed", factor * (sideways + s["M_w"] if loading.crab and not section.box else sideways), "kN*m"
    )
    u = s.let("u_LT", M_y_Ed / M_b_Rd + M_z_Ed / (section.W_z * f_y), "", ref=UNCHECKED)
    s.check("buckling", u <= 1)
