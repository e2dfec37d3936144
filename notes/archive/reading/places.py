"""Finds where each step and section of a note stands on its pages.

The blocks of a newly written note are looked for by their letters, so that no note need store its layout.
"""

from __future__ import annotations

import re
import unicodedata
from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import accumulate

from ....calc.frozen import frozen
from ....calc.lettering import plain_text
from ....calc.trace import Trace
from ...document.blocks import Document, Heading, Item, Paragraph, Plate, Table, Verification, Working
from .annotations import Box
from .note import StoredNote
from .passages import formula_pieces, letters_and_numbers, occurrences, printed_digits
from .text import placed_runs

# In points: how far a line's letters reach from its baseline, and how far off a comment on it may stand.
_ABOVE, _BELOW, _NEAR = 9.0, 3.0, 8.0
_NEARLY_ALL = 0.75


@frozen
class Spot:
    """A run of text, where it starts."""

    page: int
    x: float
    y: float
    text: str


@dataclass
class Section:
    """`ids` are those of the steps in it, at any depth. `chapter` is the key of one that it opens."""

    title: str = ""
    level: int = 0
    parent: Section | None = None
    chapter: str | None = None
    is_numbered: bool = False
    ids: list[str] = field(default_factory=list)

    @property
    def id(self) -> str | None:
        """The deepest part that holds nearly all of its steps: a few may be taken over from elsewhere."""
        parts = Counter(id[: dot.start()] for id in self.ids for dot in re.finditer(r"\.", id))
        holding = [part for part, count in parts.items() if count >= _NEARLY_ALL * len(self.ids)]
        return (
            max(holding, key=len, default=None) or self.chapter or (self.parent.id if self.parent else None)
        )


@dataclass
class Place:
    """A step, a row, a paragraph or a heading: the texts that it prints, and where they were found."""

    ids: tuple[str, ...]
    section: Section
    texts: list[list[str]]
    spots: list[Spot] = field(default_factory=list)

    def reach(self, page: int) -> tuple[float, float] | None:
        heights = [spot.y for spot in self.spots if spot.page == page]
        return (min(heights) - _BELOW, max(heights) + _ABOVE) if heights else None


class Places:
    def __init__(self, note: StoredNote, document: Document, trace: Trace, chapters: list[str]) -> None:
        self._trace = trace
        self._places = list(_places_of(document, chapters))
        runs = placed_runs(note)
        _find(self._places, [Spot(n, x, y, text) for n, page in enumerate(runs) for text, x, y in page])

    def under(self, page: int, box: Box) -> tuple[str | None, str]:
        """The id of the value, check or section that is level with the box, and the title of the section."""
        here = [(reach, place) for place in self._places if (reach := place.reach(page))]
        overlaps = [(min(top, box[3]) - max(bottom, box[1]), place) for (bottom, top), place in here]
        overlap, place = max(overlaps, key=lambda pair: pair[0], default=(-_NEAR, None))
        if place and overlap > -_NEAR:
            return self._step(place, page, box) or place.section.id, place.section.title
        # Between blocks, or on a figure: the section that is open there.
        before = [place for place in self._places if place.spots and place.spots[0].page < page]
        before += [place for (_, top), place in here if top > box[1]]
        return (before[-1].section.id, before[-1].section.title) if before else (None, "")

    def _step(self, place: Place, page: int, box: Box) -> str | None:
        """In a row that shows several values, the one whose number is under the box."""
        middle = (box[0] + box[2]) / 2
        started = [spot for spot in place.spots if spot.page == page and spot.x <= middle]
        if len(place.ids) > 1 and started:
            shown = letters_and_numbers(max(started, key=lambda spot: spot.x).text)[1]
            for id in place.ids:
                if id in self._trace.values and printed_digits(self._trace.values[id]) in shown:
                    return id
        return next(iter(place.ids), None)


