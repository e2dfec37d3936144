"""Which bearing a seat will get, foreseen in plain numbers so that a shaft can be laid out around it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import field
from functools import cached_property
from typing import NamedTuple

from ....catalogues.bearings import find_bearing, load_factor, spherical_roller_bearings, with_bore
from ....catalogues.user_tables import Row, Table
from ....frozen import frozen
from ....trace import Sheet
from ...deciding import size_of
from .inputs import BearingInputs


class Wear(NamedTuple):
    """Radial and axial loads in N for each direction, millions of turns, and the least static safety."""

    loads: Sequence[tuple[float, float]]
    turns: float
    static_safety: float


class Pick(NamedTuple):
    """Sizes are in mm. `usage` is that of its worst `check`, and `own` says whose catalogue has it."""

    bore: float
    outside: float
    width: float
    own: bool = False
    usage: float = 0
    check: str = "life"
    is_roller: bool = False


@frozen
class Seat:
    """A place for a bearing. `bore` is that of one that the project states, and `fixed` all its sizes.

    `tables` are tried in turn. `own` is the one that is the project's.
    """

    own: Table | None
    tables: tuple[Table, ...]
    kind: str | None
    bore: float | None
    fixed: Pick | None
    _by_bore: dict[float, list[tuple[Row, bool]]] = field(default_factory=dict)

    def pick(self, diameter: float, wear: Wear) -> Pick:
        """The smallest that holds, else the one that fails least, of the bore nearest to `diameter`."""
        if self.fixed:
            bore = self.bore or diameter
            return self.fixed._replace(bore=bore, width=self.fixed.width or 8 + bore / 4)
        bore = self.bore or min(self.bores, key=lambda each: abs(each - diameter))
        picks = []
        for row, is_own in self._of_bore(bore):
            picks.append(_rated(row, is_own, wear))
            if picks[-1].usage <= 1:
                return picks[-1]
        return min(picks, key=lambda pick: pick.usage, default=Pick(bore, 0, 8 + bore / 4))

    @cached_property
    def bores(self) -> list[float]:
        rows = [row for table in self.tables for row in table.rows]
        return sorted(
            {round(row.sizes["d"] * 1e3, 6) for row in list(filter(self._is_of_kind, rows)) or rows}
        )

    def _of_bore(self, bore: float) -> list[tuple[Row, bool]]:
        if bore not in self._by_bore:
            rows = ((row, table is self.own) for table in self.tables for row in with_bore(table, bore / 1e3))
            self._by_bore[bore] = [(row, is_own) for row, is_own in rows if self._is_of_kind(row)]
        return self._by_bore[bore]

    def _is_of_kind(self, row: Row) -> bool:
        return self.kind in (None, row.words.get("kind", "ball"))


def seat(s: Sheet, stated: BearingInputs, own: Table | None, shipped: Sequence[Table]) -> Seat:
    tables = (*([own] if own else []), *shipped)
    # A roller bearing may be named where none would be chosen, and takes nothing if it has its own rating.
    rollers = spherical_roller_bearings()
    named = [each for each in tables if each is not rollers] + ([] if stated.C else [rollers])
    table = next((each for each in named if find_bearing(each, stated.designation or "")), None)
    row = table and find_bearing(table, stated.designation or "")
    sizes = {"d": stated.bore, "D": stated.outside_diameter, "B": stated.width}
    d, D, B = (1e3 * (size_of(s, entry) or (row.sizes[key] if row else 0)) for key, entry in sizes.items())
    is_own = own is not None and (table is own or not (row or stated.C))
    fixed = Pick(d, D, B, is_own) if stated.designation or stated.C else None
    return Seat(own, tables, stated.kind, round(d, 6) or None, fixed)


def _rated(row: Row, own: bool, wear: Wear) -> Pick:
    size = row.sizes
    is_roller = row.words.get("kind") == "roller"
    exponent = 10 / 3 if is_roller else 3
    X0, Y0 = size.get("X0", 0.6), size.get("Y0", 0.5)
    usages = {
        "life": max(_equivalent(row, *load) for load in wear.loads)
        * wear.turns ** (1 / exponent)
        / size["C"],
        "static": max(max(F_r, X0 * F_r + Y0 * F_a) for F_r, F_a in wear.loads)
        * wear.static_safety
        / size["C0"],
    }
    check = max(usages, key=usages.__getitem__)
    return Pick(1e3 * size["d"], 1e3 * size["D"], 1e3 * size["B"], own, usages[check], check, is_roller)


def _equivalent(row: Row, F_r: float, F_a: float) -> float:
    size = row.sizes
    if not F_a:
        return F_r
    if "Y" in size:
        return max(F_r + size.get("Y1", 0) * F_a, size.get("X", 1) * F_r + size["Y"] * F_a)
    e, X, Y = (load_factor(name, "f0" in size, size.get("f0", 1) * F_a / size["C0"]) for name in "eXY")
    return X * F_r + Y * F_a if F_a > e * F_r else F_r
