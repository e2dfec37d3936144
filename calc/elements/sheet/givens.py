"""What a sheet is given: quantities, lists of them, and named choices."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field, replace
from typing import Any

from ...frozen import frozen
from ...inputs import (
    CHOSEN_SCHEMA,
    SCALAR_SCHEMA,
    match_name,
    quantity,
    read_entry,
    read_text,
    require_keys,
    scalar,
)
from ...problems import InputError, refusal
from ...trace import Entry, Origin
from ...trace.entry import Typed, path_of
from ...trace.lists import MOST_ITEMS
from ...trace.record import Text

Options = Mapping[str, Text | None]


@frozen
class Listed:
    """`about` has the label, the symbol, the origin and the source of all the `items`."""

    items: tuple[Entry, ...]
    about: Entry


@frozen
class Picked:
    """`name` is one of the `options`, or `=` and the name of another choice."""

    name: Typed
    options: Options
    about: Entry = field(default_factory=lambda: Entry(""))


Given = Entry | Listed | Picked

_QUANTITY = quantity(None).json_schema
OPTIONS_SCHEMA: dict[str, Any] = {"type": ["array", "object"]}
GIVEN_SCHEMA: dict[str, Any] = {
    "anyOf": [
        *_QUANTITY["anyOf"],
        {"type": "array", "items": SCALAR_SCHEMA},
        {"type": "object", "properties": {"value": {"type": "array"}}, "required": ["value"]},
        {"type": "object", "properties": {"options": OPTIONS_SCHEMA}, "required": ["options"]},
        CHOSEN_SCHEMA,
    ],
    "x-kind": "any",
}


def read_given(raw: Any, language: str, blank: Entry | None = None) -> Given:
    """`blank` holds the kind and the limits that it must have."""
    blank = blank or Entry("")
    long_form = raw if isinstance(raw, Mapping) else {"value": raw}
    value = long_form.get("value")
    if "options" in long_form:
        return read_picked(long_form, read_options(long_form["options"]))
    if not isinstance(value, list):
        return read_entry(raw, language, blank)
    if not 0 < len(value) <= MOST_ITEMS:
        raise refusal("lists.length", most=MOST_ITEMS)
    about = _about(long_form)
    return Listed(
        tuple(replace(read_entry(each, language, blank), origin=about.origin) for each in value), about
    )


def read_picked(raw: Any, options: Options) -> Picked:
    long_form = raw if isinstance(raw, Mapping) else {"value": raw}
    typed = scalar(long_form.get("value"))
    name = typed if typed.startswith("=") else Typed(match_name(typed, options), typed.path)
    return Picked(name, options, _about({key: each for key, each in long_form.items() if key != "options"}))


def read_options(raw: Any, _language: str = "") -> Options:
    """A list of names, or names with the words that a note prints for each."""
    if not (raw and isinstance(raw, list | Mapping)):
        raise refusal("inputs.not_a_list", path_of(raw))
    return {str(scalar(name)): read_text(raw[name]) if isinstance(raw, Mapping) else None for name in raw}


def _about(long_form: Mapping[str, Any]) -> Entry:
    require_keys(long_form, ("value", "label", "symbol", "origin", "source"))
    return read_entry({**long_form, "value": "0"}, "en", Entry(""))


def waiting_error(raw: Any, language: str) -> Given | InputError:
    """A given's error waits for the calculation, so that those of the formulas come with it."""
    try:
        return read_given(raw, language)
    except InputError as error:
        return error.placed(path_of(raw))


def with_defaults(given: Given, **defaults: Any) -> Given:
    """With those of a label, a symbol and a source that it has none of."""
    about = given if isinstance(given, Entry) else given.about
    about = replace(about, **{key: getattr(about, key) or default for key, default in defaults.items()})
    return about if isinstance(given, Entry) else replace(given, about=about)


def as_assumed(given: Given) -> Given:
    if isinstance(given, Entry):
        return replace(given, origin=Origin.ASSUMED if given.origin is Origin.GIVEN else given.origin)
    about: Any = as_assumed(given.about)
    items: Any = {"items": tuple(map(as_assumed, given.items))} if isinstance(given, Listed) else {}
    return replace(given, about=about, **items)
