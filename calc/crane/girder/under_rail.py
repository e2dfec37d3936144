"""The top of the web under a wheel of the crab, by the library's method."""

from __future__ import annotations

from ...references import UNCHECKED
from ...trace import Expr, Sheet, Value, minimum
from ..library import Argument, with_its_symbol, work_method
from ..steel import Strength
from .crab import Crab
from .fittings import Fittings
from .loads import Brief
from .section import Section


def check_web_under_rail(
    s: Sheet, brief: Brief, crab: Crab, section: Section, fittings: Fittings, steel: Strength, k_Ed: Value
) -> Value:
    """Gives the wheel's compression of the web in load case I."""
    box, t_f, t_w = section.box, section.t_f, section.t_w
    b: Expr = section.b
    if box:
        s.fit("rail_on_flange", crab.b_r <= 2 * box.outstand + t_w)
        b = s.let("b_1", minimum(b / 2, box.outstand + t_w + 12 * t_f), "mm", term="crab_b_1", ref=UNCHECKED)
    else:
        s.fit("rail_on_flange", crab.b_r <= b)
    # The rail has lost a quarter of its height, and bends as one with the flange that it is welded to.
    h_u = s.let("h_u", 0.75 * crab.h_r, "mm", term="crab_h_u")
    A_r = s.let("A_r", crab.b_r * h_u, "cm^2", term="crab_A_r")
    A_f = s.let("A_f", minimum(b, crab.b_r + h_u) * t_f, "cm^2", term="crab_A_f")
    joined = A_r * h_u**2 / 12 + A_r * A_f / (A_r + A_f) * ((h_u + t_f) / 2) ** 2
    spacing = fittings.diaphragms.spacing if fittings.diaphragms else brief.duty.span
    arguments: dict[str, Argument] = {
        "F": k_Ed * s["F_w"],
        "b": with_its_symbol(b),
        "t_f": t_f,
        "h_w": box.h_w if box else section.h - 2 * t_f,
        "t_w": t_w,
        "a": spacing and with_its_symbol(spacing),
        "I_r": s.let("I_r", joined, "cm^4", term="crab_I_r", ref=UNCHECKED),
        "h_r": with_its_symbol(h_u),
        "b_fr": crab.b_r,
        "f_y": s.find("f_ref") or steel.f_y,
        "sigma_x": k_Ed * s["sigma_top"],
        "tau": k_Ed * s["tau_max"],
        "E": brief.loading.E,
    }
    web = work_method(s, "web_top", "wheel_on_web", arguments)
    return s.let("sigma_z", web["sigma_oz"] / k_Ed, "MPa", term="crab_sigma_z")
