"""The search among all shapes: the lightest girder that holds, or a rolled one that is not much heavier."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...catalogues.sections import Profile
from ...elements.selection import MOST_REJECTIONS
from ...frozen import frozen
from ...trace import Check, Rejection, Sheet, Value, literal
from ...trace.compiled import Compiled, Function, Sizes
from ...trace.record import Method
from .box import (
    BOX,
    MOST_DEPTHS,
    MOST_STIFFENERS,
    MOST_WEB_SPACINGS,
    STIFFENERS,
    box_profile,
    boxes,
    in_both_languages,
    stiffened,
)
from .inputs import GirderInputs
from .section import outstand_of
from .selection import CLEAR_FAILURE, GirderSearch
from .verification import Girder, Rival
from .welded import WELDED

ROLLED, WELDED_I = "rolled", "welded_i"
SHAPES = (ROLLED, WELDED_I, BOX)
# Where nothing serves, the least failure is looked for among so many of each shape, from light to heavy.
_SAMPLE = 60

# Works a girder, and gives it with the mass of the bridge.
Work = Callable[[Sheet, Profile], tuple[Girder, Value, Value]]


class Found(NamedTuple):
    profile: Profile
    rejected: Sequence[Rejection] = ()
    rivals: tuple[Rival, ...] = ()


@frozen
class _Layout:
    """The checks of all the sections that are worked by the same formulas. `ids` are by a profile's sizes."""

    checks: Compiled
    ids: dict[str, str]
    mass: Function
    bridge_mass: str | None
    girders: int


class _Trial(NamedTuple):
    checks: Compiled
    sizes: Sizes
    mass: float


