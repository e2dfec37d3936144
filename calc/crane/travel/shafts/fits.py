"""Whether the parts fit each other. A size that the project leaves unknown is not checked."""

from __future__ import annotations

from itertools import pairwise

from ....elements.bearing import Bearing
from ....elements.key import Key
from ....frozen import frozen
from ....problems import Term
from ....references import UNCHECKED
from ....trace import Expr, Sheet, Value, literal, maximum, minimum
from .. import VOCABULARY
from ..reducer.calculation import Reducer
from .outline import LEAST_GAP, LEAST_SHOULDER, LEAST_WALL
from .planning import SUPPORTS
from .shaft import Shaft

# A bore that differs from its seat by more than this is another size.
SAME_SIZE = literal(0.1, "mm")


@frozen
class Assembly:
    """The shafts by their kind, and the bearings by their shaft's kind and their support."""

    reducer: Reducer
    shafts: dict[str, Shaft]
    bearings: dict[str, Bearing]
    key: Key

    @property
    def has_shipped_rollers(self) -> bool:
        return any(it.listed and not (it.catalogue or it.ratings.is_ball) for it in self.bearings.values())

    def bearings_of(self, kind: str) -> list[Bearing]:
        return [self.bearings[f"{kind}_{support}"] for support in SUPPORTS[kind]]


def check_fits(crane: Sheet, parts: Assembly, wheel_diameter: Value) -> None:
    s = crane.part("fits", VOCABULARY)
    c = s.assume("c_min", f"{LEAST_GAP} mm", ref=UNCHECKED)
    h = s.assume("h_min", f"{LEAST_SHOULDER} mm", ref=UNCHECKED)
    for kind, shaft in parts.shafts.items():
        _along_shaft(s, kind, shaft, parts.bearings_of(kind), c, h)
    _across_reducer(s, parts, c)
    journal = parts.shafts["axle"].build.journals[1]
    s.fit("end_step", s.let("h_end", (journal - parts.key.d) / 2, "mm", symbol="h_e") >= h)
    if t_2 := parts.key.section.t_2:
        wall = s.let(
            "e_wall", (parts.shafts["output"].build.diameter - parts.key.d) / 2 - t_2, "mm", symbol="e"
        )
        s.check("wall", wall >= s.assume("e_min", f"{LEAST_WALL} mm", ref=UNCHECKED))
    if outside := _largest(s, parts, "axle"):
        s.fit("above_rail", outside + 2 * c <= wheel_diameter)


def _along_shaft(s: Sheet, kind: str, shaft: Shaft, bearings: list[Bearing], c: Value, h: Value) -> None:
    about, build = {"shaft": Term(f"{VOCABULARY}.of_{kind}")}, shaft.build
    gaps = [
        abs(each.ratings.d - seat)
        for each, seat in zip(bearings, build.journals, strict=True)
        if each.ratings.d
    ]
    misfit = s.let(f"{kind}_misfit", maximum(*gaps), "mm", symbol="Delta_d", term="misfit", about=about)
    s.fit(f"{kind}_bores", misfit <= SAME_SIZE, term="bores", about=about)
    if build.diameter not in build.journals:
        step = (build.diameter - maximum(*dict.fromkeys(build.journals))) / 2
        height = s.let(f"{kind}_h", step, "mm", symbol="h", term="shoulder_height", about=about)
        s.fit(f"{kind}_shoulder", height >= h, term="shoulder", about=about)
    widths = [bearings[0].ratings.B, *(part.width for part in shaft.carried), bearings[1].ratings.B]
    room = minimum(
        *(length - _half(*pair) for length, pair in zip(build.spacing, pairwise(widths), strict=True))
    )
    gap = s.let(f"{kind}_c", room, "mm", symbol="c", term="least_gap", about=about)
    s.fit(f"{kind}_gap", gap >= c, term="gap", about=about)


def _half(one: Value | None, other: Value | None) -> Expr:
    known = one + other if one and other else one or other
    assert known is not None
    return known / 2


def _across_reducer(s: Sheet, parts: Assembly, c: Value) -> None:
    first, second = parts.reducer.first, parts.reducer.second
    hollow = parts.shafts["output"].build.diameter
    s.fit("wheel_clearance", (first.d_a2 + hollow) / 2 + c <= second.a)
    s.fit("pinion_root", parts.shafts["intermediate"].build.diameter <= second.d_f1)
    inner, outer = _largest(s, parts, "intermediate"), _largest(s, parts, "output")
    if inner and outer:
        s.fit("bearings_apart", (inner + outer) / 2 + c <= second.a)


def _largest(s: Sheet, parts: Assembly, kind: str) -> Value | None:
    known = [each.ratings.D for each in parts.bearings_of(kind) if each.ratings.D]
    if not known:
        return None
    about = {"shaft": Term(f"{VOCABULARY}.of_{kind}")}
    return s.let(f"D_{kind}", maximum(*known), "mm", term="largest_bearing", about=about)
