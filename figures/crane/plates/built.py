"""The outline, with the calculated sizes in place of its proportions wherever the crane has them."""

from __future__ import annotations

from itertools import pairwise

from ....calc.crane.design import Crane
from ....calc.frozen import frozen
from ...kit import Box, Point
from ..outline import Outline


@frozen
class Built(Outline):
    crane: Crane

    @property
    def axes(self) -> tuple[float, ...]:
        """The y of each girder."""
        apart = self.crane.girder.axis_spacing
        return (-apart.si / 2, apart.si / 2) if apart else (0.0,)

    @property
    def rails(self) -> tuple[float, ...]:
        """The y of a crab's rails."""
        gauge = self.crane.hoist.gauge
        return (-gauge.si / 2, gauge.si / 2) if gauge else ()

    @property
    def track(self) -> float:
        """The top of a crab's rails, else of the girder."""
        crab = self.crane.girder.loading.crab
        return self.girder_top + (crab.h_r.si if crab else 0)

    @property
    def plate_thickness(self) -> float:
        plate = self.crane.end_plate
        return (plate.thickness if plate else self.crane.joint.d).si

    @property
    def girder_start(self) -> float:
        """The x of the end plate's inner face."""
        return self.carriage_width / 2 + self.plate_thickness

    @property
    def has_thicker_end_webs(self) -> bool:
        plate = self.crane.end_plate
        return bool(plate and self.crane.girder.section.box and plate.side.si > self.web * (1 + 1e-9))

    @property
    def taper(self) -> float:
        """What the girder's end lacks of its depth. At 45°, it is the taper's length too."""
        plate = self.crane.end_plate
        return max(self.depth - plate.depth.si, 0) if plate else 0

    @property
    def bolts(self) -> list[Point]:
        """Those of one joint, seen along its girder: the left column, then the right, from below."""
        joint, middle = self.crane.joint, self.top - self.carriage_height / 2
        rows = round(joint.count.si / 2)
        levels = [middle + joint.rise.si * (row / (rows - 1) - 0.5) for row in range(rows)]
        return [(side * joint.gauge.si / 2, z) for side in (-1, 1) for z in levels]

    @property
    def plate(self) -> Box:
        """An end plate, seen along its girder."""
        if plate := self.crane.end_plate:
            half = plate.width.si / 2
            return Box(-half, self.girder_top - plate.height.si, half, self.girder_top)
        (_, low), *_, (y, high) = self.bolts
        edge = 2 * self.crane.joint.d.si
        half = max(y + edge, self.flange_width / 2)
        return Box(
            -half, min(self.soffit, self.carriage_bottom, low - edge), half, max(self.top, high + edge)
        )

    @property
    def diaphragms(self) -> list[float]:
        """The x of each within a box. They are centred on the span."""
        plates = self.crane.girder.fittings.diaphragms
        if plates is None or plates.spacing is None:
            return []
        count = round(plates.count.si)
        return [self.span / 2 + (place - (count - 1) / 2) * plates.spacing.si for place in range(count)]

    def between_diaphragms(self, share: float) -> float:
        """An x at that share of the span, or in the middle of a box's next panel."""
        wanted = share * self.span
        middles = [(a + b) / 2 for a, b in pairwise([0, *self.diaphragms, self.span])]
        return next((x for x in middles if x >= wanted), middles[-1]) if self.diaphragms else wanted

    @property
    def rail_head(self) -> float:
        """Its whole width, where `rail_width` is what bears."""
        runway = self.crane.runway
        return runway.rail.head.si if runway else self.rail_width

    @property
    def rail_height(self) -> float:
        runway = self.crane.runway
        return runway.rail.height.si if runway else super().rail_height

    @property
    def runway_depth(self) -> float:
        runway = self.crane.runway
        return self.rail_height + runway.section.h.si if runway else super().runway_depth

    @property
    def buffer_length(self) -> float:
        """Beyond the ranges only the stroke is known, and the body is drawn as long again."""
        buffer = self.crane.buffer
        return buffer.stroke.si * (1 if buffer.diameter else 2) if buffer else super().buffer_length

    @property
    def buffer_level(self) -> float:
        return self.top - self.carriage_height / 2 if self.crane.buffer else super().buffer_level

    @property
    def buffer_radius(self) -> float:
        buffer = self.crane.buffer
        return buffer.diameter.si / 2 if buffer and buffer.diameter else super().buffer_radius
