"""Students' names: the column that holds them, the roster, and the files that bear them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from ....calc.inputs import folded
from ....calc.problems import InputError, Problem
from ...files import file_refusal
from ...spreadsheets import unguarded
from .tables import Table, read_table
from .workbooks import Row

STUDENT = "student"
LONGEST_FILE_NAME = 50
MOST_NAMED = 5

# In order of precedence, folded.
_HEADINGS = (
    STUDENT, "students", "etudiant", "etudiante", "etudiants", "eleve", "studentid", "studentname",
    "matricule", "fullname", "nomcomplet", "name", "nom", "id", "identifier", "identifiant",
)  # fmt: skip
_SUMMARIES = ("total", "totals", "totaux", "mean", "average", "moyenne", "median", "mediane")
# Windows' western, central European, Turkish and Baltic code pages all write these alike.
_SURE_LETTERS = frozenset("ÄÉÓÖÜßäéóöü")
# A line that is drawn under or around a pasted table.
_RULE = re.compile(r"[-=_*~`]{3,}")
_WINDOWS_DEVICES = re.compile(r"(?i)con|prn|aux|nul|com\d|lpt\d")


def student_column(header: Sequence[str]) -> int | None:
    headings = [folded(cell) for cell in header]
    return next((headings.index(name) for name in _HEADINGS if name in headings), None)


def clean_name(typed: str) -> str:
    """On one line, without hidden characters or the apostrophe that keeps a spreadsheet from running it."""
    spaced = " ".join(unicodedata.normalize("NFC", typed).split())
    shown = "".join(character for character in spaced if unicodedata.category(character) not in ("Cc", "Cf"))
    return unguarded(shown).strip()


def name_key(name: str) -> str:
    """The same for a name however its case, accents, spaces and punctuation are typed."""
    letters = unicodedata.normalize("NFKD", name.casefold())
    return "".join(filter(str.isalnum, letters)) or name


def named_rows(table: Table, column: int) -> tuple[dict[str, Row], list[Problem]]:
    """Each student's row, and the warnings. Of two rows for one student, nobody can say which to mark."""
    rows: dict[str, Row] = {}
    alike: dict[str, str] = {}
    doubled, warnings = [], []
    for line, cells in table.rows:
        name = clean_name(cells[column]) if column < len(cells) else ""
        if cells == table.header or _RULE.fullmatch("".join(cells)):
            continue
        if not name:
            warnings.append(table.problem("marking.no_name", line))
        elif folded(name) in _SUMMARIES:
            warnings.append(table.problem("marking.summary_row", line, name=name))
        elif name in rows:
            doubled.append(
                table.problem("marking.doubled_student", line, name=name, first=str(rows[name][0]))
            )
        else:
            if _is_garbled(name):
                warnings.append(table.problem("marking.garbled_name", line, name=name))
            if (other := alike.setdefault(name_key(name), name)) != name:
                warnings.append(table.problem("marking.alike_students", line, name=name, other=other))
            rows[name] = line, cells
    if doubled:
        raise InputError(*doubled)
    if not rows:
        raise InputError(table.problem("marking.no_students"))
    doubtful = [name for name in rows if table.is_guessed and _is_doubtful(name) and not _is_garbled(name)]
    if doubtful:
        line = rows[doubtful[0]][0]
        warnings.append(table.problem("marking.guessed_names", line, names=doubtful[:MOST_NAMED]))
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


def read_roster(path: Path) -> tuple[list[str], list[Problem]]:
    table = read_table(path, _as_roster_header)
    if table is None or (column := student_column(table.header)) is None:
        raise file_refusal("marking.no_student_column", path)
    if len(table.header) == 1 and table.delimiter:
        # With one column, a comma belongs to the name.
        rows = [(line, [", ".join(filter(None, cells))]) for line, cells in table.rows]
        table = replace(table, rows=rows, delimiter="")
    students, warnings = named_rows(table, column)
    return list(students), warnings


def _as_roster_header(cells: Sequence[str]) -> int:
    column = student_column(cells)
    return 0 if column is None else len(_HEADINGS) - _HEADINGS.index(folded(cells[column]))


def file_stems(names: Iterable[str]) -> dict[str, str]:
    """A file name for each student, which is no path and is distinct even where letter case is ignored."""
    stems: dict[str, str] = {}
    taken: set[str] = set()
    wanted = {name: _safe_stem(name) for name in names}
    # A name that needs no change keeps its file, whoever else is in the class.
    for name in sorted(wanted, key=lambda name: (wanted[name] != name, name)):
        stem, count = wanted[name], 1
        while _as_on_disk(stem) in taken:
            count += 1
            stem = f"{wanted[name]}.{count}"
        taken.add(_as_on_disk(stem))
        stems[name] = stem
    return stems


def _as_on_disk(stem: str) -> str:
    return unicodedata.normalize("NFKD", stem).casefold()


def _safe_stem(name: str) -> str:
    stem = re.sub(r"[^\w-]+", "_", name).strip("_-")[:LONGEST_FILE_NAME] or STUDENT
    return f"{stem}_" if _WINDOWS_DEVICES.fullmatch(stem) else stem
