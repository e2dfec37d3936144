"""A project that is set as an exercise: its paper, and each student's own."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from pathlib import Path

from ...calc.frozen import frozen
from ...calc.problems import InputError, Problem
from ..project import Project, calculate, load_project
from ..project.marking import Marking
from ..project.model import format_of
from ..project.overrides import FLAG, path_in
from .finding.lexicon import Lexicon
from .paper import Paper
from .redesign import Redesign
from .variants import MOST_DRAWS, Data, Ranges, is_variant_code, redraw_code, variant_code

LEAST_UTILISATION = 0.1
# A calculated set of data may weigh megabytes. Among many sets, one seldom comes again while it is kept.
_MOST_KEPT, _FEW_SETS = 32, 128


@frozen
class Exercise:
    """One set of data, calculated."""

    project: Project
    paper: Paper
    data: Data

    @cached_property
    def lexicon(self) -> Lexicon:
        asked = {item.step.id: item.question.symbols for item in self.paper.items if item.step is not None}
        return Lexicon(self.project, self.paper.trace, asked)


class Classroom:
    """`language` is the one that is written. What students type is read in the project's own."""

    def __init__(self, path: Path, settings: tuple[str, ...] = (), language: str | None = None) -> None:
        self._arguments = (path, settings, language)
        self.project = load_project(path, settings)
        self.language = language or self.project.language
        self.scheme = self.project.marking or Marking()
        self.common = self._calculated(())
        with self.project.locating():
            self.ranges = Ranges(self.scheme, self.project.language)
            for varied in self.ranges.options:
                try:
                    path_in(self.project.source.data, varied)
                except InputError as error:
                    raise error.placed(("marking", "vary", varied)) from None
        kept = _MOST_KEPT if self.ranges.count <= _FEW_SETS else 1
        self._exercise = lru_cache(maxsize=kept)(self._calculated)

    def __reduce__(self) -> tuple[type[Classroom], tuple[Path, tuple[str, ...], str | None]]:
        """A trace holds functions, so a new process calculates its own."""
        return Classroom, self._arguments

    @property
    def is_of_format_1(self) -> bool:
        return format_of(self.project.source.data) == 1

    @property
    def marks_designs(self) -> bool:
        """Whether a student's YAML gets the two marks of a design, and not those of the questions."""
        return self.is_of_format_1 or not any(question.id for question in self.scheme.questions)

    @property
    def least_utilisation(self) -> float:
        stated = self.scheme.design.least_utilisation
        return stated if stated is not None else 0.0 if self.is_of_format_1 else LEAST_UTILISATION

    def require_questions(self) -> None:
        if not self.scheme.questions:
            raise self.project.refusal(Problem("marking.no_questions", path=("marking",)))

    def exercise(self, data: Mapping[str, str]) -> Exercise:
        return self._exercise(tuple(data.items())) if data else self.common

    def draw(self, student: str) -> Exercise:
        """The student's first draw that calculates, and has every value that is asked."""
        causes: tuple[Problem, ...] = ()
        refused: list[Data] = []
        for data in self.ranges.draws(student):
            try:
                if data not in refused:
                    return self.exercise(data)
            except InputError as error:
                refused.append(data)
                causes = error.problems
        place = ("marking", "vary")
        raise self.project.refusal(
            Problem("marking.no_draw", {"name": student, "draws": MOST_DRAWS}, place),
            *(
                replace(cause, file=None, path=place) if FLAG in (cause.file or "") else cause
                for cause in causes
            ),
        )

    def given(self, student: str, variant: str) -> Exercise | None:
        """What a statement with that name and that variant code asks. None if there is no such statement."""
        if not is_variant_code(variant):
            return None
        code = variant.upper()
        if number := int(code.partition("-")[2] or 0):
            data = self.ranges.redraw(student, number)
            return self.if_it_calculates(data) if redraw_code(data, student, number) == code else None
        if code not in map(variant_code, self.ranges.draws(student)):
            return None
        first = self.draw(student)
        return first if variant_code(first.data) == code else None

    def if_it_calculates(self, data: Data) -> Exercise | None:
        try:
            return self.exercise(data)
        except InputError:
            return None

    def _calculated(self, data: tuple[tuple[str, str], ...]) -> Exercise:
        project = self.project.with_overrides(dict(data)) if data else self.project
        trace = calculate(project)
        with project.locating():
            return Exercise(
                project, Paper(self.scheme, trace, project.language, Redesign(project, trace)), dict(data)
            )
