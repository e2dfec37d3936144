"""The tightened joint under its loads: opening, the stress in a bolt, and slip."""

from ...frozen import frozen
from ...references import FEM_1001, UNCHECKED
from ...trace import Reference, Sheet, Value, maximum, sqrt
from .inputs import Inputs
from .tightening import VDI, Bolt


@frozen
class Service:
    """`grip` is the shear that would make the joint slip, under its tension."""

    count: Value
    faces: Value | None = None
    F_shear: Value | None = None
    F_tension: Value | None = None
    grip: Value | None = None


def load(s: Sheet, inputs: Inputs, bolt: Bolt, n: Value) -> Service:
    F_shear = s.given("F_shear", inputs.shear_load, symbol="V") if inputs.shear_load else None
    F_tension = s.given("F_tension", inputs.tension_load, symbol="N") if inputs.tension_load else None
    if F_shear is None and F_tension is None:
        return Service(n)
    # A wrench scatters as much whether its torque was stated or calculated.
    alpha_A = s.given(
        "alpha_A", inputs.tightening_factor, "1.6", ref=None if inputs.tightening_factor else VDI
    )
    F_min = s.let("F_min", bolt.F_preload / alpha_A, "kN", symbol="F_0_min")
    F_res = _tension(s, inputs, bolt, n, F_tension, F_min) if F_tension else None
    if F_shear is None:
        return Service(n, F_tension=F_tension)

    m, mu = s.given("faces", inputs.faces, "1", symbol="m"), s.given("mu", inputs.slip_friction, "0.12")
    grip = s.let("F_slip", n * m * mu * F_min, "kN")
    if F_res:
        grip = s.let("F_slip_res", n * m * mu * F_res, "kN")
    nu = s.given("nu", inputs.slip_safety, "1.5", ref=None if inputs.slip_safety else Reference(FEM_1001))
    s.check("slip", F_shear <= s.let("F_shear_adm", grip / nu, "kN", symbol="V_adm"))
    return Service(n, m, F_shear, F_tension, grip)


def _tension(s: Sheet, inputs: Inputs, bolt: Bolt, n: Value, F_tension: Value, F_min: Value) -> Value:
    """Gives the force with which a bolt still clamps the faces."""
    Phi = s.given("Phi", inputs.load_factor, "0.2", ref=None if inputs.load_factor else UNCHECKED)
    F_A = s.let("F_A", F_tension / n, "kN")
    F_relief = s.let("F_relief", (1 - Phi) * F_A, "kN", symbol="DeltaF")
    s.check("opening", F_relief <= F_min)
    # Once the faces part, the bolt takes the whole tension.
    F_max = s.let("F_max", maximum(bolt.F_preload + Phi * F_A, F_A), "kN")
    sigma_max = s.let("sigma_max", F_max / bolt.A, "MPa")
    sigma_e_max = s.let("sigma_e_max", sqrt(sigma_max**2 + 3 * bolt.tau**2), "MPa")
    s.check("service", sigma_e_max <= bolt.R_e)
    return s.let("F_res", maximum(F_min - F_relief, 0), "kN")
