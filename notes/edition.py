"""Whether this is the very program that made a note or filled a cache. A version number cannot tell."""

from __future__ import annotations

import hashlib
import platform
import sys
from functools import cache
from pathlib import Path

from .. import calc, figures, notes, templates
from .render.internals import text_libraries

_SOURCES = (".py", ".css", ".csv", ".html", ".j2", ".txt", ".yaml")
_LIBRARIES = ("weasyprint", "pydyf", "fonttools", "matplotlib", "numpy", "pillow", "markdown-it-py")


@cache
def program() -> str:
    """A digest of the code, catalogues and templates."""
    digest = hashlib.sha256()
    for package in (calc, figures, notes, templates):
        folder = Path(str(package.__file__)).parent
        paths = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*")}
        for name in sorted(paths):
            if name.endswith(_SOURCES) and not name.startswith("examples/"):
                digest.update(name.encode() + paths[name].read_bytes())
    return digest.hexdigest()


@cache
def typesetter() -> str:
    """All else that a page in our own fonts depends on. WeasyPrint must be known to load."""
    from importlib.metadata import version

    system = [f"{sys.platform} {platform.machine()}", f"python {platform.python_version()}"]
    return ", ".join([*system, *(f"{name} {version(name)}" for name in _LIBRARIES), text_libraries()])
