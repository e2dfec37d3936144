"""The figures that a crane is ordered by."""

from __future__ import annotations

from ...frozen import frozen
from ...trace import Expr, Value


@frozen
class Duty:
    capacity: Value
    span: Value
    lift_height: Value
    lift_speed: Value
    travel_speed: Value
    # Where the project states their number.
    girders: Value | None = None

    @property
    def is_double(self) -> bool:
        return self.girders is not None and round(self.girders.si) == 2

    def each(self, whole: Expr) -> Expr:
        """The share of one girder."""
        return whole / 2 if self.is_double else whole
