"""A beam's section: its properties as stated, or from the catalogue."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import field
from typing import NamedTuple

from ...catalogues.sections import Profile, rolled_sections
from ...frozen import frozen
from ...references import SECTIONS
from ...trace import Choice, Origin, Reference, Sheet, Value
from .inputs import Inputs
from .outline import Shape


class Level(NamedTuple):
    """A horizontal cut: the first moment of all that lies beyond it, and its width."""

    S: Value
    b: Value


@frozen
class Section:
    """`sheared` is where the shear stress is greatest. `shapes` are for the figure, by part.

    From the moment and the shear force, `junction` writes the worst level at which the width changes, with
    its distance from the neutral axis.
    """

    kind: str
    I: Value | None = None
    W: Value | None = None
    linear_mass: Value | None = None
    shear_area: Value | None = None
    sheared: Level | None = None
    junction: Callable[[Value, Value], tuple[Value, Level]] | None = None
    shapes: dict[str, Shape] = field(default_factory=dict)
    centroid: float = 0.0


def stated_section(s: Sheet, inputs: Inputs) -> Section:
    symbols = {"I": "I", "W": "W", "linear_mass": "m_lin", "shear_area": "A_v"}
    entries = {key: entry for key in symbols if (entry := getattr(inputs, key))}
    I, W, mass, area = (
        s.given(key, entries[key], symbol=symbols[key]) if key in entries else None for key in symbols
    )
    return Section("stated", I, W, mass, area)


def rolled_section(s: Sheet, designation: Choice) -> Section:
    by_name: dict[str, Profile] = {profile.name: profile for profile in rolled_sections()}

    def read(name: str, unit: str, column: str = "", symbol: str = "") -> Value:
        def size(picked: str) -> float:
            return by_name[picked].sizes[column or name]

        source = Reference(SECTIONS)
        return s.look_up(name, size, [designation], unit, Origin.CATALOGUE, symbol=symbol or name, ref=source)

    h, b, t_w, t_f = (read(name, "mm") for name in ("h", "b", "t_w", "t_f"))
    I, W, W_pl = read("I", "cm^4", "I_y"), read("W", "cm^3", "W_y"), read("W_pl", "cm^3")
    mass, S = read("linear_mass", "kg/m", symbol="m_lin"), s.let("S", W_pl / 2, "cm^3", term="S_half")

    def junction(_M: Value, _V: Value) -> tuple[Value, Level]:
        y_j = s.let("y_j", h / 2 - t_f, "mm")
        return y_j, Level(s.let("S_j", S - t_w * y_j**2 / 2, "cm^3"), t_w)

    flange = (h.si - t_f.si) / 2
    shapes = {
        "top": Shape(b.si, t_f.si, flange),
        "web": Shape(t_w.si, h.si - 2 * t_f.si),
        "bottom": Shape(b.si, t_f.si, -flange),
    }
    return Section("rolled", I, W, mass, None, Level(S, t_w), junction, shapes)
