"""The ultimate limit states, in each load group. The top flange alone takes what acts sideways."""

from __future__ import annotations

from ...elements.worst import worst_of
from ...frozen import frozen
from ...references import EN_1993_1_1, UNCHECKED
from ...trace import Expr, Reference, Sheet, Value, call, choose_if, literal, minimum, sqrt, total
from ..girder.buckling import CRITICAL_MOMENT, GENERAL, Beam, critical_moment, imperfection, resistance
from ..library import Argument, with_its_symbol, work_method
from ..steel import SHEAR_BUCKLING
from .brief import Brief
from .loads import IMPACT, Group
from .section import Section


@frozen
class Case:
    """One group on one rail, with its partial factor. Its values' names start with `prefix`."""

    group: Group
    rail: int
    prefix: str
    F: Value
    H: Value | None
    N: Value | None
    M_y: Value
    M_z: Value
    V: Value


def lever(s: Sheet, group: Group) -> Value:
    """Of a group's lengthwise force, above the bearings."""
    return s["z_B" if group.number == IMPACT else "z_L"]


def design_forces(s: Sheet, brief: Brief, section: Section) -> list[Case]:
    L, rail, groups = brief.L, brief.rail, brief.loads.groups
    g = s.let("g", (section.linear_mass + rail.linear_mass) * s.gravity, "kN/m", symbol="q_g")
    M_g = s.let("M_g", brief.gamma_G * g * L**2 / 8, "kN*m", symbol="M_g_Ed")
    V_g = s.let("V_g", brief.gamma_G * g * L / 2, "kN", symbol="V_g_Ed")
    z_L = s.let("z_L", section.h + rail.height, "mm")
    if brief.buffer_height:
        s.let("z_B", z_L + brief.buffer_height, "mm")
    # Of a torque at mid-span, the flanges take the share k_t by bending, and uniform torsion the rest.
    beta = s.let("beta", L / 2 * sqrt(brief.G * section.I_t / (brief.E * section.I_w)), "")
    k_t = s.let("k_t", call("tanh", beta) / beta, "", ref=UNCHECKED)
    h_s = section.h - section.t_f
    c_H = s.let("c_H", 1 + k_t * (rail.height + section.t_f / 2) / h_s, "", ref=UNCHECKED)
    c_F = s.let("c_F", k_t * brief.e / h_s, "", ref=UNCHECKED)

    def case(group: Group, side: int) -> Case:
        prefix, gamma = f"group_{group.number}.rail_{side + 1}.", brief.factors[group.number]

        def let(name: str, formula: Expr, unit: str) -> Value:
            return s.let(prefix + name, formula, unit, symbol=name, term=name)

        F = let("F_z_Ed", gamma * group.Q[side], "kN")
        H = let("H_Ed", gamma * group.H[side], "kN") if group.H else None
        N = let("N_Ed", gamma * group.N, "kN") if group.N else None
        M_y, V, M_z = M_g + brief.m * F, V_g + brief.k_V * F, c_F * brief.m * F
        if N:
            M_y, V = M_y + N * lever(s, group), V + N * lever(s, group) / L
        if H:
            M_z = (c_H * brief.m * H if group.is_paired else c_H * H * L / 4) + M_z
        moments = let("M_y_Ed", M_y, "kN*m"), let("M_z_Ed", M_z, "kN*m")
        return Case(group, side + 1, prefix, F, H, N, *moments, let("V_Ed", V, "kN"))

    cases = [case(group, side) for group in groups for side in range(len(group.Q))]
    for name, unit, values in (
        ("F_z_Ed", "kN", [each.F for each in cases]),
        ("N_Ed", "kN", [each.N for each in cases if each.N]),
        ("M_y_Ed", "kN*m", [each.M_y for each in cases]),
        ("M_z_Ed", "kN*m", [each.M_z for each in cases]),
        ("V_Ed", "kN", [each.V for each in cases]),
    ):
        if values:
            s.let(name, worst_of(values), unit, symbol=f"{name}_max", term=f"{name}_max")
    return cases


