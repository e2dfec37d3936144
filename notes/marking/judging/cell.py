"""The value that a line of a student's writing states. The right answer is not known here."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from ....calc.agreement import half_last_digit
from ....calc.frozen import frozen
from ....calc.lettering.symbols import GREEK
from ....calc.problems import InputError, refusal
from ....calc.trace import Expr
from ....calc.trace.parser import parse_formula
from ....calc.units.dimension import Dimension
from ....calc.units.kinds import KINDS
from ....calc.units.reading import Reading, split_quantity
from ....calc.units.spelling import read_unit
from ....calc.units.unit import ONE, Unit
from .cell_words import ALTERING, CLAUSES, COMPARISONS, DIRECTIONS, EQUALS, NEUTRAL, plain_writing

LONGEST = 400
SEVERAL = "marking.several_values"
# Two writings of one value may differ by this share, or by their rounding.
_SAME = 0.005

_NUMBER = re.compile(r"(?<![\w^.,])[0-9]|(?<!\w)[.,][0-9]")
_LEAD = re.compile(r"(?:[^\W\d][\w'.]* )*")
_OPERATION = re.compile(r"[*+/^·√÷π()-]|(?<![^\W\d])(?:x|pi)(?![^\W\d])")
_DIAMETER = re.compile(r"[Øø⌀∅Φφϕ] ?(?=[0-9])")
_THREAD = re.compile(r"\bM([0-9]+(?:[.,][0-9])?)(?: ?[x*] ?[0-3](?:[.,][0-9]+)?)?$")
_ZONE = r"(?:js|JS|[d-hkmnprsuD-HKMNPRSU])(?:[5-9]|1[0-3])"
_FIT = re.compile(rf"(?:(?<=[0-9])|(?<=[0-9 ]mm)) ?{_ZONE}(?: ?/? ?{_ZONE})?(?: mm)?(?![\w/^])")
# What a copy from a typeset page leaves of 2.1 x 10^5, and of 21.10^4.
_FLAT_POWER = re.compile(r"(?<=[0-9]) ?[x*·] ?10([2-9]|-[0-9]{1,2})(?![0-9.,^])")
_FLAT_AFTER_POINT = re.compile(r"(?<=[0-9])\.10([2-9])(?![0-9.,^])")


@frozen
class Wanted:
    """What is known of the question. `unit` is that of a heading, for a number that has none of its own."""

    dimension: Dimension
    symbols: tuple[str, ...] = ()
    unit: Unit = ONE
    language: str = "en"


@frozen
class Stated:
    """`rivals` are what else the writer may have meant. They are grounds for doubt, and never for points."""

    reading: Reading
    rivals: tuple[Reading, ...] = ()
    # What stands before its `=`.
    names: tuple[str, ...] = ()


@lru_cache(maxsize=4096)
def read_cell(typed: str, wanted: Wanted) -> Stated:
    """The last member of a chain of `=`, and the first of a comparison, unless a symbol points to another.

    Raises `InputError` where there is no value, or more than one.
    """
    if len(typed) > LONGEST:
        raise _unreadable(typed)
    text = plain_writing(typed)
    unit = _unit_of_label(text, wanted.dimension) or wanted.unit
    labelled = wanted if unit is wanted.unit else replace(wanted, unit=unit)
    stated = _spreadsheet_formula(text, wanted) or _Reader(text, labelled).statements(text)
    if stated is None:
        raise _unreadable(typed)
    reading, *rivals = (
        r if r.unit.factors else replace(r, unit=unit) for r in (stated.reading, *stated.rivals)
    )
    if DIRECTIONS.search(text):
        rivals.append(Reading(-reading.number, reading.unit, None))
    return Stated(reading, tuple(rivals), stated.names)


def split_outside_brackets(text: str, separator: re.Pattern[str]) -> list[str]:
    pieces, start = [], 0
    for found in separator.finditer(_masked(text)):
        pieces.append(text[start : found.start()])
        start = found.end()
    return [piece.strip() for piece in (*pieces, text[start:]) if piece.strip()]


def without_asides(text: str) -> tuple[str, list[str]]:
    """The text, and apart from it what is in brackets. Those of a power or a divisor stay."""
    spans = [found.span() for found in re.finditer(r"(?<![\^/*])\(\0*\)", _masked(text))]
    asides = [text[start + 1 : end - 1].strip() for start, end in spans]
    for start, end in reversed(spans):
        text = f"{text[:start]} {text[end:]}"
    return " ".join(text.split()), asides


def _masked(text: str) -> str:
    """As long as the text, with all that is inside brackets blotted out."""
    depth, kept = 0, []
    for character in text.replace("[", "(").replace("]", ")"):
        depth -= character == ")" and depth > 0
        kept.append("\0" if depth else character)
        depth += character == "("
    return "".join(kept)


def _unreadable(typed: str) -> InputError:
    return refusal("units.not_a_quantity", typed=typed[:100])


def _spreadsheet_formula(text: str, wanted: Wanted) -> Stated | None:
    """Only after `=` is arithmetic worked out: `12 x 8` may be a section, and `14-15` a range."""
    if not text.startswith("="):
        return None
    formula = re.sub(r"racine|pi\(\)", lambda name: "pi" if "(" in name[0] else "sqrt", text.lower())
    if not re.fullmatch(r"=(?:[-+*/^()0-9., ]|sqrt|pi)+", formula) or not re.search(
        "[0-9)i] ?[-+*/^)]", formula
    ):
        return None

    def no_name(_name: str) -> Expr:
        raise _unreadable(text)

    # A spreadsheet takes -2^2 for 4 and 2^3^2 for 64.
    if re.search(r"(?<![0-9) ]) *-[^-+*/]*\^|\^[^-+*/]*\^", formula):
        raise _unreadable(text)
    number = parse_formula(formula[1:], no_name, wanted.language).evaluate({})
    if not wanted.unit.factors and any(wanted.dimension):
        raise refusal("marking.formula_without_unit", typed=text)
    return Stated(Reading(float(number), wanted.unit, None))


class _Reader:
    """Leaves a number that has no unit of its own without one."""

    def __init__(self, whole: str, wanted: Wanted) -> None:
        self._whole, self._wanted = whole, wanted
        self._symbols = {_symbol_key(symbol) for symbol in wanted.symbols}

    def statements(self, text: str) -> Stated | None:
        """`A soit B`, `A (B)`, `A ; B`. What has no number is a remark, and working may come first."""
        is_one_member = not any(sign.search(text) for sign in (CLAUSES, COMPARISONS, EQUALS))
        if is_one_member and (plain := self._quantity(text.strip(), strictly=True)):
            return _with_rivals(plain, ()) if plain.rivals else plain
        found: list[Stated] = []
        for clause in split_outside_brackets(text, CLAUSES):
            if stated := self._comparison(clause):
                found.append(stated)
            elif _NUMBER.search(clause) and (found or not _OPERATION.search(clause)):
                raise _unreadable(self._whole)
        return self._one_of(found[::-1]) if found else None

    def _one_of(self, found: Sequence[Stated]) -> Stated:
        """The first, if all are one value; else the one that bears the symbol, if all are named."""
        fitting = [s for s in found if self._is_own(s) or self._fits(s.reading)] or found
        if any(map(self._is_own, fitting)):
            fitting = [s for s in fitting if self._is_own(s) or not s.names]
        elif any(s.reading.unit.factors and not s.names for s in fitting):
            # `11772 N with g = 9.81`
            fitting = [s for s in fitting if s.reading.unit.factors or not s.names]
        if not all(agree(fitting[0].reading, other.reading) for other in fitting):
            raise refusal(SEVERAL, typed=self._whole)
        return _with_rivals(fitting[0], found)

    def _comparison(self, text: str) -> Stated | None:
        first, *limits = split_outside_brackets(text, COMPARISONS) or [""]
        head = self._chain(first)
        others: list[Stated] = []
        for limit in limits:
            with suppress(InputError):
                others += filter(None, [self._chain(limit)])
        found = [head, *others] if head else others
        if not limits or not found:
            return head
        if own := next(filter(self._is_own, found), None):
            chosen = own
        elif head and len(limits) == 1:
            chosen = _with_rivals(head, found)
        elif len(limits) == 1 and not _NUMBER.search(first) and not found[0].names:
            # In `d >= 12 mm`, the bound is all that is stated.
            return found[0]
        else:
            raise refusal(SEVERAL, typed=self._whole)
        shared = next((s.reading.unit for s in found if s.reading.unit.factors), ONE)
        if chosen.reading.unit.factors or not any(self._wanted.dimension):
            return chosen
        return replace(chosen, reading=replace(chosen.reading, unit=shared))

    def _chain(self, text: str) -> Stated | None:
        if re.search(r"(?<![\w.,])[0-9.,]+ ?: ?[0-9]|[!/]=", text):
            raise _unreadable(self._whole)
        members = split_outside_brackets(text, EQUALS)
        values = [self._member(member) for member in members]
        numbered = [i for i, member in enumerate(members) if values[i] or _NUMBER.search(member)]
        if not numbered or (last := values[numbered[-1]]) is None:
            if any(values):
                raise _unreadable(self._whole)
            return None
        if any(values[i] is None and not _OPERATION.search(members[i]) for i in numbered):
            raise _unreadable(self._whole)
        for index in numbered[:-1]:
            # In `76.5 MPa s = 100 MPa`, the `s` is a symbol, and no second.
            if (value := values[index]) and not self._fits(value.reading):
                shorter = self._member(members[index].rpartition(" ")[0])
                values[index] = shorter if shorter and shorter.reading.unit.factors else None
        # A fraction on the way is working, like any other formula.
        earlier = [v for v in values[: numbered[-1]] if v and v.reading.digits and self._fits(v.reading)]
        if not all(agree(v.reading, last.reading) or _is_converted(v.reading, last.reading) for v in earlier):
            raise refusal(SEVERAL, typed=self._whole)
        labels = (without_asides(member)[0] for member in members[: numbered[0]])
        names = [label for label in labels if not _OPERATION.search(label) and NEUTRAL.sub("", label).strip()]
        same = [v for v in earlier if agree(v.reading, last.reading)]
        return replace(_with_rivals(last, same), names=tuple(names))

    def _member(self, text: str) -> Stated | None:
        """A quantity with the words and the brackets around it."""
        if plain := self._quantity(text, strictly=True):
            return plain
        main, asides = without_asides(text)
        if not main and len(asides) == 1:
            return self.statements(asides[0])
        if (stated := self._quantity(main)) is None:
            return None
        found = [stated]
        for aside in asides:
            if (
                _fitting_unit(aside, self._wanted.dimension)
                or COMPARISONS.match(aside)
                or re.fullmatch(_ZONE, aside)
            ):
                continue
            if not re.search("[0-9]", aside):
                if not stated.reading.unit.factors and NEUTRAL.sub("", aside).strip(" -"):
                    raise _unreadable(self._whole)
            elif other := self.statements(aside):
                found.append(other)
            elif re.match(r"[x*/]", aside):
                raise _unreadable(self._whole)
        # A value in brackets under a name of its own is a datum: `76 MPa (s = 100 MPa)`.
        same = [s for s in found if not s.names or self._is_own(s)]
        return _with_rivals(self._one_of([replace(s, names=()) for s in same]), found)

    def _quantity(self, text: str, strictly: bool = False) -> Stated | None:
        """`strictly` admits a number and its unit, and nothing else."""
        text, default = self._as_on_a_drawing(text.rstrip(" !?,"))
        lead = "" if strictly else _LEAD.match(text)[0]  # type: ignore[index]
        body = text[len(lead) :]
        try:
            number, digits, tail = split_quantity(_FLAT_POWER.sub(r"*10^\1", body), self._wanted.language)
        except InputError as error:
            if error.problems[0].code != "units.not_a_quantity":
                raise
            return None
        unit, remark = self._unit_and_remark(tail)
        if (strictly and remark) or re.search(r"[0-9(]|^[*+/^·]|^-\S", remark):
            return None
        words = NEUTRAL.sub("", f"{lead} {remark}").split()
        if not unit.factors and any(_symbol_key(word) not in self._symbols for word in words):
            return None
        if ALTERING.search(" ".join(words)):
            raise _unreadable(self._whole)
        reading = Reading(number, unit if unit.factors else default, digits)
        return Stated(reading, tuple(self._other_readings(body, reading)))

    def _other_readings(self, text: str, reading: Reading) -> Iterator[Reading]:
        """`21.104` may be 21 x 10^4, and `2 x 105` may be a product."""
        if _FLAT_AFTER_POINT.search(text):
            with suppress(InputError):
                raised = split_quantity(_FLAT_AFTER_POINT.sub(r"*10^\1", text), self._wanted.language)
                yield Reading(raised[0], reading.unit, raised[1])
        if (flat := _FLAT_POWER.search(text)) and flat[1].isdigit():
            yield Reading(reading.number / 10 ** int(flat[1]) * (100 + int(flat[1])), reading.unit, None)

    def _as_on_a_drawing(self, text: str) -> tuple[str, Unit]:
        """`Ø65`, `65 h7` and `M10` are in millimetres, though a heading may set the unit of the first."""
        plain = _DIAMETER.sub("", text)
        if self._wanted.dimension != KINDS["length"].dimension:
            return plain, ONE
        metric = _FIT.sub(lambda _: "", _THREAD.sub(r"\1", plain))
        is_in_mm = metric != plain or (plain != text and not self._wanted.unit.factors)
        return metric, read_unit("mm") if is_in_mm else ONE

    def _unit_and_remark(self, tail: str) -> tuple[Unit, str]:
        """The most words that make a unit. In `12 mm min`, the last is no minute."""
        words = tail.split()
        units: list[tuple[Unit, str]] = []
        for count in range(len(words), 0, -1):
            with suppress(InputError):
                unit = read_unit(" ".join(words[:count]), self._wanted.dimension)
                units.append((unit, " ".join(words[count:])))
        for unit, remark in units[1:2]:
            if unit.dimension == self._wanted.dimension and NEUTRAL.match(remark):
                return unit, remark
        return units[0] if units else (ONE, tail)

    def _fits(self, reading: Reading) -> bool:
        return not reading.unit.factors or reading.unit.dimension == self._wanted.dimension

    def _is_own(self, stated: Stated) -> bool:
        """Whether it is named by the question's symbol, alone or after some words."""
        endings = (" ".join(name.split()[start:]) for name in stated.names for start in (-1, -2))
        return any(_symbol_key(ending) in self._symbols for ending in endings)


