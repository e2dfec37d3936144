"""What an annotation lays on a page, as polygons. They may be larger than what is drawn, never smaller."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

from .....calc.frozen import frozen
from ...reading.annotations import Box

Point = tuple[float, float]
Polygon = list[Point]
Colour = tuple[float, float, float]
Matrix = Sequence[float]

IDENTITY = (1.0, 0.0, 0.0, 1.0, 0.0, 0.0)
BLACK = (0.0, 0.0, 0.0)


@frozen
class Paint:
    """`colour` is None where it may be anything, as in a text or a picture. A highlighter `multiplies`."""

    polygons: list[Polygon]
    colour: Colour | None = None
    opacity: float = 1.0
    multiplies: bool = False
    clip: Box | None = None


def colour_of(components: Sequence[float]) -> Colour | None:
    match [min(max(each, 0.0), 1.0) for each in components]:
        case [grey]:
            return grey, grey, grey
        case [red, green, blue]:
            return red, green, blue
        case [cyan, magenta, yellow, black]:
            return (1 - cyan) * (1 - black), (1 - magenta) * (1 - black), (1 - yellow) * (1 - black)
    return None


def corners(box: Box) -> Polygon:
    left, bottom, right, top = box
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def bounds(points: Sequence[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def shared(a: Box, b: Box) -> Box:
    left, bottom = max(a[0], b[0]), max(a[1], b[1])
    return left, bottom, max(left, min(a[2], b[2])), max(bottom, min(a[3], b[3]))


def paired(coordinates: Sequence[float]) -> Polygon:
    return list(zip(coordinates[::2], coordinates[1::2], strict=False))


def moved(points: Sequence[Point], m: Matrix) -> Polygon:
    return [(m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]) for x, y in points]


def steps_along(length: float) -> int:
    """So many chords keep within a fifth of a point of a curve of this length."""
    if not length < 1e6:
        raise ValueError("not on any page")
    return math.ceil(2 * math.sqrt(length)) + 1


def filled(outline: Polygon) -> list[Polygon]:
    """A fan of triangles holds all that the outline encloses, by either rule of filling."""
    return [[outline[0], a, b] for a, b in pairwise(outline[1:])] or [outline]


def stroked(line: Polygon, width: float, mitre_limit: float = 10.0) -> list[Polygon]:
    """Each segment with square ends, and the spike of each mitred corner."""
    points = [line[0], *(b for a, b in pairwise(line) if a != b)]
    polygons = [_bar(a, b, width) for a, b in pairwise(points)] or [_bar(points[0], points[0], width)]
    points += points[1:2] * (points[0] == points[-1])
    for a, b, c in zip(points, points[1:], points[2:], strict=False):
        (ux, uy), (vx, vy) = _direction(a, b), _direction(c, b)
        sine = math.hypot(ux - vx, uy - vy) / 2
        if sine * mitre_limit > 1 and sine < math.sqrt(0.5):
            length = width / 2 / sine / math.hypot(ux + vx, uy + vy)
            polygons.append(_bar(b, (b[0] + (ux + vx) * length, b[1] + (uy + vy) * length), width))
    return polygons


def _direction(a: Point, b: Point) -> Point:
    length = math.dist(a, b)
    return ((b[0] - a[0]) / length, (b[1] - a[1]) / length) if length else (1.0, 0.0)


def _bar(a: Point, b: Point, width: float) -> Polygon:
    x, y = (each * width / 2 for each in _direction(a, b))
    return [
        (a[0] - x - y, a[1] - y + x),
        (b[0] + x - y, b[1] + y + x),
        (b[0] + x + y, b[1] + y - x),
        (a[0] - x + y, a[1] - y - x),
    ]
