"""Finds again the data that each student was given, whatever the order of the name, and marks on them."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import field, replace
from functools import partial

from ...calc.frozen import frozen
from ...calc.problems import InputError, Problem
from ..system.workers import results
from .classroom import Classroom, Exercise
from .copies import Copy
from .files.names import Roster
from .files.students import Student
from .judging.judge import Status
from .variants import Data, is_variant_code, variant_code

# Passes on the results of so many jobs, and may show their progress.
Watch = Callable[[Iterator[Copy], int], Sequence[Copy]]
Marker = Callable[[Exercise], Copy]

# Every further set that is tried is one more chance that a wrong answer fits by accident.
_MOST_FREE_SETS, _MOST_SETS, _MOST_PASSES = 2, 10, 5
_LONGEST_SEARCH = 10_000
# A class on few sets of data is still shared among the processes.
_LARGEST_GROUP = 8


@frozen
class Work:
    """What a student handed in. `opened` gives what marks it on any data, and must pickle.

    The data may have been drawn from any of the `spellings`, of which the first is the likeliest.
    """

    student: Student
    spellings: Sequence[str]
    opened: Callable[[Classroom], Marker]
    is_a_file: bool = False

    @property
    def is_confirmed(self) -> bool:
        return is_variant_code(self.student.variant)


def mark_on_own_data(
    room: Classroom, works: Sequence[Work], roster: Sequence[Student], watch: Watch
) -> tuple[list[Copy], list[Problem]]:
    """A variant code settles the data. Without one, the work itself tells which of the student's draws."""
    warnings: list[Problem] = []
    if roster and room.ranges.options:
        listed = Roster(student.name for student in roster), {student.name: student for student in roster}
        works = [_as_listed(work, *listed, warnings) for work in works]
    if not room.ranges.options:
        _require_common_data([*roster, *(work.student for work in works)])
        mark = partial(_first_marked, room)
        # On common data, marking a row is quicker than passing it between processes.
        marked = results(mark, works) if works[0].is_a_file else map(mark, works)
        return list(watch(marked, len(works))), warnings
    copies = _marked_by_data(room, works, watch)
    warnings += _Search(room, works, copies, roster).settle()
    for work, copy in zip(works, copies, strict=True):
        if work.is_confirmed and copy.drawn_for != work.student.name:
            warnings.append(work.student.problem("marking.other_spelling", listed=copy.drawn_for))
    return copies, warnings


def _require_common_data(students: Sequence[Student]) -> None:
    for student in students:
        if is_variant_code(student.variant):
            raise InputError(student.problem("marking.nothing_varies", typed=student.variant))


def _marked_by_data(room: Classroom, works: Sequence[Work], watch: Watch) -> list[Copy]:
    """Students who seem to share their data follow each other, so that a process calculates them once."""
    alike: dict[str, list[int]] = {}
    for index, work in enumerate(works):
        first_draw = variant_code(next(room.ranges.draws(work.spellings[0])))
        alike.setdefault(work.student.variant.upper() if work.is_confirmed else first_draw, []).append(index)
    groups = [
        same[start : start + _LARGEST_GROUP]
        for same in alike.values()
        for start in range(0, len(same), _LARGEST_GROUP)
    ]
    jobs = [[works[index] for index in group] for group in groups]
    marked = watch(itertools.chain.from_iterable(results(partial(_all_marked, room), jobs)), len(works))
    by_index = dict(zip(itertools.chain.from_iterable(groups), marked, strict=True))
    return [by_index[index] for index in range(len(works))]


def _all_marked(room: Classroom, works: Sequence[Work]) -> list[Copy]:
    return [_first_marked(room, work) for work in works]


def _drawn_data(room: Classroom, name: str) -> Data:
    return room.draw(name).data


def _as_listed(work: Work, roster: Roster, students: dict[str, Student], warnings: list[Problem]) -> Work:
    if (name := roster.find(work.spellings[0], work.is_a_file)) is None:
        warnings.append(work.student.problem("marking.not_on_roster"))
        return work
    listed = students[name]
    variant = work.student.variant if work.is_confirmed else listed.variant
    student = replace(work.student, variant=variant, aliases=listed.aliases)
    if name != student.name and not is_variant_code(variant):
        warnings.append(student.problem("marking.other_spelling", listed=name))
    return replace(work, student=student, spellings=[name])


def _first_marked(room: Classroom, work: Work) -> Copy:
    student, likeliest = work.student, work.spellings[0]
    if not work.is_confirmed:
        return replace(work.opened(room)(room.draw(likeliest)), drawn_for=likeliest)
    for name in (likeliest, *student.aliases, *work.spellings[1:]):
        if exercise := room.given(name, student.variant):
            return replace(work.opened(room)(exercise), drawn_for=name)
    drawn = variant_code(room.draw(likeliest).data)
    raise InputError(student.problem("marking.other_variant", typed=student.variant, variant=drawn))


def _misfit(copy: Copy) -> int:
    """How much of the work is at odds with the data that it was marked on."""
    if copy.findings:
        return len({*copy.findings.not_kept, *copy.findings.freely_changed})
    return sum(mark.judgement.status is Status.WRONG for mark in copy.marks.values() if not mark.by_hand)


