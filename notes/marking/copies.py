"""The marked copies of a class, and what they add up to."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import field, replace

from ...calc.frozen import frozen
from ...calc.problems import InputError, Problem
from ...calc.tables import Unusable
from ...calc.trace import Value
from ...calc.trace.pinning import Outcome
from ...calc.trace.record import Text
from .design import Findings
from .files.answer_file import Script, settle_comma
from .files.corrections import Own
from .files.hand_ins import HandIn, Piece
from .judging.answer import NO_UNIT, OTHER_KIND, Answer, Asked, read_answer
from .judging.judge import Remark, Status
from .judging.slips import Slip
from .overruling import with_corrected_marks, with_corrected_values
from .paper import Item, Mark, Paper, read_points, tidy

_WORDED_FOR_CELLS = (NO_UNIT, OTHER_KIND, "marking.unreadable_heading")
_AWAITING = {
    Remark.UNREADABLE: "marking.unreadable_cell",
    Remark.DOUBTFUL: "marking.doubtful_cell",
    Remark.UNTRIED: "marking.untried_choice",
    Remark.AFTER_AWAITING: "marking.after_awaiting",
}


@frozen
class Copy:
    """`data` are the student's own, by path, and `warnings` name the cells that could not be used.

    Only a design has `findings`. The data were `drawn_for` that spelling of the name, and give the `expected`
    answers. `fits_data_of` names the students whose data the answers fit better.
    `pdfs` are those of its `hand_in`.
    """

    name: str
    marks: dict[str, Mark]
    data: Mapping[str, str] = field(default_factory=dict)
    warnings: tuple[Problem, ...] = ()
    findings: Findings | None = None
    drawn_for: str = ""
    expected: Mapping[str, Outcome] = field(default_factory=dict)
    fits_data_of: tuple[str, ...] = ()
    comment: str = ""
    hand_in: HandIn | None = None
    pdfs: tuple[Piece, ...] = ()

    @property
    def out_of(self) -> float:
        return tidy(sum(mark.worth for mark in self.marks.values()))

    @property
    def total(self) -> float:
        return tidy(sum(mark.points for mark in self.marks.values()))

    @property
    def awaiting(self) -> list[str]:
        return [name for name, mark in self.marks.items() if mark.awaiting]


@frozen
class Tally:
    """How a class did on one question. `success` is the share of its points won, among those marked."""

    outcomes: Counter[str]
    success: float | None
    commonest_slip: tuple[Slip, int] | None
    commonest_hint: tuple[Text, int] | None


def mark_answers(
    name: str,
    answers: Mapping[str, Answer],
    by_hand: Mapping[str, float],
    paper: Paper,
    data: Mapping[str, str],
    own: Own,
) -> Copy:
    """With the teacher's `own` corrections. One that was made for another answer is applied, and reported."""
    marks = paper.mark(with_corrected_values(answers, paper, own), by_hand)
    expected = {item.name: item.step.evaluate() for item in paper.items if data and item.step is not None}
    stale = [
        correction.problem("marking.stale_correction", name=name, question=question, typed=answer.typed[:60])
        for question, correction in own.items()
        if (correction.value or correction.points) and correction.found
        if (answer := answers.get(question)) and answer.typed.split() != correction.found.split()
    ]
    if own or any(item.question.rubric for item in paper.items):
        marks = with_corrected_marks(marks, paper.items, own)
    return Copy(name, marks, data, tuple(stale), expected=expected)


def mark_script(
    script: Script, paper: Paper, data: Mapping[str, str] | None = None, own: Own | None = None
) -> Copy:
    answers: dict[str, Answer] = {}
    by_hand: dict[str, float] = {}
    warnings: list[Problem] = []
    told: set[str] = set()

    def report(code: str, item: Item, **details: object) -> None:
        correction = (own or {}).get(item.name)
        if item.name in script.cells and not (correction and (correction.value or correction.points)):
            warnings.append(script.cells[item.name].row.problem(code, question=item.name, **details))

    for item in paper.items:
        if (cell := script.cells.get(item.name)) is None:
            continue
        typed = cell.typed
        if isinstance(typed, Unusable):
            report(code := f"marking.cell_{typed.reason}", item, typed=str(typed))
            told.add(item.name)
            answers[item.name] = Answer(str(typed), fault=Problem(code))
        elif item.step is None:
            try:
                by_hand[item.name] = read_points(typed, item.points)
            except InputError as error:
                report(error.problems[0].code, item, **error.problems[0].details)
        else:
            answer, guessed = _read(typed, item.step, paper.language, cell.unit, script)
            answers[item.name] = answer
            if answer.fault and answer.fault.code in _WORDED_FOR_CELLS:
                report(answer.fault.code, item, **{**answer.fault.details, "typed": typed[:60]})
                told.add(item.name)
            elif guessed and not answer.fault:
                report("marking.comma_for_thousands", item, typed=typed)
    copy = mark_answers(script.name, answers, by_hand, paper, data or {}, own or {})
    for item in paper.items:
        judgement = copy.marks[item.name].judgement
        if judgement.awaiting and judgement.answer and judgement.remark and item.name not in told:
            typed = judgement.answer.typed[:60]
            report(_AWAITING[judgement.remark], item, typed=typed, sources=list(judgement.sources))
    return replace(copy, warnings=(*warnings, *copy.warnings))


def _read(typed: str, step: Asked, language: str, unit: str, script: Script) -> tuple[Answer, bool]:
    if language == "fr" or not isinstance(step, Value):
        return read_answer(typed, step, language, unit), False
    settled, guessed = settle_comma(typed, script.decimal_comma)
    return replace(read_answer(settled, step, language, unit), typed=typed), guessed


def tally(name: str, points: float, copies: Sequence[Copy]) -> Tally:
    marks = [copy.marks[name] for copy in copies if name in copy.marks]
    marked = [mark for mark in marks if not mark.awaiting]
    if points:
        won = sum(mark.points for mark in marked) / points
    else:
        won = sum(mark.judgement.status in (Status.CORRECT, Status.CARRIED) for mark in marked)
    slips = Counter(mark.judgement.slip for mark in marks if mark.judgement.slip)
    commonest = min(slips.items(), key=lambda entry: (-entry[1], entry[0]), default=None)
    hints = Counter(tuple(mark.hint.items()) for mark in marks if mark.hint).most_common(1)
    success = won / len(marked) if marked else None
    hint = (dict(hints[0][0]), hints[0][1]) if hints else None
    return Tally(Counter(mark.outcome for mark in marks), success, commonest, hint)
