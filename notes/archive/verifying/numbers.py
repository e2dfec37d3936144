"""Holds the numbers on the pages against a new calculation, however the pages were laid out.

Each formula, row and paragraph of a newly written note is looked for by its letters alone. Where it is
found, its numbers must agree. Where it is not, it was worded otherwise, and nothing is concluded.
"""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import accumulate

from ....calc.frozen import frozen
from ....calc.trace import Trace, Value
from ....calc.trace.digits import FIGURES
from ....calc.trace.notation import substituted_text
from ...document.blocks import Document
from ..findings import Finding, finding
from ..reading.passages import (
    GAP,
    SLOT,
    Passage,
    letters_and_numbers,
    occurrences,
    passages_of,
    printed_digits,
)

_THOUSANDS = re.compile(r"[0-9]{3}(?![0-9])")
_LONGEST = 40
# Half a unit of the last place, and a little for what was rounded twice.
_ROUNDING = 0.55


@frozen
class Reading:
    """`read` of the `total` passages that hold numbers were found on the pages."""

    findings: list[Finding]
    read: int
    total: int


def read_numbers(runs: list[list[str]], document: Document, trace: Trace) -> Reading:
    pages = [letters_and_numbers(GAP.join(page)) for page in runs]
    letters, numbers = "".join(page[0] for page in pages), [n for page in pages for n in page[1]]
    slots = [found.start() for found in re.finditer(SLOT, letters)]
    page_ends = list(accumulate(len(page[0]) for page in pages))
    alike: dict[str, Counter[Passage]] = defaultdict(Counter)
    for passage in passages_of(document, trace):
        if any(passage.numbers):
            alike[passage.letters][passage] += 1
    findings, read = [], 0
    for pattern, passages in alike.items():
        shown = {
            start: numbers[(first := bisect_left(slots, start)) : first + pattern.count(SLOT)]
            for start in occurrences(pattern, letters)
        }
        missing = [passage for passage in passages.elements() if not _claim(passage, shown)]
        read += passages.total() - len(missing)
        for passage in missing:
            if wrong := _contradiction(passage, shown, trace):
                start, printed, wanted = wrong
                details = {"pages": [bisect_right(page_ends, start) + 1], "shown": printed, "wanted": wanted}
                code = "number_of_step" if passage.ids else "number_of_text"
                findings.append(finding("page", code, id=", ".join(passage.ids), **details))
    return Reading(findings, read, sum(passages.total() for passages in alike.values()))


def _claim(passage: Passage, shown: dict[int, list[str]]) -> bool:
    """Takes out of `shown` a place that agrees with the passage."""
    start = next((at for at, numbers in shown.items() if not any(_differences(passage, numbers))), None)
    return start is not None and bool(shown.pop(start))


def _differences(passage: Passage, printed: list[str]) -> Iterator[tuple[str, str]]:
    """A formula draws each group of thousands apart, and they are put together again here."""
    pairs: list[tuple[str, str]] = []
    before = passage.letters.split(SLOT)
    for index, (shown, wanted) in enumerate(zip(printed, passage.numbers, strict=True)):
        last = pairs[-1] if pairs and not before[index] and passage.numbers[index - 1] else ("", "")
        if wanted and all(map(str.isdigit, last)) and _THOUSANDS.match(shown) and _THOUSANDS.match(wanted):
            pairs[-1] = last[0] + shown, last[1] + wanted
        elif wanted:
            pairs.append((shown, wanted))
    return (pair for pair in pairs if not _agree(*pair))


def _contradiction(
    passage: Passage, shown: dict[int, list[str]], trace: Trace
) -> tuple[int, str, str] | None:
    """Another calcnote may have worked out the second of two like steps, where this one works the first."""
    if not shown:
        return None
    start = min(shown, key=lambda at: len(list(_differences(passage, shown[at]))))
    kindred = _numbers_of_like_steps(passage, trace)
    for printed, wanted in _differences(passage, shown[start]):
        if not any(_agree(printed, number) for number in kindred | _operands(passage, wanted, trace)):
            del shown[start]
            return start, printed, wanted
    return None


def _numbers_of_like_steps(passage: Passage, trace: Trace) -> set[str]:
    def term(step_id: str) -> str:
        return re.sub(r"\d", "", step_id.rpartition(".")[2])

    terms, numbers = set(map(term, passage.ids)), set()
    for step in trace.steps:
        if term(step.id) in terms and step.id not in passage.ids:
            for value in (each for each in (step, *step.uses) if isinstance(each, Value)):
                numbers |= {printed_digits(value), *re.findall("[0-9]+", value.symbol)}
            if step.id in trace.checks:
                numbers.add(f"{100 * trace.checks[step.id].utilisation:.3f}")
    return numbers


def _operands(passage: Passage, wanted: str, trace: Trace) -> set[str]:
    """Where this calcnote prints a result, another may have begun the working of it."""
    workings = [
        value.expr
        for id in passage.ids
        if (value := trace.values.get(id)) and value.has_formula and _agree(wanted, printed_digits(value))
    ]
    for check in (trace.checks[id] for id in passage.ids if id in trace.checks):
        sides = [side for side in check.comparison.operands if not isinstance(side, Value)]
        workings += [side for side in sides if _agree(wanted, f"{abs(check.unit.from_si(side.si)):f}")]
    texts = [substituted_text(working) for working in workings if working is not None]
    numbers = set(re.findall(r"[0-9]+(?:\.[0-9]+)?", " ".join(texts)))
    thousands = {whole[:-3] for number in numbers if len(whole := number.partition(".")[0]) > 4}
    return numbers | thousands


def _agree(a: str, b: str) -> bool:
    """Whether one is a rounding of the other."""
    return a == b or abs(float(a) - float(b)) <= _ROUNDING * max(_last_place(a), _last_place(b))


def _last_place(number: str) -> float:
    """The zeros that end a long whole number may only hold places."""
    whole, _, decimals = number[:_LONGEST].partition(".")
    return 10.0 ** (-len(decimals) if decimals else max(0, len(whole) - max(FIGURES, len(whole.rstrip("0")))))
