"""The six bearings, each for the worse direction of travel."""

from __future__ import annotations

from ....elements import bearing
from ....elements.bearing import Bearing
from ....elements.shaft import Reaction
from ....frozen import frozen
from ....references import UNCHECKED
from ....trace import Expr, Origin, Sheet, Value
from ...deciding import adopted, stated_keys
from .. import VOCABULARY
from ..reducer.calculation import Reducer
from .planning import STATIC_SAFETY, SUPPORTS, Planner
from .shaft import Shaft


@frozen
class _Duty:
    """`share` is the part of its greatest load under which a bearing wears."""

    speed: Value
    static_safety: Expr
    share: Value | None = None


def calculate(
    crane: Sheet, planner: Planner, reducer: Reducer, shafts: dict[str, Shaft]
) -> dict[str, Bearing]:
    s, found = crane.part("bearings", VOCABULARY), dict[str, Bearing]()
    for kind, duty in _duties(s, planner, reducer).items():
        for side, support in enumerate(SUPPORTS[kind]):
            name, shaft = f"{kind}_{support}", shafts[kind]
            part = _identity(planner, name, shaft, side)
            is_chosen = "designation" not in part
            twin = found["axle_E"].designation if name == "axle_G" and _are_both_free(planner) else None
            if twin:
                # The axle's bearings are alike, and E has the geared motor's leverage to bear.
                part = {"designation": twin.picked, "catalogue": found["axle_E"].catalogue}
            service = _service(shaft, support, duty, planner.demand.life)
            with s.placing(next(iter(part.values()), None)):
                inputs = bearing.Inputs.model_validate(service | part)
                found[name] = bearing.calculate(s.part(name, "bearing"), inputs)
            if is_chosen and (chosen := found[name].designation):
                chosen.origin, chosen.arguments = Origin.ADOPTED, (twin,) if twin else chosen.arguments
                s.decide(("bearings", name, "designation"), chosen.picked)
            if "kind" in part and not getattr(planner.inputs.bearings, name).kind:
                found[name].ratings.kind.origin = Origin.CATALOGUE
                s.decide(("bearings", name, "kind"), part["kind"])
            if planner.seats[name].bore is None and (d := found[name].ratings.d):
                s.decide(("bearings", name, "bore"), adopted(d.to("mm"), "mm"))
            for key, content in found[name].taken.items():
                s.decide(("bearings", name, key), content)
    return found


def _duties(s: Sheet, planner: Planner, reducer: Reducer) -> dict[str, _Duty]:
    demand = planner.demand
    if stated := planner.inputs.bearings.static_safety:
        s_reducer = s_axle = s.given("s_0", stated, symbol="s0_min")
    else:
        s_reducer = s.assume("s_0", f"{STATIC_SAFETY['output']}", symbol="s0_min", ref=UNCHECKED)
        s_axle = s.assume("s_0_axle", f"{STATIC_SAFETY['axle']}", symbol="s0_axle", ref=UNCHECKED)
    # The axle's bearings wear under the wheel's mean load, and must stand its greatest at rest.
    k = s.let("k_mean", demand.mean_wheel_load / demand.wheel_load, "")
    return {
        "intermediate": _Duty(reducer.first.n_2, s_reducer),
        "output": _Duty(reducer.second.n_2, s_reducer),
        "axle": _Duty(demand.wheel_speed, s_axle / k, k),
    }


def _service(shaft: Shaft, support: str, duty: _Duty, life: Value) -> dict[str, object]:
    def loads(reaction: Reaction) -> dict[str, object]:
        radial = duty.share * reaction.R_r if duty.share else reaction.R_r
        return {"radial_load": radial, "axial_load": abs(reaction.R_x) if reaction.R_x.si else None}

    return {
        **loads(shaft.forward.reactions[support]),
        "reverse": shaft.reverse and loads(shaft.reverse.reactions[support]),
        "speed": duty.speed,
        "life": life,
        "static_safety": duty.static_safety,
    }


def _are_both_free(planner: Planner) -> bool:
    stated = planner.inputs.bearings
    return not (stated_keys(stated.axle_E) or stated_keys(stated.axle_G))


def _identity(planner: Planner, name: str, shaft: Shaft, side: int) -> dict[str, object]:
    """What the project states of a bearing, with its catalogue and the bore to choose it for."""
    part = stated_keys(getattr(planner.inputs.bearings, name))
    pick, seat = shaft.layout.bearings[side], shaft.build.journals[side]
    if pick.own:
        part["catalogue"] = planner.inputs.catalogue
    elif pick.is_roller:
        part["kind"] = "roller"
    if planner.seats[name].bore is None:
        part["bore"] = seat if abs(seat.to("mm") - pick.bore) < 1e-6 else adopted(pick.bore, "mm")
    return part
