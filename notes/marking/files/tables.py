"""A table of students, from CSV or XLSX, as rows of text under a header."""

from __future__ import annotations

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ....calc.problems import InputError, Problem
from ....calc.text_files import csv_delimiter, decode, numbered_csv_rows
from ...files import MEGABYTE, read_file

Row = tuple[int, list[str]]
# How well a row does as the header: 0 if it is none.
HeaderScore = Callable[[Sequence[str]], int]

MOST_TITLE_ROWS = 30
MOST_COLUMNS = 2000
MOST_BYTES = 50 * MEGABYTE
MOST_UNPACKED_BYTES = 300 * MEGABYTE


class Unusable(str):
    """A cell of a workbook that holds no answer, for the reason that `code` names."""

    code: str

    @classmethod
    def because(cls, code: str, shown: object) -> Unusable:
        cell = cls(shown)
        cell.code = code
        return cell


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


def file_error(path: Path, code: str, **details: object) -> InputError:
    return InputError(Problem(code, details, file=str(path)))


def read_table(path: Path, score: HeaderScore) -> Table | None:
    """None where no row near the top is a header. The content tells the format, whatever the file's name."""
    data = read_file(path, MOST_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise file_error(path, "marking.not_a_table")
    if data.startswith(b"PK\x03\x04"):
        tables = [_under_header(path, rows, score) for rows in _worksheets(path, data)]
        return max(filter(None, tables), key=lambda table: score(table.header), default=None)
    try:
        return _csv_table(path, data, score)
    except csv.Error:
        raise file_error(path, "marking.not_a_table") from None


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


def _worksheets(path: Path, data: bytes) -> list[list[Row]]:
    import openpyxl

    try:
        if (
            sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist())
            > MOST_UNPACKED_BYTES
        ):
            raise ValueError("too large")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            results, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only)
                for only in (True, False)
            )
            sheets = zip(results.worksheets, formulas.worksheets, strict=True)
            return [_rows(shown, typed) for shown, typed in sheets if shown.sheet_state == "visible"]
    # openpyxl has no error of its own for a damaged file, and lets through whatever its parsers raise.
    except Exception:
        raise file_error(path, "marking.not_a_table") from None


def _rows(results: Any, formulas: Any) -> list[Row]:
    # Some programs write a wrong size for the sheet, which would cut it short.
    results.reset_dimensions()
    formulas.reset_dimensions()
    rows = []
    for line, pair in enumerate(zip(results.iter_rows(), formulas.iter_rows(), strict=True), 1):
        cells = [_cell_text(*both) for both in zip(*(row[:MOST_COLUMNS] for row in pair), strict=True)]
        if any(cells):
            rows.append((line, cells))
    return rows


def _cell_text(result: Any, formula: Any) -> str:
    value = result.value
    if value is None:
        uncalculated = formula.data_type == "f" and result.data_type != "str"
        return Unusable.because("marking.cell_formula", formula.value) if uncalculated else ""
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Unusable.because("marking.cell_date", str(value).removesuffix(" 00:00:00"))
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value).strip()
    return _number_text(value, result.number_format or "")


def _number_text(number: float, number_format: str) -> str:
    """The number in full, with what its format shows beside it: a per cent sign, a unit, leading zeros."""
    positive = number_format.split(";")[0]
    if re.fullmatch("00+", positive) and number == int(number):
        return f"{int(number):0{len(positive)}d}"
    digits = str(number) if isinstance(number, int) else f"{number:.15g}"
    if "%" in re.sub(r'"[^"]*"|\\.', "", positive):
        return f"{number * 100:.15g} %"
    suffix = re.search(r'[0#]((?:"[^"]*"|\\.| )+)$', positive)
    unit = re.sub(r'["\\]', "", suffix[1]) if suffix else ""
    return f"{digits} {unit.strip()}".strip()
