"""Least diameters: from the ideal moment, and from power and speed alone."""

from __future__ import annotations

from ....references import UNCHECKED
from ....trace import PI, Expr, Origin, Sheet, Value, call, cbrt, literal, maximum, root
from ..inputs import RuleInputs
from ..statics.sections import Section, greatest


def least_diameters(s: Sheet, sections: list[Section], M_i_max: Value, sigma_adm: Value) -> Value:
    """Those of a solid section, whatever the outline is."""

    def solid(M_i: Value) -> Expr:
        return cbrt(32 * M_i / (PI * sigma_adm))

    for section in sections:
        section.derive(s, "d_min", solid, ["M_i"], "mm")
        section.share(s, "d_min")
    d_min = s.let("d_min", solid(M_i_max), "mm", term="d_min_shaft")
    d_min.other_way = greatest(sections, "d_min")
    return d_min


def rule_of_thumb(s: Sheet, given: RuleInputs, speed: Value) -> Value:
    """The fourth root limits the twist and the cube root the stress; the larger governs."""
    P = s.given("P", given.power, term="rule_power")
    P_0 = s.given("P_0", given.power_unit, "1 kW")
    c = s.given(
        "c_rule", given.coefficient, "130 mm", symbol="c", ref=None if given.coefficient else UNCHECKED
    )
    ratio = s.let("rule_ratio", P / P_0 * (literal(1, "rpm") / speed), "", symbol="u")
    by_twist = s.let("d_rule_4", c * root(ratio, 4), "mm")
    by_stress = s.let("d_rule_3", c * cbrt(ratio), "mm")
    return s.let("d_rule", maximum(by_twist, by_stress), "mm")


def round_to_series(s: Sheet, name: str, diameter: Value, series: str | None) -> None:
    if series and diameter.si > 0:
        s.let(name, call(str(series), diameter), "mm", Origin.ADOPTED, about={"series": str(series)})
