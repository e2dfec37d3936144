"""What a note says of itself, in archive format 1. Keys that a later calcnote adds are ignored."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal

from ...document.blocks import Attachment
from ...results.stored import Digest, Earlier, Short, Stored, Verdict
from ...system.version import VERSION
from .digests import sha256

FORMAT = 1
MANIFEST, PROJECT, RESULTS = "calcnote.json", "project.yaml", "results.json"


class Control(Stored):
    """What a register lists. `revisions` are those of the table of revisions, oldest first."""

    number: str | None
    title: str | None
    revision: str | None
    revisions: list[str]
    status: str | None
    verdict: Verdict
    utilisation: float | None


class Manifest(Stored):
    """`attachments` gives each one's digest, and `files` the attachment of each path in the project."""

    format: int
    calcnote: Short
    program: Digest
    typesetter: Short
    language: Literal["fr", "en"]
    fingerprint: Digest
    document: Control
    attachments: dict[Short, Digest]
    files: dict[Short, Short]
    pages: list[Digest]
    resources: Digest
    since: Earlier | None = None


def manifest_file(known: Mapping[str, Any], description: str) -> Attachment:
    """`known` are the fields that the note gives. `with_impression` gives the others."""
    blank: dict[str, Any] = {"program": "0" * 64, "typesetter": "", "pages": [], "resources": "0" * 64}
    manifest = Manifest(format=FORMAT, calcnote=VERSION, **known, **blank)
    content = manifest.model_dump_json(exclude_defaults=True).encode()
    return Attachment(MANIFEST, content, "application/json", "Supplement", description)


def fingerprint_of(digests: Mapping[str, str]) -> str:
    """The digest of what `sha256sum` prints for the attachments, in the order of their names."""
    return sha256("".join(f"{digests[name]}  {name}\n" for name in sorted(digests)).encode())
