"""One hand-in, opened: its reports as outlines, its projects calculated, and what could not be read."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ...calc.frozen import frozen
from ...calc.problems import InputError, Problem
from ...calc.text_files import decode
from ...calc.trace import Trace
from ..project import Project, ProjectFolder, calculate, load_project, project_from_text
from ..render.packing.manifest import MANIFEST, PROJECT
from ..system.files import MEGABYTE
from ..wording import Speaker
from ..wording.messages import one_line
from .files.hand_ins import MOST_FILE_BYTES, MOST_FILES, MOST_HAND_IN_BYTES, PROJECT_ENDINGS, HandIn, Piece
from .finding.mentions import Entry, Heading
from .finding.outline import outline
from .reading.formats import NOT_READ, PICTURES, READ, is_pdf, read_content
from .reading.lines import MOST_PAGES, Content, UnreadableError

_LIMITS = {
    "file": MOST_FILE_BYTES // MEGABYTE,
    "whole": MOST_HAND_IN_BYTES // MEGABYTE,
    "files": MOST_FILES,
    "pages": MOST_PAGES,
}
# What is made or used when LaTeX, Markdown or a project is built.
_SOURCES = (".tex", ".md", *PROJECT_ENDINGS)
_BY_PRODUCTS = (
    ".aux", ".log", ".out", ".toc", ".bib", ".bbl", ".blg", ".sty", ".cls", ".gz", ".eps", ".svg", *PICTURES,
)  # fmt: skip


@frozen
class OwnProject:
    """A student's project. `pages` are those of the note that carried it."""

    piece: Piece
    project: Project
    trace: Trace
    pages: Sequence[Entry] = ()


@dataclass
class Submission:
    """`gaps` name what may hold answers and could not be read.

    `used` are the `parts` of the files that its projects read.
    """

    entries: list[Entry] = field(default_factory=list)
    projects: list[OwnProject] = field(default_factory=list)
    pdfs: list[Piece] = field(default_factory=list)
    gaps: list[Problem] = field(default_factory=list)
    passed_over: list[Problem] = field(default_factory=list)
    used: set[tuple[str, ...]] = field(default_factory=set)


def open_hand_in(hand_in: HandIn, language: str) -> Submission:
    """Never raises for a file's content."""
    opened, pieces = Submission(), hand_in.unpacked()
    has_sources = any(piece.ending in _SOURCES for piece in pieces)
    # Projects first, to know which files are theirs; then PDFs, whose margins take the marks.
    for piece in sorted(
        pieces, key=lambda piece: (piece.ending not in PROJECT_ENDINGS, piece.ending != ".pdf")
    ):
        is_known = piece.refused or piece.ending in (*READ, *NOT_READ, *PICTURES, *PROJECT_ENDINGS, ".zip")
        if piece.parts in opened.used or (has_sources and piece.ending in _BY_PRODUCTS and not piece.refused):
            continue
        if not is_known and len(pieces) > 1:
            opened.passed_over.append(Problem("marking.file_passed_over", file=piece.name))
            continue
        try:
            _open(piece, (*pieces, *hand_in.beside), opened, bool(is_known))
        except UnreadableError as error:
            opened.gaps.append(unread(error, hand_in.name, piece.name))
        except InputError as error:
            opened.gaps.append(unusable(error, "marking.project_unusable", hand_in.name, language))
        # Whatever a stranger's file may cause, the rest of the class is marked.
        except (ArithmeticError, LookupError, ValueError, RecursionError, MemoryError):
            opened.gaps.append(unread(UnreadableError("broken"), hand_in.name, piece.name))
    opened.gaps = [replace(gap, details={"name": hand_in.name, **gap.details}) for gap in opened.gaps]
    if not (opened.entries or opened.projects or opened.gaps):
        opened.gaps.append(unread(UnreadableError("unknown_format"), hand_in.name, hand_in.file))
    return opened


def unread(error: UnreadableError, name: str, file: str) -> Problem:
    cause = Problem(f"marking.unread_{error.args[0]}", _LIMITS)
    return Problem("marking.file_unread", {"name": name, "cause": cause}, file=file)


def unusable(error: InputError, code: str, name: str, language: str) -> Problem:
    """In words, since the details of an error may hold parts of a trace, which do not pickle."""
    cause = one_line(Speaker(language).cause(error.problems[0]))
    return replace(error.problems[0], code=code, details={"name": name, "cause": cause})


def own_project(piece: Piece, beside: Sequence[Piece]) -> OwnProject:
    """From a YAML file, or from the PDF that carries it. Raises `InputError` or `UnreadableError`."""
    data = piece.read()
    if is_pdf(data):
        return _carried(piece, read_content(data, piece.name))
    if piece.members:
        project = project_from_text(decode(data), piece.name, ProjectFolder(stored=_Beside(piece, beside)))
    else:
        project = load_project(piece.path)
    return OwnProject(piece, project, calculate(project))


def _open(piece: Piece, beside: Sequence[Piece], opened: Submission, is_known: bool) -> None:
    data = piece.read()
    if piece.ending in PROJECT_ENDINGS and re.search(r"(?im)^\W*(?:calcnote|chapters)\W*:", decode(data)):
        opened.projects.append(own := own_project(piece, beside))
        opened.used |= {(*piece.parts[:-1], *name.split("/")) for name in own.project.folder.used}
        return
    if not (is_known or is_pdf(data) or data.startswith(b"PK")):
        raise UnreadableError("unknown_format")
    content = read_content(data, piece.name)
    opened.pdfs += [piece] * is_pdf(data)
    if PROJECT in content.attachments and MANIFEST in content.attachments:
        opened.projects.append(_carried(piece, content))
        return
    opened.entries += [Heading((), 1), *outline(content.lines, piece.name)] * bool(content.lines)
    if content.unread or not content.lines:
        pages = [str(page) for page in content.unread[:20]] or ["1"]
        opened.gaps.append(
            Problem("marking.pages_unread", {"pages": pages, "count": len(pages)}, file=piece.name)
        )


def _carried(piece: Piece, content: Content) -> OwnProject:
    try:
        names = json.loads(content.attachments[MANIFEST]).get("files", {})
        stored = {path: content.attachments[name] for path, name in names.items()}
        text = content.attachments[PROJECT].decode()
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise UnreadableError("broken") from None
    project = project_from_text(text, piece.name, ProjectFolder(stored=stored))
    return OwnProject(piece, project, calculate(project), outline(content.lines, piece.name))


class _Beside(Mapping[str, bytes]):
    """The files in a project's folder within a ZIP, read when they are asked for."""

    def __init__(self, project: Piece, pieces: Sequence[Piece]) -> None:
        depth = len(project.parts) - 1
        self._pieces = {
            "/".join(p.parts[depth:]): p for p in pieces if p.parts[:depth] == project.parts[:depth]
        }

    def __getitem__(self, name: str) -> bytes:
        return self._pieces[name].read()

    def __iter__(self) -> Iterator[str]:
        return iter(self._pieces)

    def __len__(self) -> int:
        return len(self._pieces)
