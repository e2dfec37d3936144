"""Where the parts of a geared motor lie: x from the wheel's middle towards the span, z above the rail."""

from __future__ import annotations

from ....calc.crane.design import Crane
from ....calc.crane.travel.shafts.fits import Assembly
from ....calc.frozen import frozen
from ....calc.lettering import Lettering
from ...kit import Box
from ...plates.turned import Turned
from .shafts import PARTS, turned_shaft

CASING_WALL = 0.008


@frozen
class Drive:
    """`origins` are the places of each shaft's x = 0 and axis. The housing and the motor are indicative."""

    shafts: dict[str, Turned]
    origins: dict[str, tuple[float, float]]
    housing: Box
    half_width: float
    motor: Box
    flywheel: Box | None

    @classmethod
    def of(cls, crane: Crane, parts: Assembly, letters: Lettering) -> Drive:
        shafts = {kind: turned_shaft(parts, kind, letters, crane.carriage.width.si) for kind in PARTS}
        first, second, axis = parts.reducer.first, parts.reducer.second, crane.wheel.diameter.si / 2
        # Past its two bearings, a shaft's stations are what it carries.
        wheel, gear, pinion = (shafts[kind].stations[2].x for kind in ("axle", "output", "intermediate"))
        hollow = shafts["axle"].steps[-1].end - wheel - shafts["output"].steps[0].end
        origins = {
            "axle": (-wheel, axis),
            "output": (hollow, axis),
            "intermediate": (hollow + gear - pinion, axis + second.a.si),
        }
        inside = [(origins[kind], shafts[kind]) for kind in ("output", "intermediate")]
        ends = [x + end for (x, _), shaft in inside for end in (shaft.steps[0].start, shaft.steps[-1].end)]
        rounds = [(z, part.outside / 2) for (_, z), shaft in inside for part in shaft.stations]
        top = axis + second.a.si + first.a.si
        rounds.append((top, first.d_1.si / 2 + CASING_WALL))
        low, high = min(z - r for z, r in rounds), max(z + r for z, r in rounds)
        housing = Box(min(ends), low - 2 * CASING_WALL, max(ends), high + 2 * CASING_WALL)
        radius = min(max(0.4 * first.a.si + 0.025, 0.055), 0.9 * (first.a.si + second.a.si))
        motor = Box(housing.right, top - radius, housing.right + 3.6 * radius, top + radius)
        has_flywheel = any(item.term.endswith("flywheel") for item in crane.travel.items)
        flywheel = Box(motor.right, top - 0.9 * radius, motor.right + 0.3 * radius, top + 0.9 * radius)
        half_width = max(r for _, r in rounds) + 2 * CASING_WALL
        return cls(shafts, origins, housing, half_width, motor, flywheel if has_flywheel else None)

    @property
    def motor_axis(self) -> float:
        return (self.motor.bottom + self.motor.top) / 2
