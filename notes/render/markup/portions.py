"""A long table in portions of a few rows, so that one new value does not set all its rows again."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ...document.blocks import Table
from ...document.widths import column_widths, is_short, may_be_short

# Even, so that an office's stripes go on from one portion to the next.
_ROWS = 4
# No rule of the template looks further above a row, or below it.
_ABOVE, _BELOW = 2, 3


class Portion(NamedTuple):
    """`table` holds its rows alone. Empty rows, `above` and `below` them, stand for the others."""

    table: Table
    widths: list[float]
    is_short: bool = False
    above: int = 0
    below: int = 0


def whole(table: Table) -> Portion:
    widths = column_widths(table)
    return Portion(table, widths, is_short(table, widths))


def portions(table: Table) -> list[Table] | list[Portion]:
    """The table itself, if it may have to stay on one page."""
    if may_be_short(table):
        return [table]
    widths, rows = column_widths(table), table.rows
    return [
        Portion(
            replace(table, rows=rows[start : start + _ROWS]),
            widths,
            above=min(start, _ABOVE),
            below=len(rows[start + _ROWS : start + _ROWS + _BELOW]),
        )
        for start in range(0, len(rows), _ROWS)
    ]
