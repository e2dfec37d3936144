"""The runway beam, from its loads to the reactions on its columns."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from ...elements.beam import Beam
from ...elements.beam.section import Section as BeamSection
from ...elements.selection import record_decision
from ...frozen import frozen
from ...trace import Choice, Origin, Sheet, Value
from .brief import Brief, settle_brief
from .inputs import RunwayInputs
from .loads import actions_named, of_actions, of_wheels
from .rail import Rail, enter_rail, stated_rail
from .search import lightest
from .section import Section, classify, enter_section, rolled_series, stated_profile, welded_series
from .service import check_deflections, check_fatigue
from .strength import Case, check_bending, check_web, column_reactions, design_forces


@frozen
class Runway:
    """`beam` is one span under the static wheels. `e` is their eccentricity."""

    span: Value
    section: Section
    rail: Rail
    e: Value
    beam: Beam
    cases: list[Case]
    worst: Case


def calculate(s: Sheet, inputs: RunwayInputs) -> Runway:
    if inputs.actions and not inputs.wheels:
        part = actions_named(s, inputs.actions)
        loads, head = of_actions(s, part), s.find(f"{part}.rail_width")
    elif inputs.wheels and not inputs.actions:
        part, loads, head = "", of_wheels(s, inputs.wheels), None
    else:
        s.refuse("actions_or_wheels", inputs.actions)
    rail = enter_rail(s, stated_rail(s, inputs.rail, head))
    runway = design(s, settle_brief(s, inputs, loads, rail, part))
    if not inputs.section:
        record_decision(s, "section", runway.section.designation.picked)
    return runway


def design(s: Sheet, brief: Brief) -> Runway:
    inputs = brief.inputs
    if inputs.section:
        designation = s.choose("section", stated_profile(s, inputs.section).name, Origin.GIVEN)
    else:
        families = inputs.families or ["HEA", "HEB", "welded"]
        series = [rolled_series(families), welded_series() if "welded" in families else []]
        _ = s.gravity  # It enters the trace here, and not on each scratch sheet.
        profile, rejected = lightest(s, list(filter(None, series)), partial(_verify, brief=brief))
        because = (brief.m, brief.loads.Q_e, brief.steel)
        designation = s.choose("section", profile.name, Origin.ADOPTED, because, rejected=rejected)
    section, cases = _verify(s, designation, brief)
    column_reactions(s, brief, cases)
    beam = replace(brief.beam, E=brief.E, section=BeamSection("stated", section.I_y))
    worst = max(cases, key=lambda case: s[case.prefix + "u"].si)
    return s.keep(Runway(brief.L, section, brief.rail, brief.e, beam, cases, worst))


def _verify(s: Sheet, designation: Choice, brief: Brief) -> tuple[Section, list[Case]]:
    section = enter_section(s, designation, brief.steel)
    s.fit("rail_seat", brief.rail.foot <= section.b)
    rank = classify(s, section)
    cases = design_forces(s, brief, section)
    check_bending(s, brief, section, rank, cases)
    web = check_web(s, brief, section)
    check_deflections(s, brief, section)
    check_fatigue(s, brief, section, web)
    return section, cases
