"""The keys of a sheet."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from itertools import chain
from typing import Annotated, Any, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Discriminator, Field, Tag, model_validator

from ...inputs import (
    SCALAR_SCHEMA,
    Length,
    Name,
    Quantity,
    ReadBy,
    Spec,
    Switch,
    UserText,
    Word,
    as_validation_error,
    folded,
    one_of,
    read_text,
    require_keys,
    scalar,
)
from ...problems import InputError, nearest, refusal
from ...trace.entry import Typed, path_of
from ...trace.record import LANGUAGES, Text
from .givens import GIVEN_SCHEMA, Given, waiting_error
from .pages import PdfStep, PlaceName
from .sketch import SketchStep


def _read_words(raw: Any, _language: str) -> tuple[str, ...]:
    return tuple(map(scalar, raw if isinstance(raw, list) and raw else [raw]))


class Bilingual(Typed):
    """A name in a table. Conditions know it as it is first written, whatever the note's language."""

    words: Text


def _read_cell(raw: Any, _language: str) -> Typed:
    if not isinstance(raw, Mapping):
        return scalar(raw)
    require_keys(raw, LANGUAGES)
    words = read_text(raw)
    cell = Bilingual(scalar(next(iter(raw.values()))), path_of(raw))
    cell.words = words
    return cell


TableCell = Annotated[str, ReadBy(_read_cell, {"anyOf": [SCALAR_SCHEMA, {"type": "object"}]})]
Givens = dict[Name, Annotated[Given | InputError, ReadBy(waiting_error, GIVEN_SCHEMA)]]
Words = Annotated[
    tuple[str, ...], ReadBy(_read_words, {"type": ["string", "array"], "items": {"type": "string"}})
]


class _Sourced(Spec):
    label: UserText | None = None
    """What it is."""
    source: UserText | None = None
    """Where it comes from."""
    unconfirmed: Switch = False
    """Whether no source confirms it. The note then says so, and lists it at its end. Default: false."""


class _Valued(_Sourced):
    unit: Word | None = None
    """The unit of the result. Default: the one that an engineer would choose."""
    symbol: Word | None = None
    """How it is printed, such as `sigma_max`. Default: its name."""
    figures: Annotated[str, one_of(*map(str, range(4, 11)))] | None = None
    """Significant figures, where it needs more than the document's."""


class Let(_Valued):
    let: Word
    """`name = formula`, with `-> unit` after it if wanted. A step that is plain text is one of these."""
    ids: Word | None = None
    """For a list, the names of its items, with `#` for their number: `case_#.F`. Default: `NAME.#`."""


class SolveStep(_Valued):
    solve: Name
    """The name of the unknown, which gets the lowest root."""
    such_that: Word
    """An equation, with `==`."""
    start: Quantity = Field(alias="from")
    """The start of the range that is searched."""
    to: Quantity
    """The end of the range that is searched."""


class RequireStep(_Sourced):
    require: Word
    """A condition within which the method holds. Outside it the run stops."""
    reason: UserText | None = None
    """Why, for the message and the note."""


class DefineStep(Spec):
    define: Word
    """A function of your own: `k(u) = 1 + sqrt(10[mm]/u)`."""
    label: UserText | None = None
    """What it gives."""
    source: UserText | None = None
    """Where it comes from."""


class RowStep(Spec):
    row: Name
    """A name for the first row that meets the condition. Its cells are then `NAME.COLUMN`."""
    of: Word
    """One of `tables`, or a catalogue that ships, such as `sections`."""
    where: Word
    """A condition on the row's cells."""
    label: UserText | None = None
    """What the row is."""
    show: dict[Word, Word] | None = None
    """The cells that the note prints, with their symbols: `{f_y: f_yb}`. It leaves the condition out."""


class WhenStep(Spec):
    when: Word
    """A condition. Only the branch that it leads to is calculated."""
    steps: Steps = ()
    """The steps if it holds."""
    otherwise: Steps = ()
    """The steps if it does not."""
    name: Name | None = None
    """The end of the id of its outcome, `yes` or `no`. Default: `when_1`, `when_2` and so on."""
    label: UserText | None = None
    """What it decides."""

    @model_validator(mode="after")
    def _has_plain_branches(self) -> Self:
        inner = next((step for step in (*self.steps, *self.otherwise) if isinstance(step, DefineStep)), None)
        if inner:
            raise as_validation_error(refusal("functions.in_a_branch", path_of(inner.define)))
        if not (self.steps or self.otherwise):
            raise as_validation_error(refusal("branches.empty", path_of(self.when)))
        return self