def _fits_better(copy: Copy, other: Copy) -> bool:
    """Data that share one figure with the right ones would explain one answer, which proves nothing."""
    if _misfit(copy) >= _misfit(other):
        return False
    if copy.findings:
        return not copy.findings.not_kept
    right, before = (sum(mark.outcome == Status.CORRECT for mark in c.marks.values()) for c in (copy, other))
    return not _misfit(copy) or right >= before + 2


@frozen
class _Tried:
    """What is known of one student: the draw of each name, and the copy on each set that calculates."""

    draws: dict[str, Data] = field(default_factory=dict)
    copies: dict[str, Copy | None] = field(default_factory=dict)


class _Search:
    """Tries the other data that a student with no variant code may have had, but never a classmate's own."""

    def __init__(
        self, room: Classroom, works: Sequence[Work], copies: list[Copy], roster: Sequence[Student]
    ) -> None:
        self._room, self._works, self._copies = room, works, copies
        self._open = {
            index: {variant_code(copy.data)}
            for index, (work, copy) in enumerate(zip(works, copies, strict=True))
            if not work.is_confirmed and _misfit(copy)
        }
        self._held = {
            variant_code(copy.data)
            for index, copy in enumerate(copies)
            if works[index].is_confirmed or (index not in self._open and copy.total)
        }
        present = {work.spellings[0] for work in works}
        away = [each.name for each in roster if self._open and each.name not in present]
        absent = results(partial(_drawn_data, room), away)
        self._tried = {index: _Tried() for index in self._open}
        self._first = [variant_code(copy.data) for copy in copies]
        self._wanted = Counter([*self._first, *map(variant_code, absent)])

    def settle(self) -> list[Problem]:
        """Replaces the copies that fit other data better. One student's data may show another's clash."""
        doubtful = list(self._open)
        # The passes depend on each other, but nearly all that they calculate can be had at once.
        costly = [index for index in doubtful if self._has_candidates(index)]
        self._tried.update(zip(costly, results(self._foreseen, costly), strict=True))
        for _ in range(_MOST_PASSES):
            if not sum(self._improved(index) for index in list(self._open)):
                break
        warnings = []
        for index in doubtful:
            student, copy = self._works[index].student, self._copies[index]
            if variant_code(copy.data) != self._first[index]:
                data = list(copy.data.values())
                warnings.append(student.problem("marking.data_found", listed=copy.drawn_for, data=data))
            elif copy.findings:
                warnings.append(student.problem("marking.data_unconfirmed", listed=copy.drawn_for))
        return warnings

    def _has_candidates(self, index: int) -> bool:
        work = self._works[index]
        return bool(work.student.aliases or work.spellings[1:]) or self._may_be_redrawn(index)

    def _may_be_redrawn(self, index: int) -> bool:
        """`assign` draws again only for a student whose first draw is another's."""
        first = self._first[index]
        return (self._wanted[first] > 1 or first in self._held) and len(self._held) < self._room.ranges.count

    def _foreseen(self, index: int) -> _Tried:
        self._best(index, set(self._open[index]))
        return self._tried[index]

    def _best(self, index: int, seen: set[str]) -> Copy:
        """Of the data that are not yet `seen`, to which it adds those that it tries."""
        best, marker, copies = self._copies[index], None, self._tried[index].copies
        for name, data in self._candidates(index):
            if (code := variant_code(data)) in seen:
                continue
            seen.add(code)
            if code not in copies:
                copies[code] = None
                if exercise := self._room.if_it_calculates(data):
                    marker = marker or self._works[index].opened(self._room)
                    copies[code] = marker(exercise)
            if (copy := copies[code]) is None:
                continue
            if _fits_better(copy, best):
                best = replace(copy, drawn_for=name)
            if not _misfit(best):
                break
        return best

    def _improved(self, index: int) -> bool:
        best = self._best(index, self._open[index])
        if best is self._copies[index]:
            return False
        self._copies[index] = best
        self._held.add(variant_code(best.data))
        del self._open[index]
        return True

    def _candidates(self, index: int) -> Iterator[tuple[str, Data]]:
        work, ranges = self._works[index], self._room.ranges
        for name in work.student.aliases:
            yield name, self._draw(index, name)
        if self._may_be_redrawn(index):
            yield from self._redraws(index)
        for name in work.spellings[1:]:
            data = self._draw(index, name)
            if variant_code(data) not in self._held or ranges.count < len(self._works):
                yield name, data

    def _draw(self, index: int, name: str) -> Data:
        draws = self._tried[index].draws
        if name not in draws:
            draws[name] = _drawn_data(self._room, name)
        return draws[name]

    def _redraws(self, index: int) -> Iterator[tuple[str, Data]]:
        name, ranges, free = self._works[index].spellings[0], self._room.ranges, 0
        drawn = (ranges.redraw(name, number) for number in range(1, min(ranges.count, _LONGEST_SEARCH) + 1))
        for data in itertools.islice((d for d in drawn if variant_code(d) not in self._held), _MOST_SETS):
            yield name, data
            # It has been tried by now, unless it is the student's first draw, which is wanted.
            code = variant_code(data)
            free += code not in self._wanted and self._tried[index].copies[code] is not None
            if free == _MOST_FREE_SETS:
                return
