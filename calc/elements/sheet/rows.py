"""A sheet's tables, and `row`: the first row of one that meets a condition."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ...catalogues.data_tables import SHIPPED, DataTable, shipped, table_in_file, table_of
from ...inputs import folded
from ...problems import InputError, nearest, refusal
from ...trace import Choice, Comparison, Expr, Origin, Sheet, Value, Variable
from ...trace.conditions import Condition, Word, names_compared
from ...trace.digits import digits_of
from ...trace.entry import path_of
from ...trace.expr import Literal, Moved
from ...trace.lists import Aggregate
from ...trace.notation import substituted_text
from ...trace.record import LANGUAGES, Caption, Method, used_by
from ...trace.temperatures import scale_of
from .inputs import Bilingual, RowStep, TableSpec
from .items import PickedRow
from .names import SheetNames, own_name

_SYMBOLS = {"linear_mass": "m_l", "C0": "C_0", "f0": "f_0"}


def read_table(s: Sheet, spec: TableSpec) -> DataTable:
    language = s.setting.language
    if spec.file:
        with s.placing(spec.file):
            table = table_in_file(s.setting.read_file(spec.file), str(spec.file), spec.sheet, language)
    else:
        rows = spec.rows
        table = table_of(
            rows, language, lambda row, at, problem: replace(problem, path=path_of(rows[row][at]))
        )
    if unknown := next((name for name in spec.labels if name not in table.columns), None):
        raise table.lacks(unknown, spec.file or "")
    wording = {str(cell): cell.words for row in spec.rows for cell in row if isinstance(cell, Bilingual)}
    return replace(
        table, source=spec.source, caption=spec.caption, labels=spec.labels, file=spec.file, wording=wording
    )


def pick_row(names: SheetNames, step: RowStep) -> PickedRow:
    s, name = names.s, own_name(step.row)
    table = _table_called(names, step.of)
    columns: dict[str, Expr] = {
        f"{name}.{key}": Variable(f"{name}.{key}", table.unit_of(key)) for key in table.numbers
    }
    for key, words in table.words.items():
        options = tuple(dict.fromkeys(filter(None, words)))
        columns[f"{name}.{key}"] = Word(key, column=f"{name}.{key}", options=options)
    with s.placing(step.where):
        condition = _condition(names, step, columns, table)
        arguments = used_by(condition)
        pick = partial(_first_row, table, name, condition, [each.id for each in arguments])
        try:
            picked = pick(*(each.evaluate() for each in arguments))
        except InputError as error:
            raise error.placed(s.path, table=step.of, condition=_with_numbers(condition)) from None
    choice = s.choose(name, picked, Origin.CATALOGUE, arguments, pick, label=step.label, ref=table.reference)
    choice.options, choice.source = tuple(table.row_names), table.source or _as_text(table.file)
    choice.wording = table.wording
    choice.listed_as = partial(_row_typed, table)
    cells = {f"{name}.{key}": cell for key in table.columns if (cell := _cell(s, table, choice, key))}
    choice.condition = _on_the_row(condition, columns, cells)
    shown = []
    for key, symbol in (step.show or {}).items():
        if key not in table.columns:
            raise table.lacks(key, step.of)
        if cell := cells.get(f"{name}.{key}"):
            shown.append(cell)
        if isinstance(cell, Value):
            cell.symbol = str(symbol)
    return PickedRow(choice, tuple(cells.values()), None if step.show is None else tuple(shown))


def _row_typed(table: DataTable, typed: str) -> str | None:
    titled = zip(table.row_names, table.row_titles, strict=True)
    return next((row for row, title in titled if folded(typed) in map(folded, title.values())), None)


def _table_called(names: SheetNames, typed: str) -> DataTable:
    if typed in names.tables:
        return names.tables[typed]
    if isinstance(earlier := names.s.tables.get(typed), DataTable):
        return earlier
    if typed in names.failed:
        raise refusal("formula.unknown_name", name=typed)
    if typed.lower() not in SHIPPED:
        others = [id for id in names.s.tables if not id.startswith(f"{names.s.id}.")]
        known = [*names.tables, *others, *SHIPPED]
        raise refusal(
            "sheet_tables.unknown_table",
            path_of(typed),
            name=typed,
            options=known,
            nearest=nearest(typed, known),
        )
    return shipped(typed.lower())


def _condition(names: SheetNames, step: RowStep, columns: dict[str, Expr], table: DataTable) -> Condition:
    try:
        condition = names.condition(step.where, columns)
    except InputError as error:
        row, _, column = str(error.problems[0].details.get("name")).partition(".")
        if row != step.row or error.problems[0].code != "formula.unknown_name":
            raise
        raise table.lacks(column, step.of) from None
    _ = condition.dimension, scale_of(condition)
    return condition


def _first_row(table: DataTable, name: str, condition: Condition, ids: Sequence[str], *outcomes: Any) -> str:
    named = {getattr(node, "symbol", None) or getattr(node, "column", None) for node in condition.walk()}
    numbers = [(f"{name}.{key}", cells) for key, cells in table.numbers.items() if f"{name}.{key}" in named]
    words = [(f"{name}.{key}", cells) for key, cells in table.words.items() if f"{name}.{key}" in named]
    moved = dict(zip(ids, outcomes, strict=True))
    test = condition.rewritten(partial(_same_for_all_rows, moved))
    for index in range(table.count):
        row = {key: cell.si for key, cells in numbers if (cell := cells[index])}
        try:
            if test.evaluate(ChainMap(row, {key: cells[index] or "" for key, cells in words}, moved)):
                return table.row_names[index]
        except KeyError as absent:
            # Does an empty limit mean none, or not known? Either guess could pick the wrong row.
            column = str(absent.args[0]).rpartition(".")[2]
            raise refusal("sheet_tables.empty_cell", row=table.row_names[index], column=column) from None
    raise refusal("sheet_tables.no_row")


def _same_for_all_rows(moved: Moved, node: Expr) -> Expr | None:
    """The greatest of a column is worked once, and not again for each of its rows."""
    if not isinstance(node, Aggregate) or any(isinstance(each, Variable | Word) for each in node.walk()):
        return None
    try:
        return Literal(node.evaluate(moved), "")
    except InputError:
        return None


def _cell(s: Sheet, table: DataTable, choice: Choice, key: str) -> Value | Choice | None:
    name, index, label = (
        f"{choice.name}.{key}",
        table.row_called(choice.picked),
        (table.labels or {}).get(key),
    )
    if key in table.words:
        words = table.words[key]
        word = s.choose(
            name,
            words[index] or "",
            Origin.CATALOGUE,
            [choice],
            lambda row: words[table.row_called(row)] or "",
            label=label,
        )
        word.options, word.wording = tuple(dict.fromkeys(filter(None, words))), table.wording
        return word
    cells = table.numbers[key]

    def size(row: str) -> float:
        if (cell := cells[table.row_called(row)]) is None:
            raise LookupError(row)
        return cell.si

    if (own := cells[index]) is None:
        return None
    unit = own.unit if own.unit.factors else table.unit_of(key)
    value = s.let(name, Method(None, size, (choice,), unit), unit, Origin.CATALOGUE, symbol=key, label=label)
    value.digits = own.digits
    if table.shipped_as:
        value.caption = Caption("catalogues", f"{table.shipped_as}_{key}")
        value.symbol = _SYMBOLS.get(key, key)
    return value


def _on_the_row(condition: Condition, columns: dict[str, Expr], cells: dict[str, Value | Choice]) -> Any:
    """None where a cell that it names is empty."""
    known = {
        columns[name]: Word(name, cell) if isinstance(cell, Choice) else cell for name, cell in cells.items()
    }
    worked = condition.replaced(known).rewritten(_among_its_options)
    return None if any(node in columns.values() for node in worked.walk()) else worked


def _among_its_options(node: Expr) -> Expr | None:
    words = [side for side in node.operands if isinstance(side, Word)]
    return names_compared(node.operator, *words) if isinstance(node, Comparison) and words else None


def _with_numbers(condition: Condition) -> str:
    def number(node: Expr) -> Expr | None:
        return Literal(node.number, digits_of(node), node.unit) if isinstance(node, Value) else None

    return substituted_text(condition.rewritten(number))


def _as_text(file: str | None) -> dict[str, str] | None:
    return dict.fromkeys(LANGUAGES, str(file)) if file else None
