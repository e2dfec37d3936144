"""Reads the formulas of a project into expression trees. Nothing is ever passed to `eval`."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Mapping
from typing import Any

from ..designations import folded
from ..problems import InputError, mistyped, nearest, refusal
from ..units.reading import split_quantity
from ..units.spelling import read_unit
from ..units.unit import ONE
from .calculus import Integral, Root
from .conditions import Condition, Logic, Word, names_compared, opposite
from .definitions import MOST_NODES, Applied, Definition
from .display_units import natural_unit
from .expr import (
    PI,
    Binary,
    Call,
    Comparison,
    Expr,
    Literal,
    Negation,
    Variable,
    finite,
    is_bare_zero,
    literal,
)
from .functions import FUNCTIONS
from .lists import Aggregate, for_every_item, items_of, lists_in
from .rounding import rounded_as_shown
from .tokens import tokens_of

MOST_DEPTH = 40

_COMPARISONS = ("<=", ">=", "<", ">", "==", "!=")
_KEYWORDS = {"and": ("and", "et"), "or": ("or", "ou"), "not": ("not", "non")}
_AGGREGATES = ("sum", "mean", "min", "max", "count")
# What other programs and French books call the same functions.
_OTHER_NAMES = {
    "log10": "log lg", "ln": "loge", "asin": "arcsin", "acos": "arccos", "atan": "arctan arctg atn",
    "tan": "tg", "cot": "cotg cotan ctg", "sqrt": "sqr racine rac", "abs": "fabs", "ceil": "ceiling plafond",
    "floor": "plancher", "round": "arrondi mround", "if": "si iif", "min": "minimum mini",
    "max": "maximum maxi", "interp": "interpolate interpolation", "sum": "somme", "sign": "sgn signe",
    "mean": "average avg moyenne", "count": "len nb", "sinh": "sh", "cosh": "ch", "tanh": "th",
}  # fmt: skip


class Names:
    """What the names of a formula stand for. `part` is that of the function in whose formula one stands."""

    def operand(self, name: str, part: str | None = None) -> Expr:
        raise NotImplementedError

    def function(self, name: str, part: str | None = None) -> Definition | None:
        return None

    def is_given(self, name: str) -> bool:
        raise refusal("formula.unknown_function", name="given")

    def apart(self, aggregate: Aggregate) -> Expr:
        """Stands for a sum or the like within a formula on lists, which every item would work out again."""
        return aggregate


class _ValuesOnly(Names):
    def __init__(self, operand: Callable[[str], Expr]) -> None:
        self._operand = operand

    def operand(self, name: str, part: str | None = None) -> Expr:
        return self._operand(name)


Resolver = Names | Callable[[str], Expr]
# The parameters of a function, or the variable of an integral.
Bound = Mapping[str, Expr]


def parse_formula(text: str, resolve: Resolver, language: str = "en", bound: Bound | None = None) -> Expr:
    """A formula on lists is given as it is written: `items_of` works it item by item."""
    parser = Parser(text, resolve, language, bound)
    return parser.with_aggregates_apart(parser.number_from(parser.whole()))


def parse_comparison(
    text: str, resolve: Resolver, language: str = "en", bound: Bound | None = None
) -> Condition:
    """On lists, it holds if it does for every item."""
    parser = Parser(text, resolve, language, bound)
    condition: Any = parser.with_aggregates_apart(parser.condition_from(parser.whole()))
    return for_every_item(condition)


def variable_over(name: str, start: Expr, end: Expr) -> Variable:
    bound = start if is_bare_zero(end) else end
    return Variable(name, natural_unit(bound, 0))


def _negated(expr: Expr) -> Expr:
    """-5 °C is a temperature, and not the opposite of 278.15 K."""
    if isinstance(expr, Literal) and expr.unit.offset and not expr.digits.startswith("-"):
        return Literal(-expr.number, f"-{expr.digits}", expr.unit)
    return Negation(expr)


def _scaled(mantissa: Expr, ten: Expr) -> Literal | None:
    """`3*10^6[m]` is one number."""
    if not (isinstance(mantissa, Literal) and isinstance(ten, Literal) and ten.digits.startswith("1e")):
        return None
    if mantissa.unit.factors or "e" in mantissa.digits or not ten.unit.factors:
        return None
    digits = mantissa.digits + ten.digits[1:]
    return Literal(finite(float(digits)), digits, ten.unit)


def _same_function(name: str) -> str | None:
    """Never one that only looks alike: `sinh` is no `sin`."""
    spellings = {
        spelt: known for known in FUNCTIONS for spelt in (known, *_OTHER_NAMES.get(known, "").split())
    }
    by_lower = {spelt.lower(): known for spelt, known in spellings.items()}
    return by_lower.get(name.lower()) or by_lower.get(mistyped(name.lower(), by_lower) or "")


class Parser:
    """With `is_draft`, units are not known yet: the formula is only to be printed."""

    def __init__(
        self, text: str, resolve: Resolver, language: str, bound: Bound | None = None, is_draft: bool = False
    ) -> None:
        self.text, self.language, self.is_draft = text, language, is_draft
        self.names = resolve if isinstance(resolve, Names) else _ValuesOnly(resolve)
        self.bound, self.tokens = dict(bound or {}), [*tokens_of(text, language), ("end", "")]
        self.position = self.depth = 0
        self.part: str | None = None

    def whole(self) -> Expr:
        expr = self.either()
        if self.tokens[self.position][0] != "end":
            raise self.unexpected()
        return expr

    def number_from(self, expr: Expr) -> Expr:
        if isinstance(expr, Word):
            raise refusal("formula.not_a_number", name=expr.text)
        if isinstance(expr, Comparison | Logic):
            raise refusal("formula.unexpected_comparison", formula=self.text)
        return expr

    def condition_from(self, expr: Expr) -> Condition:
        if not isinstance(expr, Comparison | Logic):
            raise refusal("formula.comparison_needed", formula=self.text)
        return expr

    def with_aggregates_apart(self, expr: Expr) -> Expr:
        if not lists_in(expr):
            return expr
        return expr.rewritten(lambda node: self.names.apart(node) if isinstance(node, Aggregate) else None)

    def take(self, *signs: str) -> str | None:
        kind, word = self.tokens[self.position]
        if kind != "sign" or word not in signs:
            return None
        self.position += 1
        return word

    def take_keyword(self, keyword: str) -> bool:
        kind, word = self.tokens[self.position]
        is_there = kind == "name" and word.lower() in _KEYWORDS[keyword]
        self.position += is_there
        return is_there

    def either(self) -> Expr:
        return self.joined("or", lambda: self.joined("and", self.negated))

    def joined(self, keyword: str, term: Callable[[], Expr]) -> Expr:
        terms = [term()]
        while self.take_keyword(keyword):
            terms.append(term())
        return terms[0] if len(terms) == 1 else Logic(keyword, tuple(map(self.condition_from, terms)))

    def negated(self) -> Expr:
        times = 0
        while self.starts_a_negation():
            self.position, times = self.position + 1, times + 1
        expr = self.comparison()
        return opposite(self.condition_from(expr)) if times % 2 else expr

    def starts_a_negation(self) -> bool:
        """A project may have a value that is called `not`."""
        (kind, word), following = self.tokens[self.position], self.tokens[self.position + 1 :][:1]
        if kind != "name" or word.lower() not in _KEYWORDS["not"]:
            return False
        return following[0][0] in ("name", "number", "word") or following[0][1] == "("

    def comparison(self) -> Expr:
        sides, operators = [self.sum()], []
        while operator := self.take(*_COMPARISONS):
            operators.append(operator)
            sides.append(self.sum())
        links = [
            self.compared(sign, *pair)
            for sign, pair in zip(operators, itertools.pairwise(sides), strict=True)
        ]
        return Logic("and", tuple(links)) if len(links) > 1 else links[0] if links else sides[0]

    def compared(self, operator: str, left: Expr, right: Expr) -> Comparison:
        if not (isinstance(left, Word) or isinstance(right, Word)) or operator not in ("==", "!="):
            return Comparison(operator, self.number_from(left), self.number_from(right))
        # The name of a bolt's class may be typed with no quotes: 8.8
        sides = [Word(each.digits) if isinstance(each, Literal) else each for each in (left, right)]
        words = [side for side in sides if isinstance(side, Word)]
        if len(words) < 2:
            raise refusal("formula.not_a_number", name=words[0].text)
        for word, other in (words, words[::-1]):
            is_typed = not (word.choice or word.column)
            if is_typed and other.options and folded(word.text) not in map(folded, other.options):
                listed = {"options": list(other.options[:12]), "nearest": nearest(word.text, other.options)}
                raise refusal("inputs.unknown_option", typed=word.text, **listed)
        return names_compared(operator, *words)

    def sum(self) -> Expr:
        expr = self.product()
        while operator := self.take("+", "-"):
            expr = Binary(operator, self.number_from(expr), self.number_from(self.product()))
        return expr

    def product(self) -> Expr:
        expr = self.signed()
        while operator := self.take("*", "/"):
            left, right = self.number_from(expr), self.number_from(self.signed())
            expr = (operator == "*" and _scaled(left, right)) or Binary(operator, left, right)
        return expr

    def signed(self) -> Expr:
        self.depth += 1
        if self.depth > MOST_DEPTH:
            raise refusal("formula.too_deep", most=MOST_DEPTH)
        if sign := self.take("+", "-"):
            expr = self.number_from(self.signed())
            expr = _negated(expr) if sign == "-" else expr
        else:
            expr = self.atom()
            if self.take("^"):
                expr = Binary("^", self.number_from(expr), self.number_from(self.signed()))
        self.depth -= 1
        return expr

    def atom(self) -> Expr:
        if self.take("("):
            expr = self.either()
            self.expect(")")
            return expr
        kind, word = self.tokens[self.position]
        if kind not in ("number", "name", "word"):
            raise self.unexpected()
        self.position += 1
        if kind != "name":
            return self.number(word) if kind == "number" else Word(word)
        if self.take("("):
            return self.call(word)
        if word in self.bound:
            return self.bound[word]
        return PI if word in ("pi", "π") else self.names.operand(word, self.part)

    def number(self, word: str) -> Expr:
        number, digits, _ = split_quantity(word, "en")
        kind, following = self.tokens[self.position]
        if kind == "name" and following.lower() not in (*_KEYWORDS["and"], *_KEYWORDS["or"]):
            raise refusal("formula.bare_unit", formula=self.text, number=word, name=following)
        if kind != "unit":
            return Literal(number, digits or word, ONE)
        self.position += 1
        return Literal(number, digits or word, read_unit(following.strip("[]")))

    def call(self, name: str) -> Expr:
        if definition := self.names.function(name, self.part):
            return self.applied(definition, self.arguments())
        if name in ("integral", "solve"):
            return self.over_range(name)
        if name == "given":
            is_given = self.names.is_given(self.tokens[self.position][1])
            self.position += 1
            self.expect(")")
            return Comparison("==" if is_given else "!=", literal(1), literal(1))
        if (function := FUNCTIONS.get(name)) is None:
            raise refusal("formula.unknown_function", name=name, nearest=_same_function(name))
        arguments = self.arguments()
        if name in _AGGREGATES and len(arguments) == 1 and lists_in(arguments[0]):
            return self.aggregate(name, arguments[0])
        checked = [
            self.condition_from(each)
            if name == "count" or (name, index) == ("if", 0)
            else self.number_from(each)
            for index, each in enumerate(arguments)
        ]
        checked = _with_lists_spread(name, checked)
        is_odd = name == "interp" and len(checked) % 2 == 0
        if is_odd or len(checked) < function.fewest or len(arguments) > function.most:
            raise refusal("formula.argument_count", function=name, count=len(arguments))
        call = Call(function, tuple(checked))
        return call if self.is_draft else rounded_as_shown(call)

    def arguments(self) -> list[Expr]:
        arguments = [self.either()]
        while self.take(",", ";"):
            arguments.append(self.either())
        self.expect(")")
        return arguments

    def aggregate(self, name: str, written: Expr) -> Expr:
        counts_all = name == "count" and not isinstance(written, Comparison | Logic)
        template = self.with_aggregates_apart(written if name == "count" else self.number_from(written))
        items = items_of(template)
        return Aggregate(
            FUNCTIONS[name], tuple(literal(1) if counts_all else each for each in items), template
        )

    def applied(self, definition: Definition, given: list[Expr]) -> Expr:
        if len(given) != len(definition.parameters):
            raise refusal("formula.argument_count", function=definition.name, count=len(given))
        bound = dict(zip(definition.parameters, given, strict=True))
        inner = Parser(definition.text, self.names, self.language, bound, self.is_draft)
        inner.part, inner.depth = definition.part, self.depth
        body = inner.number_from(inner.whole())
        if len(list(itertools.islice(body.walk(), MOST_NODES))) == MOST_NODES:
            raise refusal("functions.too_large", name=definition.name, most=MOST_NODES)
        return Applied.of(definition, given, body)

    def over_range(self, name: str) -> Expr:
        """The variable and its range come after the formula, which cannot be read without their unit."""
        first, depth = self.position, 0
        while depth or self.tokens[self.position][1] not in (",", ";"):
            kind, word = self.tokens[self.position]
            depth += (word == "(") - (word == ")") if kind == "sign" else 0
            if kind == "end" or depth < 0:
                raise refusal(f"calculus.form_of_{name}")
            self.position += 1
        kind, symbol = self.tokens[self.position + 1]
        self.position += 2
        bounds = (
            list(map(self.number_from, self.arguments())) if kind == "name" and self.take(",", ";") else []
        )
        if len(bounds) != 2 or "." in symbol:
            raise refusal(f"calculus.form_of_{name}")
        variable = Variable(symbol, ONE) if self.is_draft else variable_over(symbol, *bounds)
        last, outer = self.position, self.bound
        self.position, self.bound = first, {**outer, symbol: variable}
        body = self.either()
        self.expect(",", ";")
        self.position, self.bound = last, outer
        return (Root if name == "solve" else Integral).of(
            body if name == "solve" else self.number_from(body), variable, *bounds
        )

    def expect(self, *signs: str) -> None:
        if not self.take(*signs):
            raise self.unexpected()

    def unexpected(self) -> InputError:
        kind, word = self.tokens[self.position]
        if kind == "end":
            return refusal("formula.unfinished", formula=self.text)
        return refusal("formula.unexpected", formula=self.text, found=word)


def _with_lists_spread(name: str, arguments: list[Expr]) -> list[Expr]:
    """A table's columns serve as the points of `interp`, and a list as the sizes of `roundup`."""
    first, *others = arguments
    columns = list(map(items_of, others)) if (name, len(others)) in (("interp", 2), ("roundup", 1)) else [[]]
    if not all(columns):
        return arguments
    # Refuses columns of unequal length.
    items_of(others[0] + others[-1])
    return [first, *itertools.chain.from_iterable(zip(*columns, strict=True))]
