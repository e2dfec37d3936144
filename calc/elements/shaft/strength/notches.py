"""Stress concentration at the places that state a factor or a fillet."""

from __future__ import annotations

from ....frozen import frozen
from ....references import DIN_743
from ....trace import Entry, Expr, Origin, Reference, Sheet, Value, sqrt
from ...bending.cuts import LEFT, RIGHT
from ...bending.places import Place
from ..layout import Layout
from ..statics.sections import Section, is_nil
from .criteria import Criterion

SHOULDER = Reference(DIN_743, "743-2")
NOTCH_KEYS = ("fillet", "K_t", "K_ts", "k_s")
# The range in which the standard gives its formulas.
LEAST_RADIUS_TO_HEIGHT, MOST_DIAMETER_RATIO, MOST_FACTOR = 0.03, 0.98, 6


@frozen
class Notch:
    """`factors` are its stress concentration factors, and `k_s` its stated shape factor in fatigue."""

    place: Place
    section: Section
    factors: tuple[Value, ...]
    k_s: Entry | None


def stated(place: Place, key: str) -> Entry | None:
    return next((entry for given in place.inputs if (entry := getattr(given, key))), None)


def find_notches(
    s: Sheet, layout: Layout, sections: list[Section], criterion: Criterion, sigma_adm: Value | None
) -> list[Notch]:
    notches = []
    for section in sections:
        for place in section.places:
            factors = _factors(s, layout, section, place)
            if factors:
                peak = _peak_stress(s, section, place, factors, criterion)
                if sigma_adm:
                    s.check(
                        place.id("peak_stress"),
                        peak <= sigma_adm,
                        term="peak_stress",
                        about={"place": place.label},
                    )
            if factors or stated(place, "k_s"):
                notches.append(Notch(place, section, tuple(factors.values()), stated(place, "k_s")))
    return notches


def _factors(s: Sheet, layout: Layout, section: Section, place: Place) -> dict[str, Value]:
    factors = {
        key: s.given(place.id(key), entry, **place.naming(key))
        for key in ("K_t", "K_ts")
        if (entry := stated(place, key))
    }
    if fillet := stated(place, "fillet"):
        pulled = "K_t" not in factors and not all(is_nil(face["N"]) for face in section.faces)
        for key, formula in _shoulder(s, layout, place, fillet).items():
            if key not in factors and (key != "K_tn" or pulled):
                factors[key] = s.let(place.id(key), formula, "", ref=SHOULDER, **place.naming(key))
    for key, other in (("K_t", "K_ts"), ("K_ts", "K_t")):
        if factors and key not in factors:
            factors[key] = s.let(place.id(key), factors[other], "", Origin.ASSUMED, **place.naming(key))
    return factors


def _shoulder(s: Sheet, layout: Layout, place: Place, fillet: Entry) -> dict[str, Expr]:
    small, large = sorted(
        (layout.segment_beside(place.x, way) for way in (LEFT, RIGHT)), key=lambda each: each.d.si
    )
    d, D = small.d, large.d
    if d.si == D.si:
        s.refuse("fillet_without_shoulder", fillet, place=place.name)
    r = s.given(place.id("r"), fillet, **place.naming("r"))
    t = place.let(s, "t", (D - d) / 2, "mm")
    u = place.let(s, "u", r / t, "")
    v = place.let(s, "v", r / d * (1 + 2 * r / d) ** 2, "")
    factors = {
        "K_tn": 1 + 1 / sqrt(0.62 * u + 7 * v),
        "K_t": 1 + 1 / sqrt(0.62 * u + 11.6 * v + 0.2 * u**3 * d / D),
        "K_ts": 1 + 1 / sqrt(3.4 * u + 38 * v + u**2 * d / D),
    }
    too_sharp = u.si < LEAST_RADIUS_TO_HEIGHT or factors["K_t"].si > MOST_FACTOR
    if too_sharp or d.si / D.si > MOST_DIAMETER_RATIO or small.bore:
        s.warn("fillet_out_of_range", fillet, place=place.name)
    return factors


def _peak_stress(
    s: Sheet, section: Section, place: Place, K: dict[str, Value], criterion: Criterion
) -> Value:
    """The notch has some width, so each nominal stress is taken on its worse side."""
    sigma_n, sigma_f, tau_t = (section.worst[name] for name in ("sigma_n", "sigma_f", "tau_t"))
    if "K_tn" in K:
        normal = K["K_tn"] * sigma_n + K["K_t"] * sigma_f
    else:
        normal = K["K_t"] * (sigma_f if is_nil(sigma_n) else sigma_n + sigma_f)
    sigma = place.let(s, "sigma_peak", normal, "MPa")
    tau = place.let(s, "tau_peak", K["K_ts"] * tau_t, "MPa")
    return place.let(s, "sigma_eq_peak", criterion.stress(sigma, tau), "MPa")
