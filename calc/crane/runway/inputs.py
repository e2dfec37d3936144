"""What a project may say of a runway beam, and of its crane's actions."""

from __future__ import annotations

from typing import Annotated

from ...catalogues.structural_steels import GRADES
from ...inputs import Force, Length, Spec, Switch, Word, one_of, quantity
from ...trace import Entry
from ..girder.inputs import SpanRatio
from ..library import OptionalPart

FAMILIES = ("IPE", "HEA", "HEB")
FATIGUE_CLASSES = tuple(f"S{number}" for number in range(10))

Amplifier = Annotated[Entry, quantity("ratio", at_least="1", usual=("1", "3"))]
Category = Annotated[Entry, quantity("stress", above="0", at_most="160 MPa")]
Distance = Annotated[Entry, quantity("length", at_least="0")]
FatigueClass = Annotated[str, one_of(*FATIGUE_CLASSES)]


class ActionInputs(OptionalPart):
    hoisting_class: Annotated[str, one_of("HC1", "HC2", "HC3", "HC4")] | None = None
    """HC1 to HC4. By default HC2 up to group A2, HC3 up to A5, and HC4 above."""
    fatigue_class: FatigueClass | None = None
    """S0 to S9. By default it follows from the crane's group, cycles and spectrum."""
    phi_4: Amplifier | None = None
    """The dynamic factor for travel. 1 by default, for rails within tolerance."""
    phi_5: Annotated[Entry, quantity("ratio", at_least="1", at_most="3")] | None = None
    """The dynamic factor for the drives. 1.5 by default."""
    friction: Annotated[Entry, quantity("ratio", above="0", at_most="1")] | None = None
    """The friction between wheel and rail that limits the drive force. 0.2 by default."""
    clearance: Distance | None = None
    """The clearance between the rail and a wheel's flanges. 15 mm by default."""
    skew_angle: Annotated[Entry, quantity("angle", at_least="0.001 rad", at_most="0.015 rad")] | None = None
    """The angle at which the crane runs askew. By default it follows from the clearance and the rail."""
    buffer_stiffness: Annotated[Entry, quantity("linear_load", above="0")] | None = None
    """The stiffness of one buffer. By default that of the crane's own."""


class BeamInputs(Spec):
    span: Annotated[Entry, quantity("length", above="0", usual=("2 m", "15 m"))]
    """The distance between two columns. Each span is simply supported."""
    section: Word | None = None
    """An IPE, HEA or HEB, or a welded I such as `I 900x400x12x25`. By default the lightest rolled one that
    holds, else the lightest welded one."""
    families: list[Annotated[str, one_of(*FAMILIES, "welded")]] = []  # noqa: RUF012
    """Where a section is chosen. By default HEA, HEB and `welded`."""
    steel: Annotated[str, one_of(*GRADES)] | None = None
    """The grade of the steel. S235 by default."""
    stiffener_spacing: Length | None = None
    """The distance between the web's stiffeners. By default it has them at the supports only."""
    eccentricity: Distance | None = None
    """How far a wheel bears from the web's axis. By default a quarter of the rail's head."""
    span_ratio: SpanRatio | None = None
    """The beam may deflect by its span over this number. 600 by default."""
    allowable_deflection: Length | None = None
    """The most that it may deflect, whatever its span. 25 mm by default."""
    lateral_ratio: SpanRatio | None = None
    """The top flange may move sideways by the span over this number. 600 by default."""
    flange_category: Category | None = None
    """The fatigue category of the flanges. 71 MPa by default, which allows for welded rail clips."""
    web_category: Category | None = None
    """That of the top of the web under the wheel. By default 160 MPa if rolled, and 71 MPa if welded with
    full penetration."""
    web_bending: Switch = True
    """Whether fatigue counts the web's bending under the eccentric wheel. Default: `true`."""
    buffer_height: Distance | None = None
    """The height of the buffer's axis above the rail. By default that of the end carriage's axis, for a crane
    of the same note; else 200 mm."""
    gamma_G: Amplifier | None = None
    """The partial factor on the beam's weight. 1.35 by default."""
    gamma_Q: Amplifier | None = None
    """The partial factor on the crane's actions. 1.35 by default."""
    gamma_M0: Amplifier | None = None
    """The partial factor for strength. 1 by default."""
    gamma_M1: Amplifier | None = None
    """The partial factor for buckling. 1 by default."""
    gamma_Mf: Amplifier | None = None
    """The partial factor for fatigue. 1.15 by default."""


class RunwayWheelInputs(Spec):
    load: Force
    """The greatest static load of one wheel, with no factor."""
    spacing: Length
    """The distance between the two wheels of a rail."""
    dynamic_factor: Amplifier | None = None
    """The factor on that load. 1.25 by default."""
    transverse_force: Annotated[Entry, quantity("force", at_least="0")] | None = None
    """The force across the rail at each wheel, both the same way. By default a tenth of `load`."""
    longitudinal_force: Force | None = None
    """The force of the drive along one rail. By default it is not checked."""
    buffer_force: Force | None = None
    """The force on one end stop. By default it is not checked."""
    fatigue_class: FatigueClass | None = None
    """S0 to S9. S4 by default."""


class RunwayInputs(BeamInputs):
    """A simply supported runway beam under one crane with two wheels on each rail."""

    actions: Word | None = None
    """The chapter that gives the actions: a `crane_actions`, or `crane.actions` of a crane."""
    wheels: RunwayWheelInputs | None = None
    """In place of `actions`: the wheel loads, as a maker gives them."""
    rail: Word | None = None
    """A45 to A150, or a flat bar by its width and height in mm, as `50x30`. By default the first as wide as
    the rail of the `actions`, else A55."""
