"""The crane's use of the library's methods, so that none of their formulas is written again here."""

from __future__ import annotations

from collections.abc import Mapping

from ..inputs import Spec, Switch
from ..trace import Choice, Entry, Expr, Sheet, Value
from ..trace.entry import Typed
from ..trace.setting import LIBRARY

# A traced value or choice, what the project states, or text as a project would type it.
Argument = Expr | Choice | Entry | str | None


class OptionalPart(Spec):
    """A part that a project of format 1 has only if it states it."""

    include: Switch = True
    """`false` leaves it out, and the note lists it as not checked. Default: `true`."""


def work_method(s: Sheet, name: str, method: str, arguments: Mapping[str, Argument]) -> Sheet:
    """Works a method as the part `name` of `s`. An argument that is None is left to its default."""
    vocabulary, element = s.setting.element(Typed(f"{LIBRARY}/{method}.yaml", s.path))
    part = s.part(name, vocabulary)
    data = {
        key: f"={argument.id}" if isinstance(argument, Choice) else argument
        for key, argument in arguments.items()
        if argument is not None
    }
    part.keep(element.calculate(part, element.read(data, s.path, s.setting.language)))
    return part


def with_its_symbol(argument: Expr) -> Entry:
    """For an input whose symbol in the method would be a second one, or mean something else on the crane."""
    return Entry(argument, symbol=argument.symbol if isinstance(argument, Value) else None)
