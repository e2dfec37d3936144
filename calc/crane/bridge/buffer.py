"""The bridge's buffers, and the girder under their deceleration (FEM 1.001, case III)."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Annotated

from ...elements.selection import MOST_REJECTIONS, rejection
from ...frozen import frozen
from ...inputs import Length, Mass, Share, one_of, quantity
from ...references import EN_1991_3, UNCHECKED
from ...trace import Choice, Entry, Expr, Reference, Rejection, Sheet, Value, call, literal, maximum
from ..deciding import Keys, stated_or_chosen
from ..girder.loads import Brief
from ..girder.panels import TEST_SHARE, check_plates
from ..girder.stresses import warping_under_crab
from ..girder.verification import Girder
from ..library import Argument, OptionalPart, with_its_symbol, work_method
from ..steel import FEM
from .wheel import BUFFERS, Wheel

RANGES = ("cellular", "rubber")
# What a hydraulic buffer is to be ordered with, in mm. They are no maker's list.
_STROKES = (50, 100, 150, 200, 300, 400, 600, 800)
_PASSED_ON = ("energy", "force", "efficiency", "speed_share", "deceleration_limit")


class BufferInputs(OptionalPart):
    kind: Annotated[str, one_of(*RANGES, "elastic", "hydraulic")] | None = None
    """`cellular` or `rubber`, from the ranges that ship; `elastic`, by its `energy`, `force` and `stroke`; or
    `hydraulic`. By default cellular, or hydraulic where the girder needs a gentler stop."""
    diameter: Length | None = None
    """The diameter of a cellular or rubber buffer. By default the smallest that takes the energy."""
    stroke: Length | None = None
    """The stroke of an elastic or hydraulic buffer. That of a hydraulic one is chosen by default."""
    energy: Annotated[Entry, quantity("moment", above="0")] | None = None
    """The rated energy of an elastic or hydraulic buffer."""
    force: Annotated[Entry, quantity("force", above="0")] | None = None
    """Its rated end force."""
    efficiency: Share | None = None
    """The mean force of a hydraulic buffer over its greatest. 0.8 by default."""
    drive_force: Annotated[Entry, quantity("force", at_least="0")] | None = None
    """What the drive pushes one buffer with. By default the greatest push of a motor, rounded up, and at
    least the carriage's design force along the rail."""
    speed_share: Share | None = None
    """The share of the travel speed at the impact. 0.7 by default."""
    threshold: Annotated[Entry, quantity("speed", at_least="0", at_most="0.7 m/s")] | None = None
    """The travel speed below which the steelwork is not checked under the impact. 0.4 m/s by default, as in
    FEM's booklet 9; booklet 2 has 0.7 m/s."""
    dynamic_factor: Annotated[Entry, quantity("ratio", at_least="1", usual=("1", "2"))] | None = None
    """On the force that the steelwork takes. By default EN 1991-3's for a hydraulic buffer, and else 1."""
    deceleration_limit: Annotated[Entry, quantity("acceleration", above="0")] | None = None
    """The greatest deceleration, such as 5 m/s² for a crane with a cab. None by default."""
    mass: Mass | None = None
    """The mass of one buffer. Estimated by default."""


@frozen
class Impact:
    """`force` is a buffer's on the steelwork. Two girders are bent at their ends by `frame_moment`."""

    force: Value
    deceleration: Value
    girders: int
    frame_moment: Value | None

    @property
    def on_joint(self) -> Expr:
        return self.force / 2 if self.girders == 2 else self.force

    def couple(self, carriage_width: Value) -> Expr:
        """In plan, at a joint, which stands half a carriage's width from the buffer."""
        eccentric = self.on_joint * carriage_width / 2
        return eccentric + self.frame_moment if self.frame_moment else eccentric


@frozen
class Buffer:
    """`stiffness` and `characteristic` are S_B and xi_b of EN 1991-3. A slow crane has no `impact`.

    One of the ranges has a `diameter`, and its `stroke` is its whole length.
    """

    choice: Choice
    kind: Choice
    diameter: Value | None
    stroke: Value
    force: Value
    stiffness: Value
    characteristic: Value
    mass: Value
    impact: Impact | None


@frozen
class _Candidate:
    """The `size` in mm is a diameter within the ranges, and else a stroke."""

    kind: str
    size: float

    def __str__(self) -> str:
        return f"Ø {self.size:g}" if self.kind in RANGES else f"s = {self.size:g} mm"


