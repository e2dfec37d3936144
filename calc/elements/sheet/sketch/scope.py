"""Works out a sketch's formulas, points and directions."""

from __future__ import annotations

import cmath
import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import field, replace

from ....frozen import frozen
from ....problems import nearest, refusal
from ....trace import Expr, Sheet, cos, literal, sin
from ....trace.conditions import Logic
from ....trace.expr import UNMOVED, Literal, Moved, common_dimension, is_bare_zero
from ....trace.lists import lists_in
from ....trace.parser import Resolver, parse_comparison, parse_formula
from ....units.dimension import PLAIN
from ....units.kinds import KINDS, describe
from ....units.reading import read_quantity
from .inputs import Place, Polar

LARGEST = 1e7
LENGTH = KINDS["length"].dimension

_QUANTITY = re.compile(r"[-+−]?[\d.,\s]*\d\s*[^\W\deE]\w*")
_COMPASS = {name: 45 * index for index, name in enumerate(("E", "NE", "N", "NW", "W", "SW", "S", "SE"))}
_WORDS = {"right": 0, "up": 90, "above": 90, "left": 180, "down": 270, "below": 270}

Pair = tuple[Expr, Expr]


@frozen
class Scope:
    """The sheet's values, under the sketch's own names."""

    s: Sheet
    outer: Resolver
    formulas: Mapping[str, Expr] = field(default_factory=dict)
    points: Mapping[str, Pair] = field(default_factory=dict)
    copy: int | None = None

    def naming(self, name: str, meaning: Expr | Pair) -> Scope:
        if isinstance(meaning, Expr):
            return replace(self, formulas={**self.formulas, name: meaning})
        return replace(self, points={**self.points, name: meaning})

    @property
    def bound(self) -> dict[str, Expr]:
        axes = {f"{name}.{axis}": pair[axis == "y"] for name, pair in self.points.items() for axis in "xy"}
        return {**self.formulas, **axes}

    def at_this_copy(self, expr: Expr) -> Expr:
        """Within a numbered repeat, a list stands for its item of that number."""
        lists = lists_in(expr)
        if short := next((each for each in lists if self.copy is None or self.copy >= len(each.items)), None):
            raise refusal("lists.in_a_sketch", name=short.id)
        return expr.replaced({each: each.items[self.copy or 0] for each in lists})

    def formula(self, text: str) -> Expr:
        """Every formula of a sketch is read here. A quantity needs no brackets where it stands alone."""
        language = self.s.setting.language
        with self.s.placing(text):
            if _QUANTITY.fullmatch(text):
                reading = read_quantity(text, language)
                return Literal(reading.number, reading.digits or "", reading.unit)
            expr = self.at_this_copy(
                parse_formula(text.removeprefix("=").strip(), self.outer, language, self.bound)
            )
            # Names that stand for formulas could double their size at each line.
            if any(count > 2000 for count, _ in enumerate(expr.walk())):
                raise refusal("sketch.too_much")
            _ = expr.dimension
            return expr

    def holds(self, condition: str | None) -> bool:
        if condition is None:
            return True
        with self.s.placing(condition):
            comparison: Expr = parse_comparison(condition, self.outer, self.s.setting.language, self.bound)
            if self.copy is not None and isinstance(comparison, Logic) and comparison.template is not None:
                comparison = self.at_this_copy(comparison.template)
            _ = comparison.dimension
            return bool(comparison.si)

    def length(self, text: str) -> Expr:
        expr = self.formula(text)
        with self.s.placing(text):
            if expr.dimension != LENGTH and not is_bare_zero(expr):
                raise refusal("sketch.not_a_length", formula=text, found=describe(expr.dimension))
            if abs(expr.si) > LARGEST:
                raise refusal("sketch.too_far", formula=text)
        return literal(0, "mm") if is_bare_zero(expr) else expr

    def extent(self, text: str | None) -> float:
        size = self.length(text or "0").si
        if size < 0:
            self.s.refuse("sketch.negative", text, formula=text)
        return size

    def count(self, text: str, most: int, whole: bool = True) -> float:
        expr = self.formula(text)
        with self.s.placing(text):
            count = round(expr.si, 9)
            if expr.dimension != PLAIN or not 0 <= count <= most or (whole and count % 1):
                raise refusal("sketch.not_a_count" if whole else "sketch.turns", formula=text, most=most)
        return count

    def angle(self, text: str) -> Expr:
        expr = self.formula(text)
        is_bare = re.fullmatch(r"[-+−]?[\d.,]+", text) and expr.si
        if expr.dimension != PLAIN or is_bare:
            self.s.refuse("sketch.not_an_angle", text, formula=text)
        return expr

    def pair(self, place: Place) -> Pair:
        if isinstance(place, Polar):
            x, y = self.pair(place.origin or ("0", "0"))
            r, angle = self.length(place.r), self.angle(place.angle)
            return x + r * cos(angle), y + r * sin(angle)
        if isinstance(place, tuple):
            return self.length(place[0]), self.length(place[1])
        if place not in self.points:
            self.s.refuse("sketch.unknown_point", place, name=place, nearest=nearest(place, self.points))
        return self.points[place]

    def spot(self, pair: Pair, moved: Moved = UNMOVED) -> complex:
        return complex(pair[0].evaluate(moved), pair[1].evaluate(moved))

    def point(self, place: Place) -> complex:
        return self.spot(self.pair(place))

    def each(self, places: Iterable[Place]) -> tuple[complex, ...]:
        return tuple(map(self.point, places))

    def way(self, place: Place) -> complex:
        """A word, an angle, or the two components of a vector, as a unit vector."""
        if isinstance(place, tuple):
            x, y = map(self.formula, place)
            common_dimension("towards", x, y)
            return cmath.rect(1, cmath.phase(self.spot((x, y))))
        if isinstance(place, Polar):
            place = place.angle
        degrees = _WORDS.get(place.lower(), _COMPASS.get(place))
        with self.s.placing(place):
            return cmath.rect(1, self.angle(place).si if degrees is None else math.radians(degrees))
