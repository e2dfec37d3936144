"""The sheets of an XLSX workbook, as rows of text."""

from __future__ import annotations

import datetime
import io
import re
import warnings
import zipfile
from pathlib import Path
from typing import Any

from ...files import MEGABYTE, file_refusal

Row = tuple[int, list[str]]

MOST_COLUMNS = 2000
MOST_UNPACKED_BYTES = 300 * MEGABYTE


class Unusable(str):
    """A cell of a workbook that holds no answer, for the reason that `code` names."""

    code: str

    @classmethod
    def because(cls, code: str, shown: object) -> Unusable:
        cell = cls(shown)
        cell.code = code
        return cell


def worksheets(path: Path, data: bytes) -> list[list[Row]]:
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
        raise file_refusal("marking.not_a_table", path) from None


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
