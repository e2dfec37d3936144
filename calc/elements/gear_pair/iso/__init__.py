"""Rating by ISO 6336: contact and root stresses, and the safety factors where the limits are known."""

from __future__ import annotations

from ....frozen import frozen
from ....trace import Sheet, Value
from ..duty import Duty
from ..geometry import root_radius
from ..inputs import Iso
from .life import FLOOR, FLOOR_CYCLES
from .load_factors import load_factors
from .pitting import contact_stresses, pitting_safety
from .root import root_safety, root_stresses


@frozen
class IsoRating:
    """Each holds gear 1, then gear 2. The safety factors are empty where no limit is known."""

    sigma_H: list[Value]
    sigma_F: list[Value]
    S_H: list[Value]
    S_F: list[Value]


def rate_by_iso(pair: Sheet, duty: Duty, inputs: Iso) -> IsoRating:
    eps_alpha = duty.contact.eps_alpha
    if duty.contact.interferes:
        pair.refuse("cannot_rate_interference", duty.geometry.pinion.z)
    if not 1 <= eps_alpha.si <= 2.5:
        pair.refuse(
            "contact_ratio_too_low" if eps_alpha.si < 1 else "contact_ratio_too_high", ratio=eps_alpha
        )
    rho_fP = root_radius(pair, duty.geometry.rack)
    s = pair.part("iso")
    steels = [gear.side.steel(s, inputs.steel) for gear in duty.geometry.gears]
    K = load_factors(s, duty, pair["h"], inputs)
    sigma_H = contact_stresses(s, duty, K, inputs)
    S_H = pitting_safety(s, duty, sigma_H, steels, inputs)
    sigma_F, q_s = root_stresses(s, duty, K, rho_fP)
    S_F = root_safety(s, duty, sigma_F, q_s, steels, inputs)
    for key, found in (("sigma_Hlim", S_H), ("sigma_Flim", S_F)):
        if not found:
            s.warn("no_limit", key=key)
    reads_a_curve = (S_H and not inputs.Z_NT) or (S_F and not inputs.Y_NT)
    if (
        reads_a_curve
        and (most := max(duty.cycles, key=lambda N: N.si, default=None))
        and most.si > FLOOR_CYCLES.si
    ):
        s.warn("beyond_life_curves", cycles=most, floor=FLOOR)
    return s.keep(IsoRating(sigma_H, sigma_F, S_H, S_F))
