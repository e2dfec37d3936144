"""When a printed or typed number agrees with a calculated one."""

from __future__ import annotations

from decimal import Decimal

from .frozen import frozen
from .units.reading import Reading

# What an audit allows, beside the rounding of the printed value.
AS_AUDITED = 0.01
# A number that is exactly on the limit is within it, whatever binary arithmetic makes of the two.
_ON_THE_LIMIT = 1e-12


@frozen
class Tolerance:
    """The widest of `relative`, `absolute` (in SI) and, `as_printed`, the number's own rounding.

    A share is taken of the distance from `zero`: 1 % of 37 °C is not 3 K.
    """

    relative: float = 0.0
    absolute: float = 0.0
    as_printed: bool = False
    zero: float = 0.0

    def admits(self, given: float, target: float, rounding: float = 0.0, noise: float = 0.0) -> bool:
        share = self.relative * abs(target - self.zero)
        allowed = max(share, self.absolute, rounding * self.as_printed, noise)
        return abs(given - target) <= allowed + _ON_THE_LIMIT * abs(target)


def half_last_digit(reading: Reading) -> float:
    """In the reading's own unit. The zeros that end a whole number all count."""
    if reading.digits is None:
        return 0.0
    return 0.5 * 10.0 ** min(int(Decimal(reading.digits).as_tuple().exponent), 300)
