"""The beam's section, rolled or welded, and its class."""

from __future__ import annotations

from functools import cache

from ...catalogues import structural_steels
from ...catalogues.sections import Profile, find_rolled, rolled_sections
from ...frozen import frozen
from ...references import EN_1993_1_1, SECTIONS
from ...trace import Choice, Expr, Origin, Reference, Sheet, Value, choose_if, maximum
from ..girder.welded import PLATES, SYMBOLS, UNITS, WELDED, is_an_I, read_welded, welded_properties
from ..steel import CLASS_3, DENSITY, slenderness_factor

CLASSES = Reference(EN_1993_1_1, "5.5", checked=False)
# A runway has no top brace here, so its flanges are wider than a girder's, and its web thicker. In mm.
_DEPTHS = (400, 500, 600, 700, 800, 900, 1000, 1100, 1200, 1400, 1600, 1800)
_WEBS = (8, 10, 12, 15, 20, 25, 30, 40)
_FLANGES = (
    (250, 12), (300, 15), (300, 20), (350, 20), (400, 20), (400, 25), (400, 40), (450, 25), (450, 30),
    (500, 25), (500, 30), (500, 40), (550, 30), (550, 35), (600, 30), (600, 35), (600, 40), (600, 60),
    (650, 35), (650, 40), (700, 40), (750, 40), (800, 50), (900, 60),
)  # fmt: skip


@frozen
class Section:
    """`h_w` is the web's depth between the flanges. A rolled one has the root radius `r`."""

    designation: Choice
    r: Value | None
    h: Value
    b: Value
    t_w: Value
    t_f: Value
    linear_mass: Value
    I_y: Value
    W_y: Value
    W_pl: Value
    I_z: Value
    W_z: Value
    I_t: Value
    I_w: Value
    h_w: Value
    A: Value
    f_y: Value

    @property
    def is_welded(self) -> bool:
        return self.r is None


def stated_profile(s: Sheet, name: str) -> Profile:
    with s.placing(name):
        profile = read_welded(name) or find_rolled(name)
    if profile.slope or (profile.family == WELDED and not is_an_I(profile)):
        s.refuse("unfit_section", name, typed=name)
    return profile


def rolled_series(families: list[str]) -> list[Profile]:
    series = (profile for profile in rolled_sections() if profile.family in families)
    return sorted(series, key=lambda profile: profile.linear_mass)


@cache
def welded_series() -> list[Profile]:
    plates = ((h, b, t_w, t_f) for h in _DEPTHS for b, t_f in _FLANGES for t_w in _WEBS)
    names = (f"{h}x{b}x{t_w}x{t_f}" for h, b, t_w, t_f in plates if b <= h <= 120 * t_w and t_w <= t_f)
    return sorted(filter(None, map(read_welded, names)), key=lambda profile: profile.linear_mass)


@cache
def _profile(name: str) -> Profile:
    return read_welded(name) or find_rolled(name)


def enter_section(s: Sheet, designation: Choice, steel: Choice) -> Section:
    is_welded = _profile(designation.picked).family == WELDED
    origin, source = (designation.origin, None) if is_welded else (Origin.CATALOGUE, Reference(SECTIONS))

    def read(name: str, unit: str = "mm") -> Value:
        symbol = SYMBOLS.get(name, name)
        return s.look_up(
            name,
            lambda picked: _profile(picked).sizes[name],
            [designation],
            unit,
            origin,
            symbol=symbol,
            ref=source,
        )

    h, b, t_w, t_f = map(read, PLATES)
    r = None if is_welded else read("r")
    values = (
        {name: read(name, unit) for name, unit in UNITS.items()}
        if r
        else welded_properties(s, h, b, t_w, t_f)
    )
    h_w, A = s.let("h_w", h - 2 * t_f, "mm"), s.let("A", values["linear_mass"] / DENSITY, "cm^2")

    def yield_strength(grade: str, *thicknesses: float) -> float:
        return structural_steels.yield_strength(grade, max(thicknesses))

    f_y = s.look_up("f_y", yield_strength, [steel, t_f, t_w], "MPa")
    return Section(designation, r, h, b, t_w, t_f, **values, h_w=h_w, A=A, f_y=f_y)


def classify(s: Sheet, section: Section) -> Value:
    """In bending. A welded section's welds are left out, which is safe."""
    eps, r = slenderness_factor(s, section.f_y), section.r
    outstand = (section.b - section.t_w) / 2
    flange = s.let("lambda_f", (outstand - r if r else outstand) / (section.t_f * eps), "")
    web = s.let("lambda_w", (section.h_w - 2 * r if r else section.h_w) / (section.t_w * eps), "")
    s.fit("flange_class", flange <= 14, ref=CLASS_3)
    s.fit("web_class", web <= 124, ref=CLASS_3)

    def rank(slenderness: Value, first: int, second: int) -> Expr:
        return choose_if(slenderness <= first, 1, choose_if(slenderness <= second, 2, 3))

    ranks = (
        s.let(n, rank(*of), "", ref=CLASSES) for n, of in (("C_f", (flange, 9, 10)), ("C_w", (web, 72, 83)))
    )
    return s.let("section_class", maximum(*ranks), "", symbol="C")
