"""Keeps work from one build for the next, in the user's cache folder, under a digest of all that made it.

An entry is written whole or not at all, and one that is missing or damaged is made again.
"""
# With a thousand entries to a note, pathlib takes as long as the disk.
# ruff: noqa: PTH103, PTH105, PTH112, PTH120, PTH123

from __future__ import annotations

import contextlib
import hashlib
import os
import sys
import zlib
from functools import lru_cache, partial
from pathlib import Path

from . import edition

# A folder, or `off`.
VARIABLE = "CALCNOTE_CACHE"
MOST_BYTES, MOST_ENTRIES = 50_000_000, 10_000
_ENDING = ".kept"


def cache_folder() -> Path | None:
    return _folder(os.environ.get(VARIABLE, ""))


def recall(key: bytes) -> bytes | None:
    if path := _path(key):
        with contextlib.suppress(OSError, zlib.error):
            with open(path, "rb", buffering=0) as file:
                content = zlib.decompress(file.read())
            os.utime(path)
            return content
    return None


def keep(key: bytes, content: bytes) -> None:
    if path := _path(key):
        with contextlib.suppress(OSError):
            if not os.path.isdir(folder := os.path.dirname(path)):
                os.makedirs(folder, 0o700, exist_ok=True)
            draft = f"{path}-{os.urandom(8).hex()}{_ENDING}"
            with open(draft, "xb", opener=partial(os.open, mode=0o600)) as file:
                file.write(zlib.compress(content, 1))
            os.replace(draft, path)


def drop_the_least_used() -> None:
    if not (folder := cache_folder()):
        return
    with contextlib.suppress(OSError), os.scandir(folder) as files:
        entries = [(file.stat(), file.path) for file in files if file.name.endswith(_ENDING)]
        total = 0
        for count, (status, path) in enumerate(sorted(entries, key=lambda entry: -entry[0].st_mtime_ns), 1):
            total += status.st_size
            if total > MOST_BYTES or count > MOST_ENTRIES:
                Path(path).unlink(missing_ok=True)


@lru_cache(maxsize=1)
def _folder(chosen: str) -> Path | None:
    if chosen:
        return None if chosen.lower() == "off" else Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("calcnote", appauthor=False)


def _path(key: bytes) -> str | None:
    """The source itself counts, since an edit does not change the version."""
    folder = cache_folder()
    name = hashlib.sha256(f"{sys.version} {edition.program()}".encode() + key).hexdigest()
    return f"{folder}{os.sep}{name}{_ENDING}" if folder else None
