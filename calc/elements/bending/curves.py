"""From traced loads to the solver's plain numbers, for the numerical steps and the figures."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...frozen import frozen
from ...trace import Expr
from ...trace.expr import UNMOVED, Moved
from .actions import FALLING, RISING, Loading
from .solver import LineLoad, Member, PointLoad, Support


@frozen
class Model:
    """`stiffness` and `marks` are those of a `Member`. With a stiffness, the member starts at 0 or before."""

    loading: Loading
    stiffness: Sequence[tuple[Expr, Expr]] = ()
    marks: Sequence[Expr] = ()

    def formulas(self, planes: Iterable[str]) -> list[Expr]:
        """All that its members in those planes depend on."""
        found: list[Expr | None] = [support.x for support in self.loading.reactions]
        for plane in planes:
            for load in self.loading.loads:
                found += [load.x, load.forces.get(plane), load.bending_couple(plane)]
            for spread in self.loading.spreads:
                found += [spread.start, spread.end, spread.q if spread.plane == plane else None]
        found += [*(each for step in self.stiffness for each in step), *self.marks]
        return [each for each in found if each is not None]

    def member(self, plane: str, moved: Moved = UNMOVED) -> Member:
        """It has the same pieces in either plane."""

        def size(formula: Expr | None) -> float:
            return 0.0 if formula is None else formula.evaluate(moved)

        loading, lines = self.loading, []
        for spread in loading.spreads:
            q = size(spread.q) if spread.plane == plane else 0.0
            ends = q * (spread.shape != RISING), q * (spread.shape != FALLING)
            lines.append(LineLoad(size(spread.start), size(spread.end), *ends))
        return Member(
            tuple(sorted(Support(size(each.x), each.fixed) for each in loading.reactions)),
            tuple(
                PointLoad(size(load.x), size(load.forces.get(plane)), size(load.bending_couple(plane)))
                for load in loading.loads
            ),
            tuple(lines),
            tuple((size(end), size(EI)) for end, EI in self.stiffness),
            (*map(size, self.marks), *[0.0] * bool(self.stiffness)),
        )
