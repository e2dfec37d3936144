"""The hoisting gear of a crab or of a designed hoist: a drum between its reducer and its motor."""

from __future__ import annotations

from ....calc.frozen import frozen
from .built import Built


@frozen
class Winch:
    """A designed hoist gives the `drum`, its `length` and the `sheave`. All else is in proportion.

    `deck` is the face of the frame that it stands on or hangs from, and `level` that of the drum's axis.
    """

    drum: float
    length: float
    sheave: float
    motor: float
    hook: float
    falls: int
    deck: float
    level: float
    block: float

    @classmethod
    def of(cls, o: Built) -> Winch:
        hoist, crab = o.crane.hoist, o.crane.girder.loading.crab
        if designed := hoist.mechanism:
            drum, length = designed.drum_diameter.si, round(designed.drum_length.si, 3)
            sheave = designed.sheave_diameter.si if designed.sheave_diameter else 0.5 * drum
            motor = 0.16 * designed.power.to("kW") ** 0.25
        else:
            drum, length = 0.6 * o.drum, 0.55 * (o.rails[1] - o.rails[0])
            sheave = motor = drum
        clear = 0.6 * max(1.2 * drum, motor)
        if crab:
            deck = o.track + 1.15 * crab.wheel_diameter.si
            level, above = deck + clear, min(o.soffit, o.carriage_bottom) - 0.1
        else:
            deck = o.soffit - 0.25 * o.drum
            level = deck - clear
            above = level - clear - 0.5 * drum
        hook = 0.08 + 0.09 * o.crane.duty.capacity.to("t") ** 0.5
        return cls(drum, length, sheave, motor, hook, round(hoist.falls.si), deck, level, above - sheave / 2)

    @property
    def bodies(self) -> list[tuple[float, float, float]]:
        """Where the reducer, the drum and the motor start and end from the hook, and their radii."""
        half = self.length / 2
        return [
            (-half - 0.6 * self.drum, -half, 0.65 * self.drum),
            (-half, half, self.drum / 2),
            (half, half + 1.6 * self.motor, self.motor / 2),
        ]

    @property
    def block_width(self) -> float:
        return self.sheave * (0.25 + 0.08 * self.falls)

    @property
    def neck(self) -> float:
        """The level at which the hook leaves its block."""
        return self.block - 0.7 * self.sheave
