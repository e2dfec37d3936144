"""A marking scheme bound to one trace: its questions, and the points that a copy earns."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

from ...calc.frozen import frozen
from ...calc.problems import InputError, Problem, nearest, refusal
from ...calc.trace import Trace, Value
from ...calc.trace.entry import path_of
from ...calc.trace.pinning import Pinning
from ...calc.trace.record import Text
from ...calc.units.kinds import describe_unit
from ...calc.units.reading import split_quantity
from ...calc.units.spelling import read_unit
from ..project.marking import Marking, Question
from .judging.answer import Answer, Asked, size_for
from .judging.choices import Choices, Redesigner
from .judging.foreseen import Foreseen, foreseen
from .judging.judge import Judge, Judgement, Status
from .judging.rule import Rule
from .judging.slips import ROUNDED

DEFAULT_TOLERANCE = 0.01


@frozen
class Item:
    """A question of the paper. One that is marked by hand has no `step`."""

    number: int
    name: str
    question: Question
    step: Asked | None
    rule: Rule
    errors: tuple[Foreseen, ...] = ()

    @property
    def points(self) -> float:
        return self.question.worth

    @property
    def rubric_keys(self) -> list[str]:
        return [f"{self.name}.{number}" for number in range(1, len(self.question.rubric) + 1)]


@frozen
class Mark:
    """`rubric` has the points and the comment of each line.

    It `is_corrected` where the teacher gave its value or its points, and `is_overruled` for the points.
    """

    judgement: Judgement
    points: float
    worth: float
    by_hand: bool = False
    is_foreseen: bool = False
    hint: Text | None = None
    comment: str = ""
    rubric: tuple[tuple[float | None, str], ...] = ()
    is_corrected: bool = False
    is_overruled: bool = False

    @property
    def awaiting(self) -> bool:
        return self.judgement.status is Status.MISSING if self.by_hand else self.judgement.awaiting

    @property
    def outcome(self) -> str:
        """The status, or the word for a question that is left to the teacher."""
        if self.awaiting:
            return "awaiting"
        return "by_hand" if self.by_hand else str(self.judgement.status)


class Paper:
    def __init__(
        self, scheme: Marking, trace: Trace, language: str, redesign: Redesigner | None = None
    ) -> None:
        self.scheme, self.trace, self.language = scheme, trace, language
        self.warnings: list[Problem] = []
        self.items = self._items()
        self._judge = Judge(trace, {item.name: item.rule for item in self.items if item.step is not None})
        safe = {
            i.question.id: i.question.oversize
            for i in self.items
            if i.question.id and i.question.accept == "safe"
        }
        self._choices = Choices(trace, safe, redesign)

    @property
    def points(self) -> float:
        return tidy(sum(item.points for item in self.items))

    def as_worked(self, step: Asked, mark: Mark) -> Asked:
        """With the formula that the copy went by."""
        return self._judge.as_worked(step, mark.judgement)

    def mark(self, answers: Mapping[str, Answer], by_hand: Mapping[str, float]) -> dict[str, Mark]:
        judged = self._judge.judge(answers)
        judgements = self._choices.settled(judged)
        return {
            item.name: _mark_by_hand(item, by_hand.get(item.name))
            if item.step is None
            else self._mark(item, judgements[item.name], judged)
            for item in self.items
        }

    def _mark(self, item: Item, judgement: Judgement, judged: Mapping[str, Judgement]) -> Mark:
        """An expected error is sought from the true values, then from the student's other answers."""
        mark = Mark(judgement, tidy(item.points * self._share(judgement)), item.points)
        answer = judgement.answer
        if not (item.errors and judgement.status is Status.WRONG and answer and not answer.fault):
            return mark
        pins = {name: each.pin for name, each in judged.items() if name != item.name and each.pin is not None}
        own = Pinning(self.trace).replay(pins).moved
        for moved, share in (({}, 1.0), (own, self.scheme.carried)):
            if error := next((each for each in item.errors if each.fits(answer, item.rule, moved)), None):
                explained = replace(judgement, slip=None)
                return Mark(
                    explained, tidy(error.points * share), item.points, is_foreseen=True, hint=error.hint
                )
        return mark

    def _share(self, judgement: Judgement) -> float:
        """What follows from earlier answers that were only rounded loses nothing: none of them is wrong."""
        if judgement.status is Status.CARRIED:
            return self.scheme.carried if judgement.sources else 1.0
        if judgement.slip in ROUNDED:
            return self.scheme.rounded * (self.scheme.carried if judgement.sources else 1.0)
        return float(judgement.status is Status.CORRECT)

    def _items(self) -> list[Item]:
        items: dict[str, Item] = {}
        problems: list[Problem] = []
        for index, question in enumerate(self.scheme.questions):
            name = question.id or question.manual or ""
            try:
                if name in items:
                    raise refusal("marking.asked_twice", name=name)
                step = find_step(self.trace, name) if question.id else None
                errors = [
                    foreseen(e, step, question.worth, self.trace, self.language)
                    for e in question.errors
                    if step
                ]
                items[name] = Item(
                    index + 1, str(name), question, step, self._rule(question, step), tuple(errors)
                )
            except InputError as error:
                problems += error.placed(path_of(name) or ("marking", "questions", index)).problems
        if problems:
            raise InputError(*problems)
        return list(items.values())

    def _rule(self, question: Question, step: Asked | None) -> Rule:
        if not isinstance(step, Value):
            return Rule()
        typed, signed = question.tolerance or self.scheme.tolerance, question.signed is not False
        try:
            number, _, unit_text = split_quantity(typed, self.language)
            unit = read_unit(unit_text, step.dimension)
        except InputError as error:
            raise error.placed(path_of(typed)) from None
        if unit_text == "%" or not number:
            return Rule(relative=number / 100, signed=signed, zero=step.unit.offset)
        if not unit.factors and step.unit.factors:
            raise refusal("marking.bare_tolerance", path_of(typed), typed=typed, step=step.id, unit=step.unit)
        if unit.dimension == step.dimension and (step.unit.factors or not unit.angles or question.tolerance):
            return Rule(absolute=number * size_for(unit, step), signed=signed)
        details = {"typed": typed, "step": step.id, "wanted": describe_unit(step.unit)}
        if question.tolerance:
            raise InputError(Problem("marking.unfit_tolerance", details, path_of(typed)))
        self.warnings.append(Problem("marking.default_tolerance", details, path_of(typed)))
        return Rule(relative=DEFAULT_TOLERANCE, signed=signed, zero=step.unit.offset)


