"""The girder's end and the carriage's wall, as they are built around the bolts, and their sizes.

The bolts stand outside the flanges. So two sides take their pull: the webs of a box, or plates that close
the end of an I. Two diaphragms face these within the carriage. The sizes come from bounds that cost little,
and `end_checks` then verifies them with the library's methods.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Annotated

from ...catalogues.structural_steels import THICKEST_MM, tensile_strength
from ...frozen import frozen
from ...inputs import Length, quantity
from ...references import UNCHECKED
from ...trace import Comparison, Entry, Expr, Sheet, Value, literal, maximum, minimum, sqrt
from ..deciding import Keys
from ..girder.inputs import Thickness
from ..girder.loads import Brief
from ..girder.section import Section
from ..library import OptionalPart
from ..steel import DENSITY, FEM, SHEAR_BUCKLING, equivalent_stress, slenderness_factor, strength
from .carriage import Carriage
from .carriage_service import Throat, usual_throat, weld_strength
from .end_fatigue import Cycle, check_fatigue
from .joint import Joint, shear_with_torque

PLATES_MM = (5, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 50, 60, 80, 100)
THINNEST_END_PLATE = 0.010
# The plates are sized with the strength of this thickness, or of the thickest if one of them exceeds it.
_USUAL_MOST_MM = 40
_USUAL_STRESS = 150e6
_SLENDEREST_SIDE = 19


class EndPlateInputs(OptionalPart):
    thickness: Thickness | None = None
    """The thickness of the end plate. Chosen by default, as are all the sizes here."""
    depth: Length | None = None
    """The girder's depth at the plate. By default all of it, but two boxes taper to the carriage's."""
    side: Thickness | None = None
    """The thickness of the two plates that close the end of an I, or of a box's webs at its end."""
    side_length: Length | None = None
    """How far those plates run along the girder."""
    throat: Throat | None = None
    """The throat of the fillets of the girder's end."""
    doubler: Annotated[Entry, quantity("length", at_least="0", at_most=f"{THICKEST_MM} mm")] | None = None
    """The thickness of the plate that backs the carriage's wall. `0 mm` for none."""
    diaphragm: Thickness | None = None
    """The thickness of the two diaphragms in the carriage."""
    diaphragm_throat: Throat | None = None
    """The throat of their fillets."""


@frozen
class EndPlate:
    """The plate is `width` by `height`, flush with the top of the girder, which is `depth` deep there.

    `mass` is of one plate with its sides, and `wall_mass` of a joint's two diaphragms and its doubler.
    """

    thickness: Value
    width: Value
    height: Value
    depth: Value
    side: Value
    side_length: Value
    throat: Value
    doubler: Value
    diaphragm: Value
    diaphragm_throat: Value
    mass: Value
    wall_mass: Value
    clears_washers: bool

    @property
    def has_doubler(self) -> bool:
        return self.doubler.si > 0


@frozen
class _Loads:
    """The worse of load case I and of the impact, which is brought to its safety factor."""

    V: Value
    M_y: Value
    M_z: Value
    T: Value | None
    F_x: Expr | None
    pull: Value


@frozen
class _End:
    """The girder's end, whose two sides are `t` thick. They are welded to the plate over the height `h_w`."""

    section: Section
    loads: _Loads
    depth: Value
    h_w: Value
    length: Value

    def spacing(self, t: Expr) -> Expr:
        return self.section.web_spacing or self.section.b - t

    def shear(self, spacing: Expr) -> Expr:
        return shear_with_torque(self.loads.V, self.loads.T, spacing, self.loads.F_x)

    def sigma(self, t: Expr, spacing: Expr) -> Expr:
        return (3 * self.loads.M_y / self.h_w + self.loads.M_z / spacing) / (self.h_w * t)

    def tau(self, t: Expr, shear: Expr) -> Expr:
        return shear / (2 * self.h_w * t)

    def bending(self, t: Expr, spacing: Expr) -> Expr:
        return 6 * _side_moment(self.loads, self.depth, spacing) / (t * self.length**2)

    def on_flange(self, spacing: Expr, M_z: Expr | None = None) -> Expr:
        return (M_z or self.loads.M_z) / spacing + self.loads.M_y / (2 * (self.depth - self.section.t_f))

    def in_fatigue(self, s: Sheet, cycle: Cycle, spacing: Expr) -> dict[str, Value]:
        """The throats that a side's fillets need."""
        needed = {"girder": cycle.on_plate(s, self.h_w, spacing)}
        if not self.section.box:
            needed["side"] = cycle.on_flange(s, self.on_flange(spacing, cycle.M_z), self.length)
        return needed


