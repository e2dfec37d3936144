"""The fillets that join the webs to the flange that the wheels load."""

from __future__ import annotations

from ...references import FEM_1001, UNCHECKED
from ...trace import Expr, Reference, Sheet, Value, ceil, literal, maximum, minimum, sqrt
from ..deciding import Keys
from ..library import Argument, with_its_symbol, work_method
from ..steel import Strength
from .inputs import WeldInputs
from .loads import Brief
from .notches import allowed_compression, allowed_tension, allowed_weld_shear
from .section import Section

IN_WELDS = Reference(FEM_1001, "3.2.2.3")
# The method knows the present grades alone.
_GRADES = {"A37": "S235", "E24": "S235", "A52": "S355", "E36": "S355"}


def check_welds(
    girder: Sheet, inputs: WeldInputs, brief: Brief, section: Section, steel: Strength, k_Ed: Value
) -> Value:
    """Gives the throat. The web of an I has two fillets; that of a box one, or two under a rail."""
    s, t_w, loading = girder.part("welds"), section.t_w, brief.loading
    usual = maximum(literal(4, "mm"), ceil((0.7 if section.box else 0.5) * t_w, literal(1, "mm")))
    a = Keys(s, inputs, "girder.welds").rounded("a", "throat", usual, "mm", term="seam_a")
    one_along, one_across = section.box is not None, section.box is not None and not brief.duty.is_double

    def stress(name: str, flow: Value, is_alone: bool) -> Value:
        """In the throats, or in the web where that is the thinner."""
        return s.let(name, flow / minimum(a if is_alone else 2 * a, t_w), "MPa", term=f"seam_{name}")

    q_l = s.let("q_l", girder["tau_max"] * t_w, "N/mm", term="seam_q_l")
    q_n = _crosswise_flow(s, girder, brief, section)
    tau, sigma = stress("tau_l", q_l, one_along), stress("sigma_n", q_n, one_across) if q_n else None
    resultant = k_Ed / loading.nu_I * (sqrt(sigma**2 + tau**2) if sigma else tau)
    tau_a = s.let("tau_a", resultant, "MPa", term="seam_tau_a")
    s.check("stress", tau_a <= steel.sigma_adm / sqrt(2), term="seam_stress", ref=IN_WELDS)

    share: Expr = tau / allowed_weld_shear(girder)
    if sigma:
        across = (allowed_compression if brief.duty.is_double else allowed_tension)(girder, brief, "K4", None)
        share = sqrt((sigma / across) ** 2 + share**2)
    u = s.let("u_a", share / brief.service.gamma_c, "", term="seam_u_a", ref=UNCHECKED)
    s.check("fatigue", u <= 1, term="seam_fatigue")

    length = s.let("l_a", 20 * a, "mm", term="seam_l_a")
    arguments: dict[str, Argument] = {
        "a": a,
        "L": with_its_symbol(length),
        "n": "1",
        "F_n": (k_Ed * q_n * length if one_across else k_Ed * q_n * length / 2) if q_n else "0 kN",
        "F_t": "0 kN",
        "F_l": k_Ed * q_l * length if one_along else k_Ed * q_l * length / 2,
        "grade": _GRADES.get(loading.steel.picked, loading.steel.picked),
        "joint": "tee",
        "ends": "full",
        "rule": "simplified",
    }
    work_method(s, "fillet", "fillet_weld", arguments)
    return a


def _crosswise_flow(s: Sheet, girder: Sheet, brief: Brief, section: Section) -> Value | None:
    """On a unit length of one web: the push of a crab's wheel, or the pull of the hoist's."""
    if brief.duty.is_double:
        pushed = girder.find("sigma_z")
        return s.let("q_n", pushed * section.t_w, "N/mm", term="seam_q_n") if pushed else None
    spread = section.outstands / 2 - girder["n_f"] + 2 * section.t_b
    l_n = s.let("l_n", maximum(spread, 2 * section.t_b), "mm", term="seam_l_n", ref=UNCHECKED)
    wheels = girder["F_w"] if section.box else 2 * girder["F_w"]
    return s.let("q_n", wheels / l_n, "N/mm", term="seam_q_n")
