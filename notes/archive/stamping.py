"""Time-stamps the notes of a folder tree, so that their signatures outlive their certificates."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Literal

from ...calc.frozen import frozen
from ...calc.problems import InputError, Problem
from .reading.note import read_note, write_over
from .register.entries import pdfs_under
from .reviews.appending import with_time_stamp
from .reviews.renewal import stamp_by
from .reviews.stamp_server import StampServer
from .verifying.verification import verify_note


@frozen
class Stamped:
    """`due` is the day by which the note needs its next stamp."""

    path: Path
    outcome: Literal["stamped", "not_due", "refused"]
    due: datetime.date | None = None
    problems: tuple[Problem, ...] = ()


def stamp_all(
    path: Path, server: StampServer, within_days: int | None, trusted: Sequence[bytes], lists: Sequence[bytes]
) -> Iterator[Stamped]:
    """A note that cannot be stamped does not stop the others, but a fault of the server does."""
    if not path.is_dir():
        yield _stamp(path, server, within_days, trusted, lists)
        return
    paths, closed = pdfs_under(path)
    yield from (Stamped(folder, "refused", problems=(problem,)) for folder, problem in closed)
    # A note that a link leads to is stamped once.
    for each in {each.resolve(): each for each in paths}.values():
        try:
            yield _stamp(each, server, within_days, trusted, lists)
        except InputError as error:
            if error.problems[0].file == server.url:
                raise
            if error.problems[0].code != "archive.not_a_note":
                yield Stamped(each, "refused", problems=tuple(error.problems))


def _stamp(
    path: Path, server: StampServer, within_days: int | None, trusted: Sequence[bytes], lists: Sequence[bytes]
) -> Stamped:
    note = read_note(path)
    if within_days is not None:
        due = stamp_by(note, trusted, lists)
        if due is None or not 0 <= (due - datetime.datetime.now(datetime.UTC).date()).days <= within_days:
            return Stamped(path, "not_due", due)
    report = verify_note(note, trusted, lists)
    if report.outcome == "altered":
        return Stamped(path, "refused", problems=(Problem("archive.not_stamped", file=note.name),))
    write_over(note, path, with_time_stamp(note, server, trusted, lists))
    too_late = [each.number for each in report.reviews if each.signature in ("lapsed", "revoked")]
    warnings = [Problem("archive.stamped_too_late", {"numbers": too_late}, file=note.name)] * bool(too_late)
    return Stamped(path, "stamped", stamp_by(read_note(path), trusted, lists), tuple(warnings))
