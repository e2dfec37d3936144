"""What today's methods would change in a note that an earlier calcnote wrote."""

from __future__ import annotations

from typing import Any

from ....calc.frozen import frozen
from ...results.stored import Results
from ..findings import Finding


@frozen
class Source:
    """A step at which a difference starts, with its formula then and now."""

    id: str
    old: str | None
    new: str | None


@frozen
class Impact:
    """`verdicts` are the checks that flip. `verdict` is the note's today, if its project calculates."""

    sources: list[Source]
    ids: list[str]
    verdicts: list[str]
    verdict: str | None


def impact_of(findings: list[Finding], stored: Results | None, now: Results | None) -> Impact:
    if stored is None or now is None:
        return Impact([], [], [], None)
    named = [
        (str(each.problem.details["id"]), each.problem.code)
        for each in findings
        if "id" in each.problem.details
    ]
    ids = dict.fromkeys(id for id, _ in named)
    old, new = (_steps(side) for side in (stored, now))
    sources = []
    for id in ids:
        step = new.get(id) or old[id]
        formulas = getattr(old.get(id), "formula", None), getattr(new.get(id), "formula", None)
        is_rewritten = all(formulas) and formulas[0] != formulas[1]
        if is_rewritten or not any(used in ids for used in (*step.uses, *step.choices)):
            sources.append(Source(id, *formulas))
    return Impact(
        sources, list(ids), [id for id, code in named if code == "archive.verdict_differs"], now.verdict
    )


def _steps(results: Results) -> dict[str, Any]:
    return {**results.checks, **results.choices, **results.values}
