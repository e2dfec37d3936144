"""The numbers of a parts list, in rings that stand in a row above a view or below it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..kit import THIN, Box, Point, View
from ..kit.geometry import heading, polar

RADIUS, _CLEAR, _LEAN = 3.2, 7.0, 5.0


class Balloon(NamedTuple):
    """`point` is on paper, and `side` is N or S. Several numbers share one leader, their rings touching."""

    point: Point
    side: str
    numbers: Sequence[int]


def draw_balloons(paper: View, balloons: Sequence[Balloon], around: Box) -> None:
    for side, level in (("N", around.top + _CLEAR), ("S", around.bottom - _CLEAR)):
        row = sorted((each for each in balloons if each.side == side), key=lambda each: each.point[0])
        wanted = [each.point[0] + _LEAN for each in row]
        for balloon, place in zip(row, _spread(wanted, [len(each.numbers) for each in row]), strict=True):
            centres = [(place + 2 * RADIUS * index, level) for index in range(len(balloon.numbers))]
            paper.line([balloon.point, polar(centres[0], RADIUS, heading(centres[0], balloon.point))], THIN)
            paper.dot(balloon.point, 0.5)
            for centre, number in zip(centres, balloon.numbers, strict=True):
                paper.balloon(centre, str(number), RADIUS, 10)


def _spread(wanted: list[float], counts: list[int]) -> list[float]:
    """In the same order, so that no leaders cross, and about the same middle."""
    places, free = [], float("-inf")
    for place, count in zip(wanted, counts, strict=True):
        places.append(max(place, free))
        free = places[-1] + 2 * RADIUS * count + 2
    drift = (sum(places) - sum(wanted)) / max(len(places), 1)
    return [place - drift for place in places]
