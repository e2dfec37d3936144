"""A review as it shows: a stamp in a side margin. Adding a page instead would void earlier signatures."""

from __future__ import annotations

import datetime
from collections.abc import Iterator

from ....calc.frozen import frozen
from ....calc.lettering import plain_text
from ....figures import fonts
from ...system.files import needing_temporary_files
from ...system.pango import require_pango
from ...system.templating import template
from ...wording import Speaker
from ..reading.annotations import Box, annotations_of, box_of, subtype
from ..reading.note import StoredNote
from .record import POINTS_PER_MM, Review, has_margins

# In millimetres.
WIDTH, MOST_HEIGHT = 20.0, 245.0
_TOP, _BOTTOM, _GAP, _FROM_RIGHT, _FROM_LEFT = 25.0, 20.0, 2.0, 3.5, 0.8
_POINTS_PER_PIXEL = 0.75
_MOST_TRIED = 10


@frozen
class Stamp:
    """The top `height` points of the first page of `pdf`."""

    pdf: bytes
    height: float


def review_text(review: Review, speaker: Speaker) -> str:
    """The whole review, for a reader's signature panel and tooltip."""
    decided = plain_text(speaker.option(review.decision)), f"{review.name}, {review.role}"
    lines = [decided, *review.remarks(speaker.plain("reason"))]
    return "\n".join(speaker.plain("common.labelled", label=label, text=text) for label, text in lines)


@needing_temporary_files()
def draw_stamp(review: Review, speaker: Speaker) -> Stamp:
    require_pango()
    import weasyprint
    from weasyprint.text.fonts import FontConfiguration

    from ...render.pdf.fetcher import Fetcher
    from ...render.pdf.internals import remove_font_files

    font_config = FontConfiguration()
    try:
        for is_cut in (False, True):
            page = template("page/review.html").render(
                review=review,
                language=speaker.language,
                word=speaker.plain,
                decision=plain_text(speaker.option(review.decision)),
                date=plain_text(speaker.show(datetime.date.fromisoformat(review.date))),
                faces=fonts.faces("font:"),
                size=(WIDTH, MOST_HEIGHT),
                is_cut=is_cut,
            )
            html = weasyprint.HTML(string=page, base_url="project:/", url_fetcher=Fetcher({}))
            drawn = html.render(font_config=font_config)
            if len(drawn.pages) == 1:
                return Stamp(drawn.write_pdf(), drawn.pages[0].anchors["end"][1] * _POINTS_PER_PIXEL)
        return Stamp(drawn.write_pdf(), MOST_HEIGHT * POINTS_PER_MM)
    finally:
        remove_font_files(font_config)


def free_place(note: StoredNote, height: float) -> tuple[int, Box]:
    """The first page with room in its right margin, else in its left, clear of other annotations.

    An appended page may be printed to its edges, so a blank place is preferred.
    """
    from ..reading.printed import printed_page

    places = list(_places(note, height))
    blank = (place for place in places[:_MOST_TRIED] if printed_page(note, place[0]).is_blank(place[1]))
    if place := next(blank, None) or next(iter(places), None):
        return place
    raise note.refusal("no_room")


def _places(note: StoredNote, height: float) -> Iterator[tuple[int, Box]]:
    taken = [
        (on, box_of(each)) for on, each in annotations_of(note) if subtype(each) not in ("/Link", "/Popup")
    ]
    width, gap = WIDTH * POINTS_PER_MM, _GAP * POINTS_PER_MM
    every = note.pages()
    pages = [(number, page) for number, page in enumerate(every) if has_margins(page, every[0])]
    for on_the_right in (True, False):
        for number, page in pages:
            left, bottom, right, top = box_of(page, "/MediaBox")
            x = (
                right - _FROM_RIGHT * POINTS_PER_MM - width
                if on_the_right
                else left + _FROM_LEFT * POINTS_PER_MM
            )
            y = top - _TOP * POINTS_PER_MM
            beside = [box for on, box in taken if on == number and box[0] < x + width and box[2] > x]
            for box in sorted(beside, key=lambda box: -box[3]):
                if box[3] > y - height - gap:
                    y = min(y, box[1] - gap)
            if y - height >= bottom + _BOTTOM * POINTS_PER_MM:
                yield number, (x, y - height, x + width, y)
