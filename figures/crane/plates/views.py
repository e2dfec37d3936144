"""The three views. A new part is a function in the list of each view that shows it."""

from __future__ import annotations

from ...kit import PHANTOM, SMALL, THIN, WHITE, Box
from ...plates.scales import millimetres
from . import girders, hoists, parts
from .hoists import HOIST_AT
from .panel import FINE_HIDDEN, LINE, Panel, Projection

_BUFFERS = " ".join(f"part_{kind}_buffer" for kind in ("cellular", "rubber", "elastic", "hydraulic"))


def _carriages_end(p: Panel) -> None:
    o, drive = p.o, p.subject.drive
    for x, way in parts.sides(p):
        parts.runway_section(p, x)
        if cabinet := parts.cabinet(p):
            p.box((x - cabinet[0], x + cabinet[0]), (o.top, o.top + cabinet[2]))
        p.box((x - o.wheel_width / 2, x + o.wheel_width / 2), (0, o.wheel))
        p.box((x, x + way * drive.housing.left), (0.42 * o.wheel, 0.58 * o.wheel))
        p.box((x - o.carriage_width / 2, x + o.carriage_width / 2), (o.carriage_bottom, o.top))
        p.view.circle((x, o.buffer_level), o.buffer_radius, THIN)
        p.box((x + way * drive.housing.left, x + way * drive.housing.right), drive.housing[1::2])
        parts.motor(p, x, way, drive.motor_axis)
        p.view.centre_line((x, -o.runway_depth), (x, o.top), 2)
    if cabinet and not p.subject.lines("bill_inverter"):
        p.item(parts.ELECTRICAL, (0.6 * cabinet[0], o.top + cabinet[2] / 2), "S")


def _elevation_sizes(p: Panel, reach: Box) -> None:
    o, view, half = p.o, p.view, p.o.carriage_width / 2
    p.balloons(reach)
    p.size((0, o.top), (o.approach, o.top), "x", reach.top + p.paper(6))
    p.size((0, o.top), (o.span, o.top), "x", reach.top + p.paper(13))
    p.size((-half, o.top), (o.span + half, o.top), "x", reach.top + p.paper(20))
    cut = o.between_diaphragms(0.7)
    deep = o.between_diaphragms(max(0.8, cut / o.span + 0.01))
    # A short box has no panel to spare, and its section gives the depth.
    if deep > cut:
        p.size((deep, o.soffit), (deep, o.girder_top), "y", deep)
    if not o.rails:
        view.cutting_plane((cut, o.soffit), (cut, o.girder_top), "B", "left")
    _fitting_sizes(p, reach)
    floor = reach.bottom - p.paper(14)
    view.ground((-half, floor), (o.span + half, floor), 1.4)
    _lift(p, HOIST_AT * o.span, floor)
    name = p.letters.word("plates.runway")
    view.leader((o.span, -0.96 * o.runway_depth), name, -125, 8, size=SMALL)


def _fitting_sizes(p: Panel, reach: Box) -> None:
    """They share the approach's line, where they find room on it."""
    o, level, x = p.o, reach.top + p.paper(6), HOIST_AT * p.o.span
    if len(o.diaphragms) > 1:
        p.size((o.diaphragms[-2], o.girder_top), (o.diaphragms[-1], o.girder_top), "x", level)
    if o.rails and x - o.axle_spacing / 2 > o.approach:
        p.size((x - o.axle_spacing / 2, o.track), (x + o.axle_spacing / 2, o.track), "x", level)


def _lift(p: Panel, x: float, floor: float) -> None:
    """The lift is drawn short, with a break."""
    seat, clear = hoists.seat(p)
    view, beside = p.view, x - p.paper(4) - clear
    view.line([(x - clear, seat), (beside - p.paper(1.3), seat)], THIN)
    view.arrow(parts.broken(p, (beside, floor), (beside, seat)), THIN, both=True)
    height = millimetres(p.letters, p.crane.duty.lift_height.si)
    view.label((beside, (seat + floor) / 2), p.letters.word("plates.lift", height=height), "W SW", 2.4)


def _carriages_top(p: Panel) -> None:
    o, view, drive = p.o, p.view, p.subject.drive
    half, end, axle = o.carriage_width / 2, o.carriage_length / 2, o.wheelbase / 2
    run = end + o.buffer_length + p.paper(3)
    for x, way in parts.sides(p):
        if runway := p.crane.runway:
            edges = x - runway.section.b.si / 2, x + runway.section.b.si / 2
            view.lines([[(edge, -run), (edge, run)] for edge in edges], PHANTOM)
        view.lines([[(x + dx, -run), (x + dx, run)] for dx in (-o.rail_head / 2, o.rail_head / 2)], THIN)
        parts.buffers(p, x, upright=True)
        p.box((x, x + way * drive.housing.left), (-axle - 0.08 * o.wheel, -axle + 0.08 * o.wheel))
        p.box((x - half, x + half), (-end, end))
        for y in (-axle, axle):
            across, along = o.wheel_width / 2, o.wheel / 2
            view.rectangle((x - across, y - along), (x + across, y + along), FINE_HIDDEN)
        if cabinet := parts.cabinet(p):
            p.box((x - cabinet[0], x + cabinet[0]), (axle - cabinet[1], axle + cabinet[1]))
        gearbox = x + way * drive.housing.left, x + way * drive.housing.right
        p.box(gearbox, (-axle - drive.half_width, -axle + drive.half_width))
        parts.motor(p, x, way, -axle)
        view.centre_line((x - half, axle), (x + half, axle), 1.5)
        view.centre_line((x - way * half, -axle), (x + way * drive.motor.right, -axle), 1.5)
        view.centre_line((x, -run), (x, run), 1)
    if p.subject.lines("bill_inverter"):
        p.item(parts.ELECTRICAL, (0.2 * o.carriage_width, axle + 0.2 * o.wheel), "N")


