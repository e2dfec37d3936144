"""Entering a part's keys: as the project states them, else assumed, estimated or chosen.

Whatever the project leaves out is spelled out for `build --freeze`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import Any, Unpack

from ..frozen import frozen
from ..inputs import ReadBy, Spec, one_of, require_keys
from ..trace import Choice, Entry, Expr, Origin, Rejection, Sheet, Value
from ..trace.entry import Typed
from ..trace.sheet import Details


@frozen
class Keys:
    """The keys that `stated` holds, which the project has at the dotted `path`, bound for the sheet `s`."""

    s: Sheet
    stated: Spec
    path: str = ""

    def within(self, key: str) -> Keys:
        return Keys(self.s, getattr(self.stated, key), f"{self.path}.{key}")

    def entry(self, key: str) -> Entry | None:
        entry: Entry | None = getattr(self.stated, key)
        return entry

    def decide(self, key: str, content: object) -> None:
        self.s.decide((*filter(None, self.path.split(".")), key), content)

    def spell_out(self, key: str, value: Value) -> Value:
        """Records the value as the project would state it."""
        typed = f"{value.digits or format(value.number, '.12g')} {value.unit}".strip()
        self.decide(key, {"value": typed, "origin": str(value.origin)})
        return value

    def assumed(self, name: str, key: str, default: str, **details: Unpack[Details]) -> Value:
        return self.otherwise(name, key, lambda: self.s.assume(name, default, **details), details)

    def estimated(self, name: str, key: str, rule: Expr, unit: str, **details: Unpack[Details]) -> Value:
        return self.otherwise(
            name, key, lambda: self.s.let(name, rule, unit, Origin.ASSUMED, **details), details
        )

    def rounded(self, name: str, key: str, rule: Expr, unit: str, **details: Unpack[Details]) -> Value:
        return self.otherwise(
            name, key, lambda: self.s.let(name, rule, unit, Origin.ADOPTED, **details), details
        )

    def adopted(
        self,
        name: str,
        key: str,
        size: tuple[float, str],
        *because: Value | Choice,
        **details: Unpack[Details],
    ) -> Value:
        return self.otherwise(name, key, lambda: self.s.adopt(name, *size, *because, **details), details)

    def named(self, name: str, key: str, default: str) -> Choice:
        """The `assumable` name that is stated, else the default."""
        return self.s.choose(name, getattr(self.stated, key) or default, self.origin_of_name(key, default))

    def origin_of_name(self, key: str, default: str) -> Origin:
        stated: str | None = getattr(self.stated, key)
        if stated is None:
            self.decide(key, {"value": default, "origin": str(Origin.ASSUMED)})
        return Origin.ASSUMED if stated is None or isinstance(stated, _Assumed) else Origin.GIVEN

    def several(self, key: str, sizes_mm: dict[str, float], term: str, *because: Choice) -> list[Value]:
        """A list of lengths, by their names. Their labels are `term` with the numbers from 1."""
        stated: tuple[Entry, ...] | None = getattr(self.stated, key)
        values = []
        for place, (name, size) in enumerate(sizes_mm.items()):
            shown: Details = {"term": f"{term}{place + 1}"}
            if stated:
                values.append(self.s.given(name, stated[place], **shown))
            else:
                values.append(self.s.adopt(name, size, "mm", *because, **shown))
        if not stated:
            self.decide(key, [adopted(size, "mm") for size in sizes_mm.values()])
        return values

    def otherwise(self, name: str, key: str, settle: Callable[[], Value], details: Details) -> Value:
        """The stated value, else the one that `settle` enters. A rule's source goes with the rule."""
        if (entry := self.entry(key)) is None:
            return self.spell_out(key, settle())
        shown = details.copy()
        if entry.origin is not Origin.ASSUMED:
            shown.pop("ref", None)
        return self.s.given(name, entry, **shown)


def stated_or_chosen(
    s: Sheet,
    name: str,
    picked: object,
    is_stated: bool,
    needs: Iterable[Value | Choice],
    rejected: Iterable[Rejection] = (),
    **details: Unpack[Details],
) -> Choice:
    """A part that the design chooses uses the `needs` that it was chosen for. A stated one uses nothing."""
    origin, because = (Origin.GIVEN, ()) if is_stated else (Origin.ADOPTED, needs)
    return s.choose(name, str(picked), origin, because, rejected=rejected, **details)


def adopted(number: float, unit: str = "") -> dict[str, str]:
    """A chosen size in the long form, as an element reads it and as a frozen project states it."""
    return {"value": f"{number:.12g} {unit}".strip(), "origin": str(Origin.ADOPTED)}


def stated_keys(stated: Spec) -> dict[str, object]:
    """What the project states, to pass on to an element."""
    return {key: content for key, content in stated if content is not None}


def size_of(s: Sheet, entry: Entry | None) -> float | None:
    """What a stated entry comes to in SI, for a search to work around."""
    return None if entry is None else s.trial().given("stated", entry).si


class _Assumed(Typed):
    """A name that the project gives as an assumption, so that it stays among those to confirm."""


def assumable(*options: str) -> ReadBy:
    """One of these names, bare or as `{value: NAME, origin: assumed}`."""
    bare, origin = one_of(*options), one_of(Origin.GIVEN, Origin.ASSUMED)
    keys = {"value": bare.json_schema, "origin": origin.json_schema}

    def read(raw: Any, language: str) -> Any:
        if not isinstance(raw, Mapping):
            return bare.reader(raw, language)
        require_keys(raw, keys)
        name = bare.reader(raw.get("value"), language)
        is_assumed = origin.reader(raw.get("origin", Origin.GIVEN), language) == Origin.ASSUMED
        return _Assumed(name, name.path) if is_assumed else name

    long_form = {"type": "object", "properties": keys, "required": ["value"], "additionalProperties": False}
    return ReadBy(read, {"anyOf": [*bare.json_schema["anyOf"], long_form]})
