"""Writes a project's chapters."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from dataclasses import replace
from typing import Any

from ...calc.calls import Cases
from ...calc.elements import BUILT_IN
from ...calc.elements.sheet.items import Worked
from ...calc.frozen import frozen
from ...calc.lettering import Rich, rich
from ...calc.trace import Check, Choice, Value
from ...calc.trace.record import Text
from ..project import Chapter, Project
from .appendices import in_turn
from .blocks import Heading
from .cases import compare_cases, introduce_cases, is_in_a_lesser_case
from .draft import Draft
from .dropping import recall_what_is_mentioned
from .editing import write_section
from .plates import add_crane_plates
from .prose import Prose
from .sections import MAIN
from .steps import show, show_data, show_rejections
from .writer import Writer

# These elements open chapters of their own.
MANY_CHAPTERS = ("crane",)


def write_chapters(project: Project, draft: Draft) -> dict[str, Rich]:
    """Gives the title of each chapter, by its key."""
    titles = {}
    draft.sections.take_edits(draft.trace)
    draft.sections.author = _Author(Prose(draft, project.folder))
    for chapter in in_turn(project, draft):
        detail: Any = chapter.heading.detail or project.document.detail
        draft.detail = detail
        prose = Prose(draft, project.folder, chapter.key)
        titles[chapter.key] = prose.line(
            chapter.heading.title or chapter.call.element.title
        ) or default_title(draft, chapter)
        is_one_chapter = chapter.use not in MANY_CHAPTERS
        with draft.section(titles[chapter.key]) if is_one_chapter else nullcontext():
            if chapter.heading.text:
                with nullcontext() if is_one_chapter else draft.section(titles[chapter.key]):
                    prose.write(chapter.heading.text)
            write_part(prose)
            if chapter.use == "crane":
                shown = draft.trace.parts[chapter.key].governing or chapter.key
                add_crane_plates(replace(prose, part=shown), project.document)
            _write_what_is_left(draft, chapter, deeper=not is_one_chapter)
    draft.problems += draft.sections.unknown(draft.trace)
    return titles


@frozen
class _Author:
    prose: Prose

    def pieces(self, part: str, text: Text) -> Iterator[None]:
        return replace(self.prose, part=part).in_pieces(text)

    def steps(self, part: str, items: Sequence[object]) -> None:
        from .sheet_chapter import write_items

        write_items(replace(self.prose, part=part), items, write_part)

    def part(self, part: str) -> None:
        write_part(replace(self.prose, part=part))


def default_title(draft: Draft, chapter: Chapter) -> Rich:
    speaker = draft.speaker(chapter.key)
    if chapter.use != "sheet" and speaker.find("sentences", "title"):
        # An element that comes in several kinds may word a title for each.
        return speaker.word(getattr(draft.trace.parts[chapter.key].result, "title_key", "title"))
    words = chapter.key.replace("_", " ")
    return rich(words[:1].upper() + words[1:]) if len(words) > 2 else speaker.word("sheet.title")


def write_part(prose: Prose) -> None:
    """What an element or a method calculated, as a chapter, a case or a part."""
    draft, part = prose.draft, prose.draft.trace.parts[prose.part]
    if isinstance(part.result, Cases):
        introduce_cases(draft, part.result)
        start = len(draft.blocks)
        write_part(replace(prose, part=part.result.governing))
        compare_cases(draft, part.result, any(isinstance(block, Heading) for block in draft.blocks[start:]))
        return
    draft.sections.calls.append(part.id)
    if part.vocabulary in MANY_CHAPTERS:
        _write_call(prose)
    else:
        write_section(draft, f"{part.id}.{MAIN}", None, lambda: _write_call(prose))
    draft.sections.calls.pop()


def _write_call(prose: Prose) -> None:
    draft, part = prose.draft, prose.draft.trace.parts[prose.part]
    if part.vocabulary == "sheet" and isinstance(part.result, Worked):
        from .sheet_chapter import write_sheet

        write_sheet(prose, part.result, write_part)
    elif part.vocabulary in BUILT_IN:
        Writer(draft, part.id).include(part.vocabulary)
    else:
        Writer(draft, part.id).rest()


def _write_what_is_left(draft: Draft, chapter: Chapter, deeper: bool) -> None:
    """No check and no rejected candidate may be missing from a note, whatever its template says."""
    recall_what_is_mentioned(draft)
    steps = [step for step in draft.trace.steps if step.id.startswith(f"{chapter.key}.")]
    checks = [step for step in steps if isinstance(step, Check) and step not in draft.places]
    shown = draft.rejections_shown
    choices = [
        s
        for s in steps
        if isinstance(s, Value | Choice)
        and s.rejected
        and s not in shown
        and not is_in_a_lesser_case(draft, s)
    ]
    if checks or choices:
        draft.heading(draft.common.word("further_checks"), deeper=deeper)
    for choice in choices:
        show_data(draft, [choice])
        show_rejections(draft, choice)
    for check in checks:
        show(draft, [check])
