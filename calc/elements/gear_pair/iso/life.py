"""Life factors: straight lines on logarithmic scales, from the static strength to the long-life floor."""

from __future__ import annotations

from collections.abc import Sequence

from ....frozen import frozen
from ....references import ISO_6336
from ....trace import Entry, Expr, Reference, Sheet, Value, literal, log10, minimum
from ..duty import Duty
from ..sides import Side

UNCONFIRMED = Reference(ISO_6336, checked=False)
FLOOR, FLOOR_CYCLES = 0.85, literal(10) ** 10


@frozen
class LifeCurve:
    """The factor is `static` up to `static_cycles`, and 1 at the `knee`."""

    static: float
    static_cycles: Expr
    knee: Expr


@frozen
class Life:
    """For a limited life, `towards_static` runs from 0 at the knee to 1 at the static end."""

    factor: Value
    towards_static: Value | None = None


PITTING = LifeCurve(1.6, literal(10) ** 5, 5 * literal(10) ** 7)
ROOT_CASE_HARDENED = LifeCurve(2.5, literal(10) ** 3, 3 * literal(10) ** 6)
ROOT_THROUGH_HARDENED = LifeCurve(2.5, literal(10) ** 4, 3 * literal(10) ** 6)


def life(
    s: Sheet, duty: Duty, side: Side, letter: str, curve: LifeCurve, stated: Sequence[Entry] | None
) -> Life:
    """`letter` is Z for pitting, and Y for the root."""
    name, place = f"{letter}_NT#", f"lambda_{letter}#"
    if stated or not duty.cycles:
        return Life(side.given(s, name, stated, str(FLOOR)))
    N = duty.cycles[side.number - 1]
    limited = N.si < curve.knee.si
    share = log10(N / curve.knee) / log10((curve.static_cycles if limited else FLOOR_CYCLES) / curve.knee)
    position = side.let(s, place, share if share.si <= 1 else minimum(share, 1), term="life_position")
    factor = side.let(s, name, (curve.static if limited else FLOOR) ** position, ref=UNCONFIRMED)
    return Life(factor, position if limited else None)
