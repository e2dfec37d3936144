"""The friction joint between the girder's end plate and a carriage: two columns of preloaded bolts."""

from __future__ import annotations

from functools import partial
from typing import Annotated

from ...catalogues.bolts import least_yield, property_classes, threads
from ...elements import bolted_joint
from ...elements.bolted_joint.inputs import Friction, Margin
from ...elements.bolted_joint.service import load
from ...elements.bolted_joint.tightening import tighten
from ...elements.selection import first_that_holds
from ...frozen import frozen
from ...inputs import Length, Moment, Spec, Stress, one_of, quantity
from ...references import UNCHECKED
from ...trace import Choice, Entry, Expr, Origin, Rejection, Sheet, Value, call, hypot, maximum
from ..deciding import Keys, assumable, stated_or_chosen
from ..girder.loads import Brief
from ..girder.verification import Girder
from ..steel import FEM
from .buffer import Impact
from .carriage import Carriage, corner_moment
from .wheel import Wheel

FRICTION = {"untreated": 0.12, "brushed": 0.30, "blasted": 0.50}
USUAL_CLASS = "10.9"
# Over d squared: 90 % of the stress area, less the scatter of 1.6 in tightening.
_PRELOADED_AREA = 0.9 * 0.63 / 1.6
_SIZES = ("M12", "M16", "M20", "M24", "M30")
_COUNTS = (4, 6, 8, 10, 12)
_SIZES_FOR_TWO_GIRDERS = (*_SIZES, "M36")
_COUNTS_FOR_TWO_GIRDERS = (*_COUNTS, 14, 16, 18, 20)
_OF_ONE_SIZE = ("tightening_torque", "thread_diameter", "friction_diameter")


class JointInputs(Spec):
    size: Annotated[str, one_of(*(row.name for row in threads().rows))] | None = None
    """The size of the bolts, such as `M16`. Chosen by default."""
    count: Annotated[Entry, quantity("ratio", at_least="4", at_most="40", whole=True)] | None = None
    """The number of bolts at each end of the girder, in two equal columns. Chosen by default."""
    property_class: Annotated[str, assumable(*property_classes())] | None = None
    """The bolts' property class. 10.9 by default."""
    yield_strength: Stress | None = None
    """The yield strength of a bolt. By default the least of its class."""
    tightening_torque: Moment | None = None
    """The torque on each bolt. By default that which takes it to 90 % of yield.
    The stresses under a stated one are taken on the bolt's core, which errs on the safe side."""
    tightening_factor: Margin | None = None
    """The preload over the least that tightening may leave. 1.6 by default, a torque wrench."""
    thread_friction: Friction | None = None
    """The coefficient of friction in the thread and under the nut. 0.12 by default."""
    thread_diameter: Length | None = None
    """The diameter at which the thread rubs. By default the pitch diameter."""
    friction_diameter: Length | None = None
    """The diameter at which the nut rubs. By default midway across its bearing face."""
    surfaces: Annotated[str, assumable(*FRICTION)] | None = None
    """How the faces are prepared: `untreated`, `brushed` or `blasted`. By default brushed, and blasted on
    two girders."""
    slip_friction: Friction | None = None
    """The friction of the faces under the static load, and in load case I too unless `surfaces` is stated.
    By default that of the `surfaces`."""


@frozen
class LoadCase:
    """On one joint: the moment in plan, the girder's torque and the force along the runway; then the shear on
    all the bolts, and the pull on the worst."""

    M_z: Value
    T: Value | None
    F_x: Expr | None
    shear: Value
    pull: Value


@frozen
class Joint:
    """Two columns of bolts, `gauge` apart and `rise` high. It `needs_preparing` if it would slip in
    load case I with the friction that the project states for bare faces. Its shear is `V` in that case,
    and `V_least` under the unloaded crane."""

    size: Choice
    property_class: Choice
    count: Value
    d: Value
    gauge: Value
    rise: Value
    needs_preparing: bool
    V: Value
    V_least: Expr
    M_y: Value
    case_I: LoadCase
    impact: LoadCase | None


