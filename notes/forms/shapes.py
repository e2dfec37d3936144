"""What each place of a project takes, from the input models and the method files."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Mapping
from dataclasses import field, replace
from functools import cache
from pathlib import Path
from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from pydantic import BaseModel

from ...calc.calls import Element
from ...calc.elements import BUILT_IN
from ...calc.elements.sheet.givens import GIVEN_SCHEMA, Options, read_options
from ...calc.elements.sheet.inputs import STEP_KINDS, PartStep, Steps, kind_of_step
from ...calc.elements.sheet.method import InputSpec, Method
from ...calc.frozen import frozen
from ...calc.inputs import Name, ReadBy, folded, match_name, read_text
from ...calc.problems import InputError, KeyPath
from ...calc.trace.record import LANGUAGES
from ..project import ProjectFolder
from ..project.folder import library_names
from ..project.methods import Uses
from ..project.model import ProjectSpec
from ..project.with_steps import ChapterSpec
from ..wording import Speaker
from ..wording.typography import typographic
from . import words
from .draft import at
from .usual_units import spoken, unit_in, usual_unit

Folder = ProjectFolder | Path | None


@frozen
class Shape:
    """A `kind` of `chapter`, `step` or `given` stands for the one that `Shapes.settled` finds from the data.

    A `lone` list may be typed as its only item. The keys of a map that `has_names` become parts of ids.
    """

    kind: str
    label: str = ""
    help: str = ""
    symbol: str = ""
    unit: str = ""
    default: str = ""
    required: bool = False
    options: Mapping[str, str] = field(default_factory=dict)
    suggests: str = ""
    members: Mapping[Any, Shape] = field(default_factory=dict)
    item: Shape | None = None
    lone: bool = False
    has_names: bool = False
    any_unit: bool = False

    @property
    def is_row(self) -> bool:
        """A list of so many values, no more and no less."""
        return 0 in self.members

    def inner(self, key: str | int) -> Shape:
        return (
            self.item or self.members.get(key) or self.members.get(self.member_called(key)) or Shape("yaml")
        )

    def member_called(self, key: str | int) -> str | int | None:
        """As the models match them."""
        alike = [name for name in self.members if len(str(name)) > 2 and folded(name) == folded(str(key))]
        return key if key in self.members else alike[0] if len(alike) == 1 else None


class Shapes:
    def __init__(self, language: str, folder: Folder = None) -> None:
        self.language = language
        self.folder = folder if isinstance(folder, ProjectFolder) else ProjectFolder(folder and Path(folder))
        self._uses = Uses(self.folder, {})

    @property
    def root(self) -> Shape:
        project = model_shape(ProjectSpec, self.language)
        chapters = Shape("map", item=Shape("chapter"), has_names=True)
        return replace(project, members={**project.members, "chapters": chapters})

    def at(self, data: Any, path: KeyPath) -> Shape:
        shape = self.root
        for depth, key in enumerate(path, 1):
            is_its_list = key == "value" and shape.kind == "list"
            shape = shape if is_its_list else self.settled(shape.inner(key), at(data, path[:depth]), key)
        return shape

    def element(self, use: str) -> tuple[str, Element]:
        """With its name as we spell it."""
        if use.lower().endswith((".yaml", ".yml")):
            return use, self._uses.element(use)[1]
        name = match_name(use, [*library_names(), *BUILT_IN])
        return name, _shipped(name)

    def title_of(self, use: str) -> str:
        with contextlib.suppress(InputError):
            name, element = self.element(use)
            title = element.title
            return (
                typographic(title[self.language], self.language)
                if title
                else words.title_of(name, self.language)
            )
        return use

    def settled(self, shape: Shape, node: Any, key: str | int) -> Shape:
        if shape.kind == "chapter":
            common = dict(model_shape(ChapterSpec, self.language).members)
            first = {"title": common.pop("title")}
            return Shape("group", members=first | self._inputs(use_of(node)) | common)
        if shape.kind == "step":
            return self._step(node)
        return _given(str(key), node, self.language) if shape.kind == "given" else shape

    def _inputs(self, use: str) -> dict[Any, Shape]:
        try:
            element = self.element(use)[1]
        except InputError:
            return {}
        if isinstance(element, Method):
            return _method_inputs(element, self.language)
        return dict(model_shape(element.inputs, self.language).members)

    def _step(self, node: Any) -> Shape:
        kind = kind_of_step(node)
        label = step_kinds(self.language)[kind]
        if kind == "sketch":
            return Shape("yaml", label, Speaker(self.language).plain("forms.sketch_help"))
        shape = model_shape(STEP_KINDS[kind], self.language)
        if not isinstance(node, dict):
            return replace(shape.members[kind], label=label)
        inputs = self._inputs(use_of(node)) if STEP_KINDS[kind] is PartStep and "use" in node else {}
        needed = {key: each for key, each in shape.members.items() if each.required}
        return Shape("group", label, members=needed | inputs | dict(shape.members))


@cache
def _shipped(name: str) -> Element:
    return Uses(ProjectFolder(), {}).element(name)[1]


def use_of(node: Any) -> str:
    keys = node if isinstance(node, dict) else {}
    use = next((each for key, each in keys.items() if folded(key) == "use"), "sheet")
    return use.strip() if isinstance(use, str) else ""


def is_long_form(node: Any) -> bool:
    return isinstance(node, dict) and "value" in node and "choose" not in node


def is_bilingual(node: Any) -> bool:
    is_worded = isinstance(node, dict) and node and node.keys() <= set(LANGUAGES)
    return bool(is_worded) and all(isinstance(each, str | None) for each in node.values())


@cache
def step_kinds(language: str) -> dict[str, str]:
    sketch = Speaker(language).plain("forms.sketch")
    return {
        kind: sketch if kind == "sketch" else words.label_of(model, kind, language)
        for kind, model in STEP_KINDS.items()
    }


def blank_of(shape: Shape, kind_of_item: str = "") -> Any:
    """What a new item starts as. It holds no value that the user did not type."""
    if shape.item and shape.item.kind == "step":
        kind = kind_of_item if kind_of_item in STEP_KINDS else "let"
        return {kind: {"given": {}, "table": [], "sketch": []}.get(kind, "")}
    return {"group": {}, "map": {}, "list": []}.get(shape.item.kind if shape.item else "", "")


@cache
def model_shape(model: type[BaseModel], language: str) -> Shape:
    if any("ForwardRef" in repr(info.annotation) for info in model.model_fields.values()):
        model.model_rebuild()
    infos, room = model.model_fields, words.room_of(model)
    names = sorted(infos, key=lambda name: (not infos[name].is_required(), words.rank_of(model, name)))
    labels = {words.key_of(model, name): words.label_of(model, name, language) for name in names}
    members = {}
    for name, (key, label) in zip(names, labels.items(), strict=True):
        info, entry, said = infos[name], words.entry_of(model, name), words.help_of(model, name, language)
        shape = _type_shape(info.annotation, info.metadata, room, language)
        leaf = shape.item or shape.members.get(0) or shape
        cited = labels | dict(leaf.options) | words.switches(language)
        default = words.default_in(said)
        if shape.kind in ("option", "switch") and isinstance(info.default, str | bool):
            default = str(info.default).lower() if shape.kind == "switch" else str(info.default)
        default = cited.get(default.strip("`")) or words.in_words(default, cited, language)
        details: dict[str, Any] = {"suggests": entry.get("suggests", "")}
        if leaf.kind == "text" and "Markdown" in words.help_of(model, name, "en"):
            details["kind"] = "markdown"
        if leaf.kind == "quantity":
            details["unit"] = spoken(
                entry.get("unit") or _unit_of_default(model, name) or leaf.unit, language
            )
        members[key] = replace(
            _with_leaves(shape, details),
            label=label,
            help=words.in_words(said, cited, language),
            symbol=words.symbol_of(model, name, language) if leaf.kind == "quantity" else "",
            default=default,
            required=info.is_required(),
        )
    return Shape("group", members=members)


def _unit_of_default(model: type[BaseModel], name: str) -> str | None:
    return unit_in(words.default_in(words.help_of(model, name, "en")).partition(", ")[0])


def _with_leaves(shape: Shape, details: dict[str, Any]) -> Shape:
    if shape.is_row:
        return replace(
            shape, members={place: replace(each, **details) for place, each in shape.members.items()}
        )
    return replace(shape, item=replace(shape.item, **details)) if shape.item else replace(shape, **details)


def _type_shape(annotation: Any, marks: list[Any], room: str, language: str) -> Shape:
    origin, inner = (
        get_origin(annotation),
        [each for each in get_args(annotation) if each not in (NoneType, ...)],
    )
    if reader := next((mark for mark in marks if isinstance(mark, ReadBy)), None):
        return _read_shape(reader.json_schema, room, language)
    if origin is Annotated:
        return _type_shape(inner[0], inner[1:], room, language)
    if origin in (Union, UnionType) and len(inner) == 1:
        return _type_shape(inner[0], marks, room, language)
    if annotation == Steps:
        return Shape("list", item=Shape("step"), options=step_kinds(language))
    if origin in (list, tuple, dict):
        item = _type_shape(inner[-1], [], room, language)
        if origin is dict:
            return Shape("map", item=item, has_names=inner[0] == Name)
        return Shape("yaml") if item.kind == "list" else Shape("list", item=item)
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return model_shape(annotation, language)
    return Shape("yaml")


def _read_shape(schema: Mapping[str, Any], room: str, language: str) -> Shape:
    """Of a field that has a reader of its own, from what that tells editors."""
    if schema == GIVEN_SCHEMA:
        return Shape("given")
    if "x-kind" in schema:
        unit = usual_unit(schema["x-kind"], schema.get("x-usual", ()), language)
        return Shape("quantity", unit=unit, any_unit=schema["x-kind"] == "any")
    forms = [schema, *schema.get("anyOf", ())]
    if options := next((form["enum"] for form in forms if "enum" in form), None):
        return Shape(
            "option", options={str(name): words.option_of(str(name), room, language) for name in options}
        )
    types = {each for form in forms for each in re.findall(r"\w+", str(form.get("type", "")))}
    if listed := next((form for form in forms if "items" in form), None):
        item = _read_shape(listed["items"], room, language)
        if listed.get("minItems", 0) == listed.get("maxItems"):
            places = range(listed["maxItems"])
            return Shape("group", members={place: replace(item, required=True) for place in places})
        return Shape("list", item=item, lone=types != {"array"})
    if "boolean" in types:
        return Shape("switch")
    return Shape("text" if types & {"string", "integer"} else "yaml")


def _method_inputs(method: Method, language: str) -> dict[Any, Shape]:
    inputs: dict[Any, Shape] = {}
    groups = method.spec.groups
    for name, spec in method.spec.inputs.items():
        key = name.partition(".")[0]
        if key not in groups:
            inputs[key] = _method_input(name, spec, language)
        elif key not in inputs:
            members = {member: _method_input(member, each, language) for member, each in groups[key].items()}
            label = words.group_of(key, language)
            inputs[key] = Shape(
                "group", label, members=members, required=any(e.required for e in members.values())
            )
    return inputs


def _method_input(name: str, spec: InputSpec, language: str) -> Shape:
    speaker = Speaker(language)
    unit = spoken(spec.like, language) if spec.like not in (None, "1") else ""
    leaf = (
        Shape("option", options=_worded(spec.options, language))
        if spec.options
        else Shape("quantity", unit=unit)
    )
    default = spec.default.get("value") if is_long_form(spec.default) else spec.default
    if spec.is_chosen:
        default = speaker.plain("forms.chosen")
    elif default is not None:
        items = default if isinstance(default, list) else [default]
        typed = [each["value"] if is_long_form(each) else each for each in items]
        default = (" ; " if language == "fr" else ", ").join(
            leaf.options.get(each) or spoken(each, language) for each in typed
        )
    said = [
        speaker.plain(f"forms.{limit}", limit=spoken(bound, language))
        for limit in ("above", "at_least", "below", "at_most")
        if (bound := getattr(spec, limit))
    ]
    said += [speaker.plain("forms.whole")] * spec.whole + [speaker.plain("forms.optional")] * spec.optional
    said += [speaker.plain("forms.default", default=default)] if default else []
    said += [speaker.plain("forms.source", source=spec.source[language].rstrip("."))] if spec.source else []
    return replace(
        Shape("list", item=leaf, lone=True) if spec.is_list else leaf,
        label=typographic(spec.label[language], language) if spec.label else name,
        help=" ".join(said),
        symbol="" if spec.options else words.lettered(spec.symbol or name, language),
        default=default or "",
        required=spec.is_needed,
    )


def _given(name: str, node: Any, language: str) -> Shape:
    keys = node if isinstance(node, dict) else {}
    label, symbol = name, keys.get("symbol")
    shape = Shape("quantity", any_unit=True)
    with contextlib.suppress(InputError):
        label = typographic(read_text(keys.get("label"))[language], language)
    with contextlib.suppress(InputError):
        shape = Shape("option", options=_worded(read_options(keys.get("options")), language))
    if isinstance(keys.get("value", node), list):
        shape = Shape("list", item=shape)
    symbol = words.lettered(symbol if isinstance(symbol, str) else name, language) * (shape.kind != "option")
    return replace(shape, label=label, symbol=symbol, required=True)


def _worded(options: Options, language: str) -> dict[str, str]:
    return {name: typographic(text[language], language) if text else name for name, text in options.items()}
