"""Compares two sets of results."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any, Generic, TypeVar

from ...calc.frozen import frozen
from ...calc.problems import InputError
from ...calc.units.spelling import read_unit
from .stored import Earlier, Results, StoredCheck, StoredChoice, StoredValue

Entry = TypeVar("Entry")

# Two machines, or two orders of one sum, differ in the last digits.
TOLERANCE = 1e-9
# A result that should be zero is left with this share, at most, of the values that it comes from.
_NOISE = 1e-12


@frozen
class Change(Generic[Entry]):
    """A side is None where it has no such id."""

    old: Entry | None
    new: Entry | None


@frozen
class Changes:
    """`checks` changed their verdict, and `utilisations` kept it. `formulas` were rewritten."""

    inputs: dict[str, Change[StoredValue]]
    values: dict[str, Change[StoredValue]]
    choices: dict[str, Change[StoredChoice]]
    checks: dict[str, Change[StoredCheck]]
    utilisations: dict[str, Change[StoredCheck]]
    formulas: dict[str, Change[str]]

    def __bool__(self) -> bool:
        return any(vars(self).values())


def compare(old: Results, new: Results) -> Changes:
    def same_value(a: StoredValue, b: StoredValue) -> bool:
        if not _are_of_one_kind(a, b):
            return False
        if a.is_input or b.is_input:
            return math.isclose(a.si, b.si, rel_tol=_NOISE)
        noise = _NOISE * min(largest_old[a.unit], largest_new[b.unit])
        return close(a.si, b.si) or max(abs(a.si), abs(b.si)) <= noise

    largest_old, largest_new = _largest_by_unit(old), _largest_by_unit(new)
    moved = _differing(old.values, new.values, same_value)
    inputs = {id: each for id, each in moved.items() if any(v and v.is_input for v in (each.old, each.new))}
    checks = _differing(old.checks, new.checks, lambda a, b: a.holds == b.holds)
    used = _differing(old.checks, new.checks, lambda a, b: close(a.utilisation, b.utilisation, _NOISE))
    return Changes(
        inputs,
        {id: change for id, change in moved.items() if id not in inputs},
        _differing(old.choices, new.choices, lambda a, b: a.value == b.value),
        checks,
        {id: change for id, change in used.items() if id not in checks},
        _rewritten(old.values, new.values) | _rewritten(old.checks, new.checks),
    )


def other_origins(old: Results, new: Results) -> dict[str, Change[str]]:
    """Values that stay, but are no longer given, or assumed, as they were."""
    pairs = {
        id: Change(old.values[id].origin, value.origin)
        for id, value in new.values.items()
        if id in old.values
    }
    return {id: change for id, change in pairs.items() if change.old != change.new}


def close(a: float, b: float, noise: float = 0.0) -> bool:
    return math.isclose(a, b, rel_tol=TOLERANCE, abs_tol=noise)


def relative_change(change: Change[StoredValue]) -> float | None:
    if not (change.old and change.new and change.old.si and _are_of_one_kind(change.old, change.new)):
        return None
    share = (change.new.si - change.old.si) / abs(change.old.si)
    return share if math.isfinite(100 * share) else None


def causes(changes: Changes, new: Results) -> dict[str, list[str]]:
    """For each id, the changed inputs, stated choices and rewritten formulas that it depends on."""
    steps: dict[str, StoredValue | StoredChoice] = {**new.values, **new.choices}
    users = defaultdict(list)
    for id, step in steps.items():
        for used in (*step.uses, *step.choices):
            users[used].append(id)
    stated = [id for id in changes.choices if id in new.choices and not new.choices[id].uses]
    found = defaultdict(list)
    for cause in dict.fromkeys([*changes.inputs, *stated, *changes.formulas]):
        reached, pending = {cause}, [cause]
        while pending:
            id = pending.pop()
            found[id].append(cause)
            moved = [
                u for u in users[id] if u not in reached and (u in changes.values or u in changes.choices)
            ]
            reached.update(moved)
            pending += moved
    return dict(found)


def changes_json(changes: Changes, new: Results) -> dict[str, Any]:
    def sides(found: Mapping[str, Change[Any]], field: str) -> dict[str, dict[str, Any]]:
        return {
            id: {"old": getattr(each.old, field, None), "new": getattr(each.new, field, None)}
            for id, each in found.items()
        }

    because = causes(changes, new)
    of_another_kind = {
        id: each
        for id, each in (changes.inputs | changes.values).items()
        if each.old and each.new and not _are_of_one_kind(each.old, each.new)
    }
    return {
        "inputs": sides(changes.inputs, "si"),
        "values": {
            id: entry | {"relative": relative_change(changes.values[id]), "because": because.get(id, [])}
            for id, entry in sides(changes.values, "si").items()
        },
        "checks": sides(changes.checks, "holds"),
        "choices": sides(changes.choices, "value"),
        "utilisations": sides(changes.checks | changes.utilisations, "utilisation"),
        "formulas": {id: vars(change) for id, change in changes.formulas.items()},
        "units": sides(of_another_kind, "unit"),
    }


def earlier_of(old: Results, new: Results, revision: str | None, fingerprint: str | None) -> Earlier:
    """As much of the old results as it takes to list the changes again."""
    ids = {id for found in vars(compare(old, new)).values() for id in found}
    kept = {
        section: {id: entry for id, entry in getattr(old, section).items() if id in ids}
        for section in ("values", "choices", "checks")
    }
    absent = [f"{name}:{id}" for name in kept for id in getattr(new, name) if id not in getattr(old, name)]
    results = old.model_copy(update=kept)
    return Earlier(revision=revision, fingerprint=fingerprint, results=results, absent=absent)


def changes_since(earlier: Earlier, new: Results) -> Changes:
    absent = set(earlier.absent)
    sections = {
        name: {id: entry for id, entry in getattr(new, name).items() if f"{name}:{id}" not in absent}
        | getattr(earlier.results, name)
        for name in ("values", "choices", "checks")
    }
    return compare(new.model_copy(update=sections), new)


def _are_of_one_kind(a: StoredValue, b: StoredValue) -> bool:
    """Whether their sizes in SI can be compared: 1 N is not 1 N·m, nor is 1 rev/s 1 rad/s."""
    if a.unit == b.unit:
        return True
    # `mN` has two readings, which the other unit settles.
    for first, second in ((a.unit, b.unit), (b.unit, a.unit)):
        with suppress(InputError):
            one = read_unit(first)
            other = read_unit(second, one.dimension if "mN" in second else None)
            return one.dimension == other.dimension and not one.turns_for_radians(other)
    return False


def _differing(
    old: Mapping[str, Entry], new: Mapping[str, Entry], same: Callable[[Entry, Entry], bool]
) -> dict[str, Change[Entry]]:
    return {
        id: Change(old.get(id), new.get(id))
        for id in {**new, **old}
        if not (id in old and id in new and same(old[id], new[id]))
    }


def _rewritten(
    old: Mapping[str, StoredValue | StoredCheck], new: Mapping[str, StoredValue | StoredCheck]
) -> dict[str, Change[str]]:
    pairs = {id: Change(old[id].formula, new[id].formula) for id in new if id in old}
    return {id: change for id, change in pairs.items() if change.old != change.new}


def _largest_by_unit(results: Results) -> dict[str, float]:
    largest: dict[str, float] = defaultdict(float)
    for value in results.values.values():
        # Pure numbers have no common scale: a count of cycles stands beside a strain.
        largest[value.unit] = max(largest[value.unit], abs(value.si)) if value.unit else 1.0
    return largest