def _side_moment(loads: _Loads, depth: Value, spacing: Expr) -> Expr:
    """A side of an I spans between the flanges, and is pulled in the middle."""
    return loads.M_z * depth / (4 * spacing) + loads.M_y / 2


def size_end_plate(
    s: Sheet,
    inputs: EndPlateInputs,
    brief: Brief,
    section: Section,
    carriage: Carriage,
    joint: Joint,
    cycle: Cycle | None,
) -> EndPlate:
    """With no `cycle`, fatigue is left out."""
    keys, d, w, H = Keys(s, inputs, "end_plate"), joint.d, joint.gauge, carriage.height
    end = _end(keys, brief, section, carriage, _loads(s, brief, joint))
    pitch = s.let("p_1", joint.rise / (joint.count / 2 - 1), "mm", term="plate_pitch")
    p = s.let("p", minimum(pitch, 2 * d + pitch / 2), "mm", term="plate_share")
    F_r = s.let("F_r", end.loads.pull * w / section.b, "kN", term="plate_F_r")
    for most in (_USUAL_MOST_MM, THICKEST_MM):
        sizes = _sizes(keys, brief, end, carriage, joint, p, F_r, most, cycle)
        if max(sizes.values()) <= most:
            break

    def adopt(name: str, key: str) -> Value:
        because = (end.loads.pull, end.loads.V, end.loads.M_z, brief.loading.steel)
        return keys.adopted(name, key, (sizes[key], "mm"), *because, term=f"plate_{key}")

    t_p, t_s, t_d, t_r = map(
        adopt, ("t_p", "t_s", "t_d", "t_r"), ("thickness", "side", "doubler", "diaphragm")
    )
    a, a_r = adopt("a_p", "throat"), adopt("a_r", "diaphragm_throat")
    thickest = s.let("t_max", maximum(t_p, t_s, t_d, t_r, carriage.joint_web), "mm", term="box_t_max")
    steel = strength(s, brief.loading, thickest)
    _check_end(s, end, t_s, steel.sigma_adm, slenderness_factor(s, steel.f_y))
    s.check(
        "diaphragms",
        s.let("sigma_r", F_r / (p * t_r), "MPa", term="plate_sigma_r") <= steel.sigma_adm,
        term="plate_diaphragms",
    )
    if cycle:
        for name, needed in end.in_fatigue(s, cycle, s["b_s"]).items():
            check_fatigue(s, name, needed, a, t_s)
        check_fatigue(s, "diaphragm", cycle.diaphragm(s, joint, p, section.b), 2 * a_r, t_r)
        if not section.box:
            cycle.check_flange(s, section, end.depth, end.length)
    # The webs of a box stand back from the flanges' edges, from which the bolts are set out.
    beside = a - (plate_arm(section, joint) - t_s / 2 - 2 * d) / sqrt(2) if section.box else a
    room = s.fit("nut_room", sqrt(2) * maximum(beside, a_r) + 0.9 * d <= 2 * d, term="plate_nut_room")

    width = s.let("b_p", w + 4 * d, "mm", term="plate_width")
    height = s.let("h_p", maximum(end.depth, H + 2 * carriage.flange), "mm", term="plate_height")
    added = maximum(t_s - section.t_w, literal(0, "mm")) if section.web_spacing else t_s
    mass = s.let(
        "mass",
        DENSITY * height * (width * t_p + 2 * end.length * added),
        "kg",
        symbol="m_ep",
        term="plate_mass",
    )
    in_wall = DENSITY * H * (width * t_d + 2 * carriage.width * t_r)
    wall_mass = s.let("m_r", in_wall, "kg", symbol="m_rf", term="plate_wall_mass")
    return EndPlate(
        t_p, width, height, end.depth, t_s, end.length, a, t_d, t_r, a_r, mass, wall_mass, room.holds
    )


