"""A pair of spur or helical gears, external or internal: geometry, tooth forces and ratings."""

from __future__ import annotations

from ...frozen import frozen
from ...trace import Sheet, Value
from .contact import Contact, contact, sliding
from .duty import duty
from .geometry import Geometry, geometry
from .henriot import HenriotRating, rate_by_henriot
from .inputs import Henriot, Inputs, Iso, Rack
from .iso import IsoRating, rate_by_iso
from .loads import Loads, Motion, face_width, loads, motion

__all__ = ["GearPair", "Henriot", "Inputs", "Iso", "Rack", "calculate"]


@frozen
class GearPair:
    """What the inputs did not ask for is `None`."""

    geometry: Geometry
    contact: Contact
    b: Value | None
    motion: Motion | None
    loads: Loads | None
    henriot: HenriotRating | None
    iso: IsoRating | None


def calculate(s: Sheet, inputs: Inputs) -> GearPair:
    g = geometry(s, inputs)
    speeds = motion(s, g, inputs)
    load = loads(s, g, speeds, inputs)
    b = face_width(s, g, load, inputs)
    path = contact(s, g, b)
    sliding(s, g, path, speeds)
    by_henriot = by_iso = None
    if inputs.henriot or inputs.iso:
        rated = duty(s, g, path, b, speeds, load, inputs)
        by_henriot = rate_by_henriot(s, rated, inputs.henriot) if inputs.henriot else None
        by_iso = rate_by_iso(s, rated, inputs.iso) if inputs.iso else None
    elif inputs.life:
        s.warn("life_unused", inputs.life)
    return s.keep(GearPair(g, path, b, speeds, load, by_henriot, by_iso))
