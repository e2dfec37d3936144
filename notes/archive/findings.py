"""What a verification finds."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Literal

from ...calc.frozen import frozen
from ...calc.problems import Problem
from ..results.comparison import Change

# All but `calculation` are alterations.
Kind = Literal["input", "result", "page", "review", "file", "calculation"]


@frozen
class Finding:
    """A `change` fills `{stored}` and `{now}` in its sentence."""

    kind: Kind
    problem: Problem
    change: Change[Any] | None = None


def finding(kind: Kind, code: str, change: Change[Any] | None = None, /, **details: object) -> Finding:
    return Finding(kind, Problem(f"archive.{code}", details), change)


def on_pages(code: str, numbers: Iterable[int], kind: Kind = "page") -> list[Finding]:
    """One finding for all of these pages, or none."""
    pages = sorted(set(numbers))
    return [finding(kind, code, pages=pages)] if pages else []


def page_ranges(pages: list[int]) -> str:
    known = set(pages)
    starts, ends = ([n for n in pages if n + step not in known] for step in (-1, 1))
    return ", ".join(str(a) if a == b else f"{a}–{b}" for a, b in zip(starts, ends, strict=True))