def size_buffer(
    s: Sheet,
    inputs: BufferInputs,
    brief: Brief,
    girder: Girder,
    wheel: Wheel,
    bridge_mass: Value,
    push: float,
) -> Buffer:
    """`s` is the crane's sheet. `push` is what an earlier round found that a motor gives, in N."""
    part, duty, hoist = s.part("buffer"), brief.duty, brief.hoist
    keys = Keys(part, inputs, "buffer")
    v_0 = keys.assumed("v_0", "threshold", "0.4 m/s", term="buffer_threshold", ref=BUFFERS)
    if push > wheel.H_x.si:
        size = call("R10", literal(push / 1e3)).si, "kN"
        drive_force = keys.adopted(
            "F_d", "drive_force", size, duty.travel_speed, bridge_mass, term="buffer_drive"
        )
    else:
        drive_force = keys.estimated("F_d", "drive_force", wheel.H_x, "kN", term="buffer_drive")
    arguments: dict[str, Argument] = {
        "speed": duty.travel_speed,
        "bridge_mass": bridge_mass,
        "trolley_mass": with_its_symbol(hoist.mass),
        "span": duty.span,
        "approach": hoist.approach,
        "drive_force": drive_force,
        **{key: getattr(inputs, key) for key in _PASSED_ON},
    }
    is_felt = duty.travel_speed.si >= v_0.si * (1 - 1e-9)
    tried: list[tuple[float, Sheet, Buffer]] = []
    rejected: tuple[Rejection, ...] = ()
    for candidate in _candidates(part, inputs, arguments):
        draft = s.draft()
        buffer = _check_buffer(draft, candidate, inputs, brief, girder, arguments, is_felt, rejected)
        worst = draft.trace.governing
        tried.append((worst.utilisation if worst else 0, draft, buffer))
        if worst is None or worst.holds:
            break
        rejected = (rejection(candidate, worst), *rejected)[:MOST_REJECTIONS]
    _, draft, buffer = min(tried, key=lambda attempt: attempt[0])
    s.keep_draft(draft)
    return buffer


def _kinds(inputs: BufferInputs) -> tuple[str, ...]:
    if inputs.kind:
        return (str(inputs.kind),)
    if inputs.diameter:
        return ("cellular",)
    if (inputs.energy or inputs.force) and not inputs.efficiency:
        return ("elastic",)
    return ("hydraulic",) if inputs.stroke or inputs.efficiency else ("cellular", "hydraulic")


def _candidates(s: Sheet, inputs: BufferInputs, arguments: dict[str, Argument]) -> Iterator[_Candidate]:
    """A larger buffer of a range is hardly softer, so only the smallest that serves is tried."""
    for kind in _kinds(inputs):
        stated = inputs.diameter if kind in RANGES else inputs.stroke
        if stated:
            yield _Candidate(kind, s.trial().given("stated", stated).to("mm"))
        elif kind in RANGES:
            smallest = work_method(s.trial(), "impact", "buffer", arguments | {"kind": kind})
            yield _Candidate(kind, smallest.trace.values[f"{smallest.id}.size.D"].to("mm"))
        elif kind == "hydraulic":
            yield from (_Candidate(kind, stroke) for stroke in _STROKES)
        else:
            s.refuse("buffer_sheet_needed", inputs.kind or inputs.energy or inputs.force)


def _check_buffer(
    crane: Sheet,
    candidate: _Candidate,
    inputs: BufferInputs,
    brief: Brief,
    girder: Girder,
    arguments: dict[str, Argument],
    felt: bool,
    rejected: tuple[Rejection, ...],
) -> Buffer:
    s = crane.part("buffer")
    keys, key = Keys(s, inputs, "buffer"), "diameter" if candidate.kind in RANGES else "stroke"
    needs = [each for each in (*arguments.values(), girder.section.W_z) if isinstance(each, Value)]
    choice = stated_or_chosen(s, "size", candidate, bool(keys.entry(key)), needs, rejected, term="buffer")
    kind = stated_or_chosen(s, "kind", candidate.kind, len(_kinds(inputs)) == 1, [choice], term="buffer_kind")
    if not inputs.kind:
        keys.decide("kind", candidate.kind)
    size = keys.adopted(key, key, (candidate.size, "mm"), choice, symbol=f"{key[0]}_T", term=f"buffer_{key}")
    sizes: dict[str, Argument] = {"diameter": inputs.diameter, "stroke": inputs.stroke, "kind": kind}
    sizes[key] = with_its_symbol(size) if key == "stroke" else size
    worked = work_method(s, "impact", "buffer", arguments | sizes)
    guess = literal(1500, "kg/m^3") * size**3 if key == "diameter" else literal(0.15, "kg/mm") * size
    return Buffer(
        choice=choice,
        kind=kind,
        diameter=size if key == "diameter" else None,
        stroke=worked["s_T"],
        force=worked["F"],
        stiffness=worked["S_B"],
        characteristic=worked["xi_b"],
        mass=keys.estimated("mass", "mass", guess, "kg", symbol="m_t", term="buffer_mass"),
        impact=_check_girder(s, crane.part("girder"), brief, girder, worked, _force(keys, candidate, worked))
        if felt
        else None,
    )


