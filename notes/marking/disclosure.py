"""What a statement may show: the data that the questions need, and nothing that an answer leads to."""

from __future__ import annotations

from ...calc.trace import Choice, Origin, Value
from ...calc.trace.record import Step, upstream
from .judging.answer import Asked
from .paper import Paper


class Disclosure:
    def __init__(self, paper: Paper) -> None:
        self._trace = paper.trace
        self._asked = [item.step for item in paper.items if item.step is not None]
        # An answer that only takes over a looked-up value is given away by that value.
        originals = [step.original for step in self._asked if isinstance(step, Value)]
        self._withheld: set[Asked] = {*self._asked, *(value for value in originals if value.uses)}
        for step in self._trace.steps:
            if isinstance(step, Value | Choice) and not self._withheld.isdisjoint(_worked_from(step)):
                self._withheld.add(step)
        # So is a size by the name of the part that was chosen with it, such as a wheel "Ø 160".
        for step in (*self._asked, *originals):
            if step.origin is not Origin.FORMULA:
                chosen = (used for used in step.uses if isinstance(used, Choice))
                self._withheld.update(choice for choice in chosen if choice.origin is Origin.ADOPTED)

    def allows(self, step: Asked) -> bool:
        """Data, catalogue figures, estimates and adopted parts, unless they are or follow from an answer."""
        is_worked_out = step.origin is Origin.FORMULA or (
            step.origin is Origin.ADOPTED and isinstance(step, Value) and step.has_formula
        )
        return not is_worked_out and step not in self._withheld

    @property
    def data(self) -> list[Asked]:
        needed = set(upstream(*self._asked, uses=_worked_from))
        steps = (step for step in self._trace.steps if isinstance(step, Value | Choice))
        shown = (step for step in steps if step in needed and self.allows(step))
        return sorted(shown, key=lambda step: bool(step.part))

    @property
    def asked_data(self) -> list[Asked]:
        """The answers that nothing on the statement leads to."""
        return [step for step in self._asked if not _worked_from(step)]


def _worked_from(step: Step) -> tuple[Asked, ...]:
    """A part that a search chose, and that no table leads a student to, is a datum whatever its loads."""
    if isinstance(step, Choice) and step.origin is Origin.ADOPTED and not (step.pick or step.listed_as):
        return tuple(used for used in step.uses if isinstance(used, Choice))
    return step.uses
