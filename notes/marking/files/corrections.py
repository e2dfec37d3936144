"""`corrections.xlsx`: the teacher's own values, points and comments, by student and question."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import field
from pathlib import Path

from ....calc.frozen import frozen
from ....calc.inputs import folded
from ....calc.problems import InputError, Problem
from ....calc.tables import Unusable, read_tables
from ...system.files import file_refusal, read_file
from .names import STUDENT, clean_name
from .students import MOST_BYTES

FILE = "corrections.xlsx"
# What calcnote fills in, then what the teacher does. They are the same in any language.
SHOWN = (STUDENT, "question", "found", "file", "page", "text", "status", "earned", "out_of")
OWN = ("value", "points", "comment")
# In the column of questions: the row for a comment on the whole copy.
WHOLE = "total"


@frozen
class Correction:
    """`found` is what calcnote had read when the teacher wrote it."""

    value: str = ""
    points: str = ""
    comment: str = ""
    found: str = field(default="", compare=False)
    file: str = field(default="", compare=False)
    line: int | None = field(default=None, compare=False)

    def problem(self, code: str, **details: object) -> Problem:
        return Problem(code, details, line=self.line, file=self.file)


Own = Mapping[str, Correction]
Corrections = Mapping[str, Own]


def read_corrections(path: Path) -> Corrections:
    """Only the rows in which the teacher wrote. Rows and columns may be sorted or taken out."""
    tables = read_tables(read_file(path, MOST_BYTES), str(path), _is_header)
    if not tables:
        raise file_refusal("marking.not_corrections", path)
    found: dict[str, dict[str, Correction]] = defaultdict(dict)
    problems = []
    for table in tables:
        for line, typed in table.rows:
            cells = defaultdict(str, zip(map(folded, table.header), typed, strict=False))
            if not any(cells[key] for key in OWN):
                continue
            value, points, comment = (str(cells[key]) for key in OWN)
            correction = Correction(value, points, comment, str(cells["found"]), table.file, line)
            name, question = clean_name(cells[STUDENT]), cells["question"] or WHOLE
            if unusable := next((cell for key in OWN[:2] if isinstance(cell := cells[key], Unusable)), None):
                problems.append(correction.problem("marking.correction_unusable", typed=str(unusable)))
            elif found[name].setdefault(question, correction) != correction:
                problems.append(correction.problem("marking.corrected_twice", name=name, question=question))
    if problems:
        raise InputError(*problems)
    return dict(found)


def _is_header(cells: Sequence[str]) -> int:
    headings = set(map(folded, cells))
    return {STUDENT, "question"} <= headings and not headings.isdisjoint(OWN)
