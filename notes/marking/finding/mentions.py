"""A value as a report states it, with all that the report calls it."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from ....calc.frozen import frozen
from ....calc.problems import InputError
from ....calc.units.dimension import Dimension
from ....calc.units.spelling import read_unit
from ..reading.lines import Line
from .words import Words

NUMBER = re.compile(
    r"(?:[Øø] ?|M(?=[0-9]))?[-+]? ?(?:10 ?\^\(?[-+]?[0-9]+\)?"
    r"|(?:[0-9]{1,3}(?:[ '][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[0-9]+(?:[.,][0-9]+(?: [0-9]{3}(?![0-9]))*)*?"
    r"|[.,][0-9]+)(?:[eE][-+]?[0-9]+| ?[.*·×xX] ?10(?: ?\^\(?[-+]?[0-9]+\)?|(?<!\.10)[2-9](?![0-9.,^])))?)"
    r"(?![0-9]|[.,][0-9])"
)
_UNIT_WORD = re.compile(
    r" ?(?:[·.*/] ?)?(?:[^\W\d_]|[°%‰])(?:[^\W_]|[°%'^]|[./·*-](?=[\w(])|\(-?[0-9]\)|\^-)*"
)
# Units too, but in a sentence they are words.
_WORDS = frozenset(
    ["in", "an", "ans", "a", "A", "as", "l'", "pas", "ch", "us", "Mn", "mA", "ma", "pa", "ml", "gm"]
)
# In maths italics, the letters of `MPa` or `mm` stand apart.
_SPACED = re.compile(r"\b(?:[kMG] [NPWJg]|[mc] m|d a|da N|[MGk]?P a)")
_SPLIT_DECIMAL = re.compile(r"[=≈×·] ?-?[0-9]+, [0-9]+(?= ?(?:(?P<operator>[=×·])|(?P<word>[^\W\d][\w./]*)))")
# After a unit and a space, these start the next statement or qualify this one.
_NO_FACTOR = re.compile(r"min|[sthLlgWJKV]|[a-zA-Z][5-9]")


@frozen
class Mention:
    """`typed` is the value as a cell would hold it, and `unit` its unit, which a heading may have given.

    `symbols` are keys. `words` stand with it, and `near` on the lines just before. `bound` is `>` or `<` for
    what follows a comparison. It is `worked` if a formula leads to it, and `adopted` after words of choice.
    A mention that `is_a_name` gives a designation, and one that `is_unfinished` numbers with no result.
    """

    typed: str
    unit: str
    symbols: tuple[str, ...]
    words: Words
    line: Line
    text: str
    near: Words = ()
    bound: str = ""
    is_worked: bool = False
    is_adopted: bool = False
    is_a_name: bool = False
    is_unfinished: bool = False
    file: str = ""


class Heading(NamedTuple):
    """With a `level` of 0, a short line that may or may not be one, or the start of a table."""

    words: Words
    level: int


Entry = Mention | Heading


class Quantity(NamedTuple):
    text: str
    unit: str
    rest: str


def flattened(text: str) -> str:
    """Powers as a cell has them, `10^4` and `s^-1`, and no space after a decimal comma."""
    text = _SPLIT_DECIMAL.sub(_closed_up, text) if ", " in text else text
    return re.sub(r"\^\{ ?([-+]?) ?([0-9]+) ?\}", r"^\1\2", text)


def _closed_up(found: re.Match[str]) -> str:
    """`= 9, 81 m`, as a copy from TeX's maths has it."""
    is_one_number = found["operator"] or is_unit(found["word"].rstrip("."))
    return found[0].replace(", ", ",") if is_one_number else found[0]


def quantity_at(text: str) -> Quantity | None:
    """The number that starts the text, the most words after it that make a unit, and what is left."""
    if not (number := NUMBER.match(text)):
        return None
    start = end = position = number.end()
    bracketed = re.match(r" ?[\[(]([^\[\]()]{1,12})[\])](?! ?[-+*/·×(^])", text[start:])
    if bracketed and is_unit(bracketed[1]):
        return Quantity(f"{number[0]} {bracketed[1]}", bracketed[1], text[start + bracketed.end() :])
    unit = ""
    for _ in range(5):
        if not (word := _UNIT_WORD.match(text, position)) or text[word.end() : word.end() + 1] == "_":
            break
        position, name = word.end(), word[0].strip()
        typed = _unit_text(text[start:position])
        if _SPACED.search(typed) and is_unit(closed := typed.replace(" ", "")):
            end, unit = position, closed
            continue
        is_last = end == start and not text[position:].strip(" .")
        is_a_word = name in _WORDS and not (is_last and name in ("in", "A"))
        if is_a_word or (end > start and _NO_FACTOR.fullmatch(name)):
            break
        if is_unit(typed):
            end, unit = position, typed
    return Quantity(f"{number[0].strip()} {unit}".strip(), unit, text[end:])


def _unit_text(text: str) -> str:
    """A scan may give an apostrophe for the dot of `m·N`."""
    return re.sub(r"(?<=[^\W\d])'(?=[^\W\d])", ".", text.strip())


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    try:
        return len(text) < 25 and bool(read_unit(text).factors)
    except InputError as error:
        return error.problems[0].code == "units.ambiguous"


@lru_cache(maxsize=16384)
def fits(unit: str, dimension: Dimension) -> bool:
    try:
        return read_unit(unit, dimension).dimension == dimension
    except InputError:
        return False


def without_unit(label: str) -> tuple[str, str]:
    """`F (kN)`, `F [kN]`, `F en kN` and `F / kN` as `F` and `kN`."""
    found = re.search(r"(?:[\[(](?:en |in )?([^\[\]()]{1,20})[\])]|(?: en| in| /|,) (\S{1,15}))$", label)
    unit = flattened(found[1] or found[2]).strip() if found else ""
    return (label[: found.start()].strip(), unit) if found and is_unit(unit) else (label, "")
