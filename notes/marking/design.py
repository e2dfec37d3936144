"""Marks a student's own project as a design: were the imposed data kept, and do the checks hold?"""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import replace

from ...calc.frozen import frozen
from ...calc.trace import Check, Origin, Trace, Value
from ...calc.trace.pinning import Outcome, Pinning
from ...calc.trace.record import upstream
from ...calc.trace.scope import GRAVITY
from ..project.marking import Marking
from .counterparts import chapter_keys, is_same_kind, their_id
from .judging.answer import Asked, same_name
from .judging.judge import Judgement, Remark, Status
from .judging.zeros import rounding_of
from .paper import Mark, find_step, tidy

DATA, CHECKS = "data", "checks"
_OWN_FORMULAS = "sheet"


@frozen
class Datum:
    """`theirs` is None where the student's project does not have it."""

    ours: Asked
    theirs: Asked | None

    @property
    def kept(self) -> bool:
        ours, theirs = self.ours, self.theirs
        if isinstance(ours, Value) and isinstance(theirs, Value):
            return ours.dimension == theirs.dimension and math.isclose(ours.si, theirs.si, rel_tol=1e-9)
        return theirs is not None and same_name(str(ours.evaluate()), str(theirs.evaluate()))


@frozen
class Proof:
    """A check that the design must pass. It has no utilisation where the design does not let it be made."""

    check: Check
    holds: bool = False
    utilisation: float | None = None


@frozen
class Review:
    """`freely_changed` are inputs that were not imposed, where a loosened limit would show."""

    imposed: list[Datum]
    freely_changed: list[Datum]
    proofs: list[Proof]
    is_oversized: bool = False


@frozen
class Findings:
    """A review by ids alone, which can pass between processes."""

    not_kept: tuple[str, ...] = ()
    failing: tuple[str, ...] = ()
    freely_changed: tuple[str, ...] = ()
    is_oversized: bool = False
    is_usable: bool = True

    @classmethod
    def of(cls, review: Review) -> Findings:
        return cls(
            tuple(datum.ours.id for datum in review.imposed if not datum.kept),
            tuple(proof.check.id for proof in review.proofs if not proof.holds),
            tuple(datum.ours.id for datum in review.freely_changed),
            review.is_oversized,
        )


def review_design(scheme: Marking, ours: Trace, theirs: Trace, least_utilisation: float = 0.0) -> Review:
    steps: list[Asked] = [*ours.values.values(), *ours.choices.values()]
    keys = {part: part for part in theirs.parts if part in ours.parts} | chapter_keys(ours, theirs)
    data = {step.id: Datum(step, theirs.find(their_id(step.id, keys))) for step in steps}
    if scheme.design.imposed is None:
        imposed = [name for name, datum in data.items() if _is_typed(datum.ours) or name == GRAVITY]
    else:
        imposed = [find_step(ours, name).id for name in scheme.design.imposed]
    stated = (Origin.GIVEN, Origin.CHART)
    changed = [
        datum
        for name, datum in data.items()
        if name not in imposed and datum.theirs and not datum.kept
        if datum.theirs.origin in stated or datum.ours.origin in stated
    ]
    proofs = _proofs(ours, theirs, data, keys)
    used = [proof.utilisation for proof in proofs if proof.check.id in ours.checks and proof.utilisation]
    # The teacher's own design is never oversized.
    floor = min(least_utilisation, ours.governing.utilisation / 2) if ours.governing else 0.0
    return Review([data[name] for name in imposed], changed, proofs, max(used, default=floor) < floor)


def design_marks(scheme: Marking, review: Review | None) -> dict[str, Mark]:
    """Checks that hold on other data than the imposed ones are an error carried forward."""
    kept = review is not None and all(datum.kept for datum in review.imposed)
    design, remark = scheme.design, Remark.OVERSIZED if review and review.is_oversized else None
    if review is None or remark or not all(proof.holds for proof in review.proofs):
        checks = Mark(Judgement(Status.WRONG, remark=remark), 0.0, design.checks)
    elif kept:
        checks = Mark(Judgement(Status.CORRECT), design.checks, design.checks)
    else:
        carried = Judgement(Status.CARRIED, sources=(DATA,))
        checks = Mark(carried, tidy(design.checks * scheme.carried), design.checks)
    data = Mark(Judgement(Status.CORRECT if kept else Status.WRONG), design.data * kept, design.data)
    return {DATA: data, CHECKS: checks}


def _is_typed(step: Asked) -> bool:
    """What one element gives to another has no key of its own under the chapter."""
    return step.origin is Origin.GIVEN and len(step.path) > 2


def _proofs(ours: Trace, theirs: Trace, data: dict[str, Datum], keys: dict[str, str]) -> list[Proof]:
    """The checks of both projects.

    A sheet's must hold by the teacher's formulas, however the student put it.
    """
    back = {their_key: key for key, their_key in keys.items()}
    own = {their_id(name, back) or name: check for name, check in theirs.checks.items()}
    spare = Counter(their_id(f"{c.part}.", back) for name, c in own.items() if name not in ours.checks)
    proofs = {name: Proof(check) for name, check in ours.checks.items()}
    proofs |= {name: Proof(check, check.holds, check.utilisation) for name, check in own.items()}
    # A number stated in place of a formula may be a size or a made-up result, so it is tried as either.
    stated = {name for name, datum in data.items() if datum.theirs and not datum.theirs.uses}
    compared = {used.id for check in ours.checks.values() for used in check.uses}
    runs = [Pinning(ours).replay(_pins(data, sizes)) for sizes in (set(), stated - compared, stated)]
    for name, check in ours.checks.items():
        is_a_sheet = ours.parts[check.part].vocabulary == _OWN_FORMULAS
        # Another check stands for it only where the sizes that it rests on are known.
        is_sized = all(data[step.id].theirs for step in upstream(check) if not _is_settled(step))
        stands_in = name not in own and is_sized and spare[f"{check.part}."] > 0
        spare[f"{check.part}."] -= stands_in
        if is_a_sheet and (name in own or stands_in):
            tried = [Proof(check, *run.checks.get(name, (False, None))) for run in runs]
            as_written = [] if stands_in else [replace(proofs[name], check=check)]
            proofs[name] = next((proof for proof in (*tried, *as_written) if not proof.holds), tried[0])
        elif name in own:
            is_same = own[name].caption.vocabulary == check.caption.vocabulary
            proofs[name] = replace(proofs[name], check=check) if is_same else Proof(check)
    return list(proofs.values())


def _pins(data: dict[str, Datum], sizes: set[str]) -> dict[str, Outcome]:
    """The student's values, but for those that a formula of the teacher's settles and that are no `sizes`."""
    return {
        name: datum.theirs.evaluate()
        for name, datum in data.items()
        if datum.theirs is not None and is_same_kind(datum.ours, datum.theirs)
        if not _is_settled(datum.ours) or name in sizes
    }


def _is_settled(step: Asked) -> bool:
    """A size that is rounded to a series is the designer's to choose."""
    return step.caption.vocabulary == _OWN_FORMULAS and bool(step.uses) and rounding_of(step) is None
