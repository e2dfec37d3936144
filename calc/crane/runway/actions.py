"""The designed crane's actions on its runway (EN 1991-3)."""

from __future__ import annotations

from ...catalogues import fem
from ...catalogues.rails import RAILS
from ...references import UNCHECKED
from ...trace import Choice, Origin, Sheet, Value, maximum
from ..bridge.buffer import Buffer
from ..bridge.wheel import Wheel
from ..girder.loads import Brief
from ..girder.verification import Girder
from ..library import Argument, with_its_symbol, work_method
from .inputs import ActionInputs

_PASSED_ON = ("phi_4", "phi_5", "friction", "clearance", "skew_angle")


def hoisting_class(group: str) -> str:
    """The higher of the classes advised for an erection crane, a workshop crane, and continuous duty."""
    return "HC2" if group <= "A2" else "HC3" if group <= "A5" else "HC4"


def fatigue_class(group: str, spectrum: str = "", cycle_class: str = "") -> str:
    """FEM's groups and these classes both double the damage at each step, but the groups stop at A8."""
    by_cycles = int(cycle_class[1:]) + fem.SPECTRA.index(spectrum) - 3 if cycle_class else 0
    return f"S{max(0, int(group[1:]) - 2, by_cycles)}"


def find_actions(
    s: Sheet,
    inputs: ActionInputs,
    brief: Brief,
    weight: Value,
    girder: Girder,
    wheel: Wheel,
    buffer: Buffer | None,
) -> Sheet:
    """`s` is the crane's sheet."""
    service, hoist, classes = brief.service, brief.hoist, s.part("service")
    by = [service.group]
    known = (classes.look_for(name) for name in ("spectrum", "cycle_class"))
    by_cycles = [*by, *(each for each in known if isinstance(each, Choice))]
    arguments: dict[str, Argument] = {
        "bridge_weight": weight,
        "trolley_weight": hoist.weight,
        "load": hoist.load,
        "span": brief.duty.span,
        "approach": hoist.approach,
        "wheelbase": brief.loading.wheelbase,
        "girder_spacing": girder.axis_spacing,
        "lift_speed": hoist.lift_speed,
        "travel_speed": brief.duty.travel_speed,
        "dynamic_test": maximum(service.rho_1, 1.1),
        "static_test": maximum(service.rho_2, 1.25),
        "driven_wheels": "2",
        "system": "IFF",
        "rail_width": None if inputs.skew_angle else _head_width(s.part("wheel"), wheel),
        **{key: getattr(inputs, key) for key in _PASSED_ON},
    }
    for key, rule, basis in (
        ("hoisting_class", hoisting_class, by),
        ("fatigue_class", fatigue_class, by_cycles),
    ):
        picked = rule(*(each.picked for each in basis))
        arguments[key] = getattr(inputs, key) or classes.choose(
            key, picked, Origin.ASSUMED, basis, rule, ref=UNCHECKED
        )
    if inputs.buffer_stiffness:
        arguments["buffer_stiffness"] = inputs.buffer_stiffness
    elif buffer:
        # The standard's formula leaves out the drive, whose push governs a slow crane.
        arguments["buffer_force"] = with_its_symbol(buffer.force)
        arguments["buffer_stiffness"], arguments["buffer_fullness"] = buffer.stiffness, buffer.characteristic
    actions = work_method(s, "actions", "crane_actions", arguments)
    for name in ("bridge_weight", "trolley_weight", "load"):
        actions[name].unit = actions["G"].unit
    return actions


def _head_width(s: Sheet, wheel: Wheel) -> Value:
    """The wheel's own `rail_width` leaves out the corners of an A rail."""
    if wheel.rail is None or wheel.rail.picked not in RAILS:
        return wheel.rail_width
    return s.look_up(
        "b_head", lambda name: RAILS[name].head / 1e3, [wheel.rail], "mm", symbol="b_c", term="rail_head"
    )
