"""The conditions of `register --where`, such as `crane.span > 10 m`."""

from __future__ import annotations

import re

from ....calc.frozen import frozen
from ....calc.problems import refusal
from ....calc.units.reading import read_quantity
from ....calc.units.spelling import read_unit
from ...results.comparison import close
from ...results.stored import Results

_CONDITION = re.compile(r"\s*(\w[\w.]*)\s*(<=|>=|==|!=|[<>=≤≥])\s*([^<>=\s].*)")
_SPELLINGS = {"==": "=", "≤": "<=", "≥": ">="}
# Which of below, equal and above each sign admits.
_ADMITTED = {"<": (-1,), "<=": (-1, 0), "=": (0,), "!=": (-1, 1), ">=": (0, 1), ">": (1,)}


@frozen
class Condition:
    id: str
    sign: str
    typed: str
    language: str

    def test(self, results: Results) -> bool | None:
        """None where the note has no such id. A check is compared by its utilisation."""
        if self.id in results.choices:
            if self.sign not in ("=", "!="):
                raise refusal("archive.not_a_number", id=self.id)
            names = {
                "".join(name.casefold().split()) for name in (results.choices[self.id].value, self.typed)
            }
            return (len(names) == 1) == (self.sign == "=")
        if self.id in results.values:
            return self._holds(results.values[self.id].si, results.values[self.id].unit)
        return self._holds(results.checks[self.id].utilisation, "") if self.id in results.checks else None

    def _holds(self, si: float, unit_text: str) -> bool:
        limit = read_quantity(self.typed, self.language)
        unit = read_unit(unit_text, limit.unit.dimension)
        is_bare_zero = not (limit.number or limit.unit.factors)
        if (limit.unit.dimension, limit.unit.angles) != (unit.dimension, unit.angles) and not is_bare_zero:
            raise refusal("archive.other_unit", id=self.id, typed=self.typed, unit=unit_text or "1")
        return (0 if close(si, limit.si) else 1 if si > limit.si else -1) in _ADMITTED[self.sign]


def read_condition(typed: str, language: str) -> Condition:
    if not (found := _CONDITION.fullmatch(typed)):
        raise refusal("archive.bad_condition", typed=typed)
    return Condition(found[1], _SPELLINGS.get(found[2], found[2]), found[3].strip(), language)
