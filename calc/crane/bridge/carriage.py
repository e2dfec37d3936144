"""The end carriages: welded boxes on two wheels, loaded in the middle by the girder, or by two."""

from __future__ import annotations

from functools import partial

from ...elements.selection import first_that_holds
from ...frozen import frozen
from ...inputs import Length, Spec, Switch
from ...trace import Choice, Entry, Expr, Origin, Rejection, Sheet, Value, ceil, literal, maximum, minimum
from ..deciding import Keys, stated_or_chosen
from ..duty.hoist import Hoist
from ..duty.rated import Duty
from ..girder.inputs import Thickness
from ..girder.loads import MOST_WHEELBASES, SKEWING, Brief
from ..girder.verification import Girder
from ..steel import CLASS_3, DENSITY, FEM, SHEAR_BUCKLING, equivalent_stress, slenderness_factor, strength
from .buffer import Buffer
from .carriage_service import DeflectionInputs, SeamInputs, check_deflection, check_fatigue, weld_throat
from .wheel import Wheel

# Height of the webs, width, flanges, outer web and joint web, in mm.
_BOXES = (
    (160, 150, 5, 5, 10), (200, 150, 5, 5, 10), (200, 180, 6, 5, 10), (250, 180, 6, 5, 10),
    (250, 200, 8, 6, 12), (300, 200, 8, 6, 12), (300, 220, 10, 6, 12), (350, 250, 10, 6, 12),
    (400, 250, 12, 8, 15), (450, 280, 12, 8, 15), (500, 300, 15, 8, 15), (550, 350, 15, 10, 20),
    (600, 400, 20, 10, 20), (700, 450, 25, 12, 25), (800, 500, 30, 15, 30),
)  # fmt: skip
# Two girders stand near the wheels, so their carriages need height for the bolts more than thick plates.
_LIGHT_BOXES = (
    (250, 200, 6, 6, 8), (300, 220, 8, 6, 8), (350, 250, 8, 6, 8), (400, 280, 10, 8, 8),
    (450, 300, 10, 8, 8), (500, 320, 12, 8, 10), (560, 350, 12, 10, 10), (630, 400, 15, 10, 10),
    (700, 450, 15, 12, 12), (800, 500, 20, 12, 12), (900, 550, 20, 15, 15), (1000, 600, 25, 15, 15),
    (1100, 650, 30, 20, 20),
)  # fmt: skip
_SYMBOLS = {"height": "H_c", "width": "B_c", "flange": "t_1", "web": "t_2", "joint_web": "t_3"}
LEAST_DEPTH_SHARE = 0.35
# Of its diameter, a wheel has this much within its carriage.
HOUSED_SHARE = 0.75
SIDE_CLEARANCE = literal(10, "mm")


class CarriageInputs(Spec):
    wheelbase: Length | None = None
    """The distance between a carriage's two wheels. By default a sixth of the span, and 1.2 m at least;
    more where two girders need the room."""
    height: Length | None = None
    """The height of the box's webs, between its flanges. The box is chosen by default."""
    width: Length | None = None
    """The width of the box."""
    flange: Thickness | None = None
    """The thickness of the top and bottom plates."""
    web: Thickness | None = None
    """The thickness of the outer web."""
    joint_web: Thickness | None = None
    """The thickness of the web to which the girder is bolted."""
    fatigue: Switch = True
    """`false` leaves out the checks in fatigue, of the box and of the end plate's welds. Default: `true`."""
    deflection: DeflectionInputs = DeflectionInputs()
    """The check of the carriage's deflection."""
    weld: SeamInputs = SeamInputs()
    """The four fillets along the box."""


@frozen
class Carriage:
    """A box of two webs `height` high between two flanges. The girder is bolted to the `joint_web`.

    Two girders each load it an `arm` from a wheel. `throat` is that of its welds, where they are checked.
    `M_zT` is the moment in plan at a joint, when the crane meets its stops.
    """

    box: Choice
    wheelbase: Value
    length: Value
    height: Value
    width: Value
    flange: Value
    web: Value
    joint_web: Value
    M_max: Value
    mass: Value
    arm: Value | None
    throat: Value | None
    M_zT: Value | None


@frozen
class _Box:
    sizes: tuple[float, ...]

    def __str__(self) -> str:
        height, width, flange, web, joint_web = (f"{size:g}" for size in self.sizes)
        return f"{height}×{width}×{flange}/{web}+{joint_web}"


@frozen
class _Actions:
    """`needs` are the loads that these come from, and all else that a box is chosen for.

    A girder, `b` wide, brings in the moment `in_plan` in load case I.
    """

    M_max: Value
    M_I: Value
    M_s: Value
    V_I: Value
    M_III: Value
    arm: Value | None
    in_plan: Expr
    b: Value
    buffer: Buffer | None
    needs: tuple[Value | Choice, ...]


