"""Frozen dataclasses that are quick to define, since a crane's note loads some 250 of them."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

Class = TypeVar("Class", bound=type)


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: Class) -> Class:
    """As `dataclass(frozen=True)`, which compiles six methods for each class. This compiles `__init__` alone.

    It is mypy that refuses an assignment to a field. So what a user's program can reach stays a dataclass.
    """
    # For want of one, `dataclass` would make it from the signature.
    cls.__doc__ = cls.__doc__ or cls.__name__
    every = fields(dataclass(cls, repr=False, eq=False))
    key = attrgetter(*[each.name for each in every if each.compare] or ["__class__"])
    shown = [each.name for each in every if each.repr]

    def equal(self: object, other: object) -> Any:
        return key(self) == key(other) if type(self) is type(other) else NotImplemented

    def hashed(self: object) -> int:
        return hash(key(self))

    def spelt(self: object) -> str:
        values = ", ".join(f"{name}={getattr(self, name)!r}" for name in shown)
        return f"{type(self).__qualname__}({values})"

    for name, method in (("__eq__", equal), ("__hash__", hashed), ("__repr__", spelt)):
        if vars(cls).get(name) is None:
            setattr(cls, name, method)
    return cls