class PartStep(BaseModel):
    """Its other keys are the inputs of what it uses."""

    model_config = ConfigDict(extra="allow", frozen=True, defer_build=True)

    part: Name
    """The name of the part, which starts the ids of its values. Its other keys are its inputs."""
    use: Word
    """A method file, a method of the library, or an element."""
    title: UserText | None = None
    """Its heading. Default: that of what it uses."""
    text: UserText | None = None
    """Markdown that opens it."""
    detail: Annotated[str, one_of("full", "symbolic", "results")] | None = None
    """How much of each step it shows. Default: as the chapter."""
    not_checked: tuple[UserText, ...] | None = None
    """What it leaves out, in place of its own list, where the sheet checks some of that itself."""


class TableSpec(Spec):
    rows: list[Annotated[list[TableCell], Field(min_length=1)]] = Field(default_factory=list)
    """The headings, then the rows. A table that is only these can be typed as that list."""
    file: Word | None = None
    """A CSV, XLSX or ODS file in the project's folder, in place of `rows`."""
    sheet: Word | None = None
    """The name of its sheet. Default: the first."""
    caption: UserText | None = None
    """The table's caption, where its columns are used as lists."""
    source: UserText | None = None
    """Where it comes from."""
    labels: dict[Word, UserText] = Field(default_factory=dict)
    """What each column is, by its name."""

    @model_validator(mode="after")
    def _has_one_origin(self) -> Self:
        if bool(self.rows) == bool(self.file):
            raise as_validation_error(refusal("sheet_tables.rows_or_file"))
        return self


class CheckStep(_Sourced):
    check: Word
    """A condition: comparisons with `<=`, `>=`, `<`, `>`, `==` or `!=`, and `and`, `or` and `not`."""
    name: Name | None = None
    """The end of its id. Default: `check_` and the first name in the comparison."""
    fit: Switch = False
    """Whether it only asks that parts go together, as a least throat does. Default: false."""


class TextStep(Spec):
    text: UserText
    """Markdown, which can hold tables and images, and quote values as `{M}`."""


class HeadingStep(Spec):
    heading: UserText
    """Opens a numbered section."""
    name: PlaceName | None = None
    """What `[#name]` calls it by."""


class GivenStep(Spec):
    given: Givens
    """More givens, at this place."""


class ResultsStep(Spec):
    results: Words
    """The names or ids of values to gather in a table."""
    caption: UserText | None = None
    """The table's caption."""
    name: PlaceName | None = None
    """What `[#name]` calls it by."""


class TableStep(Spec):
    table: Annotated[list[Annotated[list[UserText], Field(min_length=1, max_length=12)]], Field(min_length=2)]
    """Rows of cells, the headings first. A cell can quote a value, in quotes: `"{M}"`."""
    caption: UserText | None = None
    """The table's caption."""
    name: PlaceName | None = None
    """What `[#name]` calls it by."""


class ImageStep(Spec):
    image: Word
    """A PNG, JPEG or SVG file in the project's folder."""
    caption: UserText | None = None
    """The figure's caption."""
    name: PlaceName | None = None
    """What `[#name]` calls it by."""
    width: Length | None = None
    """On the page. Default: the image's own, up to that of the text."""


class PlotStep(Spec):
    plot: Words
    """A formula or a value's name, or a list of them with the same dimension."""
    over: Word
    """What varies: a value of the note, which all that follows from it follows, or a new name."""
    start: Quantity = Field(alias="from")
    """The start of the range."""
    to: Quantity
    """The end of the range."""
    unit: Word | None = None
    """The unit of the vertical axis."""
    caption: UserText | None = None
    """The figure's caption."""
    name: PlaceName | None = None
    """What `[#name]` calls it by."""


