"""Moodle's ZIP of submissions, and the ZIP of feedback that goes back."""

from __future__ import annotations

import contextlib
import io
import re
import zipfile
from collections.abc import Mapping
from pathlib import Path

from ....calc.frozen import frozen
from ...system.files import file_refusal

_FOLDER = re.compile(r"(?P<name>[^/\\]*)_(?P<number>[0-9]+)_assign(?:submission|feedback)_[a-z0-9]+_?")
_NAMES_IN_UTF_8 = 0x800


@frozen
class Folder:
    """`number` is a participant's, or in a team assignment a group's. Only `name` can tell which."""

    name: str
    number: str
    path: str


def folder_named(member: str) -> Folder | None:
    """Without folders, Moodle puts the same words before each file's name."""
    top, slash, _ = member.partition("/")
    if not (found := _FOLDER.match(top)):
        return None
    return Folder(found["name"], found["number"], found[0] if slash else found[0].removesuffix("_"))


def read_folders(path: Path) -> list[Folder]:
    """Only the names in the ZIP are read: nothing is unpacked."""
    try:
        with zipfile.ZipFile(path) as archive:
            members = archive.infolist()
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        members = []
    folders: dict[str, Folder] = {}
    for folder in filter(None, (folder_named(member_name(member)) for member in members)):
        folders.setdefault(folder.number, folder)
    if not folders:
        raise file_refusal("marking.not_submissions", path)
    return list(folders.values())


def member_name(member: zipfile.ZipInfo) -> str:
    """Some programs write UTF-8 without saying so."""
    if not member.flag_bits & _NAMES_IN_UTF_8:
        with contextlib.suppress(UnicodeError):
            return member.filename.encode("cp437").decode()
    return member.filename


def packed(feedback: Mapping[Folder, bytes], file_name: str) -> bytes:
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for folder, content in feedback.items():
            archive.writestr(zipfile.ZipInfo(f"{folder.path}/{file_name}"), content)
    return out.getvalue()
