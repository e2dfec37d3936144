"""The travel mechanism's shafts as they are made. Their calculation stops at the middles of the bearings."""

from __future__ import annotations

from itertools import accumulate

from ....calc.crane.travel.shafts.fits import Assembly
from ....calc.crane.travel.shafts.outline import LEAST_GAP
from ....calc.crane.travel.shafts.planning import SUPPORTS
from ....calc.lettering import Lettering, rich
from ...plates.turned import Keyway, Station, Step, Turned, steps_of

# The part that calculates each kind of shaft.
PARTS = {"intermediate": "intermediate_shaft", "output": "output_shaft", "axle": "axle"}
_CARRIED = {"intermediate": ("pinion_2", "wheel_1"), "output": ("wheel_2",), "axle": ("crane_wheel",)}


def turned_shaft(parts: Assembly, kind: str, letters: Lettering, carriage_width: float) -> Turned:
    """x = 0 is the middle of its first bearing. The axle's end carries the reducer clear of the carriage."""
    shaft, key = parts.shafts[kind], parts.key
    first, *places, last = accumulate((length.si for length in shaft.build.spacing), initial=0.0)
    bearings = [_bearing(parts, kind, side, x, letters) for side, x in enumerate((first, last))]
    carried = []
    for part, x, name in zip(shaft.carried, places, _CARRIED[kind], strict=True):
        diameter = 2 * abs(part.y.si)
        text = letters.word(f"plates.{name}", diameter=letters.amount(1000 * diameter, "mm"))
        carried.append(Station(x, part.name, text, part.width.si, diameter))
    steps = steps_of(shaft.forward)
    stub = steps.pop() if kind == "axle" else None
    steps[0] = steps[0]._replace(start=-bearings[0].width / 2)
    steps[-1] = steps[-1]._replace(end=last + bearings[1].width / 2)
    keyway, b, notes = None, key.section.b.si, []
    if stub:
        hollow, inner = (turned_shaft(parts, name, letters, 0) for name in ("output", "intermediate"))
        hub = hollow.steps[0]
        half = key_reach(hub, key.L.si)
        # The second stage's gears face each other, and the casing holds the longer of their shafts.
        proud = max(inner.stations[2].x - inner.steps[0].start - (hollow.stations[2].x - hub.start), 0)
        clear = max(steps[-1].end, places[0] + carriage_width / 2) + LEAST_GAP / 1000 + proud
        steps.append(Step(steps[-1].end, max(stub.end, clear + half) + half, stub.diameter))
        middle = steps[-1].end - half
        carried.append(Station(stub.end, "H", letters.word("plates.hollow_shaft")))
        notes.append(letters.word("plates.idle_axles"))
        if middle - stub.end > 1e-5:
            notes.append(
                letters.word("plates.hub_moved", more=letters.amount(1000 * (middle - stub.end), "mm"))
            )
        if depth := key.section.t_1:
            ends = {"A": 2, "B": 0, "C": 1}[key.form]
            keyway = Keyway(middle - key.L.si / 2, middle + key.L.si / 2, b, depth.si, round_ends=ends)
    elif kind == "output" and (depth := key.section.t_2):
        keyway = Keyway(steps[0].start, steps[0].end, b, depth.si, inside=True)
    return Turned(steps, [*bearings, *carried], (), keyway, notes)


def key_reach(hub: Step, key_length: float) -> float:
    """From the axle's end to the middle of its key."""
    return max(hub.end - hub.start, key_length) / 2


def _bearing(parts: Assembly, kind: str, side: int, x: float, letters: Lettering) -> Station:
    bearing, shaft = parts.bearings_of(kind)[side], parts.shafts[kind]
    pick, seat = shaft.layout.bearings[side], shaft.build.journals[side].si
    width = bearing.ratings.B.si if bearing.ratings.B else pick.width / 1000
    outside = bearing.ratings.D.si if bearing.ratings.D else 1.8 * seat
    is_spherical = pick.is_roller and not pick.own
    kind_name = letters.word("plates.spherical_bearing" if is_spherical else "plates.bearing")
    name = rich(kind_name, f" {bearing.designation.picked}" if bearing.designation else "")
    return Station(x, SUPPORTS[kind][side], name, width or 0.4 * seat, outside, True, is_spherical)
