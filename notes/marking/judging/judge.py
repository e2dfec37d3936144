"""Says of each answer whether it is correct, carried, wrong or missing."""

from __future__ import annotations

import itertools
from collections.abc import Mapping
from dataclasses import field
from enum import StrEnum

from ....calc.frozen import frozen
from ....calc.trace import Choice, Trace, Value
from ....calc.trace.pinning import Outcome, Pinning
from ....calc.trace.record import upstream
from .answer import NOT_READ, Answer, Asked
from .cell import SEVERAL
from .reworking import Pins
from .routes import Answered, Detour, Route, Router
from .rule import Rule
from .slips import ROUNDED, Slip, SlipFinder

# A value this much smaller than its neighbours is a zero that a numerical method did not quite reach.
_NOISE = 1e-12


class Status(StrEnum):
    CORRECT = "correct"
    CARRIED = "carried"
    WRONG = "wrong"
    MISSING = "missing"


class Remark(StrEnum):
    ROUNDING = "rounding"
    FROM_ZERO = "from_zero"
    NOT_REWORKED = "not_reworked"
    UNREADABLE = "unreadable"
    DOUBTFUL = "doubtful"
    AFTER_AWAITING = "after_awaiting"
    NOT_READ = "not_read"
    SAFE = "safe"
    OWN_CHOICE = "own_choice"
    UNSAFE = "unsafe"
    OVERSIZED = "oversized"
    UNTRIED = "untried"


@frozen
class Judgement:
    """`own` is what the step gives from the earlier answers, of which `sources` are those in error.

    `pin` is the answer as later steps take it, and `moved` all that `own` was worked out from. `detour` leads
    to the step's second formula, where the copy went that way.
    """

    status: Status
    answer: Answer | None = None
    pin: Outcome | None = None
    own: Outcome | None = None
    sources: tuple[str, ...] = ()
    moved: Pins = field(default_factory=dict)
    slip: Slip | None = None
    remark: Remark | None = None
    detour: Detour | None = None

    @property
    def awaiting(self) -> bool:
        """Whether there is an answer, which only the teacher can settle."""
        return self.status is Status.MISSING and self.answer is not None