STEP_KINDS: dict[str, type[BaseModel]] = {
    "let": Let, "check": CheckStep, "text": TextStep, "heading": HeadingStep, "given": GivenStep,
    "results": ResultsStep, "table": TableStep, "image": ImageStep, "plot": PlotStep, "sketch": SketchStep,
    "pdf": PdfStep,
    "when": WhenStep, "require": RequireStep, "define": DefineStep, "solve": SolveStep, "row": RowStep,
    "part": PartStep,
}  # fmt: skip
KEYS_OF_STEPS = {kind: key for key, kind in STEP_KINDS.items()}


def _long_form(raw: Any) -> Any:
    if isinstance(raw, Mapping | BaseModel):
        return raw
    is_comparison = isinstance(raw, str) and re.match(r"[^=]*([<>≤≥≠]|[=!]=)", raw.replace("->", ""))
    return {"check" if is_comparison else "let": raw}


def _kind_of(step: Any) -> str:
    """A step with no key that tells its kind is held against the kind that it comes nearest to."""
    if not isinstance(step, Mapping):
        return f"<{KEYS_OF_STEPS[type(step)]}>"
    # A part's inputs may have any name.
    keys = ["part"] if "part" in step else [folded(str(key)) for key in step]
    guesses = chain(keys, (nearest(key, STEP_KINDS) for key in keys if key not in Let.model_fields))
    return f"<{next((key for key in guesses if key in STEP_KINDS), 'let')}>"


def kind_of_step(raw: Any) -> str:
    """Its key in `STEP_KINDS`."""
    return _kind_of(_long_form(raw)).strip("<>")


AnyStep = Annotated[
    Annotated[Let, Tag("<let>")]
    | Annotated[CheckStep, Tag("<check>")]
    | Annotated[TextStep, Tag("<text>")]
    | Annotated[HeadingStep, Tag("<heading>")]
    | Annotated[GivenStep, Tag("<given>")]
    | Annotated[ResultsStep, Tag("<results>")]
    | Annotated[TableStep, Tag("<table>")]
    | Annotated[PdfStep, Tag("<pdf>")]
    | Annotated[ImageStep, Tag("<image>")]
    | Annotated[PlotStep, Tag("<plot>")]
    | Annotated[SketchStep, Tag("<sketch>")]
    | Annotated[WhenStep, Tag("<when>")]
    | Annotated[RequireStep, Tag("<require>")]
    | Annotated[DefineStep, Tag("<define>")]
    | Annotated[SolveStep, Tag("<solve>")]
    | Annotated[RowStep, Tag("<row>")]
    | Annotated[PartStep, Tag("<part>")],
    Discriminator(_kind_of),
]


Steps = tuple[Annotated[AnyStep, BeforeValidator(_long_form, json_schema_input_type=AnyStep | str)], ...]
_AnyTable = Annotated[
    TableSpec,
    BeforeValidator(
        lambda raw: {"rows": raw} if isinstance(raw, list) else raw,
        json_schema_input_type=TableSpec | list[list[Word]],
    ),
]


class Body(Spec):
    tables: dict[Name, _AnyTable] = Field(default_factory=dict)
    """Tables by name. `row` reads one row of a table, and a column (`parts.m`) is a list."""
    steps: Steps = ()
    """Formulas such as `M = P*L/4 -> N.m`, checks, conditions, parts, prose and figures, in order."""
    not_checked: tuple[UserText, ...] = ()
    """What the calculation leaves out, for the list at the end of the note."""


class Inputs(Body):
    given: Givens = Field(default_factory=dict)
    """By name: `20 mm`, `=` and a formula, `{value: 20 mm, label: Diameter}`, a list, or a named choice,
    `{value: S355, options: [S235, S355]}`."""


def defined_by(steps: Iterable[Any], surely: bool = False) -> set[str]:
    """The names that the steps define: in any branch, or `surely`, whichever is taken."""
    names: set[str] = set()
    for step in steps:
        if isinstance(step, WhenStep):
            one, other = defined_by(step.steps, surely), defined_by(step.otherwise, surely)
            names |= one & other if surely else one | other
        elif isinstance(step, GivenStep):
            names |= set(step.given)
        elif isinstance(step, Let | DefineStep | SolveStep | RowStep | PartStep):
            names.add(re.split("[=(]", getattr(step, KEYS_OF_STEPS[type(step)]))[0].strip())
    return names
