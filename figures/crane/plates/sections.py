"""The enlarged sections: through a driven wheel, through the girder towards its joint, and through that."""

from __future__ import annotations

from ...kit import BLACK, THIN, WHITE, Box, Point, arc_points
from ...plates.turned import Station
from ...runway import rail_outline
from ..girder_box import stiffener_levels
from ..shapes import mirrored, wheel_rim
from . import girders, parts
from .drive import CASING_WALL
from .panel import LINE, Panel, Projection
from .shafts import key_reach


def _rail_cut(p: Panel) -> None:
    """With the top of its beam, where that is calculated."""
    o, runway = p.o, p.crane.runway
    if runway is None:
        p.box((-o.rail_width / 2, o.rail_width / 2), (-o.rail_height, 0), THIN, 135)
        return
    edge, web, top = runway.section.b.si / 2, runway.section.t_w.si / 2, -o.rail_height
    under = top - runway.section.t_f.si
    half = [(web, under - p.paper(4)), (web, under), (edge, under), (edge, top)]
    p.view.polygon(mirrored(half), None, hatch=45, spacing=1.1)
    p.view.line(mirrored(half), THIN)
    p.view.polygon(rail_outline(runway.rail, top), THIN, WHITE, 135, spacing=1.1)


def _wheel_cut(p: Panel) -> None:
    radius = p.o.wheel / 2
    rim = wheel_rim(radius, p.o.wheel_width / 2, p.o.rail_width / 2)
    half = [*((x, radius - r) for x, r in reversed(rim)), *((x, radius + r) for x, r in rim)]
    p.view.polygon(mirrored(half), LINE, WHITE, 45, spacing=1.1)


def _carriage_cut(p: Panel) -> None:
    o, box = p.o, p.crane.carriage
    half, flange = o.carriage_width / 2, box.flange.si
    _rail_cut(p)
    p.box((-half, half), (o.top - flange, o.top), hatch=45)
    for way, web in ((-1, box.web.si), (1, box.joint_web.si)):
        p.box((way * half, way * (half - web)), (o.carriage_bottom, o.top - flange), hatch=135)
    _wheel_cut(p)
    drive = p.subject.drive
    x, z = drive.origins["axle"]
    for bearing, way in zip(drive.shafts["axle"].stations, (-1, 1), strict=False):
        faces = [x + bearing.x - bearing.width / 2, x + bearing.x + bearing.width / 2, way * half]
        radius = min(0.6 * bearing.outside, max(0.47 * o.wheel, 0.52 * bearing.outside))
        p.box((min(faces), max(faces)), (z - radius, z + radius), hatch=45)
        p.box((min(faces), max(faces)), (z - 0.42 * bearing.outside, z + 0.42 * bearing.outside), THIN)
    p.view.centre_line((0, -o.rail_height), (0, o.top), 2)


def _bearing(p: Panel, bearing: Station, origin: Point, seat: float) -> None:
    x, z = origin[0] + bearing.x, origin[1]
    left, right = x - bearing.width / 2, x + bearing.width / 2
    for way in (1, -1):
        near, far = z + way * seat / 2, z + way * bearing.outside / 2
        p.box((left, right), (near, far))
        p.view.lines(bearing.symbol(x, near, far), THIN)


def _reducer_cut(p: Panel) -> None:
    drive, first = p.subject.drive, p.subject.mechanism.reducer.first
    housing, axis = drive.housing, drive.motor_axis
    wall = min(CASING_WALL, *(drive.shafts[kind].stations[0].width for kind in ("output", "intermediate")))
    p.block(housing, hatch=45)
    p.block(housing.grown(-wall))
    for kind in ("output", "intermediate"):
        x, z = drive.origins[kind]
        for index, gear in enumerate(drive.shafts[kind].stations[2:]):
            is_pinion = (kind, index) == ("intermediate", 0)
            faces = x + gear.x - gear.width / 2, x + gear.x + gear.width / 2
            p.box(faces, (z - gear.outside / 2, z + gear.outside / 2), hatch=None if is_pinion else 135)
    wheel = drive.shafts["intermediate"].stations[3]
    middle, radius = drive.origins["intermediate"][0] + wheel.x, first.d_1.si / 2
    p.box((middle, housing.right), (axis - 0.6 * radius, axis + 0.6 * radius))
    p.box((middle - wheel.width / 2, middle + wheel.width / 2), (axis - radius, axis + radius))
    parts.motor(p, 0, 1, axis)
    p.view.centre_line((middle - wheel.width / 2, axis), (drive.motor.right, axis), 2)
    p.item("bill_reducer", (housing.left + 0.3 * housing.width, housing.top - wall / 2), "N")
    p.item(
        "bill_motor bill_cooled_motor",
        (drive.motor.left + 0.4 * drive.motor.width, axis + 0.1 * drive.motor.height),
        "N",
    )
    if disc := drive.flywheel:
        p.item("bill_flywheel", (disc.left + disc.width / 2, axis + 0.3 * disc.height), "N")


