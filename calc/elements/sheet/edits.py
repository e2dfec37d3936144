"""`edit`: what an author changes in the sections of a chapter. The steps that they add join the trace."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from typing import TYPE_CHECKING, Any

from ...calls import Cases, Element
from ...frozen import frozen
from ...inputs import folded
from ...problems import InputError, KeyPath, Problem
from ...trace import Sheet, Trace
from ...trace.entry import path_of
from ...trace.record import Step, Text
from ...validation import validate

if TYPE_CHECKING:
    from .edit_inputs import EditSpec
    from .inputs import Steps
    from .items import Item

# Works lists of steps on a sheet, and gives what each shows.
Work = Callable[[Sheet, Sequence["Steps"]], list[list["Item"]]]


@dataclass(eq=False)
class Edit:
    """Of a `section` of the call `owner`. It sees the values of `part`, then of the parts `around` it."""

    owner: str
    section: str
    part: str
    spec: EditSpec
    before: Sequence[Item] = ()
    after: Sequence[Item] = ()
    steps: list[Step] = field(default_factory=list)

    @property
    def path(self) -> KeyPath:
        return path_of(self.section)

    @property
    def around(self) -> tuple[str, ...]:
        depth = self.part.count(".") - self.owner.count(".")
        return tuple(self.part.rsplit(".", count)[0] for count in range(1, depth + 1))


def parts_seen(trace: Trace, part: str, section: str) -> Iterator[str]:
    """The deepest part that the section's id starts with, in each of its cases."""
    name, _, rest = section.partition(".")
    if isinstance(result := trace.parts[part].result, Cases):
        for case in result.parts:
            yield from parts_seen(trace, case, section)
    elif f"{part}.{name}" in trace.parts:
        yield from parts_seen(trace, f"{part}.{name}", rest)
    else:
        yield part


def is_edit_key(key: object) -> bool:
    return folded(str(key).partition(".")[0]) == "edit"


@frozen
class Edited(Element):
    """An element, and then the author's steps: so `choose` and `cases` take in the checks that they add."""

    element: Element

    @classmethod
    def of(cls, element: Element, work: Work) -> Element:
        def calculate(s: Sheet, read: tuple[Any, Mapping[str, EditSpec]]) -> object:
            result = element.calculate(s, read[0])
            for section, spec in read[1].items():
                for part in list(parts_seen(s.trace, s.id, section)):
                    _add(s, Edit(s.id, section, part, spec), work)
            return result

        return element if element.has_key("edit") else cls(element.inputs, calculate, element)

    @property
    def title(self) -> Text | None:
        return self.element.title

    def has_key(self, key: str) -> bool:
        return self.element.has_key(key)

    def completed(self, data: dict[str, Any], path: KeyPath) -> dict[str, Any]:
        return self.element.completed(data, path)

    def read(self, data: Mapping[str, Any], path: KeyPath, language: str) -> Any:
        typed = {key: content for key, content in data.items() if folded(key) == "edit"}
        edits: Mapping[str, EditSpec] = {}
        problems: tuple[Problem, ...] = ()
        try:
            edits = _read(typed, path, language) if typed else {}
        except InputError as error:
            problems = error.problems
        try:
            inputs = self.element.read({k: v for k, v in data.items() if k not in typed}, path, language)
        except InputError as error:
            raise InputError(*error.problems, *problems) from None
        if problems:
            raise InputError(*problems)
        return inputs, edits


def _read(typed: Mapping[str, Any], path: KeyPath, language: str) -> Mapping[str, EditSpec]:
    from .edit_inputs import Edits

    return validate(Edits, typed, path, language).edit


def _add(s: Sheet, edit: Edit, work: Work) -> None:
    s.trace.parts[edit.part].edits.append(edit)
    if not (edit.spec.before or edit.spec.after):
        return
    own, start = copy(s), len(s.trace.steps)
    own.id, own.vocabulary, own.around, own.caller, own.path = (
        edit.part,
        "sheet",
        edit.around,
        None,
        edit.path,
    )
    try:
        edit.before, edit.after = work(own, (edit.spec.before, edit.spec.after))
    except InputError as error:
        raise InputError(*_explained(s.trace, edit, error.placed(edit.path).problems)) from None
    edit.steps = [step for step in s.trace.steps[start:] if step.part]


def _explained(trace: Trace, edit: Edit, problems: Sequence[Problem]) -> Iterator[Problem]:
    """A name may be unknown for a slip in the section's id, which only the writing of the note would find."""
    name, dot, rest = edit.section.partition(".")
    parts = [id.removeprefix(f"{edit.owner}.") for id in trace.parts if id.rpartition(".")[0] == edit.owner]
    meant = get_close_matches(name, parts, 1, 0.8) if name not in parts else []
    for problem in problems:
        if problem.code != "formula.unknown_name":
            yield problem
        elif meant:
            details = {"name": edit.section, "nearest": f"{meant[0]}{dot}{rest}"}
            yield Problem("edits.unknown_section", details, edit.path)
        else:
            because = Problem("edits.sees", {"name": edit.section, "part": edit.part})
            yield replace(problem, details={"because": because, **problem.details})
