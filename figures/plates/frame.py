"""The sheet: its frame, its title block, its tables and its notes."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise

from ...calc.frozen import frozen
from ...calc.lettering import Lettering, plain_text, rich
from ..kit import BLACK, CENTRE, MEDIUM, SMALL, THICK, THIN, WHITE, Box, Drawing, Pen, Point, Text, View
from ..kit.axis import round_step
from ..kit.labels import Block
from ..kit.plan import Plan
from .scales import scale_text

A3 = (420.0, 297.0)
FRAME = Box(20, 10, 410, 287)
TITLE_BLOCK = Box(230, 10, 410, 48)
ROW = 4.8

_BORDER, _CAPTION = Pen(0.7), 5.5


@frozen
class Titles:
    """What a title block says. `signed` and `control` are captions with their texts."""

    title: Text
    subject: Text
    owner: Text
    signed: Sequence[tuple[Text, Text]]
    control: Sequence[tuple[Text, Text]]
    warning: Text


def framed(plan: Plan, letters: Lettering, titles: Titles, ratio: float) -> Plan:
    paper = View(plan.paper)
    _border(paper)
    left, bottom, right, top = TITLE_BLOCK
    paper.rectangle((left, bottom), (right, top), _BORDER)
    names, low, high = left + 52, bottom + 9.5, top - 9.5
    _cell(paper, Box(names, high, right, top), "", titles.owner, 10)
    paper.rectangle((names, low), (right, high), MEDIUM)
    write_within(paper, Box(names, low + 9, right, high), titles.title, 15, "C", bold=True)
    write_within(paper, Box(names, low + 0.5, right, low + 10), titles.subject, 10, "C")
    for row, (caption, name) in enumerate(titles.signed):
        _cell(paper, Box(left, top - 9.5 * (row + 1), names, top - 9.5 * row), caption, name)
    _cell(
        paper, Box(left, bottom, left + 28, low), letters.word("plates.scale"), scale_text(letters, ratio), 11
    )
    _cell(paper, Box(left + 28, bottom, names, low), "", "")
    _first_angle(paper, (left + 40, (bottom + low) / 2))
    cells = [*titles.control, (letters.word("plates.size"), "A3")]
    edges = accumulate((40, 14, 27, 27, 10, 10), initial=names)
    for (caption, text), (start, end) in zip(cells, pairwise(edges), strict=True):
        _cell(paper, Box(start, bottom, end, low), caption, text)
    return plan


def write_within(paper: View, box: Box, text: Text, size: float, side: str = "E", bold: bool = False) -> None:
    """A text that is too long is set smaller, then on more lines, and at last cut short."""
    room = box.width - 2.4
    tries: list[tuple[float, float | None]] = [(size * share, None) for share in (1, 0.9, 0.8)]
    tries += [(smaller, room) for smaller in (0.8 * size, 0.65 * size, 5.0) if smaller >= 5]
    while True:
        for tried, wrap in tries:
            block = Block.of(text, tried, wrap=wrap, bold=bold)
            if block.width <= room and block.height <= box.height - 0.3:
                x = {"E": box.left + 1.2, "W": box.right - 1.2, "C": (box.left + box.right) / 2}[side]
                paper.label((x, (box.bottom + box.top) / 2), text, side, 0, size=tried, wrap=wrap, bold=bold)
                return
        words = plain_text(rich(text))
        text = words[: int(0.85 * len(words)) - 1] + "…" if len(words) > 3 else ""


def table(
    paper: View,
    corner: Point,
    columns: Sequence[tuple[float, str]],
    rows: Sequence[Sequence[Text]],
    upward: bool = False,
    height: float = ROW,
) -> Box:
    """From its bottom left corner. A column is a width and a side. The headings come first."""
    xs = list(accumulate((width for width, _ in columns), initial=corner[0]))
    whole = Box(xs[0], corner[1], xs[-1], corner[1] + height * len(rows))
    for index, row in enumerate(rows):
        foot = whole.bottom + height * (index if upward else len(rows) - 1 - index)
        rule = foot + height * upward
        paper.line([(whole.left, rule), (whole.right, rule)], THIN if index else MEDIUM)
        for text, (left, right), (_, side) in zip(row, pairwise(xs), columns, strict=True):
            write_within(paper, Box(left, foot, right, foot + height), text, SMALL, side, bold=not index)
    paper.lines([[(x, whole.bottom), (x, whole.top)] for x in xs[1:-1]], THIN)
    paper.polygon(whole.corners, THICK)
    return whole


def notes(paper: View, letters: Lettering, titles: Titles, lines: Sequence[Text], ratio: float) -> float:
    """In the bottom left corner, beside a scale bar that stays true on a copy. Gives their top."""
    level, left, width = FRAME.bottom + 2.5, FRAME.left + 4, 148
    for number, line in reversed(list(enumerate(lines, 1))):
        level += Block.of(line, SMALL, wrap=width).height + 0.8
        paper.label((left, level), f"{number}.", "SE", 0, size=SMALL)
        paper.label((left + 4, level), line, "SE", 0, size=SMALL, wrap=width)
    if titles.warning:
        level += Block.of(titles.warning, 10, wrap=width, bold=True).height + 1.5
        paper.label((left, level), titles.warning, "SE", 0, size=10, wrap=width, bold=True)
    step = round_step(ratio * 5)
    steps = min(5, int(40 * ratio / step))
    bar = View(paper.drawing, step / ratio, (TITLE_BLOCK.left - 9 - steps * step / ratio, 16), y_scale=1)
    for index in range(steps):
        bar.rectangle((index, 0), (index + 1, 1.4), THIN, WHITE if index % 2 else BLACK)
    length = letters.amount(steps * step / 1000, "m") if step >= 200 else letters.amount(steps * step, "mm")
    bar.label((0, 1.4), "0", "N", 0.6, size=SMALL)
    bar.label((steps, 1.4), length, "N", 0.6, size=SMALL)
    bar.label((steps / 2, 0), scale_text(letters, ratio), "S", 0.8, size=SMALL)
    return max(level, 22) + 2


def top_of_notes(letters: Lettering, titles: Titles, lines: Sequence[Text]) -> float:
    """Before the views are placed, and so before their scale is known."""
    return notes(View(Drawing()), letters, titles, lines, 1)


def _cell(paper: View, box: Box, caption: Text, text: Text, size: float = 9) -> None:
    paper.polygon(box.corners, MEDIUM)
    paper.label((box.left, box.top), caption, "SE", 1, size=_CAPTION)
    write_within(paper, box._replace(top=box.top - 2.8 * bool(caption)), text, size, "C")


def _border(paper: View) -> None:
    """The zones stop 7 mm from the edge, where a note prints its title and footer."""
    band = FRAME.grown(3)
    paper.polygon(FRAME.corners, _BORDER)
    paper.polygon(band.corners, THIN)
    xs = [FRAME.left, *(A3[0] / 2 + 50 * step for step in range(-3, 4)), FRAME.right]
    ys = [FRAME.top, *(A3[1] / 2 - 50 * step for step in range(-2, 3)), FRAME.bottom]
    for inner, outer in ((FRAME.bottom, band.bottom), (FRAME.top, band.top)):
        paper.lines([[(x, inner), (x, outer)] for x in xs[1:-1]], THIN)
        for number, ends in enumerate(pairwise(xs), 1):
            paper.label((sum(ends) / 2, (inner + outer) / 2 - 0.15), str(number), "C", size=_CAPTION)
    for inner, outer in ((FRAME.left, band.left), (FRAME.right, band.right)):
        paper.lines([[(inner, y), (outer, y)] for y in ys[1:-1]], THIN)
        for letter, ends in zip("ABCDEF", pairwise(ys), strict=True):
            paper.label(((inner + outer) / 2, sum(ends) / 2), letter, "C", size=_CAPTION)


def _first_angle(paper: View, centre: Point) -> None:
    x, y = centre
    paper.polygon([(x - 8, y - 1.5), (x - 1.5, y - 3), (x - 1.5, y + 3), (x - 8, y + 1.5)], MEDIUM)
    for radius in (1.5, 3):
        paper.circle((x + 4.5, y), radius, MEDIUM)
    paper.lines([[(x - 9.3, y), (x + 8.8, y)], [(x + 4.5, y - 4), (x + 4.5, y + 4)]], CENTRE)
