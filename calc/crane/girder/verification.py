"""Every check of one section."""

from __future__ import annotations

from ...frozen import frozen
from ...trace import Choice, Expr, Sheet, Value, maximum, total
from ...trace.record import Text
from ..steel import Strength, strength
from ..travel.interface import Item
from .buckling import check_buckling
from .crab import TROLLEY_WHEELS
from .fatigue import check_fatigue
from .fittings import Fittings, Plates, fit_out
from .flange import check_flange
from .inputs import GirderInputs
from .loads import Brief, Forces, Loading, girder_forces
from .panels import check_panels
from .section import Section
from .stiffness import check_stiffness
from .stresses import deflection, slenderness, stresses
from .under_rail import check_web_under_rail
from .welds import check_welds


@frozen
class Rival:
    """The lightest girder of one shape that holds, and its mass with its fittings.

    There may be none; and a box that is heavier than an I is not looked for.
    """

    shape: str
    name: Text | None = None
    mass: Expr | None = None


@frozen
class Made:
    """One girder as it is made. `mass` holds its `fittings`, and `bare_mass` does not."""

    section: Section
    steel: Strength
    fittings: Fittings
    bare_mass: Value
    mass: Value
    count: int

    @property
    def total_mass(self) -> Expr:
        """Of all the crane's girders."""
        return self.mass if self.count == 1 else self.count * self.mass


@frozen
class Girder(Made):
    """`wheel_offset` runs from a trolley wheel's contact to the flange's edge, and `wheel_load` is that
    wheel's in case I. `throat` is that of the webs' fillets, where they are checked. `order` is
    the `shape` by which a section is chosen."""

    loading: Loading
    forces: Forces
    torque: Value | None
    f_Q: Value
    f_G: Value
    f: Value
    wheel_offset: Value | None
    wheel_load: Value
    axis_spacing: Value | None
    throat: Value | None
    camber: Value | None
    order: str
    rivals: tuple[Rival, ...] = ()

    @property
    def items(self) -> list[Item]:
        """Its lines in the bill."""
        fittings, crab = self.fittings, self.loading.crab

        def item(name: str, count: float, designation: Choice | str, mass: Value) -> Item:
            return Item(f"crane.part_{name}", self.count * round(count), designation, mass)

        def plates(name: str, of: Plates | None) -> list[Item]:
            if of is None or of.count.si == 0:
                return []
            return [item(name, of.count.si, f"{of.depth.to('mm'):g}×{of.thickness.to('mm'):g}", of.mass)]

        return [
            item("girder", 1, self.section.designation, self.bare_mass),
            *plates("diaphragm", fittings.diaphragms),
            *plates("short_diaphragm", fittings.short_diaphragms),
            *plates("web_stiffener", fittings.stiffeners),
            *([item("crab_rail", 1, crab.rail, fittings.rail_mass)] if crab and fittings.rail_mass else []),
        ]


def make(s: Sheet, inputs: GirderInputs, brief: Brief, section: Section) -> Made:
    loading, L = brief.loading, brief.duty.span
    thickest = max(section.t_f, section.t_w, key=lambda plate: plate.si)
    if section.box:
        thickest = s.let("t_max", maximum(section.t_w, section.t_f, section.t_b), "mm", term="girder_t_max")
    steel = strength(s, loading, thickest)
    s.let("F_w", brief.service.gamma_c * (brief.hoist.weight + loading.S) / TROLLEY_WHEELS, "N")
    fittings = fit_out(s, inputs, brief, section, steel)
    whole: Expr = section.linear_mass * L
    bare = s.let("m_0", whole, "kg", term="girder_bare_mass") if fittings.masses else None
    whole = total([bare, *fittings.masses]) if bare else whole
    mass = s.let("mass", whole, "kg", symbol="m_G", term="girder_mass")
    return Made(section, steel, fittings, bare or mass, mass, 2 if brief.duty.is_double else 1)


def verify(s: Sheet, inputs: GirderInputs, brief: Brief, made: Made, bridge_weight: Value) -> Girder:
    section, steel, loading, crab = made.section, made.steel, brief.loading, brief.loading.crab
    G = s.let("G", made.mass * s.gravity, "N", term="girder_weight")
    forces = girder_forces(s, brief, G, section.h, bridge_weight)
    chi_w = slenderness(s, section, steel.f_y)
    bending = stresses(s, brief, section, forces, steel, chi_w)
    f_Q, f_G, f = deflection(s, brief, section.I_y, G)
    check_buckling(s, brief, section, forces, steel.f_y)
    if section.box and (diaphragms := made.fittings.diaphragms) and diaphragms.spacing:
        check_panels(s, brief, section, section.box, diaphragms.spacing, steel.f_y)
    wheel_offset = None if crab else check_flange(s, inputs, brief, section, bending, steel)
    if crab and not section.rail_is_central:
        check_web_under_rail(s, brief, crab, section, made.fittings, steel, _factor(s, brief))
    check_fatigue(s, brief, section, forces, s["sigma_h"], bending.sigma_max if crab else s["sigma_f"])
    throat = camber = None
    if section.is_welded and inputs.welds.include:
        throat = check_welds(s, inputs.welds, brief, section, steel, _factor(s, brief))
    if inputs.stiffness.include:
        camber = check_stiffness(s, inputs.stiffness, brief, section, forces)
    return Girder(
        **vars(made), loading=loading, forces=forces, torque=s.find("M_t"), f_Q=f_Q, f_G=f_G, f=f,
        wheel_offset=wheel_offset,
        wheel_load=s["F_w"], axis_spacing=_axis_spacing(s, brief, section), throat=throat, camber=camber,
        order=inputs.shape or "lightest",
    )  # fmt: skip


def _factor(s: Sheet, brief: Brief) -> Value:
    """It takes the loads of case I to the level of a Eurocode's resistances, and covers the test loads."""
    loading, Q_p = brief.loading, brief.hoist.weight
    under_test = loading.nu_III * (Q_p + loading.S_III) / (brief.service.gamma_c * (Q_p + loading.S))
    return s.find("k_Ed") or s.let("k_Ed", maximum(loading.nu_I, under_test), "", term="girder_k_Ed")


def _axis_spacing(s: Sheet, brief: Brief, section: Section) -> Value | None:
    """A rail that lies over a box's web has the inner one."""
    if (gauge := brief.hoist.gauge) is None:
        return None
    apart = gauge + section.box.web_spacing if section.box and not section.rail_is_central else gauge
    spacing = s.let("axis_spacing", apart, "mm", symbol="e_G")
    s.fit("girders_apart", section.b <= spacing)
    return spacing
