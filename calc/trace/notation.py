"""Expression trees as text, in the syntax of a sheet: `P*L/4` and `1[kN]*500[mm]/4`."""

from __future__ import annotations

from collections.abc import Callable

from ..units.unit import Unit
from .calculus import Integral, OverRange
from .conditions import Logic, Word
from .definitions import Applied
from .digits import FIGURES, digits_of, substitution_figures
from .expr import UNMOVED, Binary, Call, Comparison, Expr, Literal, Moved, Negation, Pi, Variable
from .lists import Aggregate, Series
from .record import Method, Value

_OR, _AND, _COMPARISON, _SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(8)
_RANKS = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}


def formula_text(expr: Expr, part: str = "") -> str:
    """The symbolic line. Values of `part` go by their short names, and others by their ids."""
    return _text(expr, lambda value: value.id.removeprefix(f"{part}."), part)[0]


def substituted_text(expr: Expr, figures: int = FIGURES) -> str:
    """Lists and a user's functions are written out, so that the line can be worked with nothing else."""
    needed = substitution_figures(expr, figures)
    return _text(expr, lambda value: _quantity(digits_of(value, needed), value.unit), None)[0]


def si_text(expr: Expr) -> str | None:
    """The line with whole ids and plain numbers in SI, which a later calcnote cannot read otherwise.

    None where the symbolic line needs no more than the values that it names.
    """

    def in_si(node: Expr) -> Expr | None:
        return Literal(node.si, repr(node.si)) if isinstance(node, Literal) and node.unit.factors else None

    if not any(isinstance(node, Aggregate | Applied | Logic) or in_si(node) for node in expr.walk()):
        return None
    return _text(expr.rewritten(in_si), lambda value: value.id, None)[0]


def with_names(expr: Expr, name: Callable[[Word], str], picked: bool = False) -> Expr:
    """For a reader: each choice, or what is `picked` for it, and each option, as `name` words them."""

    def named(node: Expr) -> Expr | None:
        if not isinstance(node, Word):
            return None
        return _Named(name(node.option(node.picked()) if picked and node.choice else node), among=node)

    return expr.rewritten(named)


class _Named(Word):
    def picked(self, moved: Moved = UNMOVED) -> str:
        return str(self.among.picked(moved))


def _quantity(digits: str, unit: Unit) -> str:
    return f"{digits}[{unit}]" if unit.factors else digits


def _text(expr: Expr, leaf: Callable[[Value], str], part: str | None) -> tuple[str, int]:
    """With no `part`, the line is in numbers."""

    def called(name: str, *arguments: Expr) -> tuple[str, int]:
        return f"{name}({', '.join(_text(each, leaf, part)[0] for each in arguments)})", _ATOM

    def bracketed(operand: Expr, least: int, signed: bool = False) -> str:
        text, rank = _text(operand, leaf, part)
        return f"({text})" if rank < least or (text.startswith("-") and not signed) else text

    match expr:
        case Value() | Literal():
            text = leaf(expr) if isinstance(expr, Value) else _quantity(expr.digits, expr.unit)
            # Unbracketed, 2.10^3 could be read as two thousand.
            return text, _POWER if text.endswith(("]", ".10")) else _ATOM
        case Pi():
            return "pi", _ATOM
        case Variable():
            return expr.symbol, _ATOM
        case Negation():
            return "-" + bracketed(expr.operand, _SIGN), _SIGN
        case Binary(operator="^"):
            return f"{bracketed(expr.left, _ATOM)}^{bracketed(expr.right, _ATOM)}", _POWER
        case Binary():
            rank = _RANKS[expr.operator]
            sign = f" {expr.operator} " if rank == _SUM else expr.operator
            return bracketed(expr.left, rank, signed=True) + sign + bracketed(expr.right, rank + 1), rank
        case Comparison():
            return f" {expr.operator} ".join(
                _text(side, leaf, part)[0] for side in expr.operands
            ), _COMPARISON
        case Logic() if expr.template is not None and part is not None:
            return _text(expr.template, leaf, part)
        case Logic() if expr.is_chain:
            links = [_text(term, leaf, part)[0] for term in expr.terms]
            shared = [len(_text(term.operands[0], leaf, part)[0]) for term in expr.terms]
            return links[0] + "".join(link[n:] for link, n in zip(links[1:], shared[1:], strict=True)), _AND
        case Logic():
            rank = _AND if expr.operator == "and" else _OR
            return f" {expr.operator} ".join(bracketed(term, rank, True) for term in expr.terms), rank
        case _Named():
            return expr.text, _ATOM
        case Word() if expr.column or (expr.choice and part is not None):
            return expr.column or expr.choice.id.removeprefix(f"{part}."), _ATOM
        case Word():
            return f'"{expr.picked()}"', _ATOM
        case Series():
            return expr.id.removeprefix(f"{part}."), _ATOM
        case Aggregate() if part is not None:
            return called(expr.name, expr.template)
        case Aggregate() if expr.name != "count" and len(expr.arguments) == 1:
            return _text(expr.arguments[0], leaf, part)
        case Aggregate() if expr.name == "count" and isinstance(expr.arguments[0], Literal):
            return str(len(expr.arguments)), _ATOM
        case Applied() if part is not None:
            return called(expr.definition.id.removeprefix(f"{part}.").removesuffix("()"), *expr.given)
        case Applied():
            return _text(expr.body, leaf, part)
        case OverRange():
            name = "integral" if isinstance(expr, Integral) else "solve"
            return called(name, expr.body, expr.variable, expr.start, expr.end)
        case Call():
            return called(expr.name, *expr.arguments)
        case Method():
            names = [leaf(each) if isinstance(each, Value) else each.picked for each in expr.arguments]
            return f"{expr.name or 'table'}({', '.join(names)})", _ATOM
    raise TypeError(f"cannot write a {type(expr).__name__}")
