"""What the general arrangement says in words: its parts list, its main data and its notes."""

from __future__ import annotations

from collections.abc import Callable

from ....calc.lettering import Rich, rich
from ....calc.lettering.runs import joined
from ...plates.scales import millimetres
from .clashes import clashes
from .panel import Subject
from .parts import ELECTRICAL

Wording = Callable[[object], Rich]


def parts_list(subject: Subject, worded: Wording) -> list[list[Rich]]:
    """The lines of the note's own bill, under the same numbers."""
    word, letters = subject.letters.word, subject.letters
    rows = [[word(f"parts_{key}") for key in ("number", "count", "name", "designation", "all")]]
    for number, (item, mass) in enumerate(subject.crane.bill.lines, 1):
        weighs = letters.number(letters.digits(mass, "kg")) if mass else rich("–")
        rows.append(
            [rich(str(number)), rich(str(item.count)), word(item.term), worded(item.designation), weighs]
        )
    return rows


def main_data(subject: Subject, worded: Wording, with_steel: bool = False) -> list[list[Rich]]:
    crane, word = subject.crane, subject.letters.word
    duty, wheel = crane.duty, crane.wheel
    lines = {
        "capacity": duty.capacity,
        "span": duty.span,
        "lift_height": duty.lift_height,
        "lift_speed": duty.lift_speed,
        "trolley_speed": crane.hoist.trolley_speed,
        "travel_speed": duty.travel_speed,
        "group": crane.service.group,
        "wheel_load": subject.letters.quantity(wheel.P_max, "kN"),
        "rail" if wheel.rail else "rail_width": wheel.rail or wheel.rail_width,
        "mass": crane.bill.crane_mass,
    }
    if subject.lines("bill_inverter"):
        lines["control"] = word("plates.by_inverter")
    if crane.hoist.mechanism:
        lines["falls"] = crane.hoist.falls
    if runway := crane.runway:
        lines |= {"runway_beam": runway.section.designation, "runway_span": runway.span}
    if crane.girder.camber:
        lines["camber"] = crane.girder.camber
    if with_steel:
        lines["grade"] = crane.girder.loading.steel
    return [
        [word("plates.main_data"), ()],
        *([word(f"plates.{key}"), worded(each)] for key, each in lines.items()),
    ]


def general_notes(subject: Subject) -> list[Rich]:
    word = subject.letters.word
    *others, last = (word(f"plates.outline_{name}") for name in _outlined(subject))
    indicative = word("plates.indicative", parts=joined(", ", others), last=last)
    return [word("plates.in_millimetres"), indicative, word("plates.crane_limits")]


def _outlined(subject: Subject) -> list[str]:
    """The parts whose sizes the calculation does not give."""
    crane = subject.crane
    hoist = "frame" if crane.hoist.mechanism else "crab" if crane.duty.is_double else "hoist"
    in_part = {
        "cabinets": subject.lines(ELECTRICAL),
        "end_plates": not crane.end_plate,
        "buffers": not crane.buffer,
        "buffer_bodies": crane.buffer and not crane.buffer.diameter,
        "runway": not crane.runway,
    }
    return [
        hoist,
        "wheel_flanges",
        "motors",
        "casings",
        "housings",
        *(name for name, so in in_part.items() if so),
    ]


def making_notes(subject: Subject) -> list[Rich]:
    """The calculated sizes that no view shows."""
    crane, letters, plate = subject.crane, subject.letters, subject.crane.end_plate
    throats = {
        "girder": crane.girder.throat,
        "plate": plate and plate.throat,
        "carriage": crane.carriage.throat,
        "diaphragms": plate and plate.diaphragm_throat,
    }
    seams = [
        letters.word(f"plates.weld_{name}", throat=millimetres(letters, throat.si))
        for name, throat in throats.items()
        if throat
    ]
    notes = [letters.word("plates.welds", seams=joined(", ", seams))] if seams else []
    if plate and not crane.girder.section.box:
        notes.append(letters.word("plates.end_sides", thickness=plate.side))
    elif plate and subject.outline.has_thicker_end_webs:
        notes.append(letters.word("plates.end_webs", thickness=plate.side, length=plate.side_length))
    return notes


def clash_notes(subject: Subject) -> list[Rich]:
    letters = subject.letters
    found = [
        letters.word(f"plates.clash_{name}", by=letters.amount(f"{1000 * by:.0f}", "mm"))
        for name, by in clashes(subject).items()
    ]
    return [letters.word("plates.clash", what=joined(letters.argument_separator, found))] if found else []