def _places_of(document: Document, chapters: list[str]) -> Iterator[Place]:
    section = Section()
    openings = [id(b) for b in document.blocks if isinstance(b, Heading) and b.level == 1 and b.number]
    # A crane opens many chapters. Otherwise each is one of the project's, even with no step in it.
    keys = chapters * len(openings) if len(chapters) == 1 else chapters * (len(chapters) == len(openings))
    opened = dict(zip(openings, keys, strict=False))
    for block in document.blocks:
        found: list[Place] = []
        if isinstance(block, Heading):
            while section.parent and section.level >= block.level:
                section = section.parent
            section = Section(
                f"{block.number} {plain_text(block.text)}".strip(),
                block.level,
                section,
                opened.get(id(block)),
                bool(block.number),
            )
        if isinstance(block, Plate):
            found = [Place((), Section(plain_text(block.title)), [[run.text for run in block.title]])]
        elif isinstance(block, Heading | Paragraph | Item):
            found = [Place((), section, [[run.text for run in block.text]])]
        elif isinstance(block, Working | Verification):
            formula = [text for text, _ in formula_pieces(block.formula)]
            found = [Place((block.id,), section, [[run.text for run in block.label], formula])]
        elif isinstance(block, Table):
            found = [
                Place(row.ids, section, [[run.text for run in cell.text] for cell in row.cells])
                for row in block.rows
            ]
        holder = section
        while holder.parent:
            # The summary and the other unnumbered parts list steps of every chapter, and are none of them.
            holder.ids += [id for place in found for id in place.ids] * holder.is_numbered
            holder = holder.parent
        yield from found


class _Text:
    """The runs of a note end to end, in one spelling."""

    def __init__(self, spots: list[Spot], spelt: Callable[[str], str]) -> None:
        pieces = [spelt(spot.text) for spot in spots]
        self._spelt, self._whole = spelt, "".join(pieces)
        self._starts = [0, *accumulate(map(len, pieces))]
        self._run_at = {start: index for index, start in enumerate(self._starts)}
        self._known: dict[str, dict[int, int]] = {"": {}}

    def find(self, texts: list[str]) -> dict[int, int]:
        """From the first run of each place where they stand, to the run after its last."""
        pattern = "".join(map(self._spelt, texts))
        if pattern not in self._known:
            self._known[pattern] = {
                self._run_at[at]: bisect_left(self._starts, at + len(pattern))
                for at in occurrences(pattern, self._whole)
                if at in self._run_at
            }
        return self._known[pattern]


def _find(places: list[Place], spots: list[Spot]) -> None:
    """A text may stand in many places. Those are kept that put the most texts in the order of the note."""
    spots = [spot for spot in spots if _letters(spot.text)]
    exact = _Text(spots, lambda text: "".join(unicodedata.normalize("NFKC", text).split()))
    loose = _Text(spots, _letters)

    def candidates(texts: list[str]) -> dict[int, int]:
        """Another calcnote may find other numbers, or work a formula otherwise, but starts it alike."""
        equals = next((n for n, text in enumerate(texts) if "=" in text), len(texts))
        return exact.find(texts) or loose.find(texts) or loose.find(texts[: equals + 1])

    wanted = []
    for place in places:
        whole = [text for texts in place.texts for text in texts]
        found = exact.find(whole) or loose.find(whole)
        # A cell that holds only a number would be found in any row.
        worded = [texts for texts in place.texts if any(map(str.isalpha, "".join(texts)))]
        wanted += [(place, each) for each in ([found] if found else map(candidates, worded))]
    for index, start in _longest_chain([list(found) for _, found in wanted]):
        place, found = wanted[index]
        place.spots += spots[start : found[start]]


def _letters(text: str) -> str:
    return letters_and_numbers(text)[0]


def _longest_chain(candidates: list[list[int]]) -> Iterator[tuple[int, int]]:
    """Hunt and Szymanski's method: at most one position from each list, rising, for as many as can be."""
    ends: list[int] = []
    links: list[tuple[int, int, int]] = []
    last: list[int] = []
    for index, positions in enumerate(candidates):
        for at in reversed(positions):
            length = bisect_left(ends, at)
            if length == len(ends) or at < ends[length]:
                links.append((index, at, last[length - 1] if length else -1))
                ends[length : length + 1], last[length : length + 1] = [at], [len(links) - 1]
    link = last[-1] if last else -1
    while link >= 0:
        index, at, link = links[link]
        yield index, at