class Judge:
    """Judges any number of copies against one trace. `carry_zeros` credits all that follows from a zero."""

    def __init__(self, trace: Trace, rules: Mapping[str, Rule], carry_zeros: bool = False) -> None:
        self._trace, self._rules, self._carry_zeros = trace, rules, carry_zeros
        self._router = Router(trace, rules, carry_zeros)
        self._slips = SlipFinder(frozenset(rules))
        self._noise = {step.id: _noise_of(step, trace) for step in self._router.asked}

    def judge(self, answers: Mapping[str, Answer]) -> dict[str, Judgement]:
        copy, judgements = Answered(), {}
        for step in self._router.asked:
            answer = answers.get(step.id)
            judgement = self._judge_or_hold(step, answer, copy) if answer else Judgement(Status.MISSING)
            self._take(step, judgement, copy)
            judgements[step.id] = judgement
        for step in self._router.asked:
            if isinstance(step, Choice) and judgements[step.id].status is Status.WRONG:
                judgements[step.id] = self._by_need(step, judgements[step.id], copy)
        return judgements

    def as_worked(self, step: Asked, judgement: Judgement) -> Asked:
        return self._router.rerouted(step, judgement.detour) if judgement.detour else step

    def pins(self, judgements: Mapping[str, Judgement]) -> dict[str, Outcome]:
        """What to pin in order to work the whole trace as the copy did."""
        copy = Answered()
        for step in self._router.asked:
            self._take(step, judgements[step.id], copy)
        return copy.with_twins()

    def _judge_or_hold(self, step: Asked, answer: Answer, copy: Answered) -> Judgement:
        """An answer is wrong only if no reading of it, or of the cells before it, could make it right."""
        if answer.outcome is None:
            remarks = {SEVERAL: Remark.DOUBTFUL, NOT_READ: Remark.NOT_READ}
            remark = remarks.get(answer.fault.code if answer.fault else "", Remark.UNREADABLE)
            return Judgement(Status.MISSING, answer, remark=remark)
        judgement = self._judge(step, answer, copy)
        if judgement.status is not Status.WRONG:
            return judgement
        rivals = (self._judge(step, rival, copy).status for rival in answer.rivals)
        if answer.is_unsure or any(status is not Status.WRONG for status in rivals):
            return Judgement(Status.MISSING, answer, remark=Remark.DOUBTFUL)
        if not answer.fault and (unread := self._router.unread_before(step, copy)):
            return Judgement(
                Status.MISSING, answer, judgement.pin, sources=unread, remark=Remark.AFTER_AWAITING
            )
        return judgement

    def _judge(self, step: Asked, answer: Answer, copy: Answered) -> Judgement:
        rule, true = self._rules[step.id], step.evaluate()
        if answer.outcome is None:
            return Judgement(Status.WRONG, answer)
        if rule.accepts(answer, true, self._noise[step.id]) and not answer.fault:
            return Judgement(Status.CORRECT, answer, rule.facing(answer.outcome, true))
        routes = self._router.routes(step, copy)
        first = next(routes)
        for route in itertools.chain([first], routes) if not answer.fault else ():
            if route.found is not None and self._follows(answer, route, rule):
                pin, remark = (
                    rule.facing(answer.outcome, route.found),
                    None if route.sources else Remark.ROUNDING,
                )
                worked = (route.found, route.sources, route.moved)
                return Judgement(Status.CARRIED, answer, pin, *worked, remark=remark, detour=route.detour)
        return self._wrong(step, answer, first)

    def _by_need(self, choice: Choice, wrong: Judgement, copy: Answered) -> Judgement:
        """A part read from a catalogue with a wrong figure, which the trace may work out only later."""
        if choice.by_need is None or wrong.answer is None:
            return wrong
        need, pick = choice.by_need
        sources = tuple(s.id for s in (*upstream(need), need) if s.id in copy.slipped and s is not choice)
        if not sources:
            return wrong
        pins = {name: pin for name, pin in copy.written.items() if name != choice.id}
        size = pins.get(need.id, Pinning(self._trace, [need.id]).replay(pins).found.get(need.id))
        own = pick(size) if isinstance(size, float) and size > 0 else None
        if own is None or not self._rules[choice.id].accepts(wrong.answer, own):
            return wrong
        return Judgement(Status.CARRIED, wrong.answer, own, own, sources, {choice.id: own})

    def _follows(self, answer: Answer, route: Route, rule: Rule) -> bool:
        if route.found is None or not rule.accepts(answer, route.found):
            return False
        return self._carry_zeros or (not route.from_zero and (route.found == 0 or answer.outcome != 0))

    def _wrong(self, step: Asked, answer: Answer, route: Route) -> Judgement:
        rule, true = self._rules[step.id], step.evaluate()
        if route.found is None or route.from_zero:
            remark = Remark.NOT_REWORKED if route.found is None else Remark.FROM_ZERO
            slip = self._slips.find(step, answer, {}, rule)
            return Judgement(
                Status.WRONG, answer, rule.facing(answer.outcome, true), slip=slip, remark=remark
            )
        pin = rule.facing(answer.outcome, route.found)
        slip = self._slips.find(step, answer, route.moved, rule) if route.moved else None
        of_true = None if slip else self._slips.find(step, answer, {}, rule)
        slip = slip or of_true
        if not route.sources or route.found == true or of_true in ROUNDED:
            return Judgement(Status.WRONG, answer, pin, slip=slip)
        return Judgement(Status.WRONG, answer, pin, route.found, route.sources, route.moved, slip)

    def _take(self, step: Asked, judgement: Judgement, copy: Answered) -> None:
        if judgement.awaiting and judgement.pin is None:
            copy.unread.add(step.id)
        if judgement.pin is None or judgement.answer is None:
            return
        name, true = step.id, step.evaluate()
        copy.written[name] = judgement.pin
        if self._rules[name].accepts(judgement.answer, true, self._noise[name]):
            copy.unrounded[name] = true
            return
        carried = judgement.status is Status.CARRIED and judgement.own is not None
        copy.unrounded[name] = judgement.own if carried and judgement.own is not None else judgement.pin
        if isinstance(judgement.pin, str):
            copy.written[name] = copy.unrounded[name]
        if judgement.remark is not Remark.ROUNDING:
            copy.in_error.add(name)
            copy.twins.update(dict.fromkeys(self._router.twins[name], name))
        if not carried:
            copy.slipped.add(name)


def _noise_of(step: Asked, trace: Trace) -> float:
    if not isinstance(step, Value):
        return 0.0
    neighbours = [*trace.parts[step.part].steps, *step.uses]
    sizes = (abs(v.size) for v in neighbours if isinstance(v, Value) and v.dimension == step.dimension)
    noise = _NOISE * max(sizes, default=0.0)
    return noise if abs(step.size) <= noise else 0.0
