"""The loads of FEM 1.001 on the girder, and the moments that they cause."""

from __future__ import annotations

from ...catalogues import fem
from ...frozen import frozen
from ...references import FEM_1001
from ...trace import Expr, Operand, Reference, Sheet, Value, choose_if, literal, maximum, minimum, sqrt
from ...trace.expr import Variable
from ...units.spelling import read_unit
from ..deciding import Keys
from ..duty.hoist import Hoist
from ..duty.rated import Duty
from ..duty.service import Service
from ..steel import FEM, Steel
from .crab import Crab, size_crab
from .inputs import GirderInputs

DYNAMIC = Reference(FEM_1001, "2.2.2.1.1")
ACCELERATIONS = Reference(FEM_1001, "T.2.2.3.1.1")
SKEWING = Reference(FEM_1001, "2.2.3.3")
# The curve of the skewing factor ends at this span over wheelbase.
MOST_WHEELBASES = 8
LEAST_PSI = 1.15
FASTEST_LIFT = literal(1, "m/s")


@frozen
class Loading(Steel):
    """What the girder carries whatever its section. `Q` is the hoist with its rated load.

    `Q_1` is its share on one girder, as are `trolley` in case I and `trolley_III` under test, and `M_Q`.
    """

    E: Value
    G_s: Value
    Q: Value
    Q_1: Value
    trolley: Expr
    trolley_III: Expr
    f_adm: Value
    I_req: Value
    xi: Value
    psi: Value
    S: Value
    S_III: Value
    x_max: Value
    M_Q: Value
    acceleration: Value
    T_c: Value
    wheelbase: Value
    lambda_s: Value
    crab: Crab | None
    rolled_margin: Value | None


@frozen
class Brief:
    """All that is settled before any part of the bridge is chosen."""

    duty: Duty
    service: Service
    hoist: Hoist
    loading: Loading


@frozen
class Forces:
    """What one girder of known weight carries. `k_H` is the horizontal force's share of the weights.

    `F_s` is the skewing force on a wheel of the bridge, whose couple two girders share.
    """

    G: Value
    M_G: Value
    M_v: Value
    M_III: Value
    M_c: Value
    psi_h: Value
    H: Value
    k_H: Value
    M_H: Value
    M_s_mid: Value
    M_s: Value
    F_s: Value


def counted_speed(lift_speed: Expr) -> Expr:
    return minimum(lift_speed, FASTEST_LIFT)


def dynamic_coefficient(xi: Expr, counted: Expr) -> Expr:
    return maximum(LEAST_PSI, 1 + xi * counted)


def bounded(value: Value, least: Operand, most: Operand) -> Expr:
    """As cases, which show the bound that is met."""
    return choose_if(value < least, least, choose_if(value > most, most, value))


def trolley_moment(load: Expr, L: Expr, spacing: Expr, x: Expr) -> Expr:
    """The moment under the first of two equal axles, when it stands at x."""
    return load * (2 * L - 2 * x - spacing) * x / (2 * L)


def weight_moment(G: Expr, L: Expr, x: Expr) -> Expr:
    return G * x * (L - x) / (2 * L)


def wheel_load(load: Expr, bridge_weight: Expr, L: Expr, distance: Expr) -> Expr:
    """The load on one wheel of the bridge, when the hook is `distance` from the other rail."""
    return load * distance / (2 * L) + bridge_weight / 4