@frozen
class _Bolts:
    count: int
    size: str

    @property
    def d(self) -> float:
        """The nominal diameter, in m."""
        return float(self.size[1:]) / 1e3

    @property
    def height(self) -> float:
        """The least that its columns take, in m."""
        return self.d * (3 * (self.count / 2 - 1) + 4)

    def __str__(self) -> str:
        return f"{self.count} × {self.size}"


@frozen
class _Actions:
    """`sources` are the loads on the bridge that these come from."""

    shear: Value
    V_I: Value
    V_least: Expr
    M_y: Value
    M_z: Value
    mu: Value
    sources: tuple[Value, ...]
    T_I: Value | None
    corner: Expr | None
    impact: _Jolt | None


@frozen
class _Jolt:
    """The loads on a joint when the crane meets its stops, and their safety factor."""

    F_x: Expr
    M_y: Value
    M_z: Value
    T: Value
    nu: Value


def size_joint(
    s: Sheet,
    inputs: JointInputs,
    brief: Brief,
    girder: Girder,
    wheel: Wheel,
    carriage: Carriage,
    impact: Impact | None,
    twists: bool,
    above: float,
) -> Joint:
    """`s` is the crane's sheet: the part `connection` has the loads, and `joint` the bolts.

    A single girder's torque in service is counted if it `twists` the joint. Bolts that are chosen are
    `above` that diameter in m, if any are.
    """
    loads = _loads(s.part("connection"), inputs, brief, girder, wheel, carriage, impact, twists)
    work = partial(_check_bolts, inputs=inputs, girder=girder, carriage=carriage, loads=loads)
    candidates = _worth_trying(_candidates(s, inputs, brief.duty.is_double), inputs, loads)
    candidates = [bolts for bolts in candidates if bolts.d > above + 1e-9] or candidates
    if (impact or brief.duty.is_double) and not inputs.size:
        candidates = [
            bolts for bolts in candidates if bolts.height <= carriage.height.si + 1e-9
        ] or candidates[-1:]
    picked, rejected = first_that_holds(s, candidates, work)
    return work(s, picked, rejected=rejected)


def _loads(
    s: Sheet,
    inputs: JointInputs,
    brief: Brief,
    girder: Girder,
    wheel: Wheel,
    carriage: Carriage,
    impact: Impact | None,
    twists: bool,
) -> _Actions:
    """A joint carries the load of two wheels, or of one where there are two girders."""
    gamma_c, loading, forces, B = brief.service.gamma_c, brief.loading, girder.forces, carriage.width
    worst = maximum(gamma_c * wheel.P_dyn, loading.nu_III / loading.nu_I * wheel.P_III)
    V_I = s.let("V_I", worst if girder.axis_spacing else 2 * worst, "kN", term="joint_V_I", ref=FEM)
    V_0 = s.let("V_0", wheel.P_max if girder.axis_spacing else 2 * wheel.P_max, "kN", term="joint_V_0")
    V_least = wheel.P_least if girder.axis_spacing else 2 * wheel.P_least
    M_y = s.let("M_y", V_I * B / 2, "kN*m", term="joint_M_y")
    offset = T_I = jolt = None
    corner = None
    if girder.axis_spacing and brief.hoist.gauge and girder.torque:
        corner = gamma_c * corner_moment(brief, girder)
        in_plan = forces.M_s + corner_moment(brief, girder)
        M_z = s.let("M_z", gamma_c * in_plan, "kN*m", term="joint_M_z_frame")
        offset = s.let(
            "e_r", call("abs", girder.axis_spacing - brief.hoist.gauge) / 2, "mm", term="joint_offset"
        )
        T_I = s.let("T_I", maximum(V_I * offset, gamma_c * girder.torque), "kN*m", term="joint_T")
    else:
        M_z = s.let("M_z", gamma_c * forces.M_s, "kN*m", term="joint_M_z")
        if twists:
            twist = gamma_c * forces.H * girder.section.h / 2
            T_I = s.let("T_I", twist, "kN*m", term="joint_T", ref=UNCHECKED)
    if impact and carriage.M_zT:
        # The masses are taken half the girder's depth from the middle of the bolts.
        twist = impact.on_joint * girder.section.h / 2
        T = s.let("T_T", twist + V_0 * offset if offset else twist, "kN*m", term="joint_T_T", ref=UNCHECKED)
        M_yT = s.let("M_yT", V_0 * B / 2, "kN*m", term="joint_M_yT")
        jolt = _Jolt(impact.on_joint, M_yT, carriage.M_zT, T, loading.nu_III)
    sources = (
        wheel.P_max,
        wheel.P_dyn,
        wheel.P_III,
        forces.M_s,
        gamma_c,
        *([impact.force] if impact else []),
    )
    mu = _friction(s, inputs, "blasted" if brief.duty.is_double else "brushed")
    return _Actions(V_0, V_I, V_least, M_y, M_z, mu, sources, T_I, corner, jolt)


