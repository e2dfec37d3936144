"""The keys under `girder`."""

from __future__ import annotations

import re
from typing import Annotated, Any

from ...catalogues.structural_steels import GRADES
from ...inputs import Length, ReadBy, Share, Spec, Word, quantity
from ...trace import Entry
from ...trace.entry import Typed, path_of
from ..deciding import assumable

_SPAN_RATIO = quantity("ratio", at_least="100", usual=("250", "2000"))
SecondMoment = Annotated[Entry, quantity("second_moment", above="0")]
SectionModulus = Annotated[Entry, quantity("volume", above="0")]


def _read_deflection_limit(raw: Any, language: str) -> Any:
    if isinstance(raw, str):
        raw = Typed(re.sub(r"^\s*[Ll1]\s*/", "", raw), path_of(raw))
    return _SPAN_RATIO.reader(raw, language)


class SectionProperties(Spec):
    """A rolled, doubly symmetric I section. y is its major axis."""

    h: Length
    """The depth."""
    b: Length
    """The width of the flanges."""
    t_w: Length
    """The thickness of the web."""
    t_f: Length
    """The thickness of the flanges, at a quarter of the width where they taper."""
    mass: Annotated[Entry, quantity("linear_mass", above="0")]
    """The mass of a unit length."""
    I_y: SecondMoment
    """The second moment of area about the major axis."""
    I_z: SecondMoment
    """That about the minor axis."""
    I_t: SecondMoment
    """The torsion constant."""
    I_w: Annotated[Entry, quantity("warping_constant", above="0")]
    """The warping constant."""
    W_y: SectionModulus
    """The elastic modulus about the major axis."""
    W_pl: SectionModulus
    """The plastic modulus about the major axis."""
    W_z: SectionModulus
    """The elastic modulus about the minor axis."""
    r: Annotated[Entry, quantity("length", at_least="0")] | None = None
    """The root radius, for the drawings. None by default."""
    slope: Annotated[Entry, quantity("ratio", at_least="0")] | None = None
    """The slope of the flanges' inner faces. None by default."""


class GirderInputs(Spec):
    section: Word | None = None
    """A rolled section (`IPN 400`), or a welded one by its depth, width, web and flanges in mm
    (`I 1200x500x10x30`). By default the lightest rolled section that holds, else a welded one."""
    properties: SectionProperties | None = None
    """The figures of the `section`, which is then not looked up. By default the catalogue's."""
    steel: Annotated[str, assumable(*GRADES)] | None = None
    """The steel of the girder and of the end carriages. S235 by default."""
    E: Annotated[Entry, quantity("stress", above="0", usual=("190 GPa", "220 GPa"))] | None = None
    """Young's modulus. 210 GPa by default."""
    deflection_limit: Annotated[Entry, ReadBy(_read_deflection_limit, _SPAN_RATIO.json_schema)] | None = None
    """The greatest deflection, as `L/800` (the default) or `800`."""
    wheel_offset: Length | None = None
    """From a trolley wheel's contact to the edge of the flange. By default 10 % of the flange's
    outstand, or 15 % on a tapered flange."""
    local_stress_factor: Share | None = None
    """The share of the flange's local stresses that is added to the global one. 0.75 by default."""
