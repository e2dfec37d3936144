"""Painting on the pages of WeasyPrint's PDF."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any, NamedTuple

from .....calc.problems import InputError, Problem
from .....figures import fonts
from ..strips import OUR_FONTS, Face, Font, Glyphs, SetBlock, with_openings
from ..structure import ARTIFACT, NODE, UNMARKED, Opening, Structure, as_artifact, outline
from .text import font_name, shown, text_box, width_of


class Painting(NamedTuple):
    """An image that paints itself. WeasyPrint looks for one in its `cache` before it fetches anything."""

    width: float
    height: float
    paint: Callable[[Canvas], None]

    def get_intrinsic_size(self, _resolution: float, _font_size: float) -> tuple[float, float, float]:
        return self.width, self.height, self.width / self.height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        stream.transform(a=width / self.width, d=height / self.height)
        self.paint(Canvas(stream, style.font_config))


class Canvas(NamedTuple):
    """The content of a PDF page, in pixels."""

    stream: Any
    font_config: Any

    @contextmanager
    def moved(self, x: float, y: float) -> Iterator[None]:
        with self.stream.stacked():
            self.stream.transform(e=x, f=y)
            yield

    def draw_at(self, x: float, y: float, ink: Any, opening: Opening) -> None:
        """Each piece of the ink is marked as that of its node."""
        if isinstance(ink, str):
            self.draw(f"q 1 0 0 1 {x:f} {y:f} cm\n{with_openings(ink, opening)}\nQ")
        else:
            with self.moved(x, y), marking(self.stream, opening):
                self.draw(ink)

    def draw(self, ink: Any) -> None:
        """Takes PDF operators, or a box that is laid out."""
        from weasyprint.draw import StackingContext, draw_stacking_context

        if isinstance(ink, str):
            self.stream.stream.append(ink.encode("ascii"))
        else:
            draw_stacking_context(self.stream, StackingContext.from_box(ink, None))

    def add_form(self, form: Any) -> str:
        name = f"form{len(self.stream._resources['XObject'])}"
        self.stream._resources["XObject"][name] = form
        return name

    def shaped(self, text: str, face: Face) -> str:
        """The operators that show a text, with fallback fonts and the warning of a missing glyph."""
        return shown(self.stream, text_box(text, face, self.font_config))

    def width(self, text: str, face: Face) -> float:
        """In ems."""
        return width_of(text_box(text, face, self.font_config))

    def embed(self, font: Font, glyphs: Glyphs) -> str:
        """Has the PDF hold those glyphs of one of our fonts, and gives the font's name there."""
        if not (embedded := self._embedded(font.name)):
            self.shaped("0", font.face)
            if not (embedded := self._embedded(font.name)):
                raise InputError(
                    Problem("cli.no_fonts", {"folder": str(fonts.font_folder())}, file="calcnote")
                )
        _add_glyphs(embedded, glyphs)
        return str(embedded.hash)

    def provide_for(self, block: SetBlock) -> None:
        """Has the PDF hold all that the block's operators name."""
        for sample in block.samples:
            if not self._embedded(sample.font):
                self.shaped(sample.text, sample.face)
        for name, glyphs in block.glyphs.items():
            if name in OUR_FONTS:
                self.embed(OUR_FONTS[name], glyphs)
            else:
                _add_glyphs(self._embedded(name), glyphs)
        for alpha in block.alphas:
            self.stream.clone().set_alpha(alpha, stroke=True, fill=True)

    def _embedded(self, name: str) -> Any:
        return next((each for each in self.stream._fonts.values() if font_name(each) == name), None)


def _add_glyphs(embedded: Any, glyphs: Glyphs) -> None:
    for number, width, text in glyphs:
        if number not in embedded.to_unicode:
            embedded.widths.setdefault(number, width)
            embedded.to_unicode[number] = text


@contextmanager
def marking(stream: Any, opening: Opening) -> Iterator[None]:
    """WeasyPrint tells a stream which box each piece of ink is of. Those of one node are joined."""
    ended = ARTIFACT, -1

    @contextmanager
    def marked(box: Any = None, _tag: str = "") -> Iterator[None]:
        nonlocal ended
        element = getattr(box, "element", None)
        node = ARTIFACT if element is None else int(element.get(NODE, ARTIFACT))
        if node == UNMARKED:
            yield
            return
        if ended == (node, len(stream.stream)) and stream.stream[-1] == b"EMC":
            stream.stream.pop()
        else:
            stream.stream.append((as_artifact if node == ARTIFACT else opening)(node).encode())
        yield
        stream.stream.append(b"EMC")
        ended = node, len(stream.stream)

    earlier = stream.marked, stream.artifact
    stream.marked = stream.artifact = marked
    yield
    stream.marked, stream.artifact = earlier


def mark_pages(rendered: Any, structure: Structure) -> None:
    """Has each page mark what WeasyPrint itself lays out there, when it is painted."""
    root = rendered.pages[0]._page_box.children[0].element
    opening = structure.opening(-1, [] if root is None else outline(root))

    def marked_paint(paint: Callable[..., None], stream: Any, scale: float = 1) -> None:
        structure.new_page()
        with marking(stream, opening):
            paint(stream, scale)

    for page in rendered.pages:
        page.paint = partial(marked_paint, page.paint)
