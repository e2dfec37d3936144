"""An expression as a row of the presentation tree, with the brackets that precedence and sign call for."""

from __future__ import annotations

import itertools
import operator
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import reduce
from typing import Any

from ....calc.frozen import frozen
from ....calc.lettering import Lettering, plain_text
from ....calc.problems import InputError
from ....calc.trace.calculus import Integral, OverRange
from ....calc.trace.conditions import Logic, Word, reasons
from ....calc.trace.definitions import Applied
from ....calc.trace.digits import FIGURES, significant
from ....calc.trace.display_units import natural_unit
from ....calc.trace.expr import (
    Binary,
    Call,
    Comparison,
    Expr,
    Literal,
    Negation,
    Pi,
    Variable,
    literal,
)
from ....calc.trace.functions import RENARD, call
from ....calc.trace.lists import Aggregate, Series
from ....calc.trace.record import Method, Value
from ....calc.units.unit import Unit
from ..tree import (
    BESIDE,
    MINUS,
    NEGATIVE,
    PLUS,
    SLASH,
    Brackets,
    Case,
    Cases,
    Fraction,
    Function,
    Node,
    Operator,
    Quantity,
    Radical,
    Rank,
    Row,
    Scripts,
    Sign,
    Text,
    joined,
)
from .leaves import name_of, quantity, symbol, variable
from .products import PI, product

_RELATIONS = {"<=": "≤", "<": "<", ">=": "≥", ">": ">", "==": "=", "!=": "≠"}
RELATIONS = {typed: Sign(text, Rank.COMPARISON) for typed, text in _RELATIONS.items()}
# A sum over more items than this is not written out: they are in their table.
MOST_WRITTEN_OUT = 12
_NAMES: dict[str, Node] = {
    "asin": Text("arcsin"),
    "acos": Text("arccos"),
    "atan": Text("arctan"),
    "asinh": Text("arsinh"),
    "acosh": Text("arcosh"),
    "atanh": Text("artanh"),
    "sign": Text("sgn"),
    "log10": Scripts(Text("log"), (Text("10"),)),
}
_PAIRS = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_TRIGONOMETRIC = ("sin", "cos", "tan", "cot")


