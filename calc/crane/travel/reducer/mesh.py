"""What the shafts take from a stage: its sizes, its speed and its tooth forces."""

from __future__ import annotations

from ....elements.gear_pair import GearPair
from ....frozen import frozen
from ....trace import Sheet, Value


@frozen
class Mesh:
    """`n_2` is the wheel's speed."""

    u: Value
    a: Value
    b: Value
    d_1: Value
    d_2: Value
    d_f1: Value
    d_a2: Value
    n_2: Value
    F_t: Value
    F_r: Value
    F_a: Value

    @classmethod
    def of(cls, pair: GearPair) -> Mesh:
        assert pair.b and pair.motion and pair.loads
        g, F, (pinion, wheel) = pair.geometry, pair.loads, pair.geometry.gears
        return cls(
            g.u, g.a, pair.b, g.d_1, g.d_2, pinion.d_f, wheel.d_a, pair.motion.n_2, F.F_t, F.F_r, F.F_a
        )

    def numbered(self, s: Sheet, stage: int) -> Mesh:
        """The same values under symbols that tell the stage, for the formulas that have both stages."""
        about = {"stage": str(stage)}
        return Mesh(
            *(
                s.let(f"{name}_{'I' * stage}", value, value.unit, term=f"stage_{name}", about=about)
                for name, value in vars(self).items()
            )
        )
