"""The leaves of a formula: symbols and quantities."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ....calc.lettering import Lettering, Rich
from ....calc.lettering.runs import SUBSCRIPT, plain_text
from ....calc.trace import Value
from ....calc.trace.conditions import Word
from ....calc.units.unit import Unit
from ..tree import NEGATIVE, Brackets, Function, Node, Quantity, Row, Scripts, Text

_LONGEST_NAME = 48


def quantity(digits: str, unit: Unit, letters: Lettering) -> Row:
    size = Quantity(letters.number(digits.lstrip("+-")), letters.unit(unit) if unit.factors else ())
    return (NEGATIVE, size) if digits.startswith("-") else (size,)


def symbol(runs: Rich, qualifier: str = "") -> Node:
    main = [run for run in runs if run.level != SUBSCRIPT]
    base = Text("".join(run.text for run in main), any(run.italic for run in main))
    below = ",".join(filter(None, [*(run.text for run in runs if run.level == SUBSCRIPT), qualifier]))
    return Scripts(base, (Text(below),)) if below else base


def variable(name: str, letters: Lettering) -> Node:
    """A symbol with no value. `M_y(x)` is a function of x."""
    if applied := re.fullmatch(r"(.+)\((\w+)\)", name):
        return Function(variable(applied[1], letters), Brackets((variable(applied[2], letters),)))
    return symbol(letters.symbol(name))


def name_of(word: Word, letters: Lettering) -> Node:
    """Words within a formula cannot run over two lines, so the longest are cut short."""
    if word.choice and word.choice.symbol:
        return symbol(letters.name(word))
    text = plain_text(letters.name(word))
    if len(text) > _LONGEST_NAME:
        closing = "" if word.choice or word.column else text[-2:] if letters.language == "fr" else text[-1]
        text = f"{text[:_LONGEST_NAME].rsplit(' ', 1)[0]}…{closing}"
    return Text(text)


def symbols_of(values: Iterable[Value], part: str, letters: Lettering) -> dict[Value, Node]:
    """Different values that share a symbol get a further subscript, except the one at home in `part`."""
    sharing: dict[Rich, list[Value]] = {}
    for value in values:
        sharing.setdefault(letters.symbol(value), []).append(value)
    symbols = {}
    for runs, namesakes in sharing.items():
        distinct = len({value.original for value in namesakes}) > 1
        for value in namesakes:
            symbols[value] = symbol(runs, _qualifier(value, namesakes, part, letters) if distinct else "")
    return symbols


def _qualifier(value: Value, namesakes: list[Value], part: str, letters: Lettering) -> str:
    others = [other for other in namesakes if other is not value]
    if any(other.part == value.part for other in others):
        if value is namesakes[0] and value.part == part:
            return ""
        own = value.name.removesuffix(f".{value.symbol}")
        words = [own] if all(other.part == value.part for other in others) else value.id.split(".")
    elif value.part == part:
        return ""
    else:
        words = _own_words(value.part or value.id, [other.part for other in others if other.part != part])
    return plain_text(letters.symbol("_".join(["x", *words]))[1:])


def _own_words(part: str, others: list[str]) -> list[str]:
    """The shortest end of a part's id that no other part ends in."""
    words = part.split(".")
    for count in range(1, len(words)):
        if all(other.split(".")[-count:] != words[-count:] for other in others):
            return words[-count:]
    return words
