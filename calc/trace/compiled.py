"""A trace's formulas as plain functions of a few of its values, for a search among thousands of sizes.

It gives in microseconds what a replay gives in milliseconds, but keeps every choice and every branch that
Python took, and looks for no error. So the candidate that it finds is still to be worked on a sheet.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from .expr import Binary, Call, Comparison, Expr, Negation, verdict
from .record import Check, Choice, Method, Value

# The sizes in SI by id: those that are put in, and those that have been worked out from them so far.
Sizes = dict[str, float]
Function = Callable[[Sizes], Any]


class Compiled:
    """The `checks`, as they follow from the values whose ids are `varied`.

    Each formula becomes one line of Python. It holds only operators, and names for what `_named` keeps.
    """

    def __init__(self, checks: Iterable[Check], varied: Iterable[str]) -> None:
        self._names: dict[str, Any] = {}
        self._lines: dict[str, str | None] = {id: f"sizes[{self._named(id)}]" for id in varied}
        self._checks = [(check, self._utilisation(check.comparison)) for check in checks]

    def function(self, expr: Expr | Choice) -> Function:
        return self._function(self._line(expr))

    def failure(self, sizes: Sizes) -> tuple[Check, float] | None:
        """A check that fails, and its utilisation. The last one to have failed is tried first."""
        for place, (check, utilisation) in enumerate(self._checks):
            if (used := utilisation(sizes)) > 1:
                self._checks.insert(0, self._checks.pop(place))
                return check, used
        return None

    def judged(self, sizes: Sizes) -> list[tuple[Check, float]]:
        return [(check, utilisation(sizes)) for check, utilisation in self._checks]

    def _utilisation(self, comparison: Comparison) -> Function:
        return self._function(f"{self._verdict(comparison, map(self._line, comparison.operands))}[1]")

    def _function(self, line: str) -> Function:
        function: Function = eval(f"lambda sizes: {line}", self._names)
        return function

    def _named(self, thing: object) -> str:
        self._names[name := f"_{len(self._names)}"] = thing
        return name

    def _line(self, expr: Expr | Choice) -> str:
        return self._varying(expr) or self._named(expr.evaluate())

    def _varying(self, expr: Expr | Choice) -> str | None:
        """None for what does not follow from the varied values."""
        if isinstance(expr, Value):
            if expr.id not in self._lines:
                formula = None if expr.expr is None else self._varying(expr.expr)
                self._lines[expr.id] = formula and self._remembered(self._named(expr.id), formula)
            return self._lines[expr.id]
        if isinstance(expr, Choice):
            return None
        operands = expr.arguments if isinstance(expr, Method) else expr.operands
        varying = [self._varying(operand) for operand in operands]
        if not any(varying):
            return None
        lines = [found or self._named(of.evaluate()) for found, of in zip(varying, operands, strict=True)]
        return self._joined(expr, lines)

    def _remembered(self, id: str, formula: str) -> str:
        def first_use(sizes: Sizes) -> Any:
            """A shape that fails at once needs few of its formulas, so each is compiled only now."""
            self._names[work] = self._function(f"sizes.setdefault({id}, {formula})")
            return self._names[work](sizes)

        work = self._named(first_use)
        return f"(sizes[{id}] if {id} in sizes else {work}(sizes))"

    def _verdict(self, comparison: Comparison, sides: Iterable[str]) -> str:
        return f"{self._named(verdict)}({self._named(comparison.operator)}, {', '.join(sides)})"

    def _joined(self, expr: Expr, operands: list[str]) -> str:
        if isinstance(expr, Comparison):
            return f"{self._verdict(expr, operands)}[0]"
        if isinstance(expr, Binary):
            return f"({operands[0]} {expr.operator.replace('^', '**')} {operands[1]})"
        if isinstance(expr, Negation):
            return f"(-{operands[0]})"
        assert isinstance(expr, Call | Method)
        if isinstance(expr, Call) and expr.name == "if":
            condition, if_true, if_false = operands
            return f"({if_true} if {condition} else {if_false})"
        compute = expr.function.compute if isinstance(expr, Call) else expr.function
        return f"{self._named(compute)}({', '.join(operands)})"
