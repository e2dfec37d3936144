"""What both ratings start from."""

from __future__ import annotations

from ...frozen import frozen
from ...trace import Expr, Sheet, Value, literal, minimum
from .contact import Contact
from .geometry import Geometry
from .inputs import Inputs
from .loads import Loads, Motion


@frozen
class Duty:
    """`F_t` is the force in service. Without a speed there are no `cycles`."""

    geometry: Geometry
    contact: Contact
    b: Value
    F_t: Value
    eps_beta: Value
    motion: Motion | None
    cycles: tuple[Value, ...]

    def contact_length_squared(self, eps_alpha: Value) -> Expr:
        """The square of the factor by which the sharing of the load among teeth eases the flanks."""
        if not self.geometry.helical:
            return (4 - eps_alpha) / 3
        if self.eps_beta.si >= 1:
            return 1 / eps_alpha
        return (4 - eps_alpha) * (1 - self.eps_beta) / 3 + self.eps_beta / eps_alpha

    def root_helix_factor(self) -> Expr:
        beta = minimum(self.geometry.beta, literal(30, "deg"))
        return 1 - minimum(self.eps_beta, 1) * beta / literal(120, "deg")


def duty(
    s: Sheet, g: Geometry, c: Contact, b: Value | None, m: Motion | None, load: Loads | None, inputs: Inputs
) -> Duty:
    key = "henriot" if inputs.henriot else "iso"
    if load is None:
        s.refuse("needs_load", key=key)
    if b is None or c.eps_beta is None:
        s.refuse("needs_width", key=key)
    if m is None:
        if inputs.life:
            s.refuse("needs_speed", inputs.life, key="life")
        return Duty(g, c, b, load.F_service, c.eps_beta, None, ())
    life = s.given("L_h", inputs.life, "20000 h")
    cycles = (gear.side.let(s, "N_#", n * life) for gear, n in zip(g.gears, (m.n_1, m.n_2), strict=True))
    return Duty(g, c, b, load.F_service, c.eps_beta, m, tuple(cycles))
