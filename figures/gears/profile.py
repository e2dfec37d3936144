"""The transverse outline of a gear, as its rack generates it. Lengths are in modules."""

from __future__ import annotations

import math

from ...calc.elements.gear_pair.geometry import Gear, Geometry
from ...calc.elements.gear_pair.involute import involute
from ...calc.frozen import frozen
from ...calc.trace import Value
from ..kit import Point, polar

# A radius, and the angle in radians from the middle of the tooth.
Polar = tuple[float, float]


@frozen
class Profile:
    z: int
    x: float
    r: float
    r_b: float
    r_a: float
    r_f: float
    r_w: float
    root_radius: float
    alpha_n: float
    alpha_t: float
    beta: float
    is_ring: bool = False

    @classmethod
    def of(cls, g: Geometry, gear: Gear) -> Profile:
        r, r_b, r_a, r_f = (d.si / (2 * g.m_n.si) for d in (gear.d, gear.d_b, gear.d_a, gear.d_f))
        rho = g.rack.root_radius
        return cls(
            round(gear.z.si), gear.x.si, r, r_b, r_a, r_f, r_b / math.cos(g.alpha_wt.si),
            rho.si if isinstance(rho, Value) else rho, g.alpha_n.si, g.alpha_t.si, g.beta.si,
            gear.side.is_ring,
        )  # fmt: skip

    def half_angle(self, radius: float) -> float:
        """Half the angle that the involute tooth takes up at this radius."""
        at_reference = (math.pi / 2 + 2 * self.x * math.tan(self.alpha_n)) / self.z
        return at_reference + involute(self.alpha_t) - involute(math.acos(min(self.r_b / radius, 1)))

    def flank(self, fineness: int = 10) -> list[Polar]:
        """From the root to the tip. An undercutting fillet ends where it crosses the involute.

        A ring is drawn by its gaps, which have the flanks of an external tooth.
        """
        if self.is_ring:
            radii = (self.r_a + (self.r_f - self.r_a) * n / fineness for n in range(fineness + 1))
            return [(radius, max(self.half_angle(radius), 0)) for radius in radii]
        steps = 3 * fineness
        normals = (
            self.alpha_n + (math.pi / 2 - self.alpha_n) * (1 - n / steps) ** 2 for n in range(steps + 1)
        )
        fillet = [point for point in map(self._fillet, normals) if point[0] < self.r_a]
        flank_end = self._rounding_height - self.root_radius * math.sin(self.alpha_n)
        if -flank_end > self.r * math.sin(self.alpha_t) ** 2:
            fillet = [(R, angle) for R, angle in fillet if self.r_b > R or angle <= self.half_angle(R)]
        start = max(fillet[-1][0], self.r_b)
        radii = (start + (self.r_a - start) * (n / fineness) ** 1.5 for n in range(fineness + 1))
        return fillet + [(radius, self.half_angle(radius)) for radius in radii]

    def outline(self, centre: Point, towards: float, teeth: range, fineness: int = 10) -> list[Point]:
        """Anticlockwise. Tooth 0 has its clockwise flank on the pitch circle at the angle `towards`."""
        flank = self.flank(fineness)
        tooth = [(R, -angle) for R, angle in flank] + [(flank[-1][0], 0.0), *reversed(flank)]
        first = towards + math.degrees(self.half_angle(self.r_w))
        return [
            polar(centre, R, first + 360 * index / self.z + math.degrees(angle))
            for index in teeth
            for R, angle in tooth
        ]

    @property
    def _rounding_height(self) -> float:
        """Of the centre of the rounding at the rack's tip, above the line that rolls on the gear."""
        return self.r_f - self.r + self.root_radius

    def _fillet(self, normal: float) -> Polar:
        """A point of the rack's tip cuts when its normal passes through the rolling point."""
        rho, alpha, height = self.root_radius, self.alpha_n, self._rounding_height
        centre = math.pi / 4 + (self.x - height) * math.tan(alpha) + rho / math.cos(alpha)
        along, height = (
            (centre - rho * math.cos(normal)) / math.cos(self.beta),
            height - rho * math.sin(normal),
        )
        across = height * math.cos(self.beta) / math.tan(normal)
        return math.hypot(across, self.r + height), math.atan2(across, self.r + height) + (
            along - across
        ) / self.r
