"""`calcnote build`."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ...calc.problems import Problem
from ..system.memory import collector_paused
from .check import print_checks
from .options import Lang, ProjectPath, Settings
from .terminal import errors_in, finish, progress, report_warnings, report_written, say

if TYPE_CHECKING:
    from ..document.blocks import Document

Output = Annotated[
    Path | None,
    typer.Option(
        "-o", "--output", metavar="OUT", help="A .pdf, .html or .docx file. Default: PROJECT as .pdf."
    ),
]
Freeze = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Also write the project with every choice spelt out.")
]
Since = Annotated[
    Path | None, typer.Option(metavar="OLD", help="Mark and list what changed since this project or PDF.")
]
Force = Annotated[
    bool, typer.Option("--force", help="Replace OUT even if it is signed, reviewed or commented on.")
]


@contextmanager
def prepared(words: Sequence[str]) -> Iterator[Callable[[Document], bytes] | None]:
    """Starts the printer at a guess, since typer takes a tenth of a second to parse the `words`."""
    from ..render.pdf.printer import standing_by

    is_idle = any(word in ("-h", "--help") or word.lower().endswith((".html", ".docx")) for word in words)
    projects = [Path(word) for word in words if word.lower().endswith((".yaml", ".yml"))]
    with collector_paused(to_the_end=True), nullcontext() if is_idle else standing_by(projects) as render:
        yield render


def build(
    context: typer.Context,
    project: ProjectPath,
    output: Output = None,
    lang: Lang = None,
    settings: Settings = None,
    freeze: Freeze = None,
    since: Since = None,
    force: Force = False,
) -> None:
    """Write the note, as PDF, HTML or Word."""
    from ..archive.guard import require_unreviewed
    from ..archive.versions import earlier_version, since_warnings
    from ..build import build_note
    from ..project import calculate, load_project
    from ..system.files import write_file

    path = output or project.with_suffix(".pdf")
    render = context.obj if path.suffix.lower() == ".pdf" else None
    loaded = load_project(project, settings or [])
    language = str(lang or loaded.language)
    for target in filter(None, (path, freeze)):
        if target.exists() and target.samefile(project):
            raise loaded.refusal(Problem("cli.same_as_project", file=str(target)))
        if not force:
            with errors_in(language):
                require_unreviewed(target)
    with progress(3) as start:
        start(say("cli.calculating", language))
        trace = calculate(loaded)
        with errors_in(language):
            earlier = earlier_version(since, loaded, trace) if since else None
        warnings = build_note(
            loaded, trace, path, language, lambda stage: start(say(f"cli.{stage}", language)), earlier, render
        )
    warnings += since_warnings(earlier, loaded)
    if freeze:
        write_file(freeze, loaded.frozen_text(trace))
    report_warnings([*trace.warnings, *warnings], language)
    print_checks(trace, language, failing_only=True)
    for written in filter(None, (path, freeze)):
        report_written(written, language)
    finish(trace.holds)
