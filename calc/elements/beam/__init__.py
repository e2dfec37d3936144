"""A straight beam of constant section, bent in one plane, on any rigid supports."""

from __future__ import annotations

from dataclasses import replace

from ...catalogues.sections import Profile, find_rolled, rolled_sections
from ...frozen import frozen
from ...trace import Equation, Origin, Sheet, Value
from ..bending.actions import Loading
from ..selection import first_that_holds, record_decision
from .built_up import built_up_section
from .checks import check_deflections, check_stresses, deflect_places
from .envelope import Envelope
from .inputs import Inputs
from .layout import Layout, lay_out, own_weight
from .moving import Wheels, find_envelopes, find_extremes, read_wheels, solution
from .section import Section, rolled_section, stated_section
from .standing import Row, find_forces, state_laws

__all__ = ["Beam", "Inputs", "calculate"]

_STATED = ("I", "W", "shear_area", "linear_mass")
_DEFLECTION_LIMITS = ("allowable_deflection", "span_ratio", "overhang_ratio")


@frozen
class Beam:
    """Under a train, the maxima are envelopes, and `worked` stands at the position of the greatest moment.

    `reactions` are the supports' `R_y` by name: under a train, the extreme of greater size.
    """

    reactions: dict[str, Value]
    M_f_max: Value
    V_max: Value
    deflection_max: Value | None
    E: Value | None
    layout: Layout
    section: Section
    wheels: Wheels
    worked: Loading
    rows: list[Row]
    laws: list[Equation]

    @property
    def envelope(self) -> Envelope:
        """For a stiffness of 1."""
        return solution(self.layout, self.wheels).found.envelope

    @property
    def worst_row(self) -> Row:
        return max(self.rows, key=lambda row: max(float(f"{abs(M.si):.9g}") for M in row.M))


def calculate(s: Sheet, inputs: Inputs) -> Beam:
    _require_one_section(s, inputs)
    bare = lay_out(s, inputs)
    if inputs.overhang_ratio and not any(span.overhangs for span in bare.spans):
        s.refuse("no_overhang", inputs.overhang_ratio)
    wheels = read_wheels(s, inputs.moving, bare.length) if inputs.moving else Wheels()
    sigma_adm = s.given("sigma_adm", inputs.allowable_stress) if inputs.allowable_stress else None

    def verify(s: Sheet, section: Section) -> tuple[Layout, Loading, list[Row], Value | None]:
        """All that the checks need, which is all that a search does."""
        supports = [replace(support, forces={}, couples={}) for support in bare.loading.reactions]
        weight = (
            [own_weight(s, bare, section.linear_mass)] if inputs.self_weight and section.linear_mass else []
        )
        layout = replace(
            bare, loading=Loading(bare.loading.loads, [*bare.loading.spreads, *weight], supports)
        )
        worked = find_envelopes(s, layout, wheels) if wheels.loads else layout.loading
        rows, E = [] if wheels.loads else find_forces(s, layout), None
        check_stresses(s, section, sigma_adm)
        if section.I:
            E = s.given("E", inputs.E, "210 GPa")
            check_deflections(s, inputs, layout, wheels, E, section.I)
        return layout, worked, rows, E

    def try_out(trial: Sheet, profile: Profile) -> None:
        verify(trial, rolled_section(trial, trial.choose("section", profile.name, Origin.ADOPTED)))

    if inputs.built_up:
        section = built_up_section(s, inputs)
    elif inputs.section:
        with s.placing(inputs.section):
            section = rolled_section(s, s.choose("section", find_rolled(inputs.section).name, Origin.GIVEN))
    elif _is_chosen(inputs):
        series = [profile for profile in rolled_sections() if profile.family in (inputs.families or ["IPE"])]
        profile, rejected = first_that_holds(s, sorted(series, key=lambda each: each.linear_mass), try_out)
        record_decision(s, "section", profile.name)
        section = rolled_section(s, s.choose("section", profile.name, Origin.ADOPTED, rejected=rejected))
    else:
        section = stated_section(s, inputs)

    layout, worked, rows, E = verify(s, section)
    rows = rows or find_extremes(s, layout, wheels)
    if E and section.I:
        deflect_places(s, layout, wheels, rows, E, section.I)
    laws = [] if wheels.loads or worked.redundancy else state_laws(s, layout)
    reactions = {str(name): s[f"{name}.R_y"] for name in inputs.supports}
    maxima = s["M_f_max"], s["V_max"], s["deflection_max"] if E else None
    return s.keep(Beam(reactions, *maxima, E, layout, section, wheels, worked, rows, laws))


def _stated(inputs: Inputs, *keys: str) -> list[str]:
    return [key for key in keys if getattr(inputs, key)]


def _is_chosen(inputs: Inputs) -> bool:
    is_described = _stated(inputs, "section", "built_up", *_STATED)
    return not is_described and bool(_stated(inputs, "allowable_stress", *_DEFLECTION_LIMITS))


def _require_one_section(s: Sheet, inputs: Inputs) -> None:
    ways = [
        *_stated(inputs, "section", "families")[:1],
        *_stated(inputs, "built_up"),
        *_stated(inputs, *_STATED)[:1],
    ]
    if len(ways) > 1:
        s.refuse("two_sections", inputs.section or inputs.I, first=ways[0], second=ways[1])
    needs = {"density": "built_up", "shear_area": "W"}
    if not (inputs.section or inputs.built_up or _is_chosen(inputs)):
        needs |= {"families": "allowable_stress", "allowable_stress": "W", "self_weight": "linear_mass"}
        needs |= dict.fromkeys(("E", *_DEFLECTION_LIMITS), "I")
    for key in _stated(inputs, *needs):
        if not getattr(inputs, needs[key]):
            s.refuse("key_needed", getattr(inputs, key), key=key, needed=needs[key])
