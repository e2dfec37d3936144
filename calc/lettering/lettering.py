"""One language's way to print numbers, units, symbols and words."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import field

from ..frozen import frozen
from ..trace import Choice, Expr, Value
from ..trace.conditions import Word
from ..trace.digits import FIGURES, digits_of, is_exact, significant
from ..trace.display_units import natural_unit
from ..units.dimension import Exponent
from ..units.spelling import read_unit
from ..units.unit import Unit
from .runs import SUPERSCRIPT, Rich, Run, joined, rich
from .symbols import symbol_runs

NO_BREAK_SPACE = "\u00a0"
THIN_SPACE = "\u202f"
MINUS = "\u2212"


def _key_itself(key: str, _fill: Mapping[str, object]) -> Rich:
    return rich(key)


@frozen
class Lettering:
    """`sentence` gives the wording of a key, `label` that of a choice, and `option` that of its options.

    `subscripts` and `unit_names` are the language's own.
    """

    language: str = "en"
    sentence: Callable[[str, Mapping[str, object]], Rich] = _key_itself
    subscripts: Mapping[str, str] = field(default_factory=dict)
    unit_names: Mapping[str, str] = field(default_factory=dict)
    figures: int = FIGURES
    label: Callable[[Choice], Rich] = field(default=lambda _choice: ())
    option: Callable[[Choice, str], Rich] = field(default=lambda _choice, name: rich(name))

    @property
    def argument_separator(self) -> str:
        return f"{THIN_SPACE}; " if self.language == "fr" else ", "

    @property
    def list_separator(self) -> str:
        """Between items that may hold commas."""
        return f"{THIN_SPACE}; " if self.language == "fr" else "; "

    def word(self, key: str, **fill: object) -> Rich:
        return self.sentence(key, fill)

    def number(self, number: str | float, figures: int | None = None) -> Rich:
        """A float, rounded, or digits as `calc.trace.digits` gives them."""
        digits = number if isinstance(number, str) else significant(number, figures or self.figures)
        mantissa, _, exponent = digits.replace("-", MINUS).partition("e")
        whole, point, fraction = mantissa.partition(".")
        if len(whole.lstrip(MINUS)) > 4:
            whole = re.sub(r"(?<=\d)(?=(\d{3})+$)", THIN_SPACE, whole)
        text = whole + (point and ("," if self.language == "fr" else ".")) + fraction
        if not exponent:
            return rich(text)
        return rich(f"{text}{THIN_SPACE}×{THIN_SPACE}10", [Run(exponent, level=SUPERSCRIPT)])

    def unit(self, unit: Unit | str) -> Rich:
        factors = (read_unit(unit) if isinstance(unit, str) else unit).factors
        above = [(name, exponent) for name, exponent in factors if exponent > 0]
        below = [(name, -exponent) for name, exponent in factors if exponent < 0]
        if above and len(below) == 1:
            return rich(joined("·", map(self._factor, above)), "/", self._factor(below[0]))
        return joined("·", map(self._factor, factors))

    def amount(self, number: str | float, unit: Unit | str, figures: int | None = None) -> Rich:
        """A number that is already in `unit`, and that unit."""
        letters = self.unit(unit)
        tight = not letters or letters == rich("°")
        return rich(self.number(number, figures), "" if tight else NO_BREAK_SPACE, letters)

    def quantity(self, expr: Expr, unit: Unit | str | None = None, figures: int | None = None) -> Rich:
        """An input as typed and a result rounded, in its own unit unless another is asked for."""
        shown = self._unit_of(expr, unit)
        return self.amount(self.digits(expr, shown, figures), shown)

    def digits(self, expr: Expr, unit: Unit | str | None = None, figures: int | None = None) -> str:
        shown = self._unit_of(expr, unit)
        if isinstance(expr, Value):
            if shown == expr.unit:
                return digits_of(expr, figures or self.figures)
            if expr.digits is not None and is_exact(shown.from_si(expr.si), 9):
                return significant(shown.from_si(expr.si), 9)
            figures = figures or expr.figures
        return significant(shown.from_si(expr.si), figures or self.figures)

    def symbol(self, named: Value | str) -> Rich:
        """The subscripts of built-in symbols are translated. A user's own stay as typed."""
        if isinstance(named, str):
            return symbol_runs(named, self.subscripts)
        return symbol_runs(named.symbol, None if named.caption.vocabulary == "sheet" else self.subscripts)

    def own(self, symbol: str) -> Rich:
        """A user's symbol that is no value's."""
        return symbol_runs(symbol)

    def name(self, word: Word) -> Rich:
        """In a condition. A choice goes by its symbol, else by its label, and an option stands in quotes."""
        if word.choice and word.choice.symbol:
            return self.own(word.choice.symbol)
        if word.choice or word.column:
            key = (word.column or word.choice.name).rpartition(".")[2]
            return (word.choice and self.label(word.choice)) or rich(key.replace("_", " "))
        option = self.option(word.among, word.among.spelt(word.text)) if word.among else word.text
        return rich("«\u00a0", option, "\u00a0»") if self.language == "fr" else rich("“", option, "”")

    def equals(self, value: Value, unit: Unit | str | None = None, figures: int | None = None) -> Rich:
        sign = f"{NO_BREAK_SPACE}={NO_BREAK_SPACE}"
        return rich(self.symbol(value), sign, self.quantity(value, unit, figures))

    def _factor(self, factor: tuple[str, Exponent]) -> Rich:
        name, exponent = factor
        letters = "°" if name == "deg" else self.unit_names.get(name, name)
        if exponent == 1:
            return rich(letters)
        raised = Run(str(exponent).replace("-", MINUS), level=SUPERSCRIPT)
        return rich(f"({letters})" if "/" in letters else letters, [raised])

    @staticmethod
    def _unit_of(expr: Expr, unit: Unit | str | None) -> Unit:
        if unit is None:
            return natural_unit(expr, expr.si)
        shown = read_unit(unit, expr.dimension) if isinstance(unit, str) else unit
        if shown.dimension != expr.dimension and expr.si != 0:
            raise ValueError(f"{expr!r} cannot be shown in {shown}")
        return shown
