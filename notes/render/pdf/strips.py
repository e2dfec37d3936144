"""Blocks that are set and cut into strips, as plain data that another process or a later build can use."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from typing import Any, NamedTuple, NewType

from ....figures import fonts
from .structure import Node, Opening

# The size at which a font is selected. A text's matrix then scales it.
EM = 100
_RECORDED_NODE = re.compile("@(-?[0-9]+)@")

Rectangle = tuple[float, float, float, float]
# The number of each glyph, its width in thousandths of an em, and the text that it stands for.
Glyphs = list[tuple[int, int, str]]


# The properties that choose a font and its glyphs, as WeasyPrint computes them, in JSON.
Face = NewType("Face", str)


class Font(NamedTuple):
    family: str
    italic: bool
    bold: bool

    @property
    def name(self) -> str:
        """As a PDF gives it, after the tag of the subset."""
        return f"{self.family}{' Bold' * self.bold}{' Italic' * self.italic}".replace(" ", "-")

    @property
    def face(self) -> Face:
        """With no kerning or ligature, as in a formula."""
        properties = {
            "font_family": [self.family, fonts.FALLBACK],
            "font_style": "italic" if self.italic else "normal",
            "font_weight": 700 if self.bold else 400,
            "font_kerning": "none",
            "font_variant_ligatures": "none",
        }
        return Face(json.dumps(properties))


OUR_FONTS = {font.name: font for font in (Font(*face[:3]) for face in fonts.faces(""))}


class Sample(NamedTuple):
    """A text in a face that may not be ours, with the name and the digest of the font that it was given."""

    text: str
    face: Face
    font: str
    digest: str


class Strip(NamedTuple):
    """What no page may cut: a line, a row, a step. Lengths are in pixels, and breaks as CSS names them.

    `ink` is PDF operators, or WeasyPrint's box until it is recorded.
    """

    ink: Any
    top: float
    bottom: float
    links: list[tuple[str, str, Rectangle]]
    anchors: dict[str, Rectangle]
    bookmarks: list[tuple[int, str, tuple[float, float], str]]
    space_above: float = 0
    space_below: float = 0
    break_before: str = "auto"
    break_after: str = "auto"
    heads_table: bool = False
    # Of the dots and the page number that follow an entry of the contents.
    leader: tuple[Face, Sequence[float]] | None = None

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def starting(self, top: float, rule: str) -> Strip:
        return self._replace(top=top, break_before=self.break_before if rule == "auto" else rule)

    def ending(self, bottom: float, rule: str) -> Strip:
        return self._replace(bottom=bottom, break_after=self.break_after if rule == "auto" else rule)


class SetBlock(NamedTuple):
    """`glyphs` are those that the operators of its strips show, by the name of their font.

    Those operators hold the `recorded_opening` of each of the `nodes` of its structure.
    `samples` bring an office's fonts, and `alphas` are the opacities of its colours.
    """

    strips: list[Strip]
    glyphs: dict[str, Glyphs]
    nodes: Sequence[Node] = ()
    samples: Sequence[Sample] = ()
    alphas: Sequence[float] = ()

    @classmethod
    def spaced(cls, strips: list[Strip], top: float, bottom: float) -> SetBlock:
        """The gaps between `top`, the strips and `bottom` are margins."""
        ends = [top, *(strip.bottom for strip in strips)]
        starts = [*(strip.top for strip in strips), bottom]
        gaps = [start - end for end, start in zip(ends, starts, strict=True)]
        spaced = [
            strip._replace(space_above=gaps[n], space_below=gaps[n + 1]) for n, strip in enumerate(strips)
        ]
        return cls(spaced, {})

    @classmethod
    def joined(cls, portions: Sequence[SetBlock]) -> SetBlock:
        """The recorded portions of one table, which is the first node of each."""
        strips, nodes = [], [portions[0].nodes[0]]

        def renumbered(number: int) -> int:
            return number + shift if number > 0 else number

        def opening(number: int) -> str:
            return recorded_opening(renumbered(number))

        for portion in portions:
            shift = len(nodes) - 1
            strips += [strip._replace(ink=with_openings(strip.ink, opening)) for strip in portion.strips]
            nodes += [node._replace(parent=renumbered(node.parent)) for node in portion.nodes[1:]]
        samples = {each[1:]: each for portion in portions for each in portion.samples}
        alphas = {alpha for portion in portions for alpha in portion.alphas}
        glyphs = merged_glyphs([portion.glyphs for portion in portions])
        return cls(strips, glyphs, nodes, list(samples.values()), sorted(alphas))

    def packed(self) -> bytes:
        return json.dumps(self).encode()

    @classmethod
    def unpacked(cls, content: bytes) -> SetBlock:
        strips, glyphs, nodes, samples, alphas = json.loads(content)
        return cls(
            [Strip(*strip) for strip in strips],
            glyphs,
            [Node(*node) for node in nodes],
            [Sample(*sample) for sample in samples],
            alphas,
        )


def recorded_opening(node: int) -> str:
    """Holds the place of the operator that opens a node's ink, which depends on the page."""
    return f"@{node}@"


def with_openings(ink: str, opening: Opening) -> str:
    return _RECORDED_NODE.sub(lambda node: opening(int(node[1])), ink)


def merged_glyphs(parts: Sequence[dict[str, Glyphs]]) -> dict[str, Glyphs]:
    """A glyph stands for the text that it showed first."""
    merged: dict[str, dict[int, tuple[int, int, str]]] = {}
    for part in reversed(parts):
        for name, glyphs in part.items():
            merged.setdefault(name, {}).update({glyph[0]: glyph for glyph in glyphs})
    return {name: sorted(merged[name].values()) for name in sorted(merged)}