def _force(keys: Keys, candidate: _Candidate, worked: Sheet) -> Value:
    """A hydraulic buffer gives all its force at once, and the girder swings beyond its static deflection."""
    force: Expr = worked["F"]
    if candidate.kind == "hydraulic" or keys.entry("dynamic_factor"):
        usual = 1.25 + 0.7 * maximum(0, worked["xi_b"] - 0.5)
        factor = keys.estimated(
            "phi_T", "dynamic_factor", usual, "", term="buffer_phi", ref=Reference(EN_1991_3)
        )
        force = factor * force
    return keys.s.let("F_T", force, "kN", term="buffer_force")


def _check_girder(s: Sheet, steps: Sheet, brief: Brief, girder: Girder, worked: Sheet, F: Value) -> Impact:
    """The trolley is at mid-span with its load, and both buffers give their greatest force."""
    L, G, section, loading = brief.duty.span, girder.forces.G, girder.section, brief.loading
    girders, Q, Q_p = girder.count, loading.Q_1, brief.duty.each(brief.hoist.weight)
    masses = worked["bridge_mass"].original + brief.hoist.mass
    a = s.let("a_T", 2 * F / masses, "m/s^2", term="buffer_deceleration", ref=BUFFERS)
    M_v = s.let("M_v", (2 * Q + G) * L / 8, "kN*m", term="buffer_M_v")
    M_T = s.let("M_T", a / s.gravity * (2 * Q_p + G) * L / 8, "kN*m", term="buffer_M_T")
    # On an open section the trolley's inertia, which acts on one flange, twists the girder too.
    inertia = a / s.gravity * Q_p
    sideways: Expr = M_T
    if loading.crab and not section.box:
        torque = Q * steps["e_y"] + inertia * steps["z_H"]
        sideways += s.let(
            "M_w", warping_under_crab(steps, section, torque), "kN*m", symbol="M_wT", ref=UNCHECKED
        )
    elif not section.box:
        sideways += inertia * steps["a_w"]
    sigma = s.let(
        "sigma", M_v / section.W_y + sideways / section.W_z, "MPa", symbol="sigma_T", term="buffer_sigma"
    )
    s.check("girder", sigma <= girder.steel.sigma_adm_III, term="buffer_girder", ref=FEM)
    if not loading.crab:
        # The hoist's wheels bend the flange too. No point of it has more than the edge's global stress.
        local = maximum(steps["c_x1"], steps["c_x2"]) * steps["sigma_0"] * Q / (4 * steps["F_w"])
        bottom = M_v / section.W_b + sideways / section.W_z if section.box else sigma
        sigma_f = s.let("sigma_f", bottom + local, "MPa", symbol="sigma_fT", term="buffer_sigma_f")
        s.check("flange", sigma_f <= girder.steel.sigma_adm_III, term="buffer_flange")
    # Under a crab, warping adds to the sideways bending of the very flange that buckles.
    shares = M_v / steps["M_b_Rd"] + (sideways if loading.crab else M_T) / (section.W_z * girder.steel.f_y)
    u = s.let("u", loading.nu_III * shares, "", symbol="u_T", term="buffer_u", ref=UNCHECKED)
    s.check("girder_buckling", u <= 1, term="buffer_buckling")
    if section.box and (diaphragms := girder.fittings.diaphragms) and diaphragms.spacing:
        # At mid-span the shear is half the trolley's load. One web takes it, which allows for the torque.
        stresses = sigma, M_T / section.W_z, Q / (2 * section.box.h_w * section.t_w)
        bent, across, shear = (TEST_SHARE * each for each in stresses)
        check_plates(
            s, section, section.box, diaphragms.spacing, loading.E, girder.steel.f_y, (bent, across, shear)
        )
    if girders == 1:
        return Impact(F, a, girders, None)
    # Two girders and the carriages make a frame, whose corners are taken as rigid.
    clamped = a / s.gravity * (G * L / 12 + Q_p * L / 8)
    return Impact(F, a, girders, s.let("M_f", clamped, "kN*m", term="buffer_M_f"))
