"""The answers of a class, cell by cell, under the questions that their columns name."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from ....calc.frozen import frozen
from ....calc.inputs import folded
from ....calc.problems import InputError, Problem, nearest
from ....calc.tables import Table
from ....calc.tables.writing import unguarded
from ..judging.answer import is_blank
from .alignment import aligned
from .students import Student, name_columns, named_rows, student_tables, variant_column

_HEADING = re.compile(r"(?P<name>.*?)\s*(?:\[(?P<square>.*)\]|\((?P<round>.*)\))", re.DOTALL)
_AMBIGUOUS_COMMA = re.compile(r"(?<![0-9.,])([1-9][0-9]{0,2}),([0-9]{3})(?![0-9.,])")
_DECIMAL_MARK = re.compile(r"(?<![0-9.,])[0-9]+([.,])[0-9]+(?![0-9.,])")
_QUIZ_RESPONSE = re.compile("(?:response|reponse)([0-9]{1,4})")


@frozen
class Column:
    index: int
    unit: str


@frozen
class Cell:
    """`unit` is that of the column, and `row` tells where it stands."""

    typed: str
    unit: str
    row: Student


@frozen
class Script:
    """One student's cells by question. `decimal_comma` says how the row writes its numbers, if it shows."""

    student: Student
    cells: dict[str, Cell]
    decimal_comma: bool | None = None

    @property
    def name(self) -> str:
        return self.student.name


@frozen
class AnswerFile:
    scripts: list[Script]
    warnings: list[Problem]


def read_answer_file(path: Path, questions: Sequence[str], by_hand: Collection[str] = ()) -> AnswerFile:
    """Every sheet that has students and answers. A student's answers may be spread over several."""

    def answering(cells: Sequence[str]) -> int:
        names = (_split_heading(cell, questions)[0] for cell in cells)
        return sum(bool(_meant(name, questions) or _QUIZ_RESPONSE.fullmatch(folded(name))) for name in names)

    def score(cells: Sequence[str]) -> int:
        return 2 + answering(cells) if name_columns(cells) else min(answering(cells), 1)

    tables, warnings = student_tables(path, score)
    scripts: dict[str, Script] = {}
    sheets: list[tuple[Table, Collection[str], list[str]]] = []
    for table in tables:
        if sheets and not (table.rows and answering(table.header)):
            warnings += [table.problem("marking.sheet_left_out")] if table.rows else []
            continue
        columns = _columns(table, questions, by_hand, warnings)
        found = _scripts(table, columns, questions, warnings)
        sheets.append((table, columns, [script.name for script in found]))
        for script in found:
            scripts[script.name] = _merged(scripts.get(script.name), script, warnings)
    if not scripts:
        raise InputError(tables[0].problem("marking.no_students"))
    return AnswerFile(list(scripts.values()), warnings + _absent_columns(sheets, questions))


def _scripts(
    table: Table, columns: dict[str, Column], questions: Sequence[str], warnings: list[Problem]
) -> list[Script]:
    read = [*name_columns(table.header), *(column.index for column in columns.values())]
    table = replace(table, rows=aligned(table, read, warnings))
    rows, name_warnings = named_rows(table, _variant_column(table, questions))
    warnings += name_warnings
    scripts = []
    for student, row in rows.items():
        cells = {name: Cell(row[at.index], at.unit, student) for name, at in columns.items()}
        scripts.append(Script(student, {name: c for name, c in cells.items() if not is_blank(c.typed)}))
    return _with_decimal_marks(scripts, table)


def _merged(first: Script | None, later: Script, warnings: list[Problem]) -> Script:
    """Two rows that give other answers or variants may be two students, and are never mixed."""
    if first is None:
        return later
    shared = [(cell, first.cells[name]) for name, cell in later.cells.items() if name in first.cells]
    variants = {first.student.variant, later.student.variant} - {""}
    if len(variants) > 1 or any((one.typed, one.unit) != (other.typed, other.unit) for one, other in shared):
        warnings.append(later.student.problem("marking.in_two_sheets", other=first.student.file))
        return first
    student = replace(first.student, variant=min(variants, default=""))
    return replace(first, student=student, cells=later.cells | first.cells)