def _plan_sizes(p: Panel, reach: Box) -> None:
    o, view, drive = p.o, p.view, p.subject.drive
    half, end, axle, edge = o.carriage_width / 2, o.carriage_length / 2, o.wheelbase / 2, o.flange_width / 2
    p.balloons(reach._replace(top=reach.top - p.paper(2)))
    p.size((o.span + half, -axle), (o.span + half, axle), "y", reach.right + p.paper(8))
    p.size((o.span + half, -end), (o.span + half, end), "y", reach.right + p.paper(15))
    p.size((o.span - half, end), (o.span + half, end), "x", reach.top + p.paper(2))
    cut, near, far = o.between_diaphragms(0.75 if o.rails else 0.7), o.axes[0], o.axes[-1]
    if not o.diaphragms:
        p.size((cut, far - edge), (cut, far + edge), "y", cut)
    if o.rails:
        view.cutting_plane((cut, near - edge), (cut, near + edge), "B", "left")
    view.cutting_plane((-half, -axle), (drive.motor.right, -axle), "A", "up")
    motion = p.letters.word("general_motion_long_travel")
    if o.rails or p.subject.lines("bill_inverter"):
        # The balloons need the room between the carriages.
        x = reach.right + p.paper(20)
        view.arrow([(x, -p.paper(9)), (x, p.paper(9))], THIN, both=True)
        view.label((x, 0), motion, "E", size=SMALL, angle=90)
        return
    start = view.shifted((0.25 * o.span, edge), 0, 7)
    view.arrow([start, view.shifted(start, 0, 14)], THIN, both=True)
    view.label(view.shifted(start, 0, 7), motion, "E", size=SMALL)


def _carriage_side(p: Panel) -> None:
    """Seen from the left, so that the driven wheel is on the right."""
    o, view, drive = p.o, p.view, p.subject.drive
    end, axle, radius = o.carriage_length / 2, o.wheelbase / 2, o.wheel / 2
    view.circle((axle, drive.motor_axis), drive.motor.height / 2, LINE, WHITE)
    p.box((axle - drive.half_width, axle + drive.half_width), drive.housing[1::2])
    girders.from_the_end(p)
    if cabinet := parts.cabinet(p):
        whole = Box(-axle - cabinet[1], o.top, cabinet[1] - axle, o.top + cabinet[2])
        p.block(whole)
        if whole.width > p.paper(6):
            view.polygon(whole.grown(-p.paper(0.9)).corners, THIN)
    parts.rail_side(p, end + o.buffer_length + p.paper(2))
    for y in (-axle, axle):
        view.circle((y, radius), radius, LINE, WHITE)
    parts.buffers(p, o.buffer_level)
    p.box((-end, end), (o.carriage_bottom, o.top))
    inset = max(p.crane.carriage.flange.si, p.paper(0.55))
    view.lines([[(-end, z), (end, z)] for z in (o.carriage_bottom + inset, o.top - inset)], THIN)
    for y in o.axes:
        view.polygon(girders.profile(p, y), FINE_HIDDEN)
    cover = min(0.6 * drive.shafts["axle"].stations[0].outside, 0.45 * o.wheel)
    for y in (-axle, axle):
        view.arc((y, radius), radius, -27, 207, FINE_HIDDEN)
        view.circle((y, radius), cover, LINE, WHITE)
        view.centre_mark((y, radius), radius, 1.5)
    low = hoists.seat(p)[0] if p.subject.winch else o.drum_level - 2.2 * o.drum
    view.centre_line((0, low), (0, p.winch.level if o.rails else o.girder_top), 2)
    for y in o.axes if o.rails else ():
        view.centre_line((y, o.soffit), (y, o.girder_top), 2)
    # From its end, so that the ring keeps clear of a hoist that hangs low.
    p.item("part_carriage", (p.paper(1.5) - end, o.top - 0.3 * o.carriage_height), "S")
    p.item("part_wheel", (axle - 0.1 * o.wheel, 0.12 * o.wheel), "S")
    p.item(f"part_equipment {_BUFFERS}", (end + o.buffer_length / 2, o.buffer_level), "S")


def _end_sizes(p: Panel, reach: Box) -> None:
    o = p.o
    axle = o.wheelbase / 2
    p.balloons(reach._replace(bottom=min(-o.runway_depth, o.soffit) if o.rails else -o.runway_depth))
    widths = {o.rails[1]: o.track, o.axes[1]: o.girder_top} if o.rails else {}
    for row, (y, z) in enumerate((*widths.items(), (axle, o.top))):
        p.size((-y, z), (y, z), "x", reach.top + p.paper(5 + 6 * row))
    p.size((-axle, 0), (-axle, o.wheel), "y", reach.left - p.paper(4), "Ø")


ELEVATION = Projection(
    "elevation",
    (hoists.ropes_behind_girder, girders.from_the_side, hoists.from_the_side, _carriages_end),
    _elevation_sizes,
)
PLAN = Projection(
    "plan", (hoists.under_the_plan, _carriages_top, girders.from_above, hoists.over_the_plan), _plan_sizes
)
END_VIEW = Projection("end_view", (hoists.from_the_end, _carriage_side), _end_sizes)