@frozen
class Notation:
    """`leaf` writes a value: its symbol, or its size in a `numeric` line. An exponent is written `flat`.

    What is not `evaluated` lies in a branch that is not taken, and has no branch of its own to mark.
    """

    letters: Lettering
    leaf: Callable[[Value], Row]
    numeric: bool = False
    flat: bool = False
    evaluated: bool = True
    figures: int = FIGURES
    # That of the terms of a sum over a list, where the sum is the whole formula.
    unit: Unit | None = None

    def row(self, expr: Expr, leading: bool = True) -> Row:
        """Only what is `leading` may start with a minus sign: 5 − (−3)."""
        row = self._written(expr, leading)
        return (Brackets(row),) if not leading and row[0] is NEGATIVE else row

    def _written(self, expr: Expr, leading: bool) -> Row:
        match expr:
            case Value():
                return self.leaf(expr)
            case Literal() if not expr.unit.factors and expr.digits.startswith("1e"):
                return (self._power(literal(10), literal(int(expr.digits[2:]))),)
            case Literal():
                return quantity(expr.digits, expr.unit, self.letters)
            case Binary(operator="*"):
                return self._product(_factors(expr), leading)
            case Binary(operator="/"):
                return self._quotient(expr, leading)
            case Binary(operator="^"):
                return (self._power(expr.left, expr.right),)
            case Binary():
                return self._sum(expr, leading)
            case Negation():
                return (NEGATIVE, *self._term(expr.operand, leading=False))
            case Applied():
                return self._applied(expr, leading)
            case Aggregate():
                return self._aggregate(expr, leading)
            case Call():
                return self._call(expr, leading)
            case Series():
                return (symbol(self.letters.own(expr.symbol), "i"),)
            case Word():
                return (name_of(expr, self.letters),)
            case Logic():
                return self._logic(expr)
            case OverRange():
                return self._over_range(expr)
            case Pi():
                return (PI,)
            case Variable():
                return (variable(expr.symbol, self.letters),)
            case Comparison():
                return (*self.row(expr.left), RELATIONS[expr.operator], *self.row(expr.right))
            case Method():
                return quantity(self.letters.digits(expr), expr.unit, self.letters)
        raise TypeError(f"cannot print a {type(expr).__name__}")

    def _term(self, expr: Expr, leading: bool) -> Row:
        """What can be multiplied or subtracted as it stands."""
        if isinstance(expr, Binary) and expr.operator in "+-":
            return (Brackets(self.row(expr)),)
        row = self.row(expr, leading)
        return (Brackets(row),) if any(node is PLUS or node is MINUS for node in row) else row

    def conjoined(self, rows: list[Row], keyword: str = "and") -> Row:
        return joined(Sign(f" {word(keyword, self.letters)}", Rank.SEPARATOR), rows)

    def _logic(self, expr: Logic) -> Row:
        if expr.template is not None:
            return self.row(expr.deciding() if self.numeric else expr.template)
        rows = [self.row(term) for term in expr.terms]
        if expr.is_chain:
            shared = [len(self.row(term.operands[0])) for term in expr.terms]
            return (
                *rows[0],
                *(node for row, count in zip(rows[1:], shared[1:], strict=True) for node in row[count:]),
            )
        nested = [isinstance(term, Logic) and not term.is_chain for term in expr.terms]
        return self.conjoined(
            [(Brackets(row),) if n else row for row, n in zip(rows, nested, strict=True)], expr.operator
        )

    def _applied(self, expr: Applied, leading: bool) -> Row:
        if self.numeric:
            row = self.row(expr.body, leading)
            return row if len(row) == 1 else (Brackets(self.row(expr.body)),)
        given = Brackets(self._listed([self.row(argument) for argument in expr.given]))
        return (Function(symbol(self.letters.own(expr.definition.name)), given),)

    def _aggregate(self, expr: Aggregate, leading: bool) -> Row:
        name, items = expr.name, expr.arguments
        if not self.numeric:
            each = replace(self, evaluated=False)
            if name == "sum":
                return (Operator("∑", each._term(expr.template, False)),)
            return (
                Function(
                    Text(name) if name in ("min", "max") else self._word(name),
                    Brackets(each.row(expr.template)),
                ),
            )
        if name == "count" or len(items) > MOST_WRITTEN_OUT:
            return self.row(self.shown(expr), leading)
        largest = max(items, key=lambda item: abs(item.si))
        unit = self.unit or natural_unit(largest, largest.si)
        terms = [item if isinstance(item, Value) else self.shown(item, unit) for item in items]
        if name in ("min", "max"):
            return self.row(call(name, *terms) if len(terms) > 1 else terms[0], leading)
        added = reduce(operator.add, terms)
        return self.row(added / len(terms) if name == "mean" else added, leading)

    def shown(self, expr: Expr, unit: Unit | None = None) -> Literal:
        """What is worked out elsewhere, as one number, with figures to spare for what is done with it."""
        unit = unit or natural_unit(expr, expr.si)
        digits = significant(unit.from_si(expr.si), self.figures)
        return Literal(float(digits), digits, unit)

    def _over_range(self, expr: OverRange) -> Row:
        inner, limit = replace(self, evaluated=False), replace(self, flat=True)
        unknown = self.row(expr.variable)
        if isinstance(expr, Integral):
            body = (*inner._term(expr.body, False), BESIDE, Text("d"), *unknown)
            return (Operator("∫", body, limit.row(expr.start), limit.row(expr.end)),)
        such_that = Sign(f" {word('such_that', self.letters)}", Rank.SEPARATOR)
        return (Brackets((*unknown, such_that, *inner.row(expr.body)), "{}"),)

    def _sum(self, expr: Expr, leading: bool) -> Row:
        tails: list[Row] = []
        while isinstance(expr, Binary) and expr.operator in "+-":
            if expr.operator == "+":
                tails.append((PLUS, *self.row(expr.right, leading=False)))
            else:
                tails.append((MINUS, *self._term(expr.right, leading=False)))
            expr = expr.left
        return (*self.row(expr, leading), *itertools.chain.from_iterable(reversed(tails)))

    def _product(self, factors: Sequence[Expr], leading: bool) -> Row:
        rows = [self._term(factor, leading and not index) for index, factor in enumerate(factors)]
        return product([(Brackets(row),) if SLASH in row else row for row in rows], self.numeric)

    def _quotient(self, expr: Binary, leading: bool) -> Row:
        """a/b/c is a over b c, and a/b*c/d is two fractions side by side: a storey is saved."""
        above: Expr = expr.left
        below = expr.right
        while isinstance(above, Binary) and above.operator == "/":
            below = above.right * below
            above = above.left
        factors = _factors(above)
        quotients = [i for i, each in enumerate(factors) if isinstance(each, Binary) and each.operator == "/"]
        if quotients and (rest := factors[quotients[-1] + 1 :]):
            return self._product([*factors[: -len(rest)], reduce(operator.mul, rest) / below], leading)
        if self.flat:
            return (*self._term(above, leading), SLASH, _enclosed(self.row(below)))
        return (Fraction(self.row(above), self.row(below)),)

    def _power(self, base: Expr, exponent: Expr) -> Node:
        above = replace(self, flat=True).row(exponent)
        row = self.row(base)
        lone = row[0] if len(row) == 1 else None
        if isinstance(lone, Scripts) and not lone.above:
            return Scripts(lone.base, lone.below, above)
        counted = isinstance(exponent, Literal) and exponent.digits.isdigit()
        if counted and isinstance(lone, Function) and lone.name in [*map(Text, _TRIGONOMETRIC)]:
            return Function(Scripts(lone.name, (), above), lone.argument)
        return Scripts(Brackets(row) if isinstance(lone, Scripts) else _enclosed(row), (), above)

    def _call(self, expr: Call, leading: bool) -> Row:
        name, (first, *others) = expr.name, expr.arguments
        if name in ("sqrt", "cbrt", "root"):
            index = replace(self, flat=True).row(others[0]) if others else ()
            return (
                Radical(self.row(first), (Quantity(self.letters.number("3")),) if name == "cbrt" else index),
            )
        if name in ("floor", "ceil", "round") and others:
            return self._product([call(name, first / others[0]), others[0]], leading)
        if name in _PAIRS:
            return (Brackets(self.row(first), _PAIRS[name]),)
        if name == "round":
            return (Function(self._word(name), Brackets(self.row(first))),)
        if name in ("sum", "mean"):
            added = reduce(operator.add, expr.arguments)
            return self.row(added / len(expr.arguments) if name == "mean" else added, leading)
        if name == "if":
            return (self._cases(expr),)
        if name == "interp":
            return self._interpolation(first, others, leading)
        if name == "roundup":
            sizes = Brackets(self._listed([self.row(size) for size in others]), "{}")
            return (Function(self._word("round_up"), Brackets(self._listed([self.row(first), (sizes,)]))),)
        listed = self._listed([self.row(argument) for argument in expr.arguments])
        if name in RENARD:
            return (Function(Scripts(self._word("round_up"), (Text(name),)), Brackets(listed)),)
        bare = name in _TRIGONOMETRIC and isinstance(first, Value) and not (self.numeric or self.flat)
        return (Function(_NAMES.get(name, Text(name)), listed[0] if bare else Brackets(listed)),)

    def _cases(self, expr: Expr) -> Cases:
        """The formula has every case, with the one taken marked. The substitution has that one alone."""
        branches: list[tuple[Expr, Expr | None]] = []
        while isinstance(expr, Call) and expr.name == "if":
            condition, value, expr = expr.arguments
            branches.append((value, condition))
        branches.append((expr, None))
        taken = _taken([condition for _, condition in branches]) if self.evaluated else None
        if self.numeric and taken is not None:
            met: list[Any] = [condition for _, condition in branches[: taken + 1] if condition is not None]
            why = [self.row(each) for condition in met for each in reasons(condition)]
            return Cases(
                (Case(self.row(branches[taken][0]), word("since", self.letters), self.conjoined(why)),)
            )
        aside = replace(self, evaluated=False)
        return Cases(
            tuple(
                Case(
                    (self if index == taken else aside).row(value),
                    word("otherwise" if condition is None else "if", self.letters),
                    () if condition is None else self.row(condition),
                    index == taken,
                )
                for index, (value, condition) in enumerate(branches)
            )
        )

    def _interpolation(self, x: Expr, table: Sequence[Expr], leading: bool) -> Row:
        """The formula names the two rows between which x falls, and the substitution works it out."""
        points = list(zip(table[::2], table[1::2], strict=True))
        stretch = _stretch(x, points)
        if self.numeric and stretch:
            (x0, y0), (x1, y1) = stretch
            return self.row(y0 + (y1 - y0) * ((x - x0) / (x1 - x0)), leading)
        pairs: list[Row] = [
            (Brackets(self._listed([self.row(a), self.row(b)])),) for a, b in stretch or points
        ]
        return (Function(self._word("interpolation"), Brackets(self._listed([self.row(x), *pairs]))),)

    def _listed(self, rows: list[Row]) -> Row:
        return joined(Sign(self.letters.argument_separator.rstrip(" "), Rank.SEPARATOR), rows)

    def _word(self, key: str) -> Text:
        return Text(word(key, self.letters))


