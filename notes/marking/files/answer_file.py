"""The answers of a class, cell by cell, under the questions that their columns name."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ....calc.inputs import folded
from ....calc.problems import InputError, Problem, nearest
from ...files import file_refusal
from ...spreadsheets import unguarded
from ..judging.answer import is_blank
from .alignment import aligned
from .students import named_rows, student_column
from .tables import Table, read_table

VARIANT = "variant"

_HEADING = re.compile(r"(?P<name>.*?)\s*(?:\[(?P<square>.*)\]|\((?P<round>.*)\))", re.DOTALL)
_AMBIGUOUS_COMMA = re.compile(r"(?<![0-9.,])([1-9][0-9]{0,2}),([0-9]{3})(?![0-9.,])")
_DECIMAL_MARK = re.compile(r"(?<![0-9.,])[0-9]+([.,])[0-9]+(?![0-9.,])")


@dataclass(frozen=True)
class Column:
    index: int
    unit: str


@dataclass(frozen=True)
class Script:
    """One student's cells by question. `decimal_comma` says how the row writes its numbers, if it shows."""

    name: str
    line: int
    cells: dict[str, str]
    variant: str = ""
    decimal_comma: bool | None = None


@dataclass(frozen=True)
class AnswerFile:
    table: Table
    columns: dict[str, Column]
    scripts: list[Script]
    warnings: list[Problem]


def read_answer_file(path: Path, questions: Sequence[str]) -> AnswerFile:
    def score(cells: Sequence[str]) -> int:
        if student_column(cells) is None:
            return 0
        return 1 + sum(bool(_meant(_split_heading(cell, questions)[0], questions)) for cell in cells)

    table = read_table(path, score)
    if table is None or (names := student_column(table.header)) is None:
        raise file_refusal("marking.no_student_column", path)
    columns, warnings = _columns(table, names, questions)
    table = replace(table, rows=aligned(table, [names, *(at.index for at in columns.values())], warnings))
    rows, name_warnings = named_rows(table, names)
    variants = [index for index, heading in enumerate(table.header) if _is_variant(heading, questions)]
    scripts = [
        Script(
            name,
            line,
            {key: cells[at.index] for key, at in columns.items() if not is_blank(cells[at.index])},
            cells[variants[0]] if variants else "",
        )
        for name, (line, cells) in rows.items()
    ]
    return AnswerFile(table, columns, _with_decimal_marks(scripts, table), warnings + name_warnings)


def settle_comma(typed: str, decimal_comma: bool | None) -> tuple[str, bool]:
    """`1,500` in an English project, written so that it reads one way; and whether that is a guess."""
    settled = _AMBIGUOUS_COMMA.sub(r"\1.\2" if decimal_comma else r"\1\2", typed)
    return settled, settled != typed and not decimal_comma


def _with_decimal_marks(scripts: list[Script], table: Table) -> list[Script]:
    """A row that does not show its decimal mark takes that of the file."""
    marks = [_decimal_comma(script.cells.values()) for script in scripts]
    shown = {mark for mark in marks if mark is not None}
    usual = shown.pop() if len(shown) == 1 else (table.delimiter == ";" and not shown) or None
    return [
        replace(script, decimal_comma=usual if mark is None else mark)
        for script, mark in zip(scripts, marks, strict=True)
    ]


def _decimal_comma(cells: Iterable[str]) -> bool | None:
    marks = set(_DECIMAL_MARK.findall(_AMBIGUOUS_COMMA.sub("", " ".join(cells))))
    return marks == {","} if len(marks) == 1 else None


def _split_heading(heading: str, questions: Sequence[str]) -> tuple[str, str]:
    match = None if heading in questions else _HEADING.fullmatch(heading)
    name, unit = (match["name"], match["square"] or match["round"] or "") if match else (heading, "")
    return unguarded(name), unit.strip()


def _meant(name: str, questions: Sequence[str]) -> list[str]:
    """The questions that a heading may name: exactly, else in another case, else without their chapter."""
    likenesses: tuple[Callable[[str], bool], ...] = (
        lambda question: question == name,
        lambda question: question.casefold() == name.casefold(),
        lambda question: folded(question) == folded(name),
        lambda question: question.endswith(f".{name}"),
        lambda question: question.casefold().endswith(f".{name.casefold()}"),
    )
    return next(filter(None, (list(filter(like, questions)) for like in likenesses)), []) if name else []


def _is_variant(heading: str, questions: Sequence[str]) -> bool:
    return folded(heading) == VARIANT and not _meant(heading, questions)


def _columns(table: Table, names: int, questions: Sequence[str]) -> tuple[dict[str, Column], list[Problem]]:
    columns: dict[str, Column] = {}
    warnings = []
    headings = [(index, *_split_heading(cell, questions)) for index, cell in enumerate(table.header)]
    exact = {name for _, name, _ in headings if name in questions}
    for index, name, unit in headings:
        if index == names or not name or _is_variant(name, questions):
            continue
        meant = _meant(name, questions)
        if len(meant) > 1:
            raise InputError(table.problem("marking.ambiguous_column", name=name, questions=meant))
        if not meant or (meant[0] != name and meant[0] in exact):
            close = nearest(name, [question for question in questions if question not in exact])
            warnings.append(table.problem("marking.unknown_column", name=name[:60], nearest=close))
        elif meant[0] in columns:
            raise InputError(table.problem("marking.doubled_column", name=meant[0]))
        else:
            columns[meant[0]] = Column(index, unit)
    if not columns:
        raise InputError(*warnings, table.problem("marking.no_question_column", example=questions[0]))
    if absent := [question for question in questions if question not in columns]:
        warnings.append(table.problem("marking.absent_columns", names=absent))
    return columns, warnings
