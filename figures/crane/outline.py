"""The crane's main dimensions in metres, for the views of the whole machine.

x runs along the girder from the left rail, y along the runway from the girder, and z up from the top of the
rails. The hoist, the geared motors and the runway are not dimensioned by the calculation: they are drawn in
proportion to the parts that are.
"""

from __future__ import annotations

from ...calc.crane.design import Crane
from ...calc.crane.treads import UNDERSIDE_SHARE
from ...calc.frozen import frozen
from ..kit import Point
from .shapes import mirrored

# In m, between what travels and the runway's flange. No source gives it.
_SIDE_PLAY = 0.025


@frozen
class Outline:
    span: float
    depth: float
    flange_width: float
    flange: float
    web: float
    wheelbase: float
    carriage_length: float
    carriage_width: float
    carriage_height: float
    wheel: float
    wheel_width: float
    rail_width: float
    axle_spacing: float
    approach: float
    raised: float

    @classmethod
    def of(cls, crane: Crane) -> Outline:
        section, carriage, wheel = crane.girder.section, crane.carriage, crane.wheel
        return cls(
            span=crane.duty.span.si,
            depth=section.h.si,
            flange_width=section.b.si,
            flange=section.t_f.si,
            web=section.t_w.si,
            wheelbase=carriage.wheelbase.si,
            carriage_length=carriage.length.si,
            carriage_width=carriage.width.si,
            carriage_height=carriage.height.si + 2 * carriage.flange.si,
            wheel=wheel.diameter.si,
            wheel_width=wheel.width.si,
            rail_width=wheel.rail_width.si,
            axle_spacing=crane.hoist.axle_spacing.si,
            approach=crane.hoist.approach.si,
            raised=_girder_rise(crane),
        )

    @property
    def carriage_bottom(self) -> float:
        return UNDERSIDE_SHARE * self.wheel

    @property
    def top(self) -> float:
        """Of the end carriages."""
        return self.carriage_bottom + self.carriage_height

    @property
    def girder_top(self) -> float:
        return self.top + self.raised

    @property
    def soffit(self) -> float:
        return self.girder_top - self.depth

    @property
    def drum(self) -> float:
        """The diameter of the hoist's body, which also gives its other sizes."""
        return min(max(0.55 * self.axle_spacing, 0.2), 0.7)

    @property
    def drum_level(self) -> float:
        return self.soffit - 0.75 * self.drum

    @property
    def runway_depth(self) -> float:
        return 0.15 + self.wheel

    @property
    def rail_height(self) -> float:
        return 0.14 * self.wheel

    @property
    def buffer_length(self) -> float:
        return 0.35 * self.wheel

    @property
    def buffer_level(self) -> float:
        return self.top - 0.4 * self.carriage_height

    @property
    def buffer_radius(self) -> float:
        return 0.22 * min(self.carriage_width, self.carriage_height)

    @property
    def trolley_axle(self) -> float:
        return self.soffit + min(0.3 * self.drum, 0.35 * self.depth)

    def trolley_plate(self, x: float) -> list[Point]:
        """The side of the trolley, anticlockwise."""
        d, reach = self.drum, self.axle_spacing / 2 + 0.25 * self.drum
        head = self.trolley_axle + min(0.2 * d, 0.2 * self.depth)
        half = [(0.6 * d, self.drum_level + 0.3 * d), (reach, self.soffit), (reach, head)]
        return mirrored(half, x)

    def hoist_body(self, x: float) -> list[tuple[float, float, float]]:
        """Where the gearbox, the drum and the motor start and end, and their radii."""
        shares = (-1.2, -0.8, 0.42), (-0.8, 0.8, 0.5), (0.8, 1.6, 0.38)
        return [(x + start * self.drum, x + end * self.drum, r * self.drum) for start, end, r in shares]


def _girder_rise(crane: Crane) -> float:
    """How far a girder stands above its carriages. Their tops are flush, unless its end would then hang
    against the runway's flange: their undersides are. The joint's checks are alike for both."""
    box = crane.carriage
    if crane.runway is None or crane.runway.section.b.si / 2 + _SIDE_PLAY <= box.width.si / 2:
        return 0.0
    depth = crane.end_plate.depth if crane.end_plate else crane.girder.section.h
    return max(round(depth.si - box.height.si - 2 * box.flange.si, 9), 0.0)
