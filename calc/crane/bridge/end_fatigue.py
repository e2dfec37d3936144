"""Fatigue of the fillets of the girder's end and of the carriage's diaphragms (FEM 1.001, appendix A-3.6).

The loads are those of load case I without the group coefficient. The vertical one falls to that of the
unloaded crane, and the moment in plan reverses. No source confirms K4 for a fillet loaded across its throat,
or for the edge of a flange where a fillet ends.
"""

from __future__ import annotations

from ...frozen import frozen
from ...references import UNCHECKED
from ...trace import Expr, Sheet, Value, hypot, literal, minimum
from ..girder.loads import Brief
from ..girder.notches import allowed_tension, allowed_weld_shear, alternating_strength, stress_ratio
from ..girder.section import Section
from ..girder.verification import Girder
from .carriage import corner_moment
from .joint import Joint, shear_with_torque


@frozen
class Cycle:
    """The loads on a joint in load case I. Its shear `V` falls to `V_least`."""

    brief: Brief
    V: Expr
    V_least: Expr
    M_y: Expr
    M_z: Expr
    T: Expr | None

    @classmethod
    def of(cls, brief: Brief, joint: Joint) -> Cycle:
        return cls(brief, joint.V, joint.V_least, joint.M_y, joint.case_I.M_z, joint.case_I.T)

    def on_plate(self, s: Sheet, h_w: Value, spacing: Expr) -> Value:
        """The throat of a side's fillet on the plate, at the end that is pulled."""
        gamma_c, own = self.brief.service.gamma_c, s.part("girder_cycle")
        pulled = self._across(own, 3 * self.M_y / h_w**2, self.M_z / (spacing * h_w))
        shear = shear_with_torque(self.V, self.T, spacing) / (2 * h_w * gamma_c)
        q_l = own.let("q_l", shear, "N/mm", term="cycle_q_l")
        return _throat(s, "a_fat_p", hypot(pulled, q_l / self._allowed_shear(s)))

    def on_flange(self, s: Sheet, force: Expr, length: Value) -> Value:
        """That of a side's fillet on a flange, which the `force` of load case I shears along its `length`."""
        return _throat(s, "a_fat_f", force / (self.brief.service.gamma_c * length * self._allowed_shear(s)))

    def diaphragm(self, s: Sheet, joint: Joint, p: Value, b: Value) -> Value:
        """That of both its fillets together. The diaphragms are `b` apart, and a bolt pulls a length `p`."""
        in_plan = 2 * self.M_z / (joint.count * b * p)
        vertical = joint.case_I.pull * joint.gauge / (b * p) - in_plan
        return _throat(s, "a_fat_r", self._across(s.part("diaphragm_cycle"), vertical, in_plan))

    def check_flange(self, s: Sheet, section: Section, depth: Value, length: Expr) -> None:
        """The edge of an I's flange, where the fillet of a side ends. The torque bends the flanges too."""
        vertical = (self.M_y + self.V * length) * section.h / (depth * section.W_y)
        in_plan = (self.M_z + 2 * self.T * length / depth if self.T else self.M_z) / section.W_z
        greatest, allowed = self._extremes(s.part("flange_cycle"), "sigma", "MPa", vertical, in_plan)
        s.check("flange_fatigue", greatest <= allowed, term="cycle_flange", ref=UNCHECKED)

    def _across(self, s: Sheet, vertical: Expr, in_plan: Expr) -> Expr:
        """The throat for a pull on a unit length."""
        greatest, allowed = self._extremes(s, "q", "N/mm", vertical, in_plan)
        return greatest / allowed

    def _extremes(self, s: Sheet, name: str, unit: str, vertical: Expr, in_plan: Expr) -> tuple[Value, Value]:
        """The greatest of what has these two shares in load case I, and the tension that K4 then allows."""
        gamma_c = self.brief.service.gamma_c
        greatest = s.let(f"{name}_max", (vertical + in_plan) / gamma_c, unit, term=f"cycle_{name}_max")
        unloaded = vertical * self.V_least / self.V
        least = s.let(f"{name}_min", unloaded - in_plan / gamma_c, unit, term=f"cycle_{name}_min")
        return greatest, allowed_tension(s, self.brief, "K4", stress_ratio(s, least, greatest))

    def _allowed_shear(self, s: Sheet) -> Value:
        alternating_strength(s, self.brief, "K0")
        return allowed_weld_shear(s)


def foresee_flange(s: Sheet, brief: Brief, girder: Girder, bridge_weight: Value) -> None:
    """For the search of an I, whose end is not sized yet: it is given long sides and a wide carriage."""
    section, forces, gamma_c = girder.section, girder.forces, brief.service.gamma_c
    dead = brief.duty.each(bridge_weight) / 2
    V = gamma_c * (brief.loading.trolley + dead)
    in_plan: Expr = forces.M_s
    if girder.axis_spacing:
        in_plan += corner_moment(brief, girder) * (1 + (section.b + literal(0.1, "m")) / girder.axis_spacing)
    torque = girder.torque or forces.H * section.h / 2
    cycle = Cycle(brief, V, dead, V * literal(0.15, "m"), gamma_c * in_plan, gamma_c * torque)
    cycle.check_flange(s, section, section.h, 0.6 * section.h)


def _throat(s: Sheet, name: str, needed: Expr) -> Value:
    return s.let(name, needed, "mm", term="cycle_throat")


def check_fatigue(s: Sheet, name: str, needed: Value, throats: Expr, plate: Value) -> None:
    """In the `throats`, or at their toe where the `plate` is the thinner."""
    s.check(f"{name}_weld_fatigue", needed <= minimum(throats, plate), term=f"cycle_{name}", ref=UNCHECKED)
