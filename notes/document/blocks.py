"""What a document is made of. Blocks say what is shown, and nothing of how a format shows it."""

from __future__ import annotations

import datetime
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, TypeGuard

from ...calc.frozen import frozen
from ...calc.lettering import Rich, rich
from ...figures.kit import Drawing
from ..maths import Formula

Align = Literal["left", "center", "right"]
BULLET = "–"
# Opens the anchor of a footnote.
FOOTNOTE = "footnote-"
A3_LANDSCAPE = (420.0, 297.0)


@dataclass
class Heading:
    """Level 1 is a chapter. Front and back matter has no `number`."""

    level: int
    text: Rich
    anchor: str
    number: str = ""
    new_page: bool = False
    in_contents: bool = True
    is_appendix: bool = False


@dataclass
class Paragraph:
    """`language` is set where it is not the document's. `holds` and `fails` are verdicts."""

    text: Rich
    style: Literal["body", "remark", "holds", "fails", "small", "quote", "code", "dedication", "lead"] = (
        "body"
    )
    language: str | None = None


@dataclass
class Item:
    """One item of a list, of the bibliography or of the nomenclature, hanging from its `marker`.

    Footnotes are the last blocks of a document, and each format puts them in their place.
    """

    marker: Rich
    text: Rich
    depth: int = 0
    style: Literal["list", "small", "source", "symbol", "footnote"] = "list"
    anchor: str = ""
    language: str | None = None


def is_footnote(block: object) -> TypeGuard[Item]:
    return isinstance(block, Item) and block.style == "footnote"


def bullet(text: Rich, small: bool = False) -> Item:
    return Item(rich(BULLET), text, style="small" if small else "list")


@dataclass
class Working:
    """A worked step, or with no `id` a formula of the prose.

    `remark` holds its source or method, and `margin` a note such as its points.
    """

    id: str
    anchor: str
    label: Rich
    formula: Formula
    number: str = ""
    remark: Rich = ()
    margin: Rich = ()


@dataclass
class Verification:
    id: str
    anchor: str
    label: Rich
    formula: Formula
    holds: bool
    verdict: Rich
    remark: Rich = ()


@dataclass
class Cell:
    """`bar` is a utilisation to draw beside the text. A `failing` cell stands out."""

    text: Rich = ()
    align: Align = "left"
    span: int = 1
    bar: float | None = None
    failing: bool = False


@dataclass
class Row:
    """`ids` are those of the steps that it shows. A `group` row names the rows under it.

    One that `opens` a run of rows has a thin rule above it.
    """

    cells: list[Cell]
    ids: tuple[str, ...] = ()
    anchor: str = ""
    group: bool = False
    opens: bool = False


@dataclass
class Table:
    """A `data` table has no headings or rules: label, symbol, value and origin.

    `widths` are in percent. Left out, they are measured from the cells.
    """

    headings: list[Cell]
    rows: list[Row]
    caption: Rich = ()
    number: str = ""
    anchor: str = ""
    style: Literal["ruled", "data"] = "ruled"
    widths: tuple[float, ...] = ()
    dense: bool = False


@frozen
class Image:
    """A user's picture, and its width and height on the page in millimetres.

    That of a page of a PDF has the page's own `form`, as JSON, for a PDF to show in its place; or else the
    `lines` of its text, each with its left, top, right and bottom as shares of the page.
    """

    media_type: str
    content: bytes
    size: tuple[float, float]
    lines: tuple[tuple[str, float, float, float, float], ...] = ()
    form: str = ""


@dataclass
class Figure:
    picture: Drawing | Image
    caption: Rich = ()
    number: str = ""
    anchor: str = ""


@dataclass
class Plate:
    """A page of its own `size`, in millimetres. Its title and the footer take 7 mm at its top and its foot.

    A drawing keeps its scale if it fits, and its place if it lies on the page, whose bottom left is (0, 0).
    One with an `anchor` is listed in the contents.
    """

    picture: Drawing | Image
    title: Rich
    size: tuple[float, float] = A3_LANDSCAPE
    anchor: str = ""


@dataclass
class Entry:
    level: int
    number: str
    text: Rich
    anchor: str


@dataclass
class Listing:
    """The contents, or the list of figures or of tables. The format adds the page numbers."""

    of: Literal["headings", "figures", "tables"]
    entries: list[Entry]


Block = Heading | Paragraph | Item | Working | Verification | Table | Figure | Plate | Listing


@dataclass
class Cover:
    """The cover of a dissertation, or the title block of a compact note. Pairs are a label and its text."""

    title: Rich
    subtitle: Rich = ()
    kind: str = ""
    institution: str = ""
    department: str = ""
    people: list[tuple[str, tuple[str, ...]]] = field(default_factory=list)
    control: list[tuple[str, str]] = field(default_factory=list)
    date: str = ""
    logo: Image | None = None
    verdict: Paragraph | None = None


@frozen
class Attachment:
    name: str
    content: bytes
    media_type: str
    relationship: Literal["Source", "Data", "Supplement"] = "Source"
    description: str = ""


@frozen
class Impression:
    """A digest of each page of a PDF, one of the fonts and images that they share, and what set them."""

    pages: list[str]
    resources: str
    typesetter: str


@frozen
class Look:
    """An office's own colour, style sheet and cover template. `files` are those that they refer to."""

    colour: str | None = None
    css: str = ""
    cover_template: str | None = None
    files: dict[str, bytes] = field(default_factory=dict)


@dataclass
class Document:
    """`footer` and `watermark` stand on every page. Steps whose ids are in `changed` get a change bar.

    `manifest` makes the last attachment, once the pages are set. With it, a PDF is PDF/A-3.
    """

    language: str
    cover: Cover
    blocks: list[Block]
    layout: str = "compact"
    footer: str = ""
    watermark: str = ""
    date: datetime.date | None = None
    authors: tuple[str, ...] = ()
    attachments: tuple[Attachment, ...] = ()
    manifest: Callable[[Impression], Attachment] | None = None
    changed: frozenset[str] = frozenset()
    look: Look = field(default_factory=Look)
