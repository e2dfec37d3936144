"""The reference cylinders: what the module, the teeth and the two angles give, whatever the shifts."""

from __future__ import annotations

from dataclasses import replace

from ...frozen import frozen
from ...trace import Entry, Expr, Sheet, Value, atan, cos, tan
from .inputs import Toothing
from .sides import Side

# Significant figures of the sizes that go on a drawing.
DRAWN = 5


@frozen
class Counts:
    sides: tuple[Side, Side]
    z_1: Value
    z_2: Value
    u: Value

    @property
    def internal(self) -> bool:
        return any(side.is_ring for side in self.sides)

    @property
    def teeth(self) -> Expr:
        return self.joined(self.z_1, self.z_2)

    def joined(self, first: Expr, second: Expr) -> Expr:
        """The sum of a size of each gear; with a ring, its own less the pinion's."""
        return second - first if self.sides[1].is_ring else self.sides[0].outward(first, second)


@frozen
class Cylinders:
    """For spur gears, `alpha_t` is `alpha_n` itself."""

    m_n: Value
    alpha_n: Value
    alpha_t: Value
    beta: Value
    d_1: Value
    d_2: Value

    @property
    def helical(self) -> bool:
        return self.beta.si > 0


def count_teeth(s: Sheet, inputs: Toothing, internal: bool = False) -> Counts:
    z_1, z_2 = (s.given(f"z_{n}", entry) for n, entry in enumerate(inputs.teeth, start=1))
    for z, entry in zip((z_1, z_2), inputs.teeth, strict=True):
        if z.si < 1:
            s.refuse("gear_pair.external_only", entry, teeth=z)
    if internal and z_1.si == z_2.si:
        s.refuse("gear_pair.ring_too_small", z_2, teeth=z_2)
    larger = "ring" if internal else "wheel"
    first, second = ("pinion", larger) if z_1.si <= z_2.si else (larger, "pinion")
    return Counts((Side(1, first), Side(2, second)), z_1, z_2, s.let("u", z_2 / z_1, ""))


def tool(s: Sheet, module: Entry, inputs: Toothing) -> tuple[Value, Value]:
    return s.given("m_n", module), s.given("alpha_n", inputs.pressure_angle, "20 deg")


def reference_cylinders(s: Sheet, counts: Counts, m_n: Value, alpha_n: Value, beta: Value) -> Cylinders:
    helical = beta.si > 0
    if not helical:
        _drop_the_word_normal(m_n, "m")
        _drop_the_word_normal(alpha_n, "alpha")
    d_1, d_2 = (
        side.let(s, "d_#", m_n * z / cos(beta) if helical else m_n * z, "mm", figures=DRAWN)
        for side, z in zip(counts.sides, (counts.z_1, counts.z_2), strict=True)
    )
    alpha_t = s.let("alpha_t", atan(tan(alpha_n) / cos(beta)) if helical else alpha_n, "deg", figures=DRAWN)
    return Cylinders(m_n, alpha_n, alpha_t if helical else alpha_n, beta, d_1, d_2)


def _drop_the_word_normal(value: Value, symbol: str) -> None:
    """Spur gears have one module and one pressure angle, which is known only once the helix is."""
    if value.symbol == value.name:
        value.symbol = symbol
    value.caption = replace(value.caption, term=symbol)
