"""What `calcnote doctor` tries. A process of its own runs them, since a bad library can end it at once."""

from __future__ import annotations

import json
import os
import re
import sys
import tempfile
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import asdict
from importlib import import_module
from pathlib import Path
from typing import Any, Literal

from ...calc.frozen import frozen
from ...calc.problems import InputError, Problem
from ..system import cache, pango
from .terminal import say

# The module that tells whether each dependency loads, where that is not the name of its package.
MODULES = {
    "markdown-it-py": "markdown_it",
    "matplotlib": "matplotlib.ft2font",
    "pillow": "PIL.Image",
    "pyhanko": "pyhanko.sign",
    "python-docx": "docx",
    "pyyaml": "yaml",
    "scipy": "scipy.optimize",
    # Importing WeasyPrint itself would load Pango.
    "weasyprint": "_cffi_backend",
}
_PROJECT = """
calcnote: 2
language: en
document: {title: Tie, layout: compact}
chapters:
  tie:
    use: sheet
    given: {F: 10 kN, d: 10 mm}
    steps:
      - let: sigma = 4*F/(pi*d^2) -> MPa
      - {plot: sigma, over: d, from: 8 mm, to: 12 mm}
"""
# 10 000 N over 78.54 mm².
_STRESS = "127.3"
_REINSTALL = Problem(
    "setup.reinstall",
    {"command": f'"{sys.executable}" -m pip install --force-reinstall --prefer-binary --editable .'},
)


@frozen
class Finding:
    id: str
    status: Literal["works", "doubtful", "fails"]
    detail: str
    remedy: str = ""


def worded(problem: object, language: str) -> str:
    from ..wording import Speaker
    from ..wording.messages import one_line

    return one_line(Speaker(language).show(problem)) if problem else ""


class _UnmetError(Exception):
    def __init__(self, what: object, remedy: object = None, *, is_grave: bool = True) -> None:
        self.what, self.remedy, self.is_grave = what, remedy, is_grave


def _packages(language: str) -> str:
    from importlib.metadata import requires, version

    names = [
        re.split(r"[^\w.-]", line.lower())[0] for line in requires("calcnote") or () if "extra ==" not in line
    ]
    for name in names:
        try:
            version(name)
            import_module(MODULES.get(name, name.replace("-", "_")))
        except Exception as error:
            raise _UnmetError(
                Problem("setup.broken_package", {"name": name, "cause": str(error)}),
                _REINSTALL,
            ) from None
    return say("setup.all_load", language, count=len(names))


def _calculation(language: str) -> str:
    from ..project import calculate, project_from_text

    stress = calculate(project_from_text(_PROJECT)).values["tie.sigma"].si / 1e6
    _require_the_stress(f"{stress:.1f}")
    return say("setup.stress", language, stress=stress)


def _require_the_stress(text: str) -> None:
    if _STRESS not in text:
        raise _UnmetError(
            Problem("setup.not_read_back", {"expected": _STRESS}), Problem("setup.start_afresh")
        )


def _built(ending: str, text_of: Callable[[Path], str], language: str) -> str:
    from ..build import build_note
    from ..project import calculate, project_from_text

    project = project_from_text(_PROJECT)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        build_note(project, calculate(project), path := Path(folder, "note" + ending))
        _require_the_stress(text_of(path))
    return say("setup.read_back", language)


def _without_tags(page: bytes) -> str:
    return re.sub("<[^>]*>", "", page.decode())


def _html(language: str) -> str:
    return _built(".html", lambda path: _without_tags(path.read_bytes()), language)


def _word(language: str) -> str:
    def text_of(path: Path) -> str:
        with zipfile.ZipFile(path) as package:
            return _without_tags(package.read("word/document.xml"))

    return _built(".docx", text_of, language)


def _pango(_language: str) -> str:
    from ..render.pdf.internals import text_libraries

    try:
        pango.require_pango()
    except InputError as error:
        details = error.problems[0].details
        raise _UnmetError(Problem("setup.no_pango", {**details, "remedy": ""}), details["remedy"]) from None
    found = re.sub(r"(\d)(\d\d)(\d\d)", lambda n: ".".join(str(int(i)) for i in n.groups()), text_libraries())
    if "subset" not in found:
        raise _UnmetError(Problem("setup.no_subset"), pango.Machine.here().remedy(), is_grave=False)
    folder = pango.loaded_from()
    return found.removesuffix(" subset") + (f" ({folder})" if folder else "")


def _pdf(language: str) -> str:
    def text_of(path: Path) -> str:
        import pypdfium2

        return "".join(
            each.get_textpage().get_text_range() for each in pypdfium2.PdfDocument(path.read_bytes())
        )

    # From the cache, a page would be made without being typeset.
    os.environ[cache.VARIABLE] = "off"
    return _built(".pdf", text_of, language)


def _writable(folder: Path, remedy: Problem) -> str:
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        # Not `tempfile`, which on Windows tries name after name for ever where writing is denied.
        (trial := folder / f".calcnote-{os.getpid()}").write_bytes(b"trial")
        trial.unlink()
    except OSError:
        raise _UnmetError(
            Problem("setup.not_writable", {"folder": str(folder)}), remedy, is_grave=False
        ) from None
    return str(folder)


def _cache(language: str) -> str:
    if folder := cache.cache_folder():
        return _writable(folder, Problem("setup.move_cache", {"variable": cache.VARIABLE}))
    return say("setup.cache_off", language)


def _folder(_language: str) -> str:
    return _writable(Path.cwd(), Problem("setup.move_away"))


TRIALS: dict[str, Callable[[str], str]] = {
    "packages": _packages,
    "folder": _folder,
    "cache": _cache,
    "calculation": _calculation,
    "html": _html,
    "word": _word,
    "pango": _pango,
    "pdf": _pdf,
}


def _findings(names: list[str], language: str) -> Iterator[Finding]:
    for name in names:
        what: object
        try:
            yield Finding(name, "works", TRIALS[name](language))
            continue
        except _UnmetError as unmet:
            what, remedy, is_grave = unmet.what, unmet.remedy, unmet.is_grave
        except InputError as error:
            what = Problem("setup.needs_pango") if pango.is_for_want_of_pango(error) else error.problems[0]
            remedy, is_grave = None, True
        except Exception as error:
            what = Problem("setup.went_wrong", {"cause": f"{type(error).__name__}: {error}"})
            remedy = _REINSTALL if isinstance(error, ImportError) else Problem("setup.start_afresh")
            is_grave = True
        status: Any = "fails" if is_grave else "doubtful"
        yield Finding(name, status, worded(what, language).strip(), worded(remedy, language))


if __name__ == "__main__":
    for each in _findings(sys.argv[2:], sys.argv[1]):
        print(json.dumps(asdict(each)), flush=True)
