"""Units as people spell them: `m.N`, `daN/mm²`, `Mpa`, `trs/mn`, `kgm2`."""

from __future__ import annotations

import itertools
import math
import re
import unicodedata
from fractions import Fraction
from functools import lru_cache

from ..problems import nearest, refusal
from .dimension import FREQUENCY, Dimension, Exponent, as_exponent
from .unit import ONE, Unit, compose

Names = tuple[str, ...]
# A name, its power, and 1 or -1 for its side of the slash.
Factor = tuple[str, Exponent, int]

# Only the prefixes that engineers use: with all of them, most slips of letter case would be another unit.
_PREFIXES = {
    "m": "n µ m c d k", "g": "m M", "s": "µ m", "N": "m da k M", "Pa": "m h k M G", "bar": "m h",
    "J": "m k M", "W": "m k M", "Wh": "m k M", "Hz": "k", "L": "m", "rad": "m", "St": "c", "V": "k", "A": "m",
}  # fmt: skip
_UNPREFIXED = "kg t lb in ft min h day year rpm rev deg % K kgf tf lbf kip psi ksi ch hp"
_SYMBOLS = frozenset(
    [*_UNPREFIXED.split(), *_PREFIXES]
    + [prefix + name for name, prefixes in _PREFIXES.items() for prefix in prefixes.split()]
)
_SYNONYMS = {
    "min": "mn mins minute minutes", "s": "sec secs second seconds seconde secondes",
    "h": "hr hrs hour hours heure heures", "day": "days jour jours", "year": "years an ans",
    "rev": "tr trs tour tours revs turn turns", "deg": "° degree degrees degre degres degré degrés",
    "rad": "rd radian radians", "t": "tonne tonnes", "kg": "kgs kilo kilos kilogram kilograms kilogramme",
    "m": "metre metres meter meters mètre mètres", "µm": "um micron microns", "in": "inch inches pouces",
    "mm": "millimetre millimetres millimeter millimeters millimètre millimètres", "ft": "foot feet",
    "N": "newton newtons", "W": "watt watts", "kW": "kilowatt kilowatts", "J": "joule joules", "ch": "cv",
    "L": "l litre litres liter liters", "lb": "lbs", "kgf": "kp", "bar": "bars", "kip": "kips",
    "ksi": "kpsi",
}  # fmt: skip
_EXACT = {name: name for name in _SYMBOLS} | {
    synonym: name for name, synonyms in _SYNONYMS.items() for synonym in synonyms.split()
}
# These are taken only as spelt here: `NM` is never a nanometre, nor `MPA` a millipascal.
_CASE_MATTERS = {"nm", "mPa", "mN", "MN", "K", "A"}
# A unit in its own right, and a product as well. The dimension wanted tells which.
_ALSO_PRODUCTS: dict[str, Names] = {"mN": ("m", "N"), "nm": ("N", "m"), "ms": ("m", "s")}
_FORCES = ("N", "daN", "kN", "MN", "kgf", "tf", "lbf")
_RUN_TOGETHER: list[Names] = [
    *itertools.product((*_FORCES, "kg"), ("m", "cm", "mm")),
    *itertools.product(("m", "cm", "mm"), ("daN", "kN", "kgf")),
    ("cm", "N"), ("mm", "N"), ("Pa", "s"), ("N", "s"),
]  # fmt: skip

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_LOOKALIKES = str.maketrans("−–‑‐⋅•∙×º˚’⁄∕", "----···*°°'//")
_FACTOR = re.compile(
    r"(?P<name>[^\W\d_]+|[°%])(?:\s*\^\s*\((?P<ratio>[-+]?\d{1,2}(?:/[1-9]\d?)?)\)"
    r"|\s*\^\s*(?P<power>[-+]?\d(?:\.\d+)?)|(?P<bare>-?[1-9]))?(?![\d^])"
)
_SEPARATOR = re.compile(r"\s*[*.·]\s*|-(?=[^\W\d_])|\s+")
_MOST_FACTORS = 8


def with_carets(text: str) -> str:
    """`mm²` as `mm^2`."""
    return re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda run: "^" + run[0].translate(_SUPERSCRIPTS), text)


