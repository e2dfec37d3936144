"""Shapes that several of the crane's figures share."""

from __future__ import annotations

from ..kit import BLACK, MEDIUM, Pen, Point, View, arc_points


def mirrored(right: list[Point], centre: float = 0) -> list[Point]:
    """The outline of which this is the right half, with its axis moved to x = `centre`."""
    return [(centre + x, z) for x, z in right] + [(centre - x, z) for x, z in reversed(right)]


def block(view: View, centre: Point, width: float, height: float, fill: float, pen: Pen = MEDIUM) -> None:
    x, y = centre
    view.rectangle((x - width / 2, y - height / 2), (x + width / 2, y + height / 2), pen, fill)


def i_profile(
    centre: float, bottom: float, top: float, width: float, flange: float, web: float
) -> list[Point]:
    """Anticlockwise."""
    half = [(width, bottom), (width, bottom + flange), (web, bottom + flange)]
    half += [(web, top - flange), (width, top - flange), (width, top)]
    return mirrored([(x / 2, z) for x, z in half], centre)


def wheel_rim(radius: float, half_width: float, half_rail: float) -> list[Point]:
    """The right half of a wheel's edge in section, from its face to its tread. Flanges are in proportion."""
    lip, tread = min(0.016, 0.2 * radius), min(half_rail + 0.013, 0.8 * half_width)
    return [(half_width, radius + lip), (tread + lip / 5, radius + lip), (tread, radius)]


def hook(view: View, top: Point, height: float) -> Point:
    """A hook that hangs from `top`. Returns its seat, `height` lower."""
    x, y = top
    inner, outer = 0.24 * height, 0.42 * height
    centre = x, y - height + inner
    back = [
        (x + 0.09 * height, y),
        (x + 0.09 * height, y - 0.2 * height),
        (x + 0.16 * height, y - 0.36 * height),
    ]
    back += arc_points((x + 0.05 * height, centre[1] - 0.02 * height), outer - 0.04 * height, 55, -185, 15)
    throat = [(x - 0.33 * height, centre[1] + 0.17 * height), *arc_points(centre, inner, 175, 420, 15)]
    throat += [
        (x - 0.05 * height, y - 0.43 * height),
        (x - 0.09 * height, y - 0.3 * height),
        (x - 0.09 * height, y),
    ]
    view.polygon(back + throat, None, BLACK)
    return x, y - height
