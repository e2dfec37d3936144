"""What a chapter or a part can `use`."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from ..frozen import frozen
from ..inputs import Spec
from ..problems import KeyPath
from ..trace import Sheet
from ..trace.record import Text
from ..validation import validate

# What any chapter or part may have beside its element's own keys.
HEADING_KEYS = ("use", "title", "text", "detail", "appendix", "cases", "edit")


@frozen
class Element:
    inputs: type[Spec]
    calculate: Callable[[Sheet, Any], object]

    def read(self, data: Mapping[str, Any], path: KeyPath, language: str) -> Any:
        return validate(self.inputs, data, path, language, HEADING_KEYS)

    def completed(self, data: dict[str, Any], path: KeyPath) -> dict[str, Any]:
        """The data, with the defaults that are themselves to be chosen."""
        return data

    @property
    def title(self) -> Text | None:
        """None where the wording has it."""
        return None

    def has_key(self, key: str) -> bool:
        return key in self.inputs.model_fields
