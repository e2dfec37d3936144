"""The formula of an internal force at a cut, from the loads on one side of it.

Signs: N pulls; V and the torque add up the loads on the left; a moment is positive where it bends the axis
hollow towards +y or +z.
"""

from __future__ import annotations

from itertools import pairwise

from ...frozen import frozen
from ...trace import Expr, Value, Variable, total
from ...units.spelling import read_unit
from .actions import RISING, UNIFORM, Action, Loading, Spread, opposite
from .places import SAME_PLACE, Place, Places, coincide

LEFT, RIGHT = -1, 1
# The word of each side in ids, and its sign in symbols.
SIDES = {LEFT: ("left", "−"), RIGHT: ("right", "+")}
X = Variable("x", read_unit("m"))


def moment_of_x(name: str) -> Variable:
    return Variable(f"{name}(x)", read_unit("N*m"))


def sides_of(places: Places, station: int) -> list[int]:
    """The first and the last have nothing beyond them."""
    return [LEFT] * (station > 0) + [RIGHT] * (station < len(places.stations) - 1)


def stretches(places: Places, loading: Loading) -> list[tuple[Place, Place]]:
    """From each change of load to the next, so that one formula gives the moment along each."""
    changes = [*(each.x for each in loading.actions), *(x for q in loading.spreads for x in (q.start, q.end))]
    return list(
        pairwise(first for first, *_ in places.stations if any(coincide(first.x, x) for x in changes))
    )


@frozen
class Cut:
    """A cut just to one `side` of `position`. `x` stands for it in formulas: that position, or a variable."""

    loading: Loading
    position: Value
    side: int
    x: Expr

    def normal_force(self) -> Expr:
        left, right = (
            [each.forces["x"] for each in self._actions(way) if "x" in each.forces] for way in (LEFT, RIGHT)
        )
        return _shorter([-force for force in left], list(right))

    def torque(self) -> Expr:
        left, right = (
            [each.couples["x"] for each in self._actions(way) if "x" in each.couples] for way in (LEFT, RIGHT)
        )
        return _shorter(list(left), [-couple for couple in right])

    def shear(self, plane: str) -> Expr:
        return _shorter(self._forces(plane, LEFT), [-force for force in self._forces(plane, RIGHT)])

    def moment(self, plane: str) -> Expr:
        return self.moments(plane)[0]

    def moments(self, plane: str) -> tuple[Expr, Expr | None]:
        """From the side with fewer terms, and then from the other."""
        fewer, more = sorted((self._moments(plane, way) for way in (LEFT, RIGHT)), key=len)
        return total(fewer), total(more) if fewer else None

    def spreads_across(self) -> list[Spread]:
        return [
            each
            for each in self.loading.spreads
            if self._lies(each.start, LEFT) and self._lies(each.end, RIGHT)
        ]

    def _lies(self, x: Value, way: int) -> bool:
        return way * (x.si - self.position.si - 2 * self.side * SAME_PLACE) > 0

    def _is_at(self, x: Value) -> bool:
        return self.x is self.position and abs(x.si - self.position.si) <= SAME_PLACE

    def _arm(self, x: Value, way: int) -> Expr:
        return self.x - x if way == LEFT else x - self.x

    def _actions(self, way: int) -> list[Action]:
        return [action for action in self.loading.actions if self._lies(action.x, way)]

    def _spreads(self, plane: str, way: int) -> list[tuple[Spread, Expr | None]]:
        """Those that reach that way, with the length that does where the cut divides them."""
        found: list[tuple[Spread, Expr | None]] = []
        for spread in self.loading.spreads:
            far, near = (spread.start, spread.end) if way == LEFT else (spread.end, spread.start)
            if spread.plane == plane and self._lies(far, way) and not self._is_at(far):
                whole = self._lies(near, way) or self._is_at(near)
                found.append((spread, None if whole else self._arm(far, way)))
        return found

    def _forces(self, plane: str, way: int) -> list[Expr]:
        terms: list[Expr] = [action.forces[plane] for action in self._actions(way) if plane in action.forces]
        for spread, part in self._spreads(plane, way):
            terms.append(_share(spread, part, way, 1) if part else spread.Q)
        return terms

    def _moments(self, plane: str, way: int) -> list[Expr]:
        terms = []
        for action in self._actions(way):
            if plane in action.forces and not self._is_at(action.x):
                terms.append(action.forces[plane] * self._arm(action.x, way))
            if (couple := action.bending_couple(plane)) is not None:
                terms.append(couple if way == LEFT else opposite(couple))
        for spread, part in self._spreads(plane, way):
            terms.append(_share(spread, part, way, 2) if part else spread.Q * self._arm(spread.centre, way))
        return terms


def _share(spread: Spread, part: Expr, way: int, power: int) -> Expr:
    """The force (power 1) of the part of a load that lies that way, or its moment (2) about the cut."""
    uniform = spread.q * part if power == 1 else spread.q * part**2 / 2
    if spread.shape == UNIFORM:
        return uniform
    tip = spread.q * part ** (power + 1) / ((2 if power == 1 else 6) * (spread.end - spread.start))
    return tip if (spread.shape == RISING) == (way == LEFT) else uniform - tip


def _shorter(from_left: list[Expr], from_right: list[Expr]) -> Expr:
    """Either side gives the same; one takes the simpler, as by hand."""
    return total(from_right if len(from_right) < len(from_left) else from_left)
