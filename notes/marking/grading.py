"""Marks a whole class, from its rows of answers or from what each student handed in."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import field, replace
from functools import partial
from pathlib import Path

from ...calc.frozen import frozen
from ...calc.problems import InputError, Problem, nearest
from ...calc.text_files import decode
from ..project import calculate, load_project
from .allotment import Marker, Watch, Work, mark_on_own_data
from .borrowing import lenders
from .classroom import Classroom
from .copies import Copy, mark_script
from .files.answer_file import Script, read_answer_file
from .files.corrections import WHOLE, Corrections, Own
from .files.hand_ins import PROJECT_ENDINGS, HandIn, hand_ins_at, is_an_archive
from .files.names import names_within, reorderings
from .files.students import Student, read_roster
from .hand_in_marking import hand_in_marker, is_a_design
from .reading.formats import DOCUMENTS, NOT_READ, PICTURES, TABLES
from .reading.lines import UnreadableError
from .variants import is_variant_code

# A table with these faults may be one student's own sheet of results.
_NO_CLASS = ("marking.no_student_column", "marking.no_question_column")


@frozen
class MarkedClass:
    room: Classroom
    copies: Sequence[Copy]
    file_warnings: Sequence[Problem] = ()
    corrections: Corrections = field(default_factory=dict)
    root: str = ""

    @property
    def alike(self) -> list[Copy]:
        """The copies that are marked on one scale: on the questions, unless all are designs."""
        return [copy for copy in self.copies if not copy.findings] or list(self.copies)

    @property
    def are_designs(self) -> bool:
        return all(copy.findings for copy in self.copies)

    @property
    def points(self) -> dict[str, float]:
        """What each question is worth."""
        kinds = (self.alike[0], *[copy for copy in self.copies if copy.findings][:1])
        return {name: mark.worth for copy in kinds for name, mark in copy.marks.items()}

    @property
    def out_of(self) -> float:
        return self.alike[0].out_of

    @property
    def warnings(self) -> list[Problem]:
        return [*self.file_warnings, *(warning for copy in self.copies for warning in copy.warnings)]


def _unwatched(copies: Iterator[Copy], _count: int) -> Sequence[Copy]:
    return list(copies)


def mark_class(
    room: Classroom,
    path: Path,
    watch: Watch = _unwatched,
    roster: Path | None = None,
    teachers: Sequence[Path] = (),
    corrections: Corrections | None = None,
) -> MarkedClass:
    """`teachers` are the files and folders that are no student's work."""
    listed, warnings = read_roster(roster) if roster else ([], [])
    corrections = corrections or {}
    by_hand_in = partial(_mark_hand_ins, room, path, watch, listed, teachers, corrections)
    endings = (*PROJECT_ENDINGS, *DOCUMENTS, *PICTURES, *(each for each in NOT_READ if each != ".xls"))
    if path.is_dir() or is_an_archive(path) or path.suffix.lower() in endings:
        copies, found = by_hand_in()
    else:
        try:
            copies, found = _mark_answers(room, path, watch, listed, corrections)
        except InputError as error:
            copies, found = by_hand_in() if error.problems[-1].code in _NO_CLASS else ([], [])
            if not any(mark.judgement.pin is not None for copy in copies for mark in copy.marks.values()):
                raise
    copies = [
        replace(copy, comment=own[WHOLE].comment)
        if WHOLE in (own := corrections.get(copy.name, {}))
        else copy
        for copy in copies
    ]
    warnings += [*found, *_unapplied(room, copies, corrections)]
    return MarkedClass(room, copies, warnings, corrections, str(path))


def _mark_answers(
    room: Classroom, path: Path, watch: Watch, roster: Sequence[Student], corrections: Corrections
) -> tuple[list[Copy], list[Problem]]:
    room.require_questions()
    paper = room.common.paper
    by_hand = [item.name for item in paper.items if item.step is None]
    file = read_answer_file(path, [item.name for item in paper.items], by_hand)
    works = [
        Work(
            each.student,
            reorderings(each.name),
            partial(_script_marker, each, corrections.get(each.name, {})),
        )
        for each in file.scripts
    ]
    copies, found = mark_on_own_data(room, works, roster, watch)
    warnings = [*_of_the_scheme(room), *file.warnings, *found]
    if room.ranges.options:
        confirmed = {each.name for each in roster if is_variant_code(each.variant)}
        unsure = [
            w.student
            for w, c in zip(works, copies, strict=True)
            if not w.is_confirmed and c.drawn_for not in confirmed
        ]
        if len(unsure) == len(works):
            warnings.append(Problem("marking.no_variants", file=str(path)))
        elif unsure:
            warnings.append(unsure[0].problem("marking.blank_variants", names=[each.name for each in unsure]))
        warnings += _borrowed(room, works, copies)
    return copies, warnings


def _of_the_scheme(room: Classroom) -> list[Problem]:
    paper = room.common.paper
    return [*paper.trace.warnings, *map(room.project.locate, paper.warnings)]


def _borrowed(room: Classroom, works: Sequence[Work], copies: list[Copy]) -> Iterator[Problem]:
    rules = {item.name: item.rule for item in room.common.paper.items if item.step is not None}
    for index, others in enumerate(lenders(copies, rules)):
        if others:
            copies[index] = replace(copies[index], fits_data_of=others)
            yield works[index].student.problem("marking.fits_another", others=others)


def _script_marker(script: Script, own: Own, _room: Classroom) -> Marker:
    return lambda exercise: mark_script(script, exercise.paper, exercise.data, own)


