"""What every format is read into, and the bounds that keep a small file from filling the memory."""

from __future__ import annotations

from ..frozen import frozen

# The line or row number, from 1, and the cells.
Row = tuple[int, list[str]]

MOST_COLUMNS = 2000
MOST_ROWS = 200_000
MOST_CELLS = 20_000_000
MOST_CHARACTERS = 50_000_000
MOST_UNPACKED_BYTES = 300_000_000


class Unusable(str):
    """A cell of a workbook that holds no value. Its `reason` is `date`, or `formula` with no saved result."""

    reason: str

    @classmethod
    def because(cls, reason: str, shown: object) -> Unusable:
        cell = cls(shown)
        cell.reason = reason
        return cell


@frozen
class Worksheet:
    """Only the rows that hold something."""

    name: str
    rows: list[Row]
    is_hidden: bool = False


class TooLargeError(Exception):
    pass


class Budget:
    """Counts what one workbook unfolds to, before the room for it is taken."""

    def __init__(self) -> None:
        self._rows = self._cells = self._characters = 0

    def spend(self, rows: int = 0, cells: int = 0, characters: int = 0) -> None:
        self._rows += rows
        self._cells += cells
        self._characters += characters
        if self._rows > MOST_ROWS or self._cells > MOST_CELLS or self._characters > MOST_CHARACTERS:
            raise TooLargeError


def number_text(number: float, unit: str = "", least_digits: int = 0) -> str:
    """The number in full, with what its format shows beside it: a unit, or leading zeros."""
    if least_digits and number == int(number):
        return f"{int(number):0{least_digits}d}"
    digits = str(number) if isinstance(number, int) else f"{number:.15g}"
    return f"{digits} {unit.strip()}".strip()
