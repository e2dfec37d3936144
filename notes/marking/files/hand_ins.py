"""A folder or a ZIP of what students handed in: whose each file is. Nothing is unpacked to disk."""

from __future__ import annotations

import io
import os
import re
import zipfile
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path, PurePosixPath

from ....calc.frozen import frozen
from ....calc.problems import InputError
from ...system.files import MEGABYTE, file_refusal, read_file
from ..reading.lines import UnreadableError
from .moodle import TEAM_AND_MEMBER
from .moodle_zip import Folder, folder_named, member_name
from .names import clean_name

PROJECT_ENDINGS = (".yaml", ".yml")
MOST_FILE_BYTES, MOST_HAND_IN_BYTES, MOST_FILES = 100 * MEGABYTE, 300 * MEGABYTE, 300
_LITTER = ("__MACOSX", "Thumbs.db", "desktop.ini")
_WAY_OUT = re.compile(r"^/|^[A-Za-z]:|(?:^|/)\.\.(?:/|$)")


@frozen
class Piece:
    """A file: at `path`, or in the ZIP there, by the index of its `members` from the outer ZIP inwards.

    `parts` are its path within what was handed in. One that is `refused`, for that cause, is never read.
    """

    name: str
    parts: tuple[str, ...]
    size: int
    path: Path
    members: tuple[int, ...] = ()
    refused: str = ""

    @property
    def ending(self) -> str:
        return PurePosixPath(self.parts[-1]).suffix.lower()

    def read(self) -> bytes:
        """Raises `UnreadableError`."""
        if self.refused or self.size > MOST_FILE_BYTES:
            raise UnreadableError(self.refused or "too_large")
        try:
            if not self.members:
                return read_file(self.path, MOST_FILE_BYTES)
            data = b""
            for depth, index in enumerate(self.members):
                with zipfile.ZipFile(io.BytesIO(data) if depth else self.path) as archive:
                    member = archive.infolist()[index]
                    data = archive.open(member).read(member.file_size)
        # zipfile lets through the errors of each of its decompressors.
        except Exception:
            raise UnreadableError("broken") from None
        return data


@frozen
class HandIn:
    """One student's or team's files.

    `folders` are Moodle's, and `alias` a name that had to be made distinct.
    """

    name: str
    file: str
    pieces: tuple[Piece, ...]
    folders: tuple[Folder, ...] = ()
    alias: str = ""
    # Files that are nobody's own, which its project may read.
    beside: tuple[Piece, ...] = ()

    def unpacked(self) -> list[Piece]:
        """With the content of its own ZIPs in their place, within the limits."""
        pieces = [inner for piece in self.pieces for inner in _inside(piece)]
        if len(pieces) > MOST_FILES or sum(piece.size for piece in pieces) > MOST_HAND_IN_BYTES:
            return [replace(self.pieces[0], name=self.file, parts=(self.name,), refused="too_large")]
        return pieces


def is_an_archive(path: Path) -> bool:
    """Office files are ZIPs too."""
    return path.suffix.lower() == ".zip"


def hand_ins_at(path: Path, teachers: Collection[Path]) -> list[HandIn]:
    """A file or a folder for each student. The `teachers` files are passed over."""
    if path.is_dir():
        pieces = list(_on_disk(path, {own.resolve() for own in teachers}))
    elif is_an_archive(path):
        try:
            with zipfile.ZipFile(path) as archive:
                pieces = _members(archive, Piece(str(path), (), 0, path))
        except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
            raise file_refusal("marking.not_a_zip", path) from None
    else:
        pieces = [one_file(path)]
    # What is zipped or unzipped often gains a folder around it all.
    while len({piece.parts[0] for piece in pieces}) == 1 and _is_a_wrapper(pieces, path):
        pieces = [replace(piece, parts=piece.parts[1:]) for piece in pieces]
    groups: dict[Folder | str, list[Piece]] = defaultdict(list)
    for piece in pieces:
        top = piece.parts[0]
        if folder := folder_named("/".join(piece.parts)):
            if "_assignfeedback_" not in top:
                first = next((key for key in groups if _is_same_folder(key, folder)), folder)
                groups[first].append(piece)
        else:
            groups[clean_name(top if piece.parts[1:] else PurePosixPath(top).stem) or top].append(piece)
    if not groups:
        raise file_refusal("marking.no_hand_ins", path)
    return _distinct(_teams_joined([_hand_in(key, found) for key, found in groups.items()]))


