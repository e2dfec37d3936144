"""The girder and the wheel loads for other inputs, against plain arithmetic in N and mm.

The moving load is placed by brute force, and the sections' figures are typed from ArcelorMittal's tables.
"""

import math

import pytest

from support.cranes import stated_crane

G, E, HOIST, AXLES, APPROACH, BRIDGE, WHEELBASE = 10, 200e3, 3900, 630, 1000, 20000, 2000
GAMMA_C, YIELD = 1.08, 240

# h, b, t_w, t_f, kg/m, I_y, W_y, I_z, W_z, I_t, I_w
SECTIONS = {
    "IPN 400": (400, 155, 14.4, 21.6, 92.4, 29210e4, 1460e3, 1160e4, 149e3, 170e4, 415000e6),
    "IPE 600": (600, 220, 12, 19, 122, 92080e4, 3069e3, 3387e4, 307.9e3, 165.4e4, 2846000e6),
    "HEB 1000": (1000, 300, 19, 36, 314, 644700e4, 12890e3, 16280e4, 1085e3, 1254e4, 37640000e6),
}
# Tonnes, span in m, hoisting speed and travel speed in m/min, section; psi and acceleration from FEM 1.001.
CASES = [
    (3.2, 9, 8, 30, "IPN 400", 1.15, 0.12),
    (1, 6, 30, 10, "IPN 400", 1.30, 0.078),
    (5, 12, 15, 60, "IPE 600", 1.15, 0.15),
    (0.5, 20, 40, 24, "IPE 600", 1.40, 0.098),
    (12.5, 18, 90, 63, "HEB 1000", 1.60, 0.19),
]


def greatest_moment(axle, L):
    def under_first(x):
        return axle * ((L - x) + (L - x - AXLES)) / L * x

    x = max((L * step / 20000 for step in range(10001)), key=under_first)
    return x, under_first(x)


def flange_stress(section, wheel, on_axis, at_edge, tapered):
    """With the coefficients of EN 1993-6, 5.8, for mu = 0.15 (tapered) or 0.1 (parallel)."""
    _, b, t_w, t_f = section[:4]
    mu, rows = (
        (0.15, (0.163, 1.971, 1.984, -0.854, 0.585))
        if tapered
        else (0.1, (0.192, 2.303, 2.169, -1.898, 0.548))
    )
    n = mu * (b - t_w) / 2
    local = 0.75 * wheel / (t_f - 0.14 * (b / 4 - n) * tapered) ** 2
    stresses = []
    for y, c_x, c_y in zip((t_w / 2, b / 2 - n, b / 2), rows[:3], (*rows[3:], 0), strict=True):
        along, across = on_axis + (at_edge - on_axis) * y / (b / 2) + c_x * local, c_y * local
        stresses += [along, math.sqrt(along**2 + across**2 - along * across)]
    return max(stresses)


def recalculate(tonnes, span, name, psi, a):
    h, b, _, _, kg_m, I_y, W_y, I_z, W_z, I_t, I_w = SECTIONS[name]
    L, load, w = span * 1e3, tonnes * 1e3 * G, kg_m * G / 1e3
    Q, own = load + HOIST, w * L
    x, M_Q = greatest_moment((HOIST + psi * load) / 2, L)
    M_v = M_Q + w * x * (L - x) / 2
    near = Q * (1 - APPROACH / L) / 2 + BRIDGE / 4
    far = (Q + BRIDGE) / 2 - near

    ratio = max(load / (HOIST + own), 1)
    swing = math.sqrt(2 + ratio + 1 / ratio)
    H = max(a / G * (2 * (HOIST + own) + swing * load), (Q + own) / 2 / 30)
    skew = min(max(0.025 * L / WHEELBASE, 0.05), 0.2)
    M_z = H * L / 4 + skew * (Q + BRIDGE) / 4 * WHEELBASE / 2
    on_axis = GAMMA_C * (M_v + swing * Q * 0.16 / G * h / 2) / W_y
    at_edge = on_axis + GAMMA_C * (M_z + H * min(math.sqrt(2.6 * I_w / I_t) / 2, L / 4)) / W_z

    euler, lever = math.pi**2 * E * I_z / L**2, 0.454 * h / 2 * M_Q / M_v
    M_cr = 1.127 * euler * (math.sqrt(I_w / I_z + E / 2.6 * I_t / euler + lever**2) + lever)
    slender = math.sqrt(W_y * YIELD / M_cr)
    phi = (1 + (0.49 if h > 2 * b else 0.34) * (slender - 0.4) + 0.75 * slender**2) / 2
    chi = 1 / (phi + math.sqrt(phi**2 - 0.75 * slender**2))
    chi = min(1, slender**-2, chi / min(1, 1 - 0.03 * (1 - 2 * (slender - 0.8) ** 2)))
    wheel = GAMMA_C * (HOIST + psi * load) / 4
    return {
        ("girder.I_req", "mm^4"): Q * L**2 * 800 / (48 * E),
        ("girder.S", "N"): psi * load,
        ("girder.M_Q", "N*mm"): M_Q,
        ("girder.M_v", "N*mm"): M_v,
        ("girder.F_h", "N"): (Q + own) * a / G,
        ("girder.M_h", "N*mm"): (Q + own) * a / G * L / 4,
        ("girder.f", "mm"): (Q * L**3 / 48 + 5 * w * L**4 / 384) / (E * I_y),
        ("girder.sigma_I", "MPa"): at_edge,
        ("girder.sigma_III", "MPa"): (
            greatest_moment((HOIST + max(1.2 * psi, 1.4) * load) / 2, L)[1] + M_v - M_Q
        )
        / W_y,
        ("girder.F_s", "N"): skew * near,
        ("girder.M_cr", "N*mm"): M_cr,
        ("girder.u_LT", ""): 1.5 * GAMMA_C * (M_v / (chi * W_y) + M_z / W_z) / YIELD,
        ("girder.sigma_f", "MPa"): flange_stress(SECTIONS[name], wheel, on_axis, at_edge, "IPN" in name),
        ("wheel.P_max", "N"): near,
        ("wheel.P_min", "N"): far,
        ("wheel.P_mean", "N"): (far + 2 * near) / 3,
        ("wheel.P_0_min", "N"): HOIST * APPROACH / L / 2 + BRIDGE / 4,
        ("carriage.M_max", "N*mm"): near * WHEELBASE / 2,
        ("joint.F_shear", "N"): 2 * near,
    }


