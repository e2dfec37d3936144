"""Tables of values that are shown without their working."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace

from ...calc.frozen import frozen
from ...calc.lettering import Rich, rich
from ...calc.trace import Check, Expr, Value
from ...calc.trace.record import Step
from ..wording import Speaker
from .blocks import Align, Cell, Row, Table
from .draft import Draft
from .steps import mark_shown

NOTHING = "–"
# A pattern, or a pattern with the term of its label and its symbol.
Pattern = str | Sequence[str]


@frozen
class Number:
    """A value whose unit stands in its column's heading."""

    expr: Expr | Step
    text: Rich


def results_table(draft: Draft, steps: Iterable[Step], caption: Rich) -> Table:
    word = draft.common.word
    rows = []
    for step in steps:
        speaker = draft.speaker(step.part)
        cells = [
            Cell(speaker.label(step)),
            Cell(_symbol(speaker, step), "center"),
            cell_of(speaker, step, "right"),
        ]
        rows.append(_row(draft, cells, [step]))
    headings = [Cell(word("quantity")), Cell(word("symbol"), "center"), Cell(word("value"), "right")]
    if not any(row.cells[0].text for row in rows):
        return Table(headings[1:], [replace(row, cells=row.cells[1:]) for row in rows], caption)
    return Table(headings, rows, caption)


def comparison_table(
    draft: Draft,
    speaker: Speaker,
    find: Callable[[str], Step | None],
    patterns: Iterable[Pattern],
    columns: Mapping[object, object],
    caption: Rich,
) -> Table:
    """The same values for several things, a column each. A row of which no column has a value is left out."""
    rows = []
    for entry in patterns:
        pattern, term, symbol = (entry, "", None) if isinstance(entry, str) else (*entry, None)[:3]
        names = (
            [str(pattern).replace("*", str(key)) for key in columns]
            if "*" in str(pattern)
            else [str(pattern)]
        )
        steps = [find(name.removesuffix("?")) for name in names]
        first = next(filter(None, steps), None)
        if first is None:
            continue
        own = draft.speaker(first.part)
        cells = [
            Cell(_term_label(speaker, own, first, term) if term else own.label(first)),
            Cell(
                _symbol(own, first) if symbol is None else own.letters.symbol(symbol) if symbol else (),
                "center",
            ),
            Cell(own.letters.unit(first.unit) if isinstance(first, Value) else (), "center"),
            *(replace(_bare_cell(own, step, first), span=len(columns) // len(steps)) for step in steps),
        ]
        rows.append(_row(draft, cells, filter(None, steps)))
    word = draft.common.word
    headings = [Cell(word("quantity")), Cell(word("symbol"), "center"), Cell(word("unit"), "center")]
    return Table(
        [*headings, *(Cell(speaker.show(text), "center") for text in columns.values())], rows, caption
    )


def free_table(
    draft: Draft,
    speaker: Speaker,
    headings: Iterable[object],
    rows: Iterable[Iterable[object]],
    caption: Rich,
) -> Table:
    """A column is set flush right where it holds numbers. A row of one cell names the rows under it."""
    titles, body = list(headings), [list(row) for row in rows]
    full = [row for row in body if len(row) == len(titles)]
    aligns: list[Align] = [
        "right"
        if any(isinstance(row[index], Expr | Check | Number | float | int) for row in full)
        else "left"
        for index in range(len(titles))
    ]
    table = Table(
        [Cell(speaker.show(title), align) for title, align in zip(titles, aligns, strict=True)], [], caption
    )
    for things in body:
        cells = [cell_of(speaker, thing, align) for thing, align in zip(things, aligns, strict=False)]
        cells[-1].span = len(titles) - len(cells) + 1
        steps = [thing.expr if isinstance(thing, Number) else thing for thing in things]
        row = _row(draft, cells, [step for step in steps if isinstance(step, Step)])
        table.rows.append(replace(row, group=len(cells) == 1 < len(titles)))
    return table


def cell_of(speaker: Speaker, thing: object, align: Align) -> Cell:
    if isinstance(thing, Check):
        state = "\u00a0✓" if thing.holds else rich(" (", speaker.word("common.fails"), ")")
        return Cell(rich(speaker.show(thing), state), align, failing=not thing.holds)
    if isinstance(thing, Number):
        return Cell(thing.text, align)
    return Cell(rich(NOTHING) if thing is None else speaker.show(thing), align)


def _bare_cell(speaker: Speaker, step: Step | None, first: Step) -> Cell:
    if isinstance(step, Value) and isinstance(first, Value) and step.dimension == first.dimension:
        return Cell(speaker.letters.number(speaker.letters.digits(step, first.unit)), "center")
    return cell_of(speaker, step, "center")


def _term_label(speaker: Speaker, own: Speaker, step: Step, term: str) -> Rich:
    """The term is the template's, else that of the step's own element."""
    for source in (speaker, own):
        for section in ("labels", "checks", "sentences"):
            if (text := source.find(section, term)) is not None:
                return source.render(text, step.caption.about)
    return speaker.word(term)


def _symbol(speaker: Speaker, step: Step) -> Rich:
    return speaker.letters.symbol(step) if isinstance(step, Value) else ()


def _row(draft: Draft, cells: list[Cell], steps: Iterable[Step]) -> Row:
    shown = list(steps)
    return Row(cells, tuple(step.id for step in shown), mark_shown(draft, shown))