def wheelbase(s: Sheet, inputs: CarriageInputs, duty: Duty, hoist: Hoist) -> Value:
    L, step = duty.span, literal(0.1, "m")
    least: Expr = literal(1.2, "m")
    if hoist.gauge:
        # The girders, end plates and wheels are not chosen yet: this bounds the room that they take.
        room = literal(0.6, "m") + L / 22 + literal(0.015, "m/t") * duty.capacity
        least = ceil(hoist.gauge + room, step)
    usual = maximum(ceil(L / 6, step), least)
    e = Keys(s, inputs, "carriage").rounded("e", "wheelbase", usual, "m", term="wheelbase")
    if hoist.gauge and e.si <= hoist.gauge.si:
        s.refuse("wheelbase_within_gauge", inputs.wheelbase, wheelbase=e, gauge=hoist.gauge)
    s.check("span_to_wheelbase", L / e <= MOST_WHEELBASES, ref=SKEWING)
    return e


def size_carriage(
    s: Sheet,
    inputs: CarriageInputs,
    brief: Brief,
    wheel: Wheel,
    girder: Girder,
    buffer: Buffer | None,
    least_height: float,
) -> Carriage:
    """A box that is chosen is in proportion to the girder, and `least_height` m high for the bolts."""
    e, gamma_c, forces = brief.loading.wheelbase, brief.service.gamma_c, girder.forces
    s.fit("wheels_apart", wheel.diameter <= e / 2)
    loads = (wheel.P_dyn, wheel.P_III, wheel.H_y, forces.F_s, gamma_c)
    arm, sideways = None, gamma_c * (forces.F_s + wheel.H_y) * e / 2
    in_plan: Expr = forces.M_s
    if girder.axis_spacing and brief.hoist.gauge:
        in_plan += corner_moment(brief, girder)
        # A rail that is off its girder's axis twists the girder, which comes to loading the carriage there.
        arm = s.let(
            "a",
            (e - minimum(girder.axis_spacing, brief.hoist.gauge)) / 2,
            "m",
            symbol="a_c",
            term="carriage_arm",
        )
        skewing = forces.F_s * maximum(arm, girder.axis_spacing / 2)
        sideways = gamma_c * (skewing + wheel.H_y * arm + corner_moment(brief, girder))

    def moment(force: Expr) -> Expr:
        return force * arm if arm else force * e / 2

    actions = _Actions(
        M_max=s.let("M_max", moment(wheel.P_max), "kN*m", term="carriage_M_max"),
        M_I=s.let("M_I", moment(gamma_c * wheel.P_dyn), "kN*m", term="carriage_M_I"),
        M_s=s.let("M_z", sideways, "kN*m", term="carriage_M_z"),
        V_I=s.let("V_I", gamma_c * wheel.P_dyn, "kN", term="carriage_V_I"),
        M_III=s.let("M_III", moment(wheel.P_III), "kN*m", term="carriage_M_III"),
        arm=arm,
        in_plan=gamma_c * in_plan,
        b=girder.section.b,
        buffer=buffer,
        needs=(*loads, e, brief.loading.steel, wheel.rail_width, girder.section.h),
    )
    work = partial(_check_box, inputs=inputs, brief=brief, wheel=wheel, actions=actions)

    def try_box(trial: Sheet, box: _Box) -> None:
        height = work(trial, box).height
        if not inputs.height:
            trial.check("joint_room", needed <= height)

    needed = maximum(LEAST_DEPTH_SHARE * girder.section.h, literal(least_height, "m"))
    if arm:
        needed = maximum(needed, HOUSED_SHARE * wheel.diameter)
    boxes = _boxes(s, inputs, _LIGHT_BOXES if arm else ())
    if arm and not inputs.height:
        # All but the last of those that are too low need no trial.
        first = next(
            (place for place, box in enumerate(boxes) if box.sizes[0] >= needed.to("mm") - 1e-6), len(boxes)
        )
        boxes = boxes[max(first - 1, 0) :]
    picked, rejected = first_that_holds(s, boxes, try_box)
    return work(s, picked, rejected=rejected)


def corner_moment(brief: Brief, girder: Girder) -> Expr:
    """Two girders and the carriages make a frame, whose corners are taken as rigid under travel's inertia."""
    return girder.forces.H * brief.duty.span / 8


def _boxes(s: Sheet, inputs: CarriageInputs, more: tuple[tuple[int, ...], ...]) -> list[_Box]:
    """The series of boxes, with what the project states in place of their own sizes."""
    trial = s.trial()
    entries: dict[str, Entry | None] = {key: getattr(inputs, key) for key in _SYMBOLS}
    stated = {key: trial.given(key, entry).to("mm") for key, entry in entries.items() if entry}
    series = sorted((*_BOXES, *more), key=lambda z: 2 * z[1] * z[2] + z[0] * (z[3] + z[4]))
    boxes = (_Box(tuple(map(stated.get, _SYMBOLS, sizes))) for sizes in series)
    hollow = [box for box in dict.fromkeys(boxes) if box.sizes[1] > box.sizes[3] + box.sizes[4]]
    if not hollow:
        s.refuse("solid_box", inputs.width or inputs.joint_web or inputs.web)
    return hollow


