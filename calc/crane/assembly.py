"""The bridge for one supposed mass: its girder, wheels, end carriages and joints."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import field, replace
from functools import cached_property, partial

from ..catalogues.sections import Profile
from ..frozen import frozen
from ..trace import Origin, Rejection, Sheet, Value
from .bridge.end_fatigue import foresee_flange
from .bridge.ends import Ends, equipment_allowance, size_ends
from .bridge.wheel import Wheel, size_wheel
from .deciding import Keys
from .girder.box import BOX
from .girder.inputs import ROLLED_FIRST
from .girder.lightest import Found, ShapeSearch
from .girder.loads import Brief
from .girder.section import enter_section
from .girder.selection import GirderSearch
from .girder.verification import Girder, make, verify
from .inputs import Inputs
from .travel.searching import Searches


@frozen
class Bridge:
    """The steelwork and its wheels. `mass` and `weight` are of all that travels but the hoist."""

    mass: Value
    weight: Value
    girder: Girder
    wheel: Wheel
    ends: Ends
    equipment_mass: Value


@frozen
class Builder:
    """`stated` is the section that the project names. `others` is the mass in kg beside the girders'.

    `push` is the force of a motor on its buffer, in N.
    """

    inputs: Inputs
    brief: Brief
    search: GirderSearch
    stated: Profile | None
    gearing: Searches = field(default_factory=dict)

    def bridge(self, s: Sheet, others: float, push: float = 0, explained: bool = True) -> Bridge:
        """A bridge that is only weighed need not be `explained` by the sections that it rejects."""
        inputs, brief = self.inputs, self.brief
        profile, rejected, rivals = self._section(s, others, explained)
        girder, mass, weight = self.girder(s, profile, others, rejected)
        girder = replace(girder, rivals=rivals)
        wheel = size_wheel(s.part("wheel"), inputs.wheel, brief, weight, girder.forces)
        ends = size_ends(s, inputs, brief, girder, wheel, mass, push)
        allowance, term = equipment_allowance(brief, girder, ends)
        equipment = Keys(s.part("bill"), inputs).estimated(
            "m_e", "equipment_mass", allowance, "kg", term=term
        )
        return Bridge(mass, weight, girder, wheel, ends, equipment)

    @cached_property
    def _shapes(self) -> ShapeSearch:
        return ShapeSearch(self.search, self.inputs.girder)

    def _section(self, s: Sheet, others: float, explained: bool) -> Found:
        work = partial(self._tried, others=others)
        if self.stated:
            is_box = self.stated.family == BOX
            return Found(
                self._shapes.with_stiffeners(s, work, self.stated, others) if is_box else self.stated
            )
        if self.inputs.girder.shape != ROLLED_FIRST:
            return self._shapes.lightest(s, work, others)
        profile = self.search.lightest(s, work)
        return Found(profile, self.search.rejections(s, work, profile) if explained else ())

    def _tried(self, s: Sheet, profile: Profile, others: float) -> tuple[Girder, Value, Value]:
        girder, mass, weight = self.girder(s, profile, others)
        if self.inputs.end_plate.include and self.inputs.carriage.fatigue and not girder.section.box:
            foresee_flange(s.part("end_plate"), self.brief, girder, weight)
        return girder, mass, weight

    def girder(
        self, s: Sheet, profile: Profile, others: float, rejected: Iterable[Rejection] = ()
    ) -> tuple[Girder, Value, Value]:
        part, brief = s.part("girder"), self.brief
        origin, because = (Origin.GIVEN, []) if self.stated else (Origin.ADOPTED, [brief.loading.I_req])
        pick = None if self.stated else partial(self.search.for_stiffness, profile)
        designation = part.choose(
            "section", profile.name, origin, because, pick, rejected, term="girder_section"
        )
        if not self.stated:
            s.decide(("girder", "section"), profile.name)
        section = enter_section(
            part, designation, profile, self.search.rolled, self.inputs.girder, brief.loading.crab
        )
        made = make(part, self.inputs.girder, brief, section)
        whole = (math.ceil(made.total_mass.si + others), "kg")
        mass = Keys(s, self.inputs).adopted("bridge_mass", "bridge_mass", whole, designation, symbol="m_b")
        weight = s.let("bridge_weight", mass * s.gravity, "N", symbol="G_b")
        return verify(part, self.inputs.girder, brief, made, weight), mass, weight


def mass_beside_girder(bridge: Bridge, mechanism: float) -> float:
    rest = bridge.equipment_mass.si + sum(
        item.count * item.mass.si for item in bridge.ends.items if item.mass
    )
    return 2 * bridge.ends.carriage.mass.si + 4 * bridge.wheel.mass.si + rest + mechanism
