"""What a review records, and where a PDF keeps it."""

from __future__ import annotations

import datetime
import re
from typing import Annotated, Any, Literal

from pydantic import Field, ValidationError

from ....calc.frozen import frozen
from ....calc.problems import Term
from ...results.stored import Digest, Stored
from ..reading.annotations import box_of
from ..reading.objects import entry

SIGNED_RANGE = re.compile(rb"/ByteRange\s*\[\s*0\s+(\d{1,12})\s+(\d{1,12})\s+(\d{1,12})\s*\]")
POINTS_PER_MM = 72 / 25.4
# A review keeps within this of the left or right edge of its page, clear of the text.
MARGIN = 24.5 * POINTS_PER_MM
MOST_CHARACTERS = 2000

Text = Annotated[str, Field(max_length=MOST_CHARACTERS)]


class Comment(Stored):
    id: Text
    text: Text


class Review(Stored):
    """`fingerprint` is that of the note that was reviewed. A review that was `signed` must still be."""

    number: int
    name: Text
    role: Text
    decision: Literal["approved", "changes_requested", "rejected"]
    reason: Text = ""
    comments: list[Comment] = Field(default_factory=list)
    date: Text
    fingerprint: Digest
    signed: bool

    def remarks(self, reason_label: str) -> list[tuple[str, str]]:
        """The reason and the comments, each with its label."""
        labelled = [(reason_label, self.reason), *((each.id, each.text) for each in self.comments)]
        return [(label, text) for label, text in labelled if text]


@frozen
class Examined:
    """A signature or a time stamp. `signer` is the certificate's whole subject, and `holder` its common name.

    `cause` is why it is `untrusted`. `time` is a stamp's own, or the first that is proved of a signature.
    A trusted one stays so `until` then. `stamp` is the one within a signature, and `has_list` tells that
    its authority's revocation list was at hand.
    """

    state: Literal["trusted", "lapsed", "revoked", "untrusted", "broken"]
    signer: str = ""
    holder: str = ""
    cause: str = "no_chain"
    is_stamp: bool = False
    time: datetime.datetime | None = None
    until: datetime.datetime | None = None
    stamp: Examined | None = None
    has_list: bool = False

    @property
    def doubt(self) -> Term:
        """Why it is not trusted."""
        return Term(f"archive.why_{self.cause if self.state == 'untrusted' else self.state}")


def without_controls(text: str) -> str:
    """Its lines are kept."""
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f\ud800-\udfff]", " ", text).strip()


def read_review(record: object) -> Review | None:
    try:
        return Review.model_validate_json(record) if isinstance(record, str | bytes) else None
    except ValidationError:
        return None


def has_margins(page: Any, first: Any) -> bool:
    """A page like the note's first. A plate or a data sheet of another size has none to rely on."""
    sizes = [[round(side) for side in box_of(each, "/MediaBox")] for each in (page, first)]
    return sizes[0] == sizes[1] and not entry(page, "/Rotate")
