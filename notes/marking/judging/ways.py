"""The ways that a student may take where the project takes another. Each gives formulas by id."""

from __future__ import annotations

import math
from collections.abc import Collection

from ....calc.elements.worst import places_of, worst_of
from ....calc.trace import Expr, Trace, Value

Way = dict[str, Expr]


def other_ways(trace: Trace, asked: Collection[str]) -> list[Way]:
    """The likeliest first. On true values, they all give the true results."""
    values = trace.values.values()
    shortcuts = {v.id: v.other_way for v in values if v.other_way is not None and not places_of(v.other_way)}
    return [way for way in (shortcuts, *_from_places(trace, asked)) if way]


def _from_places(trace: Trace, asked: Collection[str]) -> tuple[Way, Way]:
    """A greatest value is taken from all the places, or only from those that a student works out.

    These are the places asked and the worst one. A slip may bring that below another, which nobody then sees.
    """
    answered = {*asked, *(trace.values[name].original.id for name in asked if name in trace.values)}
    from_all: Way = {}
    from_worked: Way = {}
    for value in trace.values.values():
        places = places_of(value.other_way)
        if any(place.id in answered for place in places):
            from_all[value.id] = from_worked[value.id] = worst_of(places)
        else:
            places = places_of(value.expr)
        worked = [place for place in places if place.id in answered]
        if worked:
            answered.add(value.id)
        if len(worked) < len(places) > 1:
            from_worked[value.id] = worst_of(_with_worst(worked, places))
    return from_all, from_worked


def _with_worst(worked: list[Value], places: list[Value]) -> list[Value]:
    worst = max(places, key=lambda place: place.si)
    return worked if any(math.isclose(place.si, worst.si) for place in worked) else [*worked, worst]
