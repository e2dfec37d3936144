"""Each language's spacing and quotation marks, so that nobody has to type them."""

import re
from functools import lru_cache

from ...calc.lettering.lettering import NO_BREAK_SPACE, THIN_SPACE

# The space after a standard's initials, and that between a number and one of the usual units.
_STANDARDS, _UNITS = "EN|ISO|DIN|FEM|VDI|NF", "[cmk]?m|[kM]?N|daN|[kMG]Pa|kg|k?W|Hz|[ts]|°C"
_UNBREAKABLE = re.compile(rf"(\b(?:{_STANDARDS})(?= \d)|\d(?= (?:{_UNITS})(?![\w'’]))) ")


@lru_cache(maxsize=8192)
def typographic(text: str, language: str) -> str:
    text = re.sub(r"(?<=[^\W\d])'(?=[^\W\d]|$)", "’", text)
    text = _UNBREAKABLE.sub(rf"\1{NO_BREAK_SPACE}", text)
    if language != "fr":
        return text
    text = re.sub(r"[ \u00a0]([;?!%])", rf"{THIN_SPACE}\1", text)
    text = re.sub(r" :", f"{NO_BREAK_SPACE}:", text)
    text = re.sub(r"(?<=[^\W\d]{2})([:;?!])(?= |$)", rf"{THIN_SPACE}\1", text)
    return re.sub(" ?»", f"{NO_BREAK_SPACE}»", re.sub("« ?", f"«{NO_BREAK_SPACE}", text))
