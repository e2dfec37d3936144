"""The inputs that are left to `choose`, and their candidates."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from ..catalogues.data_tables import SHIPPED, shipped
from ..frozen import frozen
from ..inputs import match_name, require_keys, scalar
from ..keys import nodes_of, put, typed_tree
from ..problems import InputError, KeyPath, refusal
from ..ranges import BOUNDS, Span
from ..trace.entry import Typed, path_of
from ..units.kinds import describe_unit
from ..units.reading import Reading, read_quantity

MOST_CANDIDATES = 50_000


@frozen
class Slot:
    """`keys` lead to it in the call's data, and `path` in its file. `readings` are those of quantities."""

    keys: KeyPath
    path: KeyPath
    others: dict[str, Any]
    candidates: Sequence[Any]
    readings: Sequence[Reading] = ()

    def content(self, index: int) -> Any:
        """The input as it would be typed."""
        candidate, others = self.candidates[index], self.others
        if not isinstance(candidate, str):
            return typed_tree(candidate, self.path)
        if self.keys[-2:-1] == ("given",) and not self.readings and not candidate.startswith("="):
            others = {"options": list(self.candidates), **others}
        typed = Typed(candidate, self.path)
        return {"value": typed, **others} if others else typed

    def text(self, index: int) -> str:
        if self.readings:
            reading = self.readings[index]
            return f"{reading.digits or format(reading.number, '.6g')} {reading.unit}".strip()
        return " ".join(node for _, node in nodes_of(self.candidates[index]) if isinstance(node, str))


def slots_in(data: dict[str, Any], language: str) -> list[Slot]:
    """In the order in which they are written."""
    slots = [
        _slot(keys, node, language)
        for keys, node in nodes_of(data)
        if isinstance(node, dict) and "choose" in node and keys and keys[-1] != "given"
    ]
    count = math.prod(len(slot.candidates) for slot in slots)
    if count > MOST_CANDIDATES:
        raise refusal("choosing.too_many", slots[-1].path, count=count, most=MOST_CANDIDATES)
    return slots


def filled(data: dict[str, Any], slots: Sequence[Slot], picks: Sequence[int]) -> dict[str, Any]:
    for slot, index in zip(slots, picks, strict=True):
        data = put(put(data, slot.keys, []), slot.keys, slot.content(index))
    return data


def _slot(keys: KeyPath, node: dict[str, Any], language: str) -> Slot:
    path = path_of(next(key for key in node if key == "choose"))[:-1]
    try:
        if "value" in node:
            raise refusal("choosing.with_a_value")
        candidates = _candidates(node["choose"], language)
        others = {key: value for key, value in node.items() if key != "choose"}
        readings = () if "options" in node or "of" in node["choose"] else _readings(candidates, language)
    except InputError as error:
        raise error.placed(path) from None
    return Slot(keys, path, others, candidates, readings)


def _candidates(raw: Any, language: str) -> Sequence[Any]:
    if isinstance(raw, list) and raw and all(each is not None for _, each in nodes_of(raw)):
        return raw
    if isinstance(raw, dict):
        require_keys(raw, (*BOUNDS, "of"))
        if raw.keys() == {"of"}:
            return shipped(match_name(scalar(raw["of"]), SHIPPED)).row_names
        if raw.keys() == set(BOUNDS):
            bounds = [scalar(raw[key]) for key in BOUNDS]
            if formula := next((each for each in bounds if each.startswith("=")), None):
                raise refusal("choosing.bound_is_a_formula", path_of(formula), typed=formula)
            return Span(*bounds).spaced(language, MOST_CANDIDATES)
    raise refusal("choosing.form")


def _readings(candidates: Sequence[Any], language: str) -> list[Reading]:
    """None for names. A slip in one candidate must not pass for a candidate that fails."""
    readings: list[Reading | InputError] = []
    for candidate in candidates:
        if not isinstance(candidate, str) or candidate.startswith("="):
            return []
        try:
            readings.append(read_quantity(candidate, language))
        except InputError as error:
            readings.append(error.placed(path_of(candidate)))
    read = [each for each in readings if isinstance(each, Reading)]
    lead = next((each.unit for each in read if each.unit.factors), None)
    if lead is None or 2 * len(read) < len(readings):
        return read if len(read) == len(readings) else []
    for candidate, each in zip(candidates, readings, strict=True):
        if isinstance(each, InputError):
            raise each
        if each.unit.dimension != lead.dimension and (each.number or each.unit.factors):
            kinds = {"wanted": describe_unit(lead), "found": describe_unit(each.unit)}
            raise refusal("units.wrong_kind", path_of(candidate), typed=candidate, **kinds)
    return read