def _unit_of_label(text: str, dimension: Dimension) -> Unit | None:
    """`F (kN) = 11.8`, `F en kN : 11.8`, `11.8 [kN]`."""
    labels = re.findall(r"[(\[]([^()\[\]]+)[)\]]", text) + re.findall(r"\b(?:en|in) ([^\s=:≈]+) ?[=:≈]", text)
    return next(filter(None, (_fitting_unit(label, dimension) for label in labels)), None)


def _fitting_unit(text: str, dimension: Dimension) -> Unit | None:
    with suppress(InputError):
        unit = read_unit(re.sub("^(en|in) ", "", text), dimension)
        return unit if unit.factors and unit.dimension == dimension else None
    return None


@lru_cache(maxsize=1024)
def _symbol_key(symbol: str) -> str:
    """`sigma_max` and `σ max` are one."""
    letters = re.sub("[A-Za-z]+", lambda word: GREEK.get(word[0], word[0]), symbol)
    return re.sub(r"[_ ,]", "", letters)


def _with_rivals(chosen: Stated, found: Sequence[Stated]) -> Stated:
    readings = (reading for stated in (chosen, *found) for reading in (stated.reading, *stated.rivals))
    return replace(chosen, rivals=tuple(dict.fromkeys(r for r in readings if r != chosen.reading)))


def agree(one: Reading, other: Reading) -> bool:
    if bool(one.unit.factors) != bool(other.unit.factors) and _have_same_digits(one, other):
        return True
    if one.unit.dimension != other.unit.dimension:
        return False
    turn = math.pow(math.tau, one.unit.turns_for_radians(other.unit))
    rounding = max(half_last_digit(one) * one.unit.size * turn, half_last_digit(other) * other.unit.size)
    return math.isclose(one.si * turn, other.si, rel_tol=_SAME, abs_tol=rounding)


def _is_converted(one: Reading, other: Reading) -> bool:
    """`11772 N = 117.7 kN` is one answer, whose conversion went wrong."""
    is_other_unit = one.unit.dimension == other.unit.dimension and one.unit.size != other.unit.size
    return is_other_unit and _have_same_digits(one, other)


def _have_same_digits(one: Reading, other: Reading) -> bool:
    if not one.number or not other.number:
        return one.number == other.number
    power = round(math.log10(abs(other.number)) - math.log10(abs(one.number)))
    if abs(power) > 12:
        return False
    rounding = max(half_last_digit(one) * 10.0**power, half_last_digit(other))
    return math.isclose(one.number * 10.0**power, other.number, rel_tol=_SAME, abs_tol=rounding)
