"""Tables: those of the document, and those that only lay something out."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ....calc.lettering.runs import bold
from ....figures.kit import TEXT_WIDTH
from ...document.blocks import Cell, Row, Table
from ...document.widths import column_widths, is_dense
from .text import Inline
from .xml import border, paragraph, run, twips, w

_SHORT = 12
# How much wider than Times the font may be that stands in for it.
_WIDEST = 1.3
# Spaces, which fit the room of a bar in that font too.
_BAR_STEPS = 36


def table(style: str, widths: Sequence[float], rows: Iterable[str], borders: str = "") -> str:
    """`widths` are in millimetres."""
    properties = w(
        "tblPr",
        w("tblStyle", val=style),
        w("tblW", w=sum(map(twips, widths)), type="dxa"),
        w("jc", val="center"),
        w("tblBorders", borders) if borders else "",
        w("tblLayout", type="fixed"),
    )
    return w("tbl", properties, w("tblGrid", *(w("gridCol", w=twips(width)) for width in widths)), *rows)


def row(*cells: str, heading: bool = False, height: float | None = None) -> str:
    least = w("trHeight", val=twips(height), hRule="atLeast") if height else ""
    return w("tr", w("trPr", w("cantSplit"), least, w("tblHeader") * heading), *cells)


def cell(width: float, *content: str, span: int = 1, borders: str = "", level: str = "top") -> str:
    properties = w(
        "tcPr",
        w("tcW", w=twips(width), type="dxa"),
        w("gridSpan", val=span) if span > 1 else "",
        w("tcBorders", borders) if borders else "",
        w("vAlign", val=level),
    )
    return w("tc", properties, *content)


def frame(points: float, colour: str = "000000", line: str = "single") -> str:
    return "".join(border(side, points, colour, line=line) for side in ("top", "left", "bottom", "right"))


def document_table(block: Table, inline: Inline, changed: frozenset[str]) -> str:
    dense = is_dense(block)
    rows = [Row(block.headings)] * bool(block.headings) + block.rows
    widths = [share * TEXT_WIDTH / 100 for share in column_widths(block, _WIDEST)]
    written = []
    for index, each in enumerate(rows):
        heading = index == 0 and bool(block.headings)
        together = heading or each.group or (len(rows) <= _SHORT and each is not rows[-1])
        cells, column = [], 0
        for one in each.cells:
            is_origin = block.style == "data" and one is each.cells[-1]
            style = "TableGroup" if each.group else "TableSmall" if dense or is_origin else "TableText"
            text = paragraph(
                style,
                inline.marked("" if column else each.anchor, _content(one, inline, heading)),
                keep_next=together,
                changed=not column and not changed.isdisjoint(each.ids),
                align=one.align,
            )
            width, rule = sum(widths[column : column + one.span]), border("bottom", 0.5) * heading
            cells.append(cell(width, text, span=one.span, borders=rule, level="bottom" if heading else "top"))
            column += one.span
        cells += [cell(width, paragraph("TableText")) for width in widths[column:]]
        written.append(row(*cells, heading=heading))
    return table("DataTable" if block.style == "data" else "RuledTable", widths, written)


def _content(one: Cell, inline: Inline, heading: bool) -> str:
    text = bold(one.text) if heading else one.text
    content = inline.runs(text, "Failing" if one.failing else None)
    if one.bar is None:
        return content
    filled = round(_BAR_STEPS * min(one.bar, 1))
    shares = [("BarOver" if one.bar > 1 else "Bar", filled), ("BarRest", _BAR_STEPS - filled)]
    return content + run("\u00a0") + "".join(run("\u00a0" * count, style) for style, count in shares if count)
