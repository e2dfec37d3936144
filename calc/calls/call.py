"""One use of an element: its data, its cases, and the inputs that are to be chosen."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from ..frozen import frozen
from ..inputs import read_name, read_text
from ..keys import find_path, keys_of, nodes_of, put, typed_tree
from ..problems import InputError, KeyPath, Problem, is_a_slip, refusal
from ..trace import Choice, Sheet, Value, expr
from ..trace.entry import path_of
from ..trace.functions import RENARD
from ..trace.record import Text
from .choosing import Search
from .element import Element
from .screening import Picks, failures_of
from .slots import filled, slots_in

MOST_CASES = 50
Data = dict[str, Any]
Decisions = Mapping[KeyPath, object]


@frozen
class Cases:
    """The result of a call that has cases.

    Each is a part, and `governing` the one that comes nearest to failing.
    """

    parts: tuple[str, ...]
    governing: str


@frozen
class _Case:
    name: str
    title: Text | None
    changes: Mapping[str, Any]


class Call:
    """Making one refuses all that is wrong with its data."""

    def __init__(self, element: Element, data: Data, path: KeyPath, language: str) -> None:
        self.element, self.path, self.language = element, path, language
        has_cases = "cases" in data and not element.has_key("cases")
        self._cases = _read_cases(data["cases"], (*path, "cases")) if has_cases else []
        own = {key: value for key, value in data.items() if key != "cases" or not has_cases}
        self._data = element.completed(own, path)
        self._slots = slots_in(self._data, language)
        self._inputs = None if self._slots or self._cases else self._read(self._data)
        if self._inputs is None:
            self._refuse_slips(filled(self._data, self._slots, [0] * len(self._slots)))

    def calculate(self, s: Sheet) -> None:
        s.calls_from(self.path)
        if self._inputs is not None:
            s.keep(self.element.calculate(s, self._inputs))
        elif self._slots:
            Search(s, self._slots, self._work).settle()
        else:
            self._work(s, ())

    def _read(self, data: Data) -> Any:
        return self.element.read(data, self.path, self.language)

    def _refuse_slips(self, data: Data) -> None:
        """A first candidate may be out of range, and a later one do."""
        problems: list[Problem] = []
        for case in self._cases or [_Case("", None, {})]:
            try:
                self._read(_changed(data, case))
            except InputError as error:
                of_a_slot = [slot.path for slot in self._slots]
                problems += [p for p in error.problems if is_a_slip(p) or p.path not in of_a_slot]
        if problems:
            raise InputError(*problems)

    def _work(self, s: Sheet, picks: Picks) -> None:
        data = filled(self._data, self._slots, picks)
        if not self._cases:
            s.keep(self.element.calculate(s, self._read(data)))
            return
        leader, design = self._one_design(s, data)
        decided = self._work_cases(s, data, leader, design)
        s.trace.decisions |= decided[leader]
        elsewhere = [{p: c for p, c in each.items() if not self._is_own(p)} for each in decided.values()]
        if any(each != elsewhere[0] for each in elsewhere):
            s.warn("cases.parts_differ")
        parts = [f"{s.id}.{case.name}" for case in self._cases]

        if names := _sized_apart(s):
            s.warn("cases.sized_apart", names=names)

        def most_used(part: str) -> list[float]:
            """The worst first. Where that is the same in every case, as a fit is, the next decides."""
            shares = (c.utilisation for c in s.trace.checks.values() if c.id.startswith(f"{part}."))
            return sorted(shares, reverse=True)

        s.trace.parts[s.id].governing = s.keep(Cases(tuple(parts), max(parts, key=most_used))).governing

    def _work_cases(self, s: Sheet, data: Data, leader: str, design: Decisions) -> dict[str, Decisions]:
        """Gives what each case decided. All but the `leader` are held to its `design`."""
        decided: dict[str, Decisions] = {}
        problems: list[Problem] = []
        before, held = s.trace.decisions, data
        for path, content in design.items():
            held = put(held, path[len(self.path) :], typed_tree(content, path))
        for case in self._cases:
            part = s.part(case.name)
            part.calls_from(self.path, case.title)
            s.trace.decisions = decided[case.name] = {}
            try:
                inputs = self._read(_changed(data if case.name == leader else held, case))
                part.keep(self.element.calculate(part, inputs))
            except InputError as error:
                problems += error.problems
                if any(map(is_a_slip, error.problems)):
                    break
        s.trace.decisions = before
        if problems:
            raise InputError(*problems)
        return decided

    def _one_design(self, s: Sheet, data: Data) -> tuple[str, Decisions]:
        """A machine has one key and one bearing, whatever the case: those of the case whose parts serve
        all."""
        first = self._cases[0].name
        if s.vocabulary == "sheet" and "steps" in data and not _has_parts(data):
            return first, {}
        designs = {
            name: {path: content for path, content in decided.items() if self._is_own(path)}
            for name, decided in self._work_cases(s.trial(), data, "", {}).items()
        }
        if all(design == designs[first] for design in designs.values()):
            return first, {}
        ranked = []
        for position, (name, design) in enumerate(designs.items()):
            trial = s.trial()
            try:
                self._work_cases(trial, data, name, design)
            except InputError:
                continue
            failures = failures_of((check.holds, check.utilisation) for check in trial.trace.checks.values())
            ranked.append((failures, position, name))
            if not failures:
                break
        if not ranked:
            raise refusal("cases.no_common_design", (*self.path, "cases"))
        leader = min(ranked)[2]
        return leader, designs[leader]

    def _is_own(self, path: KeyPath) -> bool:
        return path[: len(self.path)] == self.path


def _sized_apart(s: Sheet) -> list[str]:
    """What a sheet rounds up or takes from a catalogue of parts, where that is not the same in every case."""
    found: dict[str, set[float | str]] = {}
    for id, step in s.trace.values.items():
        if id.startswith(f"{s.id}.") and (size := _size_in(step)):
            in_its_case = size.id.removeprefix(f"{s.id}.").partition(".")[2]
            found.setdefault(in_its_case, set()).add(size.evaluate())
    return [name for name, sizes in found.items() if len(sizes) > 1]


def _size_in(step: Value) -> Value | Choice | None:
    if step.caption.vocabulary == "catalogues":
        row = step.uses[0]
        # A row that is asked for by its name is no size that was worked out.
        return row if any(isinstance(used, Value) for used in row.uses) else None
    return step if step.caption.vocabulary == "sheet" and is_rounded_up(step) else None


def is_rounded_up(step: Value) -> bool:
    nodes = step.expr.walk() if step.has_formula and step.expr is not None else ()
    return any(isinstance(node, expr.Call) and node.name in ("ceil", "roundup", *RENARD) for node in nodes)


def _has_parts(data: Data) -> bool:
    return any(isinstance(node, dict) and "part" in node for _, node in nodes_of(data))


def _read_cases(raw: Any, path: KeyPath) -> list[_Case]:
    if not isinstance(raw, dict) or not 0 < len(raw) <= MOST_CASES:
        raise refusal("cases.form", path, most=MOST_CASES)
    cases = []
    for name, changes in raw.items():
        if not isinstance(changes, dict):
            raise refusal("cases.form", path_of(name), most=MOST_CASES)
        title = read_text(changes["title"]) if "title" in changes else None
        cases.append(_Case(str(read_name(name)), title, {k: v for k, v in changes.items() if k != "title"}))
    return cases


def _changed(data: Data, case: _Case) -> Data:
    for key, content in case.changes.items():
        try:
            keys = keys_of(key)
            is_a_given = keys[0] not in data and keys[0] in (data.get("given") or ())
            for path, leaf in _leaves(data, ["given"] * is_a_given + keys, content):
                data = put(data, path, leaf)
        except InputError as error:
            raise error.placed(path_of(key)) from None
    return data


def _leaves(data: Data, keys: list[str], content: Any) -> Iterator[tuple[KeyPath, Any]]:
    """`given: {F: 168 kN}` changes F, and leaves the other givens as they are."""
    if isinstance(content, dict) and content and "value" not in content:
        for key, inner in content.items():
            yield from _leaves(data, [*keys, *keys_of(key)], inner)
    else:
        yield find_path(data, keys), content
