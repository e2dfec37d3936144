"""Steel: its density, the stresses that FEM 1.001 allows in it, and how slender its plates may be."""

from __future__ import annotations

from ..catalogues import structural_steels
from ..frozen import frozen
from ..references import EN_1993_1_1, FEM_1001
from ..trace import Choice, Expr, Reference, Sheet, Value, literal, sqrt

DENSITY = literal(7850, "kg/m^3")
FEM = Reference(FEM_1001)
CLASS_3 = Reference(EN_1993_1_1, "5.5")
SHEAR_BUCKLING = Reference("en_1993_1_5", "5.3")
HIGH_YIELD_RATIO = 0.7
# EN 1993-1-1 too gives a grade one yield strength, but only up to this thickness.
THICK_PLATE = literal(40, "mm")


@frozen
class Steel:
    """A grade, and the safety factors of load cases I and III."""

    steel: Choice
    nu_I: Value
    nu_III: Value


@frozen
class Strength:
    """A steel at one thickness, and the stresses that load cases I and III allow."""

    f_y: Value
    sigma_adm: Value
    sigma_adm_III: Value


def strength(s: Sheet, loading: Steel, thickness: Value) -> Strength:
    steel = loading.steel
    f_y = f_ref = s.look_up("f_y", structural_steels.yield_strength, [steel, thickness], "MPa")
    if structural_steels.ignores_thickness(steel.picked) and thickness.si > THICK_PLATE.si * (1 + 1e-9):
        s.warn("thick_old_grade", steel, grade=steel.picked, thickness=thickness, strength=f_y, step=f_y.id)
    if f_y.si > HIGH_YIELD_RATIO * structural_steels.tensile_strength(steel.picked):
        # Such a steel has little reserve beyond yield, and is rated in proportion to E36.
        f_u = s.look_up("f_u", structural_steels.tensile_strength, [steel], "MPa")
        yield_E36, tensile_E36 = literal(360, "MPa"), literal(510, "MPa")
        f_ref = s.let("f_ref", (f_y + f_u) / (yield_E36 + tensile_E36) * yield_E36, "MPa", ref=FEM)
    return Strength(
        f_y=f_y,
        sigma_adm=s.let("sigma_adm", f_ref / loading.nu_I, "MPa", ref=FEM),
        sigma_adm_III=s.let("sigma_adm_III", f_ref / loading.nu_III, "MPa", ref=FEM),
    )


def slenderness_factor(s: Sheet, f_y: Value) -> Value:
    return s.let("eps", sqrt(literal(235, "MPa") / f_y), "", term="eps_steel")


def equivalent_stress(sigma: Expr, tau: Expr) -> Expr:
    return sqrt(sigma**2 + 3 * tau**2)
