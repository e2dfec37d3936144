"""The two gears of a mesh, so that a step is written once for both."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Unpack

from ...catalogues.gears import steel_limit
from ...frozen import frozen
from ...problems import Term
from ...trace import Check, Choice, Comparison, Entry, Expr, Operand, Origin, Reference, Sheet, Value
from ...trace.sheet import Details


@frozen
class Side:
    """Gear 1 drives. The pinion is the smaller gear, so it is gear 2 of a speed-increasing pair.

    In a step's `pattern`, `#` stands for the gear's number. The pattern without it is the label's term.
    """

    number: int
    role: str

    @property
    def is_ring(self) -> bool:
        return self.role == "ring"

    def outward(self, size: Expr, change: Expr) -> Expr:
        """A size moved towards the tips of the teeth, which in a ring makes it smaller."""
        return size - change if self.is_ring else size + change

    def inward(self, size: Expr, change: Expr) -> Expr:
        return size + change if self.is_ring else size - change

    @property
    def of(self) -> Term:
        return Term(f"gear_pair.of_{self.role}")

    def name(self, pattern: str) -> str:
        return pattern.replace("#", str(self.number))

    def details(self, pattern: str, details: Details | None = None) -> Details:
        merged: Details = {"term": pattern.replace("#", "").rstrip("_"), "about": {"gear": self.of}}
        merged.update(details or {})
        if "symbol" in merged:
            merged["symbol"] = self.name(merged["symbol"])
        return merged

    def let(
        self, s: Sheet, pattern: str, formula: Operand, unit: str = "", **details: Unpack[Details]
    ) -> Value:
        return s.let(self.name(pattern), formula, unit, **self.details(pattern, details))

    def given(
        self,
        s: Sheet,
        pattern: str,
        entries: Sequence[Entry] | None,
        default: str | None = None,
        **details: Unpack[Details],
    ) -> Value:
        entry = entries[self.number - 1] if entries else None
        return s.given(self.name(pattern), entry, default, **self.details(pattern, details))

    def check(self, s: Sheet, pattern: str, comparison: Comparison, **details: Unpack[Details]) -> Check:
        return s.check(self.name(pattern), comparison, **self.details(pattern, details))

    def steel(self, s: Sheet, names: Sequence[str] | None) -> Choice | None:
        if names is None:
            return None
        return s.choose(self.name("steel_#"), names[self.number - 1], Origin.GIVEN, **self.details("steel"))

    def limit(self, s: Sheet, table: str, limit: str, steel: Choice, ref: Reference) -> Value:
        read, details = partial(steel_limit, table, limit), self.details(limit, {"ref": ref})
        return s.look_up(self.name(f"{limit}#"), read, [steel], "MPa", **details)