def check_bending(s: Sheet, brief: Brief, section: Section, rank: Value, cases: list[Case]) -> None:
    """The stress stays elastic even in classes 1 and 2, so that no passage leaves the beam bent."""
    W_f = s.let("W_f", section.W_z / 2, "cm^3")

    def stress(case: Case) -> Value:
        terms = [case.M_y / section.W_y, case.M_z / W_f, *([case.N / section.A] if case.N else [])]
        return s.let(case.prefix + "sigma", total(terms), "MPa", symbol="sigma", term="sigma")

    sigma = s.let("sigma_max", worst_of(map(stress, cases)), "MPa")
    s.check("bending", sigma <= section.f_y / brief.gamma_M0)

    M_b_Rd = _buckling_resistance(s, brief, section, rank)
    plastic = section.t_f * section.b**2 / 4
    M_z_Rk = s.let("M_z_Rk", choose_if(rank <= 2, plastic, W_f) * section.f_y, "kN*m")
    N_b_Rd = _strut(s, brief, section) if any(case.N for case in cases) else None

    def share(case: Case) -> Value:
        bending = brief.gamma_M1 * (case.M_y / M_b_Rd + case.M_z / M_z_Rk)
        formula = bending + case.N / N_b_Rd if case.N and N_b_Rd else bending
        return s.let(case.prefix + "u", formula, "", symbol="u", term="u", ref=UNCHECKED if case.N else None)

    s.check("buckling", s.let("u_max", worst_of(map(share, cases)), "") <= 1)


def _buckling_resistance(s: Sheet, brief: Brief, section: Section, rank: Value) -> Value:
    """Two wheels lie between a uniform load and a central one: each factor is the worse of the two."""
    z_g = s.let("z_g", section.h / 2 + brief.rail.height, "mm")
    C_1, C_2 = s.state("C_1", "1.127", ref=CRITICAL_MOMENT), s.state("C_2", "0.630", ref=CRITICAL_MOMENT)
    M_cr = critical_moment(
        s, Beam(brief.L, brief.E, brief.G, section.I_z, section.I_t, section.I_w, z_g), C_1, C_2
    )
    alpha = imperfection(s, section.h, section.b, "cd" if section.is_welded else "ab", GENERAL)
    W = s.let("W", choose_if(rank <= 2, section.W_pl, section.W_y), "cm^3")
    return resistance(s, M_cr, W, section.f_y, alpha, None)


def _strut(s: Sheet, brief: Brief, section: Section) -> Value:
    K = s.state("K", "1")
    arguments = {"N": s["N_Ed"], "L": brief.L, "K": K, "K_y": K, "A": section.A, "I_z": section.I_z}
    arguments |= {"I_y": section.I_y, "f_y": section.f_y, "E": brief.E, "gamma_M1": brief.gamma_M1}
    return work_method(s, "strut", "column", arguments)["N_b_Rd"]


def check_web(s: Sheet, brief: Brief, section: Section) -> Sheet:
    """In shear, and under the wheel. The greatest forces of all groups are put together, which is safe."""
    h_w, t_w, rail = section.h_w, section.t_w, brief.rail
    chi_w = s.let("chi_w", minimum(1, literal(0.83) * 86.4 * s["eps"] * t_w / h_w), "", ref=SHEAR_BUCKLING)
    strength = h_w * t_w * section.f_y / sqrt(3) * minimum(1 / brief.gamma_M0, chi_w / brief.gamma_M1)
    s.check("shear", s["V_Ed"] <= s.let("V_Rd", strength, "kN", ref=Reference(EN_1993_1_1)))
    bending, N = s["M_y_Ed"] * h_w / (2 * section.I_y), s.find("N_Ed")
    arguments: dict[str, Argument] = {
        "F": s["F_z_Ed"], "b": with_its_symbol(section.b), "t_f": section.t_f, "h_w": h_w, "t_w": t_w,
        "a": with_its_symbol(brief.stiffeners), "I_r": rail.I_worn, "h_r": with_its_symbol(rail.height),
        "b_fr": rail.foot, "f_y": section.f_y,
        "sigma_x": s.let("sigma_x", bending + N / section.A if N else bending, "MPa"),
        "tau": s.let("tau", s["V_Ed"] / (h_w * t_w), "MPa"),
        "E": brief.E, "gamma_M0": brief.gamma_M0, "gamma_M1": brief.gamma_M1,
    }  # fmt: skip
    return work_method(s, "web", "wheel_on_web", arguments)


def column_reactions(s: Sheet, brief: Brief, cases: list[Case]) -> None:
    """Characteristic, on a column between two equal spans. One wheel stands over it."""
    s.let("R_g", s["g"] * brief.L, "kN")
    for case in cases:
        group, side = case.group, case.rail - 1
        R_z = brief.k_V * group.Q[side]
        R_z = R_z + group.N * lever(s, group) / brief.L if group.N else R_z
        R_y = None if not group.H else brief.k_V * group.H[side] if group.is_paired else group.H[side]
        if group.number == IMPACT and group.N:
            # No wheel or weight is counted on to hold that end down.
            s.let("R_up", group.N * lever(s, group) / brief.L, "kN")
        for name, formula in (("R_z", R_z), ("R_y", R_y), ("R_x", group.N)):
            if formula is not None:
                s.let(case.prefix + name, formula, "kN", symbol=name, term=name)
