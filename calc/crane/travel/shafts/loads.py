"""What each shaft carries between its bearings. x runs from the crane's wheel towards the motor."""

from __future__ import annotations

from dataclasses import replace

from ....elements.bending.actions import opposite
from ....frozen import frozen
from ....trace import Expr, Value
from ..interface import Demand
from ..reducer.mesh import Mesh


@frozen
class Carried:
    """A gear or a wheel at the place `name`, with the forces that act at the height `y` above the axis."""

    name: str
    width: Value
    y: Expr
    Fy: Expr
    Fz: Expr | None = None
    Fx: Expr | None = None

    def reversed(self) -> Carried:
        """When the crane travels the other way, only the force that parts the gears stays as it is."""
        return replace(self, Fz=self.Fz and opposite(self.Fz), Fx=self.Fx and opposite(self.Fx))


def on_intermediate_shaft(first: Mesh, second: Mesh) -> tuple[Carried, ...]:
    """The meshes lie on opposite sides, and both helices have one hand so that their thrusts oppose."""
    pinion = Carried("C", second.b, -(second.d_1 / 2), second.F_r, second.F_t, -second.F_a)
    return pinion, Carried("D", first.b, first.d_2 / 2, -first.F_r, first.F_t, first.F_a)


def on_output_shaft(second: Mesh) -> tuple[Carried, ...]:
    return (Carried("C", second.b, second.d_2 / 2, -second.F_r, -second.F_t, second.F_a),)


def on_axle(demand: Demand, traction: Expr | None) -> tuple[Carried, ...]:
    return (Carried("F", demand.wheel_width, -(demand.wheel_diameter / 2), demand.wheel_load, traction),)
