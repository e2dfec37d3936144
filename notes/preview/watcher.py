"""The project as its files now stand, calculated and written."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Mapping
from pathlib import Path, PurePosixPath

from markupsafe import Markup

from ...calc.frozen import frozen
from ...calc.problems import InputError, refusal
from ...calc.text_files import decode
from ...calc.trace import Trace
from ...calc.trace.setting import LIBRARY
from ..document.blocks import Document
from ..document.note import write_note
from ..project import Project, ProjectFolder, calculate
from ..project.folder import relative_name
from ..project.loading import project_from_source
from ..project.overrides import pairs_of
from ..project.yaml_reader import YamlFile, load_yaml
from ..render.html import with_files_inside
from ..render.markup.pages import body_html
from ..system.memory import collector_paused
from .pictures import RememberedPictures
from .saving import mark_of

Changes = Mapping[str, str]


@frozen
class Note:
    project: Project
    trace: Trace
    document: Document
    body: Markup


class _NamedFiles(ProjectFolder):
    """Anybody on the machine may try an input, and must not be shown the folder's other files by naming them.

    Those that can be read are `known`, or are named in the project's `text` or in a file that it uses.
    """

    def __init__(self, path: Path, text: str, known: set[str]) -> None:
        super().__init__(path)
        self._text, self._known = text, known

    def read(self, typed: str) -> bytes:
        name = relative_name(typed)
        if name not in self._known and not name.startswith(f"{LIBRARY}/"):
            named = re.compile(rf"(?<![\w.-]){re.escape(PurePosixPath(name).name)}(?![\w.-])")
            if not any(map(named.search, (self._text, *map(decode, self.used.values())))):
                raise refusal("preview.file_not_named", name=name)
        return super().read(typed)


class Watcher:
    """`last_good` stays while the file has an `error`."""

    def __init__(self, path: Path, settings: list[str], language: str | None) -> None:
        self.path, self.settings, self.language = path, dict(pairs_of(settings)), language
        self.last_good: Note | None = None
        self.error: InputError | None = None
        self._folder = ProjectFolder(path.parent)
        self.pictures = RememberedPictures()
        self._made_from: tuple[str, Changes] | None = None

    def version(self) -> str:
        """Changes when the project does, or a file that it asked for. Editors that save by renaming count."""
        paths = (self.path, *(self.path.parent / name for name in sorted(self._folder.asked)))
        marks = list(filter(None, map(mark_of, paths)))
        return hashlib.sha256(repr(marks).encode()).hexdigest()[:16]

    def refresh(self, changes: Changes) -> str:
        """Gives the version that was read. A save during the work makes it out of date at once."""
        version = self.version()
        if self._made_from != (version, changes):
            folder = ProjectFolder(self.path.parent)
            try:
                source = load_yaml(self.path)
                if changes:
                    text = " ".join([source.text, *map(str, self.settings.values())])
                    folder = _NamedFiles(self.path.parent, text, self._folder.asked)
                self.last_good, self.error = self._note(source, folder, changes), None
            except InputError as error:
                self.error = error
            self._folder, self._made_from = folder, (version, dict(changes))
        return version

    @collector_paused()
    def _note(self, source: YamlFile, folder: ProjectFolder, changes: Changes) -> Note:
        project = project_from_source(source, folder, {**self.settings, **changes})
        trace = calculate(project)
        with project.locating():
            document = with_files_inside(write_note(project, trace, self.language))
            return Note(project, trace, document, body_html(document, self.pictures))
