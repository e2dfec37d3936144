"""Nominal stresses in the real outline."""

from __future__ import annotations

from ....trace import Expr, Sheet, Value
from ..layout import Layout
from ..statics.sections import Section, greatest, let_greatest
from .criteria import Criterion


def ideal_stress(s: Sheet, layout: Layout, sections: list[Section], M_i_max: Value) -> Value:
    """Bending and torsion alone, which is what the least diameter answers to."""
    for section in sections:
        section.derive(s, "sigma", lambda M_i, W: M_i / W, ("M_i", "W"), "MPa")
        section.share(s, "sigma")
    if len(layout.segments) == 1:
        sigma_max = s.let("sigma_max", M_i_max / layout.segments[0].W, "MPa")
        sigma_max.other_way = greatest(sections, "sigma")
        return sigma_max
    worst = max((face for section in sections for face in section.faces), key=lambda face: face["sigma"].si)
    return let_greatest(s, "sigma_max", M_i_max / worst["W"], greatest(sections, "sigma"), "MPa")


def combined_stress(s: Sheet, sections: list[Section], criterion: Criterion) -> Value:
    """With the normal and shear forces too, at the outer fibre of bending and at its neutral fibre."""
    for section in sections:
        section.derive(s, "sigma_n", lambda N, A: abs(N) / A, ("N", "A"), "MPa")
        section.derive(s, "sigma_f", lambda M_f, W: M_f / W, ("M_f", "W"), "MPa")
        section.derive(s, "tau_t", lambda M_t, W_p: M_t / W_p, ("M_t", "W_p"), "MPa")
        outer = ("sigma_n", "sigma_f", "tau_t")
        section.derive(s, "sigma_eq", lambda n, f, t: criterion.stress(n + f, t), outer, "MPa")
        if section.places:
            section.derive(s, "tau_v", _shear_stress, ("V", "A", "d", "bore"), "MPa")
            neutral = ("sigma_n", "tau_t", "tau_v")
            section.derive(s, "sigma_eq0", lambda n, t, v: criterion.stress(n, t + v), neutral, "MPa")
            for name in (*outer, "tau_v", "sigma_eq", "sigma_eq0"):
                section.share(s, name)
    s.let("sigma_eq0_max", greatest(sections, "sigma_eq0"), "MPa")
    return s.let("sigma_eq_max", greatest(sections, "sigma_eq"), "MPa")


def _shear_stress(V: Value, A: Value, d: Value, bore: Value | None) -> Expr:
    solid = 4 * V / (3 * A)
    return solid * ((d**2 + d * bore + bore**2) / (d**2 + bore**2)) if bore else solid
