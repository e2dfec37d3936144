"""A straight member bent in one plane, on any rigid supports, in plain SI numbers.

The moments over the supports come from the three-moment equation, written for a stepped stiffness. The
rest is integration of polynomials, so nothing is approximate. Signs are those of `cuts`.
"""

from __future__ import annotations

import bisect
import itertools
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...frozen import frozen
from .numerics import Polynomial, integral, value_at
from .places import SAME_PLACE

# Below this share of a curve's own size, a height is the noise of the integration.
NOISE = 1e-10


class Support(NamedTuple):
    x: float
    fixed: bool = False


class PointLoad(NamedTuple):
    """`couple` is what it adds to the bending moment, going along x."""

    x: float
    force: float
    couple: float = 0.0


class LineLoad(NamedTuple):
    start: float
    end: float
    q_start: float
    q_end: float


@frozen
class Member:
    """`supports` are in order. `stiffness` gives each E I with the x where it ends; the last one runs on.

    The member reaches all that is on it, and all its `marks`, at each of which a piece ends.
    """

    supports: tuple[Support, ...]
    points: tuple[PointLoad, ...] = ()
    lines: tuple[LineLoad, ...] = ()
    stiffness: tuple[tuple[float, float], ...] = ()
    marks: tuple[float, ...] = ()

    @property
    def nodes(self) -> list[float]:
        xs = [*self.marks, *(each[0] for each in (*self.supports, *self.points, *self.stiffness))]
        return distinct([*xs, *(x for line in self.lines for x in line[:2])])

    def stiffness_at(self, x: float) -> float:
        last = self.stiffness[-1][1] if self.stiffness else 1.0
        return next((EI for end, EI in self.stiffness if x < end), last)


class State(NamedTuple):
    V: float = 0.0
    M: float = 0.0
    slope: float = 0.0
    f: float = 0.0


@frozen
class Piece:
    """A stretch with no change of load or section. Its curves, named as in `State`, start at `start`."""

    start: float
    end: float
    curves: dict[str, Polynomial]

    @property
    def length(self) -> float:
        return self.end - self.start

    def at(self, curve: str, x: float) -> float:
        return value_at(self.curves[curve], x - self.start)


@frozen
class Bent:
    pieces: list[Piece]
    reactions: list[PointLoad]

    def at(self, curve: str, x: float) -> float:
        """Just left of x, where the curve jumps."""
        size = next((piece for piece in self.pieces if x <= piece.end), self.pieces[-1]).at(curve, x)
        return size if abs(size) > NOISE * self.scale(curve) else 0.0

    def scale(self, curve: str) -> float:
        return max(abs(p.at(curve, p.start + share * p.length)) for p in self.pieces for share in (0, 0.4, 1))


def distinct(xs: Iterable[float], closest: float = SAME_PLACE) -> list[float]:
    kept: list[float] = []
    for x in sorted(xs):
        if not kept or x - kept[-1] > closest:
            kept.append(x)
    return kept


def solve(member: Member) -> Bent:
    """The member must be no mechanism: it has two distinct supports, or a fixed one."""
    walk = _Walk(member)
    held = [walk.node_at(support.x) for support in member.supports]
    left, right = range(held[0]), range(held[-1], len(walk.nodes) - 1)
    spans = [_Span(walk, range(*ends)) for ends in itertools.pairwise(held)]

    before, free = walk.along(left, State())[1], walk.along(right, State())[1]
    V_right = -free.V - walk.forces[-1]
    M_right = -free.M - walk.couples[-1] - V_right * (walk.nodes[-1] - walk.nodes[held[-1]])
    moments = _support_moments(member.supports, spans, before.M, M_right)
    starts = [span.start(*pair) for span, pair in zip(spans, moments, strict=True)]

    tilt = (0.0 if member.supports[0].fixed else starts[0].slope) - before.slope
    height = -before.f - tilt * (walk.nodes[held[0]] - walk.nodes[0])
    pieces, state = walk.along(left, State(slope=tilt, f=height))
    reactions = []
    for support, span, start in itertools.zip_longest(member.supports, spans, starts):
        start = start or State(V_right, M_right, 0.0 if support.fixed else state.slope)
        reactions.append(PointLoad(support.x, start.V - state.V, start.M - state.M if support.fixed else 0.0))
        more, state = walk.along(span.numbers if span else right, start)
        pieces += more
    return Bent(pieces, reactions)


