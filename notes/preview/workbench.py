"""One project in the editor: its files, and the notes that its unsaved texts give."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import field
from itertools import count
from pathlib import Path

from ...calc.frozen import frozen
from ...calc.problems import InputError
from ...calc.text_files import decode
from ...calc.trace import Trace
from ...calc.trace.setting import LIBRARY
from ..document.blocks import Document, Item, Paragraph
from ..document.draft import Draft, Passage
from ..document.note import write_note
from ..project import Project, ProjectFolder, calculate, project_from_text
from ..project.folder import relative_name
from ..project.yaml_reader import MOST_BYTES
from ..render.html import with_files_inside
from ..render.markup.pictures import Pictures
from ..system.files import MEGABYTE, file_refusal, read_file
from .encoding import encoded_like
from .inputs import Inputs
from .pictures import Postponed
from .saving import Files, mark_of
from .sections import COVER, Sections

# The unsaved texts, by their names in the project's folder.
Texts = Mapping[str, str]
_NOTES_KEPT = 3
_serials = count(1)


class WatchedFolder(ProjectFolder):
    """`marks` are those of the files as they were just before they were read."""

    def __init__(self, path: Path, stored: Mapping[str, bytes]) -> None:
        super().__init__(path, stored)
        self._path, self.marks = path, dict[str, str]()

    def read(self, typed: str) -> bytes:
        name = relative_name(typed)
        if name not in self.marks and not name.startswith(f"{LIBRARY}/"):
            self.marks[name] = mark_of(self._path / name)
        return super().read(typed)

    def is_current(self) -> bool:
        return all(mark_of(self._path / name) == mark for name, mark in self.marks.items())


@frozen
class Written:
    """A note. `passages` tell where a paragraph comes from, by the `id()` of its block."""

    serial: int
    texts: Texts
    folder: WatchedFolder
    project: Project
    trace: Trace
    document: Document
    draft: Draft
    passages: dict[int, list[Passage]]
    sections: Sections
    # By language, from the first click on a value: they may cost a whole calculation.
    inputs: dict[str, Inputs] = field(default_factory=dict)


class Workbench:
    """`settings` are those of `--set`. The project may be a link to elsewhere only if it `is_named`."""

    def __init__(
        self, path: Path, settings: Mapping[str, object], language: str | None, is_named: bool = False
    ) -> None:
        self.name, self.files = path.name, Files(path.parent)
        self.settings, self.language, self._is_named = settings, language, is_named
        self.notes: list[Written] = []

    def on_disk(self, name: str) -> bytes | None:
        if name == self.name and self._is_named and (path := self.files.folder / name).is_file():
            return read_file(path, MOST_BYTES)
        return self.files.read(name)

    def folder_of(self, texts: Texts) -> WatchedFolder:
        """The folder as it would be after a save."""
        stored = {
            relative_name(name): encoded_like(self.on_disk(name), text)
            for name, text in texts.items()
            if name != self.name
        }
        return WatchedFolder(self.files.folder, stored)

    def project_of(self, texts: Texts, folder: ProjectFolder) -> Project:
        text = texts[self.name] if self.name in texts else decode(self.on_disk(self.name) or b"")
        if len(text) > MOST_BYTES:
            raise file_refusal("files.too_large", self.name, most=MOST_BYTES // MEGABYTE)
        return project_from_text(text, self.name, folder, self.settings)

    def kept(self, serial: int) -> Written | None:
        return next((note for note in self.notes if note.serial == serial), None)

    def write(
        self, texts: Texts, folder: WatchedFolder, pictures: Pictures, go_on: Callable[[], None]
    ) -> Written:
        """`go_on` is called now and then, and raises when the note is no longer wanted."""
        note = next((each for each in self.notes if each.texts == texts and each.folder.is_current()), None)
        note = note or self._written(texts, folder, pictures, go_on)
        self.notes = [note, *(each for each in self.notes if each is not note)][:_NOTES_KEPT]
        return note

    def _written(
        self, texts: Texts, folder: WatchedFolder, pictures: Pictures, go_on: Callable[[], None]
    ) -> Written:
        passages: dict[int, list[Passage]] = {}
        drafts: list[Draft] = []

        def prepare(draft: Draft) -> None:
            draft.on_passage, draft.postpone = note_down, Postponed
            drafts.append(draft)

        def note_down(passage: Passage) -> None:
            go_on()
            for block in passage.blocks:
                if isinstance(block, Paragraph | Item):
                    passages.setdefault(id(block), []).append(passage)

        project = self.project_of(texts, folder)
        go_on()
        trace = calculate(project)
        go_on()
        with project.locating():
            document = with_files_inside(write_note(project, trace, self.language, prepare=prepare))
            sections = Sections(document, passages, pictures, self.notes[0].sections if self.notes else None)
            # An office's own cover may be refused.
            sections.set(COVER)
        return Written(next(_serials), texts, folder, project, trace, document, drafts[0], passages, sections)

    def name_of(self, file: str | None) -> str | None:
        """That of a problem's file in the folder, if it is there."""
        if not file or file == self.name:
            return file or None
        try:
            is_inside = Path(file).is_relative_to(self.files.folder)
            return relative_name(Path(file).relative_to(self.files.folder).as_posix()) if is_inside else None
        except InputError:
            return None
