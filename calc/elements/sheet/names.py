"""The names of one sheet while it is worked: its values, its tables' columns and its own functions."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Unpack

from ...catalogues.data_tables import DataTable
from ...inputs import match_name, read_name
from ...problems import InputError, Problem, refusal
from ...trace import Choice, Entry, Expr, Origin, Sheet, Value
from ...trace.conditions import Condition, Word
from ...trace.definitions import Definition
from ...trace.entry import Typed
from ...trace.expr import common_dimension
from ...trace.lists import Aggregate, Series, items_of
from ...trace.parser import Bound, Names, parse_comparison, parse_formula
from ...trace.record import Step, Text
from ...trace.sheet import Details
from ...trace.temperatures import scale_of
from .givens import Given, Listed, Picked
from .items import Columns, Item

MOST_PROBLEMS = 100


class SheetNames(Names):
    """`declared` are all the names that the sheet defines, and `absent` the inputs that a method was not
    given.

    `shared` steps were entered on the way to another, and belong to no branch. `pending` is still to be
    shown.
    """

    def __init__(
        self,
        s: Sheet,
        declared: set[str],
        tables: Mapping[str, DataTable],
        absent: frozenset[str] = frozenset(),
    ) -> None:
        self.s, self.declared, self.tables, self.absent = s, declared, tables, absent
        self.failed: set[str] = set()
        self.problems: list[Problem] = []
        self.shared: set[Step] = set()
        self.pending: list[Item] = []
        self.repeats: Counter[str] = Counter()
        self._apart = 0

    @contextmanager
    def attempt(self, at: object, name: str | None = None) -> Iterator[None]:
        """A step that fails only for want of a value that failed is not reported again."""
        try:
            with self.s.placing(at):
                yield
        except InputError as error:
            for problem in error.problems:
                wanted = str(problem.details.get("name")).removeprefix(f"{self.s.id}.").partition(".")[0]
                is_own = (
                    problem.code in ("formula.unknown_name", "formula.unknown_function")
                    and not problem.callers
                )
                if not is_own or wanted not in self.declared:
                    self.problems.append(problem)
                elif wanted not in self.failed:
                    is_early = (
                        self.s.look_for(wanted) is None and f"{self.s.id}.{wanted}" not in self.s.trace.parts
                    )
                    early = Problem("formula.used_too_early", {"name": wanted}, problem.path)
                    self.problems.append(early if is_early else problem)
            self.failed.add(name or "")
            if len(self.problems) > MOST_PROBLEMS or any(
                each.code.startswith("trace.too_many") for each in error.problems
            ):
                raise InputError(*self.problems) from None

    def formula(self, text: str, bound: Bound | None = None) -> Expr:
        return parse_formula(text, self, self.s.setting.language, bound)

    def condition(self, text: str, bound: Bound | None = None) -> Condition:
        return parse_comparison(text, self, self.s.setting.language, bound)

    def operand(self, name: str, part: str | None = None) -> Expr:
        if part in (None, self.s.id) and self.s.look_for(name) is None:
            table, _, column = name.partition(".")
            if name in self.absent:
                raise refusal("methods.not_given", name=name)
            if table in self.tables and column:
                self._enter_columns(table, column.partition(".")[0])
            # The search for a near name is slow, and is not wanted for a name that the sheet defines.
            elif name in self.declared and f"{self.s.id}.{name}" not in self.s.trace.one_sided:
                raise refusal("formula.unknown_name", name=name)
        return self.s.operand(name, part)

    def function(self, name: str, part: str | None = None) -> Definition | None:
        return self.s.function(name, part)

    def is_given(self, name: str) -> bool:
        if name not in self.absent:
            self.operand(name)
        return name not in self.absent

    def apart(self, aggregate: Aggregate) -> Expr:
        """`mean(x)` becomes the step `x.mean`."""
        listed = aggregate.template if isinstance(aggregate.template, Series) else None
        name = f"{listed.id.removeprefix(f'{self.s.id}.')}.{aggregate.name}" if listed else ""
        if (known := self.s.find(name)) and known.under is None and known.id in self.s.trace.values:
            return known
        self._apart += 1
        symbol = f"{listed.symbol}_{aggregate.name}" if listed else f"S_{self._apart}"
        while not name or self.s.look_for(name):
            name, self._apart = f"{aggregate.name}.{self._apart}", self._apart + 1
        value = self.s.let(name, aggregate, symbol=symbol, term=f"common.{aggregate.name}_of_items")
        self.shared.add(value)
        self.pending.append(value)
        return value

    def enter(self, name: str, given: Given, names: Names | None = None) -> Value | Choice | Series:
        """`names` are those of its formulas, where it was typed outside this sheet."""
        outer, self.s.caller = self.s.caller, names or self
        name = str(name) if "." in name else own_name(name)
        try:
            if isinstance(given, Picked):
                return self._choice(name, given)
            if isinstance(given, Entry) and isinstance(given.content, str):
                with self.s.placing(given):
                    items = items_of(parse_formula(given.content, self.s.caller, self.s.setting.language))
                given = (
                    Listed(tuple(replace(given, content=each) for each in items), given) if items else given
                )
            return self._list(name, given) if isinstance(given, Listed) else self.s.given(name, given)
        finally:
            self.s.caller = outer

    def listed(
        self,
        name: str,
        symbol: str,
        items: Sequence[Value],
        formula: Expr | None = None,
        rows: Sequence[Text] = (),
    ) -> Series:
        id = f"{self.s.id}.{name}"
        common_dimension(name, *(item for item in items if item.unit.factors or item.si))
        if len({scale_of(item) is None for item in items}) > 1:
            raise refusal("trace.temperature_with_difference")
        if id in self.s.trace.lists or self.s.trace.find(id):
            raise refusal("trace.defined_twice", step=id)
        self.s.trace.one_sided.discard(id)
        return self.s.trace.lists.setdefault(id, Series(id, self.s.id, symbol, tuple(items), formula, rows))

    def _list(
        self, name: str, given: Listed, rows: Sequence[Text] = (), **details: Unpack[Details]
    ) -> Series:
        about, symbol = given.about, given.about.symbol or name
        read = [each.content for each in given.items if not isinstance(each.content, str | Expr)]
        unit = next((reading.unit for reading in read if reading.unit.factors), None)
        items = []
        for number, entry in enumerate(given.items, 1):
            content = entry.content
            if unit and not unit.offset and not isinstance(content, str | Expr) and not content.number:
                content = replace(content, unit=content.unit if content.unit.factors else unit)
            own = replace(
                entry, content=content, label=about.label, source=about.source, symbol=f"{symbol}_{number}"
            )
            items.append(self.s.given(f"{name}.{number}", own, **details))
        # Items that are worked out would each take the unit that suits their own size.
        shown = unit or max(items, key=lambda item: abs(item.si)).unit
        for item in items:
            if item.digits is None and item.unit.dimension == shown.dimension and scale_of(item) is None:
                item.unit = item.unit if shown.offset else shown
        return self.listed(name, symbol, items, rows=rows)

    def _choice(self, name: str, given: Picked) -> Choice:
        about, options = given.about, tuple(given.options)
        with self.s.placing(given.name):
            source = (
                self.s.caller.operand(given.name[1:].strip())
                if self.s.caller and given.name.startswith("=")
                else None
            )
            if source is not None and not isinstance(source, Word):
                raise refusal("inputs.unknown_option", typed=given.name, options=list(options))

            def among_options(picked: str) -> str:
                return match_name(picked, options)

            choice = self.s.choose(
                name,
                among_options(source.picked()) if source else given.name,
                about.origin,
                label=about.label,
            )
        if source:
            choice.arguments, choice.pick, choice.origin = (source.choice,), among_options, Origin.FORMULA
        choice.options, choice.source, choice.symbol = options, about.source, about.symbol
        choice.wording = {option: words for option, words in given.options.items() if words}
        return choice

    def _enter_columns(self, name: str, column: str) -> None:
        """At the first use of one, all the whole columns of numbers become lists."""
        table = self.tables[name]
        whole = {key: cells for key, cells in table.numbers.items() if all(cells)}
        if column not in table.columns:
            raise table.lacks(column, name)
        if column not in whole:
            raise refusal("sheet_tables.not_whole_numbers", table=name, column=column)
        if self.s.look_for(f"{name}.{column}"):
            return
        lists = []
        for key, cells in whole.items():
            about = Entry("", source=table.source, symbol=key, label=(table.labels or {}).get(key))
            listed = Listed(tuple(Entry(cell) for cell in cells if cell), about)
            lists.append(self._list(f"{name}.{key}", listed, table.row_titles if table.words else ()))
        self.shared.update(item for each in lists for item in each.items)
        self.pending.append(Columns(tuple(lists), table.caption))


def own_name(name: str) -> str:
    if read_name(name) in ("pi", "π"):
        raise refusal("formula.pi_redefined")
    return str(name)


def named(name: str, at: object) -> str:
    """A name that was cut out of the text `at`."""
    return own_name(Typed(name.strip(), getattr(at, "path", ())))
