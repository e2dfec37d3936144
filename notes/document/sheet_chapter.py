"""A sheet's chapter, which shows what its author wrote, in their order."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ...calc.elements.sheet.inputs import HeadingStep, ImageStep, TableStep, TextStep
from ...calc.elements.sheet.items import (
    Branch,
    CalledPart,
    Columns,
    Data,
    Defined,
    Item,
    PickedRow,
    Results,
    Worked,
)
from ...calc.elements.sheet.method import Method
from ...calc.elements.sheet.pages import PdfStep
from ...calc.elements.sheet.plot import Plot
from ...calc.elements.sheet.sketch import Sketch
from ...calc.frozen import frozen
from ...calc.lettering import Lettering, Rich
from ...calc.problems import refusal
from ...calc.trace import Choice, Expr, Value
from ...calc.trace.lists import Series
from ...calc.trace.record import Requirement, Step, used_by
from ...calc.units.reading import Reading
from ...figures.kit import titled
from ...figures.plot import line_plot
from ..maths import bare_formula, definition_formula, inline
from ..project.quotes import QUOTE
from .appendices import write_pdf
from .blocks import Align, Cell, Row, Table, Working
from .draft import Draft
from .editing import say_text, under_headings, write_headed, write_section
from .images import read_image
from .lists import show_lists, show_row
from .methods import write_credentials
from .names import part_title
from .prose import Prose
from .sketches import write_sketch
from .steps import show
from .tables import results_table

# Writes the part that the prose is of, under the heading that is open.
WritePart = Callable[[Prose], None]


def write_sheet(prose: Prose, worked: Worked, write_part: WritePart) -> None:
    method = worked.method if isinstance(worked.method, Method) else None
    if method and method.spec.text:
        say_text(prose, method.spec.text)
    write_items(prose, worked.items, write_part)
    if method:
        write_credentials(prose, method)
    prose.draft.not_checked += map(prose.inline, worked.not_checked)


def write_items(prose: Prose, items: Sequence[Item], write_part: WritePart) -> None:
    for heading, under in under_headings(_resumed(prose.draft, _lists_together(_flat(items)))):
        write_headed(prose, heading, partial(_write_each, prose, under, write_part))


def _write_each(prose: Prose, items: Sequence[Item], write_part: WritePart) -> None:
    draft = prose.draft
    for item in prose.naming(items):
        match item:
            case PdfStep():
                write_pdf(prose, item)
            case Data():
                show(draft, item.steps)
            case Columns():
                show_lists(draft, item.lists, prose.line(item.caption))
            case PickedRow():
                show_row(draft, item, draft.used)
            case Defined():
                _define(draft, item)
            case Results():
                _results(prose, item)
            case CalledPart():
                _part(prose, item, write_part)
            case TextStep():
                say_text(prose, item.text)
            case _Sequel():
                draft.heading(item.title)
            case TableStep():
                draft.table(_table(prose, item))
            case ImageStep():
                draft.figure(read_image(prose.folder, item.image, _width(item)), prose.line(item.caption))
            case Plot():
                _plot(prose, item)
            case Sketch():
                write_sketch(prose, item)
            case Requirement(is_of_names=True):
                pass
            case Step():
                show(draft, [item])


def _flat(items: Sequence[Item]) -> Iterator[Item]:
    """A branch follows its condition. One that only asks a choice's name, or has nothing, needs no line."""
    for item in items:
        if not isinstance(item, Branch):
            yield item
            continue
        inner = list(_flat(item.items))
        opening = list(itertools.takewhile(lambda each: isinstance(each, HeadingStep), inner))
        is_plain = all(isinstance(used, Choice) for used in used_by(item.condition))
        is_told = item.fork and (item.fork.caption.text or not is_plain)
        yield from (*opening, *([item.fork] if is_told else []), *inner[len(opening) :])


@frozen
class _Sequel:
    title: Rich


def _resumed(draft: Draft, items: Iterable[Item]) -> Iterator[Item]:
    """Steps that follow a part with no heading of their own would seem to be that part's."""
    is_after_a_part = False
    for item in items:
        if is_after_a_part and not isinstance(item, CalledPart | HeadingStep | TextStep):
            yield _Sequel(draft.common.word("sheet.sequel"))
        is_after_a_part = isinstance(item, CalledPart) or (is_after_a_part and isinstance(item, TextStep))
        yield item


