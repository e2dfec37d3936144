"""Reads `--vary PATH=VALUES`."""

from __future__ import annotations

import contextlib
import math
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from ...calc.frozen import frozen
from ...calc.problems import InputError, refusal
from ...calc.trace.expr import shortest_digits
from ...calc.units.reading import Reading, read_quantity, split_quantity
from ..project.overrides import split_setting

DEFAULT_COUNT = 7
MOST_RUNS = 1000
_RANGE = re.compile(
    r"(?P<start>.+?)\s*(?:\.\.\.?|:)\s*(?P<end>.+?)(?:\s*(?:\bstep\b|\bpas\b|:)\s*(?P<step>.+))?"
)


@frozen
class Variation:
    """`texts` are as `--set` takes them. `readings` are there when all are quantities of one kind."""

    path: str
    texts: tuple[str, ...]
    readings: tuple[Reading, ...] = ()

    @cached_property
    def numbers(self) -> list[float]:
        """In the unit of the first."""
        return [self.readings[0].unit.from_si(reading.si) for reading in self.readings]


def read_variation(typed: str, language: str) -> Variation:
    path, values = split_setting(typed)
    try:
        if not path or not values:
            raise refusal("sweep.syntax")
        bounds = _RANGE.fullmatch(values)
        texts = (
            _range(bounds["start"], bounds["end"], bounds["step"], language)
            if bounds
            else _listed(values, language)
        )
    except InputError as error:
        raise InputError(*(replace(problem, file=f"--vary {path}") for problem in error.problems)) from None
    with contextlib.suppress(InputError):
        readings = tuple(read_quantity(text, language) for text in texts)
        if _are_alike(readings):
            return Variation(path, texts, readings)
    return Variation(path, texts)


def _are_alike(readings: Sequence[Reading]) -> bool:
    """rpm and rad/s share a dimension, but are a factor of 2 pi apart."""
    units = {reading.unit for reading in readings}
    return all(a.dimension == b.dimension and not a.turns_for_radians(b) for a in units for b in units)


def _listed(values: str, language: str) -> tuple[str, ...]:
    """A comma between digits is a decimal mark, so a list needs a space after its commas, or semicolons."""
    texts = [
        text.strip()
        for text in re.split(";" if ";" in values else r",(?!\d)|(?<!\d),", values)
        if text.strip()
    ]
    if len(texts) < 2:
        raise refusal("sweep.syntax")
    return _with_last_unit(texts, language)


def _with_last_unit(texts: list[str], language: str) -> tuple[str, ...]:
    """In `6, 9, 12 m` the unit is that of all three."""
    try:
        units = [split_quantity(text, language)[2] for text in texts]
    except InputError:
        return tuple(texts)
    return tuple(
        text if unit else f"{text} {units[-1]}".strip() for text, unit in zip(texts, units, strict=True)
    )


def _range(start_text: str, end_text: str, step_text: str | None, language: str) -> tuple[str, ...]:
    start_text, end_text = _with_last_unit([start_text, end_text], language)
    start, end = read_quantity(start_text, language), read_quantity(end_text, language)
    unit_text = split_quantity(start_text, language)[2]
    step = step_text and read_quantity(_with_last_unit([step_text, end_text], language)[0], language)
    if not _are_alike([start, end, step or end]):
        raise refusal("sweep.mixed_units")
    size = step.number * step.unit.size if step else (end.si - start.si) / (DEFAULT_COUNT - 1)
    if size <= 0 or end.si <= start.si:
        raise refusal("sweep.not_ascending")
    if (end.si - start.si) / size >= MOST_RUNS:
        raise refusal("sweep.too_many_runs", most=MOST_RUNS)
    count = math.floor((end.si - start.si) / size + 1e-9) + 1
    numbers = [start.unit.from_si(start.si + index * size) for index in range(count)]
    return tuple(
        f"{shortest_digits(float(f'{number:.{10 if step else 6}g}'))} {unit_text}".strip()
        for number in numbers
    )