def _shafts_cut(p: Panel) -> None:
    drive = p.subject.drive
    for kind, side in (("intermediate", 0), ("output", 1), ("axle", 0)):
        shaft, (x, z) = drive.shafts[kind], drive.origins[kind]
        for step in shaft.steps:
            radius = step.diameter / 2
            p.box((x + step.start, x + step.end), (z - radius, z + radius), hatch=45 if step.bore else None)
        for bearing in shaft.stations[:2]:
            _bearing(p, bearing, (x, z), shaft.step_at(bearing.x).diameter)
        p.view.centre_line((x + shaft.steps[0].start, z), (x + shaft.steps[-1].end, z), 2)
        bearing, way = shaft.stations[side], 1 if kind == "intermediate" else -1
        spot = x + bearing.x, z + way * 0.45 * bearing.outside
        p.item(f"bill_{kind}_bearing", spot, "N" if way > 0 else "S")


def _key_cut(p: Panel) -> None:
    drive, key = p.subject.drive, p.subject.mechanism.key
    axle, (x, z) = drive.shafts["axle"], drive.origins["axle"]
    stub, hub = axle.steps[-1], drive.shafts["output"].steps[0]
    middle = x + stub.end - key_reach(hub, key.L.si)
    floor = z + stub.diameter / 2 - (key.section.t_1 or key.section.h / 2).si
    p.box((middle - key.L.si / 2, middle + key.L.si / 2), (floor, floor + key.section.h.si))
    p.item("bill_key", (middle, floor + key.section.h.si / 2), "S")
    p.item("bill_axle", ((x + stub.start + drive.housing.left) / 2, z - stub.diameter / 4), "S")


def _drive_sizes(p: Panel, reach: Box) -> None:
    o, drive = p.o, p.subject.drive
    right, levels = drive.housing.right, [drive.origins[kind][1] for kind in ("output", "intermediate")]
    axis, level = drive.motor_axis, reach.right + p.paper(6)
    p.balloons(reach)
    p.size((right, levels[0]), (right, levels[1]), "y", level)
    p.size((right, levels[1]), (drive.motor.right, axis), "y", level)
    p.size((-o.rail_width / 2, 0), (-o.rail_width / 2, o.wheel), "y", reach.left - p.paper(4), "Ø")
    half = o.carriage_width / 2
    p.size((-half, o.top), (half, o.top), "x", o.top + p.paper(5))


def _break(p: Panel, a: Point, b: Point) -> None:
    """Across a part that goes on, upright or level."""
    dx, dy = (0.0, p.paper(1)) if a[0] == b[0] else (p.paper(1), 0.0)
    p.view.line(parts.broken(p, (a[0] - dx, a[1] - dy), (b[0] + dx, b[1] + dy)), THIN)


def _joint(p: Panel) -> None:
    o, view, d = p.o, p.view, p.crane.joint.d.si
    centres, plate = o.bolts, o.plate
    run = plate.right + p.paper(3 if p.crane.end_plate else 5)
    view.lines([[(-run, z), (run, z)] for z in (o.carriage_bottom, o.top)], LINE)
    for y in (-run, run):
        _break(p, (y, o.carriage_bottom), (y, o.top))
    p.block(plate)
    girders.cut(p)
    for centre in centres:
        view.polygon(arc_points(centre, 0.87 * d, 0, 300, 60), LINE, WHITE)
        view.centre_mark(centre, 0.87 * d, 0.8)
    view.centre_line((0, min(plate.bottom, o.soffit)), (0, plate.top), 2)
    p.item("part_bolt", (centres[-1][0] + 0.4 * d, centres[-1][1] + 0.3 * d), "N")
    if p.crane.end_plate:
        view.cutting_plane((-run, centres[-1][1]), (run, centres[-1][1]), "C", "down")


