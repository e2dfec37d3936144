"""Runs a project's chapters, in order, on one trace."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from ...calc.problems import InputError, Problem
from ...calc.trace import Sheet, Trace
from ...calc.trace.setting import Setting
from .project import Project
from .quotes import unknown_quotes


def calculate(project: Project) -> Trace:
    trace, problems = run_chapters(project)
    if problems := problems or unknown_quotes(project, trace):
        raise project.refusal(*problems)
    trace.warnings[:] = project.located_once(trace.warnings)
    return trace


def run_chapters(project: Project, invalid: Iterable[str] = ()) -> tuple[Trace, list[Problem]]:
    """Goes on after a chapter that fails, and leaves out the errors that only follow from it."""
    trace, problems, failed = Trace(), [], set(invalid)
    setting = Setting(project.language, project.gravity, project.folder.read, project.uses.element)
    keys = [chapter.key for chapter in project.chapters]
    for position, chapter in enumerate(project.chapters):
        sheet = Sheet(chapter.key, chapter.use, trace, setting, ("chapters", chapter.key))
        try:
            chapter.call.calculate(sheet)
        except InputError as error:
            for problem in error.placed(("chapters", chapter.key)).problems:
                owner = _chapter_named_by(problem)
                if owner in keys[position + 1 :]:
                    problems.append(
                        replace(
                            problem,
                            code="formula.later_chapter",
                            details={**problem.details, "nearest": None},
                        )
                    )
                elif owner not in failed:
                    problems.append(problem)
            failed.add(chapter.key)
    return trace, problems


def _chapter_named_by(problem: Problem) -> str | None:
    name = str(problem.details.get("name", ""))
    names_one = (
        "." in name if problem.code == "formula.unknown_name" else problem.code.endswith(".no_actions")
    )
    return name.partition(".")[0] if names_one else None
