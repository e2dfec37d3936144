"""A beam's places, supports, spans and loads, as typed."""

from __future__ import annotations

import itertools
import re
from dataclasses import dataclass

from ...frozen import frozen
from ...trace import Origin, Sheet, Value
from ..bending.actions import Action, Loading, Spread, Units
from ..bending.places import SAME_PLACE, Owner, Place, Places, coincide, named_places
from ..bending.reactions import in_order, require_no_mechanism
from ..bending.spreads import spread_end, uniform_loads, varying_load
from .inputs import Inputs, LoadInputs

_RESERVED = re.compile(r"(span|interval|law|wheel)\d+|overhang_(left|right)|worst")
_PLACE_KEYS = ("x", "x_to", "Fy", "Mz", "qy", "qy_end")
# In metres. From this length on, results read better in metres and kilonewtons.
_LONG = 1.5


@dataclass(frozen=True, eq=False)
class Span(Owner):
    start: Value
    end: Value
    overhangs: bool


@frozen
class Layout:
    """`entered` are the positions and the loads of the places."""

    origin: Value
    length: Value
    units: Units
    places: Places
    loading: Loading
    spans: list[Span]
    entered: list[Value]


def lay_out(s: Sheet, inputs: Inputs) -> Layout:
    require_no_mechanism(s, {name: support.fixed for name, support in inputs.supports.items()})
    if not (inputs.loads or inputs.moving or inputs.self_weight):
        s.refuse("no_load")
    origin, length = s.state("x_0", "0 m", Origin.GIVEN), s.given("length", inputs.length, symbol="l")
    units = Units("kN", "kN*m", "m") if length.si >= _LONG else Units()
    named = [*inputs.supports.items(), *inputs.loads.items(), *inputs.sections.items()]
    places, loading = Places(named_places(s, named, _RESERVED)), Loading()
    for name, given in inputs.loads.items():
        _add_load(s, places, loading, places.places[name], given, units)
    for place in places.places.values():
        require_on_beam(s, place.x, length, place.name if place.inputs else place.name.removesuffix("_end"))
    supports = (
        Action(places.places[n], kind="support", fixed=each.fixed) for n, each in inputs.supports.items()
    )
    loading.reactions = in_order(s, supports)
    for name, x in (("left_end", origin), ("right_end", length)):
        if not any(coincide(place.x, x) for place in places.places.values()):
            taken = {place.label for place in places.places.values()}
            places.add(
                name, next(label for n in itertools.count() if (label := "O" + "′" * n) not in taken), x
            )
    places.sort()
    typed = (s.find(place.id(key)) for place in places.places.values() for key in _PLACE_KEYS)
    spans = _spans(places, loading, origin, length)
    return Layout(
        origin,
        length,
        units,
        places,
        loading,
        spans,
        [value for value in typed if value and value.part == s.id],
    )


def require_on_beam(s: Sheet, x: Value, length: Value, name: str) -> None:
    if not -SAME_PLACE / 2 <= x.si <= length.si + SAME_PLACE / 2:
        s.refuse("off_the_beam", x, place=name, x=x, length=length)


def own_weight(s: Sheet, layout: Layout, linear_mass: Value) -> Spread:
    force, _, length = layout.units
    q = s.let("q_g", -(linear_mass * s.gravity), f"{force}/m")
    Q, centre = s.let("Q_g", q * layout.length, force), s.let("x_g", layout.length / 2, length)
    return Spread("g", "y", layout.origin, layout.length, q, Q, centre, is_own_weight=True)


def _add_load(
    s: Sheet, places: Places, loading: Loading, place: Place, given: LoadInputs, units: Units
) -> None:
    point = [key for key in ("Fy", "Mz") if getattr(given, key)]
    spread = [key for key in ("qy", "qy_end", "to") if getattr(given, key)]
    if point and spread:
        s.refuse("keys_clash", given.at, place=place.name, first=point[0], second=spread[0])
    if point:
        loading.loads.append(load := Action(place))
        if given.Fy:
            load.forces["y"] = s.given(place.id("Fy"), given.Fy, **place.naming("Fy", "F_{}"))
        if given.Mz:
            load.couples["z"] = s.given(place.id("Mz"), given.Mz, **place.naming("Mz", "C_{}"))
    elif given.to and given.qy:
        end = spread_end(s, places, place, given.to)
        if given.qy_end:
            loading.spreads += varying_load(s, place, end, given.qy, given.qy_end, units)
        else:
            loading.spreads += uniform_loads(s, place, end, {"y": given.qy}, units)
    else:
        s.refuse("load_incomplete", given.at, place=place.name)


def _spans(places: Places, loading: Loading, origin: Value, length: Value) -> list[Span]:
    held = [support.place for support in loading.reactions]
    first, last = places.stations[0][0], places.stations[-1][0]
    spans = [
        Span(f"span{number}", f"{left.label}–{right.label}", left.x, right.x, False)
        for number, (left, right) in enumerate(itertools.pairwise(held), 1)
    ]
    if not coincide(origin, held[0].x):
        spans.insert(0, Span("overhang_left", f"{first.label}–{held[0].label}", origin, held[0].x, True))
    if not coincide(length, held[-1].x):
        spans.append(Span("overhang_right", f"{held[-1].label}–{last.label}", held[-1].x, length, True))
    return spans
