"""A formula ready for the page."""

from __future__ import annotations

from dataclasses import replace

from ....calc.frozen import frozen
from ..tree import Formula, Node, Rank, Sign
from .boxes import Box, Glyphs, Placed, Shape, shrunk, stacked
from .letters import text_box
from .setter import LEADING, Setter


@frozen
class Layout:
    """In points from the top left. `height` is the whole, of which `depth` is under the last baseline."""

    width: float
    height: float
    depth: float
    glyphs: tuple[Glyphs, ...]
    shapes: tuple[Shape, ...]


def typeset(formula: Formula, width_pt: float, size_pt: float) -> Layout:
    """Never wider than `width_pt`."""
    return _layout(_lines(formula, width_pt, size_pt), size_pt)


def typeset_in_pieces(formula: Formula, width_pt: float, height_pt: float, size_pt: float) -> list[Layout]:
    """One piece, unless the formula is taller than `height_pt`: a page cannot break inside a picture."""
    pieces: list[list[Box]] = []
    room = 0.0
    for line in _lines(formula, width_pt, size_pt):
        line = shrunk(line, line.width * height_pt / max(line.height + line.depth, 1.0))
        if line.height + line.depth > room or not pieces:
            pieces.append([])
            room = height_pt
        pieces[-1].append(line)
        room -= line.height + line.depth + LEADING * size_pt
    return [_layout(lines, size_pt) for lines in pieces]


def typeset_in_line(formula: Formula, width_pt: float, size_pt: float) -> list[tuple[Formula, Layout]]:
    """The pieces between which a line of text may end: after a relation, a separator or the sign of a sum."""
    pieces: list[list[Node]] = [[]]
    for node in formula.row:
        pieces[-1].append(node)
        if isinstance(node, Sign) and node.rank <= Rank.SUM and len(pieces[-1]) > 1:
            pieces.append([])
    pairs = [(row, typeset(row, width_pt, size_pt)) for row in map(Formula, map(tuple, filter(None, pieces)))]
    return [(row, layout) for row, layout in pairs if layout.width > 0 and layout.height > 0]


def numbered(layout: Layout, number: str, right_pt: float, size_pt: float) -> Layout:
    """With an equation's number on its last baseline, ending at `right_pt`."""
    box, glyphs = text_box(number, size_pt), list(layout.glyphs)
    _collect(box, right_pt - box.width, layout.height - layout.depth, 1.0, glyphs, [])
    return replace(layout, width=right_pt, glyphs=tuple(glyphs))


def _lines(formula: Formula, width: float, size: float) -> list[Box]:
    return [shrunk(line, width) for line in Setter(size).lines(formula.row, size, width)]


def _layout(lines: list[Box], size: float) -> Layout:
    box = stacked(lines, LEADING * size)
    glyphs: list[Glyphs] = []
    shapes: list[Shape] = []
    _collect(box, 0.0, box.height, 1.0, glyphs, shapes)
    inked = tuple(run for run in glyphs if not run.text.isspace())
    return Layout(box.width, box.height + box.depth, lines[-1].depth, inked, tuple(shapes))


def _collect(box: Box, x: float, y: float, scale: float, glyphs: list[Glyphs], shapes: list[Shape]) -> None:
    for item in box.content:
        left, level = x + item.x * scale, y + item.y * scale
        if isinstance(item, Placed):
            _collect(item.box, left, level, scale * item.scale, glyphs, shapes)
        elif isinstance(item, Shape):
            shapes.append(Shape(left, level, item.outline, item.thickness * scale, scale))
        else:
            _append(
                Glyphs(left, level, item.text, item.size * scale, item.italic, item.width * scale), glyphs
            )


def _append(run: Glyphs, glyphs: list[Glyphs]) -> None:
    """Text that runs on in one style is one run, which is quicker to draw and can be searched as a whole."""
    if glyphs:
        x, y, text, size, italic, width = glyphs[-1]
        if italic == run.italic and size == run.size and abs(x + width - run.x) + abs(y - run.y) < 1e-6:
            glyphs[-1] = Glyphs(x, y, text + run.text, size, italic, width + run.width)
            return
    glyphs.append(run)
