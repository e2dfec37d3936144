"""The comments on a note, each with the value, check or section that it is on."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...calc.frozen import frozen
from ...calc.problems import InputError
from ..project import calculate
from ..render.packing.attaching import archived_note
from ..results.stored import Remark
from ..wording import Speaker
from ..wording.messages import one_line
from .reading.annotations import (
    KINDS,
    REVIEW_KEY,
    Box,
    annotations_of,
    box_of,
    is_comment,
    is_review,
    numbers,
    subtype,
)
from .reading.note import StoredNote
from .reading.objects import entry, listed
from .reading.places import Places
from .reviews.record import MOST_CHARACTERS, read_review, without_controls

MOST_COMMENTS = 2000
# A note's icon hangs from the point that was clicked, so its top tells the line.
_ICON_TOP = 10.0


@frozen
class _Found:
    remark: Remark
    annotation: Any
    focus: Box


def comments_of(note: StoredNote) -> list[Remark]:
    """In the order of the pages, each answer after what it answers; then the comments of the reviews."""
    with note.guarded():
        annotations = list(annotations_of(note))
        found = [
            _read(page, each)
            for page, each in annotations
            if is_comment(each) and len(listed(each, "/Rect")) == 4
        ]
        if len(found) > MOST_COMMENTS:
            raise note.refusal("too_large")
        remarks = _threaded(_placed(note, found)) if found else []
        remarks += _of_reviews([(page, each) for page, each in annotations if is_review(each)])
    return [each.model_copy(update={"number": number}) for number, each in enumerate(remarks, 1)]


def _read(page: int, annotation: Any) -> _Found:
    kind, (left, bottom, right, top) = KINDS[subtype(annotation)], box_of(annotation)
    focus = left, max(bottom, top - _ICON_TOP) if kind == "note" else bottom, right, top
    text = _text(annotation, "/Contents") or html.unescape(re.sub("<[^<>]*>", "", _text(annotation, "/RC")))
    if not text and kind in ("stamp", "note"):
        text = _text(annotation, "/Name" if kind == "stamp" else "/State").removeprefix("/")
    day = re.match(r"(?:D:)?(\d{4})(\d\d)(\d\d)", _text(annotation, "/M"))
    remark = Remark(
        page=page + 1,
        kind=kind,
        author=_text(annotation, "/T")[:MOST_CHARACTERS],
        text=text.strip()[:MOST_CHARACTERS],
        date="-".join(day.groups()) if day else None,
    )
    return _Found(remark, annotation, next(iter(_marked_lines(annotation)), focus))


def _text(annotation: Any, key: str) -> str:
    typed = entry(annotation, key)
    if isinstance(typed, bytes):
        typed = typed.decode("utf-8-sig", "replace")
    text = re.sub(r"\r\n?", "\n", typed[: 10 * MOST_CHARACTERS]) if isinstance(typed, str) else ""
    return without_controls(text)


def _marked_lines(annotation: Any) -> list[Box]:
    points = numbers(annotation, "/QuadPoints")
    quads = (points[n : n + 8] for n in range(0, min(len(points), 800) - 7, 8))
    return [(min(quad[::2]), min(quad[1::2]), max(quad[::2]), max(quad[1::2])) for quad in quads]


def _placed(note: StoredNote, found: list[_Found]) -> list[_Found]:
    from .reading.printed import words_in

    places = _places(note)
    quotes = words_in(note, [(each.remark.page - 1, _marked_lines(each.annotation)) for each in found])
    placed = []
    for each, quote in zip(found, quotes, strict=True):
        id, section = places.under(each.remark.page - 1, each.focus) if places else (None, "")
        more = {"id": id, "section": section[:MOST_CHARACTERS], "quote": quote[:MOST_CHARACTERS]}
        placed.append(replace(each, remark=each.remark.model_copy(update=more)))
    return sorted(placed, key=lambda each: (each.remark.page, -each.focus[3], each.focus[0]))


def _places(note: StoredNote) -> Places | None:
    """None where this calcnote refuses the project: the comments then have their pages alone."""
    try:
        project = note.project()
        trace = calculate(project)
        document = archived_note(project, trace, note.manifest.language, note.manifest.since)
        chapters = sorted(project.chapters, key=lambda chapter: chapter.heading.appendix)
        return Places(note, document, trace, [chapter.key for chapter in chapters])
    except InputError:
        return None


def _threaded(found: list[_Found]) -> list[Remark]:
    """An answer is on what the first comment of its thread is on, wherever its own icon stands."""
    position = {id(each.annotation): n for n, each in enumerate(found)}

    def thread(n: int) -> list[int]:
        chain = [n]
        while (parent := position.get(id(entry(found[chain[0]].annotation, "/IRT")), n)) not in chain:
            chain.insert(0, parent)
        return chain

    threads = sorted(map(thread, range(len(found))))
    number = {chain[-1]: count for count, chain in enumerate(threads, 1)}
    remarks = []
    for first, *others in threads:
        head = found[first].remark
        shared = {"id": head.id, "section": head.section, "answers": number[first]}
        remarks.append(found[others[-1]].remark.model_copy(update=shared) if others else head)
    return remarks


def _of_reviews(stamps: list[tuple[int, Any]]) -> Iterator[Remark]:
    reviews = [(review, page) for page, each in stamps if (review := read_review(entry(each, REVIEW_KEY)))]
    for review, page in sorted(reviews, key=lambda pair: pair[0].number):
        for each in review.comments:
            yield Remark(
                page=page + 1, kind="review", author=review.name, text=each.text, id=each.id, date=review.date
            )


def comment_line(remark: Remark, speaker: Speaker) -> str:
    where = [
        speaker.plain("one_page", pages=remark.page),
        remark.id or remark.section,
        speaker.plain(f"comment_{remark.kind}"),
        remark.quote and speaker.plain("quoted", text=remark.quote),
        remark.answers and speaker.plain("in_answer_to", number=remark.answers),
        remark.author,
    ]
    label = f"{remark.number}. {', '.join(each for each in where if each)}"
    return one_line(speaker.word("common.labelled", label=label, text=remark.text) if remark.text else label)
