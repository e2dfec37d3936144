"""Sets the exercise: each student's data and statement, and the sheet that gathers the answers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from ...calc.frozen import frozen
from ...calc.problems import InputError, Problem
from ...calc.tables.writing import Cell, csv_bytes, xlsx_bytes
from ...calc.trace import Origin, Value
from ..system.workers import results
from .class_files import written
from .classroom import Classroom
from .disclosure import Disclosure
from .files.answer_file import read_answer_file
from .files.names import STUDENT, file_stems
from .files.students import VARIANT, Student, read_roster
from .paper import Item
from .variants import MOST_DRAWS, Data, redraw_code, variant_code

STATEMENTS, SHEET, DATA = "statements", "answer-sheet", "data.csv"


@frozen
class Assigned:
    """A student who `is_settled` already has a statement with these data."""

    name: str
    data: Data
    variant: str
    holds: bool
    is_settled: bool = False


def draw_class(room: Classroom, students: Sequence[Student], folder: Path) -> Iterator[Assigned]:
    """Each student's first draw, or the data that an earlier run into this folder gave them."""
    room.require_questions()
    try:
        earlier = {student.name: student.variant for student in read_roster(folder / DATA)[0]}
    except InputError:
        earlier = {}
    listed = [replace(each, variant=each.variant or earlier.get(each.name, "")) for each in students]
    return results(partial(_drawn, room), listed)


def set_apart(room: Classroom, drawn: Sequence[Assigned]) -> list[Assigned]:
    """Draws again, in the roster's order, for each student whose data are taken, while any are left."""
    spent = {variant_code(student.data) for student in drawn if student.is_settled}
    assigned = []
    for student in drawn:
        if not student.is_settled and variant_code(student.data) in spent:
            student = _redrawn(room, student, spent)
        spent.add(variant_code(student.data))
        assigned.append(student)
    return assigned


def _redrawn(room: Classroom, student: Assigned, spent: set[str]) -> Assigned:
    """Data that do not calculate are `spent` too."""
    refused = 0
    for number in range(1, room.ranges.count + 1):
        if len(spent) >= room.ranges.count or refused == MOST_DRAWS:
            break
        data = room.ranges.redraw(student.name, number)
        if variant_code(data) in spent:
            continue
        if exercise := room.if_it_calculates(data):
            code = redraw_code(data, student.name, number)
            return Assigned(student.name, data, code, exercise.paper.trace.holds)
        spent.add(variant_code(data))
        refused += 1
    return student


def warnings_of(room: Classroom, assigned: Sequence[Assigned]) -> list[Problem]:
    warnings = list(room.common.paper.warnings)
    for step in Disclosure(room.common.paper).asked_data:
        explained = any(item.question.text for item in room.common.paper.items if item.step is step)
        if not explained and step.origin in (Origin.GIVEN, Origin.ASSUMED):
            warnings.append(Problem("marking.asks_a_datum", {"name": step.id}, ("marking", "questions")))
    if not room.ranges.options:
        return [*map(room.project.locate, warnings), Problem("marking.no_ranges")]
    counts = Counter(variant_code(student.data) for student in assigned)
    names = {
        "marking.shared_data": [each.name for each in assigned if counts[variant_code(each.data)] > 1],
        "marking.failing_data": [each.name for each in assigned if not each.holds],
    }
    warnings += [
        Problem(code, {"names": found}, ("marking", "vary")) for code, found in names.items() if found
    ]
    return list(map(room.project.locate, warnings))


def write_statements(room: Classroom, assigned: Sequence[Assigned], folder: Path) -> Iterator[Path]:
    stems = file_stems(student.name for student in assigned)
    for student, content in zip(assigned, results(partial(_statement, room), assigned), strict=True):
        yield written(folder / STATEMENTS / f"{stems[student.name]}.pdf", content)


def write_sheets(
    room: Classroom, assigned: Sequence[Assigned], folder: Path
) -> tuple[list[Path], list[Problem]]:
    """The blank answer sheets, and the teacher's list of data. A sheet that is being filled in is kept."""
    items, varied = room.common.paper.items, list(room.ranges.options)
    rows: list[list[Cell]] = [[STUDENT, *([VARIANT] if varied else []), *map(_heading, items)]]
    data: list[list[Cell]] = [[STUDENT, VARIANT, *varied]]
    for student in assigned:
        code = student.variant
        rows.append([student.name, *([code] if varied else []), *[None] * len(items)])
        data.append([student.name, code, *student.data.values()])
    contents = {
        folder / f"{SHEET}.csv": csv_bytes(rows, room.language),
        folder / f"{SHEET}.xlsx": xlsx_bytes({SHEET: rows}, blanks_as_text=True),
    }
    kept = [path for path in contents if _holds_answers(path, [item.name for item in items])]
    if varied:
        contents[folder / DATA] = csv_bytes(data, room.language)
    paths = [written(path, content) for path, content in contents.items() if path not in kept]
    return paths, [Problem("marking.sheet_kept", file=str(path)) for path in kept]


def _drawn(room: Classroom, student: Student) -> Assigned:
    given = room.given(student.name, student.variant)
    exercise = given or room.draw(student.name)
    code = student.variant.upper() if given else variant_code(exercise.data)
    return Assigned(student.name, exercise.data, code, exercise.paper.trace.holds, given is not None)


def _statement(room: Classroom, student: Assigned) -> bytes:
    from .reports.statement import statement

    return statement(room, student.name, student.data, student.variant)


def _heading(item: Item) -> str:
    unit = str(item.step.unit).replace("*", ".") if isinstance(item.step, Value) else ""
    return f"{item.name} [{unit}]" if unit else item.name


def _holds_answers(path: Path, questions: Sequence[str]) -> bool:
    """A sheet that cannot be read may hold some."""
    try:
        return path.exists() and any(script.cells for script in read_answer_file(path, questions).scripts)
    except InputError:
        return True
