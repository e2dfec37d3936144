"""What a sheet that has been worked is to show, beside its own values, checks, prose and pictures."""

from __future__ import annotations

from collections.abc import Sequence

from ...frozen import frozen
from ...trace import Choice, Expr, Value
from ...trace.conditions import Condition
from ...trace.definitions import Definition
from ...trace.lists import Series
from ...trace.record import Fork, Text

# These, or a step of the trace, or a step of the sheet that needs no working.
Item = object


@frozen
class Data:
    steps: tuple[Value | Choice, ...]


@frozen
class Columns:
    """Lists of one length that are given, side by side."""

    lists: tuple[Series, ...]
    caption: Text | None = None


@frozen
class Results:
    steps: tuple[Value | Choice | Series, ...]
    caption: Text | None
    name: str | None = None


@frozen
class PickedRow:
    """`shown` are the cells that its author asked for, if any were named."""

    choice: Choice
    cells: tuple[Value | Choice, ...]
    shown: tuple[Value | Choice, ...] | None = None


@frozen
class Defined:
    """`formula` has a variable for each parameter."""

    definition: Definition
    formula: Expr
    label: Text | None
    source: Text | None


@frozen
class Branch:
    """The branch that was taken. There is no `fork` where the condition only asks what was given."""

    fork: Fork | None
    condition: Condition
    items: Sequence[Item]


@frozen
class CalledPart:
    id: str
    detail: str | None
    text: Text | None
    not_checked: Sequence[Text] | None


@frozen
class Worked:
    """The result of a sheet. `method` is set where the sheet is one."""

    items: Sequence[Item]
    not_checked: Sequence[Text] = ()
    method: object = None
