"""Finds the table in each sheet of a file, under its titles and among its comments."""

from __future__ import annotations

import csv
import io
import itertools
import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from ..frozen import frozen
from ..problems import InputError, Problem
from .cells import MOST_ROWS, MOST_UNPACKED_BYTES, Row, TooLargeError, Worksheet
from .delimited import delimiter_of, numbered_rows, text_of

# How well a row does as the header: 0 if it is none.
HeaderScore = Callable[[Sequence[str]], int]

MOST_TITLE_ROWS = 30
MOST_COMMENT_ROWS = 1000
# What a row of totals or means is called, without case, accents or spaces.
SUMMARIES = (
    "total", "totals", "totaux", "mean", "average", "moyenne", "median", "mediane",
    "grandtotal", "subtotal", "totalgeneral", "soustotal",
    "overallaverage", "groupaverage", "moyenneglobale", "moyennedugroupe",
)  # fmt: skip
# A line that is drawn under or around a pasted table.
_RULE = re.compile(r"[-=_*~`]{3,}")
_COMMENT = re.compile(r"#+(?:\s+[^\W\d]|\s*$|\w+:)")


@frozen
class Table:
    """`file` names the sheet too, where there are several. `above` is the row just over the header.

    A workbook has no `delimiter`. `code_page` is the one that was guessed, for a file that is not Unicode.
    """

    file: str
    header_line: int
    header: list[str]
    rows: list[Row]
    above: Sequence[str] = ()
    delimiter: str = ""
    code_page: str = ""
    is_hidden: bool = False

    def problem(self, code: str, line: int | None = None, /, **details: object) -> Problem:
        return Problem(code, details, line=line or self.header_line, file=self.file)


def read_tables(data: bytes, name: str, score: HeaderScore = any) -> list[Table]:
    """A table for each sheet with a header near its top. The content tells the format, whatever the name."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise _refusal("old_workbook", name)
    if data.startswith(b"%PDF"):
        raise _refusal("not_a_table", name)
    if data.startswith(b"PK\x03\x04"):
        sheets = [sheet for sheet in worksheets(data, name) if sheet.rows]
        places = [f"{name} [{sheet.name}]" if len(sheets) > 1 else name for sheet in sheets]
        tables = [_sheet_table(sheet, place, score) for sheet, place in zip(sheets, places, strict=True)]
    else:
        try:
            tables = [_csv_table(data, name, score)]
        except csv.Error:
            raise _refusal("not_a_table", name) from None
    return [
        replace(table, rows=[row for row in table.rows if not _is_passed_over(row[1], table.header)])
        for table in tables
        if table
    ]


def _refusal(code: str, name: str, **details: object) -> InputError:
    return InputError(Problem(f"tables.{code}", details, file=name))


def worksheets(data: bytes, name: str) -> list[Worksheet]:
    import zipfile

    from .ods import ods_sheets
    from .xlsx import xlsx_sheets

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
                raise TooLargeError
            return ods_sheets(archive) if "content.xml" in archive.namelist() else xlsx_sheets(data)
    except TooLargeError:
        raise _refusal("too_large", name, most=MOST_ROWS) from None
    # Neither reader has an error of its own for a damaged file: they let through what their parsers raise.
    except Exception:
        raise _refusal("not_a_table", name) from None


def _header_at(rows: Sequence[Row], score: HeaderScore) -> int | None:
    """Comments use up none of the room for titles, and a plain row comes before one that looks like them."""
    marked = [cells[0].startswith("#") for _, cells in rows[:MOST_COMMENT_ROWS]]
    counts = itertools.accumulate(not is_marked for is_marked in marked)
    top = [index for index, count in enumerate(counts) if count <= MOST_TITLE_ROWS]
    best = max(top, key=lambda at: (score(rows[at][1]), not _COMMENT.match(rows[at][1][0])), default=None)
    return best if best is not None and score(rows[best][1]) else None


def _sheet_table(sheet: Worksheet, place: str, score: HeaderScore) -> Table | None:
    if (at := _header_at(sheet.rows, score)) is None:
        return None
    line, header = sheet.rows[at]
    rows = [(number, cells + [""] * (len(header) - len(cells))) for number, cells in sheet.rows[at + 1 :]]
    above = sheet.rows[at - 1][1] if at and sheet.rows[at - 1][0] == line - 1 else ()
    return Table(place, line, header, rows, above, is_hidden=sheet.is_hidden)


def _csv_table(data: bytes, name: str, score: HeaderScore) -> Table | None:
    """A title may hold any delimiter, so each line is tried as the header with its own."""
    text, code_page = text_of(data)
    lines = text.split("\n")
    alone = (
        (index, cells)
        for index, line in enumerate(lines)
        for _, cells in numbered_rows(line, delimiter_of(line))
    )
    top = list(itertools.islice(alone, MOST_COMMENT_ROWS))
    if (at := _header_at(top, score)) is None:
        return None
    start = top[at][0]
    delimiter = delimiter_of(lines[start])
    (line, header), *rows = numbered_rows("\n" * start + "\n".join(lines[start:]), delimiter)
    above = [
        cell for _, cells in numbered_rows(lines[start - 1] if start else "", delimiter) for cell in cells
    ]
    return Table(name, line, header, rows, above, delimiter, code_page)


def _is_passed_over(cells: Sequence[str], header: Sequence[str]) -> bool:
    """A rule, the header again, or a comment. A whole row is no comment: `#40` is a roller chain."""
    if cells == header or _RULE.fullmatch("".join(cells)):
        return True
    if _COMMENT.match(cells[0]):
        return len(cells) < len(header) or len(header) == 1 or not any(cells[1:])
    return cells[0].startswith("#") and len(cells) == 1 < len(header) and not cells[0][1].isdigit()
