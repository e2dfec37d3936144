"""The trace: every value, choice and check of a project, in the order of calculation."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from operator import attrgetter
from typing import Any

from ..designations import folded
from ..problems import InputError, KeyPath, Problem, refusal
from ..units.dimension import Dimension
from ..units.spelling import read_unit
from ..units.unit import Unit
from .calculus import OverRange
from .conditions import Condition
from .definitions import Definition
from .expr import UNMOVED, Comparison, Expr, Moved, finite
from .lists import Series

LANGUAGES = ("fr", "en")
# A user's text, by language.
Text = Mapping[str, str]


class Origin(StrEnum):
    GIVEN = "given"
    ASSUMED = "assumed"
    CATALOGUE = "catalogue"
    CHART = "chart"
    FORMULA = "formula"
    ADOPTED = "adopted"


@dataclass(frozen=True)
class Reference:
    """`source` is a key of the bibliography. Not `checked` means that no source at hand confirms it."""

    source: str
    clause: str = ""
    checked: bool = True


@dataclass(frozen=True)
class Caption:
    """Where a label is: the user's `text`, else `term` in a vocabulary, with `about` to fill it in."""

    vocabulary: str
    term: str
    about: Mapping[str, object] = field(default_factory=dict)
    text: Text | None = None


@dataclass(frozen=True)
class Rejection:
    """A candidate that was passed over, and the check that ruled it out, or else the `problem`."""

    candidate: str
    caption: Caption
    utilisation: float
    check: Check | None = None
    problem: Problem | None = None


@dataclass(frozen=True)
class Searched:
    """Of an input that `choose` settled: how many candidates it had, and whether all holds with this one."""

    count: int
    holds: bool


@dataclass(eq=False, kw_only=True)
class Step:
    id: str
    part: str
    caption: Caption
    reference: Reference | None = None
    path: KeyPath = ()
    under: Fork | None = None

    @property
    def name(self) -> str:
        return self.id.removeprefix(f"{self.part}.")

    @property
    def uses(self) -> tuple[Value | Choice, ...]:
        """What it is worked from, and the condition under which it is."""
        return (*self._inputs, self.under) if self.under else self._inputs

    @property
    def _inputs(self) -> tuple[Value | Choice, ...]:
        raise NotImplementedError


@dataclass(eq=False, kw_only=True)
class Choice(Step):
    """A step whose result is a name: a section, a bearing, a class. `pick` repeats it from `arguments`.

    For marking, `by_need` is the figure with which a catalogue is read by hand, which may be a later step,
    and the name that a size of it leads to. `listed_as` gives the catalogue's name for another spelling.
    A user's own choice has its `options`, with their `wording`; a table's row, the `condition` that it meets.
    """

    picked: str
    origin: Origin
    symbol: str | None = None
    arguments: tuple[Value | Choice, ...] = ()
    pick: Callable[..., str] | None = None
    rejected: tuple[Rejection, ...] = ()
    by_need: tuple[Value, Callable[[float], str | None]] | None = None
    listed_as: Callable[[str], str | None] | None = None
    options: tuple[str, ...] = ()
    wording: Mapping[str, Text] = field(default_factory=dict)
    condition: Condition | None = None
    source: Text | None = None
    searched: Searched | None = None

    def evaluate(self, moved: Moved = UNMOVED) -> str:
        return str(moved.get(self.id, self.picked))

    def spelt(self, name: str) -> str:
        """As among its options."""
        return next((option for option in self.options if folded(option) == folded(name)), name)

    @property
    def _inputs(self) -> tuple[Value | Choice, ...]:
        return self.arguments


@dataclass(eq=False, kw_only=True)
class Fork(Choice):
    """The outcome of a `when`. `other_branch` works the steps that were passed over, from moved values."""

    other_branch: Callable[[Moved], Trace]


