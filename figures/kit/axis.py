"""An axis of a chart, and its round ticks."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from ...calc.frozen import frozen
from ...calc.lettering import Lettering, Rich, rich
from ...calc.lettering.runs import with_aside
from ...calc.units.unit import Unit
from .labels import Text


@frozen
class Axis:
    """`ticks` replace the round ones: numbers, or numbers with their texts."""

    low: float
    high: float
    title: Text = ""
    log: bool = False
    ticks: Sequence[float | tuple[float, Text]] | None = None

    @classmethod
    def over(
        cls,
        values: Iterable[float],
        title: Text = "",
        *,
        log: bool = False,
        zero: bool = False,
        pad: float = 0,
    ) -> Axis:
        """Round limits that hold the values, with `zero` if asked, and a share `pad` more at the high end."""
        numbers = [value for value in values if math.isfinite(value) and (value > 0 or not log)] or [1.0]
        low, high = min(numbers), max(numbers)
        if log:
            first = math.floor(math.log10(low) + 1e-9)
            return cls(10.0**first, 10.0 ** max(math.ceil(math.log10(high) - 1e-9), first + 1), title, log)
        if zero:
            low, high = min(low, 0), max(high, 0)
        if high - low <= 1e-9 * abs(high):
            low, high = (low - abs(low) / 10, high + abs(high) / 10) if high else (0, 1)
        high += pad * (high - low)
        step = round_step((high - low) / 8)
        return cls(math.floor(low / step + 1e-9) * step, math.ceil(high / step - 1e-9) * step, title)

    def share(self, value: float) -> float:
        """0 at the low end and 1 at the high end."""
        if self.log:
            return math.log(value / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)

    def value(self, share: float) -> float:
        if self.log:
            return self.low * math.pow(self.high / self.low, share)
        return self.low + share * (self.high - self.low)

    def holds(self, value: float) -> bool:
        return (value > 0 or not self.log) and -1e-9 <= self.share(value) <= 1 + 1e-9

    def marks(self, letters: Lettering, most: int) -> list[tuple[float, Text]]:
        """The ticks with their texts, about `most` intervals at most. A minor tick has an empty text."""
        if self.ticks is not None:
            return [tick if isinstance(tick, tuple) else (tick, _plain(letters, tick)) for tick in self.ticks]
        low, high = sorted((self.low, self.high))
        if self.log and high / low > 4:
            return self._decades(letters, low, high, most)
        step = round_step((high - low) / most)
        values = [n * step for n in range(math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6) + 1)]
        if not 1e-4 < max(-low, high) < 1e7:
            return [(value, _plain(letters, value)) for value in values]
        decimals = max(0, -math.floor(math.log10(step) + 1e-9))
        return [(value, letters.number(f"{value:.{decimals}f}" if value else "0")) for value in values]

    def _decades(self, letters: Lettering, low: float, high: float, most: int) -> list[tuple[float, Text]]:
        decades = math.log10(high / low)
        every = math.ceil(decades / most)
        named = next((n for n in ((1, 2, 3, 5, 7), (1, 2, 5)) if len(n) * decades <= most), (1,))
        marks: list[tuple[float, Text]] = []
        for power in range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1):
            for digit in range(1, 10 if decades <= 7 else 2):
                value = digit * 10.0**power
                shown = digit in named and power % every == 0
                marks.append((value, _plain(letters, value, not 1e-4 < low < high < 1e6) if shown else ""))
        return [mark for mark in marks if self.holds(mark[0])]


def round_step(least: float) -> float:
    """The smallest of 1, 2 and 5 times a power of ten that is no less than `least`."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least * (1 - 1e-9))


def titled(letters: Lettering, name: Text, unit: Unit | str) -> Rich:
    """The title of an axis: a name, then its unit in brackets if it has one."""
    return with_aside(name, letters.unit(unit))


def _plain(letters: Lettering, value: float, as_power: bool = False) -> Rich:
    if not value or (1e-4 <= abs(value) < 1e7 and not as_power):
        return letters.number(f"{value:.10g}" if value else "0")
    mantissa, exponent = f"{value:.9e}".split("e")
    number = letters.number(f"{float(mantissa):.10g}e{int(exponent)}")
    return rich("10", number[-1:]) if float(mantissa) == 1 else number
