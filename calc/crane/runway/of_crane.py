"""The runway beam under a designed crane."""

from __future__ import annotations

from ...trace import Origin, Sheet
from ..bridge.wheel import Wheel
from .brief import settle_brief
from .design import Runway, design
from .inputs import BeamInputs
from .loads import of_actions
from .rail import enter_rail, rail_named

# Of a rail that is known by its width alone, in mm.
_FLAT_HEIGHT = 30


def design_runway(crane: Sheet, inputs: BeamInputs, actions: Sheet, wheel: Wheel) -> Runway:
    s = crane.part("runway", "runway_beam")
    if wheel.rail and (name := rail_named(wheel.rail.picked)):
        rail = s.choose("rail", name, Origin.FORMULA, [wheel.rail], lambda typed: rail_named(typed) or name)
    else:
        rail = s.choose("rail", f"{wheel.rail_width.to('mm'):.0f}×{_FLAT_HEIGHT}", Origin.ASSUMED)
    runway = design(s, settle_brief(s, inputs, of_actions(s, actions.id), enter_rail(s, rail), actions.id))
    if not inputs.section:
        s.decide(("runway", "section"), runway.section.designation.picked)
    return runway
