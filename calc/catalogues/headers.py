"""A catalogue's header, on one row or on several: which column is which, and in what unit."""

import re
from collections.abc import Iterable, Sequence

from .. import tables
from ..frozen import frozen
from ..inputs import folded
from ..problems import InputError, Problem, Term
from ..units.kinds import KINDS
from ..units.reading import read_quantity

NO_VALUE = ("", "-", "–", "—")
_NAME_HEADERS = ("designation", "name", "nom", "reference")
_BRACKETED_UNIT = re.compile(r"(.*?)\s*[\[(](.*)[\])]", re.DOTALL)
_NUMBER = re.compile(r"(?!1 ?/ ?[^\W\d])[-+−]?[.,]?[0-9]")
_MOST_ROWS_BELOW = 2


@frozen
class Column:
    """`kind` is a key of `KINDS`, or None for a word out of `options`. Quantities must be above zero."""

    name: str
    kind: str | None
    required: bool = True
    options: tuple[str, ...] = ()
    zero_allowed: bool = False


@frozen
class Heading:
    column: Column
    index: int
    text: str
    unit: str


def header_score(cells: Sequence[str], columns: Sequence[Column]) -> int:
    """Any row scores, so that a file with no header at all is told what it lacks."""
    named = sum(any(_names(cell, column, columns) for cell in cells if cell) for column in columns)
    return 1 + named + any(folded(cell) in _NAME_HEADERS for cell in cells)


class Header:
    """The row that names most columns, with the groups above it and the names or units below it."""

    def __init__(self, table: tables.Table, columns: Sequence[Column]) -> None:
        self.table, self._columns = table, columns
        self.problems: list[Problem] = []
        self._below: list[tables.Row] = []
        for row in table.rows[:_MOST_ROWS_BELOW]:
            if not self._continues(row[1]):
                break
            self._below.append(row)
        self.body = table.rows[len(self._below) :]
        self.width = max([len(table.header), *(len(cells) for _, cells in self._below)])
        self.name_at, self.name_text = self._name_column()
        self.headings = [heading for column in columns if (heading := self._heading(column))]

    @property
    def is_of_this_kind(self) -> bool:
        """A workbook may also hold notes, or a catalogue of something else."""
        found = sum(heading.column.required for heading in self.headings)
        return 2 * found > sum(column.required for column in self._columns)

    def _fault(self, code: str, line: int | None = None, **details: object) -> None:
        self.problems.append(self.table.problem(f"catalogues.{code}", line, **details))

    def _continues(self, cells: Sequence[str]) -> bool:
        """A part has a name and figures. A row of the header has no figure, and has units or no name."""
        pairs = list(zip(self.table.header, cells, strict=False))
        sizes = [
            (cell, column.kind)
            for title, cell in pairs
            for column in self._columns
            if column.kind and _names(title, column, self._columns)
        ]
        if any(_NUMBER.match(cell) for cell, _ in sizes):
            return False
        is_named = any(cell not in NO_VALUE for title, cell in pairs if folded(title) in _NAME_HEADERS)
        return not is_named or any(_is_unit(_unit_alone(cell), kind) for cell, kind in sizes)

    def _layers(self) -> list[tuple[int, Sequence[str]]]:
        line = self.table.header_line
        return [(line, self.table.header), *self._below, (line - 1, self.table.above)]

    def _name_column(self) -> tuple[int, str]:
        for _, cells in self._layers():
            for index, cell in enumerate(cells[: self.width]):
                if folded(cell) in _NAME_HEADERS:
                    return index, cell
        self._fault("missing_column", column=_NAME_HEADERS[0], found=self.table.header)
        return 0, ""

    def _heading(self, column: Column) -> Heading | None:
        for line, cells in self._layers():
            # Above the header, a name counts only where its cell is merged down into the header's row.
            found = [
                index
                for index, cell in enumerate(cells[: self.width])
                if _names(cell, column, self._columns)
                if line >= self.table.header_line or not _cell(self.table.header, index)
            ]
            if len(found) > 1:
                self._fault("column_twice", line, column=column.name)
            if found:
                text = cells[found[0]]
                return Heading(column, found[0], text, self._unit(column, found[0], text, line))
        if column.required:
            self._fault("missing_column", column=column.name, found=self.table.header)
        return None

    def _unit(self, column: Column, index: int, text: str, named_on: int) -> str:
        if not (kind := column.kind):
            return ""
        stated = [(named_on, _name_and_unit(text, column)[1])]
        stated += [
            (line, _unit_alone(_cell(cells, index)))
            for line, cells in self._below
            if line != named_on and (_holds_units(cells) or _looks_like_a_unit(_cell(cells, index)))
        ]
        above = _cell(self.table.above, index)
        if _holds_units(self.table.above) and _is_unit(_unit_alone(above), kind):
            stated.append((self.table.header_line - 1, _unit_alone(above)))
        stated = [(line, unit) for line, unit in stated if unit]
        for line, unit in stated:
            if not _is_unit(unit, kind):
                shown = text if line == named_on else f"{text} [{unit}]"
                self._fault("wrong_unit", line, column=shown, wanted=Term(f"kinds.{kind}"))
                return ""
            if abs(_size(unit, kind) / _size(stated[0][1], kind) - 1) > 1e-9:
                self._fault("two_units", line, column=text, unit=unit)
        return stated[0][1] if stated else self._unit_of_group(index, kind, named_on)

    def _unit_of_group(self, index: int, kind: str, named_on: int) -> str:
        """`Dimensions (mm)`, on the row over the names, spans the columns up to the next group."""
        groups = self.table.header if named_on > self.table.header_line else self.table.above
        group = next(filter(None, reversed(groups[: index + 1])), "")
        is_group = not any(_names(group, column, self._columns) for column in self._columns)
        found = _BRACKETED_UNIT.fullmatch(group)
        return found[2] if is_group and found and _is_unit(found[2], kind) else ""


