"""A document as the HTML that both the PDF and the web page are made of."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from markupsafe import Markup

from ....calc.lettering import plain_text, rich
from ....figures.fonts import FontAddress
from ...document.blocks import Block, Cover, Document, Heading, Look, Plate, is_footnote
from ...document.widths import is_dense, is_narrower, shortened
from ...system.templating import FOLDER, template
from ...system.version import VERSION
from ...wording import Speaker
from .endings import tied_to_the_next
from .inline import rich_html
from .pictures import PLATE_MARGIN, Pictures
from .portions import Portion, whole

# Opens the id of the place from which dots lead to the page number of the anchor that follows it.
LEADER = "leader:"


def body_html(document: Document, pictures: Pictures, cover_scale: float = 1) -> Markup:
    """On pages that WeasyPrint breaks, a footnote floats down from its call. A web page ends with them."""
    notes = {
        f"#{block.anchor}": block for block in document.blocks if is_footnote(block) and not pictures.inline
    }
    flow = [document.cover, *(block for block in document.blocks if not (notes and is_footnote(block)))]
    html = partial(rich_html, pictures=pictures, notes=notes)
    return _filled("body", document, pictures, flow=flow, sheets=[], cover_scale=cover_scale, html=html)


def cover_html(document: Document, pictures: Pictures, scale: float) -> Markup:
    return body_html(replace(document, blocks=[], watermark=""), pictures, scale)


def blocks_html(document: Document, pictures: Pictures, blocks: Sequence[Block | Cover]) -> Markup:
    """A stretch of the web page."""
    return _filled("stretch", document, pictures, flow=blocks, cover_scale=1)


def galley_html(document: Document, pictures: Pictures, blocks: Sequence[Block | Cover | Portion]) -> Markup:
    return _filled("galley", document, pictures, flow=blocks, leader=LEADER, cover_scale=1)


def sheets_html(
    document: Document,
    pictures: Pictures,
    sheets: Sequence[tuple[Heading | None, Markup | Plate]],
    cover_scale: float | None,
) -> Markup:
    """Each sheet is the chapter at the top of a page, and its picture or plate. A scale adds the cover."""
    flow = [document.cover] if cover_scale else []
    return _filled("body", document, pictures, flow=flow, sheets=sheets, cover_scale=cover_scale)


def _filled(name: str, document: Document, pictures: Pictures, **fields: object) -> Markup:
    tools = {
        "word": Speaker(document.language).plain,
        "html": partial(rich_html, pictures=pictures),
        "plain": plain_text,
        "rich": rich,
        "shortened": shortened,
        "whole": whole,
        "is_dense": is_dense,
        "is_narrower": is_narrower,
        "tied_to_the_next": tied_to_the_next,
        "page_name": _page_name,
        "own_cover": partial(_own_cover, document, pictures),
    }
    return Markup(template(f"page/{name}.html").render(tools | fields, document=document, pictures=pictures))


def page_html(
    document: Document, body: Markup, medium: str = "", faces: Sequence[FontAddress] = (), policy: str = ""
) -> str:
    """`medium` names its second style sheet: without one, it has no style. `policy` is for its security."""
    plates = plates_css(document) if medium == "print" else ""
    return template("page/page.html").render(
        document=document,
        title=plain_text(document.cover.title),
        version=VERSION,
        policy=policy,
        styles=[faces_css(faces), style_sheet("note"), style_sheet(medium), plates] if medium else [],
        look=look_css(document.look) if medium else "",
        body=body,
    )


def _own_cover(document: Document, pictures: Pictures) -> Markup | None:
    if document.look.cover_template is None:
        return None
    from .own_cover import own_cover_html

    cover = document.cover
    fields = {name: getattr(cover, name) for name in ("kind", "institution", "department", "control", "date")}
    fields |= {
        "language": document.language,
        "title": rich_html(cover.title),
        "subtitle": rich_html(cover.subtitle),
        "people": [(role, ", ".join(names)) for role, names in cover.people],
        "logo": pictures.picture(cover.logo) if cover.logo else "",
    }
    return own_cover_html(document.look.cover_template, fields)


def faces_css(faces: Sequence[FontAddress]) -> str:
    return template("page/faces.css").render(faces=faces)


def plates_css(document: Document) -> str:
    sizes = {_page_name(block): block.size for block in document.blocks if isinstance(block, Plate)}
    has_cover = document.layout == "dissertation" and not document.look.cover_template
    return template("page/plates.css").render(has_cover=has_cover, sizes=sizes, margin=PLATE_MARGIN)


def _page_name(plate: Plate) -> str:
    return "plate-{:.0f}-{:.0f}".format(*(100 * side for side in plate.size))


def look_css(look: Look) -> str:
    colours = style_sheet("colours").replace("currentcolor", look.colour) if look.colour else ""
    # No "<" can close the element from inside a user's style sheet.
    return colours + look.css.replace("<", "\\3c ")


def style_sheet(name: str) -> str:
    return (FOLDER / "page" / f"{name}.css").read_text(encoding="utf-8")
