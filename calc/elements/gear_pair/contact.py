"""The line of action T1 T2: contact starts at A, passes the pitch point I and ends at B."""

from __future__ import annotations

from ...frozen import frozen
from ...references import UNCHECKED
from ...trace import PI, Expr, Sheet, Value, acos, sin, sqrt, tan
from .geometry import Gear, Geometry
from .involute import inv
from .loads import Motion

SMOOTH_CONTACT_RATIO = 1.1


@frozen
class Contact:
    """`rho` holds T1 I and T2 I, the flanks' radii of curvature at I. `g_f` is A I, and `g_a` is I B."""

    rho: tuple[Value, Value]
    g_f: Value
    g_a: Value
    eps_alpha: Value
    eps_beta: Value | None
    interferes: bool


def contact(s: Sheet, g: Geometry, b: Value | None) -> Contact:
    first, second = g.gears
    rho_1, rho_2 = (gear.side.let(s, "rho_#", gear.d_b / 2 * tan(g.alpha_wt), "mm") for gear in g.gears)
    ring, pinion = (rho_1, rho_2) if g.speeds_up else (rho_2, rho_1)
    s.let("g_T", ring - pinion if g.ring else rho_1 + rho_2, "mm")
    g_f, g_a = s.let("g_f", _to_the_tip(second, rho_2), "mm"), s.let("g_a", _to_the_tip(first, rho_1), "mm")
    g_alpha = s.let("g_alpha", g_f + g_a, "mm")
    if g_alpha.si <= 0:
        s.refuse("no_contact", g.a, distance=g.a)
    ends = [end for end in ((first, g_f, rho_1), (second, g_a, rho_2)) if end[0] is not g.ring]
    gear, path, room = max(ends, key=lambda end: end[1].si / end[2].si)
    clear = gear.side.check(s, "interference", path < room)
    if g.ring:
        _tips_clear(s, g, g.ring)
    eps_alpha = s.let("eps_alpha", g_alpha / g.p_bt, "")
    return Contact((rho_1, rho_2), g_f, g_a, eps_alpha, _overlap(s, g, b, eps_alpha), not clear.holds)


def _to_the_tip(gear: Gear, rho: Value) -> Expr:
    at_tip = sqrt(gear.d_a**2 - gear.d_b**2) / 2
    return rho - at_tip if gear.side.is_ring else at_tip - rho


def _tips_clear(s: Sheet, g: Geometry, ring: Gear) -> None:
    """Where the tip circles cross, the ring's tooth must have gone by before that of the pinion comes out."""
    pinion, a = g.pinion, g.a
    if pinion.d_a.si - 2 * a.si >= ring.d_a.si:
        s.refuse("tips_meet_all_round", ring.z, ring=ring.z, pinion=pinion.z)
    squares = ring.d_a**2 - pinion.d_a**2
    delta_1 = pinion.side.let(s, "delta_#", acos((squares - 4 * a**2) / (4 * a * pinion.d_a)), "rad")
    delta_2 = ring.side.let(s, "delta_#", acos((squares + 4 * a**2) / (4 * a * ring.d_a)), "rad")
    inv_1, inv_2 = (inv(s[gear.side.name("alpha_a#")]) for gear in (pinion, ring))
    turned = (delta_1 + inv_1 - inv(g.alpha_wt)) * pinion.z / ring.z
    gap = s.let("delta_tip", turned + inv(g.alpha_wt) - inv_2, "rad", symbol="delta_prime")
    s.check("tip_interference", delta_2 <= gap, ref=UNCHECKED)


def _overlap(s: Sheet, g: Geometry, b: Value | None, eps_alpha: Value) -> Value | None:
    eps_beta, whole = None, eps_alpha
    if b is not None:
        eps_beta = s.let("eps_beta", b * sin(g.beta) / (PI * g.m_n), "")
        if g.helical:
            whole = s.let("eps_gamma", eps_alpha + eps_beta, "")
    elif not g.helical:
        eps_beta = s.let("eps_beta", 0, "")
    if s.check("contact_ratio", whole >= 1).holds and whole.si < SMOOTH_CONTACT_RATIO:
        s.warn("low_contact_ratio", ratio=whole, usual=SMOOTH_CONTACT_RATIO)
    return eps_beta


def sliding(s: Sheet, g: Geometry, c: Contact, motion: Motion | None) -> None:
    """Sliding is greatest at both ends of contact. Past T1 or T2 there is no involute to slide on."""
    if c.interferes:
        return
    (first, second), (rho_1, rho_2) = g.gears, c.rho
    first.side.let(
        s, "zeta_#", 1 - second.side.outward(rho_2, c.g_f) / (g.u * first.side.inward(rho_1, c.g_f))
    )
    second.side.let(
        s, "zeta_#", 1 - g.u * first.side.outward(rho_1, c.g_a) / second.side.inward(rho_2, c.g_a)
    )
    if motion is not None:
        relative = abs(motion.n_1 - motion.n_2) if g.ring else motion.n_1 + motion.n_2
        for name, path in (("v_gA", c.g_f), ("v_gB", c.g_a)):
            s.let(name, 2 * PI * relative * (path if path.si >= 0 else abs(path)), "m/s")
