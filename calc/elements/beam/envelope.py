"""The extremes of a beam of constant section under its loads and a train of wheels, in plain SI numbers.

While no wheel passes a support, a load or an end, every result on every piece is one polynomial of the place
and of the train's position, of degree six at most in the latter. So seven solutions give it exactly.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ...frozen import frozen
from ..bending.places import SAME_PLACE
from ..bending.solver import NOISE, Bent, Member, PointLoad, distinct, solve
from .patches import SAMPLES, Net, from_powers, from_samples, summit

# In metres. Over a shorter run, a wheel would come within `SAME_PLACE` of a node.
_SHORTEST_RUN = 1e-7
# Shares of a result's own size: how closely a peak is found, and how alike two peaks are a tie.
_SLACK, _TIE = 1e-13, 1e-9


class Train(NamedTuple):
    """Downward loads, at `offsets` right of the first wheel. The wheels stay between the `stops`."""

    loads: tuple[float, ...] = ()
    offsets: tuple[float, ...] = ()
    stops: tuple[float, float] = (-math.inf, math.inf)


class Extreme(NamedTuple):
    """`position` is the first wheel's. Of the `wheels` on the beam, one at an end may be just leaving it."""

    size: float
    x: float
    position: float
    wheels: tuple[int, ...]


@frozen
class _Run:
    """From one position of the train to another, with a solution at each of `SAMPLES`; or one position."""

    start: float
    end: float
    wheels: tuple[int, ...]
    solutions: list[Bent]

    def place(self, number: int, t: float, u: float) -> float:
        """The x at the share t of a piece, when the train has gone the share u of the run."""
        pieces = (self.solutions[end].pieces[number] for end in (0, -1))
        first, last = (piece.start + t * piece.length for piece in pieces)
        return first + (last - first) * (u - SAMPLES[0]) / (SAMPLES[-1] - SAMPLES[0])


class _Patch(NamedTuple):
    net: Net
    run: _Run
    piece: int


class Envelope:
    """Curves are named as in the solver. A `sign` of 1 asks for the greatest value, and -1 the least."""

    def __init__(self, member: Member, train: Train) -> None:
        self.member, self.train, self.nodes = member, train, member.nodes
        self._runs = list(self._all_runs())
        self._curves: dict[str, list[_Patch]] = {}
        self._magnitudes: dict[tuple[str, float, float], Extreme] = {}

    def solution(self, position: float, wheels: Iterable[int] | None = None) -> Bent:
        loads, offsets, _ = self.train
        on_beam = self._on_beam(position) if wheels is None else wheels
        points = [PointLoad(position + offsets[wheel], -loads[wheel]) for wheel in on_beam]
        return solve(replace(self.member, points=(*self.member.points, *points)))

    @property
    def travel(self) -> tuple[float, float]:
        (left, right), reach = self.train.stops, max(self.train.offsets, default=0.0)
        return max(left, self.nodes[0] - reach), min(right - reach, self.nodes[-1])

    def extreme(self, curve: str, sign: int, start: float = -math.inf, end: float = math.inf) -> Extreme:
        """`start` and `end` are nodes."""
        within = [each for each in self._patches(curve) if start < each.run.place(each.piece, 0.5, 0.5) < end]
        return _best(within, sign, self._patches(curve))

    def magnitude(self, curve: str, start: float = -math.inf, end: float = math.inf) -> Extreme:
        if (key := (curve, start, end)) not in self._magnitudes:
            high, low = (self.extreme(curve, sign, start, end) for sign in (1, -1))
            self._magnitudes[key] = (
                high if high.size >= -low.size * (1 - _TIE) else low._replace(size=-low.size)
            )
        return self._magnitudes[key]

    def at(self, curve: str, sign: int, x: float) -> float:
        """On either side of a node."""
        edges = [
            patch._replace(net=[patch.net[-t]])
            for patch in self._patches(curve)
            for t in (0, 1)
            if all(abs(patch.run.place(patch.piece, t, u) - x) <= 2 * SAME_PLACE for u in (0.25, 0.75))
        ]
        return _best(edges, sign, self._patches(curve)).size

    def reaction(self, field: str, sign: int, x: float) -> float:
        """The `force` or the `couple` of the support at x."""
        number = min(range(len(self.member.supports)), key=lambda n: abs(self.member.supports[n].x - x))
        patches = [
            _Patch([from_samples([getattr(bent.reactions[number], field) for bent in run.solutions])], run, 0)
            for run in self._runs
        ]
        return _best(patches, sign, self._patches("V" if field == "force" else "M")).size

    def _on_beam(self, position: float) -> tuple[int, ...]:
        first, last = self.nodes[0] - SAME_PLACE / 2, self.nodes[-1] + SAME_PLACE / 2
        return tuple(n for n, offset in enumerate(self.train.offsets) if first <= position + offset <= last)

    def _all_runs(self) -> Iterator[_Run]:
        first, last = self.travel
        passings = [node - offset for node in self.nodes for offset in self.train.offsets]
        limits = distinct([first, last, *(each for each in passings if first < each < last)], _SHORTEST_RUN)
        for start, end in itertools.pairwise(limits if self.train.loads else ()):
            wheels = self._on_beam((start + end) / 2)
            yield _Run(
                start, end, wheels, [self.solution(start + (end - start) * u, wheels) for u in SAMPLES]
            )
        # A wheel may stand on an end of the beam for one instant, as when two are a whole length apart.
        for position in limits:
            wheels = self._on_beam(position)
            beside = [position + way * _SHORTEST_RUN for way in (-1, 1)]
            if all(self._on_beam(each) != wheels for each in beside if first <= each <= last):
                yield _Run(position, position, wheels, [self.solution(position)])
        for stop, position in zip(self.train.stops, self.travel, strict=True):
            if math.isinf(stop):
                yield _Run(position, position, (), [self.solution(position, ())])
                break

    def _patches(self, curve: str) -> list[_Patch]:
        if curve not in self._curves:
            self._curves[curve] = patches = []
            for run in self._runs:
                for number, pieces in enumerate(zip(*(bent.pieces for bent in run.solutions), strict=True)):
                    along = [from_powers(piece.curves[curve], piece.length) for piece in pieces]
                    patches.append(
                        _Patch([from_samples(row) for row in zip(*along, strict=True)], run, number)
                    )
        return self._curves[curve]


@lru_cache(maxsize=2)
def envelope_of(member: Member, train: Train) -> Envelope:
    """Every section that is tried shares it, unless the beam's own weight counts."""
    return Envelope(member, train)


def _best(patches: list[_Patch], sign: int, alike: list[_Patch]) -> Extreme:
    """The first of equal extremes. `alike` give the size against which noise is judged."""
    scale = max(abs(patch.net[len(patch.net) // 2][0]) + abs(patch.net[0][-1]) for patch in alike)
    floor = max(sign * patch.net[i][j] for patch in patches for i in (0, -1) for j in (0, -1))
    floor, found = floor - 2 * _TIE * scale, None
    for net, run, piece in patches:
        bound = max(map(max, net)) if sign > 0 else -min(map(min, net))
        if bound >= floor:
            size, t, u = summit([[sign * each for each in row] for row in net], _SLACK * scale)
            if size >= floor:
                floor = math.nextafter(size + _TIE * scale, math.inf)
                size = sign * size if abs(size) > NOISE * scale else 0.0
                found = Extreme(
                    size, run.place(piece, t, u), run.start + u * (run.end - run.start), run.wheels
                )
    assert found is not None
    return found