@dataclass
class ShapeSearch:
    """Each layout is worked once on a sheet, and its formulas then judge all its sections."""

    series: GirderSearch
    inputs: GirderInputs
    _layouts: dict[object, _Layout] = field(default_factory=dict)
    _boxes: list[tuple[float, float, tuple[float, ...]]] = field(default_factory=list)
    _failures: dict[Profile, tuple[Check, float]] = field(default_factory=dict)

    def lightest(self, s: Sheet, work: Work, others: float) -> Found:
        """`others` is the mass in kg beside the girders'."""

        def trial(profile: Profile) -> _Trial:
            return self._trial(s, work, profile, others)

        shapes = [self.inputs.shape] if self.inputs.shape in SHAPES else SHAPES
        best: dict[str, Profile] = {}
        for each in map(str, shapes):
            # Thousands of boxes may fail before one holds that is too heavy to matter.
            lightest = min((trial(profile).mass for profile in best.values()), default=math.inf)
            if found := self._lightest_of(s, each, trial, lightest if each == BOX else math.inf):
                best[each] = found
        if not best:
            tried = (profile for shape in shapes for profile in self._sample(s, shape))
            return Found(min(tried, key=lambda profile: _governing(trial(profile))[1]))
        masses = {shape: trial(profile).mass for shape, profile in best.items()}
        shape, margin = min(masses, key=masses.__getitem__), self.series.brief.loading.rolled_margin
        if margin and masses.get(ROLLED, math.inf) <= (1 + margin.si) * masses[shape]:
            shape = ROLLED
        weighed = {
            each: Rival(each, in_both_languages(best[each].name), literal(masses[each], "kg"))
            for each in best
        }
        rivals = tuple(weighed.get(each, Rival(each)) for each in SHAPES if each in shapes)
        judged = ((other, *_governing(trial(other))) for other in self._next_lighter(best[shape], trial))
        rejected = [Rejection(other.name, check.caption, used) for other, check, used in judged if used > 1]
        return Found(best[shape], rejected, rivals)

    def with_stiffeners(self, s: Sheet, work: Work, box: Profile, others: float) -> Profile:
        """A stated box, with the fewest stiffeners that keep its webs from buckling."""
        for count in self._stiffener_counts(s)[:-1]:
            trial = self._trial(s, work, profile := stiffened(box, count), others)
            if all(used <= 1 for check, used in trial.checks.judged(trial.sizes) if _is_of_a_web(check)):
                return profile
        return stiffened(box, self._stiffener_counts(s)[-1])

    def _lightest_of(
        self, s: Sheet, shape: str, trial: Callable[[Profile], _Trial], least: float
    ) -> Profile | None:
        """Of those under the mass `least`."""
        best, span = None, self.series.brief.duty.span.si
        for variants in self._candidates(s, shape):
            for profile in variants:
                if profile.linear_mass * span >= least:
                    return best
                failure = self._failures.get(profile)
                if failure is None or failure[1] <= CLEAR_FAILURE:
                    checks, sizes, mass = trial(profile)
                    if mass >= least:
                        break
                    if (failure := checks.failure(sizes)) is None:
                        best, least = profile, mass
                        self._failures.pop(profile, None)
                        break
                    self._failures[profile] = failure
                if not _is_of_a_web(failure[0]):
                    break
        return best

    def _candidates(self, s: Sheet, shape: str) -> Iterator[Iterable[Profile]]:
        """By the mass of their plates. A box comes with more and more stiffeners."""
        series = self.series
        if shape != BOX:
            listed = series.rolled if shape == ROLLED else self._welded_sections()
            yield from ([profile] for profile in series.stiff_enough(listed))
            return
        counts = self._stiffener_counts(s)
        for linear_mass, I_y, plates in self._all_boxes(s):
            if I_y >= series.least_stiffness(linear_mass):
                yield (box_profile(plates, count) for count in counts)

    def _welded_sections(self) -> list[Profile]:
        """Those that are in proportion to the span, as a box has to be."""
        listed, span = self.series.welded_sections(), self.series.brief.duty.span.si * (1 - 1e-9)
        kept = [
            p for p in listed if span <= min(MOST_DEPTHS * p.sizes["h"], MOST_WEB_SPACINGS * p.sizes["b"])
        ]
        return kept or listed[-1:]

    def _all_boxes(self, s: Sheet) -> list[tuple[float, float, tuple[float, ...]]]:
        if not self._boxes:
            brief = self.series.brief
            outstand = outstand_of(s.trial().part("girder"), self.inputs, brief.loading.crab).si
            self._boxes = sorted(boxes(brief.duty.span.si, outstand, brief.duty.is_double))
        return self._boxes

    def _sample(self, s: Sheet, shape: str) -> Sequence[Profile]:
        if shape != BOX:
            return self.series.rolled if shape == ROLLED else self._welded_sections()
        listed, count = self._all_boxes(s), self._stiffener_counts(s)[-1]
        return [box_profile(plates, count) for *_, plates in listed[:: -max(1, len(listed) // _SAMPLE)]]

    def _stiffener_counts(self, s: Sheet) -> Sequence[int]:
        stated = self.inputs.web_stiffeners
        return [round(s.trial().given("stated", stated).si)] if stated else range(MOST_STIFFENERS + 1)

    def _next_lighter(self, picked: Profile, trial: Callable[[Profile], _Trial]) -> list[Profile]:
        """The next lighter of each rolled series, or the lighter ones of a welded shape that came nearest."""
        if shape_of(picked) == ROLLED:
            lighter = [p for p in self.series.rolled if p.linear_mass < picked.linear_mass]
            nearest = {p.family: p for p in sorted(lighter, key=lambda p: p.linear_mass)}
            return sorted(nearest.values(), key=lambda p: -p.linear_mass)
        lighter = [
            p for p in self._failures if p.family == picked.family and p.linear_mass < picked.linear_mass
        ]
        # Each is known by the first check that it failed, which need not be its worst.
        likely = sorted(lighter, key=lambda p: self._failures[p][1])[:_SAMPLE]
        by_name: dict[str, Profile] = {}
        for profile in sorted(likely, key=lambda p: _governing(trial(p))[1]):
            by_name.setdefault(profile.name, profile)
        return list(by_name.values())[:MOST_REJECTIONS]

    def _trial(self, s: Sheet, work: Work, profile: Profile, others: float) -> _Trial:
        key = shape_of(profile), profile.slope, profile.sizes.get(STIFFENERS)
        if key not in self._layouts:
            self._layouts[key] = _layout(s, work, profile)
        layout = self._layouts[key]
        sizes = {id: profile.sizes[name] for name, id in layout.ids.items()}
        mass = layout.mass(sizes)
        if layout.bridge_mass:
            sizes[layout.bridge_mass] = math.ceil(layout.girders * mass + others)
        return _Trial(layout.checks, sizes, mass)


def shape_of(profile: Profile) -> str:
    return {WELDED: WELDED_I, BOX: BOX}.get(profile.family, ROLLED)


def _layout(s: Sheet, work: Work, profile: Profile) -> _Layout:
    trial = s.trial()
    girder, bridge_mass, _ = work(trial, profile)
    read = (v for v in trial.trace.values.values() if v.uses == (girder.section.designation,))
    ids = {value.name: value.id for value in read if value.name in profile.sizes}
    follows = bridge_mass.id if isinstance(bridge_mass.expr, Method) else None
    checks = Compiled(trial.trace.checks.values(), [*ids.values(), *filter(None, [follows])])
    return _Layout(checks, ids, checks.function(girder.mass), follows, girder.count)


def _governing(trial: _Trial) -> tuple[Check, float]:
    return max(trial.checks.judged(trial.sizes), key=lambda judged: judged[1])


def _is_of_a_web(check: Check) -> bool:
    """A stiffener may mend it."""
    return check.name == "buckling" and check.part.rpartition(".")[2].startswith("web_")
