"""The parts that several views show."""

from __future__ import annotations

from ...kit import BLACK, PHANTOM, THIN, WHITE, Point
from ...kit.geometry import between
from ...runway import rail_outline
from ..shapes import i_profile
from .panel import LINE, Panel

ELECTRICAL = "bill_inverter bill_resistor part_sundries"


def sides(p: Panel) -> tuple[tuple[float, int], ...]:
    """Each rail's x, and the way to the middle of the span."""
    return (0.0, 1), (p.o.span, -1)


def broken(p: Panel, a: Point, b: Point) -> list[Point]:
    """A line upwards or to the right, with a zigzag in its middle."""
    kink = [(0.0, -1.2), (1.2, -0.5), (-1.2, 0.5), (0.0, 1.2)]
    shifts = kink if a[0] == b[0] else [(along, across) for across, along in kink]
    return [a, *(p.view.shifted(between(a, b, 0.5), *shift) for shift in shifts), b]


def runway_section(p: Panel, x: float) -> None:
    o, depth = p.o, p.o.runway_depth
    if runway := p.crane.runway:
        sizes = (size.si for size in (runway.section.b, runway.section.t_f, runway.section.t_w))
        p.view.polygon(i_profile(x, -depth, -o.rail_height, *sizes), THIN)
        p.view.polygon([(x + dx, z) for dx, z in rail_outline(runway.rail, -o.rail_height)], THIN, BLACK)
        return
    beam = i_profile(x, -depth, -o.rail_height, 0.85 * o.carriage_width, 0.08 * depth, 0.06 * depth)
    p.view.polygon(beam, THIN)
    p.view.rectangle((x - o.rail_width / 2, -o.rail_height), (x + o.rail_width / 2, 0), THIN, BLACK)


def rail_side(p: Panel, run: float) -> None:
    p.view.lines([[(-run, z), (run, z)] for z in (0, -p.o.rail_height)], THIN)
    p.view.line([(-run, -p.o.runway_depth), (run, -p.o.runway_depth)], PHANTOM)
    if (runway := p.crane.runway) and (flange := runway.section.t_f.si) > p.paper(0.8):
        levels = -p.o.rail_height - flange, flange - p.o.runway_depth
        p.view.lines([[(-run, z), (run, z)] for z in levels], PHANTOM)


def motor(p: Panel, x: float, way: int, axis: float) -> None:
    """From the side or from above, with its fins and its brake's cowl."""
    drive = p.subject.drive
    radius, start, length = drive.motor.height / 2, x + way * drive.motor.left, way * drive.motor.width
    for begin, end, share in ((0, 0.08, 1), (0.08, 0.68, 0.88), (0.68, 1, 0.94)):
        p.box((start + begin * length, start + end * length), (axis - share * radius, axis + share * radius))
    if radius > p.paper(3):
        fins = [axis + share * radius for share in (-0.66, -0.36, 0.36, 0.66)]
        p.view.lines([[(start + 0.13 * length, z), (start + 0.63 * length, z)] for z in fins], THIN)
    if disc := drive.flywheel:
        p.box((x + way * disc.left, x + way * disc.right), (axis - disc.height / 2, axis + disc.height / 2))


def buffers(p: Panel, centre: float, upright: bool = False) -> None:
    o = p.o
    for way in (-1, 1):
        for half in _buffer_pieces(p):
            outline = [*((at, -share) for at, share in half), *reversed(half)]
            points = [
                (way * (o.carriage_length / 2 + at * o.buffer_length), centre + share * o.buffer_radius)
                for at, share in outline
            ]
            p.view.polygon([point[::-1] for point in points] if upright else points, LINE, WHITE)


def _buffer_pieces(p: Panel) -> list[list[Point]]:
    """Half of each, in shares of the buffer's length and radius."""
    buffer = p.crane.buffer
    if buffer is None:
        return [[(0, 1), (1, 0.75)]]
    if buffer.diameter:
        return [[(0, 1), (1, 1)]]
    return [[(0.4, 0.35), (0.9, 0.35)], [(0, 0.8), (0.4, 0.8)], [(0.9, 0.7), (1, 0.7)]]


def cabinet(p: Panel) -> tuple[float, float, float] | None:
    """Its half-width, half-length and height. One stands over each idle wheel, for the electrical parts."""
    o = p.o
    if not p.subject.lines(ELECTRICAL):
        return None
    return 0.4 * o.carriage_width, 0.06 + 0.4 * o.wheel, 0.08 + 0.35 * o.wheel
