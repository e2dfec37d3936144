"""A method: a sheet with declared inputs, in a file of its own."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from ...calls import Element
from ...calls.element import HEADING_KEYS
from ...frozen import frozen
from ...inputs import ReadBy, Spec, Switch, UserText, Word, as_validation_error, folded, read_name, scalar
from ...keys import put, typed_tree
from ...problems import IN_A_FILE, InputError, KeyPath, Problem, nearest, refusal
from ...trace import Entry, Sheet
from ...trace.entry import Limits, Typed, path_of
from ...trace.lists import Series
from ...trace.record import Text
from ...units.kinds import kind_like
from ...units.reading import read_quantity
from .calculation import as_data, finished, names_for, work_steps
from .givens import (
    OPTIONS_SCHEMA,
    Given,
    Listed,
    Options,
    as_assumed,
    read_given,
    read_options,
    read_picked,
    with_defaults,
)
from .inputs import Body
from .items import Worked

MOST_DEPTH = 8
AsTyped = Annotated[Any, ReadBy(lambda raw, _: raw, {})]
_LIMITS = ("above", "at_least", "below", "at_most")


def _read_input_name(raw: Any, _language: str) -> str:
    name = scalar(raw)
    for piece in name.split(".", 1):
        read_name(Typed(piece, path_of(raw)))
    return name


InputName = Annotated[str, ReadBy(_read_input_name, {"type": "string"})]


class InputSpec(Spec):
    like: Word | None = None
    """A unit of its kind, such as `kN`; `1` for a plain number. An input has `like` or `options`."""
    options: Annotated[Options, ReadBy(read_options, OPTIONS_SCHEMA)] | None = None
    """The names that it can take: a list, or each with the words that the note prints for it."""
    label: UserText | None = None
    """What it is."""
    symbol: Word | None = None
    """How it is printed. Default: its name, or the label of a choice."""
    default: AsTyped = None
    """A value, `=` and a formula over earlier inputs, or `{choose: ...}`. It is printed as an assumption."""
    source: UserText | None = None
    """Where the default comes from."""
    optional: Switch = False
    """Whether it may be left out with no default. Steps then ask `when: given(NAME)`. Default: false."""
    is_list: Switch = Field(False, alias="list")
    """Whether it is a list. Default: false."""
    above: Word | None = None
    """A value that it must exceed, such as `0`."""
    at_least: Word | None = None
    """The least that it can be."""
    below: Word | None = None
    """A value that it must stay under."""
    at_most: Word | None = None
    """The most that it can be."""
    whole: Switch = False
    """Whether it is a whole number. Default: false."""

    @model_validator(mode="after")
    def _is_sound(self) -> Self:
        try:
            if (self.like is None) == (self.options is None):
                raise refusal("methods.like_or_options")
            for limit in filter(None, (getattr(self, key) for key in _LIMITS)):
                read_quantity(limit, "en", self.blank.kind)
            if not self.is_chosen and self.default is not None:
                self.read(self.default, "en")
        except InputError as error:
            raise as_validation_error(error) from None
        return self

    @property
    def blank(self) -> Entry:
        limits = Limits(**{key: getattr(self, key) for key in _LIMITS}, whole=self.whole)
        return Entry("", kind_like(self.like or ""), limits)

    @property
    def is_needed(self) -> bool:
        return self.default is None and not self.optional

    @property
    def is_chosen(self) -> bool:
        return isinstance(self.default, dict) and "choose" in self.default

    def read(self, raw: Any, language: str) -> Given:
        given = read_picked(raw, self.options) if self.options else read_given(raw, language, self.blank)
        if self.is_list and isinstance(given, Entry) and not isinstance(given.content, str):
            given = Listed((given,), given)
        if isinstance(given, Listed) and not self.is_list:
            raise refusal("inputs.not_a_scalar")
        return with_defaults(given, label=self.label, symbol=self.symbol)


class Example(Spec):
    source: UserText
    """Where it is published: book, edition and example."""
    inputs: dict[str, AsTyped] = Field(default_factory=dict)
    """As in a chapter that uses the method."""
    results: Annotated[dict[str, Word], Field(min_length=1)]
    """By name, each as it is printed there: a quantity, a choice's name, or `holds` or `fails` for a
    check."""
    note: UserText | None = None
    """What a reader should know, such as a misprint or a part of the method that it leaves untested."""


class MethodSpec(Body):
    title: UserText
    """The heading of a chapter that uses it."""
    text: UserText | None = None
    """Markdown that opens the chapter, before its data."""
    inputs: dict[InputName, InputSpec] = Field(default_factory=dict)
    """By name, in the order in which the note lists them. `rope.grade` is typed as `grade` under `rope`."""
    sources: tuple[UserText, ...] = ()
    """The works that it rests on, in Markdown. They join the note's bibliography."""
    examples: tuple[Example, ...] = ()
    """Published examples, which `calcnote test` replays. A note says which of them it reproduces."""

    @property
    def groups(self) -> dict[str, dict[str, InputSpec]]:
        """The members of each, by the names that they are typed with under it."""
        groups: dict[str, dict[str, InputSpec]] = {}
        for name, spec in self.inputs.items():
            group, _, member = name.partition(".")
            if member:
                groups.setdefault(group, {})[member] = spec
        return groups

    @model_validator(mode="after")
    def _has_free_names(self) -> Self:
        reserved = {*HEADING_KEYS, "part", "choose", "not_checked"}
        if taken := next(
            (n for n in self.inputs if n in self.groups or n.partition(".")[0] in reserved), None
        ):
            raise as_validation_error(refusal("methods.reserved_input", path_of(taken), name=taken))
        return self


