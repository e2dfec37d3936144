"""The sizes that a stage may have, around whatever the project states of it. Lengths are in mm."""

from __future__ import annotations

import math

from ....catalogues.gears import MODULES
from ....frozen import frozen
from ....trace import Sheet
from ...deciding import adopted, size_of
from .inputs import StageInputs

HELIX = math.radians(15)
WIDTH_RATIO = 0.8
GREATEST_RATIO = 10
FEWEST_TEETH, MOST_PINION_TEETH = 17, 60
# The eighths of a millimetre of series II are hard to get hobs for.
USUAL_MODULES = [module for module in MODULES if module * 4 == int(module * 4)]


@frozen
class Toothing:
    """`keys` are those that this size adds to what the project states."""

    module: float
    teeth: tuple[int, int]
    pinion_diameter: float
    keys: dict[str, object]

    def __str__(self) -> str:
        return f"{self.module:g} mm × {self.teeth[0]}/{self.teeth[1]}"


def stated_teeth(s: Sheet, stated: StageInputs) -> tuple[int, int] | None:
    if stated.teeth is None:
        return None
    z_1, z_2 = (round(size_of(s, entry) or 0) for entry in stated.teeth)
    return (z_1, z_2) if min(z_1, z_2) > 0 else s.refuse("gear_pair.external_only", stated.teeth[0], teeth=0)


def sizes_to_try(s: Sheet, stated: StageInputs, ratio: float, pinion_teeth: int) -> list[Toothing]:
    """The smallest first. It is the module that grows; where that is stated, the numbers of teeth."""
    ratio = min(max(ratio, 1), GREATEST_RATIO)
    module, a = (
        size and size * 1e3 for size in (size_of(s, stated.module), size_of(s, stated.centre_distance))
    )
    beta, teeth = size_of(s, stated.helix_angle), stated_teeth(s, stated)
    modules = [module] if module else USUAL_MODULES
    if a and teeth:
        sizes = [(_module_for(modules, a, sum(teeth), beta), teeth)]
    elif a:
        sizes = [(m, _teeth_within(2 * a / m, ratio, beta)) for m in modules]
        sizes = sizes[:1] + [(m, z) for m, z in sizes[1:] if z[0] >= FEWEST_TEETH]
    elif teeth:
        sizes = [(m, teeth) for m in modules]
    else:
        counts = range(FEWEST_TEETH, MOST_PINION_TEETH + 1) if module else [pinion_teeth]
        sizes = [(m, (z, _hunting(z, z * ratio))) for m in modules for z in counts]
    return [_toothing(stated, m, z, a, beta) for m, z in sizes]


def _hunting(z_1: int, about: float) -> int:
    """The nearest number with no factor in common, so that each tooth meets every other and wears evenly."""
    near = sorted(range(math.floor(about) - 1, math.floor(about) + 3), key=lambda z: abs(z - about))
    return next((z for z in near if math.gcd(z, z_1) == 1 and abs(z - about) < 0.02 * about), near[0])


def _teeth_within(modules_across: float, ratio: float, beta: float | None) -> tuple[int, int]:
    both = math.floor(modules_across * math.cos(HELIX if beta is None else beta))
    z_1 = max(round(both / (1 + ratio)), 1)
    return z_1, max(both - z_1, 1)


def _module_for(modules: list[float], a: float, teeth: int, beta: float | None) -> float:
    """The module that a centre distance and the teeth leave room for, nearest to the usual helix."""
    ideal = 2 * a * math.cos(HELIX if beta is None else beta) / teeth
    possible = [m for m in modules if beta is None and m * teeth <= 2 * a] or modules
    return min(possible, key=lambda m: abs(m - ideal))


def _toothing(
    stated: StageInputs, m: float, teeth: tuple[int, int], a: float | None, beta: float | None
) -> Toothing:
    keys: dict[str, object] = {}
    if stated.teeth is None:
        keys["teeth"] = [adopted(z) for z in teeth]
    if stated.module is None:
        keys["module"] = adopted(m, "mm")
    if a is None and beta is None:
        a = math.ceil(m * sum(teeth) / (2 * math.cos(HELIX)))
        keys["centre_distance"] = adopted(a, "mm")
    d_1 = 2 * a * teeth[0] / sum(teeth) if a else m * teeth[0] / math.cos(beta or 0)
    if not (stated.face_width or stated.width_ratio):
        keys["face_width"] = adopted(math.ceil(WIDTH_RATIO * d_1), "mm")
    return Toothing(m, teeth, d_1, keys)
