"""Gives each mention to the step that it names best, and each step the one value that its mentions state."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ....calc.frozen import frozen
from ....calc.problems import Problem
from ....calc.trace import Choice, Value
from ..files.answer_file import settle_comma
from ..judging.answer import Answer, Found, read_answer, same_name
from ..judging.cell import SEVERAL, agree
from ..judging.zeros import rounding_of
from .lexicon import FIRM, Fit, Lexicon, Target
from .mentions import Entry, Mention
from .places import Placed, placed
from .symbols import ALIKE, EXACT

# Scores closer than this settle nothing.
_TIE = 0.08
# Beyond this doubt a mention is out of its part's place, where only a name that no other step has counts.
_ELSEWHERE = 1.6
_MOST_VALUES = 12


@frozen
class _Claim:
    mention: Mention
    name: float
    is_in_place: bool = True
    rivals: tuple[Mention, ...] = ()


def find_answers(entries: Sequence[Entry], lexicon: Lexicon, language: str) -> dict[str, Answer]:
    """By id, for every step that the report gives. A doubtful answer has no outcome."""
    return _Matching(entries, lexicon, language).answers


class _Matching:
    def __init__(self, entries: Sequence[Entry], lexicon: Lexicon, language: str) -> None:
        typed = [entry.typed for entry in entries if isinstance(entry, Mention)]
        self._decimal_comma = _has_decimal_commas(typed, language)
        self._claims: dict[Target, list[_Claim]] = defaultdict(list)
        self._readings: dict[tuple[str, Target], Answer] = {}
        tied: dict[tuple[Target, ...], list[_Claim]] = defaultdict(list)
        strays: dict[Target, Mention] = {}
        for each in placed(entries, lexicon):
            best = _best_fits(each)
            claim = _Claim(each.mention, best[0].name, _doubt(each, best[0]) < _ELSEWHERE) if best else None
            if claim and _are_one(best):
                for fit in best:
                    self._claims[fit.target].append(claim)
            elif claim and claim.is_in_place and not each.mention.is_unfinished:
                tied[tuple(fit.target for fit in best)].append(claim)
            elif each.mention.unit:
                strays |= dict.fromkeys(lexicon.asked_by_symbol(each.mention), each.mention)
        order = {target: at for at, target in enumerate(lexicon.targets)}
        for targets, claims in tied.items():
            self._share_out(sorted(targets, key=order.__getitem__), claims)
        self._pass_on(lexicon.targets)
        self._part_sizes(lexicon.targets)
        self.answers = {
            target.step.id: self._answer(target) for target in lexicon.targets if self._claims[target]
        }
        for target, mention in strays.items():
            self.answers.setdefault(target.step.id, doubtful([self._read(mention, target)]))

    def _read(self, mention: Mention, target: Target) -> Answer:
        typed, language = mention.typed, "fr" if self._decimal_comma else "en"
        settled = typed if self._decimal_comma else settle_comma(typed, False)[0]
        if (key := (settled, target)) not in self._readings:
            self._readings[key] = read_answer(settled, target.step, language)
        return replace(self._readings[key], typed=typed, found=_place(mention))

    def _groups(self, claims: Iterable[_Claim], target: Target) -> list[list[_Claim]]:
        """Those that state one value, rounded or converted, go together."""
        groups: list[tuple[list[Answer], list[_Claim]]] = []
        for claim in claims:
            answer = self._read(claim.mention, target)
            group = next((g for g in groups if all(is_same(answer, other) for other in g[0][:5])), None)
            if group is None and len(groups) < _MOST_VALUES:
                groups.append(group := ([], []))
            if group:
                group[0].append(answer)
                group[1].append(claim)
        return [group for _, group in groups]

    def _share_out(self, targets: Sequence[Target], claims: Sequence[_Claim]) -> None:
        """Nothing tells these steps apart but their order.

        What is taken so is never called wrong for another.
        """
        taken = [target for target in targets if any(c.name >= claims[0].name for c in self._claims[target])]
        groups = [
            group
            for group in self._groups(claims, targets[0])
            if not any(len(self._groups([group[0], self._claims[t][0]], t)) == 1 for t in taken)
        ]
        free = [target for target in targets if target not in taken]
        if len(free) != len(groups) and (asked := [target for target in free if target.is_asked]):
            free = asked if len(asked) == len(groups) and claims[0].name >= FIRM else free
        rivals = tuple(group[0].mention for group in groups)
        for at, target in enumerate(free):
            if len(free) == len(groups):
                name = (
                    claims[0].name
                    if len(targets) == len(free) + len(taken)
                    else min(claims[0].name, FIRM - 0.1)
                )
                self._claims[target] += [replace(claim, name=name, rivals=rivals) for claim in groups[at]]
            elif groups and target.is_asked and claims[0].name >= FIRM:
                self._claims[target] += [replace(group[0], name=0.0) for group in groups]

    def _pass_on(self, targets: Sequence[Target]) -> None:
        """A value that several chapters or cases take over under one symbol need be stated only once."""
        stated: dict[tuple[Value, str], list[_Claim]] = defaultdict(list)
        keys = {t: (t.step.original, t.step.symbol) for t in targets if isinstance(t.step, Value)}
        for target, key in keys.items():
            stated[key] += self._claims[target]
        for target, key in keys.items():
            if target.is_asked and not self._claims[target]:
                self._claims[target] = stated[key]

    def _part_sizes(self, targets: Sequence[Target]) -> None:
        """`d = 41.3 mm`, then `we take d = 45 mm`: the first is the least size, and the second the size."""
        least = {(t.step.part, key): t for t in targets for key in t.symbols if key.endswith("min")}
        for target in targets:
            siblings = (least.get((target.step.part, f"{key}min")) for key in target.symbols)
            sibling, step = next(filter(None, siblings), None), target.step
            if self._claims[target] and (sibling or isinstance(step, Choice) or _is_a_size(step)):
                self._part(target, sibling)

    def _part(self, size: Target, least: Target | None) -> None:
        groups = self._groups([claim for claim in self._claims[size] if claim.name >= FIRM], size)
        adopted = [group for group in groups if any(claim.mention.is_adopted for claim in group)]
        others = [group for group in groups if group not in adopted]
        is_worked = len(others) == 1 and any(c.mention.is_worked or c.mention.bound for c in others[0])
        is_free = least is not None and not any(claim.name >= ALIKE for claim in self._claims[least])
        if adopted:
            is_parted = isinstance(size.step, Choice) or is_worked or (len(others) == 1 and least is not None)
        else:
            # A size is chosen: what a formula gives under its symbol is the least that would do.
            is_wanted = least is not None and least.is_asked >= size.is_asked
            is_parted = (
                is_worked and is_free and is_wanted and isinstance(size.step, Value) and _is_a_size(size.step)
            )
        if is_parted and others and len(adopted) < 2:
            self._claims[size] = adopted[0] if adopted else []
            if least and is_free:
                self._claims[least] = others[0]

    def _answer(self, target: Target) -> Answer:
        """From its surest mentions.

        One that lacks its unit and has no working yields to one that has either.
        """

        def rank(claim: _Claim) -> tuple[bool, int, bool]:
            tier = sum(claim.name >= least for least in (0.1, FIRM, ALIKE, EXACT))
            is_whole = bool(claim.mention.unit or claim.mention.is_worked or not _has_unit(target))
            return claim.name >= FIRM and claim.is_in_place, tier, is_whole

        best = max(map(rank, self._claims[target]))
        claims = [claim for claim in self._claims[target] if rank(claim) == best]
        groups = self._groups(claims, target)
        if len(groups) > 1 or not claims[0].name:
            return doubtful([self._read(group[0].mention, target) for group in groups])
        answer = self._finest(claims, target)
        lesser = [claim.mention for claim in self._claims[target] if rank(claim) != best]
        others = (*claims[0].rivals, *lesser[:_MOST_VALUES])
        rivals = (*answer.rivals, *(self._read(rival, target) for rival in others))
        return replace(answer, rivals=rivals, is_unsure=claims[0].name < FIRM)

    def _finest(self, claims: Sequence[_Claim], target: Target) -> Answer:
        """Of the writings of one value, that with most digits.

        `M = ... = 1,22` takes the unit of `M = 1,2 N.m`.
        """
        first = self._read(claims[0].mention, target)
        mentions = [
            claim.mention
            for claim in (*claims, *self._claims[target])[:50]
            if claim.name >= min(FIRM, claims[0].name)
        ]
        unit = next((each.unit for each in mentions if each.unit and _has_unit(target)), "")
        with_unit = [
            replace(each, typed=f"{each.typed} {unit}") for each in mentions if unit and not each.unit
        ]
        read = [self._read(mention, target) for mention in mentions]
        whole = next((answer for answer in read if not answer.fault and is_same(first, answer)), first)
        same = [a for a in (*read, *(self._read(each, target) for each in with_unit)) if is_same(whole, a)]
        return min(same, key=lambda answer: (bool(answer.fault), answer.rounding), default=first)


def _has_unit(target: Target) -> bool:
    return isinstance(target.step, Value) and bool(target.step.unit.factors)


def _doubt(each: Placed, fit: Fit) -> float:
    return each.doubts.get(fit.target.step.part, 0.0)


def _best_fits(each: Placed) -> list[Fit]:
    """Those that score highest, once their place is counted."""
    firm = [fit for fit in each.fits if fit.name >= ALIKE] or [fit for fit in each.fits if fit.name >= FIRM]
    surest = [fit for fit in firm if fit.name > EXACT] or firm
    is_unique = bool(surest) and _are_one(surest)
    is_disputed = any(_doubt(each, fit) < _ELSEWHERE and fit.name >= ALIKE for fit in each.fits)
    scored = []
    for fit in each.fits:
        doubt = _doubt(each, fit)
        if doubt < _ELSEWHERE:
            scored.append((fit.score - 0.6 * doubt, fit))
        elif is_unique and fit in surest and _may_be_anywhere(each.mention, fit.target):
            scored.append((fit.score + (1.0 if fit.name > EXACT and not is_disputed else -1.0), fit))
    # A report may work a value in another chapter than the project does: the nearest is a guess.
    for fit in () if scored else [fit for fit in each.fits if fit.name >= EXACT and fit.target.is_asked]:
        scored.append((fit.score - 0.3 * _doubt(each, fit), fit._replace(name=FIRM - 0.1)))
    best = max((score for score, _ in scored), default=0.0)
    return [fit for score, fit in scored if score > best - _TIE]


def _may_be_anywhere(mention: Mention, target: Target) -> bool:
    """Data are often listed together at the start. Else a letter or two may well mean another thing there."""
    is_listed = target.datum is not None and bool(mention.unit) and not mention.is_worked
    return target.is_asked or is_listed or any(len(symbol) > 2 for symbol in mention.symbols)


def _are_one(fits: Sequence[Fit]) -> bool:
    """Steps that merely take over one value."""
    steps = (fit.target.step for fit in fits)
    return len({step.original if isinstance(step, Value) else step for step in steps}) == 1


def _is_a_size(step: Value) -> bool:
    return not step.has_formula or rounding_of(step) is not None


def is_same(one: Answer, other: Answer) -> bool:
    if one.reading and other.reading:
        return agree(one.reading, other.reading)
    return same_name(str(one.outcome or one.typed), str(other.outcome or other.typed))


def doubtful(answers: Sequence[Answer]) -> Answer:
    typed = " ; ".join(answer.typed for answer in answers)
    first, *others = (answer.found for answer in answers if answer.found)
    return Answer(typed, fault=Problem(SEVERAL, {"typed": typed}), found=replace(first, others=tuple(others)))


def _place(mention: Mention) -> Found:
    line = mention.line
    return Found(mention.file, line.page, mention.text, line.number, line.height, line.turns)


def _has_decimal_commas(typed: Sequence[str], language: str) -> bool:
    """What settles `1,500`: the report's other numbers, and else the project's language."""
    text = " ".join(typed)
    commas = len(re.findall(r"\b0,[0-9]|[0-9],(?:[0-9]{1,2}|[0-9]{4,})\b|[0-9]{4},[0-9]", text))
    points = len(re.findall(r"[0-9]\.(?!10\^)[0-9]", text))
    return commas > 0 if commas or points else language == "fr"
