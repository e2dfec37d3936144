"""Puts off the loading of a module that a library imports at its start and seldom uses."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from types import ModuleType
from typing import Any


@contextmanager
def postponed(name: str, *functions: str) -> Iterator[None]:
    """What is imported within gets a stand-in, which loads the module when it is first asked for a name.

    Asking for one of `functions` loads nothing, until it is called.
    """

    def withdraw() -> None:
        if sys.modules.get(name) is stand_in:
            del sys.modules[name]

    def real(attribute: str) -> Any:
        withdraw()
        return getattr(import_module(name), attribute)

    def find(attribute: str) -> Any:
        if attribute.startswith("__"):
            raise AttributeError(attribute)
        if attribute in functions:
            return lambda *arguments, **keywords: real(attribute)(*arguments, **keywords)
        return real(attribute)

    stand_in = ModuleType(name)
    vars(stand_in)["__getattr__"] = find
    sys.modules.setdefault(name, stand_in)
    try:
        yield
    finally:
        withdraw()