def _joint_sizes(p: Panel, reach: Box) -> None:
    o, centres, edge = p.o, p.o.bolts, p.o.flange_width / 2
    low, high = centres[0], centres[len(centres) // 2 - 1]
    p.balloons(reach)
    p.size(low, high, "y", reach.left - p.paper(3))
    section, level = p.crane.girder.section, reach.right + p.paper(3 if p.crane.end_plate else 6)
    webs, flats = section.web_spacing, stiffener_levels(section, section.box) if section.box else []
    for z in (*sorted(flats, reverse=True), 0):
        p.size((edge, o.soffit + round(z, 3)), (edge, o.girder_top), "y", level)
        level += p.paper(7)
    widths = [*([(webs.si / 2, o.soffit)] if webs else []), (edge, o.soffit), (-low[0], low[1])]
    for row, (y, z) in enumerate(widths):
        p.size((-y, z), (y, z), "x", reach.bottom - p.paper(5 + 7 * row))


def _wall(p: Panel) -> None:
    """From above, through a row of bolts. As in the section that it is taken from, y runs to the right."""
    o, plate, box, d = p.o, p.crane.end_plate, p.crane.carriage, p.crane.joint.d.si
    assert plate is not None
    half, edge, webs = o.plate.right, o.flange_width / 2, p.crane.girder.section.web_spacing
    run, face, back = half + p.paper(3), -o.plate_thickness, box.joint_web.si + plate.doubler.si
    end = face - (max(0.5 * o.carriage_width, p.paper(8)) if webs else plate.side_length.si + p.paper(4))

    def cut(y: Point, x: Point, hatch: float) -> None:
        if min(abs(y[1] - y[0]), abs(x[1] - x[0])) < p.paper(1):
            p.view.rectangle((y[0], x[0]), (y[1], x[1]), THIN, BLACK)
        else:
            p.box(y, x, THIN, hatch)

    p.view.lines([[(y, face), (y, end)] for y in (-edge, edge)], LINE)
    _break(p, (-edge, end), (edge, end))
    cut((-run, run), (0, box.joint_web.si), 135)
    cut((-run, run), (o.carriage_width - box.web.si, o.carriage_width), 135)
    cut((-half, half), (face, 0), 45)
    if plate.has_doubler:
        cut((-half, half), (box.joint_web.si, back), 45)
    if not webs:
        cut((-o.web / 2, o.web / 2), (face, end), 135)
    outer = (webs.si + plate.side.si) / 2 if webs else edge
    for way in (-1, 1):
        _break(p, (way * run, 0), (way * run, o.carriage_width))
        sides = way * outer, way * (outer - plate.side.si)
        cut(sides, (face, end if webs else face - plate.side_length.si), 135)
        cut((way * edge, way * (edge - plate.diaphragm.si)), (back, o.carriage_width - box.web.si), 135)
        y = way * o.bolts[-1][0]
        p.box((y - d / 2, y + d / 2), (face, back + 1.2 * d), THIN)
        for ends in ((face - 0.65 * d, face), (back, back + 0.85 * d)):
            p.box((y - 0.8 * d, y + 0.8 * d), ends, THIN)
        p.view.centre_line((y, face - 0.65 * d), (y, back + 1.2 * d), 1)
    p.view.centre_line((0, end), (0, o.carriage_width), 2)
    p.item("part_diaphragms part_doubler", (plate.diaphragm.si / 2 - edge, 0.7 * o.carriage_width), "N")
    p.item("part_end_plate", (0.5 * edge, face / 2), "N")


def _wall_sizes(p: Panel, reach: Box) -> None:
    o, plate = p.o, p.crane.end_plate
    assert plate is not None
    half, edge, face = o.plate.right, o.flange_width / 2, -o.plate_thickness
    p.balloons(reach)
    p.size((-half, face), (half, face), "x", reach.bottom - p.paper(5))
    p.size((half, face), (half, 0), "y", reach.right + p.paper(5))
    if not p.crane.girder.section.box:
        p.size((-edge, face - plate.side_length.si), (-half, face), "y", reach.left - p.paper(2))


DRIVE = Projection("section_drive", (_carriage_cut, _reducer_cut, _shafts_cut, _key_cut), _drive_sizes)
JOINT = Projection("section_joint", (_joint,), _joint_sizes)
WALL = Projection("section_wall", (_wall,), _wall_sizes)
