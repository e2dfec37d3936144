"""The girders with their end plates and fittings, as each view shows them."""

from __future__ import annotations

from itertools import pairwise

from ...kit import BLACK, THIN, WHITE, Point
from ..girder_box import stiffener_levels
from ..girder_section import section_outline
from . import parts
from .panel import FINE_HIDDEN, LINE, Panel

# It gives way to the figures that stand within a girder.
_WITHIN = FINE_HIDDEN._replace(yields=True)


def profile(p: Panel, axis: float = 0.0) -> list[Point]:
    return [(axis + y, p.o.soffit + z) for y, z in section_outline(p.crane.girder.section)]


def from_the_side(p: Panel) -> None:
    o, section = p.o, p.crane.girder.section
    left, right = o.carriage_width / 2, o.span - o.carriage_width / 2
    inset, under = max(o.flange, p.paper(0.55)), max(section.t_b.si, p.paper(0.55))
    start = o.girder_start
    taper = min(o.taper, o.span / 2 - start)
    half = [(start, o.soffit + o.taper), (start + taper, o.soffit + o.taper - taper)] if taper else []
    underside = [*half, *((o.span - x, z) for x, z in reversed(half))] or [
        (left, o.soffit),
        (right, o.soffit),
    ]
    ends = [(x, o.girder_top) for x, _ in (underside[-1], underside[0])]
    p.view.polygon([*underside, *ends], LINE, WHITE)
    flanges = [(x, z + under) for x, z in underside], [(x, z - inset) for x, z in reversed(ends)]
    p.view.lines(flanges, THIN)
    _fittings(p, inset, under)
    for x, way in ((left, 1), (right, -1)):
        _side_plate(p, x + way * o.plate_thickness, way, inset, under)
        p.box((x, x + way * o.plate_thickness), (o.plate.bottom, o.plate.top))
    x = 0.6 * o.span
    if o.diaphragms:
        x = o.diaphragms[len(o.diaphragms) // 2]
        p.item("part_diaphragm", (x, o.soffit + 0.3 * o.depth), "S")
        x += p.paper(4)
    p.item("part_girder", (x, (o.soffit + o.girder_top) / 2), "S")


def _fittings(p: Panel, inset: float, under: float) -> None:
    o, section, fittings = p.o, p.crane.girder.section, p.crane.girder.fittings
    start, end, top = o.girder_start, o.span - o.girder_start, o.girder_top - inset

    def floor(x: float) -> float:
        return o.soffit + under + max(o.taper + start - min(x, o.span - x), 0)

    if o.rails:
        p.box((start, end), (o.girder_top, o.track), THIN)
    if not section.box:
        return
    p.view.lines([[(x, floor(x)), (x, top)] for x in o.diaphragms], _WITHIN)
    for level in (o.soffit + z for z in stiffener_levels(section, section.box)):
        short_of = max(floor(start) - level, 0)
        p.view.line([(start + short_of, level), (end - short_of, level)], _WITHIN)
    if short := fittings.short_diaphragms:
        gaps = round(short.count.si / (len(o.diaphragms) + 1)) + 1
        panels = pairwise([0, *o.diaphragms, o.span])
        places = [a + (b - a) * step / gaps for a, b in panels for step in range(1, gaps)]
        low = top - short.depth.si
        p.view.lines([[(x, max(low, floor(x))), (x, top)] for x in places if start < x < end], _WITHIN)


def _side_plate(p: Panel, face: float, way: int, inset: float, under: float) -> None:
    """What closes the end of an I, or the seam behind a box's thicker end webs."""
    o, plate = p.o, p.crane.end_plate
    if plate is None:
        return
    end, top = face + way * plate.side_length.si, o.girder_top - inset
    if not p.crane.girder.section.box:
        low = o.soffit + o.taper
        p.box((face, end), (o.plate.bottom if o.plate.bottom < low - 1e-9 else low + under, top))
    elif o.has_thicker_end_webs:
        p.view.line([(end, o.soffit + under + max(o.taper - plate.side_length.si, 0)), (end, top)], THIN)


def _rail_edges(p: Panel) -> list[Point]:
    """The y of both edges of each of a crab's rails."""
    crab = p.crane.girder.loading.crab
    return [(y - crab.b_r.si / 2, y + crab.b_r.si / 2) for y in p.o.rails] if crab else []


def from_above(p: Panel) -> None:
    o, box = p.o, p.crane.girder.section.box
    half, edge = o.carriage_width / 2, o.flange_width / 2
    for y in o.axes:
        p.box((half, o.span - half), (y - edge, y + edge))
        for x, way in parts.sides(p):
            p.box(
                (x + way * half, x + way * (half + o.plate_thickness)), (y + o.plate.left, y + o.plate.right)
            )
        if box and o.flange_width > p.paper(4):
            web = box.web_spacing.si / 2
            p.view.lines([[(x, y - web), (x, y + web)] for x in o.diaphragms], _WITHIN)
        p.view.centre_line((-half, y), (o.span + half, y), 2)
    for near, far in _rail_edges(p):
        p.view.rectangle((o.girder_start, near), (o.span - o.girder_start, far), THIN, BLACK)


def from_the_end(p: Panel) -> None:
    """What the carriage will leave in sight."""
    o = p.o
    for y in o.axes:
        if o.taper:
            p.box((y - o.flange_width / 2, y + o.flange_width / 2), (o.soffit, o.girder_top))
        p.box((y + o.plate.left, y + o.plate.right), o.plate[1::2])
    for left, right in _rail_edges(p):
        p.view.rectangle((left, o.girder_top), (right, o.track), THIN, BLACK)


def cut(p: Panel) -> None:
    """The girder that is nearer in the elevation, which has the other on its right."""
    o, girder, plate = p.o, p.crane.girder, p.crane.end_plate
    is_thin = o.web < p.paper(1.5)
    if plate and not girder.section.box:
        for way in (-1, 1):
            edge = way * o.flange_width / 2
            p.box((edge, edge - way * plate.side.si), (o.plate.bottom, o.girder_top), THIN)
    p.view.polygon(profile(p), THIN, BLACK if is_thin else WHITE, None if is_thin else 45)
    if girder.section.box:
        _within_box(p)
    if crab := girder.loading.crab:
        y, half = o.rails[0] - o.axes[0], crab.b_r.si / 2
        p.box((y - half, y + half), (o.girder_top, o.track), THIN, 135)
        p.item("part_crab_rail", (y, (o.girder_top + o.track) / 2), "N")


def _within_box(p: Panel) -> None:
    o, section, fittings = p.o, p.crane.girder.section, p.crane.girder.fittings
    assert section.box is not None
    inner, top = (section.box.web_spacing.si - o.web) / 2, o.girder_top - o.flange
    p.box((-inner, inner), (o.soffit + section.t_b.si, top), THIN)
    if (short := fittings.short_diaphragms) and short.count.si:
        p.box((-inner, inner), (top - short.depth.si, top), THIN)
        p.item("part_short_diaphragm", (-0.3 * inner, top - 0.3 * short.depth.si), "N")
    if flats := fittings.stiffeners:
        half, levels = flats.thickness.si / 2, stiffener_levels(section, section.box)
        for z, way in ((o.soffit + z, way) for z in levels for way in (-1, 1)):
            free = way * (inner - flats.depth.si)
            p.view.rectangle((way * inner, z - half), (free, z + half), THIN, BLACK)
        p.item("part_web_stiffener", (0.7 * flats.depth.si - inner, o.soffit + max(levels)), "N")
