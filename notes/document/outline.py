"""A project's sections, and their prose as Markdown for an author to rewrite."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator

from ...calc.elements.sheet.items import Worked
from ...calc.frozen import frozen
from ...calc.lettering import Run, plain_text
from ...calc.problems import Problem
from ...calc.trace import Trace
from ...figures.kit import Drawing
from ..project import Project
from .blocks import Block, Figure, Heading, Table, Verification, Working
from .chapters import write_chapters
from .draft import Draft
from .mentions import PENDING, without_footnotes
from .rewriting import OPEN_NAME
from .sections import Section, cases_round
from .sources import sources_of

_WIDTH, _MOST_NAMED = 100, 4
# No line starts with what Markdown would take for a list, or breaks at a space that is printed as fixed.
_UNBROKEN = re.compile(r" (?=[-+#>=|:;?!%»]|\[[@#]|\d+[.)]( |$))|« |\\text\{[^}]*")


@frozen
class Outlined:
    """`prose` is empty where there is none to rewrite, or where that of an outer section holds it."""

    id: str
    number: str
    title: str
    is_dropped: bool
    prose: str


def outline_of(project: Project, trace: Trace, language: str) -> tuple[list[Outlined], list[Problem]]:
    """With the errors of the project's texts and edits, which the list may help to mend."""
    draft = Draft(trace, language, figures=project.document.figures)
    # No figure is looked at.
    draft.sections.keeps_prose, draft.postpone = True, lambda _draw: Drawing()
    with project.locating():
        draft.sources = sources_of(project)
        write_chapters(project, draft)
    problems, outlined, taken = project.located_once(draft.problems), [], set[Section]()
    for section in draft.sections.found.values():
        is_whole = section.is_prose and not any(each.id in draft.sections.edits for each in _within(section))
        is_free = not (
            section in taken or section.is_dropped or section.replacement or _is_own(trace, section)
        )
        prose = "\n\n".join(_prose(draft, section, is_whole, 1)) if is_free else ""
        taken.update(_within(section) if is_whole else ())
        title = plain_text(draft.resolved(without_footnotes(section.title)))
        number = "" if section.is_dropped else section.number
        outlined.append(Outlined(section.id, number, title, section.is_dropped, prose and f"{prose}\n"))
    return outlined, problems


def _within(section: Section) -> Iterator[Section]:
    for inner in section.inner:
        yield from (inner, *_within(inner))


def _is_own(trace: Trace, section: Section) -> bool:
    """A sheet's prose is its author's already."""
    result = trace.parts[section.call].result
    return isinstance(result, Worked) and result.method is None


def _prose(draft: Draft, section: Section, is_whole: bool, depth: int) -> Iterator[str]:
    is_built_in = draft.trace.parts[section.call].vocabulary != "sheet"
    for position, piece in enumerate(section.pieces):
        if position:
            yield f"<!-- {draft.common.plain('edits.calculation', names=_names(draft, piece.after))} -->"
        for text in piece.texts:
            named = OPEN_NAME.sub(lambda name: _name(draft, section, name[1]), text)
            yield _wrapped(named) if is_built_in else named
    for inner in section.inner if is_whole else ():
        yield f"{'#' * depth} {plain_text(inner.title)}"
        yield from _prose(draft, inner, True, depth + 1)


def _name(draft: Draft, section: Section, name: str) -> str:
    """The id of a value or a place. In a case it is that of the case's own, whichever comes to govern."""
    if " " in name:
        key, link = name.partition(" ")[0], draft.resolved((Run("", link=PENDING + name),))[0].link
        ids = [id for id, place in draft.mentions.named.items() if place.link == link]
        name = next((id for id in ids if id.endswith(f".{key}")), [*ids, key][0])
    cases = (case for _, case in cases_round(draft.trace, section.call) if name.startswith(f"{case}."))
    return name.removeprefix(f"{next(cases, '')}.")


def _names(draft: Draft, blocks: list[Block]) -> str:
    names = []
    for block in blocks:
        if isinstance(block, Working | Verification):
            names.append(block.id.rpartition(".")[2])
        elif isinstance(block, Table) and block.style == "data":
            names += [id.rpartition(".")[2] for row in block.rows for id in row.ids]
        elif isinstance(block, Table | Figure | Heading):
            names.append(draft.common.plain(f"edits.a_{type(block).__name__.lower()}"))
    names = list(dict.fromkeys(names)) or [draft.common.plain("edits.a_result")]
    return ", ".join([*names[:_MOST_NAMED], *["…"] * (len(names) > _MOST_NAMED)])


def _wrapped(text: str) -> str:
    def lines(line: str) -> str:
        held = _UNBROKEN.sub(lambda kept: kept[0].replace(" ", "\0"), line)
        indent = "  " * line.startswith("- ")
        filled = textwrap.fill(
            held, _WIDTH, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False
        )
        return filled.replace("\0", " ")

    return "\n".join(map(lines, text.split("\n")))