def _cell(cells: Sequence[str], index: int) -> str:
    return cells[index] if index < len(cells) else ""


def _names(title: str, column: Column, columns: Sequence[Column]) -> bool:
    name = _name_and_unit(title, column)[0]
    if folded(name) != folded(column.name):
        return False
    # Case tells a bore d from an outside diameter D, and counts for nothing elsewhere.
    has_twin = sum(folded(other.name) == folded(column.name) for other in columns) > 1
    return not has_twin or name.strip() == column.name


def _name_and_unit(title: str, column: Column) -> tuple[str, str]:
    """The name and unit of a header: `C [kN]`, `C (kN)`, `C_kN`, `C kN` or `C`."""
    if bracketed := _BRACKETED_UNIT.fullmatch(title):
        return bracketed[1], bracketed[2]
    suffixed = re.fullmatch(r"(.+)[_\s](\D\S*)", title)
    if suffixed and column.kind and folded(suffixed[1]) == folded(column.name):
        return (suffixed[1], suffixed[2]) if _is_unit(suffixed[2], column.kind) else (title, "")
    return title, ""


def _unit_alone(cell: str) -> str:
    """`kN`, `[kN]`, `in kN` or `Dynamic (kN)`."""
    bracketed = _BRACKETED_UNIT.fullmatch(cell)
    unit = bracketed[2] if bracketed else re.sub(r"^(?:in|en) (?=\S)", "", cell)
    return "" if unit in NO_VALUE else unit


def _looks_like_a_unit(cell: str) -> bool:
    """Anything but a description in plain words, so that a unit that cannot be read is reported."""
    words = re.split(r"[\s,'’-]+", cell)
    return not all(word.isalpha() for word in words) or len(cell) < 4 or _holds_units(words[-1:])


def _holds_units(cells: Iterable[str]) -> bool:
    """Units that stand alone, and not after a description."""
    alone = (cell for cell in cells if not re.match(r"\w.*[\[(]", cell))
    return any(_is_unit(_unit_alone(cell), None) for cell in alone)


def _size(unit: str, kind: str | None) -> float:
    return read_quantity(f"1 [{unit}]", "en", KINDS[kind] if kind else None).si


def _is_unit(text: str, kind: str | None) -> bool:
    try:
        return bool(text and _size(text, kind))
    except InputError:
        return False
