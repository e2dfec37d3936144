"""Turns the boxes of a block into PDF operators. A text or a rule that comes again is not drawn again."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from ..strips import OUR_FONTS, Face, Glyphs, Sample, SetBlock, merged_glyphs, recorded_opening
from .canvas import Canvas, marking
from .cutting import traits
from .text import face_of, font_digest, font_name, new_stream, shown

_OUR_FAMILIES = {font.family for font in OUR_FONTS.values()}
# With those of its face, all that a text's operators depend on.
_OF_A_TEXT = (
    "font_size", "font_kerning", "font_variant_ligatures", "font_variant_position", "font_variant_alternates",
    "font_variant_east_asian", "font_language_override", "letter_spacing", "word_spacing", "direction",
    "tab_size",
)  # fmt: skip


class _Text(NamedTuple):
    """`glyphs` is None where operators cannot show it: no font has one of them, or it is a picture."""

    operators: str
    glyphs: dict[str, Glyphs] | None
    samples: list[Sample]


class Recorder:
    """What it gives for a block does not depend on those before it."""

    def __init__(self, font_config: Any) -> None:
        self._font_config = font_config
        self._drawing_fonts: dict[object, Any] = {}
        self._shaping = new_stream({})
        self._texts: dict[Face, dict[object, _Text]] = {}
        self._digests: dict[str, str] = {}

    def recorded(self, block: SetBlock) -> SetBlock | None:
        """With operators in the place of boxes. None if it needs any resource but fonts and opacities."""
        strips, texts, alphas, needs_more = [], [], set[float](), False
        for strip in block.strips:
            stream = new_stream(self._drawing_fonts)
            stream.set_alpha = _Opacity(stream.set_alpha, used := set[float]())
            with marking(stream, recorded_opening):
                texts += self._draw(stream, strip.ink)
            operators = (each.decode() if isinstance(each, bytes) else each for each in stream.stream)
            strips.append(strip._replace(ink="\n".join(operators)))
            states = {f"{kind}{alpha}" for alpha in used for kind in "aA"}
            needs = stream._resources | {"ExtGState": stream._resources["ExtGState"].keys() - states}
            alphas, needs_more = alphas | used, needs_more or any(needs.values())
        parts = [*(text.glyphs for text in texts), _taken_glyphs(self._drawing_fonts)]
        glyphs = None if None in parts else merged_glyphs(list(filter(None, parts)))
        samples = {(each.face, each.font): each for text in texts for each in text.samples}
        if needs_more or glyphs is None or glyphs.keys() - OUR_FONTS - {font for _, font in samples}:
            return None
        return SetBlock(strips, glyphs, block.nodes, list(samples.values()), sorted(alphas))

    def _draw(self, stream: Any, ink: Any) -> list[_Text]:
        from weasyprint.draw import draw_background, draw_replacedbox
        from weasyprint.formatting_structure.boxes import ReplacedBox, TextBox

        boxes = list(ink.descendants(placeholders=True))
        texts = {box: self._text(box) for box in boxes if isinstance(box, TextBox) and box.text.strip()}
        if not all(traits(box.style).is_plain and box.style["position"] == "static" for box in boxes[1:]):
            Canvas(stream, self._font_config).draw(ink)
            return list(texts.values())
        with stream.stacked():
            for box in boxes:
                if box.background:
                    draw_background(stream, box.background)
                if traits(box.style).has_border:
                    _draw_border(stream, box)
            for box in boxes:
                if text := texts.get(box):
                    with stream.marked(box):
                        stream.set_color(box.style["color"])
                        place = f"{box.position_x:f} {box.position_y + box.baseline:f}"
                        stream.stream.append(f"BT 1 0 0 -1 {place} Tm {text.operators} ET")
                elif isinstance(box, ReplacedBox):
                    with stream.marked(box):
                        draw_replacedbox(stream, box)
        return list(texts.values())

    def _text(self, box: Any) -> _Text:
        style, layout, drawn = box.style, box.pango_layout, traits(box.style).drawn
        if "texts" not in drawn:
            whole_face = face_of(style, **{name: style[name] for name in _OF_A_TEXT})
            drawn["texts"] = self._texts.setdefault(whole_face, {})
        texts: dict[object, _Text] = drawn["texts"]
        key = layout.text, layout.justification_spacing
        if key not in texts:
            layout.reactivate(style)
            operators = shown(self._shaping, box)
            layout.deactivate()
            layout.text = key[0]
            samples = list(self._samples(key[0], style))
            texts[key] = _Text(operators, _taken_glyphs(self._shaping._fonts), samples)
        return texts[key]

    def _samples(self, text: str, style: Any) -> Iterator[Sample]:
        """Of the fonts just used. Even one of ours may stand in for a font that is not installed."""
        for font in self._shaping._fonts.values():
            if font.to_unicode:
                name = font_name(font)
                if name not in OUR_FONTS or style["font_family"][0] not in _OUR_FAMILIES:
                    self._digests[name] = self._digests.get(name) or font_digest(font)
                    yield Sample(text, face_of(style), name, self._digests[name])


class _Opacity(NamedTuple):
    """A stream's `set_alpha`. A page is opaque to begin with, so that most strips need set nothing."""

    set_alpha: Any
    used: set[float]

    def __call__(self, alpha: float, stroke: bool = False, fill: bool | None = None) -> None:
        if alpha != 1 or self.used:
            self.used.add(float(alpha))
            self.set_alpha(float(alpha), stroke, fill)


def _draw_border(stream: Any, box: Any) -> None:
    """The cells of a column mostly have the same one."""
    from weasyprint.draw.border import draw_border

    if box.element_tag != "td" or stream.set_alpha.used:
        draw_border(stream, box)
        return
    drawn, x, y = traits(box.style).drawn, box.position_x, box.position_y
    key = box.border_width(), box.border_height()
    stream.stream.append(f"q 1 0 0 1 {x:f} {y:f} cm")
    if key in drawn:
        stream.stream += drawn[key]
    else:
        start, box.position_x, box.position_y = len(stream.stream), 0, 0
        draw_border(stream, box)
        box.position_x, box.position_y = x, y
        if not stream.set_alpha.used:
            drawn[key] = stream.stream[start:]
    stream.stream.append("Q")


def _taken_glyphs(fonts: dict[object, Any]) -> dict[str, Glyphs] | None:
    """Those used since the last time."""
    used = [font for font in fonts.values() if font.to_unicode]
    glyphs = {font_name(f): [(n, f.widths[n], text) for n, text in f.to_unicode.items()] for f in used}
    is_plain = not any(font.missing or font.bitmap or font.png or font.svg or font.colr for font in used)
    for font in used:
        font.widths, font.to_unicode, font.missing = {}, {}, {}
    return glyphs if is_plain else None
