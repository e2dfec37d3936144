"""Finds a note's reviews and signatures, and tells how far each can be relied on."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from pypdf.generic import StreamObject

from ....calc.frozen import frozen
from ....calc.problems import InputError
from ..findings import Finding, finding
from ..reading.annotations import REVIEW_KEY, annotations_of, box_of, is_comment, is_review, is_signature
from ..reading.note import StoredNote
from ..reading.objects import entry, listed, tree_nodes
from .permissions import Allowed, allowed_by
from .record import SIGNED_RANGE, Examined, Review, read_review

# `lapsed` was trusted on the day that it gives, and is no longer. `unchecked` was not looked at.
State = Literal["trusted", "lapsed", "revoked", "untrusted", "unsigned", "broken", "unchecked"]
MOST_SIGNATURES = 100
_MOST_EMBEDDED = 1000
_SHOWN_KEYS = (REVIEW_KEY, "/AP", "/AS", "/Rect", "/F", "/Contents", "/TU", "/Subtype", "/OC", "/CA", "/MK")
_SIGNED_KEYS = ("/Name", "/Reason", "/M", "/Location", "/ByteRange")
_RECORD = re.compile(REVIEW_KEY.encode() + rb"\s*<((?:[0-9a-fA-F]{2})*+)>")


@frozen
class CheckedReview:
    """`review` is None for another program's signature, which may certify and limit what is `allowed`."""

    number: int
    review: Review | None
    signature: State
    examined: Examined | None = None
    allowed: Allowed | None = None

    @property
    def signer(self) -> str:
        return self.examined.signer if self.examined else ""

    @property
    def holder(self) -> str:
        return self.examined.holder if self.examined else ""

    @property
    def is_proved(self) -> bool:
        """A trusted certificate proves nothing of a review in another's name."""
        names = {self.holder, self.review.name if self.review else self.holder}
        return self.signature == "trusted" and len({" ".join(name.casefold().split()) for name in names}) == 1


@dataclass
class Checked:
    """`stamps` are those of the whole file. `vouched` holds the `id` of each trusted signature's field."""

    reviews: list[CheckedReview] = field(default_factory=list)
    stamps: list[Examined] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    vouched: set[int] = field(default_factory=set)


@frozen
class Mark:
    """A review or a signature in the file. `page` counts from 0, and is None where no page shows it."""

    node: Any
    page: int | None

    @property
    def review(self) -> Review | None:
        return read_review(entry(self.node, REVIEW_KEY))

    @property
    def signature(self) -> Any:
        return entry(self.node, "/V") if is_signature(self.node) else None

    @property
    def is_stamp(self) -> bool:
        return bool(entry(self.signature, "/SubFilter") == "/ETSI.RFC3161") and REVIEW_KEY not in self.node

    @property
    def end(self) -> int:
        """Where the signed bytes end."""
        return sum(map(int, listed(self.signature, "/ByteRange")[2:]))


def marks_of(note: StoredNote) -> list[Mark]:
    """Reviews in their order, then other signatures."""
    nodes = {
        id(node): Mark(node, None) for node in tree_nodes(listed(entry(note.root, "/AcroForm"), "/Fields"))
    }
    nodes |= {id(node): Mark(node, page) for page, node in annotations_of(note)}
    marks = [mark for mark in nodes.values() if is_review(mark.node) or mark.signature]
    if len(marks) > MOST_SIGNATURES:
        raise note.refusal("too_large")
    return sorted(marks, key=lambda mark: (0, review.number) if (review := mark.review) else (1, mark.end))


def claimed_reviews(note: StoredNote) -> list[CheckedReview]:
    """What the file says, unchecked, and without unpacking its pages where that can be helped."""
    records = _RECORD.findall(note.content)
    reviews = [read_review(bytes.fromhex(record.decode())) for record in dict.fromkeys(records)]
    if len(records) != note.content.count(REVIEW_KEY.encode()):
        with note.guarded():
            reviews = [mark.review for mark in marks_of(note)]
    return [CheckedReview(r.number, r, "unchecked" if r.signed else "unsigned") for r in reviews if r]