def find_step(trace: Trace, name: str) -> Asked:
    if (step := trace.find(name)) is not None:
        return step
    if name in trace.checks:
        raise refusal("marking.is_a_check", path_of(name), name=name)
    close = nearest(name, [*trace.values, *trace.choices])
    raise refusal("marking.unknown_id", path_of(name), name=name, nearest=close)


def read_points(typed: str, worth: float) -> float:
    """Points given by hand: `1.5`, `1,5`, `1.5/2` out of the question's own points, or `75 %`."""
    scored, slash, out_of = re.sub(r"(?i)\s*(pts?|points?)\.?$", "", typed).partition("/")
    try:
        points, _, unit = split_quantity(scored.strip(), "fr")
        fits = not slash or split_quantity(out_of.strip(), "fr")[0] == worth
    except InputError:
        fits = False
    else:
        points *= worth / 100 if unit == "%" else 1
        fits = fits and unit in ("", "%") and 0 <= tidy(points) <= worth
    if not fits:
        raise refusal("marking.bad_mark", typed=typed[:60], most=worth)
    return tidy(points)


def tidy(points: float) -> float:
    """Without the noise of binary sums, so that 0.1 + 0.2 points are 0.3."""
    return round(points, 9) + 0.0


def _mark_by_hand(item: Item, points: float | None) -> Mark:
    status = Status.MISSING if points is None else Status.CORRECT if points == item.points else Status.WRONG
    return Mark(Judgement(status), points or 0.0, item.points, by_hand=True)