def _absent_columns(
    sheets: Sequence[tuple[Table, Collection[str], list[str]]], questions: Sequence[str]
) -> list[Problem]:
    """For each sheet, the questions that some of its students have on no sheet."""
    offered: dict[str, set[str]] = {}
    for _, columns, names in sheets:
        for name in names:
            offered.setdefault(name, set()).update(columns)
    absent = [
        (table, [question for question in questions if any(question not in offered[name] for name in names)])
        for table, _, names in sheets
    ]
    return [table.problem("marking.absent_columns", names=names) for table, names in absent if names]


def settle_comma(typed: str, decimal_comma: bool | None) -> tuple[str, bool]:
    """`1,500` in an English project, written so that it reads one way; and whether that is a guess."""
    settled = _AMBIGUOUS_COMMA.sub(r"\1.\2" if decimal_comma else r"\1\2", typed)
    return settled, settled != typed and not decimal_comma


def _with_decimal_marks(scripts: list[Script], table: Table) -> list[Script]:
    """A row that does not show its decimal mark takes that of the file."""
    marks = [_decimal_comma(cell.typed for cell in script.cells.values()) for script in scripts]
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


def _variant_column(table: Table, questions: Sequence[str]) -> int | None:
    return variant_column(["" if _meant(heading, questions) else heading for heading in table.header])


def _columns(
    table: Table, questions: Sequence[str], by_hand: Collection[str], warnings: list[Problem]
) -> dict[str, Column]:
    columns: dict[str, Column] = {}
    responses: dict[int, Column] = {}
    unknown = []
    others = [*name_columns(table.header), _variant_column(table, questions)]
    headings = [(index, *_split_heading(cell, questions)) for index, cell in enumerate(table.header)]
    exact = {name for _, name, _ in headings if name in questions}
    for index, name, unit in headings:
        if index in others or not name:
            continue
        meant = _meant(name, questions)
        if len(meant) > 1:
            raise InputError(table.problem("marking.ambiguous_column", name=name, questions=meant))
        if not meant and (response := _QUIZ_RESPONSE.fullmatch(folded(name))):
            responses[int(response[1])] = Column(index, unit)
        elif not meant or (meant[0] != name and meant[0] in exact):
            close = nearest(name, [question for question in questions if question not in exact])
            unknown.append(table.problem("marking.unknown_column", name=name[:60], nearest=close))
        elif meant[0] in columns:
            raise InputError(table.problem("marking.doubled_column", name=meant[0]))
        else:
            columns[meant[0]] = Column(index, unit)
    if responses and all(name in by_hand for name in columns):
        # A quiz export has a dozen columns of Moodle's own, which are no misspelt questions.
        columns |= _quiz_columns(table, responses, questions, by_hand, warnings)
    else:
        names = [table.header[column.index] for column in responses.values()]
        warnings += [*unknown, *(table.problem("marking.unknown_column", name=name) for name in names)]
    if not columns:
        raise InputError(*unknown, table.problem("marking.no_question_column", example=questions[0]))
    return columns


def _quiz_columns(
    table: Table,
    responses: dict[int, Column],
    questions: Sequence[str],
    by_hand: Collection[str],
    warnings: list[Problem],
) -> dict[str, Column]:
    """Responses follow the order of the questions. What a student typed is never taken as a mark by hand."""
    automatic = [question for question in questions if question not in by_hand]
    in_order = automatic if sorted(responses) == list(range(1, len(automatic) + 1)) else questions
    columns = {
        name: responses[n] for n, name in enumerate(in_order, 1) if n in responses and name in automatic
    }
    pairs = [f"{table.header[column.index]} = {name}" for name, column in columns.items()]
    warnings.append(table.problem("marking.quiz_columns", pairs=pairs))
    left = [table.header[column.index] for column in responses.values() if column not in columns.values()]
    warnings += [table.problem("marking.unknown_column", name=name) for name in left]
    return columns
