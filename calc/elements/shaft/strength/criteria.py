"""The three ways to combine bending and torsion."""

from __future__ import annotations

from ....frozen import frozen
from ....trace import Expr, Sheet, Value, sqrt
from ...selection import stated_option
from ..inputs import Inputs
from ..statics.sections import Section


@frozen
class Criterion:
    name: str
    alpha_0: Value | None
    worst_together: bool

    def moment(self, M_f: Expr, M_t: Expr) -> Expr:
        """The bending moment that would be as severe as both."""
        M_t = self._weighted(M_t)
        if self.name == "von_mises":
            return sqrt(M_f**2 + 0.75 * M_t**2)
        return sqrt(M_f**2 + M_t**2) if self.name == "tresca" else (M_f + sqrt(M_f**2 + M_t**2)) / 2

    def stress(self, sigma: Expr, tau: Expr) -> Expr:
        tau = self._weighted(tau)
        if self.name == "von_mises":
            return sqrt(sigma**2 + 3 * tau**2)
        return (
            sqrt(sigma**2 + 4 * tau**2)
            if self.name == "tresca"
            else (sigma + sqrt(sigma**2 + 4 * tau**2)) / 2
        )

    def _weighted(self, shear: Expr) -> Expr:
        return self.alpha_0 * shear if self.alpha_0 else shear


def choose_criterion(s: Sheet, inputs: Inputs, worst_together: bool) -> Criterion:
    name = stated_option(s, "criterion", inputs.criterion, "tresca").picked
    return Criterion(name, s.given("alpha_0", inputs.alpha_0) if inputs.alpha_0 else None, worst_together)


def ideal_moments(s: Sheet, sections: list[Section], criterion: Criterion) -> None:
    for section in sections:
        if criterion.worst_together and section.places:
            section.state(s, "M_i", [criterion.moment(section.worst["M_f"], section.worst["M_t"])], "N*m")
        else:
            section.derive(s, "M_i", criterion.moment, ("M_f", "M_t"), "N*m")
        section.share(s, "M_i")
