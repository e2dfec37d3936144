"""The steels of a stage, and their limits by both methods."""

from __future__ import annotations

from ....catalogues.gears import HENRIOT_STEELS, steel_limit, steel_names
from ....frozen import frozen
from ....trace import Origin
from .inputs import StageInputs

CASE_HARDENED = "case_hardened"
# The least Brinell hardness that the dissertation gives for each steel, and whether it is alloyed.
HARDNESS = {"XC 35": (170, False), "XC 45": (200, False), "35 NC 6": (240, True), "35 NC 11": (250, True)}
# ISO 6336-5, table 1, through-hardened wrought steels of quality MQ: A and B of A x hardness + B, in MPa.
ISO_LIMITS = {
    False: {"sigma_Hlim": (0.925, 360), "sigma_Flim": (0.240, 163)},
    True: {"sigma_Hlim": (1.313, 373), "sigma_Flim": (0.425, 187)},
}


@frozen
class Steels:
    """`henriot` and `iso` are the keys that these steels add to those that the project states."""

    name: str
    henriot: dict[str, object]
    iso: dict[str, object]


def steels_to_try(stated: StageInputs) -> list[Steels]:
    """The plainest first. What is stated for one method settles the other."""
    henriot, iso = stated.henriot, stated.iso
    has_limits = henriot.steel or (henriot.sigma_Hlim and henriot.sigma_blim)
    if henriot.steel:
        pairs = [_through_hardened(*henriot.steel)]
    elif iso.steel and set(iso.steel) == {CASE_HARDENED}:
        pairs = [_case_hardened()]
    elif iso.steel:
        pairs = [_through_hardened("35 NC 11", "35 NC 11", name="through_hardened")]
    elif has_limits or iso.sigma_Hlim or iso.sigma_Flim:
        pairs = [_through_hardened("XC 35", "XC 35", name="by_limits")]
    else:
        plain = _through_hardened("35 NC 6", "XC 45")
        pairs = [plain, _through_hardened("35 NC 6", "35 NC 11"), _case_hardened()]
    return [
        Steels(
            pair.name,
            {} if has_limits else {key: it for key, it in pair.henriot.items() if not getattr(henriot, key)},
            {} if iso.steel else {key: it for key, it in pair.iso.items() if not getattr(iso, key)},
        )
        for pair in pairs
    ]


def _through_hardened(*steels: str, name: str = "") -> Steels:
    iso: dict[str, object] = {
        limit: [_iso_limit(steel, limit) for steel in steels] for limit in ("sigma_Hlim", "sigma_Flim")
    }
    return Steels(name or " / ".join(steels), {"steel": list(steels)}, iso)


def _iso_limit(steel: str, limit: str) -> dict[str, object]:
    hardness, alloyed = HARDNESS[steel]
    A, B = ISO_LIMITS[alloyed][limit]
    return _assumed(int(A * hardness + B))


def _case_hardened() -> Steels:
    """Henriot's limits for it are not at hand, so it is given the best of those of softer steels."""
    best: dict[str, object] = {
        limit: _assumed(
            max(steel_limit(HENRIOT_STEELS, limit, each) for each in steel_names(HENRIOT_STEELS)) / 1e6
        )
        for limit in ("sigma_Hlim", "sigma_blim")
    }
    return Steels(CASE_HARDENED, best, {"steel": CASE_HARDENED})


def _assumed(stress_MPa: float) -> dict[str, object]:
    return {"value": f"{stress_MPa:g} MPa", "origin": str(Origin.ASSUMED)}
