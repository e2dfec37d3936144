"""Which revision of a note replaces which. One that is not approved never replaces one that is."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from enum import IntEnum

from ....calc.frozen import frozen
from ...render.packing.manifest import Control
from ..reviews.validation import CheckedReview


class Standing(IntEnum):
    IN_PROGRESS = 0
    UNSTATED = 1
    APPROVED_BY_REVIEW = 2
    APPROVED = 3
    PROVED = 4


@frozen
class Revision:
    """`history` is its table of revisions, as they are filed.

    It `is_refused` while a reviewer's last word is no approval, and `is_issued` if it is typed as approved.
    """

    name: str
    history: tuple[str, ...]
    standing: Standing
    is_refused: bool
    is_issued: bool

    @property
    def key(self) -> str:
        return filed_as(self.name)

    def is_later_than(self, other: Revision) -> bool:
        """By their tables of revisions where these tell, since an office may issue A, B, then 0."""
        for history in (self.history, other.history):
            if self.key in history and other.key in history:
                return history.index(self.key) > history.index(other.key)
        return natural_order(self.name, True) > natural_order(other.name, True)

    def replaces(self, other: Revision) -> bool:
        standing = Standing.IN_PROGRESS if self.is_refused else self.standing
        if self.key == other.key:
            return self.is_issued and not self.is_refused and other.standing is Standing.IN_PROGRESS
        return standing >= other.standing and self.is_later_than(other)


def filed_as(typed: str | None) -> str:
    """What tells one number or revision from another."""
    return (typed or "").strip().casefold()


def last_decisions(reviews: Iterable[CheckedReview]) -> dict[str, str]:
    return {each.review.name: each.review.decision for each in reviews if each.review}


def revision_of(
    control: Control, reviews: Sequence[CheckedReview], proved: dict[str, str] | None
) -> Revision | None:
    """Where certificates are trusted, only the decisions that are `proved` count."""
    if not control.revision:
        return None
    decisions = last_decisions(reviews) if proved is None else proved
    is_refused = any(decision != "approved" for decision in decisions.values())
    is_accepted = decisions and not is_refused and control.status != "draft"
    if is_accepted and proved:
        standing = Standing.PROVED
    elif control.status == "approved":
        standing = Standing.APPROVED
    elif is_accepted:
        standing = Standing.APPROVED_BY_REVIEW
    else:
        standing = Standing.IN_PROGRESS if control.status else Standing.UNSTATED
    history = tuple(dict.fromkeys(map(filed_as, [*control.revisions, control.revision])))
    return Revision(control.revision, history, standing, is_refused, control.status == "approved")


def successor(revision: Revision, others: Iterable[Revision]) -> str:
    """The latest revision that replaces this one, if any."""
    return _latest(other for other in others if other.replaces(revision))


def left_in_force(revision: Revision, others: Sequence[Revision]) -> str:
    """The earlier revision that this one does not yet replace, if nothing else does."""
    return _latest(
        other
        for other in others
        if other.standing > Standing.IN_PROGRESS and not other.is_refused
        if revision.is_later_than(other) and not successor(other, others)
    )


def _latest(revisions: Iterable[Revision]) -> str:
    latest = None
    for revision in revisions:
        if latest is None or revision.is_later_than(latest):
            latest = revision
    return latest.name if latest else ""


def natural_order(text: str | None, short_first: bool = False) -> list[tuple[int, int, str]]:
    """Sorts 2 before 10 and letters before digits; with `short_first`, Z before AA."""
    pieces = re.findall(r"[0-9]+|[^\W0-9]+", (text or "").casefold())
    return [
        (1, len(p.lstrip("0")), p.lstrip("0")) if p.isdigit() else (0, len(p) * short_first, p)
        for p in pieces
    ]