@frozen
class Method(Element):
    """`file` is its name in the project's folder."""

    spec: MethodSpec
    file: str

    @classmethod
    def of(cls, spec: MethodSpec, file: str) -> Method:
        method: Method = cls(Spec, lambda s, arguments: method._calculate(s, arguments), spec, file)
        return method

    @property
    def title(self) -> Text:
        return self.spec.title

    def has_key(self, key: str) -> bool:
        return False

    def completed(self, data: dict[str, Any], path: KeyPath) -> dict[str, Any]:
        stated = set(map(self._input_called, self._ungrouped(data)))
        for name, spec in self.spec.inputs.items():
            if spec.is_chosen and name not in stated:
                keys = tuple(name.split("."))
                data = put(data, (*path, *keys), typed_tree(spec.default, (*path, *keys)), len(path))
        return data

    def _ungrouped(self, data: Mapping[str, Any]) -> dict[str, Any]:
        flat: dict[str, Any] = {}
        groups = self.spec.groups
        for key, raw in data.items():
            if key not in groups:
                flat[key] = raw
            elif isinstance(raw, dict):
                flat |= {Typed(f"{key}.{inner}", path_of(inner)): each for inner, each in raw.items()}
            else:
                raise refusal("methods.is_a_group", path_of(key), key=key, options=list(groups[key]))
        return flat

    def read(self, data: Mapping[str, Any], path: KeyPath, language: str) -> dict[str, Given]:
        arguments: dict[str, Given] = {}
        problems: list[Problem] = []
        data = self._ungrouped(data)
        for key, raw in data.items():
            name, at = self._input_called(key), path_of(key) or (*path, key)
            try:
                if name is None:
                    raise refusal(
                        "inputs.unknown_key",
                        key=key,
                        nearest=nearest(key, [*self.spec.inputs, *HEADING_KEYS]),
                    )
                arguments[name] = self.spec.inputs[name].read(raw, language)
            except InputError as error:
                problems += error.placed(at).problems
        meant = {*map(self._input_called, data), *(problem.details.get("nearest") for problem in problems)}
        problems += [
            Problem("inputs.missing_key", {"key": name}, (*path, *name.split(".")))
            for name, spec in self.spec.inputs.items()
            if name not in meant and spec.is_needed
        ]
        if problems:
            raise InputError(*problems)
        return arguments

    def _input_called(self, key: str) -> str | None:
        alike = [
            name for name in self.spec.inputs if name == key or (folded(name) == folded(key) and len(key) > 2)
        ]
        return str(key) if key in alike else str(alike[0]) if len(alike) == 1 else None

    def _calculate(self, s: Sheet, arguments: Mapping[str, Given]) -> Worked:
        setting, at, warned = s.setting, s.path, len(s.trace.warnings)
        if self.file in setting.calling:
            raise refusal("methods.recursive", at, names=" → ".join((*setting.calling, self.file)))
        if len(setting.calling) >= MOST_DEPTH:
            raise refusal("methods.too_deep", at, most=MOST_DEPTH)
        # It stays so: a replay may work a branch of this method later.
        s.setting = replace(setting, calling=(*setting.calling, self.file))
        try:
            worked = self._work(s, arguments)
        except InputError as error:
            raise InputError(*(self._called_from(each, at) for each in error.placed(at).problems)) from None
        s.trace.warnings[warned:] = [self._called_from(each, at) for each in s.trace.warnings[warned:]]
        return worked

    def _work(self, s: Sheet, arguments: Mapping[str, Given]) -> Worked:
        declared = self.spec.inputs
        absent = frozenset(
            name for name, spec in declared.items() if name not in arguments and spec.default is None
        )
        names, found = names_for(s, self.spec, set(declared), absent), []
        for name, spec in declared.items():
            with names.attempt(None, name):
                if name in arguments:
                    found.append(names.enter(name, arguments[name], s.caller or s))
                elif name not in absent:
                    default = as_assumed(spec.read(spec.default, "en"))
                    found.append(names.enter(name, with_defaults(default, source=spec.source)))
                if found and isinstance(found[-1], Series) and not spec.is_list and name not in absent:
                    raise refusal("lists.one_value_needed", name=name)
        items = [*as_data(names, found), *(() if names.problems else work_steps(names, self.spec.steps))]
        return finished(names, Worked(items, self.spec.not_checked, self))

    def _called_from(self, problem: Problem, at: KeyPath) -> Problem:
        is_inside = problem.callers or problem.path[:2] == (IN_A_FILE, self.file)
        return replace(problem, callers=(*problem.callers, at)) if is_inside else problem
