"""Finds Pango, and has WeasyPrint load it from there.

WeasyPrint opens its libraries by bare names as it is imported (its `text/ffi.py`). That misses Homebrew's
from any other Python, and on Windows those of a conda environment that is not activated. It may also take
them from several installations, which crashes. So one folder is chosen here, and gives them all.
"""

from __future__ import annotations

import contextlib
import io
import os
import platform
import re
import shutil
import sys
import threading
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from ...calc.frozen import frozen
from ...calc.problems import InputError, Problem
from .imports import postponed

DLL_VARIABLE, DYLIB_VARIABLE = "WEASYPRINT_DLL_DIRECTORIES", "DYLD_FALLBACK_LIBRARY_PATH"
# With the version of each one's interface, which is in the name of its file.
_NEEDED = {"gobject-2.0": 0, "pango-1.0": 0, "harfbuzz": 0, "fontconfig": 1, "pangoft2-1.0": 0}
_LIBRARIES = _NEEDED | {"harfbuzz-subset": 0, "harfbuzz-vector": 0}
_ASKED_FOR = re.compile(r"(?:lib)?(gobject|pango|pangoft2|fontconfig|harfbuzz(?:-[a-z]+)?)(?:[-.]\d|\.|$)")
# WeasyPrint's own list.
_ON_WINDOWS = (r"C:\msys64\ucrt64\bin", r"C:\msys64\mingw64\bin", r"C:\Program Files\GTK3-Runtime Win64\bin")
_HOMEBREW = {"arm64": "/opt/homebrew/lib", "x86_64": "/usr/local/lib"}
_MACPORTS = "/opt/local/lib"
_ON_LINUX = {
    "apt-get": "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "dnf": "sudo dnf install pango",
    "pacman": "sudo pacman -S pango",
    "apk": "sudo apk add pango",
}
_ONE_AT_A_TIME = threading.Lock()


@frozen
class Machine:
    """`processor` is that of this Python, which on a Mac may not be the computer's."""

    system: str
    processor: str
    prefixes: tuple[Path, ...]
    variables: Mapping[str, str]

    @classmethod
    def here(cls) -> Machine:
        return cls(sys.platform, platform.machine(), (Path(sys.prefix), Path(sys.base_prefix)), os.environ)

    @property
    def conda(self) -> Path | None:
        """The conda environment of this Python, activated or not, and also under a venv."""
        return next((prefix for prefix in self.prefixes if (prefix / "conda-meta").is_dir()), None)

    def folders(self) -> list[Path | None]:
        """In the order that they are tried. None stands for Linux's own search."""
        usual: list[Path | None]
        if self.system == "win32":
            named, usual = self._named(DLL_VARIABLE, ";"), [*map(Path, _ON_WINDOWS)]
        elif self.system == "darwin":
            named = self._named("DYLD_LIBRARY_PATH", ":") + self._named(DYLIB_VARIABLE, ":")
            brews = [_HOMEBREW.get(self.processor), *_HOMEBREW.values()]
            usual = [*self._under(self.variables.get("HOMEBREW_PREFIX"))]
            usual += map(Path, filter(None, [*brews, _MACPORTS]))
        else:
            named, usual = [], [None]
        # Another Python's environment comes last: its libraries may clash with those that this one has.
        activated = self._under(self.variables.get("CONDA_PREFIX"))
        return list(dict.fromkeys([*named, *self._under(self.conda), *usual, *activated]))

    def file_names(self, library: str) -> list[str]:
        version = _LIBRARIES[library]
        if self.system == "win32":
            # MSYS2's, then conda-forge's.
            return [f"lib{library}-{version}.dll", f"{library}-{version}.dll", f"{library}.dll"]
        if self.system == "darwin":
            return [f"lib{library}.{version}.dylib", f"lib{library}.dylib"]
        return [f"lib{library}.so.{version}"]

    def files_in(self, folder: Path | None) -> dict[str, str]:
        """What to open for each library. Empty unless all that are needed are there."""
        if folder is None:
            return {library: self.file_names(library)[0] for library in _LIBRARIES}
        files = {
            library: str(folder / name)
            for library in _LIBRARIES
            for name in reversed(self.file_names(library))
            if os.path.isfile(folder / name)  # noqa: PTH113 (Path's raises where access is denied)
        }
        return files if files.keys() >= _NEEDED.keys() else {}

    def remedy(self) -> Problem:
        """How to get Pango here."""
        if self.conda:
            tool = "micromamba" if "MAMBA_EXE" in self.variables else "conda"
            command = f'{tool} install --prefix "{self.conda}" --override-channels -c conda-forge pango'
            return Problem("setup.into_conda", {"command": command})
        if self.system == "win32":
            return Problem("setup.on_windows", {"variable": DLL_VARIABLE})
        if self.system == "darwin":
            return Problem("setup.on_macos", {"variable": DYLIB_VARIABLE})
        for manager, command in _ON_LINUX.items():
            if shutil.which(manager, path=self.variables.get("PATH")):
                return Problem("setup.on_linux", {"command": command})
        return Problem("setup.elsewhere")

    def _named(self, variable: str, separator: str) -> list[Path]:
        names = (name.strip('" ') for name in self.variables.get(variable, "").split(separator))
        return [Path(name).absolute() for name in names if name]

    def _under(self, prefix: Path | str | None) -> list[Path]:
        return [Path(prefix, "Library/bin" if self.system == "win32" else "lib")] if prefix else []


