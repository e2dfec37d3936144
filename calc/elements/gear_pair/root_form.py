"""The critical section of a tooth, at the 30 degree tangents to its fillets. Lengths are in modules."""

from __future__ import annotations

from ...frozen import frozen
from ...problems import InputError
from ...trace import PI, Expr, Sheet, Value, acos, cos, sin, sqrt, tan
from .geometry import Gear, Geometry
from .involute import fillet_angle, inv


@frozen
class RootForm:
    """`Y_F` is left as a formula, since each rating names it in its own part."""

    s_Fn: Value
    rho_F: Value
    h_F: Value
    Y_F: Expr


def root_forms(s: Sheet, g: Geometry, rho_fP: Value, eps_alpha: Value | None = None) -> list[RootForm]:
    """The load is at the tip or, when `eps_alpha` is given, at the outer point of single contact."""
    alpha, h_fP = g.alpha_n, g.rack.dedendum
    E = s.let("E", PI / 4 - h_fP * tan(alpha) - (1 - sin(alpha)) * rho_fP / cos(alpha), "", term="E_root")
    eps_n = eps_alpha
    if eps_alpha is not None and g.beta_b is not None:
        eps_n = s.let("eps_alpha_n", eps_alpha / cos(g.beta_b) ** 2, "")
    forms = []
    for gear in g.gears:
        try:
            form = _root_form(s, g, gear, rho_fP, E, eps_n)
        except InputError:
            form = None
        if form is None or min(form.s_Fn.si, form.rho_F.si, form.h_F.si) <= 0:
            s.refuse("no_root_form", gear.z, gear=gear.side.of, teeth=gear.z, shift=gear.x)
        forms.append(form)
    return forms


def _root_form(s: Sheet, g: Geometry, gear: Gear, rho_fP: Value, E: Value, eps_n: Value | None) -> RootForm:
    side, alpha = gear.side, g.alpha_n
    z_n = gear.z if g.beta_b is None else side.let(s, "z_n#", gear.z / (cos(g.beta_b) ** 2 * cos(g.beta)))
    G = side.let(s, "G_#", rho_fP - g.rack.dedendum + gear.x)
    H = side.let(s, "H_#", 2 / z_n * (PI / 2 - E) - PI / 3)
    theta = s.solve(
        side.name("theta_#"), "fillet_angle", fillet_angle, [G, H, z_n], "rad", **side.details("theta")
    )
    s_Fn = side.let(s, "s_Fn#", z_n * sin(PI / 3 - theta) + sqrt(3) * (G / cos(theta) - rho_fP))
    rho_F = side.let(s, "rho_F#", rho_fP + 2 * G**2 / (cos(theta) * (z_n * cos(theta) ** 2 - 2 * G)))
    d_bn = side.let(s, "d_bn#", z_n * cos(alpha))
    d_en = side.let(s, "d_an#", z_n + (gear.d_a - gear.d) / g.m_n)
    if eps_n is not None:
        roll = sqrt(d_en**2 - d_bn**2) - 2 * PI * cos(alpha) * (eps_n - 1)
        d_en = side.let(s, "d_en#", sqrt(roll**2 + d_bn**2))
    alpha_e = side.let(s, "alpha_e#", acos(d_bn / d_en), "deg")
    gamma = side.let(
        s, "gamma_e#", (PI + 4 * gear.x * tan(alpha)) / (2 * z_n) + inv(alpha) - inv(alpha_e), "deg"
    )
    alpha_F = side.let(s, "alpha_F#", alpha_e - gamma, "deg")
    y_F = side.let(s, "y_F#", (z_n * cos(PI / 3 - theta) + G / cos(theta) - rho_fP) / 2)
    h_F = side.let(s, "h_F#", (cos(gamma) - sin(gamma) * tan(alpha_F)) * d_en / 2 - y_F)
    return RootForm(s_Fn, rho_F, h_F, 6 * h_F * cos(alpha_F) / (s_Fn**2 * cos(alpha)))