def _loads(s: Sheet, brief: Brief, joint: Joint) -> _Loads:
    case_I, impact = joint.case_I, joint.impact
    if impact is None or impact.T is None or impact.F_x is None:
        return _Loads(joint.V, joint.M_y, case_I.M_z, case_I.T, None, case_I.pull)
    k = s.let("k_T", brief.loading.nu_III / brief.loading.nu_I, "", term="plate_k_T", ref=FEM)
    return _Loads(
        V=joint.V,
        M_y=joint.M_y,
        M_z=s.let("M_zd", maximum(case_I.M_z, k * impact.M_z), "kN*m", term="plate_M_z"),
        T=s.let("T_d", maximum(case_I.T, k * impact.T) if case_I.T else k * impact.T, "kN*m", term="plate_T"),
        F_x=k * impact.F_x,
        pull=s.let("F_bd", maximum(case_I.pull, k * impact.pull), "kN", term="plate_pull"),
    )


def _end(keys: Keys, brief: Brief, section: Section, carriage: Carriage, loads: _Loads) -> _End:
    s, hoist, h, is_box = keys.s, brief.hoist, section.h, section.web_spacing is not None
    # A hoist that runs under the girder needs a straight bottom flange.
    usual = minimum(h, carriage.height + 2 * carriage.flange) if is_box and brief.duty.is_double else h
    depth = keys.rounded("h_e", "depth", usual, "mm", term="plate_depth")
    flanges = section.t_f + section.t_b if is_box else 2 * section.t_f
    if not 1.5 * flanges.si < depth.si <= h.si * (1 + 1e-9):
        s.refuse("end_depth", keys.entry("depth"), depth=h, flange=section.t_f)
    h_w = s.let("h_w", minimum(depth - flanges, carriage.height), "mm", term="plate_h_w")
    # The webs of a box keep their end's thickness all along its taper. The sides of an I are lightest when
    # they are as slender as may be, but the trolley under it needs room.
    moment = _side_moment(loads, depth, section.b).si
    length = h.si if is_box else min((6 * _SLENDEREST_SIDE * moment / _USUAL_STRESS) ** (1 / 3), depth.si)
    if not (is_box or brief.duty.is_double):
        length = min(length, (hoist.approach - hoist.axle_spacing / 2 - carriage.width / 2).si - 0.1)
    size = max(100, 10 * math.ceil(100 * length - 1e-9))
    l_s = keys.adopted("l_s", "side_length", (size, "mm"), depth, hoist.approach, term="plate_side_length")
    return _End(section, loads, depth, h_w, l_s)


def _conditions(end: _End, t: Expr, sigma_adm: Value, eps: Value) -> list[Comparison]:
    """Those of `_check_end` that the sides' thickness settles."""
    spacing = end.spacing(t)
    tau = end.tau(t, end.shear(spacing))
    held = [equivalent_stress(end.sigma(t, spacing), tau) <= sigma_adm]
    if end.section.web_spacing:
        return [*held, tau <= _shear_allowed(end.h_w, t, sigma_adm, eps), end.section.t_w <= t]
    return [*held, end.bending(t, spacing) <= sigma_adm, _is_stocky(end.length, t, eps)]


def _shear_allowed(height: Expr, t: Expr, sigma_adm: Value, eps: Value) -> Expr:
    return minimum(1, 72 * eps * t / height) * sigma_adm / sqrt(3)


def _is_stocky(length: Value, t: Expr, eps: Value) -> Comparison:
    """Class 3 for an outstand in bending, whose free edge is compressed."""
    return length / t <= _SLENDEREST_SIDE * eps


def _check_end(s: Sheet, end: _End, t: Value, sigma_adm: Value, eps: Value) -> None:
    section = end.section
    b_s = s.let("b_s", end.spacing(t), "mm", term="plate_b_s")
    V_s = s.let("V_s", end.shear(b_s), "kN", term="plate_V_s")
    sigma = s.let("sigma_s", end.sigma(t, b_s), "MPa", term="plate_sigma_s")
    tau = s.let("tau_s", end.tau(t, V_s), "MPa", term="plate_tau_s")
    s.check("sides", equivalent_stress(sigma, tau) <= sigma_adm, term="plate_sides")
    height, web = (end.h_w, t) if section.web_spacing else (end.depth - 2 * section.t_f, section.t_w)
    if section.web_spacing and t.si > section.t_w.si * (1 + 1e-9):
        # The thinner web takes over only where the forces have spread, at 45°, over the whole depth.
        s.fit("side_reach", section.h <= end.length + end.h_w, term="plate_side_reach")
    if not section.web_spacing:
        bent = s.let("sigma_b", end.bending(t, b_s), "MPa", term="plate_sigma_b", ref=UNCHECKED)
        s.check("side_bending", bent <= sigma_adm, term="plate_side_bending")
        s.fit("side_slenderness", _is_stocky(end.length, t, eps), term="plate_slenderness", ref=UNCHECKED)
        s.let("F_f", end.on_flange(b_s), "kN", term="plate_F_f")
        tau = s.let("tau_e", end.loads.V / (height * web), "MPa", term="plate_tau_e")
    s.check(
        "shear", tau <= _shear_allowed(height, web, sigma_adm, eps), term="plate_shear", ref=SHEAR_BUCKLING
    )


