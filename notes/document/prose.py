"""A user's Markdown as blocks. HTML in it stays text."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import groupby
from typing import TYPE_CHECKING, Any, TypeVar
from urllib.parse import unquote

from ...calc.frozen import frozen
from ...calc.lettering import Rich, Run, rich
from ...calc.lettering.runs import joined
from ...calc.problems import InputError, Problem
from ...calc.trace import Value
from ...calc.trace.entry import Typed, path_of
from ...calc.trace.record import Step, Text
from ..project.folder import ProjectFolder
from ..project.markup import is_basic, placed_in
from ..project.quotes import QUOTE, quoted_step
from .blocks import BULLET, Cell, Image, Item, Paragraph, Row, Table, Working
from .draft import Draft, Passage
from .images import read_image
from .markdown import parsed
from .marks import Display, Marks
from .mentions import Mention

if TYPE_CHECKING:
    from markdown_it.tree import SyntaxTreeNode

_PLAIN = Run("")
Shown = TypeVar("Shown")
_CALCULATION = re.compile(r"^<!-- *calcul(?:ation)?\b.*-->[ \t]*$", re.M)
_PAUSE = "<!-- calculation -->"
_TABLE_CAPTION = re.compile(r"(?:Table|Tableau)?\s?:\s+(?=\S)")


@contextmanager
def _errors_at(text: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise error.placed(path_of(text)) from None


@frozen
class Prose:
    """Writes a user's texts into a draft. Quoted names are those of `part`, or full ids."""

    draft: Draft
    folder: ProjectFolder
    part: str = ""
    language: str | None = None

    def line(self, text: Text | None) -> Rich:
        """A title, a caption or a cell: no Markdown, but quoted values, maths and references."""
        marks = self._marks(text or "", is_markdown=False)
        escaped = re.compile(r"\\(\{)" if is_basic(marks.text) else r"\\([{$]|\[(?=[@#^]))")
        pieces: list[Iterable[Run]] = []
        position = 0
        for quote in (*QUOTE.finditer(marks.source), None):
            typed = marks.source[position : quote.start() if quote else None]
            with _errors_at(marks.text):
                pieces += [
                    marks.runs(escaped.sub(r"\1", typed), Run("")),
                    self.quoted(quote) if quote else (),
                ]
            position = quote.end() if quote else position
        return rich(*pieces)

    def inline(self, text: Text) -> Rich:
        reader = _Reader(self, self._marks(text))
        with _errors_at(reader.marks.text):
            runs = reader.runs(parsed(reader.marks.source, inline=True))
            reader.define_footnotes()
        return runs

    def write(self, text: Text | str, deeper: int = 0) -> None:
        list(self.in_pieces(text, deeper))

    def in_pieces(self, text: Text | str, deeper: int = 0) -> Iterator[None]:
        """Writes up to the next line that stands for a calculation, each time that it is asked."""
        reader = _Reader(self, self._marks(text))
        source = _CALCULATION.sub(rf"\n{_PAUSE}\n", reader.marks.source)
        nodes, lines = parsed(source), source.split("\n")
        top = min((node.tag for node in nodes if node.type == "heading"), default="h1")
        with _errors_at(reader.marks.text):
            for node in nodes:
                if node.type == "paragraph" and node.children[0].content == _PAUSE:
                    yield
                elif node.type == "heading" and self.part:
                    reader.heading(node, deeper + int(node.tag[1]) - int(top[1]))
                else:
                    start = len(self.draft.blocks)
                    reader.block(node, "body", 0)
                    if self.draft.on_passage and node.map:
                        opening = reader.marks.typed(lines[node.map[0]])
                        self.draft.on_passage(Passage(self.draft.blocks[start:], reader.marks.text, opening))
            reader.define_footnotes()

    def naming(self, items: Iterable[Shown]) -> Iterator[Shown]:
        """Gives the items of a sheet in turn, and the `name` of each to what is then written for it."""
        for item in items:
            start = len(self.draft.blocks)
            yield item
            if not isinstance(item, Step) and (name := getattr(item, "name", None)):
                self.draft.name(Mention(name, self.part, name, 0), start)

    def _marks(self, text: Text | str, is_markdown: bool = True) -> Marks:
        typed = text if isinstance(text, str) else text[self.draft.language]
        return Marks(typed, self.draft, self.part, self.language or self.draft.language, is_markdown)

    def quoted(self, quote: re.Match[str]) -> Rich:
        step = quoted_step(quote, self.draft.trace, self.part)
        speaker = self.draft.speaker(step.part)
        if self.language in ("fr", "en"):
            speaker = speaker.speaking(self.language)
        if quote["symbol"] and isinstance(step, Value):
            text = speaker.letters.equals(step, quote["unit"])
        else:
            text = speaker.show(step, quote["unit"])
        # In Arabic, a quantity still reads from left to right.
        return rich("\u200e", text, "\u200e") if self.language == "ar" else text


