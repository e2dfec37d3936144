"""The widths of tables and running heads, measured so that they keep within the page."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from ...calc.lettering import Rich
from ...figures.fonts import advance
from ...figures.kit import TEXT_WIDTH
from ...figures.kit.style import MM_PER_POINT
from .blocks import Cell, Row, Table

# As in templates/page/note.css: type in points, and the rest in millimetres.
_TYPE, _DENSE_TYPE, _ORIGIN_TYPE, _RUNNING_TYPE, _SCRIPT_SCALE = 10, 8.5, 8.5, 9, 0.72
_PADDING, _DENSE_PADDING, _BAR = 4.4, 2.4, 21
_NARROWEST, _CAPTION_LABEL = 100, 24
# A word that is wider, such as a web address, may be cut, so that no number beside it is.
_WIDEST_WORD = 50
# Half a page.
_SHORT_LINES = 26
# Label, symbol, value and origin, in percent.
_DATA_WIDTHS = (49, 11, 23, 17)
_LEAST_VALUE_WIDTH = 15


def is_dense(table: Table) -> bool:
    return table.dense or len(table.headings) > 7


def may_be_short(table: Table) -> bool:
    return len(table.rows) <= (16 if table.style == "data" else 12 if table.headings else 6)


def is_short(table: Table, widths: Sequence[float]) -> bool:
    """Short enough, with its `column_widths`, to be kept on one page."""
    rows = (row for row in table.rows if not row.group)
    return may_be_short(table) and _line_count(rows, widths) <= _SHORT_LINES


def line_count(table: Table) -> int:
    """Of its rows, at the usual size of type."""
    return _line_count(table.rows, column_widths(table))


def _line_count(rows: Iterable[Row], widths: Sequence[float]) -> int:
    rooms = [share * TEXT_WIDTH / 100 - _PADDING for share in widths]
    return sum(max(map(_lines, row.cells, [TEXT_WIDTH] if row.group else rooms), default=1) for row in rows)


def is_too_wide(table: Table) -> bool:
    """Its words and numbers do not fit side by side."""
    return not table.widths and table.style != "data" and sum(_needs(table, 1)[0]) > TEXT_WIDTH


def column_widths(table: Table, stretch: float = 1) -> list[float]:
    """In percent of the text's width, which a table need not fill. `stretch` allows for a wider font."""
    if table.widths:
        return _with_whole_words(table, stretch)
    if table.style == "data":
        return _data_widths(table)
    least, body, whole = _needs(table, stretch)
    wanted = min(max(sum(whole), _NARROWEST, _width(table.caption, _TYPE) + _CAPTION_LABEL), TEXT_WIDTH)
    if sum(whole) <= wanted:
        widths = [width + (wanted - sum(whole)) / len(whole) for width in whole]
    elif sum(body) <= wanted:
        widths = _between(body, whole, wanted)
    else:
        widths = (
            _between(least, body, wanted) if sum(least) < wanted else [w * wanted / sum(least) for w in least]
        )
    return [int(1000 * width / TEXT_WIDTH) / 10 for width in widths]


def _with_whole_words(table: Table, stretch: float) -> list[float]:
    """Its own widths, the widest giving up what another lacks, as for a long section number."""
    widths = list(table.widths)
    needs = [int(1000 * need / TEXT_WIDTH + 1) / 10 for need in _needs(table, stretch)[0]]
    widest = widths.index(max(widths))
    for column, need in enumerate(needs[: len(widths)]):
        lack = round(min(need - widths[column], widths[widest] - needs[widest]), 1)
        if lack > 0:
            widths[column], widths[widest] = widths[column] + lack, widths[widest] - lack
    return widths


def is_narrower(text: Rich, width_mm: float, size: float) -> bool:
    """Even in bold, and with some room to spare."""
    return not any(run.inset or run.code for run in text) and _width(text, size, bold=True) < 0.95 * width_mm


def shortened(text: str, width_mm: float) -> str:
    """A running head, cut to one line."""
    room = width_mm / (_RUNNING_TYPE * MM_PER_POINT)
    if advance(text, italic=True) <= room:
        return text
    kept = text[:200]
    while advance(f"{kept}…", italic=True) > room:
        kept = kept[:-1]
    return f"{kept.rstrip()}…"


def _needs(table: Table, stretch: float) -> tuple[list[float], list[float], list[float]]:
    """Each column's width with all its text wrapped, with only its heading wrapped, and with none."""
    size, padding = (_DENSE_TYPE, _DENSE_PADDING) if is_dense(table) else (_TYPE, _PADDING)
    size *= stretch
    rows = [table.headings, *(row.cells for row in table.rows)]
    least, body, whole = ([padding] * column_count(table) for _ in range(3))
    for cells in rows:
        column, heading = 0, cells is table.headings
        for cell in cells:
            if cell.span == 1:
                beside, bold = padding + _BAR * (cell.bar is not None), heading or cell.failing
                line = _width(cell.text, size, bold) + beside
                word = (
                    line
                    if _is_figure(cell) and not heading
                    else _longest_word(cell.text, size, bold) + beside
                )
                least[column] = max(least[column], min(word, _WIDEST_WORD))
                body[column] = max(body[column], word if heading else line)
                whole[column] = max(whole[column], line)
            column += cell.span
    return least, body, whole


def column_count(table: Table) -> int:
    return max(
        sum(cell.span for cell in cells) for cells in [table.headings, *(row.cells for row in table.rows)]
    )


def _lines(cell: Cell, room: float) -> int:
    breaks = sum(run.text.count("\n") for run in cell.text)
    return 1 + breaks + int(_width(cell.text, _TYPE) / max(room, 1))


def _is_figure(cell: Cell) -> bool:
    """A short cell that is not set flush left, such as a quantity or a unit, is never broken."""
    return cell.align != "left" and sum(len(run.text) for run in cell.text) < 16


def _between(low: Sequence[float], high: Sequence[float], total: float) -> list[float]:
    share = (total - sum(low)) / (sum(high) - sum(low))
    return [a + share * (b - a) for a, b in zip(low, high, strict=True)]


def _data_widths(table: Table) -> list[float]:
    """Long symbols take room from the labels, and long origins from the values where these leave some."""
    label, symbol, value, origin = _DATA_WIDTHS
    labels, symbols, values, origins = zip(*(row.cells for row in table.rows if not row.group), strict=True)

    def needed(cells: Iterable[Cell], size: float) -> int:
        return int(100 * (max(_width(cell.text, size) for cell in cells) + 1.5) / TEXT_WIDTH) + 1

    for_symbols = min(max(needed(symbols, _TYPE) - symbol, 0), label // 2)
    spare = value - max(needed(values, _TYPE), _LEAST_VALUE_WIDTH)
    for_origins = max(min(needed(origins, _ORIGIN_TYPE) - origin, spare), 0)
    # With no label at all, the values stand at the left.
    unused = 0 if any(cell.text for cell in labels) else label - for_symbols - 1
    return [
        label - for_symbols - unused,
        symbol + for_symbols,
        value + unused - for_origins,
        origin + for_origins,
    ]


def _width(text: Rich, size: float, bold: bool = False) -> float:
    ems = sum(
        advance(run.text, run.italic, run.bold or bold) * (_SCRIPT_SCALE if run.level else 1) for run in text
    )
    return ems * size * MM_PER_POINT


def _longest_word(text: Rich, size: float, bold: bool) -> float:
    words = [0.0]
    for run in text:
        first, *others = (
            _width((run._replace(text=word),), size, bold) for word in re.split("[ \n]", run.text)
        )
        words[-1:] = [words[-1] + first, *others]
    return max(words)