def _sizes(
    keys: Keys,
    brief: Brief,
    end: _End,
    carriage: Carriage,
    joint: Joint,
    p: Value,
    F_r: Value,
    most_mm: int,
    cycle: Cycle | None,
) -> dict[str, float]:
    """By key, in mm: what the project states, else what holds with the steel's strength at `most_mm`."""
    trial, sizes = keys.s.trial(), {}
    steel = strength(trial, brief.loading, trial.state("t_max", f"{most_mm} mm"))
    eps, tau_w = slenderness_factor(trial, steel.f_y), weld_strength(trial).si
    f_u, nu, d = tensile_strength(brief.loading.steel.picked), brief.loading.nu_I.si, joint.d.si

    def settle(key: str, size: float) -> float:
        entry = keys.entry(key)
        sizes[key] = trial.given(key, entry).to("mm") if entry else size
        return sizes[key] / 1e3

    def thinnest(holds: Callable[[float], bool]) -> float:
        return next((t for t in PLATES_MM if holds(t / 1e3 * (1 + 1e-12))), PLATES_MM[-1])

    def sides_hold(t: float) -> bool:
        """A side is no thinner than its own fillet."""
        held = _conditions(end, literal(t, "m"), steel.sigma_adm, eps)
        return all(each.judge()[0] for each in held) and throat_for(t) <= t

    def throat_for(t: float) -> float:
        lasting = end.in_fatigue(keys.s.trial(), cycle, end.spacing(literal(t, "m"))) if cycle else {}
        return max([flow(t) / tau_w, *(needed.si for needed in lasting.values())])

    def flow(t: float) -> float:
        """The greatest force on a length of a side's fillets."""
        spacing = end.spacing(t_s := literal(t, "m"))
        on_plate = t * math.hypot(end.sigma(t_s, spacing).si, end.tau(t_s, end.shear(spacing)).si)
        return on_plate if end.section.box else max(on_plate, (end.on_flange(spacing) / end.length).si)

    def under_bolts(arm: float, throat: float) -> float:
        """Enough for a cantilever's hinge, for punching and for bearing."""
        m, F = max(arm - 0.8 * math.sqrt(2) * throat, d), nu * end.loads.pull.si
        hinge = math.sqrt(4 * F * m / (min(p.si, 2 * m + 3.25 * d, 6 * m) * steel.f_y.si))
        shear = max(case.shear.si for case in (joint.case_I, joint.impact) if case)
        return max(hinge, 0.5 * F / (d * f_u), 0.87 * nu * shear / (joint.count.si * d * f_u))

    # Where no side holds, one that leaves the end hollow is shown to fail.
    side = settle("side", thinnest(lambda t: sides_hold(t) or 5 * t >= end.section.b.si))
    if 2 * side >= end.section.b.si:
        keys.s.refuse("solid_end", keys.entry("side"), width=end.section.b)
    a = settle("throat", usual_throat(throat_for(side), 1.2 * d))
    needed = max(under_bolts(plate_arm(end.section, joint).si, a), THINNEST_END_PLATE)
    settle("thickness", thinnest(lambda t: t >= needed))

    lasting = cycle.diaphragm(trial, joint, p, end.section.b).si if cycle else 0
    least = max((F_r / (p * steel.sigma_adm)).si, lasting, carriage.web.si)
    settle("diaphragm", thinnest(lambda t: t >= least))
    both = max(F_r.si / (p.si * tau_w), lasting)
    a_r = settle("diaphragm_throat", usual_throat(both / 2, carriage.joint_web.si))
    wall, t_3 = under_bolts(2 * d, a_r), carriage.joint_web.si
    settle("doubler", 0 if t_3 >= wall else thinnest(lambda t: math.hypot(t, t_3) >= wall))
    return sizes


def plate_arm(section: Section, joint: Joint) -> Expr:
    """From a bolt to a side. A box's web is counted from its mid-line."""
    return (joint.gauge - (section.web_spacing or section.b)) / 2
