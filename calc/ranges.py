"""A list of values, or evenly spaced ones: `{from: 20 mm, to: 200 mm, step: 5 mm}`."""

from __future__ import annotations

import math
from decimal import Decimal

from .frozen import frozen
from .problems import InputError, refusal
from .trace.entry import Typed
from .units.reading import split_quantity
from .units.spelling import read_unit
from .units.unit import Unit

BOUNDS = ("from", "to", "step")


@frozen
class Span:
    """Evenly spaced quantities, as typed."""

    first: Typed
    last: Typed
    step: Typed

    def spaced(self, language: str, most: int) -> list[str]:
        """In decimal arithmetic and in the unit of the first, so that 0.1 steps give 0.3 and nothing
        longer."""
        _, text, unit = _split(self.first, language)
        first, last = (_in_unit(typed, unit, language) for typed in (self.first, self.last))
        step = _in_unit(self.step, unit, language, is_difference=True)
        if step <= 0 or last < first or (last - first) / step > most:
            raise refusal("inputs.bad_steps", self.step.path, most=most)
        count = math.floor((last - first) / step + Decimal("1e-9")) + 1
        return [f"{(first + index * step).normalize():f} {text}".strip() for index in range(count)]


def _split(typed: Typed, language: str) -> tuple[float, str, Unit]:
    try:
        number, _, text = split_quantity(typed, language)
        return number, text, read_unit(text)
    except InputError as error:
        raise error.placed(typed.path) from None


def _in_unit(typed: Typed, unit: Unit, language: str, is_difference: bool = False) -> Decimal:
    number, _, own = _split(typed, language)
    if (own.dimension, own.turns, own.angles) != (unit.dimension, unit.turns, unit.angles):
        raise refusal("inputs.mixed_range", typed.path, typed=typed)
    size = number * own.size / unit.size if is_difference else unit.from_si(own.to_si(number))
    return Decimal(f"{size:.12g}")
