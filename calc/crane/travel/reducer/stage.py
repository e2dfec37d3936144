"""One stage: the smallest toothing that holds and fits, in the plainest steels that it then allows."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ....elements import gear_pair
from ....elements.gear_pair import GearPair
from ....frozen import frozen
from ....trace import Choice, Origin, Rejection, Sheet, Value
from ....trace.record import Method
from ...deciding import stated_keys, stated_or_chosen
from ..searching import IMPOSSIBLE, Searches, fault, smallest_that_holds
from .inputs import StageInputs
from .mesh import Mesh
from .steels import Steels, steels_to_try
from .toothing import WIDTH_RATIO, Toothing

# For a first guess: the tangential force over b d u/(u + 1) that Henriot's best steels bear, in Pa.
CONTACT_LOAD = 2.5e6
# ISO's application factor is this, or the mechanism's amplifying coefficient where that is greater.
APPLICATION_FACTOR = 1.25
# The values that a pair makes of each key of its size.
_SIZE_IDS = {"teeth": ("z_1", "z_2"), "module": ("m_n",), "centre_distance": ("a",), "face_width": ("b",)}


@frozen
class StageDuty:
    """What a stage works at. `needs` are the figures of the drive that its size is chosen for, and
    `balanced_with` is the stage whose capacity it is compared with."""

    power: Value
    design_power: Value
    speed: Value
    life: Value
    gamma_m: Value
    needs: tuple[Value, ...]
    balanced_with: GearPair | None = None


class Found(NamedTuple):
    """What the search for a stage settled on, and what it passed over."""

    size: Toothing
    smaller: tuple[Rejection, ...]
    steels: Steels
    plainer: tuple[Rejection, ...]


@frozen
class Room:
    """`misfit` tells why a stage leaves no room for the shafts, which `sizes` stand for.

    `found` keeps a crane's searches, which its mass does not enter, from one round of its design to the next.
    """

    found: Searches
    misfit: Callable[[Mesh], Rejection | None] = lambda _: None
    sizes: tuple[object, ...] = ()


def design_stage(
    crane: Sheet,
    reducer: Sheet,
    name: str,
    stated: StageInputs,
    duty: StageDuty,
    sizes: list[Toothing],
    room: Room,
) -> GearPair:
    kinds = steels_to_try(stated)

    def work(sheet: Sheet, size: Toothing, steels: Steels) -> GearPair:
        inputs = _inputs(stated, duty, size, steels)
        if stated.teeth and not _meshes(sheet, inputs):
            inputs = inputs.model_copy(update={"iso": None})
        return gear_pair.calculate(sheet.part(name, "gear_pair"), inputs)

    def judge(size: Toothing) -> Rejection | None:
        tried: list[GearPair] = []
        weak = fault(crane, lambda sheet, steels: tried.append(work(sheet, size, steels)), kinds[-1])
        return weak or room.misfit(Mesh.of(tried[0]))

    task = (name, duty.power.si, duty.design_power.si, duty.speed.si, *map(str, sizes), *room.sizes)
    if task not in room.found:
        size, smaller = smallest_that_holds(sizes, _guess(sizes, duty), judge, str)
        plainest = _plainest(crane, kinds, lambda sheet, steels: work(sheet, size, steels))
        room.found[task] = Found(size, smaller, *plainest)
    size, smaller, steels, plainer = room.found[task]
    about = {"stage": name[-1]}
    is_stated = size.keys.keys().isdisjoint({"teeth", "module"})
    of_size = stated_or_chosen(
        reducer, f"{name}_size", size, is_stated, duty.needs, smaller, term="size", about=about
    )
    needs: list[Value | Choice] = [of_size, *duty.needs]
    of_steels = stated_or_chosen(
        reducer, f"{name}_steels", steels.name, len(kinds) == 1, needs, plainer, term="steels", about=about
    )
    _spell_out(crane, name, size, steels)
    pair = work(crane, size, steels)
    _trace_size_to(of_size, crane, name, size)
    _trace_steels_to(of_steels, crane, name, steels)
    return pair


def _meshes(s: Sheet, inputs: gear_pair.Inputs) -> bool:
    """Teeth that interfere fail a check of their own, and ISO 6336 cannot rate them."""
    unrated = inputs.model_copy(update={"henriot": None, "iso": None})
    return not gear_pair.calculate(s.trial().part("pair", "gear_pair"), unrated).contact.interferes


def _guess(sizes: list[Toothing], duty: StageDuty) -> int:
    torque = duty.power.si / (2 * math.pi * duty.speed.si)
    z_1, z_2 = sizes[0].teeth
    needed = 1e3 * math.cbrt(2 * torque * (1 + z_1 / z_2) / (WIDTH_RATIO * CONTACT_LOAD))
    return (
        0 if sizes[0].teeth[0] > sizes[-1].teeth[0] else sum(size.pinion_diameter < needed for size in sizes)
    )


def _plainest(
    s: Sheet, kinds: list[Steels], work: Callable[[Sheet, Steels], object]
) -> tuple[Steels, tuple[Rejection, ...]]:
    """The best steels are known to hold, or else to fail least."""
    for place in reversed(range(len(kinds) - 1)):
        if found := fault(s, work, kinds[place]):
            rejected = () if found is IMPOSSIBLE else (replace(found, candidate=kinds[place].name),)
            return kinds[place + 1], rejected
    return kinds[0], ()


def _inputs(stated: StageInputs, duty: StageDuty, size: Toothing, steels: Steels) -> gear_pair.Inputs:
    henriot: dict[str, object] = {}
    if duty.balanced_with and (rating := duty.balanced_with.henriot):
        henriot = {"pitting_power": rating.P_H_adm, "bending_power": rating.P_b_adm}
    iso = {"K_A": duty.gamma_m} if duty.gamma_m.si > APPLICATION_FACTOR else {}
    return gear_pair.Inputs.model_validate(
        {
            **stated_keys(stated),
            **size.keys,
            "power": duty.power,
            "design_power": duty.design_power,
            "speed": duty.speed,
            "life": duty.life,
            "henriot": {**henriot, **steels.henriot, **stated_keys(stated.henriot)},
            "iso": {**iso, **steels.iso, **stated_keys(stated.iso)},
        }
    )


def _spell_out(s: Sheet, name: str, size: Toothing, steels: Steels) -> None:
    for within, keys in (((), size.keys), (("henriot",), steels.henriot), (("iso",), steels.iso)):
        for key, content in keys.items():
            s.decide(("reducer", name, *within, key), content)


def _trace_size_to(chosen: Choice, s: Sheet, name: str, size: Toothing) -> None:
    """A pair takes the sizes that it is handed for bare numbers."""
    for value in (s[f"{name}.{id}"] for key in size.keys for id in _SIZE_IDS[key]):
        value.expr = Method(None, partial(_unchanged, value.si), (chosen,), value.unit)


def _unchanged(size: float, _picked: str) -> float:
    return size


def _trace_steels_to(chosen: Choice, s: Sheet, name: str, steels: Steels) -> None:
    """A pair takes the steels that it is handed for the project's own."""
    for part, keys in ((name, steels.henriot), (f"{name}.iso", steels.iso)):
        for gear in (1, 2):
            if "steel" in keys and (choice := s.trace.choices.get(f"{s.id}.{part}.steel_{gear}")):
                choice.origin, choice.arguments = Origin.ADOPTED, (chosen,)
