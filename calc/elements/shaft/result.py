"""What a shaft's calculation keeps, for its figures, its text and the modules that compose it."""

from __future__ import annotations

import math
from itertools import pairwise

from ...frozen import frozen
from ...trace import Value
from ..bending.actions import Action, Loading
from ..bending.places import coincide
from ..bending.solver import distinct
from .layout import Layout
from .statics.laws import Law
from .statics.sections import Face, Section
from .strength.criteria import Criterion
from .strength.notches import Notch


@frozen
class Reaction:
    """The support on the shaft."""

    R_x: Value
    R_y: Value
    R_z: Value
    R_r: Value


@frozen
class Row:
    """A line of a table: a section, one side of it, or the peak between two."""

    label: str
    x: Value
    face: Face
    is_peak: bool = False


@frozen
class Estimate:
    """A shaft of which only the power and the speed are known."""

    d_rule: Value


@frozen
class Shaft:
    """`d_min` needs an allowable stress, and `sigma_max` an outline."""

    reactions: dict[str, Reaction]
    M_f_max: Value
    M_t_max: Value
    M_i_max: Value
    d_min: Value | None
    sigma_max: Value | None
    sigma_adm: Value | None
    E: Value | None
    deflection_max: Value | None
    criterion: Criterion
    layout: Layout
    loading: Loading
    sections: list[Section]
    laws: list[Law]
    notches: list[Notch]

    def at(self, place: str) -> dict[str, Value]:
        """`M_f`, `M_t`, `M_i` and the like at a named place, each on its worse side."""
        return next(each.worst for each in self.sections if any(p.name == place for p in each.places))

    @property
    def worked_loads(self) -> list[Action]:
        """Those with something to calculate. One that balances the others comes after them."""
        worked = [load for load in self.loading.loads if any(step.has_formula for step in load.steps)]
        return sorted(worked, key=lambda load: load.balances)

    @property
    def is_crowded(self) -> bool:
        """Whether its loads lie too close for diagrams of half a page's width."""
        xs = distinct(action.x.si for action in self.loading.actions)
        ends = [*xs, *(x for segment in self.layout.segments for x in segment.limits)]
        return any(12 * (b - a) < max(ends) - min(ends) for a, b in pairwise(xs))

    @property
    def is_pulled(self) -> bool:
        """Whether any load acts along the axis."""
        return any("x" in load.forces for load in self.loading.loads)

    def rows(self, *names: str) -> list[Row]:
        """One for each section that has these values, and two where one of them jumps."""
        rows = []
        for section in self.sections:
            first, last = section.faces[0], section.faces[-1]
            label = ", ".join(place.label for place in section.places) or section.owner.label
            if not section.places and any(coincide(section.x, at[0].x) for at in self.layout.stations):
                continue
            if all(_is_alike(first.values.get(name), last.values.get(name)) for name in names):
                rows.append(Row(label, section.x, first, is_peak=not section.places))
            else:
                rows += [Row(label + face.suffix, section.x, face) for face in section.faces]
        return [row for row in rows if any(name in row.face.values for name in names)]

    def worst(self, name: str) -> Row:
        return max(self.rows(name), key=lambda row: row.face[name].si)


def _is_alike(first: Value | None, second: Value | None) -> bool:
    return first is None or second is None or math.isclose(first.si, second.si, rel_tol=1e-9, abs_tol=1e-9)