@dataclass(eq=False)
class Method(Expr):
    """A step with no formula to print: a look-up, or the numerical method that `name` words."""

    name: str | None
    function: Callable[..., float]
    arguments: tuple[Value | Choice, ...]
    unit: Unit

    def evaluate(self, moved: Moved = UNMOVED) -> float:
        try:
            return finite(float(self.function(*(argument.evaluate(moved) for argument in self.arguments))))
        except (ArithmeticError, ValueError, LookupError) as error:
            raise refusal("trace.no_solution") from error

    @property
    def dimension(self) -> Dimension:
        return self.unit.dimension

    @property
    def named(self) -> tuple[Value | Choice, ...]:
        return self.arguments


@dataclass(eq=False, kw_only=True)
class Value(Step, Expr):
    """A named quantity. `digits` are set when it was typed, and `expr` when it follows from others.

    `other_way` is a second formula for the same number, over earlier steps, which marking also follows.
    An input that was `searched` for keeps the last few candidates that were `rejected`.
    """

    symbol: str
    size: float
    unit: Unit
    origin: Origin
    expr: Expr | None = None
    digits: str | None = None
    figures: int | None = None
    source: Text | None = None
    other_way: Expr | None = None
    rejected: tuple[Rejection, ...] = ()
    searched: Searched | None = None

    def evaluate(self, moved: Moved = UNMOVED) -> float:
        size: float = moved.get(self.id, self.size)
        return size

    @property
    def dimension(self) -> Dimension:
        return self.unit.dimension

    @property
    def number(self) -> float:
        """The size in the value's own unit."""
        return self.unit.from_si(self.size)

    def to(self, unit: str) -> float:
        """Turns are converted to radians, and back, where one unit counts each."""
        number, target = super().to(unit), read_unit(unit, self.dimension)
        return number * math.pow(math.tau, self.unit.turns_for_radians(target))

    @property
    def _inputs(self) -> tuple[Value | Choice, ...]:
        return used_by(self.expr) if self.expr is not None else ()

    @property
    def has_formula(self) -> bool:
        return self.expr is not None and not isinstance(self.expr, Method | Value)

    @property
    def original(self) -> Value:
        """The value that this one merely takes over, or itself."""
        value = self
        while isinstance(value.expr, Value):
            value = value.expr
        return value

    def __repr__(self) -> str:
        return f"<{self.id} = {self.number:g} {self.unit}".rstrip() + ">"


@dataclass(eq=False, kw_only=True)
class Check(Step):
    """`comparison` is the one that decides `condition`, and `unit` that in which its sides are shown.

    One that `is_fit` only asks that parts go together: its utilisation is no margin of safety.
    """

    condition: Condition
    comparison: Comparison
    holds: bool
    utilisation: float
    unit: Unit
    is_fit: bool = False
    source: Text | None = None

    @property
    def _inputs(self) -> tuple[Value | Choice, ...]:
        return used_by(self.condition)


@dataclass(eq=False, kw_only=True)
class Requirement(Step):
    """A bound of the range in which a method holds. A calculation that is outside it stops."""

    condition: Condition
    source: Text | None = None

    @property
    def _inputs(self) -> tuple[Value | Choice, ...]:
        return used_by(self.condition)

    @property
    def is_of_names(self) -> bool:
        """It only compares choices, which the note's data already show in the reader's words."""
        return bool(self._inputs) and all(isinstance(used, Choice) for used in self._inputs)


@dataclass(eq=False, kw_only=True)
class Equation(Step):
    """A relation that is shown and gives no value: an equilibrium, or a moment along a segment."""

    left: Expr
    right: Expr

    @property
    def _inputs(self) -> tuple[Value | Choice, ...]:
        return used_by(self.left, self.right)


@dataclass(eq=False)
class Part:
    """A chapter or a part of one. `result` is what its calculation keeps for its text and figures.

    One that has cases is shown by its `governing` one. `passed_over` are the branches that it did not take.
    """

    id: str
    vocabulary: str
    result: Any = None
    steps: list[Step] = field(default_factory=list)
    title: Text | None = None
    governing: str | None = None
    passed_over: list[KeyPath] = field(default_factory=list)
    # The author's edits of the sections that see its values.
    edits: list[Any] = field(default_factory=list)