def _friction(s: Sheet, inputs: JointInputs, usual: str) -> Value:
    if inputs.slip_friction and not inputs.surfaces:
        return s.given("mu_s", inputs.slip_friction)
    surfaces = Keys(s, inputs, "joint").named("surfaces", "surfaces", usual)
    source = UNCHECKED if surfaces.picked == "untreated" else FEM
    return s.look_up("mu_s", FRICTION.__getitem__, [surfaces], "", ref=source)


def _candidates(s: Sheet, inputs: JointInputs, is_double: bool) -> list[_Bolts]:
    """Least steel first. What the project states does not vary."""
    for key in _OF_ONE_SIZE:
        if getattr(inputs, key) and not inputs.size:
            s.refuse("size_of_bolts_needed", getattr(inputs, key), key=key)
    sizes, usual = (_SIZES_FOR_TWO_GIRDERS, _COUNTS_FOR_TWO_GIRDERS) if is_double else (_SIZES, _COUNTS)
    counts = [round(s.trial().given("count", inputs.count).si)] if inputs.count else usual
    if counts[0] % 2:
        s.refuse("odd_bolts", inputs.count)
    diameter = {row.name: row.sizes["d"] for row in threads().rows}
    made = [size for size in sizes if least_yield(inputs.property_class or USUAL_CLASS, diameter[size])]
    bolts = [_Bolts(count, size) for count in counts for size in ([inputs.size] if inputs.size else made)]
    if not (inputs.size or inputs.count):
        # A long column of small bolts is more work than it saves.
        bolts = [each for each in bolts if each.count <= _COUNTS[-1] or each.size not in _SIZES[:2]]
    return sorted(bolts, key=lambda candidate: candidate.count * diameter[candidate.size] ** 2)


def _worth_trying(candidates: list[_Bolts], inputs: JointInputs, loads: _Actions) -> list[_Bolts]:
    """Leaves out those that would slip even with no pull on them, but for the last of them."""
    if inputs.size or inputs.yield_strength or inputs.tightening_factor:
        return candidates

    def grips(bolts: _Bolts) -> bool:
        d = bolts.d
        preload = (least_yield(inputs.property_class or USUAL_CLASS, d) or 0) * _PRELOADED_AREA * d**2
        return bolts.count * loads.mu.si * preload >= 1.5 * loads.V_I.si

    first = next((place for place, bolts in enumerate(candidates) if grips(bolts)), len(candidates))
    return candidates[max(first - 1, 0) :]


