"""What the drawing of a shaft shows, whatever calculated it. Lengths are in metres."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...calc.elements.shaft import Shaft
from ...calc.frozen import frozen
from ...calc.lettering import Lettering, rich
from ...calc.trace import Value
from ..kit import Point, Text


class Step(NamedTuple):
    start: float
    end: float
    diameter: float
    bore: float = 0


class Station(NamedTuple):
    """A named place. A part that sits there is outlined if its `width` is known."""

    x: float
    label: str
    part: Text
    width: float = 0
    outside: float = 0
    is_bearing: bool = False
    is_spherical: bool = False

    def symbol(self, x: float, near: float, far: float) -> list[list[Point]]:
        """Within a bearing's section: a cross, or an arc through the two rows of a spherical one."""
        half = self.width / 2
        if not self.is_spherical:
            return [[(x - half, near), (x + half, far)], [(x - half, far), (x + half, near)]]
        arc = [(at / 5, 0.6 - 0.2 * (at / 4) ** 2) for at in range(-4, 5)]
        rows = [[(way * 0.3, 0.3), (way * 0.5, 0.8)] for way in (-1, 1)]
        return [[(x + at * half, near + up * (far - near)) for at, up in line] for line in (arc, *rows)]


class Keyway(NamedTuple):
    """One that is `inside` runs through the bore."""

    start: float
    end: float
    width: float
    depth: float
    inside: bool = False
    round_ends: int = 2


@frozen
class Turned:
    """`fillets` are places with their radii. `is_least` tells that the diameter is only a lower bound."""

    steps: Sequence[Step]
    stations: Sequence[Station]
    fillets: Sequence[tuple[float, float]] = ()
    keyway: Keyway | None = None
    notes: Sequence[Text] = ()
    is_least: bool = False

    def step_at(self, x: float) -> Step:
        """The thicker one, at a shoulder."""
        there = [step for step in self.steps if step.start - 1e-9 <= x <= step.end + 1e-9]
        return max(there or self.steps, key=lambda step: step.diameter)


def steps_of(shaft: Shaft) -> list[Step]:
    return [Step(*each.limits, each.d.si, each.bore.si if each.bore else 0) for each in shaft.layout.segments]


def turned_of(shaft: Shaft, letters: Lettering, values: Mapping[str, Value]) -> Turned | None:
    """A shaft with no outline is a plain bar of its least diameter. Without that, nothing is drawn."""
    layout, loading = shaft.layout, shaft.loading
    steps = steps_of(shaft)
    xs = [place.x.si for place in layout.places.values()]
    if not steps:
        if not (shaft.d_min and shaft.d_min.si):
            return None
        # Rounded up, since it is a lower bound.
        steps = [Step(min(xs), max(xs), math.ceil(round(shaft.d_min.si * 1e4, 6)) / 1e4)]
    parts = {
        each.place: letters.word("plates.fixed_support" if each.fixed else "plates.support")
        for each in loading.reactions
    }
    for load in loading.loads:
        is_wheel = load.diameter and load.kind in ("gear", "pulley")
        kind = load.kind if is_wheel else "load"
        parts.setdefault(load.place, letters.word(f"plates.{kind}", diameter=load.diameter))
    stations = [
        Station(
            place.x.si,
            place.label,
            rich(parts.get(place) or letters.word("plates.section"), f" ({place.name})" * place.is_lettered),
        )
        for place in layout.places.values()
        if place.inputs
    ]
    notes = [] if layout.segments else [letters.word("plates.no_outline")]
    radii = ((place.x, values.get(f"{place.x.part}.{place.id('r')}")) for place in layout.places.values())
    fillets = [(x.si, radius.si) for x, radius in radii if radius]
    return Turned(steps, stations, fillets, None, notes, not layout.segments)
