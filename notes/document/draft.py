"""A document while it is written: its blocks, its numbering, and what has been shown and cited so far."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from ...calc.lettering import Rich, Run, plain_text, rich
from ...calc.problems import InputError, Problem
from ...calc.trace import Choice, Trace, Value
from ...calc.trace.digits import FIGURES
from ...calc.trace.record import Step, used_by
from ...calc.trace.tipping import TippingPoint
from ...figures.kit import Drawing
from ...figures.kit.plan import Plan
from ..maths import Detail
from ..wording import Speaker
from ..wording.vocabularies import MissingWordingError, vocabulary
from .blocks import A3_LANDSCAPE, Block, Figure, Heading, Image, Item, Paragraph, Plate, Table, Working
from .mentions import PENDING, Mention, Mentions
from .sections import Sections
from .sources import Sources
from .wide_tables import in_parts


class Drawn(NamedTuple):
    """A drawing that can also be written on its own."""

    part: str
    name: str
    title: Rich
    plan: Plan


class Passage(NamedTuple):
    """The blocks of a user's `text`, from its line that reads `opening`; or of the open `sections`' prose."""

    blocks: list[Block]
    text: str = ""
    opening: str = ""
    sections: tuple[str, ...] = ()
    markdown: Callable[[], str | None] = lambda: None


class Draft:
    """`places` gives for each step that is shown a link to it. With `paged`, chapters start a new page.

    `problems` are those of a user's prose, which `finish` raises together. Unless the draft `is_whole`, a
    text may point to what another document holds.
    """

    def __init__(
        self,
        trace: Trace,
        language: str,
        figures: int = FIGURES,
        paged: bool = False,
    ) -> None:
        self.trace, self.language, self.paged = trace, language, paged
        self.detail: Detail = "full"
        self.blocks: list[Block] = []
        self.appendices: list[Block] = []
        self.sources, self.is_whole = Sources(), True
        self.problems: list[Problem] = []
        self.mentions = Mentions(self.problems)
        self.sections = Sections()
        # For an editor: it is told where prose comes from, and draws a figure only when it shows it.
        self.on_passage: Callable[[Passage], None] | None = None
        self.postpone: Callable[[Callable[[], Drawing]], Drawing] | None = None
        self.plates: list[Plate] = []
        self.drawn: list[Drawn] = []
        self.places: dict[Step, Run] = {}
        self.rejections_shown: set[Step] = set()
        self.rejections_due: list[Value | Choice] = []
        self.cited: list[str] = []
        self.own_sources: dict[str, tuple[Rich, bool]] = {}
        self.methods_told: set[str] = set()
        self.not_checked: list[Rich] = []
        self.tipping_points: list[TippingPoint] = []
        self.subject: list[Step] = []
        self.common = Speaker(language, "common", figures, trace, link=self._link)
        self._speakers: dict[tuple[str, str], Speaker] = {}
        self._depth = 0
        self._section: list[int] = []
        self._in_appendix = False
        self._chapters: Counter[bool] = Counter()
        self._counts: Counter[str] = Counter()
        self._anchors: Counter[str] = Counter()
        self._targets: dict[str, list[tuple[str, Run]]] = {}

    def speaker(self, part: str, vocabulary: str | None = None) -> Speaker:
        vocabulary = vocabulary or self.trace.parts[part].vocabulary
        if (part, vocabulary) not in self._speakers:
            self._speakers[part, vocabulary] = replace(self.common, vocabulary=vocabulary, part=part)
        return self._speakers[part, vocabulary]

    def anchor(self, name: str) -> str:
        """Unique in the document."""
        name = re.sub(r"[^\w.-]", "-", name)
        self._anchors[name] += 1
        return name if self._anchors[name] == 1 else f"{name}--{self._anchors[name]}"

    def heading(self, text: Rich, key: str = "", part: str = "", deeper: int = 0) -> None:
        """A numbered heading at the present depth, which `[#key]` can refer to."""
        level = min(self._depth + 1 + deeper, len(self._section) + 1)
        self._section = [*self._section[: level - 1], [*self._section, 0][level - 1] + 1]
        if level == 1:
            self._counts.clear()
        number = ".".join(self._numbers)
        anchor = self.anchor(f"section-{number}")
        new_page, is_appendix = self.paged and level == 1, self._in_appendix and level == 1
        self.blocks.append(Heading(level, text, anchor, number, new_page, is_appendix=is_appendix))
        self._add_target(key, part, number, anchor)

    @contextmanager
    def chapter(self, key: str, is_appendix: bool) -> Iterator[None]:
        """Round all that a chapter of the project writes. Its key names its first heading."""
        start, self._in_appendix = len(self.blocks), is_appendix
        self._section = [self._chapters[is_appendix]] if self._chapters[is_appendix] else []
        yield
        self._chapters[is_appendix] = [*self._section, 0][0]
        if first := next((block for block in self.blocks[start:] if isinstance(block, Heading)), None):
            self.mentions.named[key] = Run(first.number, link=f"#{first.anchor}")
        if is_appendix:
            self.appendices += self.blocks[start:]
            del self.blocks[start:]

    def name(self, name: Mention, since: int) -> None:
        """Gives a user's name to the first block from that position on, and a number if it has none."""
        for block in self.blocks[since:]:
            if isinstance(block, Heading | Figure | Table | Working):
                kind = "equation" if isinstance(block, Working) else type(block).__name__.lower()
                if not block.number:
                    block.number = self.next_number(kind)
                    block.anchor = self.anchor(f"{kind}-{block.number}")
                number = f"({block.number})" if kind == "equation" else block.number
                self.mentions.name(name, Run(number, link=f"#{block.anchor}"))
                return

    @contextmanager
    def section(self, text: Rich, key: str = "", part: str = "", deeper: int = 0) -> Iterator[None]:
        self.heading(text, key, part, deeper)
        self._depth += 1 + deeper
        try:
            yield
        finally:
            self._depth -= 1 + deeper

    @property
    def depth(self) -> int:
        return self._depth

    def has_target(self, key: str) -> bool:
        return bool(self._targets.get(key))

    @cached_property
    def used(self) -> set[Value | Choice]:
        """All that some step or condition is worked from."""
        conditions = (step.condition for step in self.trace.choices.values() if step.condition is not None)
        return {*(used for step in self.trace.steps for used in step.uses), *used_by(*conditions)}

    def next_number(self, kind: str) -> str:
        self._counts[kind] += 1
        return ".".join([*self._numbers[:1], str(self._counts[kind])])

    def here(self, anchor: str) -> Run:
        """A link to `anchor`, named by the present section."""
        return Run(f"§\u00a0{'.'.join(self._numbers)}" if self._section else "", link=f"#{anchor}")

    def figure(self, picture: Drawing | Image, caption: Rich = (), key: str = "", part: str = "") -> None:
        figure = Figure(picture, caption)
        self._add_captioned(figure, "figure", key, part)

    def table(self, table: Table, key: str = "", part: str = "") -> None:
        first, *sequels = in_parts(table)
        self._add_captioned(first, "table", key, part)
        self.blocks += sequels

    def plate(
        self,
        picture: Drawing | Image,
        title: Rich,
        size: tuple[float, float] = A3_LANDSCAPE,
        key: str = "",
        part: str = "",
    ) -> None:
        """A numbered page at the very back of the note, wherever it is asked for."""
        number = str(len(self.plates) + 1)
        title = rich(self.common.word("plate"), f"\u00a0{number} – ", title)
        self.plates.append(Plate(picture, title, size, self.anchor(f"plate-{number}")))
        self._add_target(key, part, number, self.plates[-1].anchor, first=True)

    def cite(self, source: str, clause: str = "") -> Rich:
        return rich("[", [self.source_number(source)], clause and f",\u00a0{clause}", "]")

    def source_number(self, source: str) -> Run:
        if source not in self.cited:
            self.cited.append(source)
        return Run(str(self.cited.index(source) + 1), link=f"#{source_anchor(source)}")

    def cite_text(self, entry: Rich, is_second_hand: bool) -> Rich:
        """A source that has no key, such as a method's. The same entry is listed once, a built-in one too."""
        for key, texts in vocabulary("bibliography")["sources"].items():
            if plain_text(self.common.render(texts[self.language], {})) == plain_text(entry):
                return self.cite(key)
        known = (key for key, (text, _) in self.own_sources.items() if text == entry)
        key = next(known, f"method-{len(self.own_sources) + 1}")
        self.own_sources[key] = entry, is_second_hand
        return self.cite(key)

    def finish(self, blocks: list[Block] | None = None) -> list[Block]:
        """The blocks, with what they point to filled in, and then their footnotes."""
        blocks = self.blocks if blocks is None else blocks
        for block in blocks:
            if isinstance(block, Paragraph | Item | Heading):
                block.text = self.resolved(block.text)
            elif isinstance(block, Table | Figure):
                block.caption = self.resolved(block.caption)
            if isinstance(block, Table):
                for cell in (*block.headings, *(cell for row in block.rows for cell in row.cells)):
                    cell.text = self.resolved(cell.text)
            elif isinstance(block, Plate):
                block.title = self.resolved(block.title)
        notes = list(self.mentions.notes.values())
        for note in notes:
            note.text = self.resolved(note.text)
        if problems := self.problems or self.mentions.unmentioned():
            raise InputError(*problems)
        return [*blocks, *notes]

    def resolved(self, text: Rich) -> Rich:
        if not any(run.link and run.link.startswith(PENDING) for run in text):
            return text
        return tuple(self._target(run) if (run.link or "").startswith(PENDING) else run for run in text)

    @property
    def _numbers(self) -> list[str]:
        numbers = list(map(str, self._section))
        return [_letters(self._section[0]), *numbers[1:]] if numbers and self._in_appendix else numbers

    def _add_captioned(self, block: Figure | Table, kind: str, key: str, part: str) -> None:
        if block.caption:
            block.number = self.next_number(kind)
            block.anchor = self.anchor(f"{kind}-{block.number}")
            self._add_target(key, part, block.number, block.anchor, first=True)
        self.blocks.append(block)

    def _add_target(self, key: str, part: str, number: str, anchor: str, first: bool = False) -> None:
        if key and (id := ".".join(filter(None, (part, key)))) and not (first and id in self.mentions.named):
            self.mentions.named[id] = Run(number, link=f"#{anchor}")
        targets = self._targets.setdefault(key, [])
        shadowed = next(
            (i for i, (_, run) in enumerate(targets) if first and "#section" in str(run.link)), None
        )
        targets.insert(len(targets) if shadowed is None else shadowed, (part, Run(number, link=f"#{anchor}")))

    def _link(self, target: str, part: str) -> Rich:
        if target.startswith("@"):
            return self.cite(target[1:])
        return (Run("?", link=f"{PENDING}{target[1:]} {part}"),)

    def _mentioned(self, pending: Run, mention: Mention) -> Run:
        if mention.is_footnote:
            found = self.mentions.footnote(mention)
        else:
            found = self.mentions.place(mention, self.trace, self.places)
        if isinstance(found, Run):
            return found if mention.is_footnote else found._replace(bold=pending.bold, italic=pending.italic)
        self.problems += [found] * self.is_whole
        return Run("" if mention.is_footnote else mention.name)

    def _target(self, pending: Run) -> Run:
        """The target with that key in the same part, else in the part that is nearest of kin."""
        if isinstance(pending.inset, Mention):
            return self._mentioned(pending, pending.inset)
        key, _, part = str(pending.link).removeprefix(PENDING).partition(" ")
        if not self._targets.get(key):
            raise MissingWordingError(f"[#{key}] in {part} is no figure, table or section")

        def kinship(target: tuple[str, Run]) -> tuple[int, bool]:
            pairs = zip(target[0].split("."), part.split("."), strict=False)
            shared = next((i for i, (a, b) in enumerate([*pairs, (0, 1)]) if a != b))
            return shared, target[0] == part

        found = max(self._targets[key], key=kinship)[1]
        return pending._replace(text=found.text, link=found.link)


def source_anchor(source: str) -> str:
    return "source-" + re.sub(r"[^A-Za-z0-9_.-]", lambda other: f"-{ord(other[0]):x}-", source)


def _letters(count: int) -> str:
    return _letters((count - 1) // 26) + chr(ord("A") + (count - 1) % 26) if count else ""
