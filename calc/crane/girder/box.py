"""Welded boxes, named by their depth, width, webs and flanges in mm: `box 1000x400x6x10`.

Where the flanges differ, the top one comes first: `box 1000x400x6x8/20`.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

from ...catalogues.sections import Profile
from ...catalogues.structural_steels import THICKEST_MM
from ...frozen import frozen
from ...trace import Expr, Reference, Sheet, Value, maximum
from ...trace.record import Text
from ..steel import DENSITY
from .welded import SIZE, SYMBOLS, Size

BOX = "box"
BOX_PLATES = ("h", "b", "t_w", "t_f", "t_b")
# The number of lengthwise stiffeners on each web, which goes with the plates in a profile's sizes.
STIFFENERS = "n_s"
MOST_STIFFENERS = 2
CMAA = Reference("cmaa_70")

# The proportions of a box that is chosen: the first two are CMAA 70's, and the others a maker's.
MOST_DEPTHS, MOST_WEB_SPACINGS, DEPTH_TO_WIDTH, MOST_WEB_SLENDERNESS = 25, 65, (2, 3), 225
_DEPTHS = (*range(500, 1400, 50), *range(1400, 2601, 100))
_WIDTHS = (*range(250, 600, 25), *range(600, 1001, 50))
_WEBS = (6, 8, 10, 12, 15, 20)
_FLANGES = (6, 8, 10, 12, 15, 18, 20, 22, 25, 30, 35, 40, 50)
_NAME = re.compile(
    r"(?:box|caisson)\s*" + r"\s*[x×]\s*".join([SIZE] * 4) + rf"(?:\s*[/x×]\s*{SIZE})?", re.IGNORECASE
)


@frozen
class Box:
    """What a box has beyond any section's figures. Its `t_f` is the top flange's, and `t_b` the bottom one's.

    The flanges stand out of the webs by `outstand`, and the centroid is `z_G` above the underside.
    """

    t_b: Value
    outstand: Value
    web_spacing: Value
    h_w: Value
    z_G: Value
    W_b: Value
    S_y: Value
    A_m: Value
    stiffeners: int


def read_box(name: str) -> Profile | None:
    if not (match := _NAME.fullmatch(name)):
        return None
    return box_profile(tuple(float((size or match[4]).replace(",", ".")) for size in match.groups()))


def in_both_languages(name: str) -> Text:
    return {"fr": name.replace(BOX, "caisson"), "en": name}


def is_a_box(profile: Profile) -> bool:
    h, b, t_w, t_f, t_b = (profile.sizes[plate] for plate in BOX_PLATES)
    thin = all(0 < t * 1e3 <= THICKEST_MM for t in (t_w, t_f, t_b))
    return thin and 10 * t_w < b <= 1.5 * h and 4 * (t_f + t_b) < h


# A search knows the boxes that failed by their identity, so this holds the whole series.
@lru_cache(maxsize=200_000)
def box_profile(millimetres: tuple[float, ...], stiffeners: int = 0) -> Profile:
    h, b, t_w, t_f, t_b = millimetres
    name = f"box {h:g}×{b:g}×{t_w:g}×{t_f:g}" + (f"/{t_b:g}" if t_b != t_f else "")
    sizes = {plate: size / 1e3 for plate, size in zip(BOX_PLATES, millimetres, strict=True)}
    linear_mass = DENSITY.si * _area(b, t_w, t_f, t_b, h - t_f - t_b) / 1e6
    return Profile(name, BOX, sizes | {"r": 0.0, "linear_mass": linear_mass, STIFFENERS: stiffeners})


def stiffened(profile: Profile, stiffeners: int) -> Profile:
    return Profile(profile.name, BOX, {**profile.sizes, STIFFENERS: stiffeners})


def boxes(span: float, outstand: float, is_double: bool) -> Iterator[tuple[float, float, tuple[float, ...]]]:
    """Those in proportion to the span, else the largest: the mass in kg/m, `I_y` in m^4, and the plates."""
    least_depth = min(1e3 * span / MOST_DEPTHS, _DEPTHS[-1])
    least_width = 1e3 * (span / MOST_WEB_SPACINGS + 2 * outstand)
    sizes = [(h, b) for h in _DEPTHS for b in _WIDTHS if DEPTH_TO_WIDTH[0] <= h / b <= DEPTH_TO_WIDTH[1]]
    density = DENSITY.si / 1e6
    for h, b in [(h, b) for h, b in sizes if h >= least_depth and b > least_width] or sizes[-1:]:
        webs = [t_w for t_w in _WEBS if h <= MOST_WEB_SLENDERNESS * t_w]
        for t_w in webs[: None if is_double else 2]:
            if b - t_w < min(least_width, _WIDTHS[-1] - t_w):
                continue
            # The flange that the hoist runs on is the thicker. Under a crab both are alike.
            for t_f in (t for t in _FLANGES if t_w <= t <= 4 * t_w):
                for t_b in [t_f] if is_double else (t for t in _FLANGES if t >= t_f):
                    h_w = h - t_f - t_b
                    A = _area(b, t_w, t_f, t_b, h_w)
                    z_G = _first_moment(h, b, t_w, t_f, t_b, h_w) / A
                    I_y = _second_moment(h, b, t_w, t_f, t_b, z_G)
                    yield density * A, I_y / 1e12, (h, b, t_w, t_f, t_b)


def box_properties(
    s: Sheet, plates: dict[str, Value], outstand: Value, stiffeners: int
) -> tuple[dict[str, Value], Box]:
    """Of the four plates, with no weld, stiffener or rail."""
    h, b, t_w, t_f, t_b = (plates[name] for name in BOX_PLATES)
    h_w = s.let("h_w", h - t_f - t_b, "mm", term="box_h_w")
    b_w = s.let("b_w", b - 2 * outstand - t_w, "mm", term="box_b_w")
    if b_w.si <= 2 * t_w.si:
        s.refuse("no_room_between_webs", outstand, outstand=outstand, width=b)
    A = s.let("A", _area(b, t_w, t_f, t_b, h_w), "cm^2", term="box_girder_A")
    z_G = s.let("z_G", _first_moment(h, b, t_w, t_f, t_b, h_w) / A, "mm", term="box_z_G")
    I_y = s.let("I_y", _second_moment(h, b, t_w, t_f, t_b, z_G), "cm^4")
    I_z = s.let("I_z", (t_f + t_b) * b**3 / 12 + h_w * t_w * (3 * b_w**2 + t_w**2) / 6, "cm^4")
    h_m = s.let("h_m", h - (t_f + t_b) / 2, "mm", term="box_h_m")
    A_m = s.let("A_m", b_w * h_m, "cm^2", term="box_A_m")
    values = {
        "linear_mass": s.let("linear_mass", DENSITY * A, "kg/m", symbol=SYMBOLS["linear_mass"]),
        "I_y": I_y,
        "W_y": s.let("W_y", I_y / maximum(z_G, h - z_G), "cm^3"),
        "I_z": I_z,
        "W_z": s.let("W_z", 2 * I_z / b, "cm^3"),
        "I_t": s.let("I_t", 4 * A_m**2 / (2 * h_m / t_w + b_w / t_f + b_w / t_b), "cm^4"),
    }
    W_b = s.let("W_b", I_y / z_G, "cm^3", term="box_W_b")
    above: Expr = b * t_f * (h - t_f / 2 - z_G) + t_w * (h - t_f - z_G) ** 2
    S_y = s.let("S_y", above, "cm^3", term="box_S_y")
    return values, Box(t_b, outstand, b_w, h_w, z_G, W_b, S_y, A_m, stiffeners)


def _area(b: Size, t_w: Size, t_f: Size, t_b: Size, h_w: Size) -> Size:
    return b * (t_f + t_b) + 2 * h_w * t_w


def _first_moment(h: Size, b: Size, t_w: Size, t_f: Size, t_b: Size, h_w: Size) -> Size:
    return b * t_f * (h - t_f / 2) + h_w * t_w * (h_w + 2 * t_b) + b * t_b**2 / 2


def _second_moment(h: Size, b: Size, t_w: Size, t_f: Size, t_b: Size, z_G: Size) -> Size:
    """The solid rectangle less the hollows, which are as wide as the flanges less the webs."""
    solid, hollow = (h - z_G) ** 3 + z_G**3, (h - t_f - z_G) ** 3 + (z_G - t_b) ** 3
    return (b * solid - (b - 2 * t_w) * hollow) / 3
