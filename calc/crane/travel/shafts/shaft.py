"""One shaft in the trace: its dimensions, then its statics and strength in each direction of travel."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import accumulate

from ....elements import shaft
from ....frozen import frozen
from ....references import EN_10083, UNCHECKED
from ....trace import Choice, Entry, Expr, Origin, Reference, Rejection, Sheet, Value, ceil, literal, total
from ....trace.record import used_by
from ....units.reading import read_quantity
from ...deciding import Keys, adopted, stated_or_chosen
from .. import VOCABULARY
from ..searching import Searches, fault, smallest_that_holds
from .inputs import ShaftInputs
from .loads import Carried
from .outline import STRENGTHS, Layout, Outline, Task, tensile_strength
from .planning import ALLOWABLE_MPA

# The severest group, in which every turn is counted at the design load.
FATIGUE_GROUP = Entry(read_quantity("8"), origin=Origin.ADOPTED)
# A search tries the milder direction of travel too where the worse one uses more than this of the limit.
CLOSE_CALL = 0.85
# A search does not calculate a shaft that is foreseen to use less than this of its strength.
AMPLE = 0.75


@frozen
class Build:
    """A shaft's dimensions. `ends` are more loads, and `segments` its outline from the first bearing on."""

    diameter: Value
    journals: tuple[Value, Value]
    spacing: Sequence[Value]
    segments: list[dict[str, Expr]]
    ends: dict[str, dict[str, object]]


@frozen
class Shaft:
    """`reverse` is None where the direction of travel changes no magnitude."""

    choice: Choice
    build: Build
    layout: Layout
    carried: tuple[Carried, ...]
    forward: shaft.Shaft
    reverse: shaft.Shaft | None


@frozen
class _Steel:
    sigma_adm: Value
    fatigue_keys: dict[str, object]


@frozen
class Design:
    """How the shaft `name` is calculated. `dimensions` enters those of a layout in the trace, as
    following from the choice of its outline, which a trial has not made."""

    name: str
    stated: ShaftInputs
    task: Task
    supports: tuple[str, str]
    dimensions: Callable[[Keys, Layout, list[Choice]], Build]

    def fault(self, crane: Sheet, outline: Outline) -> Rejection | None:
        layout = self.task.lay_out(outline)

        def work(sheet: Sheet, reverse: bool) -> None:
            s, keys = sheet.part(self.name, "shaft"), layout_keys(sheet, self.name, self.stated)
            build, steel = self.dimensions(keys, layout, []), _steel(keys, outline)
            sigma = self._solve(s, build, steel, reverse).sigma_max
            if self.task.has_thrust and sigma and sigma.si > CLOSE_CALL * steel.sigma_adm.si:
                self._solve(s.part("other_way"), build, steel, not reverse)

        is_ample = self.stated.shape_factor is None and self.task.stress_usage(layout) < AMPLE
        return self.task.misfit(layout) or (None if is_ample else fault(crane, work, layout.worse_in_reverse))

    def search(self, crane: Sheet) -> tuple[Outline, tuple[Rejection, ...]]:
        outlines = self.task.outlines()
        guess = self.task.first_guess(outlines)
        return smallest_that_holds(outlines, guess, lambda outline: self.fault(crane, outline), str)

    def search_once(self, crane: Sheet, found: Searches) -> tuple[Outline, tuple[Rejection, ...]]:
        """A reducer's shafts come out the same for as long as its gears do."""
        task = self.task
        figures = (
            it and it.si for part in task.carried for it in (part.width, part.y, part.Fx, part.Fy, part.Fz)
        )
        key = (self.name, task.turns.si, task.bore, task.beside, task.least_span, *figures)
        if key not in found:
            found[key] = self.search(crane)
        outline, rejected = found[key]
        return outline, rejected

    def calculate(
        self, crane: Sheet, outline: Outline, rejected: tuple[Rejection, ...], is_stated: bool
    ) -> Shaft:
        s, layout = crane.part(self.name, "shaft"), self.task.lay_out(outline)
        keys = layout_keys(crane, self.name, self.stated)
        steel = _steel(keys, outline)
        needs = (*self._loads(), steel.sigma_adm)
        choice = stated_or_chosen(keys.s, "outline", outline, is_stated, needs, rejected)
        build = self.dimensions(keys, layout, [choice])
        forward, reverse = self._solve(s, build, steel, False), None
        if self.task.has_thrust:
            reverse = self._solve(s.part("reverse"), build, steel, True, fatigue=layout.worse_in_reverse)
        return Shaft(choice, build, layout, self.task.carried, forward, reverse)

    def _loads(self) -> list[Value]:
        """The values that its forces and its number of turns are made of."""
        forces = (force for part in self.task.carried for force in (part.Fx, part.Fy, part.Fz) if force)
        return [used.original for used in used_by(*forces, self.task.turns) if isinstance(used, Value)]

    def _solve(
        self, s: Sheet, build: Build, steel: _Steel, reverse: bool, fatigue: bool = True
    ) -> shaft.Shaft:
        *places, span = accumulate(build.spacing, lambda x, length: x + length)
        loads: dict[str, object] = {}
        for part, x in zip(self.task.carried, places, strict=True):
            load = part.reversed() if reverse else part
            forces = {key: force for key in ("y", "Fx", "Fy", "Fz") if (force := getattr(load, key))}
            loads[part.name] = {"at": x, **forces}
        supports = {
            name: {
                "at": x,
                "thrust": str(side == self.task.thrust and self.task.has_thrust),
            }
            for side, (name, x) in enumerate(zip(self.supports, (adopted(0, "mm"), span), strict=True))
        }
        inputs = {
            "supports": supports,
            "loads": {**loads, **build.ends},
            "segments": build.segments,
            "criterion": "rankine",
            "allowable_stress": steel.sigma_adm,
            "fatigue": {**steel.fatigue_keys, "cycles": self.task.turns} if fatigue else None,
        }
        return shaft.solve_shaft(s, shaft.Inputs.model_validate(inputs), stiffness=False, worst_together=True)