def _mark_hand_ins(
    room: Classroom,
    path: Path,
    watch: Watch,
    roster: Sequence[Student],
    teachers: Sequence[Path],
    corrections: Corrections,
) -> tuple[list[Copy], list[Problem]]:
    if room.marks_designs and path.is_file() and path.suffix.lower() in PROJECT_ENDINGS:
        # One design on its own is the command's input, and its errors are the command's.
        calculate(load_project(path))
    own = Path(room.project.source.name)
    hand_ins = hand_ins_at(path, [own, *(own.parent / name for name in room.project.folder.used), *teachers])
    hand_ins = [part for each in _without_catalogues(hand_ins) for part in _designs_apart(each, room)]
    left = [each for each in hand_ins if not room.scheme.questions and not is_a_design(each, room)]
    warnings = [Problem("marking.file_not_marked", file=each.file) for each in left]
    if len(left) == len(hand_ins):
        room.require_questions()
    tables = [each for each in hand_ins if each not in left and _lists_a_class(each, room)]
    warnings += [Problem("marking.class_among_hand_ins", file=each.file) for each in tables]
    if not (hand_ins := [each for each in hand_ins if each not in (*left, *tables)]):
        raise InputError(*warnings)
    works = [
        Work(
            Student(each.name, each.file, aliases=(each.alias,) * bool(each.alias)),
            names_within(each.alias or each.name),
            partial(hand_in_marker, each, corrections.get(each.name, {})),
            is_a_file=True,
        )
        for each in hand_ins
    ]
    copies, found = mark_on_own_data(room, works, roster, watch)
    warnings += found
    if (
        room.is_of_format_1
        and "questions" in room.scheme.model_fields_set
        and any(c.findings for c in copies)
    ):
        warnings.append(Problem("marking.questions_left_out", file=room.project.source.name))
    if any(not copy.findings for copy in copies):
        warnings += [*_of_the_scheme(room), *(_borrowed(room, works, copies) if room.ranges.options else ())]
        if room.ranges.options and not roster:
            warnings.append(Problem("marking.data_from_file_names", file=str(path)))
    strays = [copy for copy in copies if _is_a_stray(copy)] if any(copy.findings for copy in copies) else []
    warnings += [
        Problem("marking.file_passed_over", file=copy.hand_in.file) for copy in strays if copy.hand_in
    ]
    return [copy for copy in copies if copy not in strays], warnings


def _lists_a_class(hand_in: HandIn, room: Classroom) -> bool:
    """Rows of answers that were left in the folder."""
    piece, *others = hand_in.pieces
    if others or piece.members or piece.parts[1:] or piece.ending not in TABLES:
        return False
    try:
        return len(read_answer_file(piece.path, [item.name for item in room.common.paper.items]).scripts) > 1
    except InputError:
        return False


def _is_a_stray(copy: Copy) -> bool:
    """Among designs, a loose note, table or picture that gives no answer is nobody's work."""
    pieces = copy.hand_in.pieces if copy.hand_in and not copy.findings else ()
    is_loose = len(pieces) == 1 and len(pieces[0].parts) == 1 and not (copy.hand_in and copy.hand_in.folders)
    has_answer = any(mark.judgement.answer and mark.judgement.answer.found for mark in copy.marks.values())
    return is_loose and pieces[0].ending not in (".pdf", ".docx", ".doc", ".odt") and not has_answer


def _without_catalogues(hand_ins: Sequence[HandIn]) -> list[HandIn]:
    """A table or a picture that a student's project names, and that lies beside it, is no other student."""
    texts = []
    for piece in (piece for each in hand_ins for piece in each.pieces):
        if piece.ending in PROJECT_ENDINGS and len(piece.parts) == 1:
            with suppress(UnreadableError):
                texts.append(decode(piece.read()))
    named = set(re.findall(r"[^\s\"'{}\[\](),:]+", "\n".join(texts)))
    shared = [
        each
        for each in hand_ins
        if all("/".join(p.parts) in named and p.ending not in (*PROJECT_ENDINGS, ".pdf") for p in each.pieces)
    ]
    files = tuple(piece for each in shared for piece in each.pieces)
    return [replace(each, beside=files) for each in hand_ins if each not in shared]


def _designs_apart(hand_in: HandIn, room: Classroom) -> list[HandIn]:
    """Two designs under one name are each marked, and told apart by their paths."""
    designs = [piece for piece in hand_in.pieces if piece.ending in PROJECT_ENDINGS]
    if len(designs) < 2 or not is_a_design(hand_in, room):
        return [hand_in]
    others = tuple(piece for piece in hand_in.pieces if piece not in designs)
    return [
        HandIn(
            "/".join(each.parts), each.name, (each,), alias=hand_in.name, beside=(*others, *hand_in.beside)
        )
        for each in designs
    ]


def _unapplied(room: Classroom, copies: Sequence[Copy], corrections: Corrections) -> Iterator[Problem]:
    marks = {copy.name: copy.marks for copy in copies}
    lines = {key for item in room.common.paper.items for key in item.rubric_keys}
    for name, own in corrections.items():
        for question, correction in own.items():
            if name not in marks:
                yield correction.problem(
                    "marking.correction_of_nobody", name=name, nearest=nearest(name, marks)
                )
                break
            if question == WHOLE and question not in marks[name] and (correction.value or correction.points):
                yield correction.problem("marking.total_not_corrected", name=name)
            elif question not in (*marks[name], *lines, WHOLE):
                yield correction.problem("marking.correction_of_nothing", name=name, question=question)