def _lists_together(items: Iterable[Item]) -> Iterator[Item]:
    """The lists that are worked out one after the other share a table."""
    for length, group in itertools.groupby(
        items, lambda item: len(item.items) if isinstance(item, Series) else 0
    ):
        alike: Any = tuple(group)
        yield from [Columns(alike)] if length else alike


def _define(draft: Draft, defined: Defined) -> None:
    speaker, id = draft.speaker(defined.definition.part), defined.definition.id
    formula = definition_formula(defined.definition, defined.formula, speaker.letters)
    label, source = speaker.show(defined.label), speaker.show(defined.source)
    draft.blocks.append(
        Working(id, draft.anchor(f"function-{id}"), label, formula, draft.next_number("equation"), source)
    )


def _results(prose: Prose, results: Results) -> None:
    caption, lists = prose.line(results.caption), [each for each in results.steps if isinstance(each, Series)]
    if single := [each for each in results.steps if not isinstance(each, Series)]:
        prose.draft.table(results_table(prose.draft, single, caption))
    for group in _lists_together(lists):
        assert isinstance(group, Columns)
        show_lists(prose.draft, group.lists, () if single else caption)


def _part(prose: Prose, called: CalledPart, write_part: WritePart) -> None:
    draft = prose.draft
    title = prose.line(draft.trace.parts[called.id].title) or part_title(
        draft.common, draft.trace, called.id, prose.part
    )
    outer: Any = draft.detail
    detail: Any = called.detail or outer
    draft.detail, listed = detail, len(draft.not_checked)

    def body() -> None:
        if called.text:
            prose.write(called.text)
        write_part(replace(prose, part=called.id))

    write_section(draft, called.id, title, body)
    draft.detail = outer
    if called.not_checked is not None:
        draft.not_checked[listed:] = map(prose.inline, called.not_checked)


def _width(step: ImageStep) -> float | None:
    if step.width is None:
        return None
    if not isinstance(step.width.content, Reading):
        raise refusal("inputs.invalid", step.width.path)
    return step.width.content.si * 1000


def _table(prose: Prose, step: TableStep) -> Table:
    language, count = prose.draft.language, max(map(len, step.table))
    rows = [[*row, *[None] * (count - len(row))] for row in step.table]

    def align(index: int) -> Align:
        texts = [cell[language] for row in rows[1:] if (cell := row[index])]
        return (
            "right" if all(QUOTE.match(text) or text.lstrip("-+")[:1].isdigit() for text in texts) else "left"
        )

    aligns = list(map(align, range(count)))
    headings, *body = [[Cell(prose.line(text), aligns[i]) for i, text in enumerate(row)] for row in rows]
    return Table(headings, list(map(Row, body)), prose.line(step.caption))


def _plot(prose: Prose, plot: Plot) -> None:
    speaker = prose.draft.speaker(prose.part)
    letters, single = speaker.letters, len(plot.formulas) == 1
    names = [_name(letters, formula, prose.part) for formula in plot.formulas]
    x_name = _name(letters, plot.variable, prose.part)
    curves = [
        (() if single else name, list(zip(plot.xs, ys, strict=True)))
        for name, ys in zip(names, plot.ys, strict=True)
    ]
    points = []
    if (
        isinstance(plot.variable, Value)
        and plot.xs[0] <= (x := plot.x_unit.from_si(plot.variable.si)) <= plot.xs[-1]
    ):
        points = [(letters.equals(plot.variable), (x, plot.y_unit.from_si(plot.formulas[0].si)))]
    x_title = titled(letters, x_name, plot.x_unit)
    y_title = titled(letters, names[0] if single else (), plot.y_unit)
    caption = prose.line(plot.caption) or speaker.word("sheet.plot_of", curves=names, variable=x_name)
    prose.draft.figure(line_plot(letters, x_title, y_title, curves, points), caption)


def _name(letters: Lettering, expr: Expr, part: str) -> Rich:
    return inline(bare_formula(expr, part, letters))