def one_file(path: Path) -> Piece:
    try:
        return Piece(str(path), (path.name,), path.stat().st_size, path)
    except OSError:
        read_file(path, 0)
        raise


def _is_same_folder(key: Folder | str, folder: Folder) -> bool:
    return isinstance(key, Folder) and (key.name, key.number) == (folder.name, folder.number)


def _is_a_wrapper(pieces: Sequence[Piece], path: Path) -> bool:
    if any(len(piece.parts) < 2 for piece in pieces) or folder_named(pieces[0].parts[0]):
        return False
    is_a_class = pieces[0].parts[0] == path.stem or len({PurePosixPath(p.parts[1]).stem for p in pieces}) > 2
    return (is_an_archive(path) and is_a_class) or any(folder_named(piece.parts[1]) for piece in pieces)


def _hand_in(key: Folder | str, pieces: Sequence[Piece]) -> HandIn:
    first = pieces[0]
    deeper = sum(len(part) + 1 for part in first.parts[1:]) if len(pieces) > 1 else 0
    file = first.name[: len(first.name) - deeper]
    if isinstance(key, Folder):
        return HandIn(clean_name(key.name) or key.number, file, tuple(pieces), (key,))
    return HandIn(key, file, tuple(pieces))


def _teams_joined(hand_ins: Sequence[HandIn]) -> list[HandIn]:
    """Older versions of Moodle give each member of a team a folder with the same files."""
    alike: dict[object, list[HandIn]] = defaultdict(list)
    for each in hand_ins:
        split = TEAM_AND_MEMBER.fullmatch(each.name) if each.folders else None
        files = tuple((piece.parts[1:], piece.size) for piece in each.pieces)
        alike[(split["team"].strip(), files) if split else each].append(each)
    return [
        replace(members[0], name=key[0], folders=tuple(member.folders[0] for member in members))
        if isinstance(key, tuple) and len(members) > 1
        else members[0]
        for key, members in alike.items()
    ]


def _distinct(hand_ins: Sequence[HandIn]) -> list[HandIn]:
    counts = Counter(each.name for each in hand_ins)
    return [
        replace(each, name=f"{each.name} ({each.folders[0].number})", alias=each.name)
        if counts[each.name] > 1 and each.folders
        else each
        for each in hand_ins
    ]


def _is_litter(parts: Iterable[str]) -> bool:
    return any(part.startswith((".", "~$")) or part in _LITTER for part in parts)


def _on_disk(folder: Path, passed_over: Collection[Path]) -> Iterator[Piece]:
    def is_kept(root: str, name: str) -> bool:
        return not _is_litter([name]) and Path(os.path.realpath(Path(root, name))) not in passed_over

    for root, folders, files in os.walk(folder):
        folders[:] = sorted(name for name in folders if is_kept(root, name))
        for file in (Path(root, name) for name in sorted(files) if is_kept(root, name)):
            size, refused = (file.stat().st_size, "") if file.is_file() else (0, "broken")
            yield Piece(str(file), file.relative_to(folder).parts, size, file, refused=refused)


def _members(archive: zipfile.ZipFile, outer: Piece) -> list[Piece]:
    pieces = []
    for index, member in enumerate(archive.infolist()):
        name = member_name(member).replace("\\", "/")
        parts = tuple(part for part in name.split("/") if part not in ("", ".", ".."))
        leads_out = bool(_WAY_OUT.search(name))
        if parts and not name.endswith("/") and (leads_out or not _is_litter(parts)):
            refused = "outside" if leads_out else "encrypted" if member.flag_bits & 1 else ""
            whole, members = (*outer.parts, *parts), (*outer.members, index)
            pieces.append(
                Piece(f"{outer.name}/{name}", whole, member.file_size, outer.path, members, refused)
            )
    return sorted(pieces, key=lambda piece: piece.parts)


def _inside(piece: Piece) -> list[Piece]:
    if piece.ending != ".zip":
        return [piece]
    try:
        with zipfile.ZipFile(io.BytesIO(piece.read())) as archive:
            return _members(archive, piece) or [replace(piece, refused="broken")]
    except UnreadableError as error:
        return [replace(piece, refused=error.args[0])]
    except (zipfile.BadZipFile, InputError, ValueError, NotImplementedError):
        return [replace(piece, refused="broken")]
