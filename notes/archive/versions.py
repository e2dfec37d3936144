"""One side of a comparison: a project, which is calculated, or a PDF, which is taken as it was stored."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from ...calc.frozen import frozen
from ...calc.problems import InputError, Problem
from ...calc.trace import Trace
from ..document.comment_table import reply_warnings
from ..project import Project, calculate, load_project
from ..project.overrides import Overrides
from ..render.packing.attaching import calculated_results
from ..render.packing.manifest import PROJECT, RESULTS
from ..render.pdf.readiness import missing_glyphs
from ..results.comparison import earlier_of
from ..results.stored import Earlier, Results
from ..system.files import file_error, file_refusal

if TYPE_CHECKING:
    from .reading.note import StoredNote


@frozen
class Version:
    """`doubts` are the attachments of a PDF that do not match their digests."""

    results: Results
    language: str
    revision: str | None
    project: bytes
    fingerprint: str | None = None
    doubts: tuple[Problem, ...] = ()
    note: StoredNote | None = None


def is_pdf(path: Path) -> bool:
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            return file.read(5) == b"%PDF-" or path.suffix.lower() == ".pdf"
    except OSError as error:
        raise file_error("unreadable", path, error) from None


def read_version(path: Path, overrides: Overrides = ()) -> Version:
    if not is_pdf(path):
        project = load_project(path, overrides)
        revision = project.document.current_revision
        results = calculated_results(project, calculate(project))
        return Version(results, project.language, revision and str(revision), project.text.encode())
    if overrides:
        raise file_refusal("archive.set_on_a_pdf", path)
    from .reading.note import read_note

    note = read_note(path)
    manifest = note.manifest
    if note.results is None:
        raise note.refusal("unreadable_attachment", name=RESULTS)
    return Version(
        note.results,
        manifest.language,
        manifest.document.revision,
        note.attachment(PROJECT) or b"",
        manifest.fingerprint,
        note.doubts(),
        note,
    )


def earlier_version(path: Path, project: Project, trace: Trace) -> Earlier:
    """For `--since`. A note does not list its changes from a PDF that was altered."""
    old = read_version(path)
    if old.doubts:
        raise InputError(*old.doubts)
    revision = None if old.revision == project.document.current_revision else old.revision
    earlier = earlier_of(old.results, calculated_results(project, trace), revision, old.fingerprint)
    if old.note is None:
        return earlier
    from .comments import comments_of

    return earlier.model_copy(update={"comments": comments_of(old.note)})


def since_warnings(earlier: Earlier | None, project: Project) -> list[Problem]:
    unprintable = missing_glyphs(earlier.said) if earlier else []
    return [*map(project.locate, reply_warnings(earlier, project.document.comments)), *unprintable]
