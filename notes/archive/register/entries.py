"""Reads each PDF of a folder tree into a line of the register."""

from __future__ import annotations

import datetime
import os
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from ....calc.problems import InputError, Problem
from ...render.packing.manifest import RESULTS, Control
from ...system import workers
from ...system.files import file_error
from ..reading.note import StoredNote, read_note
from ..reviews.renewal import stamp_by
from ..reviews.validation import CheckedReview, claimed_reviews
from ..verifying.impact import Impact
from .conditions import Condition
from .succession import (
    Revision,
    filed_as,
    last_decisions,
    left_in_force,
    natural_order,
    revision_of,
    successor,
)

# What macOS and Office leave beside a file, under its own ending.
_STRAYS = ("._", "~$")


@dataclass
class Entry:
    """`state` is an outcome of `verify`, or `unverified`, `unreadable` or `foreign`.

    `answers` has one item a condition: whether it holds, None for an unknown id, or what is wrong with it.
    `in_force` is the earlier revision that this one does not yet replace. `proved` is each reviewer's last
    proved decision, or None where no certificate is trusted. `conflicts` are other notes of its number and
    revision. One that `is_sound` is not altered, unless by an annotation.
    """

    path: str
    state: str
    control: Control | None = None
    fingerprint: str = ""
    reviews: list[CheckedReview] = field(default_factory=list)
    answers: list[bool | Problem | None] = field(default_factory=list)
    problem: Problem | None = None
    superseded_by: str = ""
    in_force: str = ""
    is_sound: bool = True
    is_own_draft: bool = False
    proved: dict[str, str] | None = None
    stamp_by: datetime.date | None = None
    conflicts: list[str] = field(default_factory=list)
    impact: Impact | None = None


def read_entries(
    folder: Path,
    conditions: Sequence[Condition] = (),
    verify: bool = False,
    trusted: Sequence[bytes] = (),
    lists: Sequence[bytes] = (),
) -> list[Entry]:
    """Those that meet the conditions, by number and revision, then the files that cannot be read."""
    paths, closed = pdfs_under(folder)
    entries = list(workers.results(partial(_entry, folder, conditions, verify, trusted, lists), paths))
    notes = [entry for entry in entries if entry.control]
    _mark_superseded(notes)
    _mark_conflicts(notes)
    for index, condition in enumerate(conditions):
        _require_meaning(condition, [entry.answers[index] for entry in notes])
    kept = [entry for entry in notes if all(answer is True for answer in entry.answers)]
    unopened = [Entry(_name(path, folder), "unreadable", problem=problem) for path, problem in closed]
    return [*sorted(kept, key=_order), *(entry for entry in entries if not entry.control), *unopened]


def pdfs_under(folder: Path) -> tuple[list[Path], list[tuple[Path, Problem]]]:
    """Also gives the folders that cannot be opened. Links to folders are not followed."""
    closed = []

    def report(error: OSError) -> None:
        refused = file_error("unreadable", error.filename, error)
        if Path(error.filename) == folder:
            raise refused
        closed.append((Path(error.filename), refused.problems[0]))

    paths = [Path(at, name) for at, _, names in os.walk(folder, onerror=report) for name in names]
    paths = [
        path for path in paths if not path.name.startswith(_STRAYS) and path.parent.name != ".AppleDouble"
    ]
    return sorted(p for p in paths if p.suffix.lower() == ".pdf" and os.path.isfile(p)), closed  # noqa: PTH113


def _name(path: Path, folder: Path) -> str:
    return path.relative_to(folder).as_posix().encode(errors="replace").decode()


def _entry(
    folder: Path,
    conditions: Sequence[Condition],
    verify: bool,
    trusted: Sequence[bytes],
    lists: Sequence[bytes],
    path: Path,
) -> Entry:
    try:
        note = read_note(path)
        state = "altered" if note.altered_attachments() else "unverified"
        entry = Entry(_name(path, folder), state, note.manifest.document, note.manifest.fingerprint)
        entry.answers = [_answer(note, condition) for condition in conditions]
        if verify:
            from ..verifying.verification import verify_note

            report = verify_note(note, trusted, lists)
            entry.state, entry.reviews, entry.stamp_by = report.outcome, report.reviews, report.stamp_by
            entry.is_sound = report.outcome != "altered" or report.is_only_covered
            entry.impact = report.impact
            if trusted:
                entry.proved = last_decisions(
                    each for each in report.reviews if each.is_proved and entry.is_sound
                )
        else:
            entry.reviews, entry.stamp_by = claimed_reviews(note), stamp_by(note)
            entry.is_sound = state != "altered"
    except InputError as error:
        state = "foreign" if error.problems[0].code == "archive.not_a_note" else "unreadable"
        return Entry(_name(path, folder), state, problem=error.problems[0])
    return entry


def _answer(note: StoredNote, condition: Condition) -> bool | Problem | None:
    if note.results is None:
        raise note.refusal("unreadable_attachment", name=RESULTS)
    try:
        return condition.test(note.results)
    except InputError as error:
        return error.problems[0]


def _require_meaning(condition: Condition, answers: list[bool | Problem | None]) -> None:
    """A slip in a condition must not pass for an empty register."""
    if answers and not any(isinstance(answer, bool) for answer in answers):
        unknown = Problem("archive.id_in_no_note", {"id": condition.id})
        raise InputError(next((answer for answer in answers if isinstance(answer, Problem)), unknown))


def _mark_superseded(entries: list[Entry]) -> None:
    """An altered note replaces none."""
    by_number: dict[str, list[tuple[Entry, Revision]]] = defaultdict(list)
    for entry in entries:
        if (
            (control := entry.control)
            and control.number
            and (revision := revision_of(control, entry.reviews, entry.proved))
        ):
            by_number[filed_as(control.number)].append((entry, revision))
    for notes in by_number.values():
        sound = list(dict.fromkeys(revision for entry, revision in notes if entry.is_sound))
        for entry, revision in notes:
            entry.superseded_by = successor(revision, sound)
            entry.is_own_draft = any(o.key == revision.key and o.replaces(revision) for o in sound)
            entry.in_force = "" if entry.superseded_by else left_in_force(revision, sound)


def _mark_conflicts(entries: list[Entry]) -> None:
    """A draft that its own approved revision has replaced is in conflict with nothing."""
    alike: dict[tuple[str, ...], list[Entry]] = defaultdict(list)
    for entry in entries:
        if (control := entry.control) and control.number and entry.is_sound and not entry.is_own_draft:
            alike[filed_as(control.number), filed_as(control.revision)].append(entry)
    for notes in alike.values():
        for entry in notes:
            entry.conflicts = [other.path for other in notes if other.fingerprint != entry.fingerprint]


def _order(entry: Entry) -> tuple[object, ...]:
    assert entry.control
    number, revision = natural_order(entry.control.number), natural_order(entry.control.revision, True)
    return not entry.control.number, number, not entry.superseded_by, revision, entry.path
