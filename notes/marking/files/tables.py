"""A table of students, from CSV or XLSX, as rows of text under a header."""

from __future__ import annotations

import csv
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from ....calc.problems import Problem
from ....calc.text_files import csv_delimiter, decode, numbered_csv_rows
from ...files import MEGABYTE, file_refusal, read_file
from .workbooks import Row, worksheets

# How well a row does as the header: 0 if it is none.
HeaderScore = Callable[[Sequence[str]], int]

MOST_TITLE_ROWS = 30
MOST_BYTES = 50 * MEGABYTE


@dataclass(frozen=True)
class Table:
    """Rows come with their line. A workbook has no `delimiter`. A file that is not Unicode `is_guessed`."""

    file: str
    header_line: int
    header: list[str]
    rows: list[Row]
    delimiter: str = ""
    is_guessed: bool = False

    def problem(self, code: str, line: int | None = None, /, **details: object) -> Problem:
        return Problem(code, details, line=line or self.header_line, file=self.file)


def read_table(path: Path, score: HeaderScore) -> Table | None:
    """None where no row near the top is a header. The content tells the format, whatever the file's name."""
    data = read_file(path, MOST_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise file_refusal("marking.not_a_table", path)
    if data.startswith(b"PK\x03\x04"):
        tables = [_under_header(path, rows, score) for rows in worksheets(path, data)]
        return max(filter(None, tables), key=lambda table: score(table.header), default=None)
    try:
        return _csv_table(path, data, score)
    except csv.Error:
        raise file_refusal("marking.not_a_table", path) from None


def _under_header(path: Path, rows: list[Row], score: HeaderScore) -> Table | None:
    top = range(min(len(rows), MOST_TITLE_ROWS))
    best = max(top, key=lambda index: score(rows[index][1]), default=None)
    if best is None or not score(rows[best][1]):
        return None
    return Table(str(path), *rows[best], rows[best + 1 :])


def _csv_table(path: Path, data: bytes, score: HeaderScore) -> Table | None:
    """A title may hold any delimiter, so each line is tried as the header with its own."""
    lines = decode(data).split("\n")
    filled = [index for index, line in enumerate(lines) if line.strip(" \t,;")][:MOST_TITLE_ROWS]
    alone = [(index, cells) for index in filled for _, cells in numbered_csv_rows(lines[index])]
    found = _under_header(path, alone, score)
    if found is None:
        return None
    body = "\n" * found.header_line + "\n".join(lines[found.header_line :])
    (line, header), *rows = numbered_csv_rows(body)
    return Table(str(path), line, header, rows, csv_delimiter(body), _is_in_a_code_page(data))


def _is_in_a_code_page(data: bytes) -> bool:
    """The delimiters of UTF-16 hold zeros, which no other text has."""
    return b"\0" not in data and data.decode(errors="ignore").encode() != data
