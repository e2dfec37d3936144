"""Fatigue of a rotating shaft by FEM 1.001, clause 4.1.3."""

from __future__ import annotations

from ....catalogues.fem import component_group_number
from ....catalogues.tables import interpolated
from ....frozen import frozen
from ....references import FEM_1001, UNCHECKED
from ....trace import (
    Comparison,
    Expr,
    Reference,
    Sheet,
    Value,
    literal,
    log10,
    maximum,
    sqrt,
)
from ....trace.expr import as_expr
from ...bending.places import Naming, Owner
from ...selection import stated_option
from ..inputs import FatigueInputs
from ..layout import Layout
from ..statics.sections import Section, greatest, is_nil
from .notches import Notch

# Diameter in mm, and size factor. Only the row of 50 mm is confirmed by the standard's own example.
SIZE_FACTORS = ((10, 1.0), (20, 1.1), (30, 1.25), (50, 1.45), (100, 1.65), (200, 1.75), (400, 1.8))
SIZE_TABLE = Reference(FEM_1001, "T.A.4.1.3.2", checked=False)
LEAST_SLOPE = 2.5
LAST_GROUP = 8
# Past this strength a steel's endurance limit stops growing with it (Shigley).
STRONGEST_STEEL = literal(1400, "MPa")
# The Wöhler curve runs from the ultimate strength to the endurance limit between these numbers of cycles.
FEWEST_CYCLES, ENDURANCE_CYCLES = 8e3, 2e6


def _clause(number: int) -> Reference:
    return Reference(FEM_1001, f"4.1.3.{number}")


@frozen
class _Steel:
    """`long_life` is the number of cycles, where it is beyond the endurance limit."""

    given: FatigueInputs
    sigma_R: Value
    sigma_bw: Value
    j: Value
    long_life: Value | None
    k_u: Value
    k_c: Value
    k_d: Value | None


class _Spot(Owner):
    """A notch, or with no label the shaft as a whole."""

    def naming(self, term: str, symbol: str = "") -> Naming:
        return {**super().naming(term, symbol), "about": {}}


def check_fatigue(
    s: Sheet, given: FatigueInputs, layout: Layout, sections: list[Section], notches: list[Notch]
) -> None:
    steel = _steel(s, given)
    whole = _Spot("fatigue", "")
    default, source = ("1", None) if notches or given.shape else ("2", UNCHECKED)
    k_s = s.given(whole.id("k_s"), given.shape, default, ref=source, **whole.naming("k_s"))
    peaks = {
        name: s.let(f"{name}_max", greatest(sections, name), "MPa")
        for name in ("sigma_n", "sigma_f", "tau_t")
    }
    _check_spot(s, whole, steel, k_s, [segment.d for segment in layout.segments], peaks)
    for notch in notches:
        spot = _Spot(notch.place.name, notch.place.label)
        if notch.k_s:
            k_s = s.given(spot.id("k_s"), notch.k_s, **spot.naming("k_s"))
        else:
            k_s = spot.let(s, "k_s", maximum(*notch.factors), "")
        thinnest = min((face["d"] for face in notch.section.faces), key=lambda d: d.si)
        _check_spot(s, spot, steel, k_s, [thinnest], notch.section.worst)


def _steel(s: Sheet, given: FatigueInputs) -> _Steel:
    def named(term: str) -> Naming:
        return {"symbol": term, "term": term, "about": {}}

    sigma_R = s.given("fatigue.sigma_R", given.ultimate_strength, **named("sigma_R"))
    j = s.given("fatigue.j", given.group, **named("j"))
    cycles = s.given("fatigue.n_eq", given.cycles, **named("n_eq")) if given.cycles else None
    long_life = cycles if cycles and cycles.si > ENDURANCE_CYCLES else None
    if cycles is None and round(j.si) == LAST_GROUP:
        s.warn("beyond_endurance", given.group)
    if long_life and round(j.si) != LAST_GROUP:
        s.refuse("group_too_low", given.group, cycles=long_life)
    if cycles and round(j.si) < (needed := component_group_number(cycles.si)):
        s.warn("cycles_beyond_group", given.group, cycles=cycles, stated=f"E{j.si:.0f}", needed=f"E{needed}")
    if sigma_R.si > STRONGEST_STEEL.si:
        s.warn("very_strong_steel", given.ultimate_strength, strength=sigma_R, most=STRONGEST_STEEL)
    stated_option(s, "fatigue.torque", given.torque, "reversing", term="torque_cycle")
    k_u = s.given("fatigue.k_u", given.surface, "1.15", **named("k_u"))
    k_c = s.given("fatigue.k_c", given.corrosion, "1", **named("k_c"))
    k_d = s.given("fatigue.k_d", given.size, **named("k_d")) if given.size else None
    sigma_bw = s.let("fatigue.sigma_bw", 0.5 * sigma_R, "MPa", ref=_clause(2), **named("sigma_bw"))
    return _Steel(given, sigma_R, sigma_bw, j, long_life, k_u, k_c, k_d)


