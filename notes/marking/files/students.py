"""The tables that list students: the columns that name them, their rows, and the roster."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ....calc.frozen import frozen
from ....calc.inputs import folded
from ....calc.problems import InputError, Problem
from ....calc.tables import SUMMARIES, HeaderScore, Table, read_tables
from ....calc.tables.delimited import MAC
from ...system.files import MEGABYTE, file_refusal, read_file
from .names import STUDENT, any_order_key, clean_name, name_key

VARIANT = "variant"
MOST_NAMED = 5
MOST_BYTES = 50 * MEGABYTE

# In order of precedence, folded.
_HEADINGS = (
    STUDENT, "students", "etudiant", "etudiante", "etudiants", "eleve", "studentid", "studentname",
    "matricule", "fullname", "nomcomplet", "name", "nom", "id", "identifier", "identifiant",
)  # fmt: skip
_SURNAMES = (
    "lastname", "surname", "familyname", "nomdefamille", "nomdusage", "nomusuel", "nom", "noms", "name",
)  # fmt: skip
_FIRST_NAMES = (
    "firstname", "firstnames", "givenname", "givennames", "forename", "forenames", "prenom", "prenoms",
)  # fmt: skip
_BOTH = ("nomprenom", "nometprenom", "nom.prenom", "nom/prenom", "prenomnom", "prenometnom", "prenom/nom")
# Windows' western, central European, Turkish and Baltic code pages all write these alike.
_SURE_LETTERS = frozenset("ÄÉÓÖÜßäéóöü")


@frozen
class Student:
    """`aliases` are what the first release read on the same row, and so drew the student's data from."""

    name: str
    file: str
    line: int | None = None
    variant: str = ""
    aliases: tuple[str, ...] = ()

    def problem(self, code: str, **details: object) -> Problem:
        return Problem(code, {"name": self.name, **details}, line=self.line, file=self.file)


def name_columns(header: Sequence[str]) -> list[int]:
    """One column, or the first names then the surnames. Empty where no column names the students."""
    headings = [folded(cell) for cell in header]

    def first_of(*names: str) -> list[int]:
        return [headings.index(name) for name in names if name in headings][:1]

    alone, surname, first_name = first_of(*_HEADINGS, *_BOTH), first_of(*_SURNAMES), first_of(*_FIRST_NAMES)
    if surname and first_name and (not alone or headings[alone[0]] in _SURNAMES):
        return first_name + surname
    return alone or surname


def variant_column(header: Sequence[str]) -> int | None:
    return next((at for at, cell in enumerate(header) if folded(cell) in (VARIANT, "variante")), None)


def student_tables(path: Path, score: HeaderScore) -> tuple[list[Table], list[Problem]]:
    """The sheets that list students, with the best header first; and a warning for each that is hidden."""
    tables = read_tables(read_file(path, MOST_BYTES), str(path), score)
    listing = [table for table in tables if name_columns(table.header) and not table.is_hidden]
    if not listing:
        raise file_refusal("marking.no_student_column", path)
    left = [table for table in tables if table.rows and (table.is_hidden or not name_columns(table.header))]
    codes = {True: "marking.hidden_sheet", False: "marking.sheet_left_out"}
    listing.sort(key=lambda table: (not table.rows, -score(table.header)))
    return listing, [table.problem(codes[table.is_hidden]) for table in left]


def named_rows(table: Table, variants: int | None) -> tuple[dict[Student, list[str]], list[Problem]]:
    """Each student's cells, and the warnings. Of two rows for one student, nobody can say which to mark."""
    columns = name_columns(table.header)
    rows: dict[Student, list[str]] = {}
    lines: dict[str, int] = {}
    alike: dict[object, str] = {}
    doubled, warnings = [], []
    for line, typed in table.rows:
        cells = typed + [""] * (len(table.header) - len(typed))
        parts = [clean_name(cells[at]) for at in columns]
        name = " ".join(filter(None, parts))
        if not name:
            warnings.append(table.problem("marking.no_name", line))
        elif folded(name) in SUMMARIES:
            warnings.append(table.problem("marking.summary_row", line, name=name))
        elif lines.setdefault(name, line) != line:
            doubled.append(table.problem("marking.doubled_student", line, name=name, first=str(lines[name])))
        else:
            if _is_garbled(name):
                warnings.append(table.problem("marking.garbled_name", line, name=name))
            others = {alike.setdefault(key, name) for key in (name_key(name), any_order_key(name))} - {name}
            if others:
                warnings.append(table.problem("marking.alike_students", line, name=name, other=min(others)))
            aliases = list(filter(None, parts[1:]))
            if table.code_page == MAC:
                aliases.append(parts[-1].encode("mac_roman", "replace").decode("cp1252", "replace"))
            variant = "" if variants is None else str(cells[variants])
            rows[Student(name, table.file, line, variant, tuple(aliases))] = cells
    if doubled:
        raise InputError(*doubled)
    doubtful = [name for name in lines if table.code_page and _is_doubtful(name) and not _is_garbled(name)]
    if doubtful:
        details = {"names": doubtful[:MOST_NAMED], "code_page": table.code_page}
        warnings.append(table.problem("marking.guessed_names", lines[doubtful[0]], **details))
    return rows, warnings


def _is_garbled(name: str) -> bool:
    """A spreadsheet writes `?` for a letter that its code page lacks, and may save UTF-8 that it misread."""
    if "\N{REPLACEMENT CHARACTER}" in name or "?" in name:
        return True
    try:
        return name.encode("cp1252").decode() != name
    except UnicodeError:
        return False


def _is_doubtful(name: str) -> bool:
    """Whether the same bytes may well spell another name in another code page."""
    is_latin = re.search("[A-Za-z]", name)
    return any(not (letter.isascii() or (is_latin and letter in _SURE_LETTERS)) for letter in name)


def read_roster(path: Path) -> tuple[list[Student], list[Problem]]:
    """The students of every sheet."""
    tables, warnings = student_tables(path, _as_roster_header)
    students: dict[str, Student] = {}
    for table in tables:
        if len(table.header) == 1 and table.delimiter:
            # With one column, a comma belongs to the name.
            table = replace(table, rows=[(at, [", ".join(filter(None, cells))]) for at, cells in table.rows])
        rows, more = named_rows(table, variant_column(table.header))
        warnings += more
        for student in rows:
            if (first := students.setdefault(student.name, student)) is not student:
                warnings.append(student.problem("marking.in_two_sheets", other=first.file))
    if not students:
        raise InputError(tables[0].problem("marking.no_students"))
    return list(students.values()), warnings


def _as_roster_header(cells: Sequence[str]) -> int:
    if not (columns := name_columns(cells)):
        return 0
    heading = folded(cells[columns[-1]])
    rank = _HEADINGS.index(heading if heading in _HEADINGS and len(columns) == 1 else "name")
    return 2 * (len(_HEADINGS) - rank) + len(columns)