class _Walk:
    """Integrates from left to right. A load at a node belongs to the piece that starts there."""

    def __init__(self, member: Member) -> None:
        self.nodes = member.nodes
        self.forces, self.couples = [0.0] * len(self.nodes), [0.0] * len(self.nodes)
        for x, force, couple in member.points:
            self.forces[self.node_at(x)] += force
            self.couples[self.node_at(x)] += couple
        self.EI = [member.stiffness_at((a + b) / 2) for a, b in itertools.pairwise(self.nodes)]
        self.q: list[Polynomial] = [()] * len(self.EI)
        for start, end, q_start, q_end in member.lines:
            for number in range(self.node_at(start), self.node_at(end)):
                rate = (q_end - q_start) / (end - start)
                level, rise = self.q[number] or (0.0, 0.0)
                self.q[number] = (level + q_start + rate * (self.nodes[number] - start), rise + rate)

    def node_at(self, x: float) -> int:
        return bisect.bisect_right(self.nodes, x) - 1

    def along(self, numbers: range, state: State, loaded: bool = True) -> tuple[list[Piece], State]:
        pieces = []
        for n in numbers:
            V = integral(self.q[n], state.V + self.forces[n]) if loaded else (state.V,)
            M = integral(V, state.M + loaded * self.couples[n])
            slope = integral(M, state.slope, 1 / self.EI[n])
            curves = {"V": V, "M": M, "slope": slope, "f": integral(slope, state.f)}
            pieces.append(piece := Piece(self.nodes[n], self.nodes[n + 1], curves))
            state = State(*[value_at(curve, piece.length) for curve in curves.values()])
        return pieces, state


class _Span:
    """Between two supports. Its slopes there are linear in the moments there."""

    def __init__(self, walk: _Walk, numbers: range) -> None:
        self.numbers, self.length = numbers, walk.nodes[numbers.stop] - walk.nodes[numbers.start]
        self._loads = walk.along(numbers, State())[1]
        self._shear, self._moment = (walk.along(numbers, unit, False)[1] for unit in (State(V=1), State(M=1)))

    def start(self, M_left: float, M_right: float, loaded: bool = True) -> State:
        V = (M_right - M_left - loaded * self._loads.M) / self.length
        rise = loaded * self._loads.f + V * self._shear.f + M_left * self._moment.f
        return State(V, M_left, -rise / self.length)

    def slopes(self, M_left: float, M_right: float, loaded: bool) -> tuple[float, float]:
        V, _, slope, _ = self.start(M_left, M_right, loaded)
        return slope, slope + loaded * self._loads.slope + V * self._shear.slope + M_left * self._moment.slope


def _support_moments(
    supports: Sequence[Support], spans: Sequence[_Span], first: float, last: float
) -> list[tuple[float, float]]:
    """At both ends of each span. Each row says that the axis has no kink, or no slope at a fixed support."""
    rows: list[list[float]] = []  # The factors of the moment before, of its own, of the next; the right side.
    lefts = []
    for support, span in zip(supports, spans, strict=False):
        if support.fixed or not rows:
            rows.append([0.0] * 4)
        lefts.append(len(rows) - 1)
        by_left, by_right, by_loads = (
            span.slopes(1, 0, False),
            span.slopes(0, 1, False),
            span.slopes(0, 0, True),
        )
        below, own, _, side = rows[-1]
        rows[-1] = [below, own - by_left[0], -by_right[0], side + by_loads[0]]
        rows.append([by_left[1], by_right[1], 0.0, -by_loads[1]])
    for end, known in ((0, first), (-1, last)):
        if not supports[end].fixed:
            rows[end] = [0.0, 1.0, 0.0, known]
    for above, row in itertools.pairwise(rows):
        share = row[0] / above[1]
        row[1] -= share * above[2]
        row[3] -= share * above[3]
    moments = [0.0]
    for _, own, following, side in reversed(rows):
        moments.insert(0, (side - following * moments[0]) / own)
    return [(moments[left], moments[left + 1]) for left in lefts]
