"""Parts a table that is too wide for the page, since a number that is cut reads as two."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import accumulate, pairwise

from .blocks import Cell, Table
from .widths import column_count, is_too_wide


def in_parts(table: Table) -> list[Table]:
    """The table itself, or as few as will fit. Each repeats the first column."""
    parts, others = [table], column_count(table) - 1
    while len(parts) < others and any(map(is_too_wide, parts)):
        count = len(parts) + 1
        ends = [1 + math.ceil(others * index / count) for index in range(count + 1)]
        parts = [_with_columns(table, {0, *range(start, end)}) for start, end in pairwise(ends)]
    return [parts[0], *(_as_sequel(part) for part in parts[1:])]


def _with_columns(table: Table, columns: set[int]) -> Table:
    def kept(cells: list[Cell]) -> list[Cell]:
        edges = pairwise([0, *accumulate(cell.span for cell in cells)])
        spans = [len(columns.intersection(range(*each))) for each in edges]
        return [replace(cell, span=span) for cell, span in zip(cells, spans, strict=True) if span]

    rows = [replace(row, cells=kept(row.cells)) for row in table.rows]
    return replace(table, headings=kept(table.headings), rows=rows)


def _as_sequel(part: Table) -> Table:
    return Table(part.headings, [replace(row, anchor="") for row in part.rows])
