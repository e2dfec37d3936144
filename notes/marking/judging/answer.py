"""One answer as it was typed, read for the step that it answers."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from pathlib import PurePath

from ....calc.agreement import half_last_digit
from ....calc.frozen import frozen
from ....calc.inputs import folded
from ....calc.problems import InputError, Problem
from ....calc.trace import Choice, Value
from ....calc.trace.pinning import Outcome
from ....calc.trace.rotation import is_angular_speed
from ....calc.trace.temperatures import is_a_difference
from ....calc.units.dimension import FREQUENCY, PLAIN
from ....calc.units.kinds import describe_unit, kind_of
from ....calc.units.reading import Reading
from ....calc.units.spelling import read_unit
from ....calc.units.unit import ONE, Unit, coherent_unit
from ...wording.vocabularies import vocabulary
from .cell import LONGEST, SEVERAL, Wanted, read_cell, split_outside_brackets, without_asides
from .cell_words import CLAUSES, EQUALS, NEUTRAL, plain_writing

Asked = Value | Choice

NO_UNIT = "marking.no_unit"
OTHER_KIND = "marking.other_kind"
# It may be on a page or in a file that could not be read.
NOT_READ = "marking.not_read"
_BLANKS = {"", "-", "--", "–", "—", "/", "?", "n/a", "na", "abs", "absent"}


@frozen
class Found:
    """Where a report gives an answer. `height` and `turns` place it on a PDF's page, as for a `Line`.

    `others` are the places that give another value for it.
    """

    file: str
    page: int | None
    text: str
    line: int | None = None
    height: float | None = None
    turns: int = 0
    others: tuple[Found, ...] = ()

    def file_within(self, root: str) -> str:
        """Its path in the folder or the ZIP that was given, or its name."""
        path = PurePath(self.file)
        return path.relative_to(root).as_posix() if PurePath(root) in path.parents else path.name


@frozen
class Answer:
    """`outcome` is in SI, or a name. An answer with a `fault` earns nothing, but may still be carried.

    One with no `outcome` awaits the teacher. `rivals` are the other ways in which the cell can be read.
    One that `is_unsure` was found under a name that only resembles the question's, and is never called wrong.
    """

    typed: str
    outcome: Outcome | None = None
    reading: Reading | None = None
    fault: Problem | None = None
    rivals: tuple[Answer, ...] = ()
    found: Found | None = None
    is_unsure: bool = False

    @property
    def lacks_unit(self) -> bool:
        return self.fault is not None and self.fault.code == NO_UNIT

    @property
    def rounding(self) -> float:
        """Half a unit of the last digit typed, in SI. The zeros that end a whole number all count."""
        if self.reading is None or self.reading.digits is None or not isinstance(self.outcome, float):
            return 0.0
        if not self.reading.si or self.reading.unit.offset:
            scale = self.reading.unit.size if self.reading.unit.factors else 0.0
        else:
            scale = abs(self.outcome / self.reading.si) * self.reading.unit.size
        return half_last_digit(self.reading) * scale


def is_blank(typed: str) -> bool:
    return typed.strip().casefold() in _BLANKS


def read_answer(typed: str, step: Asked, language: str, column_unit: str = "") -> Answer:
    """A unit in the cell comes before that of its column."""
    if isinstance(step, Choice):
        return _read_choice(typed, step)
    heading = _unit_of_column(column_unit, step)
    try:
        stated = read_cell(typed, Wanted(step.dimension, (step.symbol, step.name), heading or ONE, language))
    except InputError as error:
        return Answer(typed, fault=error.problems[0])
    if heading is None and not stated.reading.unit.factors:
        return Answer(typed, fault=Problem("marking.unreadable_heading", {"unit": column_unit[:60]}))
    rivals = tuple(_answer(typed, rival, step) for rival in stated.rivals)
    answer = _answer(typed, stated.reading, step)
    return replace(answer, rivals=rivals) if rivals else answer


def _answer(typed: str, reading: Reading, step: Value) -> Answer:
    number, unit = reading.number, reading.unit
    if not math.isfinite(reading.si * math.tau):
        return Answer(typed, fault=Problem("units.too_large", {"typed": typed}))
    if not unit.factors and number and step.unit.factors:
        return _without_unit(typed, reading, step)
    if unit.offset and unit.dimension == step.dimension and is_a_difference(step):
        return Answer(typed, number * unit.size, reading)
    if not (unit.factors or number):
        return Answer(typed, step.unit.offset, reading)
    if unit.dimension == step.dimension:
        return Answer(typed, reading.si * (size_for(unit, step) / unit.size), reading)
    kinds = {"typed": typed, "found": describe_unit(unit), "wanted": describe_unit(step.unit)}
    return Answer(typed, number * _likeliest_size(number, step), reading, Problem(OTHER_KIND, kinds))


def _unit_of_column(typed: str, step: Value) -> Unit | None:
    try:
        return read_unit("" if is_blank(typed) else typed, step.dimension)
    except InputError:
        return None


def size_for(unit: Unit, step: Value) -> float:
    """The SI size of a unit as the step counts it: a turn is 1 in rpm, and 2 pi in rad/s."""
    counts_radians = step.unit.angles > 0 or (
        step.dimension == FREQUENCY and not step.unit.turns and is_angular_speed(step.expr or step)
    )
    if counts_radians:
        turns = unit.turns + sum(exponent for name, exponent in unit.factors if name.endswith("Hz"))
        return unit.size * math.pow(math.tau, turns)
    if step.unit.turns or step.dimension == FREQUENCY:
        return unit.size / math.pow(math.tau, unit.angles)
    return unit.size


def same_name(one: str, other: str) -> bool:
    return _designation_key(one) == _designation_key(other)


def _designation_key(name: str) -> str:
    return folded(re.sub("[×*]", "x", name))


def _read_choice(typed: str, choice: Choice) -> Answer:
    """The name, without its label and remarks: `section : IPE 200 (S235)`."""
    if len(typed) <= LONGEST and (known := _known_name(typed, choice)):
        return Answer(typed, known)
    unreadable = Answer(typed, fault=Problem("marking.no_name_in_cell", {"typed": typed[:60]}))
    text, asides = without_asides(plain_writing(typed[:LONGEST]))
    clauses = [split_outside_brackets(part, EQUALS) for part in split_outside_brackets(text, CLAUSES)]
    names = [NEUTRAL.sub("", members[-1]).strip(" .") for members in clauses if members]
    if re.search("[0-9]", choice.picked):
        names = [name for name in names if re.search("[0-9]", name)]
    if not names or len(typed) > LONGEST:
        return unreadable
    first, *others = (_spelt_as_known(name, choice) for name in names)
    if not all(same_name(first, other) for other in others):
        return Answer(typed, fault=Problem(SEVERAL, {"typed": typed}))
    # Any run of its words may be the name, in a sentence that is not understood.
    words = re.split(r"[\s;()]+", " ".join([text, *asides]))
    runs = (" ".join(words[start : start + count]) for start in range(len(words)) for count in (1, 2, 3))
    rivals = dict.fromkeys(_spelt_as_known(run, choice) for run in runs)
    return Answer(typed, first, rivals=tuple(Answer(typed, rival) for rival in rivals if rival != first))


def _known_name(typed: str, choice: Choice) -> str | None:
    known = (choice.picked, *(rejection.candidate for rejection in choice.rejected))
    if found := next((name for name in known if same_name(name, typed)), None):
        return found
    for name, words in vocabulary(choice.caption.vocabulary)["options"].items():
        if any(same_name(word, typed) for word in words.values()) and name in known:
            return name
    return None


def _spelt_as_known(typed: str, choice: Choice) -> str:
    """`ipn360` as the catalogue spells it, so that what follows from the choice can be looked up."""
    if known := _known_name(typed, choice) or (choice.listed_as and choice.listed_as(typed)):
        return known
    if re.fullmatch(r"[A-Z]+ ?[0-9]+", choice.picked):
        gap = " " if " " in choice.picked else ""
        return re.sub(r"^([A-Z]+)\W*(?=[0-9])", rf"\1{gap}", typed.strip().upper())
    return typed.strip()


def _without_unit(typed: str, reading: Reading, step: Value) -> Answer:
    """A plain number is a whole answer to a ratio, a count of turns or an angle in radians."""
    if step.unit.offset:
        return Answer(typed, step.unit.to_si(reading.number), reading, Problem(NO_UNIT, {"typed": typed}))
    size = _likeliest_size(reading.number, step)
    if step.dimension == PLAIN and size == 1:
        return Answer(typed, reading.number, reading)
    return Answer(typed, reading.number * size, reading, Problem(NO_UNIT, {"typed": typed}))


def _likeliest_size(number: float, step: Value) -> float:
    return size_for(usual_unit(number, step), step) if number and step.size else step.unit.size


def usual_unit(number: float, step: Value) -> Unit:
    """The usual unit in which the number comes nearest to the true value."""
    if not number or not step.size:
        return step.unit
    kind = kind_of(step.dimension)
    usual = [read_unit(text) for _, text in kind.ladder] if kind else [ONE]
    units = [u for u in (step.unit, coherent_unit(step.dimension), *usual) if u.dimension == step.dimension]
    wanted = math.log(abs(step.size)) - math.log(abs(number))
    return min(units, key=lambda unit: abs(math.log(size_for(unit, step)) - wanted))