@pytest.mark.parametrize(("tonnes", "span", "lift", "travel", "section", "psi", "acceleration"), CASES)
def test_other_inputs(tonnes, span, lift, travel, section, psi, acceleration):
    trace = stated_crane(
        {
            "capacity": f"{tonnes} t",
            "span": f"{span} m",
            "lift_speed": f"{lift} m/min",
            "travel_speed": f"{travel} m/min",
            "girder.section": section,
        }
    )
    for (name, unit), expected in recalculate(tonnes, span, section, psi, acceleration).items():
        assert trace.values[f"crane.{name}"].to(unit) == pytest.approx(expected, rel=1e-3), name


@pytest.mark.parametrize(("duty", "own"), [(8, 30), (30, 8)])
def test_the_dynamic_coefficient_takes_the_faster_of_the_duty_and_the_hoist(duty, own):
    values = stated_crane({"lift_speed": f"{duty} m/min", "hoist.lift_speed": f"{own} m/min"}).values
    assert values["crane.girder.S"].si == pytest.approx((1 + 0.6 * 0.5) * 32000)


def test_a_welded_section_against_its_three_plates():
    values = stated_crane({"girder.section": "i 1200 x 500 x 10 x 30"}).values
    I_y = 10 * 1140**3 / 12 + 2 * (500 * 30**3 / 12 + 500 * 30 * 585**2)
    assert values["crane.girder.I_y"].to("mm^4") == pytest.approx(I_y)
    assert values["crane.girder.W_y"].to("mm^3") == pytest.approx(I_y / 600)
    assert values["crane.girder.W_pl"].to("mm^3") == pytest.approx(2 * (15000 * 585 + 5700 * 285))
    assert values["crane.girder.I_z"].to("mm^4") == pytest.approx(625e6 + 95e3)
    assert values["crane.girder.I_t"].to("mm^4") == pytest.approx(9e6 + 380e3)
    assert values["crane.girder.I_w"].to("mm^6") == pytest.approx(625e6 * 585**2)
    assert values["crane.girder.linear_mass"].si == pytest.approx(0.0414 * 7850)
    assert values["crane.girder.alpha_LT"].si == 0.76
    assert values["crane.girder.k_w"].si == 2


@pytest.mark.parametrize(
    ("steel", "section", "allowed"),
    [
        ("S235", "IPE 400", 235 / 1.5),
        ("S235", "IPN 400", 150),
        ("S235", "I 600x300x20x16", 225 / 1.5),
        ("E36", "IPN 400", 240),
        ("S355", "IPE 400", 227.59),
    ],
)
def test_the_allowed_stress_follows_grade_and_thickness(steel, section, allowed):
    trace = stated_crane({"girder.steel": steel, "girder.section": section})
    assert trace.values["crane.girder.sigma_adm"].to("MPa") == pytest.approx(allowed, rel=1e-4)
