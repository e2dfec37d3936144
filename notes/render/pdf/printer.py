"""A second process, which gets ready to make a PDF while the first calculates and writes the note."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from ...system import workers

if TYPE_CHECKING:
    from ...document.blocks import Document

_USE = re.compile(rb"\buse: *(\w+)")


def standing_by(projects: Sequence[Path]) -> AbstractContextManager[Callable[[Document], bytes]]:
    """Gives what `render_pdf` does. `projects` only tell which templates are worth compiling."""
    return workers.standing_by(partial(_ready, projects), _render, _chores(projects))


def _ready(projects: Sequence[Path]) -> Callable[[Document], bytes]:
    # The first process needs them soonest.
    list(_compiling(projects, surely_used=True))
    from .writing import get_ready, render_pdf

    get_ready()
    return partial(render_pdf, may_fork=True)


def _chores(projects: Sequence[Path]) -> Iterator[object]:
    from .writing import warming_up

    yield from _compiling(projects, surely_used=False)
    yield from warming_up()


def _compiling(projects: Sequence[Path], surely_used: bool) -> Iterator[object]:
    """Into the cache, one at each step."""
    from ...system.templating import chapter_templates, template

    for project in projects:
        # A pipe could not be read twice.
        with suppress(OSError):
            if project.is_file():
                with project.open("rb") as file:
                    uses = [name.decode() for name in _USE.findall(file.read(1_000_000))]
                yield from map(template, chapter_templates(uses, surely_used))


def _render(document: Document) -> bytes:
    from .writing import render_pdf

    return render_pdf(document)
