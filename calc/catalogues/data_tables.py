"""The tables of a sheet: typed in place, read from a file, or one of the catalogues that ship."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import field, replace
from functools import cache, cached_property, lru_cache

from ..designations import folded
from ..frozen import frozen
from ..problems import InputError, Problem, nearest, refusal
from ..references import DIN_6885, NSK, SECTIONS
from ..tables import SUMMARIES, Unusable, read_tables
from ..trace import Reference
from ..trace.entry import path_of
from ..trace.lists import MOST_ITEMS
from ..trace.record import LANGUAGES, Text
from ..units.kinds import describe_unit
from ..units.reading import Reading, read_quantity, split_quantity
from ..units.spelling import read_unit
from ..units.unit import Unit
from .headers import NO_VALUE
from .sections import COLUMNS, FAMILIES
from .tables import shipped_table

MOST_PROBLEMS = 20
# These name their rows, even where the names are numbers, as 6208 and 8.8 are.
_NAMING = ("name", "nom", "designation", "reference", "ref", "class", "classe", "grade", "nuance")
_HEADING = re.compile(r"(?s)(?P<name>.*?)\s*(?:\[(?P<square>[^\]]*)\]|\((?P<round>.*)\))?")

# Gives the error of the cell at this row and column. The headings are row 0.
Fault = Callable[[int, int, Problem], Problem]


@frozen
class DataTable:
    """A column is among the `numbers` or the `words`. An empty cell is None.

    `wording` has the names that were typed in both languages.
    """

    columns: tuple[str, ...]
    numbers: Mapping[str, Sequence[Reading | None]]
    words: Mapping[str, Sequence[str | None]]
    count: int
    source: Text | None = None
    reference: Reference | None = None
    labels: Mapping[str, Text] | None = None
    caption: Text | None = None
    file: str | None = None
    wording: Mapping[str, Text] = field(default_factory=dict)
    shipped_as: str | None = None

    def unit_of(self, column: str) -> Unit:
        cells = [cell for cell in self.numbers[column] if cell]
        return next((cell.unit for cell in cells if cell.unit.factors), cells[0].unit)

    @cached_property
    def row_names(self) -> list[str]:
        """Each is a row's own: where its name is not, its number goes with it."""
        column = next((name for name in self.words if folded(name) in _NAMING), next(iter(self.words), None))
        names = [name or "" for name in self.words[column]] if column else [""] * self.count
        is_distinct = all(names) and len(set(map(folded, names))) == self.count
        return (
            names if is_distinct else [f"{name} ({n})" if name else str(n) for n, name in enumerate(names, 1)]
        )

    @cached_property
    def row_titles(self) -> list[Text]:
        return [self.wording.get(name) or dict.fromkeys(LANGUAGES, name) for name in self.row_names]

    @cached_property
    def _rows(self) -> Mapping[str, int]:
        return {folded(name): index for index, name in enumerate(self.row_names)}

    def lacks(self, column: str, called: str) -> InputError:
        """The error for a column that it does not have."""
        close = nearest(column, self.columns)
        return refusal(
            "sheet_tables.unknown_column", path_of(column), table=called, column=column, nearest=close
        )

    def row_called(self, name: str) -> int:
        return self._rows[folded(name)]


def table_of(rows: Sequence[Sequence[str]], language: str, fault: Fault) -> DataTable:
    """The headings come first.

    A unit stands in a heading's brackets, in a row under them, or in each cell.
    """
    header, *body = rows
    first = 2 if body and _is_row_of_units(body[0], body[1:]) else 1
    body = body[first - 1 :]
    if not 0 < len(body) <= MOST_ITEMS:
        raise InputError(fault(0, 0, Problem("sheet_tables.row_count", {"most": MOST_ITEMS})))
    problems = [
        fault(
            first + index, 0, Problem("sheet_tables.cell_count", {"found": len(row), "wanted": len(header)})
        )
        for index, row in enumerate(body)
        if len(row) < len(header) or any(row[len(header) :])
    ]
    numbers: dict[str, Sequence[Reading | None]] = {}
    words: dict[str, Sequence[str | None]] = {}
    names: list[str] = []
    for at, heading in enumerate(header if not problems else ()):
        parts = _HEADING.fullmatch(heading.strip())
        if not parts or not (name := re.sub(r"\W+", "_", parts["name"]).strip("_")):
            continue
        if name in names:
            problems.append(fault(0, at, Problem("sheet_tables.column_twice", {"name": name})))
        names.append(name)
        unit = parts["square"] or parts["round"] or (rows[1][at].strip("[]()") if first == 2 else "")
        cells = [None if row[at].strip() in NO_VALUE else row[at] for row in body]
        if folded(name) in _NAMING or not _holds_numbers(cells, unit):
            words[name] = [cell and str(cell) for cell in cells]
            continue
        read = [
            _reading(cell, "" if unit in NO_VALUE else unit, language) if cell else None for cell in cells
        ]
        problems += [fault(first + index, at, each) for index, each in _faults(read, name)]
        numbers[name] = [each if isinstance(each, Reading) else None for each in read]
    if problems:
        raise InputError(*problems[:MOST_PROBLEMS])
    return DataTable(tuple(names), numbers, words, len(body))


def _is_number(cell: str) -> bool:
    try:
        read_unit(split_quantity(cell, "fr")[2])
    except InputError:
        return False
    return True


def _holds_numbers(cells: Sequence[str | None], unit: str) -> bool:
    """Then a cell that is none is a slip, and must not quietly make the column one of names."""
    filled = [cell for cell in cells if cell]
    count = sum(_is_number(cell) or isinstance(cell, Unusable) for cell in filled[:50])
    return bool(count) and (bool(unit) or 2 * count >= len(filled[:50]))


