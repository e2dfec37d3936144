"""A catalogue: a column of names, and columns of quantities with their units in the headers."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

from ..frozen import frozen
from ..inputs import folded
from ..problems import InputError, Problem, Term
from ..tables import SUMMARIES, Unusable, read_tables
from ..trace import Choice, Origin, Reference, Sheet, Value
from ..units.kinds import KINDS
from ..units.reading import read_quantity, si_of, split_quantity
from .headers import NO_VALUE, Header, Heading, header_score
from .headers import Column as Column

MOST_PROBLEMS = 20


@frozen
class Row:
    """`sizes` are in SI. An optional cell that is empty is in neither mapping."""

    name: str
    line: int
    sizes: Mapping[str, float]
    words: Mapping[str, str]


@frozen
class Table:
    file: str
    rows: tuple[Row, ...]

    def find(self, name: str) -> Row | None:
        """The row of that name, whatever its case and spacing."""
        return self._by_name.get(folded(name))

    @cached_property
    def _by_name(self) -> Mapping[str, Row]:
        return {folded(row.name): row for row in self.rows}

    def look_up(
        self, s: Sheet, choice: Choice, column: str, unit: str, ref: Reference | None = None
    ) -> Value:
        """Enters a cell of the chosen row in the trace, under the name of its column."""

        def cell(name: str) -> float:
            if (row := self.find(name)) is None:
                raise LookupError(name)
            return row.sizes[column]

        return s.look_up(column, cell, [choice], unit, Origin.CATALOGUE, ref=ref)


def read_table(s: Sheet, file: str, columns: Sequence[Column]) -> Table:
    """The user's catalogue of that name, in the project's folder. Other columns are passed over."""
    with s.placing(file):
        content = s.setting.read_file(file)
    return parse_table(content, str(file), columns, s.setting.language)


def parse_table(data: bytes, file: str, columns: Sequence[Column], language: str = "en") -> Table:
    reader = _Reader(file, language)
    rows = tuple(reader.rows(data, columns))
    if reader.problems:
        raise InputError(*reader.problems[:MOST_PROBLEMS])
    return Table(file, rows)


class _Reader:
    """Gathers the problems of a file, so that they come all at once."""

    def __init__(self, file: str, language: str) -> None:
        self.file, self.language = file, language
        self.problems: list[Problem] = []

    def fault(self, code: str, line: int, **details: object) -> None:
        self.problems.append(Problem(f"catalogues.{code}", details, line=line, file=self.file))

    def rows(self, data: bytes, columns: Sequence[Column]) -> Iterator[Row]:
        """Those of every sheet that is a catalogue of this kind."""
        found = read_tables(data, self.file, lambda cells: header_score(cells, columns))
        headers = [Header(table, columns) for table in found if not table.is_hidden]
        headers = [h for h in headers if h.body and "\0" not in "".join(h.table.header)]
        if not headers:
            self.fault("no_rows", 1)
            return
        seen: dict[str, tuple[str, int]] = {}
        closest = max(headers, key=lambda header: len(header.headings))
        for header in [header for header in headers if header.is_of_this_kind] or [closest]:
            self.file = header.table.file
            self.problems += header.problems
            if not header.problems:
                yield from self.body(header, seen)

    def body(self, header: Header, seen: dict[str, tuple[str, int]]) -> Iterator[Row]:
        width, names = header.width, header.name_text
        for line, cells in header.body:
            # A row of totals would be the strongest part of all.
            if any(folded(cell) in SUMMARIES for cell in cells[header.name_at : header.name_at + 1]):
                continue
            # A decimal comma in a file parted by commas would shift every later cell of its row.
            if header.table.delimiter and (len(cells) < width or any(cells[width:])):
                self.fault("cell_count", line, found=len(cells), wanted=width)
                continue
            cells = cells + [""] * (width - len(cells))
            name = cells[header.name_at]
            file, earlier = seen.setdefault(folded(name), (self.file, line))
            if not name:
                self.fault("empty_cell", line, column=names)
            elif isinstance(name, Unusable):
                self.fault(f"cell_{name.reason}", line, column=names, typed=name[:40])
            elif file != self.file:
                self.fault("name_in_two_sheets", line, column=names, name=name, other=file)
            elif earlier != line:
                self.fault("name_twice", line, column=names, name=name, earlier=earlier)
            else:
                yield self.row(name, line, cells, header.headings)

    def row(self, name: str, line: int, cells: Sequence[str], headers: Sequence[Heading]) -> Row:
        sizes, words = {}, {}
        for header in headers:
            column, cell = header.column, cells[header.index]
            options = {folded(option): option for option in column.options}
            if cell in NO_VALUE:
                if column.required:
                    self.fault("empty_cell", line, column=header.text)
            elif isinstance(cell, Unusable):
                self.fault(f"cell_{cell.reason}", line, column=header.text, typed=cell[:40])
            elif column.kind:
                sizes[column.name] = self.size(cell, header, column.kind, line)
            elif options and folded(cell) not in options:
                self.fault("unknown_word", line, column=header.text, typed=cell, options=list(column.options))
            else:
                words[column.name] = options.get(folded(cell), cell)
        return Row(name, line, sizes, words)

    def size(self, cell: str, header: Heading, kind: str, line: int) -> float:
        place = {"column": header.text, "typed": cell[:40]}
        try:
            has_unit = bool(split_quantity(cell, self.language)[2])
            reading = read_quantity(
                cell if has_unit else f"{cell} [{header.unit}]", self.language, KINDS[kind]
            )
        except InputError as error:
            codes = {"units.unit_needed": "unit_needed", "units.ambiguous_comma": "ambiguous_comma"}
            code = codes.get(error.problems[0].code, "bad_cell")
            self.fault(code, line, **place, wanted=Term(f"kinds.{kind}"), unit=KINDS[kind].usual_unit)
            return 0.0
        if reading.si < 0 or (reading.si == 0 and not header.column.zero_allowed):
            self.fault("not_positive", line, **place)
        return si_of(reading, KINDS[kind])