def word(key: str, letters: Lettering) -> str:
    return plain_text(letters.word(f"maths.{key}"))


def _factors(expr: Expr) -> list[Expr]:
    if isinstance(expr, Binary) and expr.operator == "*":
        return _factors(expr.left) + _factors(expr.right)
    return [expr]


def _enclosed(row: Row) -> Node:
    """The row as one thing that can be raised or divided by: (20 mm)³, (−3)², but 20³."""
    lone = row[0]
    bare = isinstance(lone, Quantity) and not lone.unit and len(lone.number) == 1
    return lone if len(row) == 1 and (bare or isinstance(lone, Text | Scripts | Brackets)) else Brackets(row)


def _taken(conditions: Sequence[Expr | None]) -> int | None:
    """None where it turns on a symbol that has no value."""
    try:
        return next(index for index, each in enumerate(conditions) if each is None or each.si)
    except (InputError, KeyError):
        return None


Point = tuple[Expr, Expr]


def _stretch(x: Expr, points: list[Point]) -> tuple[Point, Point] | None:
    """None where x has no place in the table, as in the branch of an `if` that is not taken."""
    try:
        return next(((a, b) for a, b in itertools.pairwise(points) if a[0].si <= x.si <= b[0].si), None)
    except (InputError, KeyError):
        return None