def _size_factor(s: Sheet, spot: _Spot, diameters: list[Value]) -> Value:
    """That of the greatest diameter, which is the greatest factor."""
    table = [(d / 1000, k_d) for d, k_d in SIZE_FACTORS]
    thickest = max(diameters, key=lambda d: d.si)
    if thickest.si > table[-1][0]:
        s.refuse("size_factor_needed", thickest, diameter=thickest)

    def read(*sizes: float) -> float:
        return interpolated(max(sizes), table)

    return s.look_up(spot.id("k_d"), read, diameters, "", ref=SIZE_TABLE, **spot.naming("k_d"))


def _check_spot(
    s: Sheet, spot: _Spot, steel: _Steel, k_s: Value, diameters: list[Value], stresses: dict[str, Value]
) -> None:
    def let(name: str, formula: Expr, unit: str, clause: int | None = None, symbol: str = "") -> Value:
        source = _clause(clause) if clause else None
        return s.let(spot.id(name), formula, unit, ref=source, **spot.naming(name, symbol))

    def check(name: str, comparison: Comparison) -> None:
        term = f"{name}_at" if spot.label else name
        step = spot.id(name) if spot.label else name
        s.check(step, comparison, ref=_clause(7), term=term, about={"place": spot.label})

    def slopes(mark: str, endurance: Value, ultimate: Expr) -> tuple[Value, Value]:
        """That of the Wöhler curve, and that of its branch for this life."""
        decades = log10(as_expr(ENDURANCE_CYCLES) / FEWEST_CYCLES)
        c = let(f"c{mark}", decades / log10(ultimate / endurance), "", 5)
        return c, let(f"c{mark}_prime", c + sqrt(c**2 + 1), "", 5) if steel.long_life else c

    def strength(name: str, endurance: Value, slope: Value) -> Value:
        if steel.long_life:
            return let(name, (ENDURANCE_CYCLES / steel.long_life) ** (1 / slope) * endurance, "MPa", 6)
        return let(name, 2 ** ((LAST_GROUP - steel.j) / slope) * endurance, "MPa", 6)

    k_d = steel.k_d or _size_factor(s, spot, diameters)
    sigma_wk = let("sigma_wk", steel.sigma_bw / (k_s * k_d * steel.k_u * steel.k_c), "MPa", 3)
    c, slope = slopes("", sigma_wk, steel.sigma_R)
    sigma_k, nu_k = strength("sigma_k", sigma_wk, slope), let("nu_k", 3.2 ** (1 / slope), "", 7)
    sigma_af = let("sigma_af", sigma_k / nu_k, "MPa", 7)
    sigma_n, sigma_f, tau = stresses["sigma_n"], stresses["sigma_f"], stresses["tau_t"]
    # The endurance limit under an axial force is 20 % lower than in bending.
    sigma = let("sigma_a", sigma_f if is_nil(sigma_n) else sigma_f + sigma_n / 0.8, "MPa")
    if c.si < LEAST_SLOPE:
        s.warn("steep_curve", steel.given.ultimate_strength, slope=c, least=LEAST_SLOPE, step=c.id)
    check("fatigue_bending", sigma <= sigma_af)
    if is_nil(tau):
        return
    tau_d, nu_tau = let("tau_wk", sigma_wk / sqrt(3), "MPa", 3), nu_k
    if steel.given.torque == "one_way":
        tau_d = let("tau_d", 5 * tau_d / 3, "MPa", 4)
        _, slope = slopes("_tau", tau_d, steel.sigma_R / sqrt(3))
        nu_tau = let("nu_k_tau", 3.2 ** (1 / slope), "", 7)
    tau_k = strength("tau_k", tau_d, slope)
    check("fatigue_torsion", tau <= let("tau_af", tau_k / nu_tau, "MPa", 7))
    usage = let("usage", (sigma / sigma_k) ** 2 + (tau / tau_k) ** 2, "", 7, "eta_{}")
    # Of two safety factors that of bending is the greater, since its curve is the steeper.
    check("fatigue", usage <= let("usage_adm", 1.1 / nu_k**2, "", 7, "eta_adm_{}"))
