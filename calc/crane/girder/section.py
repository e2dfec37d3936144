"""The girder's section, from a catalogue or from its plates."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from ...catalogues.sections import FAMILIES, Profile, usual_name
from ...designations import misspelt, neighbours, ranges
from ...frozen import frozen
from ...inputs import folded, match_name
from ...references import SECTIONS
from ...trace import Choice, Expr, Origin, Reference, Sheet, Value, ceil, literal
from ...trace.entry import Typed, path_of
from ..deciding import Keys
from .box import BOX, BOX_PLATES, STIFFENERS, Box, box_properties, in_both_languages, is_a_box, read_box
from .crab import Crab
from .inputs import GirderInputs
from .welded import PLATES, SYMBOLS, UNITS, WELDED, is_an_I, read_welded, welded_properties

Shape = Literal["parallel", "tapered", "welded", "box"]

# The family of a section that the project itself describes.
OWN = "own"


@frozen
class Section:
    """A tapered flange has the thickness `t_f` at b/4 from its edge. `r` is the root radius, in m.

    A `box` has no `W_pl` or `I_w`, and its `W_y` is the lesser of its two moduli.
    """

    designation: Choice
    shape: Shape
    h: Value
    b: Value
    t_w: Value
    t_f: Value
    r: float
    slope: float
    linear_mass: Value
    I_y: Value
    W_y: Value
    I_z: Value
    W_z: Value
    I_t: Value
    W_pl: Value | None = None
    I_w: Value | None = None
    box: Box | None = None
    rail_is_central: bool = False

    @property
    def is_welded(self) -> bool:
        return self.shape in ("welded", "box")

    @property
    def web_spacing(self) -> Value | None:
        """Between the mid-lines of a box's webs."""
        return self.box.web_spacing if self.box else None

    @property
    def t_b(self) -> Value:
        """The thickness of the bottom flange."""
        return self.box.t_b if self.box else self.t_f

    @property
    def W_b(self) -> Value:
        """The elastic modulus at the bottom flange."""
        return self.box.W_b if self.box else self.W_y

    @property
    def outstands(self) -> Expr:
        """The width of a flange that stands free, on both sides together."""
        return 2 * self.box.outstand if self.box else self.b - self.t_w


def find_profile(s: Sheet, name: str, catalogue: Sequence[Profile]) -> Profile:
    by_name = {profile.name: profile for profile in catalogue}
    listed = folded(name) in map(folded, by_name)
    if not listed and (welded := read_welded(name)):
        if not is_an_I(welded):
            s.refuse("not_an_I", name, typed=name)
        return welded
    if not listed and (box := read_box(name)):
        return box if is_a_box(box) else s.refuse("not_a_box", name, typed=name)
    usual = name if listed else usual_name(name)
    if not (listed or neighbours(usual, by_name)):
        s.refuse("other_series", name, typed=name, series=ranges(by_name), nearest=misspelt(usual, by_name))
    return by_name[match_name(Typed(usual, path_of(name)), by_name)]


def enter_section(
    s: Sheet,
    designation: Choice,
    profile: Profile,
    catalogue: Sequence[Profile],
    inputs: GirderInputs,
    crab: Crab | None,
) -> Section:
    welded, stated = profile.family in (WELDED, BOX), inputs.properties
    keys = Keys(s, inputs, "girder").within("properties")
    source = Reference(SECTIONS) if profile.family in FAMILIES else None
    origin = designation.origin if welded else Origin.CATALOGUE

    def read(name: str, unit: str, term: str) -> Value:
        def size(picked: str) -> float:
            others = (other for other in (profile, *catalogue) if other.name == picked)
            return (next(others, None) or read_welded(picked) or read_box(picked) or profile).sizes[name]

        symbol, key = SYMBOLS.get(name, name), name.removeprefix("linear_")
        if stated:
            return s.given(name, keys.entry(key), symbol=symbol, term=term)
        value = s.look_up(name, size, [designation], unit, origin, symbol=symbol, term=term, ref=source)
        return keys.spell_out(key, value) if profile.family == OWN else value

    if profile.family == BOX:
        names = [profile.name, *(each.candidate for each in designation.rejected)]
        designation.wording = {name: in_both_languages(name) for name in names}
        terms = {name: "section_h" if name == "h" else f"box_{name}" for name in BOX_PLATES}
        plates = {name: read(name, "mm", term) for name, term in terms.items()}
        return _box_section(s, designation, plates, round(profile.sizes[STIFFENERS]), inputs, crab)
    values = {name: read(name, "mm", f"section_{name}") for name in PLATES}
    if welded:
        values |= welded_properties(s, **values)
    else:
        values |= {name: read(name, unit, name) for name, unit in UNITS.items()}
    if profile.family == OWN and not stated:
        keys.decide("r", f"{1e3 * profile.sizes['r']:.12g} mm")
        keys.decide("slope", f"{profile.slope:.12g}")
    shape: Shape = "welded" if welded else "tapered" if profile.slope else "parallel"
    return Section(
        designation,
        shape,
        r=profile.sizes["r"],
        slope=profile.slope,
        box=None,
        rail_is_central=False,
        **values,
    )


def outstand_of(s: Sheet, inputs: GirderInputs, crab: Crab | None) -> Value:
    """Of a box's flanges: the track of the hoist's wheels, or the seat of half the crab's rail."""
    keys = Keys(s, inputs, "girder")
    if crab is None:
        return keys.assumed("c_f", "outstand", "50 mm", term="box_c_f")
    return keys.rounded(
        "c_f", "outstand", ceil(crab.b_r / 2 + literal(5, "mm"), literal(5, "mm")), "mm", term="box_c_f"
    )


def _box_section(
    s: Sheet,
    designation: Choice,
    plates: dict[str, Value],
    stiffeners: int,
    inputs: GirderInputs,
    crab: Crab | None,
) -> Section:
    values, box = box_properties(s, plates, outstand_of(s, inputs, crab), stiffeners)
    keys = Keys(s, inputs.crab, "girder.crab")
    central = crab is not None and keys.named("rail_position", "rail_position", "web").picked == "centre"
    values |= {name: plates[name] for name in PLATES}
    return Section(designation, "box", r=0, slope=0, box=box, rail_is_central=central, **values)
