"""Marks a whole class, from its answers or from its own projects."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from ...calc.problems import InputError, Problem
from ...calc.trace import Trace
from ..files import file_refusal
from ..project import calculate, load_project
from ..wording import Speaker
from ..wording.messages import one_line
from ..workers import results
from .classroom import Classroom
from .copies import Copy, mark_script
from .design import CHECKS, DATA, Findings, Review, design_marks, review_design
from .files.answer_file import AnswerFile, Script, read_answer_file
from .files.students import clean_name
from .paper import tidy
from .variants import is_variant_code, variant_code

# Passes on the results of so many jobs, and may show their progress.
Watch = Callable[[Iterator[Copy], int], Sequence[Copy]]

_PROJECT_ENDINGS = (".yaml", ".yml")


@dataclass(frozen=True)
class MarkedClass:
    """`points` are what each question is worth."""

    room: Classroom
    points: dict[str, float]
    copies: Sequence[Copy]
    file_warnings: Sequence[Problem] = ()
    are_designs: bool = False

    @property
    def out_of(self) -> float:
        return tidy(sum(self.points.values()))

    @property
    def warnings(self) -> list[Problem]:
        return [*self.file_warnings, *(warning for copy in self.copies for warning in copy.warnings)]


def _unwatched(copies: Iterator[Copy], _count: int) -> Sequence[Copy]:
    return list(copies)


def mark_class(room: Classroom, path: Path, watch: Watch = _unwatched) -> MarkedClass:
    if path.is_dir() or path.suffix.lower() in _PROJECT_ENDINGS:
        return _mark_designs(room, path, watch)
    room.require_questions()
    paper = room.common.paper
    file = read_answer_file(path, [item.name for item in paper.items])
    # On common data, marking a copy is quicker than passing it between processes.
    work = partial(_mark, room, file)
    marking = results(work, file.scripts) if room.ranges.options else map(work, file.scripts)
    copies = watch(marking, len(file.scripts))
    warnings = [*paper.trace.warnings, *map(room.project.locate, paper.warnings), *file.warnings]
    if room.ranges.options and not any(script.variant for script in file.scripts):
        warnings.append(file.table.problem("marking.no_variants"))
    return MarkedClass(room, {item.name: item.points for item in paper.items}, copies, warnings)


def _mark(room: Classroom, file: AnswerFile, script: Script) -> Copy:
    exercise = room.draw(script.name)
    drawn = variant_code(exercise.data)
    if is_variant_code(script.variant) and script.variant.upper() != drawn:
        details = {"name": script.name, "typed": script.variant, "variant": drawn}
        raise InputError(file.table.problem("marking.other_variant", script.line, **details))
    return mark_script(script, exercise.paper, file, exercise.data)


def _mark_designs(room: Classroom, path: Path, watch: Watch) -> MarkedClass:
    files = [path]
    if path.is_dir():
        teachers = Path(room.project.source.name).resolve()
        listed = (file for file in sorted(path.glob("[!.]*")) if file.suffix.lower() in _PROJECT_ENDINGS)
        files = [file for file in listed if file.resolve() != teachers]
    else:
        # One project on its own is the command's input, and its errors are the command's.
        calculate(load_project(path))
    if not files:
        raise file_refusal("marking.no_designs", path)
    names = [clean_name(file.stem) for file in files]
    jobs = [
        (name if names.count(name) == 1 else file.name, file) for name, file in zip(names, files, strict=True)
    ]
    copies = watch(results(partial(_mark_design, room), jobs), len(jobs))
    design = room.scheme.design
    return MarkedClass(room, {DATA: design.data, CHECKS: design.checks}, copies, are_designs=True)


def review_of(room: Classroom, student: str, theirs: Trace) -> Review:
    with room.project.locating():
        return review_design(room.scheme, room.draw(student).paper.trace, theirs)


def _mark_design(room: Classroom, job: tuple[str, Path]) -> Copy:
    name, file = job
    data = room.draw(name).data
    try:
        theirs = calculate(load_project(file))
    except InputError as error:
        details = {"name": name, "cause": one_line(Speaker(room.language).cause(error.problems[0]))}
        warning = replace(error.problems[0], code="marking.design_unusable", details=details)
        return Copy(name, design_marks(room.scheme, None), data, (warning,), Findings(file))
    review = review_of(room, name, theirs)
    return Copy(name, design_marks(room.scheme, review), data, findings=Findings.of(review, file))
