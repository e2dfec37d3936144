"""The outlines that a shaft may have, and a first judgement of each in plain numbers: mm, N and MPa."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from ....catalogues.keys import key_for_shaft, key_sizes
from ....frozen import frozen
from ....trace import Expr, Rejection
from ....trace.record import Caption
from .. import VOCABULARY
from .loads import Carried
from .seating import Pick, Seat, Wear

DIAMETERS = (15, 18, *range(20, 100, 5), *range(100, 310, 10))
THINNEST_JOURNAL = 15
# What a chosen layout leaves between neighbouring parts, and the least that a stated one may.
GAP, LEAST_GAP = 5, 2
LEAST_SHOULDER, LEAST_WALL = 1, 3
# EN 10083-3: the least tensile strength of quenched and tempered 42CrMo4, up to each diameter.
STRENGTHS = {100: 900, 160: 800, 250: 750}


def tensile_strength(diameter: float) -> float:
    """That of the last row beyond the table, of which a shaft then warns."""
    return next((R_m for most, R_m in STRENGTHS.items() if diameter <= most + 1e-6), min(STRENGTHS.values()))


@frozen
class Outline:
    journals: tuple[float, float]
    diameter: float

    def __str__(self) -> str:
        sizes = (self.journals[0], self.diameter, self.journals[1])
        return "Ø " + " / ".join(f"{size:g}" for size in (sizes if len(set(sizes)) > 1 else sizes[:1]))


@frozen
class Layout:
    """An outline with its bearings in place. `moment` is the greatest in either direction of travel."""

    outline: Outline
    spacing: tuple[float, ...]
    bearings: tuple[Pick, Pick]
    moment: float
    worse_in_reverse: bool


@frozen
class Task:
    """What is asked of one shaft, with whatever the project states of it.

    `thrust` is the bearing that takes it, 0 or 1. `beside` is room to leave before the second bearing.
    A shaft with a `bore` has one outside diameter. `end` is a diameter that a bearing has to pass over.
    """

    carried: tuple[Carried, ...]
    seats: tuple[Seat, Seat]
    turns: Expr
    static_safety: float
    allowable: float
    ultimate: float | None
    journals: tuple[float | None, float | None]
    diameter: float | None
    spacing: tuple[float, ...] | None
    thrust: int = 0
    bearing_share: float = 1
    beside: float = 0
    least_span: float = 0
    bore: float = 0
    end: float = 0

    @property
    def has_thrust(self) -> bool:
        return any(part.Fx for part in self.carried)

    def outlines(self) -> list[Outline]:
        """From the slenderest. Past the largest bearing, only the body grows."""
        stated = [self.journals[side] or self.seats[side].bore for side in (0, 1)]
        bores = [bore for bore in self.seats[0].bores if bore >= THINNEST_JOURNAL] or self.seats[0].bores
        if self.bore:
            one = self.diameter or stated[0] or stated[1]
            sizes = [one] if one else [size for size in bores if size > self.bore] or [1.25 * self.bore]
            return [Outline((size, size), size) for size in sizes]
        if self.diameter:
            bores = [bore for bore in bores if bore + 2 * LEAST_SHOULDER <= self.diameter] or bores[:1]
        pairs = dict.fromkeys((stated[0] or bore, stated[1] or bore) for bore in bores)
        found = [Outline(pair, self.diameter or _body_for(max(pair))) for pair in pairs]
        thicker = [] if self.diameter else [size for size in DIAMETERS if size > found[-1].diameter]
        return found + [Outline(found[-1].journals, size) for size in thicker]

    def lay_out(self, outline: Outline) -> Layout:
        """Wider bearings spread the shaft, which changes their loads, so the widths only ever grow."""
        widths = [0.0, 0.0]
        while True:
            spacing = self.spacing or self._spacing(widths)
            ways = [
                _statics(parts, spacing) for parts in (self.carried, [it.reversed() for it in self.carried])
            ]
            first, second = (
                self.seats[side].pick(outline.journals[side], self._wear(side, ways)) for side in (0, 1)
            )
            if self.spacing or (first.width <= widths[0] and second.width <= widths[1]):
                forward, reverse = (self._bending(outline, spacing, *way) for way in ways)
                moment = max(moment for _, moment in ways)
                return Layout(outline, spacing, (first, second), moment, reverse > 1.001 * forward)
            widths = [max(widths[0], first.width), max(widths[1], second.width)]

    def misfit(self, layout: Layout) -> Rejection | None:
        """The worst of the faults that need no calculation of the shaft."""
        faults = [Rejection("", Caption(*term), usage) for term, usage in self._usages(layout) if usage > 1]
        return max(faults, key=lambda fault: fault.utilisation, default=None)

    def first_guess(self, outlines: list[Outline]) -> int:
        """The place of the slenderest outline that seems to hold, else of the one that fails least."""
        usages: list[float] = []
        for outline in outlines:
            layout = self.lay_out(outline)
            usages.append(max(self.stress_usage(layout), *(usage for _, usage in self._usages(layout))))
            if usages[-1] <= 1:
                break
        return usages.index(min(usages))

    def _bending(
        self, outline: Outline, spacing: tuple[float, ...], radial: tuple[float, float], moment: float
    ) -> float:
        """In proportion to the greatest bending stress, which may be at a journal's shoulder."""
        levers = [spacing[side] - 1e3 * self.carried[side].width.si / 2 for side in (0, -1)]
        shoulders = (R * lever / d**3 for R, lever, d in zip(radial, levers, outline.journals, strict=True))
        return max(moment / outline.diameter**3, *shoulders)

    def _spacing(self, bearing_widths: list[float]) -> tuple[float, ...]:
        widths = [bearing_widths[0], *(1e3 * part.width.si for part in self.carried), bearing_widths[1]]
        *first, last = (math.ceil((one + other) / 2 + GAP - 1e-9) for one, other in pairwise(widths))
        return *first, math.ceil(max(last + self.beside, self.least_span - sum(first)))

    def _wear(self, side: int, ways: list[tuple[tuple[float, float], float]]) -> Wear:
        thrust = abs(sum(part.Fx.si for part in self.carried if part.Fx)) if side == self.thrust else 0
        loads = [(self.bearing_share * radial[side], thrust) for radial, _ in ways]
        return Wear(loads, self.turns.si / 1e6, self.static_safety)

    def _usages(self, layout: Layout) -> Iterator[tuple[tuple[str, str], float]]:
        outline = layout.outline
        for pick in layout.bearings:
            yield ("bearing", pick.check), pick.usage
        if self.bore:
            keyway = 1e3 * (key_for_shaft(self.bore / 1e3) or key_sizes()[-1]).t_2
            yield (VOCABULARY, "wall"), _at_least((outline.diameter - self.bore) / 2 - keyway, LEAST_WALL)
        if self.end:
            yield (VOCABULARY, "end_step"), _at_least((outline.journals[1] - self.end) / 2, LEAST_SHOULDER)

    def stress_usage(self, layout: Layout) -> float:
        """Fatigue is foreseen on the safe side, by a strength that falls with thickness and with age."""
        d, M = layout.outline.diameter, 1.03 * layout.moment
        T = max(abs(1e3 * part.y.si * part.Fz.si) if part.Fz else 0 for part in self.carried)
        W = math.pi * max(d**4 - self.bore**4, 1) / (32 * d)
        pull = max(abs(part.Fx.si) if part.Fx else 0 for part in self.carried)
        bending = M / W + 1.25 * pull / (math.pi / 4 * max(d**2 - self.bore**2, 1))
        ideal = (bending + math.hypot(bending, T / W)) / 2
        long_life = min(0.66, 0.81 * (2e6 / self.turns.si) ** 0.17)
        endurance = 0.15 * (self.ultimate or tensile_strength(d)) * (50 / d) ** 0.22 * long_life
        return float(max(ideal / self.allowable, math.hypot(bending, 0.87 * T / W) / endurance))


def _body_for(journal: float) -> float:
    step = 3 if journal < 20 else 5 if journal < 60 else 10
    return next((size for size in DIAMETERS if size >= journal + step), journal + step)


def _at_least(found: float, least: float) -> float:
    """The utilisation that a check would give."""
    return least / found if found > 0 else 1 + (least - found) / max(least, -found)


def _statics(carried: Sequence[Carried], spacing: tuple[float, ...]) -> tuple[tuple[float, float], float]:
    """The radial loads on both bearings and the greatest moment, with both planes as complex numbers."""
    *places, span = accumulate(spacing)
    forces = [complex(part.Fy.si, part.Fz.si if part.Fz else 0) for part in carried]
    couples = [1e3 * part.y.si * part.Fx.si if part.Fx else 0 for part in carried]
    first = -sum(F * (span - x) + C for F, C, x in zip(forces, couples, places, strict=True)) / span
    shear, moment, greatest = first, 0j, 0.0
    for F, C, length in zip(forces, couples, spacing, strict=False):
        moment += shear * length
        greatest = max(greatest, abs(moment), abs(moment + C))
        shear, moment = shear + F, moment + C
    return (abs(first), abs(shear)), greatest