def plain_characters(text: str) -> str:
    """The text with ordinary spaces and signs, and `^` before what was a superscript."""
    text = unicodedata.normalize("NFKC", with_carets(text).translate(_LOOKALIKES))
    text = text.replace("μ", "µ").replace("**", "^")
    return " ".join(re.sub("[\u200b-\u200f\u2060\ufeff]", "", text).split())


@lru_cache(maxsize=4096)
def read_unit(typed: str, wanted: Dimension | None = None) -> Unit:
    """The unit spelt by `typed`. Of several readings, those with the `wanted` dimension count."""
    text = plain_characters(typed)
    if text in ("", "1", "-"):
        return ONE
    if re.search(r"°\s*[CF]\b|\bdeg[CF]\b", text):
        raise refusal("units.celsius", typed=typed)
    if wanted == FREQUENCY:
        text = re.sub(r"(?i)^[tru] ?/ ?(?=min$|mn$|s$)", "rev/", text)
    factors = _split(text, typed)
    spellings = itertools.product(*(_readings(factor, typed) for factor in factors))
    units = [compose(tuple(itertools.chain.from_iterable(spelling))) for spelling in spellings]
    fitting = [u for u in units if u.dimension == wanted] or (units if wanted is None else units[:1])
    if wanted is None and not any(name == "mN" or name not in _EXACT for name, _, _ in factors):
        return units[0]
    if any(u.dimension != fitting[0].dimension or not math.isclose(u.size, fitting[0].size) for u in fitting):
        raise refusal("units.ambiguous", typed=typed, readings=[str(u) for u in fitting])
    return fitting[0]


def _split(text: str, typed: str) -> list[Factor]:
    above, *belows = re.split(r"/(?!\d+\))", text)
    factors = [] if above.strip() in ("", "1") else [(*each, 1) for each in _product(above, typed)]
    for below in map(str.strip, belows):
        divisors = _product(below, typed)
        if len(divisors) > 1 and not below.startswith("("):
            raise refusal("units.product_after_slash", typed=typed)
        factors += [(*each, -1) for each in divisors]
    if len(factors) > _MOST_FACTORS:
        raise refusal("units.unreadable", typed=typed)
    return factors


def _product(text: str, typed: str) -> list[tuple[str, Exponent]]:
    text = text.strip()
    if text.startswith("(") and text.endswith(")"):
        text = text[1:-1].strip()
    factors, position = [], 0
    while factor := _FACTOR.match(text, position):
        exponent = Fraction(factor["ratio"] or factor["power"] or factor["bare"] or 1)
        if not 0 < abs(exponent) < 10:
            break
        factors.append((factor["name"], as_exponent(exponent)))
        if text[factor.end() :] in ("", "."):
            return factors
        separator = _SEPARATOR.match(text, factor.end())
        if not separator and factor.end() == factor.end("name"):
            break
        position = (separator or factor).end()
    raise refusal("units.unreadable", typed=typed)


def _readings(factor: Factor, typed: str) -> list[list[tuple[str, Exponent]]]:
    """Each way to read one name. In a run-together product such as `kgm2` the power is the last unit's."""
    name, exponent, side = factor
    return [
        [*((first, side) for first in names[:-1]), (names[-1], side * exponent)]
        for names in _named(name, typed)
    ]


def _named(name: str, typed: str) -> list[Names]:
    if name in _EXACT:
        return [(_EXACT[name],), *([_ALSO_PRODUCTS[name]] if name in _ALSO_PRODUCTS else [])]
    folded = name.lower()
    if folded in ("ton", "tons"):
        raise refusal("units.tons", typed=typed)
    exact_products = [names for names in _RUN_TOGETHER if "".join(names) == name]
    singles = {(unit,) for spelt, unit in _EXACT.items() if spelt.lower() == folded} - {
        (unit,) for unit in _CASE_MATTERS
    }
    products = [names for names in _RUN_TOGETHER if "".join(names).lower() == folded]
    if found := exact_products or sorted(singles) or products:
        return list(found)
    raise refusal("units.unknown", typed=typed, name=name, nearest=nearest(name, _EXACT))
