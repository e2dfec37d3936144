"""All that calcnote takes from inside WeasyPrint, whose version is bound for that reason."""

import shutil
from collections.abc import Iterator
from typing import Any

_VERSION = "70.0"
_C_TYPES = (
    "PangoFcFontMap *", "FcChar8 **", "unsigned int *", "PangoRectangle *", "char[]", "PangoLogAttr[]",
    "hb_tag_t[100]", "char[4]",
)  # fmt: skip


def is_known_version() -> bool:
    import weasyprint

    return str(weasyprint.__version__).startswith(_VERSION)


def remove_font_files(font_config: Any) -> None:
    """The copies that it has made in the temporary folder. The collector may come too late for them."""
    if folder := getattr(font_config, "_folder", None):
        shutil.rmtree(folder, ignore_errors=True)


def parsing_c_types() -> Iterator[object]:
    """Those that it asks cffi for, one at each step. Each takes a parser some milliseconds."""
    if is_known_version():
        from weasyprint.text.ffi import ffi

        yield from map(ffi.typeof, _C_TYPES)


def text_libraries() -> str:
    from weasyprint.text import ffi

    at_least = ffi.harfbuzz.hb_version_atleast
    major = max(number for number in range(100) if at_least(number, 0, 0))
    minor = max(number for number in range(100) if at_least(major, number, 0))
    subset = " subset" if ffi.harfbuzz_subset else ""
    return f"pango {ffi.pango.pango_version()}, harfbuzz {major}.{minor}{subset}"