def layout_keys(crane: Sheet, name: str, stated: ShaftInputs) -> Keys:
    """A shaft's dimensions stand in its part `layout`."""
    return Keys(crane.part(name, "shaft").part("layout", VOCABULARY), stated, name)


def _steel(keys: Keys, outline: Outline) -> _Steel:
    sigma_adm = keys.assumed("sigma_adm", "allowable_stress", f"{ALLOWABLE_MPA} MPa")
    listed, stated = tensile_strength(outline.diameter), keys.entry("ultimate_strength")
    is_listed = stated is None and min(STRENGTHS) < outline.diameter <= max(STRENGTHS)
    source = Reference(EN_10083) if is_listed else UNCHECKED
    sigma_R = keys.assumed("sigma_R", "ultimate_strength", f"{listed} MPa", ref=source)
    if sigma_R.origin is Origin.ASSUMED and outline.diameter > min(STRENGTHS):
        thick = {"diameter": literal(outline.diameter, "mm"), "strength": sigma_R, "key": keys.path}
        if outline.diameter > max(STRENGTHS):
            keys.s.warn("strength_unknown", sigma_R, **thick)
        elif sigma_R.to("MPa") > listed + 1e-6:
            keys.s.warn("strength_too_high", sigma_R, listed=literal(listed, "MPa"), **thick)
    k_s = keys.assumed("k_s", "shape_factor", "2", ref=UNCHECKED)
    return _Steel(sigma_adm, {"ultimate_strength": sigma_R, "shape": k_s, "group": FATIGUE_GROUP})


def stepped(
    journals: tuple[Value, Value], diameter: Value, spacing: Sequence[Value], carried: Sequence[Carried]
) -> list[dict[str, Expr]]:
    """Each journal is taken to run right up to the face of the nearest gear or wheel."""
    halves = [ceil(part.width / 2, literal(0.5, "mm")) for part in (carried[0], carried[-1])]
    ends = [spacing[0], spacing[-1]]
    # A gear that overlaps its bearing fails a check of its own; here it is only kept from making nonsense.
    halves = [half if half.si < end.si else end / 2 for half, end in zip(halves, ends, strict=True)]
    return [
        {"length": ends[0] - halves[0], "diameter": journals[0]},
        {"length": total([halves[0], *spacing[1:-1], halves[1]]), "diameter": diameter},
        {"length": ends[1] - halves[1], "diameter": journals[1]},
    ]
