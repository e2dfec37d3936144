"""A section of plates, tubes and bars, with its properties by the parallel-axis theorem."""

from __future__ import annotations

import itertools
from collections.abc import Callable

from ...frozen import frozen
from ...trace import PI, Expr, Origin, Sheet, Value, maximum, minimum, total
from ...trace.expr import UNMOVED, Moved
from ..bending.numerics import Replayed
from ..bending.places import Owner
from .inputs import Inputs, PartInputs
from .outline import Shape, Slice, junctions, loose_parts, overlap, slices
from .section import Level, Section

MOST_PARTS = 30
_SYMBOLS = {"width": "b", "height": "h", "diameter": "d", "thickness": "t"}
_FORMS: dict[str, list[tuple[str, ...]]] = {
    "plate": [("width", "height")],
    "bar": [("diameter",), ("width", "height")],
    "tube": [("diameter", "thickness"), ("width", "height", "thickness")],
}
# Over I. Below it, the product of inertia turns the neutral axis by too little to count.
_SYMMETRIC = 1e-4


@frozen
class _Part:
    """`z` is only where it is drawn, and tells whether it meets the others."""

    owner: Owner
    width: Value
    height: Value
    wall: Value | None
    y: Value
    z: float
    area: Value
    I: Value

    def shape(self, moved: Moved = UNMOVED) -> Shape:
        width, height, y = (each.evaluate(moved) for each in (self.width, self.height, self.y))
        wall = self.wall.evaluate(moved) if self.wall else 0.0
        return Shape(width, height, y, self.z, wall, self.width is self.height)


def built_up_section(s: Sheet, inputs: Inputs) -> Section:
    if len(inputs.built_up) > MOST_PARTS:
        s.refuse("too_many_parts", next(iter(inputs.built_up)), most=MOST_PARTS)
    parts = [_part(s, name, str(n), given) for n, (name, given) in enumerate(inputs.built_up.items(), 1)]
    area = s.let("area", total(part.area for part in parts), "cm^2", symbol="A")
    if len(parts) == 1:
        y_G, I, v = parts[0].y, s.let("I", parts[0].I, "cm^4"), s.let("v", parts[0].height / 2, "mm")
    else:
        y_G = s.let("y_G", total(part.area * part.y for part in parts) / area, "mm")
        I = s.let("I", total(part.I + part.area * (part.y - y_G) ** 2 for part in parts), "cm^4")
        top = s.let("v_sup", maximum(*(part.y + part.height / 2 for part in parts)) - y_G, "mm")
        bottom = s.let("v_inf", y_G - minimum(*(part.y - part.height / 2 for part in parts)), "mm")
        v = s.let("v", maximum(top, bottom), "mm")
        _require_one_section(s, parts, y_G.si, I.si)
    W, mass = s.let("W", I / v, "cm^3"), None
    if inputs.self_weight or inputs.density:
        mass = s.let(
            "linear_mass", s.given("rho", inputs.density, "7850 kg/m^3") * area, "kg/m", symbol="m_lin"
        )

    def worst(key: Callable[..., float], among: Callable[..., list[Slice]], *more: Value) -> Replayed[Slice]:
        def find(moved: dict[str, float]) -> Slice:
            found = among([part.shape(moved) for part in parts], y_G.evaluate(moved))
            return max(found, key=lambda each: key(each, *(value.evaluate(moved) for value in more)))

        sizes = [each for part in parts for each in (part.width, part.height, part.wall, part.y) if each]
        return Replayed([*sizes, y_G, *more], find)

    def level(cut: Replayed[Slice], S: str, b: str) -> Level:
        first_moment = cut.solve(s, S, "from_parts", lambda each: each.S, "cm^3")
        return Level(first_moment, cut.solve(s, b, "from_parts", lambda each: each.b, "mm"))

    def junction(M: Value, V: Value) -> tuple[Value, Level]:
        cut = worst(lambda at, M, V: (M * at.y) ** 2 + 3 * (V * at.S / at.b) ** 2, junctions, M, V)
        return cut.solve(s, "y_j", "from_parts", lambda each: each.y, "mm"), level(cut, "S_j", "b_j")

    shapes = {part.owner.name: part.shape() for part in parts}
    sheared = level(worst(lambda at: at.S / at.b, slices), "S", "b_v")
    has_junction = bool(junctions(list(shapes.values()), y_G.si))
    return Section("built_up", I, W, mass, None, sheared, junction if has_junction else None, shapes, y_G.si)


def _part(s: Sheet, name: str, number: str, given: PartInputs) -> _Part:
    own, keys = Owner(name, number), tuple(key for key in _SYMBOLS if getattr(given, key))
    if keys not in _FORMS[given.shape]:
        s.refuse(f"{given.shape}_sizes", given.shape, part=name)
    sizes = {
        key: s.given(own.id(key), getattr(given, key), **own.naming(key, _SYMBOLS[key] + "_{}"))
        for key in keys
    }
    if given.y:
        y = s.given(own.id("y"), given.y, **own.naming("y"))
    else:
        y = s.state(own.id("y"), "0 mm", Origin.GIVEN, **own.naming("y"))
    z = s.given(own.id("z"), given.z, **own.naming("z")).si if given.z else 0.0
    t, d = sizes.get("thickness"), sizes.get("diameter")
    b, h = (d, d) if d else (sizes["width"], sizes["height"])
    if t and 2 * t.si >= min(b.si, h.si):
        s.refuse("wall_too_thick", t, part=name, thickness=t)
    area: Expr
    if d:
        area = PI * t * (d - t) if t else PI * d**2 / 4
        I = PI * (d**4 - (d - 2 * t) ** 4 if t else d**4) / 64
    else:
        area = b * h - (b - 2 * t) * (h - 2 * t) if t else b * h
        I = (b * h**3 - (b - 2 * t) * (h - 2 * t) ** 3 if t else b * h**3) / 12
    A = s.let(own.id("area"), area, "cm^2", **own.naming("part_area", "A_{}"))
    return _Part(own, b, h, t, y, z, A, s.let(own.id("I"), I, "cm^4", **own.naming("part_I", "I_{}")))


def _require_one_section(s: Sheet, parts: list[_Part], y_G: float, I: float) -> None:
    for first, second in itertools.combinations(parts, 2):
        if overlap(first.shape(), second.shape()):
            s.refuse("parts_overlap", second.owner.name, first=first.owner.name, second=second.owner.name)
    if abs(sum(part.area.si * (part.y.si - y_G) * part.z for part in parts)) > _SYMMETRIC * I:
        s.refuse("oblique_bending", parts[0].owner.name)
    if loose := [parts[number].owner.name for number in loose_parts([part.shape() for part in parts])]:
        s.warn("parts_apart", loose[0], part=loose[0], first=parts[0].owner.name)
