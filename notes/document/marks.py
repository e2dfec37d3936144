"""The maths, citations, cross-references and footnotes of one text.

Each is taken out before Markdown is read, which would find a list in a formula's minus and a cell in its bar.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...calc.frozen import frozen
from ...calc.lettering import Rich, Run, rich
from ...calc.lettering.lettering import NO_BREAK_SPACE
from ...calc.lettering.runs import joined
from ...calc.problems import Problem, nearest
from ...figures.kit import TEXT_WIDTH
from ..maths import Formula, inline, tree
from ..maths.latex import MathsError, read_latex
from ..project.markup import marks_in, placed_in
from ..wording.typography import typographic
from .draft import Draft
from .mentions import Mention, pending

# Two characters that Unicode keeps out of any text.
_OPEN, _CLOSE = "\ufdd0", "\ufdd1"
_TAKEN = re.compile(f"{_OPEN}([0-9]+){_CLOSE}")
_DEFINITION = re.compile(
    rf"^ {{0,3}}{_OPEN}f([0-9]+){_CLOSE}"
    rf"(.*(?:\n(?! {{0,3}}(?:{_OPEN}f|#+ )).*\S.*|\n\s*\n(?: {{4}}|\t).+)*)",
    re.M,
)
_CITED = re.compile(r"(?s)(?P<before>.*?)(?<!\S)@(?P<key>\w(?:[\w:./+&-]*\w)?),?(?P<after>.*)")
_SYMBOL = re.compile(r"\\symbol\{([^{}\s]+)\}")
_WIDTH = re.compile(r"width=\"?([0-9]+(?:\.[0-9]+)?) ?(mm|cm|%)\"?")
_MILLIMETRES = {"mm": 1, "cm": 10, "%": TEXT_WIDTH / 100}


@frozen
class Display:
    """A formula on lines of its own. It stands among a paragraph's runs until that is cut at it."""

    formula: Formula
    name: Mention | None


