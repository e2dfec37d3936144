"""A page as it prints without its annotations, drawn by PDFium."""

from __future__ import annotations

import math
from contextlib import closing
from typing import Any

import numpy as np
import pypdfium2

from ....calc.frozen import frozen
from .annotations import Box
from .objects import PdfFile

_PIXELS_PER_POINT = 2.0
_MOST_PIXELS = 9e6
# Of white. Between the two lie a draft's watermark and the shading of a cell.
_INK, _PAPER = 0.8, 0.97


def brightness(colours: Any) -> Any:
    return colours @ np.array([0.299, 0.587, 0.114], np.float32)


@frozen
class Printed:
    """`colours` run from 0 to 1, in rows from the top. `left` and `top` place them on the page, in points."""

    colours: Any
    ink: Any
    shading: Any
    left: float
    top: float
    scale: float

    def pixels(self, points: Any) -> Any:
        return (np.asarray(points, float) - (self.left, self.top)) * (self.scale, -self.scale)

    def window(self, box: Box) -> tuple[slice, slice]:
        """The rows and columns that the box touches."""
        (x0, y0), (x1, y1) = self.pixels([(box[0], box[3]), (box[2], box[1])])
        rows, columns = self.ink.shape
        return _span(y0, y1, rows), _span(x0, x1, columns)

    def is_blank(self, box: Box) -> bool:
        return not self.ink[self.window(box)].any()


def _span(start: float, end: float, size: int) -> slice:
    return slice(math.floor(min(max(start, 0), size)), math.ceil(min(max(end, 0), size)))


def printed_page(pdf: PdfFile, index: int) -> Printed:
    with pdf.guarded(), closing(pypdfium2.PdfDocument(pdf.content)) as document:
        page = document[index]
        # Annotations are placed on the page as it is before it is turned.
        page.set_rotation(0)
        left, bottom, right, top = page.get_bbox()
        scale = min(_PIXELS_PER_POINT, math.sqrt(_MOST_PIXELS / ((right - left) * (top - bottom))))
        bitmap = page.render(scale, draw_annots=False, may_draw_forms=False, rev_byteorder=True)
        colours = bitmap.to_numpy()[:, :, :3].astype(np.float32) / 255
    light = brightness(colours)
    return Printed(colours, light < _INK, (light >= _INK) & (light < _PAPER), left, top, scale)


def words_in(pdf: PdfFile, places: list[tuple[int, list[Box]]]) -> list[str]:
    """For each page and its boxes, the text whose characters have their middle in one."""
    with pdf.guarded(), closing(pypdfium2.PdfDocument(pdf.content)) as document:
        characters = {index: _characters(document[index].get_textpage()) for index in dict(places)}

    def quoted(index: int, box: Box) -> str:
        return "".join(
            text if box[0] <= x <= box[2] and box[1] <= y <= box[3] else " "
            for text, x, y in characters[index]
        )

    return [" ".join(" ".join(quoted(index, box) for box in boxes).split()) for index, boxes in places]


def _characters(page: Any) -> list[tuple[str, float, float]]:
    boxes = (page.get_charbox(n) for n in range(page.count_chars()))
    return [
        (chr(pypdfium2.raw.FPDFText_GetUnicode(page, n)), (x0 + x1) / 2, (y0 + y1) / 2)
        for n, (x0, y0, x1, y1) in enumerate(boxes)
    ]
