"""Henriot's rating: the tangential force that each gear can bear, against pitting and against breakage."""

from __future__ import annotations

from ...catalogues.gears import HENRIOT_STEELS
from ...frozen import frozen
from ...references import DISSERTATION, HENRIOT, ISO_6336, UNCHECKED
from ...trace import Expr, Reference, Sheet, Value, cos, literal, maximum, minimum, sin, sqrt, tan
from ..selection import stated_option
from .duty import Duty
from .geometry import Geometry, root_radius
from .inputs import Henriot
from .root_form import root_forms
from .sides import Side

METHOD, AS_READ = Reference(HENRIOT), Reference(DISSERTATION)
SPEED_CONSTANTS = {"I": 30, "II": 12, "III": 6, "IV": 3}
# A contact ratio that is read this far above the calculated one deserves a remark.
CHART_ERROR = 1.05
BASE_CYCLES = literal(10) ** 7
# The life factors are power laws, which would grow without bound for a short life.
FEWEST_CYCLES = literal(10) ** 5


@frozen
class HenriotRating:
    """`P_H_adm` and `P_b_adm` are those of gear 1."""

    P_H_adm: Value
    P_b_adm: Value
    generous_reading: bool


@frozen
class _Service:
    v: Value
    K_v: Value
    K_A: Value
    K_M: Value
    cycles: tuple[Expr, ...]


def rate_by_henriot(s: Sheet, duty: Duty, inputs: Henriot) -> HenriotRating:
    service = _service(s, duty, inputs)
    sigma_H, sigma_b = zip(*(_limits(s, gear.side, inputs) for gear in duty.geometry.gears), strict=True)
    P_H_adm, pitting = _pitting(s, duty, service, sigma_H, inputs)
    P_b_adm, bending = _bending(s, duty, service, sigma_b, inputs)
    s.let("P_adm", minimum(*pitting, *bending) * service.v, "kW")
    generous = bool(inputs.eps_alpha) and s["eps_alpha_chart"].si > CHART_ERROR * duty.contact.eps_alpha.si
    return HenriotRating(P_H_adm, P_b_adm, generous)


def _limits(s: Sheet, side: Side, inputs: Henriot) -> list[Value]:
    steel, limits = side.steel(s, inputs.steel), []
    for name, stated in (("sigma_Hlim", inputs.sigma_Hlim), ("sigma_blim", inputs.sigma_blim)):
        if stated:
            limits.append(side.given(s, f"{name}#", stated))
        elif steel:
            limits.append(side.limit(s, HENRIOT_STEELS, name, steel, AS_READ))
        else:
            s.refuse("needs_steel", key=name)
    return limits


def _service(s: Sheet, duty: Duty, inputs: Henriot) -> _Service:
    if duty.motion is None:
        s.refuse("needs_speed", key="henriot")
    grade = stated_option(s, "precision_class", inputs.precision_class, "III")
    source = AS_READ if grade.picked == "III" else UNCHECKED
    A = s.look_up("A_v", lambda name: SPEED_CONSTANTS[name], [grade], "", ref=source)
    K_v = s.let("K_v", A / (A + sqrt(duty.motion.v / literal(1, "m/s"))), "", ref=METHOD)
    K_A, K_M = s.given("K_A", inputs.K_A, "0.8"), s.given("K_M", inputs.K_M, "1")
    if inputs.K_M is None and duty.b.si > duty.geometry.pinion.d.si * (1 + 1e-9):
        s.warn("wide_face", duty.b, width=duty.b, diameter=duty.geometry.pinion.d)
    if min(N.si for N in duty.cycles) < FEWEST_CYCLES.si:
        s.warn("few_cycles", fewest=round(FEWEST_CYCLES.si))
    cycles = tuple(N if N.si >= FEWEST_CYCLES.si else maximum(N, FEWEST_CYCLES) for N in duty.cycles)
    return _Service(duty.motion.v, K_v, K_A, K_M, cycles)


def _life_factors(s: Sheet, g: Geometry, pattern: str, service: _Service, degree: int) -> list[Value]:
    return [
        gear.side.let(s, pattern, (BASE_CYCLES / N) ** (literal(1) / degree), ref=METHOD)
        for gear, N in zip(g.gears, service.cycles, strict=True)
    ]


def _capacities(s: Sheet, duty: Duty, letter: str, check: str, formulas: list[Expr]) -> list[Value]:
    """The force of gear 1 goes without its number, as `F_H_adm`, and that of gear 2 is `F_H2_adm`."""
    forces = []
    names = (f"F_{letter}_adm", f"F_{letter}2_adm")
    for gear, name, formula in zip(duty.geometry.gears, names, formulas, strict=True):
        symbol = f"F_{letter}#_adm"
        forces.append(gear.side.let(s, name, formula, "N", symbol=symbol, term=names[0], ref=METHOD))
        gear.side.check(s, f"{check}_#", duty.F_t <= forces[-1])
    return forces


