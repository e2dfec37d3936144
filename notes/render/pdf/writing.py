"""A document as a PDF."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import replace
from functools import partial
from typing import Any

from ....figures import fonts
from ...document.blocks import Block, Cover, Document, Figure, Heading
from ...system import workers
from ...system.files import needing_temporary_files
from ...system.memory import collector_paused, on_a_roomy_stack
from ...system.pango import require_pango
from ...system.templating import template
from ...wording.vocabularies import vocabulary
from ..markup.pages import body_html, style_sheet
from ..markup.pictures import Pictures
from .cover_fit import cover_scale
from .internals import is_known_version, parsing_c_types
from .internals.canvas import mark_pages
from .office import styles_blocks_alone
from .paging import galley
from .paging.makeup import Page, make_up, overflows
from .paging.sheets import on_sheets
from .painting import PaintedPictures
from .painting.facsimiles import write_forms
from .press import Press, built_in_sheet
from .structure import Structure
from .typesetter import typesetter


def get_ready() -> None:
    """Does what every note needs. It starts no thread, so that the process may still fork."""
    require_pango()
    typesetter()
    for name in ("galley.html", "blocks.html", "page.html", "body.html", "faces.css", "plates.css"):
        template(f"page/{name}")
    for name in ("note", "print"):
        built_in_sheet(style_sheet(name))
    fonts.face(False, False), fonts.face(True, False)


def warming_up() -> Iterator[object]:
    """For time to spare, in short steps: what each process would load for itself after the fork."""
    from .fetcher import Fetcher

    yield Fetcher({}).fetch(f"font:{fonts.face().path.name}").close()
    yield built_in_sheet(style_sheet("galley")), vocabulary("common")
    yield from parsing_c_types()
    yield from (fonts.face(*style, family) for family, files in fonts.FILES.items() for style in files)
    yield template("page/cover.html")


@on_a_roomy_stack
@collector_paused()
@needing_temporary_files()
def render_pdf(document: Document, public_api: bool = False, may_fork: bool = False) -> bytes:
    """With `public_api`, or another WeasyPrint than ours, it is slow and untagged, and no figure floats."""
    may_fork = may_fork or workers.may_fork()
    require_pango()
    from .archival import archival_options, clock_stopped

    structure, options = Structure(), archival_options(document)
    with closing(Press(document)) as press:
        if public_api or not is_known_version():
            rendered = press.whole(body_html(document, Pictures(), cover_scale(press)), {})
        else:
            rendered = _painted(press, may_fork, structure)
            mark_pages(rendered, structure)
            options["finisher"] = partial(_finish, structure, options.get("finisher"))
        with clock_stopped():
            return bytes(rendered.write_pdf(**options))


def _finish(
    structure: Structure, archive: Callable[[Any, Any], None] | None, rendered: Any, pdf: Any
) -> None:
    write_forms(pdf)
    structure.write(pdf)
    if archive:
        archive(rendered, pdf)


def _painted(press: Press, may_fork: bool, structure: Structure) -> Any:
    document, look = press.document, press.document.look
    first = document.blocks[0] if document.blocks else None
    cover_alone = isinstance(first, Heading) and first.new_page
    flow: list[Block | Cover] = [*document.blocks] if cover_alone else [document.cover, *document.blocks]
    if not styles_blocks_alone(look.css) or (look.cover_template and not cover_alone):
        floats = any(isinstance(block, Figure) and block.anchor for block in flow)
        sizes = list(galley.measured(press, flow)) if floats else []
        return _whole(press, flow, make_up(flow, sizes, press.text_height) if len(sizes) == len(flow) else [])
    set_blocks = galley.set_apart(press, flow, may_fork)
    pages = make_up(flow, set_blocks, press.text_height)
    if overflows(pages, press.text_height):
        return _whole(press, flow, pages)
    return on_sheets(press, pages, set_blocks, cover_alone, structure)


def _whole(press: Press, flow: list[Block | Cover], pages: list[Page]) -> Any:
    """WeasyPrint breaks the pages itself. Those of the make-up only tell where its figures go."""
    placed = list(dict.fromkeys(each.piece.position for page in pages for each in page))
    # A block that a style sheet hides is on no page, and keeps its place.
    order, shown = iter(placed), set(placed)
    blocks = [flow[next(order) if position in shown else position] for position in range(len(flow))]
    document = replace(press.document, blocks=[block for block in blocks if not isinstance(block, Cover)])
    pictures = PaintedPictures()
    return press.whole(body_html(document, pictures, cover_scale(press)), pictures.images)