def check_marks(note: StoredNote, trusted: Sequence[bytes] = (), lists: Sequence[bytes] = ()) -> Checked:
    """`trusted` holds certificates and `lists` revocation lists, in DER."""
    checked = Checked()
    with note.guarded():
        marks = marks_of(note)
        examined = _examined(note, marks, trusted, lists)
        for mark in marks:
            found = examined.get(id(mark))
            faults = _faults(note, mark, found)
            if found and faults:
                found = replace(found, state="broken", until=None)
            if found and mark.is_stamp:
                checked.stamps.append(found)
                code = "stamp_broken" if "signature_broken" in faults else "changed_after_stamping"
                checked.findings += [finding("review", code)] * bool(faults)
                continue
            number, review = len(checked.reviews) + 1, mark.review
            state: State = found.state if found else "broken" if faults else "unsigned"
            checked.reviews.append(CheckedReview(number, review, state, found, allowed_by(mark.signature)))
            checked.vouched |= {id(mark.node)} if state == "trusted" else set()
            name = review.name if review else (found and found.holder) or str(entry(mark.node, "/T"))
            checked.findings += [finding("review", fault, number=number, name=name) for fault in faults]
        ends = {int(start) + int(length) for _, start, length in SIGNED_RANGE.findall(note.content)}
        if ends - {mark.end for mark in marks}:
            checked.findings.append(finding("review", "signature_removed"))
    return checked


def embedded(note: StoredNote, key: str) -> list[bytes]:
    """The file's own validation data: `/Certs` or `/CRLs`."""
    streams = listed(entry(note.root, "/DSS"), key)[:_MOST_EMBEDDED]
    return [note.inflated(each)[1] for each in streams if isinstance(each, StreamObject)]


def _examined(
    note: StoredNote, marks: list[Mark], trusted: Sequence[bytes], lists: Sequence[bytes]
) -> dict[int, Examined]:
    signed = sorted((mark for mark in marks if mark.signature), key=lambda mark: -mark.end)
    if not signed:
        return {}
    from .signatures import Examiner

    examiner = Examiner(trusted, [*lists, *embedded(note, "/CRLs")], embedded(note, "/Certs"))
    return {id(mark): examiner.examine(note.content, mark.signature) for mark in signed}


def _faults(note: StoredNote, mark: Mark, found: Examined | None) -> list[str]:
    review = mark.review
    if found and found.state == "broken":
        return ["signature_broken"]
    if found and (faults := list(_changes_after_signing(note, mark))):
        return faults
    is_signed = found is not None and not found.is_stamp
    if REVIEW_KEY in mark.node and (
        review is None or review.signed != is_signed or (found and found.is_stamp)
    ):
        return ["review_altered"]
    return ["review_of_another"] if review and review.fingerprint != _fingerprint(note) else []


def _changes_after_signing(note: StoredNote, mark: Mark) -> Iterator[str]:
    """A signature covers the file as it was. What is appended to it may only add reviews and comments."""
    if mark.end == len(note.content):
        return
    try:
        signed = StoredNote(note.content[: mark.end], note.name)
        with signed.guarded():
            before = {_state(signed, each): each for each in marks_of(signed)}
            shown = signed.attachments, signed.page_digests, signed.resource_digests
    except InputError:
        yield "signature_broken"
        return
    if _state(note, mark) not in before:
        yield "review_altered"
    elif not before.keys() <= {_state(note, each) for each in marks_of(note)}:
        yield "earlier_review_altered"
    elif _is_forbidden(note, signed, allowed_by(before[_state(note, mark)].signature), before):
        yield "certification_broken"
    if shown != (note.attachments, note.page_digests, note.resource_digests):
        yield "changed_after_signing"


def _is_forbidden(
    note: StoredNote, signed: StoredNote, allowed: Allowed | None, before: Container[object]
) -> bool:
    """Whether more was added to a certified file than its certifier allows."""
    if allowed in (None, Allowed.ANNOTATIONS):
        return False
    comments = [
        [
            (page, *(pdf.token(entry(each, key)) for key in _SHOWN_KEYS))
            for page, each in annotations_of(pdf)
            if is_comment(each)
        ]
        for pdf in (signed, note)
    ]
    fields = {str(entry(each, "/T")) for _, each in annotations_of(signed) if is_signature(each)}

    def only_signs(mark: Mark) -> bool:
        left, bottom, right, top = box_of(mark.node) if "/Rect" in mark.node else (0, 0, 0, 0)
        return bool(mark.signature) and (left == right or bottom == top or entry(mark.node, "/T") in fields)

    added = [each for each in marks_of(note) if not each.is_stamp and _state(note, each) not in before]
    return comments[0] != comments[1] or not all(
        allowed is Allowed.SIGNING_FIELDS and only_signs(m) for m in added
    )


def _state(note: StoredNote, mark: Mark) -> tuple[object, ...]:
    shown = (note.token(entry(mark.node, key)) for key in _SHOWN_KEYS)
    return mark.page, *shown, *(note.token(entry(mark.signature, key)) for key in _SIGNED_KEYS)


def _fingerprint(note: StoredNote) -> str | None:
    try:
        return note.manifest.fingerprint
    except InputError:
        return None
