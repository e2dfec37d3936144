"""A sketch once its formulas are worked out. Points are complex numbers, in metres."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ....frozen import frozen
from ....trace import Expr
from ....trace.record import Text


@frozen
class Mark:
    """One shape. `ways` are unit vectors, and `sizes` are lengths unless its kind says otherwise.

    `flag` is the kind's own switch: a circle's axes, a pull, clockwise, thrust, a leader.
    """

    kind: str
    points: tuple[complex, ...]
    sizes: tuple[float, ...] = ()
    ways: tuple[complex, ...] = ()
    flag: bool = False
    style: str = "outline"
    fill: str = "none"
    text: Text | None = None
    value: Expr | None = None

    def moved(self, shift: complex = 0, turn: complex = 1) -> Mark:
        points = tuple(point * turn + shift for point in self.points)
        return replace(self, points=points, ways=tuple(way * turn for way in self.ways))

    def mirrored(self, sign: int) -> Mark:
        """About y = 0 for 1, and x = 0 for -1. What lies on one hand of a line keeps to its mirrored side."""
        order = -1 if self.kind in ("ground", "weld", "load", "arc", "angle") else 1
        return replace(
            self,
            points=tuple(sign * point.conjugate() for point in self.points[::order]),
            ways=tuple(sign * way.conjugate() for way in self.ways[::order]),
            sizes=self.sizes[::order],
            flag=self.flag ^ (self.kind == "moment"),
        )


class Panel(NamedTuple):
    marks: tuple[Mark, ...]
    title: Text | None = None
    own_scale: bool = False


@frozen
class Sketch:
    """`height` is in millimetres of paper."""

    panels: tuple[Panel, ...]
    caption: Text | None
    height: float
    name: str | None = None
