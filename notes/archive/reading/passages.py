"""The formulas, rows and paragraphs of a note, each as its letters and its numbers."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import attrgetter

from ....calc.frozen import frozen
from ....calc.lettering import Rich
from ....calc.trace import Trace, Value
from ....calc.trace.digits import digits_of
from ...document.blocks import Block, Document, Paragraph, Table, Verification, Working, is_footnote
from ...maths import Formula, typeset

_NUMBER = re.compile(r"[0-9]{1,3}(?:\s[0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[0-9]+(?:[.,][0-9]+)?")
GAP = "\0"
_IGNORED = re.compile(r"[\s\0]")
SLOT = "\1"
_ONE_LINE = 1e6

Numbers = tuple[str | None, ...]


@frozen
class Passage:
    """A number is None where it is not a result: that of a figure, a section or a source."""

    letters: str
    numbers: Numbers
    ids: tuple[str, ...]


def printed_digits(value: Value) -> str:
    return digits_of(value).lstrip("+-").partition("e")[0]


def letters_and_numbers(text: str) -> tuple[str, list[str]]:
    """Its letters, with a slot for each number, and those numbers."""
    text = unicodedata.normalize("NFKC", text.replace(SLOT, ""))
    numbers = [re.sub(r"\s", "", number).replace(",", ".") for number in _NUMBER.findall(text)]
    return _IGNORED.sub("", _NUMBER.sub(SLOT, text)), numbers


def occurrences(pattern: str, letters: str) -> Iterator[int]:
    start = -1
    while (start := letters.find(pattern, start + 1)) >= 0:
        yield start


def passages_of(document: Document, trace: Trace) -> Iterator[Passage]:
    results = {printed_digits(value) for value in trace.values.values()}
    results = {number for number in results if len(number) > 2}
    results |= {f"{100 * check.utilisation:.0f}" for check in trace.checks.values()}
    blocks: list[Block] = [*filter(None, [document.cover.verdict]), *document.blocks]
    for block in blocks:
        if isinstance(block, Working):
            yield _passage(formula_pieces(block.formula), (block.id,) if block.id else ())
        elif isinstance(block, Verification):
            # The formula is read alone too, in case the verdict is worded otherwise.
            formula = formula_pieces(block.formula)
            yield _passage(formula, (block.id,))
            yield _passage([*((text, True) for text, _ in formula), *_pieces(block.verdict)], (block.id,))
        elif isinstance(block, Table):
            for row in block.rows:
                cells = row.cells[:-1] if block.style == "data" else row.cells
                yield _passage([piece for cell in cells for piece in _pieces(cell.text)], row.ids)
        elif isinstance(block, Paragraph) or is_footnote(block):
            whole = _passage(_pieces(block.text), ())
            yield Passage(whole.letters, tuple(n if n in results else None for n in whole.numbers), ())


def formula_pieces(formula: Formula) -> list[tuple[str, bool]]:
    return [(run.text, False) for run in typeset(formula, _ONE_LINE, 10).glyphs]


def _pieces(text: Rich) -> list[tuple[str, bool]]:
    pieces = []
    for inset, runs in groupby(text, attrgetter("inset")):
        own = [(run.text, bool(run.link)) for run in runs]
        pieces += formula_pieces(inset) if isinstance(inset, Formula) else own
    return pieces


def _passage(pieces: Iterable[tuple[str, bool]], ids: tuple[str, ...]) -> Passage:
    letters = ""
    numbers: list[str | None] = []
    for text, is_skipped in pieces:
        own_letters, own_numbers = letters_and_numbers(text.replace("\n", GAP))
        letters += own_letters
        numbers += [None] * len(own_numbers) if is_skipped else own_numbers
    # A bare row of numbers would be found anywhere.
    is_distinct = len(letters.replace(SLOT, "")) > 2
    return Passage(letters, tuple(numbers) if is_distinct else (), ids)