@frozen
class Search:
    """The `files` that load, if any, and why those that were found before them do not."""

    files: Mapping[str, str]
    failures: list[Problem]


def search(machine: Machine, load: Callable[[str], object]) -> Search:
    failures: list[Problem] = []
    for folder in machine.folders():
        if files := machine.files_in(folder):
            try:
                # It needs all the others, and a load that fails leaves none of them behind.
                load(files["pangoft2-1.0"])
                return Search(files, failures)
            except OSError as error:
                if folder:
                    failures.append(
                        Problem("setup.not_loading", {"folder": str(folder), "cause": str(error)})
                    )
                elif not re.search(r"libpangoft2.*(shared object file|No such file)", str(error)):
                    failures.append(Problem("setup.systems_not_loading", {"cause": str(error)}))
    return Search({}, failures)


def require_pango() -> None:
    """Comes before any import of WeasyPrint, in each process. A failure is not remembered."""
    with _ONE_AT_A_TIME:
        _import_weasyprint()


def missing_pango() -> Problem | None:
    """For what can be done without its PDFs."""
    try:
        require_pango()
    except InputError as error:
        return error.problems[0]
    return None


def is_for_want_of_pango(error: InputError) -> bool:
    return error.problems[0].code == "setup.no_pango"


def loaded_from() -> Path | None:
    """The folder of the Pango in use, where that can be told."""
    with contextlib.suppress(OSError):
        if mapped := re.search(
            r"(/.*)/libpango-1\.0\.so", Path("/proc/self/maps").read_text("utf-8", "replace")
        ):
            return Path(mapped[1])
    files = _import_weasyprint()
    return Path(files["pango-1.0"]).parent if files else None


@cache
def _import_weasyprint() -> Mapping[str, str]:
    import ctypes

    if "weasyprint" in sys.modules:
        return {}
    machine = Machine.here()
    found = search(machine, ctypes.CDLL)
    try:
        # Where nothing was found, WeasyPrint's own search still may: it reads PATH on Windows.
        with (
            contextlib.redirect_stdout(io.StringIO()),
            opening_only(found.files, machine),
            # A quarter of its loading, for variable fonts and for systems where HarfBuzz cannot subset.
            postponed("fontTools.subset"),
            postponed("fontTools.varLib.instancer", "instantiateVariableFont"),
        ):
            import weasyprint  # noqa: F401
    except (OSError, AttributeError) as error:
        # The latter is a function that a library lacks.
        unusable = [Problem("setup.unusable", {"cause": str(error)})] if found.files else []
        because = [*found.failures, *unusable][:1] or [Problem("setup.absent")]
        details = {"reason": because[0], "remedy": machine.remedy()}
        raise InputError(Problem("setup.no_pango", details, file="calcnote")) from None
    return found.files


@contextlib.contextmanager
def opening_only(files: Mapping[str, str], machine: Machine) -> Iterator[None]:
    """Within it, any of WeasyPrint's names for a library opens that one of `files`, or nothing."""
    import ctypes.util

    import cffi

    usual = cffi.FFI.dlopen
    by_stem = {re.sub(r"-\d.*", "", library): file for library, file in files.items()}

    def dlopen(ffi: Any, name: Any, flags: int = 0) -> Any:
        if not (isinstance(name, str) and (asked := _ASKED_FOR.match(name))):
            return usual(ffi, name, flags)
        if asked[1] not in by_stem:
            raise OSError(f"{name} is not beside {files['pango-1.0']}")
        return usual(ffi, by_stem[asked[1]], flags)

    with contextlib.ExitStack() as stack:

        def replace(owner: object, name: str, value: object) -> None:
            stack.callback(setattr, owner, name, getattr(owner, name))
            setattr(owner, name, value)

        if machine.system == "linux":
            # Its search for a name that does not open runs a compiler.
            replace(ctypes.util, "find_library", lambda _name: None)
        if files:
            replace(cffi.FFI, "dlopen", dlopen)
        if files and machine.system == "win32":
            # WeasyPrint lets Windows look in these folders for the DLLs that its own need.
            stack.enter_context(_variable(DLL_VARIABLE, str(Path(files["pango-1.0"]).parent)))
        yield


@contextlib.contextmanager
def _variable(name: str, value: str) -> Iterator[None]:
    before = os.environ.get(name)
    os.environ[name] = value
    try:
        yield
    finally:
        if before is None:
            del os.environ[name]
        else:
            os.environ[name] = before