class Marks:
    """`source` is the text with a token for each mark, and `notes` the footnotes that it defined."""

    def __init__(self, text: str, draft: Draft, part: str, language: str, is_markdown: bool = True) -> None:
        self.text, self.draft, self.part, self.language = text, draft, part, language
        self.may_call_notes = is_markdown
        self._marks = list(marks_in(text))
        self._names: dict[int, Mention] = {}
        self._named: set[int] = set()
        self.notes: list[tuple[Mention, str]] = []
        self.source = _DEFINITION.sub(self._defined, self._with_tokens())

    def _with_tokens(self) -> str:
        pieces, end = [], 0
        for index, mark in enumerate(self._marks):
            before, end = _cleaned(self.text[end : mark.start()]), mark.end()
            after_display = index and self._marks[index - 1]["display"] and re.fullmatch(r" *\n? *", before)
            if after_display and mark["name"] and not mark["options"].strip():
                self._names[index - 1] = self._mention(mark, "name")
                continue
            if mark["citation"] or mark["reference"]:
                before = re.sub(r"(?<=[^\W\d]|§) \Z", NO_BREAK_SPACE, before)
            opens_a_line = not self.text[self.text.rfind("\n", 0, mark.start()) + 1 : mark.start()].strip()
            defines = bool(mark["footnote"] and self.may_call_notes and self.text.startswith(":", end))
            defines = defines and opens_a_line
            pieces += [before.rstrip(" \t") if defines else before, f"{_OPEN}{'f' * defines}{index}{_CLOSE}"]
            end += defines
        return "".join([*pieces, _cleaned(self.text[end:])])

    def _defined(self, definition: re.Match[str]) -> str:
        self.notes.append((self._mention(self._marks[int(definition[1])], "footnote"), definition[2].strip()))
        return ""

    def _mention(self, mark: re.Match[str], group: str) -> Mention:
        return Mention(mark[group], self.part, self.text, mark.start(), group == "footnote")

    def refuse(self, position: int, code: str, **details: object) -> Rich:
        self.draft.problems.append(placed_in(self.text, position, Problem(f"prose.{code}", details)))
        return ()

    def typed(self, source: str) -> str:
        """A piece of the source as it was typed."""
        return _TAKEN.sub(lambda token: self._marks[int(token[1])][0], source)

    def name_in(self, source: str, first: bool = False) -> tuple[Mention | None, float | None]:
        """The name that ends that piece of the source, or opens it; and the width that goes with it."""
        token = _TAKEN.match(source) if first else re.search(_TAKEN.pattern + r"\s*$", source)
        if not token or not (mark := self._marks[int(token[1])])["name"]:
            return None, None
        self._named.add(int(token[1]))
        width = _WIDTH.fullmatch(mark["options"].strip()) if first else None
        if mark["options"].strip() and not (width and float(width[1])):
            self.refuse(mark.start(), "name_options", typed=mark["options"].strip())
        return self._mention(mark, "name"), width and float(width[1]) * _MILLIMETRES[width[2]]

    def runs(self, source: str, style: Run, may_display: bool = False) -> Iterator[Run]:
        for index, piece in enumerate(_TAKEN.split(source)):
            if index % 2:
                yield from self._marked(int(piece), style, may_display)
            else:
                yield style._replace(text=typographic(piece, self.language))

    def _marked(self, index: int, style: Run, may_display: bool) -> Rich:
        mark = self._marks[index]
        if mark["inline"] or mark["display"]:
            return self._maths(index, style, may_display and bool(mark["display"]))
        if mark["citation"]:
            return self._citation(mark, style)
        if mark["reference"]:
            return (pending(self._mention(mark, "reference"), style),)
        if mark["footnote"] and self.may_call_notes:
            return (pending(self._mention(mark, "footnote"), style),)
        if index in self._named:
            return ()
        code = (
            "name_of_nothing" if mark["name"] else "footnote_here" if mark["footnote"] else "dollars_unclosed"
        )
        return self.refuse(mark.start(), code, typed=mark[0])

    def _maths(self, index: int, style: Run, display: bool) -> Rich:
        mark = self._marks[index]
        group = "display" if mark["display"] else "inline"
        latex, start = mark[group], mark.start(group)
        if self.text[self.text.rfind("\n", 0, start) + 1 : start].lstrip().startswith(">"):
            latex = re.sub(r"(?<=\n)[ >]+", lambda quoting: " " * len(quoting[0]), latex)
        if not display and (symbol := _SYMBOL.fullmatch(latex)):
            speaker = (
                self.draft.speaker(self.part) if self.part in self.draft.trace.parts else self.draft.common
            )
            runs = speaker.letters.symbol(symbol[1])
            return tuple(run._replace(bold=style.bold, italic=run.italic or style.italic) for run in runs)
        try:
            formula, label = read_latex(latex, display)
        except MathsError as error:
            near = " ".join(latex[max(error.position - 25, 0) : error.position + 35].split())
            details = {**error.problem.details, "formula": (Run(near, code=True),)}
            return self.refuse(start + error.position, error.problem.code.removeprefix("prose."), **details)
        name = self._names.get(index) or (Mention(label, self.part, self.text, start) if label else None)
        if display:
            return (Run("\ufffc", inset=Display(formula, name)),)
        if name:
            return self.refuse(name.position, "name_of_nothing", typed=name.name)
        # In Arabic its pieces would stand from right to left.
        formula = Formula((tree.Group(formula.row),)) if self.language == "ar" else formula
        return tuple(run._replace(link=style.link, inset=formula) for run in inline(formula))

    def _citation(self, mark: re.Match[str], style: Run) -> Rich:
        items, is_bare = [], True
        for typed in mark["citation"].split(";"):
            if not (cited := _CITED.fullmatch(typed)):
                return self.refuse(mark.start(), "citation_without_key", typed=typed.strip())
            if not (source := self.draft.sources.find(cited["key"])):
                close = nearest(cited["key"], self.draft.sources.known())
                return self.refuse(mark.start(), "unknown_source", name=cited["key"], nearest=close)
            before, after = (
                typographic(" ".join(cited[side].split()), self.language) for side in ("before", "after")
            )
            after = re.sub(r"(?<=[.§]) ", NO_BREAK_SPACE, after).replace("--", "–")
            is_bare = is_bare and not (before or after)
            number = self.draft.source_number(source)
            items.append(rich(before and f"{before} ", [number], after and f",\u00a0{after}"))
        separator = ",\u00a0" if is_bare else typographic(" ; ", "fr") if self.language == "fr" else "; "
        return tuple(run._replace(bold=style.bold) for run in rich("[", joined(separator, items), "]"))


def _cleaned(text: str) -> str:
    return text.replace(_OPEN, "").replace(_CLOSE, "")