def _check_bolts(
    s: Sheet,
    bolts: _Bolts,
    inputs: JointInputs,
    girder: Girder,
    carriage: Carriage,
    loads: _Actions,
    rejected: tuple[Rejection, ...] = (),
) -> Joint:
    layout, joint = s.part("connection"), s.part("joint", "bolted_joint")
    needs = (*loads.sources, loads.mu, carriage.height, carriage.width, girder.section.b)
    choice = stated_or_chosen(layout, "bolts", bolts, bool(inputs.size and inputs.count), needs, rejected)
    size = stated_or_chosen(joint, "size", bolts.size, bool(inputs.size), [choice])
    keys = Keys(joint, inputs, "joint")
    n = keys.adopted("count", "count", (bolts.count, ""), choice, symbol="n")
    if not inputs.size:
        keys.decide("size", bolts.size)

    stated = {key: entry for key, entry in inputs if entry and key != "surfaces"}
    usual = {"property_class": USUAL_CLASS, "slip_friction": loads.mu}
    usual |= {"stress_section": "core"} if inputs.tightening_torque else {}
    static = bolted_joint.Inputs.model_validate(usual | stated | {"shear_load": loads.shear})
    bolt = tighten(joint, static, size)
    bolt.property_class.origin = keys.origin_of_name("property_class", USUAL_CLASS)
    joint.keep(bolted_joint.BoltedJoint(bolt, load(joint, static, bolt, n)))

    gauge, rise = _columns(layout, girder, carriage, bolt.d, n)

    def pull(name: str, M_y: Value, M_z: Value) -> Value:
        on_corner = 2 * M_z / (n * gauge) + 6 * M_y * (n - 2) / (n * (n + 2) * rise)
        return layout.let(name, on_corner, "kN", term="joint_pull")

    def check(name: str, case: LoadCase, **more: Value) -> LoadCase:
        in_service = {"shear_load": case.shear, "tension_load": n * case.pull, "slip_friction": loads.mu}
        part = layout.part(name, joint.vocabulary)
        service = load(part, bolted_joint.Inputs.model_validate(stated | in_service | more), bolt, n)
        part.keep(bolted_joint.BoltedJoint(bolt, service))
        return case

    def in_plan(case: str, M_z: Value, corner: Expr | None) -> Value:
        """A carriage's two corner moments pull one girder and push the other. A column takes half of that."""
        if not (corner and girder.axis_spacing):
            return M_z
        N = layout.let(f"N_{case}", 2 * corner / girder.axis_spacing, "kN", term="joint_N")
        return layout.let(f"M_N{case}", M_z + N * gauge / 2, "kN*m", term="joint_M_N")

    V, T, impact = loads.V_I, loads.T_I, None
    V = layout.let("V_b", shear_with_torque(V, T, gauge), "kN", term="joint_V_b") if T else V
    M_z = in_plan("I", loads.M_z, loads.corner)
    case_I = check("case_I", LoadCase(M_z, T, None, V, pull("F_b", loads.M_y, M_z)))
    if jolt := loads.impact:
        V = layout.let("V_T", shear_with_torque(loads.shear, jolt.T, gauge, jolt.F_x), "kN", term="joint_V_b")
        M_z = in_plan("T", jolt.M_z, jolt.M_z)
        impact = LoadCase(M_z, jolt.T, jolt.F_x, V, pull("F_bT", jolt.M_y, M_z))
        check("buffer", impact, slip_safety=jolt.nu)
    needs_preparing = joint["mu"].si < loads.mu.si and joint["F_shear_adm"].si < loads.V_I.si
    return Joint(
        size,
        bolt.property_class,
        n,
        bolt.d,
        gauge,
        rise,
        needs_preparing,
        loads.V_I,
        loads.V_least,
        loads.M_y,
        case_I,
        impact,
    )


def shear_with_torque(V: Expr, T: Expr | None, apart: Expr, F_x: Expr | None = None) -> Expr:
    """On two lines `apart`, of which both are taken to be as loaded as the worse."""
    vertical = V + 2 * T / apart if T else V
    return hypot(vertical, F_x) if F_x else vertical


def _columns(s: Sheet, girder: Girder, carriage: Carriage, d: Value, n: Value) -> tuple[Value, Value]:
    """The distance between the columns, and their height."""
    gauge = s.let("w", girder.section.b + 4 * d, "mm", Origin.ASSUMED, term="joint_gauge")
    least = s.let("h_min", 3 * d * (n / 2 - 1), "mm", term="joint_least_rise", ref=UNCHECKED)
    s.fit("bolts_fit", least + 4 * d <= carriage.height)
    rise = s.let("h_b", maximum(carriage.height - 4 * d, least), "mm", Origin.ASSUMED, term="joint_rise")
    return gauge, rise
