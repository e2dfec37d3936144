"""A change in a form, made in the project's text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from itertools import count
from string import ascii_uppercase
from typing import Any

from ...calc.elements.sheet.inputs import kind_of_step
from ...calc.frozen import frozen
from ...calc.inputs import folded, read_name
from ...calc.problems import InputError, KeyPath, refusal
from ...calc.units.reading import split_quantity
from ..project.model import TOP_KEYS
from ..project.yaml_reader import MOST_NESTING, read_yaml
from .draft import NAME, Draft, at
from .shapes import Folder, Shape, Shapes, blank_of, is_bilingual, is_long_form
from .starting import chapter_key, sample_chapter


def edit(text: str, change: Mapping[str, Any], language: str = "en", folder: Folder = None) -> str:
    """`language` is the one that a text in two languages is edited in. `folder` has the project's methods."""
    editor = _Editor(Draft(text), Shapes(language, folder), language)
    match change:
        case {"op": "set", "path": path, "value": str(typed), "yaml": True}:
            return editor.set_fragment(editor.checked(path), typed)
        case {"op": "set", "path": path, "value": value}:
            return editor.set(editor.checked(path), _as_data(value), str(change.get("unit") or ""))
        case {"op": "remove", "path": path}:
            return editor.remove(editor.checked(path))
        case {"op": "add", "path": path}:
            return editor.add(editor.checked(path), _key_of(change), _as_data(change.get("value")))
        case {"op": "move", "path": path, "to": int(to)}:
            return editor.move(editor.checked(path), to)
        case {"op": "rename", "path": path, "key": str()}:
            return editor.rename(editor.checked(path), _key_of(change))
        case {"op": "label", "path": path, "value": str(label)}:
            return editor.label(editor.checked(path), label.strip())
        case {"op": "add_chapter", "use": str(use)}:
            return editor.add_chapter(use, _key_of(change))
    raise refusal("forms.bad_change")