def _is_row_of_units(row: Sequence[str], body: Sequence[Sequence[str]]) -> bool:
    over_numbers = (
        [cell for cell, below in zip(row, body[0], strict=False) if _is_number(below)] if body else []
    )
    units = [cell.strip("[]()") for cell in over_numbers if cell.strip() not in NO_VALUE]
    return bool(units) and all(not unit[:1].isdigit() and _is_number(f"1 {unit}") for unit in units)


def _reading(cell: str, unit: str, language: str) -> Reading | Problem:
    if isinstance(cell, Unusable):
        return Problem(f"catalogues.cell_{cell.reason}", {"typed": cell[:40]})
    try:
        return read_quantity(cell if split_quantity(cell, language)[2] else f"{cell} {unit}", language)
    except InputError as error:
        return error.problems[0]


def _faults(cells: Sequence[Reading | Problem | None], column: str) -> list[tuple[int, Problem]]:
    read = [cell for cell in cells if isinstance(cell, Reading)]
    lead = next((cell.unit for cell in read if cell.unit.factors), None)
    found = []
    for index, cell in enumerate(cells):
        if isinstance(cell, Problem):
            found.append((index, replace(cell, details={**cell.details, "column": column})))
        elif cell and lead and not _are_alike(cell, lead):
            kinds = {"column": column, "found": describe_unit(cell.unit), "wanted": describe_unit(lead)}
            found.append((index, Problem("sheet_tables.mixed_column", kinds)))
    return found


def _are_alike(cell: Reading, lead: Unit) -> bool:
    own = cell.unit
    kinds = [(unit.dimension, unit.cycles, unit.angles, bool(unit.offset)) for unit in (own, lead)]
    return kinds[0] == kinds[1] or not (own.factors or cell.number or lead.offset)


# A search for a size reads its method's tables again for each candidate.
@lru_cache(maxsize=8)
def table_in_file(data: bytes, file: str, sheet: str | None, language: str) -> DataTable:
    """The first sheet that shows, or the one that is named. Its headings are its fullest row of words."""
    found = read_tables(data, file, lambda cells: sum(cell[:1].isalpha() for cell in cells))
    names = [table.file.removeprefix(file).strip(" []") for table in found]
    fitting = [
        table
        for table, name in zip(found, names, strict=True)
        if (folded(name) in (folded(sheet), "") if sheet else not table.is_hidden)
    ]
    if not fitting:
        code = "sheet_tables.no_such_sheet" if sheet and found else "sheet_tables.no_table"
        raise refusal(code, name=file, sheet=sheet, nearest=nearest(sheet or "", names))
    table = fitting[0]
    rows = [(line, cells) for line, cells in table.rows if folded(cells[0]) not in SUMMARIES]
    lines = [table.header_line, *(line for line, _ in rows)]
    # A file that is parted by semicolons has decimal commas.
    return table_of(
        [table.header, *(cells for _, cells in rows)],
        "fr" if table.delimiter == ";" else language,
        lambda row, _, problem: replace(problem, file=table.file, line=lines[row], path=()),
    )


# By name: the files, their source, and each heading with the column that it stands for.
_SECTION = {"name": "name", "family": "family", "A [cm^2]": "A_cm2"} | {
    f"{name} [{column.rpartition('_')[2].replace('m', 'kg/m', name == 'linear_mass')}]": column
    for name, (column, _) in COLUMNS.items()
}
_BEARING = "name=designation d=d_mm D=D_mm B=B_mm r_min=r_min_mm C=C_kN C0=C0_kN f0=f0"
_THREAD = (
    "name=size d=d_mm P=pitch_mm d_2=d2_mm d_3=d3_mm A_s=As_mm2 d_w=hex_bearing_dw_mm d_h=hole_medium_mm"
)
_CLASS = "name=class applies_to=applies_to R_m=Rm_min_MPa R_e=yield_min_MPa S_p=proof_stress_MPa"
_KEY = "d_over=d_over_mm d_max=d_upto_mm b=b_mm h=h_mm t_1=t1_shaft_mm t_2=t2_hub_mm"
_KEY += " L_min=l_min_mm L_max=l_max_mm"
_OTHERS = {
    "bearings": ("bearings_deep_groove_nsk", _BEARING, NSK),
    "threads": ("threads_metric_coarse", _THREAD, None),
    "bolt_classes": ("bolt_classes", _CLASS, None),
    "keys": ("keys_parallel", _KEY, DIN_6885),
    "motors": ("motor_powers_iec", "name=name P=P_kW", None),
}
SHIPPED = ("sections", *(family.lower() for family in FAMILIES), *_OTHERS)


@cache
def shipped(name: str) -> DataTable:
    """Sections come from the lightest to the heaviest, and the others from the smallest."""
    if name in _OTHERS:
        file, pairs, source = _OTHERS[name]
        headings = {_with_unit(*pair.split("=")): pair.split("=")[1] for pair in pairs.split()}
        rows = list(shipped_table(file))
    else:
        families = [family for family in FAMILIES if name in ("sections", family.lower())]
        listed = [{**row, "family": f} for f in families for row in shipped_table(f"sections_{f.lower()}")]
        headings, source = _SECTION, SECTIONS
        rows = sorted(listed, key=lambda row: float(row["mass_kg_m"]))
    cells = [list(headings), *([row[column] for column in headings.values()] for row in rows)]
    table = table_of(cells, "en", lambda _row, _column, problem: problem)
    kind = name if name in _OTHERS else "sections"
    return replace(table, reference=Reference(source) if source else None, shipped_as=kind)


def _with_unit(name: str, column: str) -> str:
    unit = column.rpartition("_")[2]
    return f"{name} [{unit}]" if unit in ("mm", "mm2", "kN", "kW", "MPa") else name
