"""Finishes a note's PDF as PDF/A-3: its attachments, the digests of its pages, and bytes that repeat."""

from __future__ import annotations

import datetime
import hashlib
import os
import re
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any

import pydyf

from ...document.blocks import Attachment, Document, Impression
from ..packing import digests
from .typesetter import typesetter

_REFERENCE = re.compile(r"(\d+) 0 R")
_FLATE = "/FlateDecode"
_CLOCK = "SOURCE_DATE_EPOCH"


class _Unpacked(pydyf.Dictionary):  # type: ignore[misc]
    """Outside the object stream, so that a register finds the attachments without unpacking a whole note."""

    compressible = False


def archival_options(document: Document) -> dict[str, Any]:
    """For `write_pdf`. A document with no manifest, such as a marking report, stays a plain PDF."""
    return {"pdf_variant": "pdf/a-3b", "finisher": partial(_finish, document)} if document.manifest else {}


@contextmanager
def clock_stopped() -> Iterator[None]:
    """Where HarfBuzz cannot subset fonts, fontTools does, and stamps them with the time."""
    earlier = os.environ.get(_CLOCK)
    os.environ[_CLOCK] = "0"
    try:
        yield
    finally:
        os.environ.pop(_CLOCK, None)
        if earlier is not None:
            os.environ[_CLOCK] = earlier


def _finish(document: Document, _rendered: object, pdf: Any) -> None:
    assert document.manifest
    for each in pdf.objects:
        if isinstance(each, pydyf.Stream) and "Interpolate" in each.extra:
            each.extra["Interpolate"] = "false"  # PDF/A forbids it.
    manifest = document.manifest(_page_digests(pdf))
    _attach(pdf, [manifest, *document.attachments], document.date)
    for each in pdf.objects:
        _compress_once(each)
    # The stream of all the small objects is only made while the file is written.
    add = pdf.add_object
    pdf.add_object = lambda added: add(_compress_once(added))


def _compress_once(item: Any) -> Any:
    """pydyf would compress a stream at the slowest level, and a second time to make the file's identifier."""
    if isinstance(item, pydyf.Stream) and item.compress:
        item.stream, item.compress = [zlib.compress(_content(item))], False
        item.extra["Filter"] = _FLATE
    return item


def _content(stream: Any) -> bytes:
    stream.stream = [b"\n".join(item if type(item) is bytes else _bytes(item) for item in stream.stream)]
    return bytes(stream.stream[0])


def _bytes(item: object) -> bytes:
    return bytes(pydyf.Array([item]).data[1:-1])


def _page_digests(pdf: Any) -> Impression:
    known: dict[str, str] = {}

    def target(reference: bytes) -> Any:
        return pdf.objects[int(reference.split()[0])]

    def token(item: Any) -> str:
        if isinstance(item, pydyf.Stream):
            filters, content = [item.extra["Filter"]] if "Filter" in item.extra else [], _content(item)
            if filters == [_FLATE]:
                filters, content = [], zlib.decompress(content)
            return digests.stream_token(tokens(item.extra), filters, content)
        if isinstance(item, dict):
            return digests.dictionary_token(tokens(item))
        if isinstance(item, list):
            return digests.array_token(map(token, item))
        if isinstance(item, pydyf.String):
            return digests.string_token(str(item.string))
        text = _bytes(item).decode("latin-1")
        if _REFERENCE.fullmatch(text):
            known[text] = known.get(text) or token(target(text.encode()))
            return known[text]
        return digests.number_token(float(text)) if re.fullmatch(r"-?[\d.]+", text) else text

    def tokens(entries: dict[str, Any]) -> dict[str, str]:
        return {str(key): token(value) for key, value in entries.items()}

    pages = list(map(target, pdf.page_references))
    return Impression(
        [digests.page_token(_content(target(p["Contents"])), *[token(p["MediaBox"])] * 2) for p in pages],
        token(pages[0]["Resources"]),
        typesetter(),
    )


def _attach(pdf: Any, attachments: Sequence[Attachment], date: datetime.date | None) -> None:
    """WeasyPrint's own way leaves the names unsorted, lists each file twice and dates it by the clock."""
    files = {each.name: _file(pdf, each, date) for each in sorted(attachments, key=lambda each: each.name)}
    names = pdf.catalog.setdefault("Names", pydyf.Dictionary())
    if "Dests" in names:
        pdf.add_object(names["Dests"])
        names["Dests"] = names["Dests"].reference
    listed = [item for name, reference in files.items() for item in (pydyf.String(name), reference)]
    names["EmbeddedFiles"] = pydyf.Dictionary({"Names": pydyf.Array(listed)})
    pdf.catalog["AF"] = pydyf.Array(files.values())
    pdf.catalog.__class__ = _Unpacked


def _file(pdf: Any, attachment: Attachment, date: datetime.date | None) -> bytes:
    kind = "/" + attachment.media_type.replace("/", "#2f")
    stream = pydyf.Stream([attachment.content], {"Type": "/EmbeddedFile", "Subtype": kind}, compress=True)
    # An associated file's parameters must hold a date, so a project with no date gives none.
    if date:
        checksum = hashlib.md5(attachment.content, usedforsecurity=False).hexdigest()
        modified = pydyf.String(f"D:{date.year:04}{date:%m%d}")
        stream.extra["Params"] = pydyf.Dictionary(
            {"Size": len(attachment.content), "CheckSum": f"<{checksum}>", "ModDate": modified}
        )
    pdf.add_object(stream)
    specification = _Unpacked(
        {
            "Type": "/Filespec",
            "F": pydyf.String(attachment.name),
            "UF": pydyf.String(attachment.name),
            "EF": pydyf.Dictionary({"F": stream.reference, "UF": stream.reference}),
            "Desc": pydyf.String(attachment.description),
            "AFRelationship": f"/{attachment.relationship}",
        }
    )
    pdf.add_object(specification)
    return bytes(specification.reference)
