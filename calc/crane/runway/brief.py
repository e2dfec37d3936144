"""All that is settled before the section is: the loads, and what their two wheels do to one span."""

from __future__ import annotations

from ...elements import beam as beam_element
from ...elements.selection import stated_option
from ...frozen import frozen
from ...trace import Choice, Origin, Sheet, Value
from ..treads import UNDERSIDE_SHARE
from .inputs import BeamInputs
from .loads import IMPACT, TEST, Loads
from .rail import Rail


@frozen
class Brief:
    """`m` and `k_V` are the greatest moment and shear force over the load of one wheel.

    `factors` are the partial factors of the groups, by number. `e` is the wheel's eccentricity.
    """

    inputs: BeamInputs
    L: Value
    loads: Loads
    rail: Rail
    steel: Choice
    beam: beam_element.Beam
    m: Value
    k_V: Value
    e: Value
    stiffeners: Value
    buffer_height: Value | None
    E: Value
    G: Value
    factors: dict[str, Value]
    gamma_G: Value
    gamma_M0: Value
    gamma_M1: Value


def settle_brief(s: Sheet, inputs: BeamInputs, loads: Loads, rail: Rail, actions: str) -> Brief:
    """`actions` is the id of the part that gave the loads, if one did."""
    has_impact = any(group.number == IMPACT for group in loads.groups)
    buffer_height = _buffer_height(s, inputs, actions.rpartition(".")[0]) if has_impact else None
    L, Q = s.given("span", inputs.span, symbol="L"), loads.Q
    data = {
        "length": L,
        "supports": {"A": {"at": "0 m"}, "B": {"at": L}},
        "moving": {"wheels": [Q, Q], "spacing": [loads.a]},
    }
    beam = beam_element.calculate(s.part("beam", "beam"), beam_element.Inputs.model_validate(data))
    gamma_Q = s.given("gamma_Q", inputs.gamma_Q, "1.35")
    others = {TEST: ("gamma_test", "1.1"), IMPACT: ("gamma_A", "1")}
    offset, spacing = inputs.eccentricity, inputs.stiffener_spacing
    return Brief(
        inputs,
        L,
        loads,
        rail,
        stated_option(s, "steel", inputs.steel, "S235"),
        beam,
        m=s.let("m", beam.M_f_max / Q, "m", symbol="k_M"),
        k_V=s.let("k_V", beam.V_max / Q, ""),
        e=s.given("e", offset) if offset else s.let("e", rail.head / 4, "mm"),
        stiffeners=s.given("a_s", spacing) if spacing else s.let("a_s", L, "m", Origin.ASSUMED),
        buffer_height=buffer_height,
        E=s.state("E", "210 GPa"),
        G=s.state("G", "81 GPa"),
        factors={
            g.number: s.state(*others[g.number]) if g.number in others else gamma_Q for g in loads.groups
        },
        gamma_G=s.given("gamma_G", inputs.gamma_G, "1.35"),
        gamma_M0=s.given("gamma_M0", inputs.gamma_M0, "1"),
        gamma_M1=s.given("gamma_M1", inputs.gamma_M1, "1"),
    )


def _buffer_height(s: Sheet, inputs: BeamInputs, crane: str) -> Value:
    """A crane of the same note has its buffers on the axis of its end carriages."""
    names = "wheel.D", "carriage.flange", "carriage.height"
    D, flange, height = (s.find(f"{crane}.{name}") if crane else None for name in names)
    if D and flange and height and not inputs.buffer_height:
        return s.let("h_B", UNDERSIDE_SHARE * D + flange + height / 2, "mm", Origin.ASSUMED)
    return s.given("h_B", inputs.buffer_height, "200 mm")