def girder_loading(
    s: Sheet, inputs: GirderInputs, duty: Duty, service: Service, hoist: Hoist, wheelbase: Value
) -> Loading:
    L, Q_p, Q_u, s_c = duty.span, hoist.weight, hoist.load, hoist.axle_spacing
    keys = Keys(s, inputs, "girder")
    E = keys.assumed("E", "E", "210 GPa", term="E_steel")
    k_f = keys.assumed("k_f", "deflection_limit", "800")
    Q = s.let("Q", Q_p + Q_u, "N")
    Q_1 = s.let("Q_1", Q / 2, "N", term="girder_Q_1") if duty.is_double else Q
    f_adm = s.let("f_adm", L / k_f, "mm")
    I_req = s.let("I_req", Q_1 * L**3 / (48 * E * f_adm), "cm^4")

    xi = s.state("xi", "0.6 s/m", ref=DYNAMIC)
    v_psi = s.let("v_psi", counted_speed(hoist.lift_speed), "m/s", ref=DYNAMIC)
    psi = s.let("psi", dynamic_coefficient(xi, v_psi), "", ref=DYNAMIC)
    S = s.let("S", psi * Q_u, "N", term="S_service")
    trolley = s.let("P_1", (Q_p + S) / 2, "N", term="girder_P_1") if duty.is_double else Q_p + S
    x = Variable("x", read_unit("m"))
    s.equation("M_Q_x", Variable("M_Q", read_unit("N*m")), trolley_moment(trolley, L, s_c, x))
    x_max = s.let("x_max", L / 2 - s_c / 4, "m", symbol="x_0")

    a_p = s.look_up("a_p", fem.bridge_acceleration, [duty.travel_speed], "m/s^2", ref=ACCELERATIONS)
    a_c = s.look_up("a_c", fem.trolley_acceleration, [hoist.trolley_speed], "m/s^2", ref=ACCELERATIONS)
    steel, G_s = keys.named("steel", "steel", "S235"), s.let("G_s", E / 2.6, "GPa")
    nu_I, nu_III = s.state("nu_I", "1.5", ref=FEM), s.state("nu_III", "1.1", ref=FEM)
    S_III = s.let("S_III", maximum(psi * service.rho_1, service.rho_2) * Q_u, "N", ref=FEM)
    compares = inputs.rolled_margin or (inputs.shape in (None, "lightest") and not inputs.section)
    return Loading(
        steel=steel,
        E=E,
        G_s=G_s,
        nu_I=nu_I,
        nu_III=nu_III,
        Q=Q,
        Q_1=Q_1,
        trolley=trolley,
        trolley_III=s.let("P_1_III", (Q_p + S_III) / 2, "N", term="girder_P_1_III")
        if duty.is_double
        else Q_p + S_III,
        f_adm=f_adm,
        I_req=I_req,
        xi=xi,
        psi=psi,
        S=S,
        S_III=S_III,
        x_max=x_max,
        M_Q=s.let("M_Q", trolley_moment(trolley, L, s_c, x_max), "kN*m"),
        acceleration=a_p,
        T_c=s.let("T_c", Q / s.gravity * a_c, "N"),
        wheelbase=wheelbase,
        lambda_s=s.let(
            "lambda_s", bounded(s.let("lambda_0", 0.025 * L / wheelbase, ""), 0.05, 0.2), "", ref=SKEWING
        ),
        crab=size_crab(s.part("crab"), inputs.crab, service, hoist, S_III) if duty.is_double else None,
        rolled_margin=keys.assumed("k_m", "rolled_margin", "20 %", term="rolled_margin")
        if compares
        else None,
    )


def girder_forces(s: Sheet, brief: Brief, G: Value, h: Value, G_b: Value) -> Forces:
    """`G` is the weight of the girder, `h` its depth, and `G_b` the weight of the whole bridge."""
    loading, hoist, L, g = brief.loading, brief.hoist, brief.duty.span, s.gravity
    Q, Q_p, Q_u, a_p = loading.Q, hoist.weight, hoist.load, loading.acceleration
    Q_1, each = loading.Q_1, brief.duty.each
    M_G = s.let("M_G", weight_moment(G, L, loading.x_max), "kN*m")
    M_v = s.let("M_v", loading.M_Q + M_G, "kN*m")
    under_test = trolley_moment(loading.trolley_III, L, hoist.axle_spacing, loading.x_max)
    M_III = s.let("M_III", under_test + M_G, "kN*m")

    F_h = s.let("F_h", (Q_1 + G) / g * a_p, "N")
    s.let("M_h", F_h * L / 4, "kN*m")
    mu = s.let("mu_h", Q_u / (Q_p + (2 * G if brief.duty.is_double else G)), "")
    psi_h = s.let("psi_h", choose_if(mu <= 1, 2, sqrt(2 + mu + 1 / mu)), "", ref=FEM)
    H_d = s.let("H_d", (2 * (each(Q_p) + G) + each(psi_h * Q_u)) / g * a_p, "N", ref=FEM)
    # A thirtieth and a quarter of the load on the driven wheels, which carry half the weight.
    H_min, H_max = s.let("H_min", (Q_1 + G) / 60, "N", ref=FEM), s.let("H_max", (Q_1 + G) / 8, "N", ref=FEM)
    H = s.let("H", bounded(H_d, H_min, H_max), "N", term="H_design", ref=FEM)
    k_H = s.let("k_H", H / (Q_1 + G), "")
    M_H = s.let("M_H", H * L / 4, "kN*m", term="M_H_design")
    braking = psi_h * loading.T_c
    M_c = s.let("M_c", braking / 2 * (h / 2 + loading.crab.h_r) if loading.crab else braking * h / 2, "kN*m")

    F_s = s.let("F_s", loading.lambda_s * wheel_load(Q, G_b, L, L - hoist.approach), "N", ref=SKEWING)
    M_s = s.let("M_s", each(F_s * loading.wheelbase), "kN*m")
    M_s_mid = s.let(
        "M_s_mid", loading.lambda_s * (Q + G_b) / 4 * loading.wheelbase / (4 if loading.crab else 2), "kN*m"
    )
    return Forces(G, M_G, M_v, M_III, M_c, psi_h, H, k_H, M_H, M_s_mid, M_s, F_s)
