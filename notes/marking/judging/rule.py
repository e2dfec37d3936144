"""When an answer agrees with a value."""

from __future__ import annotations

import math

from ....calc.agreement import Tolerance
from ....calc.frozen import frozen
from ....calc.trace.pinning import Outcome
from .answer import Answer, same_name


@frozen
class Rule(Tolerance):
    signed: bool = True

    def accepts(self, answer: Answer, target: Outcome, noise: float = 0.0) -> bool:
        given = self.facing(answer.outcome, target)
        if given is None:
            return False
        if isinstance(given, str) or isinstance(target, str):
            return same_name(str(given), str(target))
        return self.admits(given, target, answer.rounding, noise)

    def facing(self, given: Outcome | None, target: Outcome) -> Outcome | None:
        """The answer with the sign of the calculation, where its own sign does not count."""
        if self.signed or not isinstance(given, float) or isinstance(target, str) or not target:
            return given
        return math.copysign(given, target)