@dataclass
class Trace:
    """`decisions` spell out what was chosen or assumed, by its key path in the project.

    `one_sided` are the ids that only one branch of a `when` defines, which nothing after it may use.
    """

    steps: list[Step] = field(default_factory=list)
    values: dict[str, Value] = field(default_factory=dict)
    choices: dict[str, Choice] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    equations: dict[str, Equation] = field(default_factory=dict)
    requirements: dict[str, Requirement] = field(default_factory=dict)
    lists: dict[str, Series] = field(default_factory=dict)
    functions: dict[str, Definition] = field(default_factory=dict)
    tables: dict[str, object] = field(default_factory=dict)
    one_sided: set[str] = field(default_factory=set)
    parts: dict[str, Part] = field(default_factory=dict)
    warnings: list[Problem] = field(default_factory=list)
    decisions: dict[KeyPath, object] = field(default_factory=dict)
    _look_alikes: dict[str, Value] = field(default_factory=dict)

    @property
    def holds(self) -> bool:
        return all(check.holds for check in self.checks.values())

    @property
    def governing(self) -> Check | None:
        return max(self.checks.values(), key=lambda check: check.utilisation, default=None)

    def find(self, id: str) -> Value | Choice | None:
        return self.values.get(id) or self.choices.get(id) or self.look_alike(id)

    def ids_meant(self, name: str, part: str) -> list[str]:
        """What a template's name may stand for.

        Its `crane.span` is of the crane around it, whatever its key.
        """
        element, _, rest = name.partition(".")
        around = (part.rsplit(".", count)[0] for count in range(part.count("."), -1, -1))
        hosts = (self.parts[id] for id in around if id in self.parts)
        host = next((each.id for each in hosts if each.vocabulary == element and not each.governing), None)
        return [f"{part}.{name}", f"{host}.{rest}".rstrip(".") if host else name]

    def look_alike(self, id: str) -> Value | None:
        """Keyboards have two µ, two Ω and two φ, which print alike."""
        return None if id.isascii() else self._look_alikes.get(unicodedata.normalize("NFKC", id))

    def add(self, step: Step) -> None:
        table = getattr(self, _TABLES[type(step)])
        named = isinstance(step, (Value, Choice))
        is_taken = step.id in self.values or step.id in self.choices or step.id in self.lists
        if step.id in table or (named and is_taken):
            raise InputError(Problem("trace.defined_twice", {"step": step.id}, step.path))
        table[step.id] = step
        self.one_sided.discard(step.id)
        if isinstance(step, Value) and not step.id.isascii():
            self._look_alikes.setdefault(unicodedata.normalize("NFKC", step.id), step)
        self.steps.append(step)
        self.parts[step.part].steps.append(step)


_TABLES = {
    Value: "values", Choice: "choices", Fork: "choices", Check: "checks", Equation: "equations",
    Requirement: "requirements",
}  # fmt: skip


def used_by(*exprs: Expr) -> tuple[Value | Choice, ...]:
    """The values and choices that the expressions name, each once, in reading order."""
    found: dict[Value | Choice, None] = {}
    pending = list(reversed(exprs))
    while pending:
        node = pending.pop()
        if isinstance(node, Value):
            found[node] = None
        else:
            if named := node.named:
                found.update(dict.fromkeys(named))
            pending.extend(reversed(node.operands))
    return tuple(found)


def upstream(
    *steps: Step, uses: Callable[[Step], Iterable[Value | Choice]] = attrgetter("uses")
) -> Iterator[Value | Choice]:
    """Everything that the steps depend on, however far back, each once. `uses` gives the links to follow."""
    seen: set[Step] = set()
    pending = list(steps)
    while pending:
        for used in uses(pending.pop()):
            if used not in seen:
                seen.add(used)
                pending.append(used)
                yield used


def method_of(value: Value) -> str | None:
    """The numerical method that gave it, as its vocabulary names it."""
    if isinstance(value.expr, Method):
        return value.expr.name
    return (
        next((node.method for node in value.expr.walk() if isinstance(node, OverRange)), None)
        if value.expr
        else None
    )
