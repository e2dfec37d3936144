"""Writes a note with all that makes it an archive: its project, its results and its fingerprint."""

from __future__ import annotations

import json
import posixpath
import re
from collections.abc import Iterable
from contextlib import nullcontext
from dataclasses import replace
from functools import cache, partial

from ....calc.trace import Trace
from ...document.blocks import Attachment, Document
from ...document.changes import change_blocks, marked_ids
from ...document.comment_table import comment_blocks
from ...document.note import write_note
from ...project import Project
from ...results.comparison import changes_since
from ...results.data import results_of
from ...results.stored import Earlier, Results, short
from ...system import workers
from ...wording import Speaker
from .digests import sha256
from .impression import with_impression
from .manifest import MANIFEST, PROJECT, RESULTS, Control, fingerprint_of, manifest_file

# In steps, whose results are then written while the note is.
_WORTH_A_PROCESS = 500
_NEXT_ENTRY = re.compile(r'\}, ("[\w.]+": \{")')
_MEDIA_TYPES = {
    ".bib": "text/x-bibtex",
    ".css": "text/css",
    ".csv": "text/csv",
    ".html": "text/html",
    ".jpeg": "image/jpeg",
    ".jpg": "image/jpeg",
    ".json": "application/json",
    ".md": "text/markdown",
    ".pdf": "application/pdf",
    ".png": "image/png",
    ".svg": "image/svg+xml",
    ".yaml": "application/yaml",
}


def results_json(project: Project, trace: Trace) -> bytes:
    """Warnings lose their file and line, which depend on where the project is and not on what it says."""
    warnings = [replace(warning, file=None, line=None) for warning in trace.warnings]
    results = results_of(replace(trace, warnings=warnings), project.language)
    # An entry a line: as easy to search as indented JSON, and written several times faster.
    return _NEXT_ENTRY.sub(r"},\n\1", json.dumps(results, allow_nan=False)).encode() + b"\n"


def calculated_results(project: Project, trace: Trace) -> Results:
    return Results.model_validate_json(results_json(project, trace))


def control_of(project: Project, language: str, holds: bool, utilisation: float | None) -> Control:
    spec = project.document
    return Control(
        number=spec.number and str(spec.number),
        title=str(spec.title[language]) if spec.title else None,
        revision=spec.current_revision and str(spec.current_revision),
        revisions=[str(each.revision) for each in spec.revisions],
        status=spec.status,
        verdict="pass" if holds else "fail",
        utilisation=utilisation,
    )


def archived_note(
    project: Project, trace: Trace, language: str | None = None, since: Earlier | None = None
) -> Document:
    speaker = Speaker(language or project.language, "archive", project.document.figures, trace)
    work = partial(results_json, project, trace)
    with workers.meanwhile(work) if len(trace.steps) > _WORTH_A_PROCESS else nullcontext(work) as awaited:
        get_results = cache(awaited)
        changes = changes_since(since, Results.model_validate_json(get_results())) if since else None
        listed = []
        if since and changes is not None:
            answered = comment_blocks(since, project.document.comments, changes, speaker)
            listed = [*answered, *change_blocks(since, changes, speaker)]
        document = write_note(project, trace, speaker.language, listed)
        results = get_results()
    # Only now are all the files known that the note uses.
    files = attachment_names(project.folder.used)
    attachments = (
        _attachment(PROJECT, project.text.encode(), speaker.plain("attached_project")),
        replace(_attachment(RESULTS, results, speaker.plain("attached_results")), relationship="Data"),
        *(_attachment(name, project.folder.used[path], path) for path, name in files.items()),
    )
    digests = {each.name: sha256(each.content) for each in attachments}
    fingerprint = fingerprint_of(digests)
    utilisation = trace.governing.utilisation if trace.governing else None

    known = {
        "language": "fr" if speaker.language == "fr" else "en",
        "fingerprint": fingerprint,
        "document": control_of(project, speaker.language, trace.holds, utilisation),
        "attachments": digests,
        "files": files,
        "since": since,
    }
    footer = [document.footer, speaker.plain("fingerprint", fingerprint=short(fingerprint))]
    return replace(
        document,
        footer=" · ".join(filter(None, footer)),
        attachments=attachments,
        manifest=partial(with_impression, manifest_file(known, speaker.plain("attached_manifest"))),
        changed=marked_ids(changes, trace) if changes else frozenset(),
    )


def attachment_names(paths: Iterable[str]) -> dict[str, str]:
    """Plain names that any reader can save, on a disk that ignores case too."""
    taken, names = {MANIFEST, PROJECT, RESULTS}, {}
    for path in sorted(paths):
        plain = re.sub(r"[^A-Za-z0-9_.-]", "_", posixpath.basename(path))[-100:]
        name, count = plain, 1
        while name.lower() in taken:
            count += 1
            name = f"{count}-{plain}"
        taken.add(name.lower())
        names[str(path)] = name
    return names


def _attachment(name: str, content: bytes, description: str) -> Attachment:
    media_type = _MEDIA_TYPES.get(posixpath.splitext(name)[1].lower(), "application/octet-stream")
    return Attachment(name, content, media_type, description=description)
