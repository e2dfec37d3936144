"""The wrong answers that the teacher expects, each with its hint and its points."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress

from ....calc.frozen import frozen
from ....calc.problems import InputError, nearest, refusal
from ....calc.trace import Choice, Expr, Trace, Value
from ....calc.trace.entry import path_of
from ....calc.trace.parser import parse_formula
from ....calc.trace.pinning import Outcome
from ....calc.trace.record import Text
from ....calc.units.kinds import describe
from ...project.marking import ExpectedError
from .answer import Answer, Asked, read_answer
from .rule import Rule


@frozen
class Foreseen:
    value: Expr | Outcome
    hint: Text | None
    points: float

    def fits(self, answer: Answer, rule: Rule, moved: Mapping[str, Outcome]) -> bool:
        """A formula is worked from the true values, or from the student's that were `moved`."""
        with suppress(InputError):
            return rule.accepts(
                answer, self.value.evaluate(moved) if isinstance(self.value, Expr) else self.value
            )
        return False


def foreseen(error: ExpectedError, step: Asked, worth: float, trace: Trace, language: str) -> Foreseen:
    typed = error.value

    def resolve(name: str) -> Expr:
        found = trace.find(f"{step.part}.{name}") or trace.find(name)
        if not isinstance(found, Value):
            raise refusal("marking.unknown_id", name=name, nearest=nearest(name, trace.values))
        return found

    try:
        points = error.points.out_of(worth)
        if points > worth:
            raise refusal("marking.points_beyond", typed=f"{points:g}", most=worth)
        if isinstance(step, Choice) or not typed.startswith("="):
            answer = read_answer(typed, step, language)
            if answer.fault or answer.outcome is None:
                raise refusal("marking.bad_expected_error", typed=typed, name=step.id)
            return Foreseen(answer.outcome, error.hint, points)
        formula = parse_formula(typed[1:], resolve, language)
        if formula.dimension != step.dimension:
            kinds = {"found": describe(formula.dimension), "wanted": describe(step.dimension)}
            raise refusal("marking.error_of_other_kind", typed=typed, **kinds)
        formula.evaluate()
    except InputError as refused:
        raise refused.placed(path_of(typed)) from None
    return Foreseen(formula, error.hint, points)
