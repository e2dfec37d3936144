"""Parallel keys: the section for a shaft, and the standard lengths. Sizes are in metres."""

import math
from functools import cache

from ..frozen import frozen
from .tables import shipped_table

LENGTHS = tuple(
    length / 1000
    for length in (
        6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100, 110, 125, 140,
        160, 180, 200, 220, 250, 280, 320, 360, 400,
    )
)  # fmt: skip
_SLACK = 1e-9


@frozen
class KeySize:
    d_over: float
    d_up_to: float
    b: float
    h: float
    t_1: float
    t_2: float
    L_min: float
    L_max: float
    lengths_checked: bool


@cache
def key_sizes() -> tuple[KeySize, ...]:
    return tuple(
        KeySize(
            d_over=float(row["d_over_mm"]) / 1000,
            d_up_to=float(row["d_upto_mm"]) / 1000,
            b=float(row["b_mm"]) / 1000,
            h=float(row["h_mm"]) / 1000,
            t_1=float(row["t1_shaft_mm"]) / 1000,
            t_2=float(row["t2_hub_mm"]) / 1000,
            L_min=float(row["l_min_mm"]) / 1000,
            L_max=float(row["l_max_mm"]) / 1000,
            lengths_checked=row["length_range_status"].startswith("CONFIRMED"),
        )
        for row in shipped_table("keys_parallel")
    )


def key_for_shaft(d: float) -> KeySize | None:
    return next((size for size in key_sizes() if size.d_over < d - _SLACK <= size.d_up_to), None)


def key_of_section(b: float, h: float) -> KeySize | None:
    return next((size for size in key_sizes() if math.isclose(size.b, b) and math.isclose(size.h, h)), None)


def standard_length(needed: float, shortest: float = LENGTHS[0], longest: float = LENGTHS[-1]) -> float:
    """The first standard length of the range that is long enough, else the longest."""
    return min([longest, *(length for length in LENGTHS if length >= max(needed, shortest) - _SLACK)])
