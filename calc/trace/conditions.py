"""Conditions: comparisons joined by `and` and `or`, and the names that `==` compares."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Any

from ..designations import folded
from ..units.dimension import PLAIN, Dimension
from .expr import UNMOVED, Comparison, Expr, Moved

_OPPOSITES = {"<=": ">", "<": ">=", ">=": "<", ">": "<=", "==": "!=", "!=": "==", "and": "or", "or": "and"}


@dataclass(eq=False, slots=True)
class Word(Expr):
    """A name in a condition: that of a `choice`, that in a table's `column`, or else `text` in quotes."""

    text: str
    choice: Any = None
    column: str = ""
    options: Sequence[str] = ()
    # The choice that a name in quotes is compared with, which may have words for it.
    among: Any = None

    def option(self, name: str) -> Word:
        """One of the names that this one can take."""
        return Word(name, among=self.choice or self.among)

    def picked(self, moved: Moved = UNMOVED) -> str:
        return str(
            self.choice.evaluate(moved) if self.choice else moved[self.column] if self.column else self.text
        )

    def evaluate(self, moved: Moved = UNMOVED) -> float:
        return _code(self.picked(moved))

    @property
    def dimension(self) -> Dimension:
        return PLAIN

    @property
    def named(self) -> tuple[Any, ...]:
        return (self.choice,) if self.choice else ()


@lru_cache(maxsize=4096)
def _code(name: str) -> float:
    """A number that two names share only if they are one, whatever their case and spacing."""
    return float(int.from_bytes(hashlib.blake2b((folded(name) or name).encode(), digest_size=5).digest()))


@dataclass(eq=False, slots=True)
class Logic(Expr):
    """`and` or `or`. Where it stands for a condition on every item of a list, that is its `template`."""

    operator: str
    terms: tuple[Condition, ...]
    template: Condition | None = None

    def judge(self, moved: Moved = UNMOVED) -> tuple[bool, float]:
        return self.deciding(moved).judge(moved)

    def deciding(self, moved: Moved = UNMOVED) -> Comparison:
        """The comparison that is used most of all that must hold, or least of those of which one must."""
        leaves = [term if isinstance(term, Comparison) else term.deciding(moved) for term in self.terms]
        return (max if self.operator == "and" else min)(leaves, key=lambda leaf: leaf.judge(moved)[1])

    def evaluate(self, moved: Moved = UNMOVED) -> float:
        """It stops at the first term that settles it, so that `b > 0 and a/b < 2` never divides by zero."""
        return float((all if self.operator == "and" else any)(term.evaluate(moved) for term in self.terms))

    @property
    def dimension(self) -> Dimension:
        return max(term.dimension for term in self.terms)

    @property
    def operands(self) -> tuple[Expr, ...]:
        return self.terms

    def rebuilt(self, operands: Sequence[Any]) -> Expr:
        return Logic(self.operator, tuple(operands), self.template)

    @property
    def is_chain(self) -> bool:
        """As `a < b <= c`."""
        links = [term for term in self.terms if isinstance(term, Comparison)]
        shared = (left.right is right.left for left, right in pairwise(links))
        return self.operator == "and" and len(links) == len(self.terms) > 1 and all(shared)


Condition = Comparison | Logic


def opposite(condition: Condition) -> Condition:
    """The condition that holds where this one does not."""
    if isinstance(condition, Comparison):
        return Comparison(_OPPOSITES[condition.operator], *condition.operands)
    return Logic(_OPPOSITES[condition.operator], tuple(map(opposite, condition.terms)))


def reasons(condition: Condition) -> list[Comparison]:
    """The comparisons that settle it, each turned so that it is true."""
    if isinstance(condition, Comparison):
        return [
            condition if condition.si else Comparison(_OPPOSITES[condition.operator], *condition.operands)
        ]
    settling = next((term for term in condition.terms if bool(term.si) == (condition.operator == "or")), None)
    if condition.template is not None and settling is None:
        return reasons(condition.deciding())
    return [each for term in (condition.terms if settling is None else [settling]) for each in reasons(term)]


def names_compared(operator: str, *sides: Word) -> Comparison:
    left, right = (w if w.choice or w.column else other.option(w.text) for w, other in (sides, sides[::-1]))
    return Comparison(operator, left, right)


def compares_names(condition: Expr) -> bool:
    return isinstance(condition, Comparison) and isinstance(condition.left, Word)
