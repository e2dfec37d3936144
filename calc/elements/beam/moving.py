"""Under a train of wheels: the envelopes, and the working at the position of the greatest moment."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Sequence
from dataclasses import field, replace

from ...frozen import frozen
from ...trace import Expr, Sheet, Value, choose_if, maximum
from ...trace.expr import UNMOVED, Moved
from ..bending.actions import Action, Loading
from ..bending.curves import Model
from ..bending.cuts import LEFT, RIGHT, Cut
from ..bending.numerics import Replayed
from ..bending.places import SAME_PLACE, Owner, Place
from ..bending.reactions import Reactions
from .envelope import Envelope, Train, envelope_of
from .inputs import MovingInputs
from .layout import Layout, require_on_beam
from .standing import Row

MOST_WHEELS = 16
EXTREMES = {"max": 1, "min": -1}


@frozen
class Wheels:
    """With no `loads` there is no train."""

    loads: list[Value] = field(default_factory=list)
    spacing: list[Value] = field(default_factory=list)
    stops: tuple[Value | None, Value | None] = (None, None)

    def train(self, moved: Moved = UNMOVED) -> Train:
        offsets = itertools.accumulate((each.evaluate(moved) for each in self.spacing), initial=0.0)
        left, right = (
            each.evaluate(moved) if each else way * math.inf
            for each, way in zip(self.stops, (-1, 1), strict=True)
        )
        loads = tuple(load.evaluate(moved) for load in self.loads)
        return Train(loads, tuple(offsets)[: len(loads)], (left, right))


@frozen
class Solved:
    """An envelope for a stiffness of 1, and the values that it was found with."""

    envelope: Envelope
    moved: Moved


def read_wheels(s: Sheet, given: MovingInputs, length: Value) -> Wheels:
    count = len(given.wheels)
    if not 0 < count <= MOST_WHEELS:
        s.refuse("wheel_count", next(iter(given.wheels), None), most=MOST_WHEELS)
    if len(given.spacing) != count - 1:
        s.refuse("spacing_count", given.wheels[0], wheels=count, needed=count - 1, found=len(given.spacing))
    owners = [Owner(f"wheel{number}", str(number)) for number in range(1, count + 1)]
    loads = [
        s.given(own.id("Q"), each, **own.naming("Q")) for own, each in zip(owners, given.wheels, strict=True)
    ]
    spacing = [
        s.given(own.id("a"), each, **own.naming("a"))
        for own, each in zip(owners, given.spacing, strict=False)
    ]
    left, right = (
        s.given(name, each) if each else None for name, each in (("x_min", given.at), ("x_max", given.to))
    )
    for key, stop in (("moving.at", left), ("moving.to", right)):
        if stop:
            require_on_beam(s, stop, length, key)
    if left and right and right.si - left.si < sum(each.si for each in spacing) - SAME_PLACE:
        s.refuse("stops_too_close", right, start=left, end=right)
    return Wheels(loads, spacing, (left, right))


def solution(layout: Layout, wheels: Wheels, *also: Expr) -> Replayed[Solved]:
    model = Model(
        layout.loading, marks=[layout.length, *(place.x for place in layout.places.places.values())]
    )
    formulas = [*model.formulas("y"), *wheels.loads, *wheels.spacing, *filter(None, wheels.stops), *also]
    return Replayed(
        formulas, lambda moved: Solved(envelope_of(model.member("y", moved), wheels.train(moved)), moved)
    )


def find_envelopes(s: Sheet, layout: Layout, wheels: Wheels) -> Loading:
    """The beam's maxima. Gives the loads and reactions at the position of the greatest moment."""
    solved, (force, moment, length) = solution(layout, wheels), layout.units

    def step(name: str, read: Callable[[Envelope], float], unit: str, symbol: str = "") -> Value:
        return solved.solve(
            s, name, "envelope", lambda found: read(found.envelope), unit, symbol=symbol or name
        )

    x_M = step("x_M", lambda found: found.magnitude("M").x, length)
    position = step("x_train", lambda found: found.magnitude("M").position, length, "x_1")
    worst, on_beam = s.part("worst"), solved.found.envelope.magnitude("M").wheels
    loading = _standing_at(worst, layout, wheels, position, on_beam)
    Reactions(worst, Model(loading), layout.units).in_plane("y")
    sides = [Cut(loading, x_M, side, x_M).moment("y") for side in (LEFT, RIGHT)]
    greatest = max(abs(each.si) for each in sides)
    formula = next(each for each in sides if math.isclose(abs(each.si), greatest))
    M = worst.let("M_fv", formula, moment, symbol="M", term="M_worst")
    step("M_f_max", lambda found: found.magnitude("M").size, moment).other_way = abs(M)
    step("V_max", lambda found: found.magnitude("V").size, force)
    return loading