class _Reader:
    """Of one text."""

    def __init__(self, prose: Prose, marks: Marks) -> None:
        self.prose, self.marks, self.draft = prose, marks, prose.draft

    def define_footnotes(self) -> None:
        self.marks.may_call_notes = False
        for name, source in self.marks.notes:
            paragraphs = (
                self.runs(parsed(each.strip(), inline=True)) for each in re.split(r"\n\s*\n", source)
            )
            self.draft.mentions.define(name, joined("\n", paragraphs))

    def heading(self, node: SyntaxTreeNode, deeper: int) -> None:
        name, start = self.marks.name_in(node.children[0].content)[0], len(self.draft.blocks)
        self.draft.heading(_trimmed(self.runs(node.children)), deeper=deeper)
        self._name(name, start)

    def block(self, node: SyntaxTreeNode, style: Any, depth: int) -> None:
        if node.type == "paragraph" and self._table_of(node):
            return
        if node.type in ("paragraph", "heading"):
            style = "lead" if node.type == "heading" else style
            self._flow(node, Paragraph((), style, self.prose.language))
        elif node.type in ("bullet_list", "ordered_list"):
            self._list(node, depth)
        elif node.type == "fence":
            code = self.marks.typed(node.content.rstrip("\n"))
            self.draft.blocks.append(Paragraph((Run(code, code=True),), "code"))
        elif node.type == "table":
            self._table(node)
        else:
            for child in node.children:
                self.block(child, "quote", depth)

    def _flow(self, node: SyntaxTreeNode, blank: Paragraph | Item) -> None:
        """A paragraph, cut at each displayed formula, and then its images."""
        images = [(each, *self._image_name(each)) for each in node.walk() if each.type == "image"]
        text = self.runs(node.children, may_display=True)
        for is_display, runs in groupby(text or [Run("")], lambda run: isinstance(run.inset, Display)):
            if is_display:
                for display in (run.inset for run in runs if isinstance(run.inset, Display)):
                    self.draft.blocks.append(Working("", "", (), display.formula))
                    self._name(display.name, len(self.draft.blocks) - 1)
            elif (piece := _trimmed(tuple(runs))) or (isinstance(blank, Item) and blank.marker):
                self.draft.blocks.append(replace(blank, text=piece))
                blank = replace(blank, marker=()) if isinstance(blank, Item) else blank
        for image, name, width in images:
            self.draft.figure(self._picture(image, width), self.runs(image.children))
            self._name(name, len(self.draft.blocks) - 1)

    def _name(self, name: Mention | None, since: int) -> None:
        if name:
            self.draft.name(name, since)

    def _list(self, node: SyntaxTreeNode, depth: int) -> None:
        for number, item in enumerate(node.children, int(node.attrs.get("start", 1))):
            marker = f"{number}." if node.type == "ordered_list" else BULLET
            for child in item.children:
                if child.type == "paragraph":
                    self._flow(child, Item(rich(marker), (), min(depth, 4), language=self.prose.language))
                    marker = ""
                else:
                    self.block(child, "body", depth + 1)

    def _table_of(self, node: SyntaxTreeNode) -> SyntaxTreeNode | None:
        """The table whose caption that paragraph is: the one before it, unless that has its own."""
        if is_basic(self.marks.text) or node.type != "paragraph":
            return None
        if not _TABLE_CAPTION.match(node.children[0].content):
            return None
        before, after = node.previous_sibling, node.next_sibling
        if (
            before
            and before.type == "table"
            and not (before.previous_sibling and self._table_of(before.previous_sibling) is before)
        ):
            return before
        return after if after and after.type == "table" else None

    def _table(self, node: SyntaxTreeNode) -> None:
        headings, *rows = [
            list(map(self._cell, row.children)) for part in node.children for row in part.children
        ]
        table, name, start = Table(headings, list(map(Row, rows))), None, len(self.draft.blocks)
        for each in (node.previous_sibling, node.next_sibling):
            if each and self._table_of(each) is node:
                source = _TABLE_CAPTION.sub("", each.children[0].content, 1)
                name = self.marks.name_in(source)[0]
                table.caption = _trimmed(self.runs(parsed(source, inline=True)))
        self.draft.table(table)
        self._name(name, start)

    def _cell(self, node: SyntaxTreeNode) -> Cell:
        align: Any = str(node.attrs.get("style", "left")).removeprefix("text-align:")
        return Cell(self.runs(node.children), align)

    def _image_name(self, image: SyntaxTreeNode) -> tuple[Mention | None, float | None]:
        following = image.next_sibling
        return self.marks.name_in(following.content if following and following.type == "text" else "", True)

    def _picture(self, image: SyntaxTreeNode, width: float | None) -> Image:
        """From a file's own folder, as its editor shows it; else from the project's."""
        name, text = self.marks.typed(unquote(str(image.attrs["src"]))), self.marks.text
        beside = posixpath.join(posixpath.dirname(getattr(text, "name", "")), name)
        problems: list[Problem] = []
        for tried in dict.fromkeys([beside, name]):
            try:
                return read_image(self.prose.folder, Typed(tried), width)
            except InputError as error:
                problems += error.problems
                if problems[-1].code != "files.not_beside_project":
                    break
        position = max(text.find(name), text.find(str(image.attrs["src"])), 0)
        raise InputError(placed_in(text, position, problems[-1 if "image" in problems[-1].code else 0]))

    def runs(self, nodes: Sequence[SyntaxTreeNode], style: Run = _PLAIN, may_display: bool = False) -> Rich:
        return rich(*(self._styled(node, style, may_display) for node in nodes))

    def _styled(self, node: SyntaxTreeNode, style: Run, may_display: bool) -> Iterable[Run]:
        match node.type:
            case "text":
                return self.marks.runs(node.content, style, may_display)
            case "code_inline":
                return [style._replace(text=self.marks.typed(node.content), code=True)]
            case "softbreak" | "hardbreak":
                return [style._replace(text=" " if node.type == "softbreak" else "\n")]
            case "quote":
                quoted = self.prose.quoted(node.meta["quote"])
                return [run._replace(bold=style.bold, italic=run.italic or style.italic) for run in quoted]
            case "image":
                return []
            case "link" if re.match(r"https?://|mailto:", address := str(node.attrs["href"])):
                style = style._replace(link=address)
        bold, italic = style.bold or node.type == "strong", style.italic or node.type == "em"
        return self.runs(node.children, style._replace(bold=bold, italic=italic), may_display)


def _trimmed(text: Rich) -> Rich:
    runs = list(text)
    for end, strip in ((0, str.lstrip), (-1, str.rstrip)):
        if runs and not runs[end].code:
            runs[end] = runs[end]._replace(text=strip(runs[end].text, " \n"))
    return rich(runs) if any(run.text.strip() for run in runs) else ()