def _check_box(
    s: Sheet,
    box: _Box,
    inputs: CarriageInputs,
    brief: Brief,
    wheel: Wheel,
    actions: _Actions,
    rejected: tuple[Rejection, ...] = (),
) -> Carriage:
    is_stated = all(getattr(inputs, key) for key in _SYMBOLS)
    choice = stated_or_chosen(s, "box", box, is_stated, actions.needs, rejected)
    keys = Keys(s, inputs, "carriage")
    H, B, t_1, t_2, t_3 = (
        keys.adopted(key, key, (size, "mm"), choice, symbol=symbol, term=f"box_{key}")
        for (key, symbol), size in zip(_SYMBOLS.items(), box.sizes, strict=True)
    )
    s.fit("wheel_room", wheel.width + 2 * SIDE_CLEARANCE <= B - t_2 - t_3)
    _check_strength(s, brief, actions, H, B, t_1, t_2, t_3)
    e = brief.loading.wheelbase
    if actions.buffer:
        _check_impact(s, actions.buffer, H, B, t_1, t_2, t_3)
    arm = actions.arm or e / 2
    if inputs.deflection.include:
        check_deflection(keys.within("deflection"), brief, actions.arm)
    if inputs.fatigue:
        check_fatigue(s, brief, wheel.P_least * arm)
    throat = None
    if inputs.weld.include:
        throat = weld_throat(keys.within("weld"), brief, wheel, actions.in_plan, actions.b, inputs.fatigue)
    overhangs = wheel.diameter + literal(200, "mm")
    length = s.let("length", e + overhangs, "m", Origin.ASSUMED, symbol="L_c", term="carriage_length")
    steel = DENSITY * (2 * B * t_1 + H * (t_2 + t_3)) * length
    mass = s.let("mass", steel, "kg", symbol="m_c", term="carriage_mass")
    return Carriage(
        choice, e, length, H, B, t_1, t_2, t_3, actions.M_max, mass, actions.arm, throat, s.find("M_zT")
    )


def _check_impact(s: Sheet, buffer: Buffer, H: Value, B: Value, t_1: Value, t_2: Value, t_3: Value) -> None:
    """The buffer stands on the box's axis, and the wheels bear their static load."""
    if buffer.diameter:
        s.fit("buffer_room", buffer.diameter <= minimum(B, H + 2 * t_1))
    if impact := buffer.impact:
        A = s.let("A", 2 * B * t_1 + H * (t_2 + t_3), "cm^2", symbol="A_c", term="box_A")
        M_T = s.let("M_zT", impact.couple(B), "kN*m", term="buffer_couple")
        sigma = impact.force / A + s["sigma"] + M_T / s["W_z"]
        stress = s.let(
            "sigma_T", equivalent_stress(sigma, s["tau_I"]), "MPa", symbol="sigma_Tc", term="box_sigma_T"
        )
        s.check("buffer", stress <= s["sigma_adm_III"], term="buffer_carriage", ref=FEM)


def _check_strength(
    s: Sheet, brief: Brief, actions: _Actions, H: Value, B: Value, t_1: Value, t_2: Value, t_3: Value
) -> None:
    flanges = 2 * (B * t_1**3 / 12 + B * t_1 * ((H + t_1) / 2) ** 2)
    I = s.let("I", (t_2 + t_3) * H**3 / 12 + flanges, "cm^4", term="box_I")
    W = s.let("W", I / (H / 2 + t_1), "cm^3", term="box_W")
    s.let("sigma", actions.M_max / W, "MPa", term="box_sigma")

    # Sideways and in shear, both webs are taken as thin as the thinner.
    t = s.let("t_min", minimum(t_2, t_3), "mm", term="box_t_min")
    W_z = s.let("W_z", ((H + 2 * t_1) * B**3 - H * (B - 2 * t) ** 3) / (6 * B), "cm^3")
    steel = strength(s, brief.loading, s.let("t_max", maximum(t_1, t_2, t_3), "mm", term="box_t_max"))
    sigma_I = s.let("sigma_I", actions.M_I / W + actions.M_s / W_z, "MPa")
    tau = s.let("tau_I", 1.5 * actions.V_I / (2 * H * t), "MPa", term="box_tau")
    sigma_eq = s.let("sigma_eq", equivalent_stress(sigma_I, tau), "MPa", term="box_sigma_eq", ref=FEM)
    s.check("combined_stress", sigma_eq <= steel.sigma_adm, term="box_stress")
    under_test = equivalent_stress(actions.M_III / W, tau * actions.M_III / actions.M_I)
    s.check("test_load", s.let("sigma_eq_III", under_test, "MPa") <= steel.sigma_adm_III)

    eps = slenderness_factor(s, steel.f_y)
    s.check("flange_slenderness", (B - t_2 - t_3) / t_1 <= 42 * eps, ref=CLASS_3)
    s.check("web_slenderness", H / t <= 72 * eps, ref=SHEAR_BUCKLING)