def find_extremes(s: Sheet, layout: Layout, wheels: Wheels) -> list[Row]:
    """At each support and each place."""
    solved, (force, moment, _) = solution(layout, wheels), layout.units

    def extremes(place: Place, name: str, symbol: str, curve: str, unit: str) -> list[Value]:
        def read(found: Solved, sign: int) -> float:
            x = place.x.evaluate(found.moved)
            if curve == "couple":
                return 0.0 - found.envelope.reaction(curve, -sign, x)
            return (found.envelope.reaction if curve == "force" else found.envelope.at)(curve, sign, x)

        return both_extremes(s, solved, place, name, symbol, read, unit)

    for support in layout.loading.reactions:
        components = [
            ("R_y", "R_{}_y", "force", force),
            *[("M_z", "M_{}_z", "couple", moment)] * support.fixed,
        ]
        for name, symbol, curve, unit in components:
            high, low = extremes(support.place, name, symbol, curve, unit)
            support.place.let(s, name, choose_if(high >= -low, high, low), unit, symbol)
    rows = []
    for station in layout.places.stations:
        for place in reversed(station):
            V, M = extremes(place, "V_y", "V_{}", "V", force), extremes(place, "M_fv", "M_{}", "M", moment)
            place.let(s, "V", greater_size(V), force)
            place.let(s, "M_f", greater_size(M), moment)
        rows.append(Row(", ".join(each.label for each in station), station[0].x, V, M, []))
    return rows


def both_extremes(
    s: Sheet,
    solved: Replayed[Solved],
    place: Place,
    name: str,
    symbol: str,
    read: Callable[[Solved, int], float],
    unit: str,
) -> list[Value]:
    def extreme(word: str) -> Value:
        naming, sign = place.naming(f"{name}_{word}", f"{symbol}_{word}"), EXTREMES[word]
        return solved.solve(
            s, place.id(f"{name}_{word}"), "envelope", lambda at: read(at, sign), unit, **naming
        )

    return [extreme(word) for word in EXTREMES]


def greater_size(extremes: list[Value]) -> Expr:
    return maximum(extremes[0], -extremes[1])


def _standing_at(
    s: Sheet, layout: Layout, wheels: Wheels, position: Value, on_beam: Sequence[int]
) -> Loading:
    loads, x = list(layout.loading.loads), position
    for number, load in enumerate(wheels.loads):
        own = Owner(f"wheel{number + 1}", str(number + 1))
        if number:
            x = s.let(
                own.id("x"),
                x + wheels.spacing[number - 1],
                layout.units.length,
                **own.naming("x_wheel", "x_{}"),
            )
        if number in on_beam:
            force = s.let(own.id("Fy"), -load, layout.units.force, **own.naming("F_wheel", "F_{}"))
            loads.append(Action(Place(own.name, own.label, x), {"y": force}, kind="wheel"))
    supports = [replace(support, forces={}, couples={}) for support in layout.loading.reactions]
    return Loading(loads, layout.loading.spreads, supports)