def _pitting(
    s: Sheet, duty: Duty, k: _Service, sigma: tuple[Value, ...], inputs: Henriot
) -> tuple[Value, list[Value]]:
    g, b = duty.geometry, duty.b
    first, second = (gear.side for gear in g.gears)
    C_r = s.let("C_r", g.u / (g.u + 1), "")
    Z = _pitting_factors(s, duty, inputs)
    K_HL = _life_factors(s, g, "K_HL#", k, 6)
    formulas = [
        limit**2 * b * g.d_1 * C_r * k.K_v * life * k.K_M * k.K_A / Z
        for limit, life in zip(sigma, K_HL, strict=True)
    ]
    forces = _capacities(s, duty, "H", "pitting", formulas)
    P_H_adm = first.let(s, "P_H_adm", forces[0] * k.v, "kW", symbol="P_H#_adm")
    lead = sigma[0]
    if inputs.pitting_power:
        F = s.let("F_H_req", s.given("P_H_req", inputs.pitting_power) / k.v, "N")
        needed = sqrt(Z * F / (b * g.d_1 * C_r * k.K_v * K_HL[0] * k.K_M * k.K_A))
        lead = first.let(s, "sigma_H#_req", needed, "MPa")
    second.let(s, "sigma_H#_req", lead * sqrt(K_HL[0] / K_HL[1]), "MPa")
    return P_H_adm, forces


def _pitting_factors(s: Sheet, duty: Duty, inputs: Henriot) -> Expr:
    g = duty.geometry
    if inputs.Z_E_squared:
        Z_E2 = s.given("Z_E_squared", inputs.Z_E_squared, symbol="Z²_E")
    else:
        Z_E2 = s.state("Z_E_squared", "77000 MPa", symbol="Z²_E", ref=AS_READ)
    if inputs.Z_c_squared:
        Z_c2 = s.given("Z_c_squared", inputs.Z_c_squared, symbol="Z²_c")
    else:
        helix = literal(1) if g.beta_b is None else cos(g.beta_b)
        curvature = (
            cos(g.alpha_t) ** 2 * tan(g.alpha_wt) if g.off_reference else sin(g.alpha_t) * cos(g.alpha_t)
        )
        Z_c2 = s.let("Z_c_squared", helix / curvature, "", symbol="Z²_c")
    eps_alpha = duty.contact.eps_alpha
    if inputs.eps_alpha:
        eps_alpha = s.given("eps_alpha_chart", inputs.eps_alpha, symbol="eps_alpha_prime")
    if eps_alpha.si > 2.5:
        s.refuse("contact_ratio_too_high", inputs.eps_alpha, ratio=eps_alpha)
    return Z_E2 * s.let("Z_beta_squared", duty.contact_length_squared(eps_alpha), "", symbol="Z²_beta") * Z_c2


def _bending(
    s: Sheet, duty: Duty, k: _Service, sigma: tuple[Value, ...], inputs: Henriot
) -> tuple[Value, list[Value]]:
    g, b = duty.geometry, duty.b
    first, second = (gear.side for gear in g.gears)
    Y_F = _form_factors(s, g, inputs)
    if inputs.Y_beta:
        Y_beta = s.given("Y_beta", inputs.Y_beta)
    else:
        Y_beta = s.let("Y_beta", duty.root_helix_factor() if g.helical else 1, "", ref=Reference(ISO_6336))
    K_bL = _life_factors(s, g, "K_bL#", k, 10)
    formulas = [
        limit * b * g.m_n * k.K_v * life * k.K_M * k.K_A / (form * Y_beta)
        for limit, life, form in zip(sigma, K_bL, Y_F, strict=True)
    ]
    forces = _capacities(s, duty, "b", "bending", formulas)
    P_b_adm = first.let(s, "P_b_adm", forces[0] * k.v, "kW", symbol="P_b#_adm")
    lead = sigma[0]
    if inputs.bending_power:
        F = s.let("F_b_req", s.given("P_b_req", inputs.bending_power) / k.v, "N")
        needed = F * Y_F[0] * Y_beta / (b * g.m_n * k.K_v * K_bL[0] * k.K_M * k.K_A)
        lead = first.let(s, "sigma_b#_req", needed, "MPa")
    second.let(s, "sigma_b#_req", lead * Y_F[1] * K_bL[0] / (Y_F[0] * K_bL[1]), "MPa")
    return P_b_adm, forces


def _form_factors(s: Sheet, g: Geometry, inputs: Henriot) -> list[Value]:
    if g.helical:
        for gear in g.gears:
            gear.side.let(s, "z_v#", gear.z / cos(g.beta) ** 3)
    if inputs.Y_F:
        return [gear.side.given(s, "Y_F#", inputs.Y_F) for gear in g.gears]
    forms = root_forms(s.part("form"), g, root_radius(s, g.rack))
    return [
        gear.side.let(s, "Y_F#", form.Y_F, ref=Reference(ISO_6336))
        for gear, form in zip(g.gears, forms, strict=True)
    ]