@frozen
class _Editor:
    draft: Draft
    shapes: Shapes
    language: str

    def at(self, path: KeyPath) -> Any:
        return at(self.draft.data, path)

    def shape(self, path: KeyPath) -> Shape:
        return self.shapes.at(self.draft.data, path)

    def checked(self, keys: Any) -> KeyPath:
        """A path through a value, which it would overwrite, comes from a form that is out of date."""
        if not (isinstance(keys, list | tuple) and 0 < len(keys) < MOST_NESTING):
            raise refusal("forms.bad_change")
        path = tuple(keys)
        for depth, key in enumerate(path):
            if not (isinstance(key, str) or (type(key) is int and key >= 0)):
                raise refusal("forms.bad_change")
            node = self.at(path[:depth])
            if isinstance(key, str):
                is_gone = (
                    path[: depth - 1] == ("chapters",)
                    and depth == 2
                    and path[1] not in _keys_of(self.at(path[:1]))
                )
                fits = isinstance(node, dict | None) and not is_gone
            else:
                shape = self.shape(path[:depth])
                last = len(shape.members) - 1 if shape.is_row else len(self.items(path[:depth]))
                fits = key <= last and (
                    isinstance(node, list | None) or (shape.lone and depth == len(path) - 1)
                )
            if not fits or (isinstance(key, int) and not depth):
                raise refusal("forms.no_such_place", path[:depth])
        return path

    def items(self, path: KeyPath) -> list[Any]:
        """A list of one may be typed without its brackets."""
        node = self.at(path)
        return node if isinstance(node, list) else [] if node is None else [node]

    def own(self, path: KeyPath) -> KeyPath:
        """Where the only item of such a list stands."""
        is_lone = path[-1] == 0 and not isinstance(self.at(path[:-1]), list | None)
        return path[:-1] if is_lone else path

    def set(self, path: KeyPath, value: Any, unit: str) -> str:
        if value is None or (isinstance(value, str) and not value.strip()):
            return self.clear(path)
        path = self.own(path)
        if isinstance(value, str):
            value = _with_unit(value.strip(), unit, self.language)
            if is_bilingual(self.at(path)):
                path = (*path, self.language)
        if not is_long_form(self.at(path)) or isinstance(value, dict):
            return self.put(path, value)
        text = self.put((*path, "value"), value)
        # As with `--set`: another value no longer comes from where the old one did.
        for key in ("origin", "source") if text != self.draft.text else ():
            text = Draft(text).drop((*path, key)) if key in self.at(path) else text
        return text

    def label(self, path: KeyPath, label: str) -> str:
        """Of a sheet's datum, which takes the long form for it."""
        if isinstance(node := self.at(path), dict):
            return self.set((*path, "label"), label, "")
        return self.draft.put(path, {"value": node or "", "label": label}) if label else self.draft.text

    def clear(self, path: KeyPath) -> str:
        """An emptied field takes its default again. An item keeps its place, for it is being typed anew."""
        if self.shape(path[:-1]).kind not in ("list", "map"):
            return self.remove(path)
        path = self.own(path)
        if is_long_form(self.at(path)) or is_bilingual(self.at(path)):
            path = (*path, "value" if is_long_form(self.at(path)) else self.language)
        return self.put(path, "")

    def set_fragment(self, path: KeyPath, typed: str) -> str:
        fragment = re.sub(r"\r\n?", "\n", typed).strip("\n").rstrip()
        try:
            source = read_yaml(fragment, NAME, path)
        except InputError as error:
            raise refusal("forms.bad_fragment", path, because=error.problems[0]) from None
        if source.problems:
            raise refusal("forms.bad_fragment", path, because=source.problems[0])
        if source.data is None:
            return self.remove(path)
        path = self.own(path)
        if self.at(path) is None:
            return Draft(self.put(path, source.data)).put(path, source.data, fragment)
        layout = self.draft.layout
        is_as_it_was = any(layout.fragment(slot) == fragment for slot in layout.along(path)[len(path) - 1 :])
        return self.draft.text if is_as_it_was else self.draft.put(path, source.data, fragment)

    def put(self, path: KeyPath, value: Any) -> str:
        old = self.at(path)
        if value == (old.strip() if isinstance(old, str) else old):
            return self.draft.text
        *holder, key = path
        node, shape = self.at(tuple(holder)), self.shape(tuple(holder))
        if isinstance(key, int) and not (isinstance(node, list) and key <= len(node)):
            items = self.items(tuple(holder))
            items = items + [""] * (max(len(shape.members), key + 1) - len(items))
            return self.draft.put(tuple(holder), [*items[:key], value, *items[key + 1 :]])
        return self.draft.put(path, value)

    def remove(self, path: KeyPath) -> str:
        path = self.own(path)
        holder = path[:-1]
        node = self.at(holder)
        if path[-1] not in _keys_of(node):
            return self.draft.text
        if self.shape(holder[:-1]).item == Shape("step") and path[-1] == kind_of_step(node):
            # Without this key it would be a step of another kind.
            return self.put(path, blank_of(self.shape(holder[:-1]), str(path[-1]))[path[-1]])
        if self.shape(holder).is_row:
            # The other values keep their places.
            others = [each for index, each in enumerate(node) if index != path[-1]]
            return self.put(path, "") if any(others) else self.remove(holder)
        # An item, a chapter too, is not removed by emptying it.
        is_kept = not holder or holder == ("chapters",) or self.shape(holder[:-1]).kind in ("list", "map")
        return self.draft.drop(path) if len(node) > 1 or is_kept else self.remove(holder)

    def add(self, path: KeyPath, key: str, value: Any) -> str:
        """In a list of steps, `key` is the kind of step."""
        shape = self.shape(path)
        if is_long_form(self.at(path)) and shape.kind == "list":
            path = (*path, "value")
        node = self.at(path)
        value = blank_of(shape, key) if value is None else value
        is_unknown = shape.kind not in ("list", "map")
        if shape.kind == "list" or (is_unknown and (isinstance(node, list) or (node is None and not key))):
            return self.put(self.checked((*path, len(self.items(path)))), value)
        key = key or _free(ascii_uppercase[:8] if shape.item and shape.item.members else "abcd", node)
        return self.draft.put(self.checked((*path, self.new_key(path, key))), value)

    def add_chapter(self, use: str, key: str) -> str:
        chapter = sample_chapter(use, self.shapes)
        path = (next((name for name in self.draft.data or () if folded(name) == "chapters"), "chapters"),)
        key = self.new_key(path, key or _free([chapter_key(chapter["use"])], self.at(path)))
        return self.draft.put(self.checked((*path, key)), chapter)

    def move(self, path: KeyPath, to: int) -> str:
        if self.own(path) != path:
            return self.draft.text
        keys = self.siblings(path)
        to = min(max(to, 0), len(keys) - 1)
        return self.draft.text if keys[to] == path[-1] else self.draft.move(path, to)

    def rename(self, path: KeyPath, key: str) -> str:
        self.siblings(path)
        if isinstance(path[-1], int):
            raise refusal("forms.bad_change")
        return self.draft.text if key == path[-1] else self.draft.rename(path, self.new_key(path[:-1], key))

    def siblings(self, path: KeyPath) -> list[str | int]:
        if path[-1] not in (keys := _keys_of(self.at(path[:-1]))):
            raise refusal("forms.no_such_place", path)
        return keys

    def new_key(self, holder: KeyPath, key: str) -> str:
        if key in _keys_of(self.at(holder)):
            raise refusal("forms.name_taken", (*holder, key), key=key)
        try:
            if self.shape(holder).has_names or not key:
                read_name(key)
        except InputError as error:
            raise error.placed(holder) from None
        if holder == ("chapters",) and key in TOP_KEYS:
            raise refusal("project.reserved_chapter", holder, key=key)
        return key


def _keys_of(node: Any) -> list[str | int]:
    return list(node) if isinstance(node, dict) else list(range(len(node) if isinstance(node, list) else 0))


def _key_of(change: Mapping[str, Any]) -> str:
    return str(change.get("key") or "").strip()


def _free(names: Iterable[str], node: Any) -> str:
    taken = {str(key).casefold() for key in _keys_of(node)}
    numbered = (name + f"_{number}" * (number > 1) for number in count(1) for name in names)
    return next(name for name in numbered if name.casefold() not in taken)


def _as_data(value: Any, depth: int = 0) -> Any:
    """As the reader would give it: every scalar is text."""
    if depth > MOST_NESTING:
        raise refusal("yaml.too_deep", most=MOST_NESTING)
    if isinstance(value, Mapping):
        return {
            str(key).strip(): _as_data(each, depth + 1) for key, each in value.items() if each is not None
        }
    if isinstance(value, list | tuple):
        return [_as_data(each, depth + 1) for each in value if each is not None]
    if isinstance(value, bool):
        return str(value).lower()
    return None if value is None else re.sub(r"\r\n?", "\n", str(value))


def _with_unit(typed: str, unit: str, language: str) -> str:
    """A doubtful number, such as `1,500`, gets it too, so that its message is about the doubt."""
    try:
        is_bare = not split_quantity(typed, language)[2]
    except InputError:
        is_bare = bool(re.fullmatch(r"[-+−]?[\d.,\s]*\d[.,]?", typed))
    return f"{typed} {unit}" if unit and is_bare else typed
