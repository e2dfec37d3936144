"""The fonts that matplotlib ships, and their measures."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path
from unicodedata import combining

from ..calc.frozen import frozen
from ..calc.lettering.runs import Run

# Names of our own: under its usual one, a font gives way to the system's, whose glyphs have other numbers.
SERIF = "Calcnote STIX"
FALLBACK = "Calcnote DejaVu"
MONOSPACE = "Calcnote DejaVu Mono"

# By family, then (italic, bold).
FILES = {
    SERIF: {
        (False, False): "STIXGeneral.ttf",
        (True, False): "STIXGeneralItalic.ttf",
        (False, True): "STIXGeneralBol.ttf",
        (True, True): "STIXGeneralBolIta.ttf",
    },
    FALLBACK: {(False, False): "DejaVuSans.ttf", (False, True): "DejaVuSans-Bold.ttf"},
    MONOSPACE: {(False, False): "DejaVuSansMono.ttf"},
}


# A font's family, whether it is italic and bold, and its address.
FontAddress = tuple[str, bool, bool, str]


def faces(prefix: str) -> list[FontAddress]:
    return [
        (family, *style, prefix + name) for family, files in FILES.items() for style, name in files.items()
    ]


@frozen
class Face:
    """By character: the `advances` in ems, and the numbers of the `glyphs`."""

    path: Path
    advances: dict[str, float]
    glyphs: dict[str, int]


@cache
def font_folder() -> Path:
    """Found without importing matplotlib, which takes long."""
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf"


def face(italic: bool = False, bold: bool = False, family: str = SERIF) -> Face:
    return _face(italic, bold, family)


@cache
def _face(italic: bool, bold: bool, family: str) -> Face:
    from fontTools.ttLib import TTFont

    path = font_folder() / FILES[family][italic, bold]
    with TTFont(path, lazy=True) as font:
        # Glyphs go by their numbers: reading their names would take as long as all the rest.
        font.setGlyphOrder(list(range(font["maxp"].numGlyphs)))
        em, widths = font["head"].unitsPerEm, font["hmtx"].metrics
        glyphs = {chr(code): number for code, number in font.getBestCmap().items()}
    return Face(path, {character: widths[number][0] / em for character, number in glyphs.items()}, glyphs)


def advance(text: str, italic: bool = False, bold: bool = False) -> float:
    """The width of unkerned text, in ems."""
    advances = face(italic, bold).advances
    try:
        return sum(map(advances.__getitem__, text))
    except KeyError:
        others = face(False, bold, FALLBACK).advances
        return sum(advances.get(character, others.get(character, 0.6)) for character in text)


def as_our_fonts_have_it(text: Iterable[Run]) -> Iterator[Run]:
    """What the italics lack, such as ′ or ≤, stays upright, as it does in a formula."""
    for run in text:
        if not run.italic or run.text.isascii():
            yield run
            continue
        for italic, characters in groupby(run.text, lambda c: c in face(True).glyphs or bool(combining(c))):
            yield run._replace(text="".join(characters), italic=italic)
