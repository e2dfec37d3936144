"""What a text can cite: the entries of the project's BibTeX files, and the built-in sources."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ...calc.frozen import frozen
from ...calc.inputs import Written
from ...calc.lettering import Rich
from ...calc.problems import InputError, Problem, refusal
from ..project import Project
from ..project.markup import placed_in
from ..project.texts import read_text_file
from ..wording import Speaker
from ..wording.vocabularies import names, vocabulary
from .source_entries import entry_text

# Opens the key of a project's own source, which is never taken for a built-in one of that name.
OWN = "own-"
_START = re.compile(r"(?m)^[ \t]*%.*|@\s*(?P<kind>[A-Za-z]+)\s*[{(]\s*(?P<key>[^\s,={}()]*)")
_MOST_PARENTS = 3


@frozen
class _Typed:
    """One entry as it stands in its file."""

    key: str
    file: Written
    start: int
    end: int

    @property
    def text(self) -> str:
        return re.sub(r"(?m)^[ \t]*%.*", "", self.file[self.start : self.end])

    def refusal(self, code: str, line: int = 1, **details: object) -> InputError:
        position = self.start + sum(len(each) + 1 for each in self.file[self.start :].split("\n")[: line - 1])
        problem = Problem(f"prose.{code}", {"name": self.key, **details})
        return InputError(placed_in(self.file, position, problem))


@dataclass
class Sources:
    """Only the entries that are cited are read, so that a slip in another stops nothing."""

    entries: dict[str, list[_Typed]] = field(default_factory=dict)
    strings: list[_Typed] = field(default_factory=list)

    @cached_property
    def _built_in(self) -> list[str]:
        return [key for name in sorted(names()) for key in vocabulary(name)["sources"]]

    def known(self) -> list[str]:
        return [*(each[0].key for each in self.entries.values()), *self._built_in]

    def find(self, key: str) -> str | None:
        if key.casefold() in self.entries:
            return OWN + key.casefold()
        return key if key in vocabulary("bibliography")["sources"] or key in self._built_in else None

    def text(self, source: str, speaker: Speaker) -> Rich:
        key = source.removeprefix(OWN)
        kind, fields = self._entry(key)
        if not (fields.keys() & {"title", "booktitle", "howpublished", "note", "url"}):
            raise self.entries[key][0].refusal("entry_without_title")
        return entry_text(kind, fields, speaker)

    def _entry(self, key: str, depth: int = 0) -> tuple[str, dict[str, str]]:
        typed, *others = self.entries[key]
        if other := next((each for each in others if each.text.split() != typed.text.split()), None):
            raise other.refusal("entry_twice")
        entry = next(iter(self._parsed(typed, self._macros).data.entries.values()), None)
        if entry is None:
            raise typed.refusal("entry_unreadable")
        fields = {name.lower(): text for name, text in entry.fields.items() if text.strip()}
        if (parent := fields.get("crossref", "").casefold()) and depth < _MOST_PARENTS:
            if parent not in self.entries:
                raise typed.refusal("unknown_source", name=fields["crossref"])
            inherited = self._entry(parent, depth + 1)[1]
            fields = {"booktitle": inherited.get("title", ""), **inherited, **fields}
        return str(entry.type), fields

    @cached_property
    def _macros(self) -> dict[str, str]:
        """A month keeps its short name, to be worded in the note's language."""
        from pybtex.database.input.bibtex import month_names

        macros = {name: name for name in month_names}
        for typed in self.strings:
            try:
                macros = dict(self._parsed(typed, macros).macros)
            except InputError:
                continue  # An entry that needs it will say so.
            # Each may be twice as long as the last.
            macros = {name: text[:2000] for name, text in macros.items()}
        return macros

    def _parsed(self, typed: _Typed, macros: dict[str, str]) -> Any:
        from pybtex import errors
        from pybtex.database.input.bibtex import DuplicateField, Parser, UndefinedMacro

        parser = Parser(macros=macros, person_fields=())
        with errors.capture() as found:
            # Whatever follows the entry is a comment, and may hold an @.
            parser.parse_string(re.sub(r"(?s)(?<=[})])\s*\n[^{}()\"=]*\Z", "", typed.text))
        for error in found:
            if isinstance(error, UndefinedMacro):
                raise typed.refusal("entry_string", error.lineno or 1, typed=str(error.args[0]))
            if not isinstance(error, DuplicateField):
                raise typed.refusal("entry_unreadable", getattr(error, "lineno", None) or 1)
        return parser


def sources_of(project: Project) -> Sources:
    sources = Sources()
    for name in project.document.references:
        file = read_text_file(project.folder, name)
        starts = [start for start in _START.finditer(file) if start["kind"]]
        if not starts and file:
            raise refusal("prose.not_bibtex", file.path, name=name)
        for start, end in zip(starts, [*(each.start() for each in starts[1:]), len(file)], strict=False):
            typed, kind = _Typed(start["key"], file, start.start(), end), start["kind"].lower()
            if kind == "string":
                sources.strings.append(typed)
            elif kind not in ("comment", "preamble"):
                sources.entries.setdefault(typed.key.casefold(), []).append(typed)
    return sources
