"""The factors by which the real load on a tooth exceeds the nominal one."""

from __future__ import annotations

from ....frozen import frozen
from ....references import DIN_3990, UNCHECKED
from ....trace import Expr, Reference, Sheet, Value, cos, literal, maximum, minimum, sqrt
from ..duty import Duty
from ..inputs import Iso

SIMPLIFIED = Reference(DIN_3990)
# K_1 in N/mm by accuracy grade, and K_2.
SPUR = ({5: 7.5, 6: 14.9, 7: 26.8, 8: 39.1, 9: 52.8, 10: 76.6, 11: 102.6}, 0.0193)
HELICAL = ({5: 6.7, 6: 13.3, 7: 23.9, 8: 34.8, 9: 47.0, 10: 68.2, 11: 91.4}, 0.0087)
RESONANCE = 10
LIGHT_LOAD = literal(100, "N/mm")
# K_Halpha by ISO grade, as for hardened teeth: those of softer teeth are a little lower.
SHARING_SPUR = {5: 1.0, 6: 1.0, 7: 1.1, 8: 1.2}
SHARING_HELICAL = {5: 1.0, 6: 1.1, 7: 1.2, 8: 1.4}


@frozen
class LoadFactors:
    K_H: Value
    K_F: Value


def load_factors(s: Sheet, duty: Duty, h: Value, inputs: Iso) -> LoadFactors:
    K_A = s.given("K_A", inputs.K_A, "1.25", term="K_A_iso")
    if inputs.quality or not (inputs.K_v and inputs.K_Halpha):
        s.given("Q", inputs.quality, "8")
        s.let("w", maximum(K_A * duty.F_t / duty.b, LIGHT_LOAD), "N/mm")
    K_v = s.given("K_v", inputs.K_v, term="K_v_iso") if inputs.K_v else _dynamic_factor(s, duty)
    K_Hbeta = s.given("K_Hbeta", inputs.K_Hbeta, "1.5", ref=None if inputs.K_Hbeta else UNCHECKED)
    r = s.let("r_h", minimum(h / duty.b, literal(1) / 3), "")
    K_Fbeta = s.let("K_Fbeta", K_Hbeta ** (1 / (1 + r + r**2)), "", ref=SIMPLIFIED)
    K_Halpha, K_Falpha = _transverse_factors(s, duty, inputs)
    K_H = s.let("K_H", K_A * K_v * K_Hbeta * K_Halpha, "")
    return LoadFactors(K_H, s.let("K_F", K_A * K_v * K_Fbeta * K_Falpha, ""))


def _transverse_factors(s: Sheet, duty: Duty, inputs: Iso) -> tuple[Value, Value]:
    """Coarse or lightly loaded teeth do not bend enough to take up their pitch errors and share the load."""
    g, eps_alpha = duty.geometry, duty.contact.eps_alpha
    table = SHARING_HELICAL if g.helical else SHARING_SPUR
    if inputs.K_Halpha:
        K = s.given("K_Halpha", inputs.K_Halpha)
    elif round(s["Q"].si) in table and s["w"].si > LIGHT_LOAD.si:
        K = s.look_up("K_Halpha", lambda Q, _w: table[round(Q)], [s["Q"], s["w"]], "", ref=SIMPLIFIED)
    elif g.beta_b is not None:
        K = s.let("K_Halpha", maximum(eps_alpha / cos(g.beta_b) ** 2, 1.4), "", ref=SIMPLIFIED)
    else:
        K = s.let("K_Halpha", maximum(3 / (4 - eps_alpha), 1.2), "", ref=SIMPLIFIED)
        return K, s.let("K_Falpha", maximum(1 / (0.25 + 0.75 / eps_alpha) ** 2, 1.2), "", ref=SIMPLIFIED)
    return K, s.let("K_Falpha", K, "")


def _dynamic_factor(s: Sheet, duty: Duty) -> Value:
    if duty.motion is None:
        s.refuse("needs_speed_or_K_v")
    g, grade, w = duty.geometry, s["Q"], s["w"]
    q = s.let("q", g.gears[0].z * duty.motion.v / literal(100, "m/s") * sqrt(g.u**2 / (1 + g.u**2)), "")
    if q.si >= RESONANCE:
        s.refuse("near_resonance", duty.motion.n_1, index=q, most=RESONANCE)

    def factor(name: str, table: tuple[dict[int, float], float]) -> Expr:
        by_grade, K_2 = table
        K_1 = s.look_up(name, lambda Q: by_grade[round(Q)] * 1e3, [grade], "N/mm", ref=SIMPLIFIED)
        return 1 + (K_1 / w + K_2) * q

    if not g.helical or duty.eps_beta.si >= 1:
        K_v = factor("K_1", HELICAL if g.helical else SPUR)
    else:
        spur = s.let("K_v_alpha", factor("K_1_alpha", SPUR), "")
        helical = s.let("K_v_beta", factor("K_1_beta", HELICAL), "")
        K_v = spur - duty.eps_beta * (spur - helical)
    return s.let("K_v", K_v, "", term="K_v_iso", ref=SIMPLIFIED)
