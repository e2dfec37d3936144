"""The teeth of both gears: pitches, circles and tip thickness."""

from __future__ import annotations

import math

from ...catalogues.gears import series_of
from ...frozen import frozen
from ...references import UNCHECKED
from ...trace import PI, Expr, Operand, Sheet, Value, acos, atan, cos, maximum, minimum, sin, tan
from ...trace.expr import as_expr
from .inputs import Inputs, Rack
from .involute import inv
from .mounting import Mounting, mount
from .reference import DRAWN, Counts, Cylinders, count_teeth
from .sides import Side

USUAL_ROOT_RADII = (0.38, 0.25, 0.1, 0)
# In modules.
LEAST_TIP_THICKNESS = 0.2
LEAST_CLEARANCE = 0.1
# Lets through the customary 17 teeth, whose theoretical limit is 17.1.
UNDERCUT_ALLOWANCE = 0.99


@frozen
class BasicRack:
    """In modules. `root_radius` is a plain number until a step needs it."""

    addendum: Expr
    dedendum: Expr
    root_radius: Value | float


@frozen
class Gear:
    side: Side
    z: Value
    x: Value
    d: Value
    d_b: Value
    d_a: Value
    d_f: Value


@frozen
class Geometry(Cylinders):
    """Where an angle equals a simpler one (`alpha_wt`, `alpha_t`, `alpha_n`), it is that very value."""

    gears: tuple[Gear, Gear]
    u: Value
    a: Value
    alpha_wt: Value
    beta_b: Value | None
    p_bt: Value
    rack: BasicRack

    @property
    def shifted(self) -> bool:
        return any(gear.x.si for gear in self.gears)

    @property
    def off_reference(self) -> bool:
        """Whether the gears roll on other circles than their reference circles."""
        return self.alpha_wt is not self.alpha_t

    @property
    def ring(self) -> Gear | None:
        return next((gear for gear in self.gears if gear.side.is_ring), None)

    @property
    def speeds_up(self) -> bool:
        return self.u.si < 1

    @property
    def pinion(self) -> Gear:
        return self.gears[self.speeds_up]

    @property
    def module_series(self) -> str | None:
        return series_of(self.m_n.to("mm"))


def geometry(s: Sheet, inputs: Inputs) -> Geometry:
    counts = count_teeth(s, inputs, inputs.internal)
    for key in ("shorten_tips", "henriot", "iso"):
        if inputs.internal and getattr(inputs, key):
            s.refuse("not_for_a_ring", counts.z_2, key=key)
    mounting = mount(s, counts, inputs)
    c = mounting.cylinders
    p_n = (
        s.let("p_n", PI * c.m_n, "mm") if c.helical else s.let("p_n", PI * c.m_n, "mm", symbol="p", term="p")
    )
    beta_b = None
    if c.helical:
        s.let("m_t", c.m_n / cos(c.beta), "mm")
        p_bt = s.let("p_bt", s.let("p_t", p_n / cos(c.beta), "mm") * cos(c.alpha_t), "mm")
        beta_b = s.let("beta_b", atan(tan(c.beta) * cos(c.alpha_t)), "deg")
    else:
        p_bt = s.let("p_bt", p_n * cos(c.alpha_t), "mm", symbol="p_b", term="p_b")
    rack = _basic_rack(s, c, inputs.rack)
    gears = _gears(s, counts, mounting, rack, inputs)
    g = Geometry(
        **vars(c), gears=gears, u=counts.u, a=mounting.a, alpha_wt=mounting.alpha_wt, beta_b=beta_b,
        p_bt=p_bt, rack=rack,
    )  # fmt: skip
    _undercut(s, g, inputs.rack)
    _tip_thickness(s, g)
    _clearance(s, g, inputs)
    return g


def _basic_rack(s: Sheet, c: Cylinders, rack: Rack) -> BasicRack:
    addendum = s.given("h_aP", rack.addendum) if rack.addendum else as_expr(1)
    dedendum = s.given("h_fP", rack.dedendum) if rack.dedendum else as_expr(1.25)
    alpha = c.alpha_n.si
    room = (math.pi / 4 - dedendum.si * math.tan(alpha)) * math.cos(alpha) / (1 - math.sin(alpha))
    if room < 0:
        s.refuse("rack_too_deep", rack.dedendum or c.alpha_n, dedendum=dedendum.si, angle=c.alpha_n)
    if rack.root_radius is None:
        return BasicRack(addendum, dedendum, next(radius for radius in USUAL_ROOT_RADII if radius <= room))
    radius = s.given("rho_fP", rack.root_radius)
    if radius.si > room + 0.01:
        s.refuse("fillet_too_large", radius, radius=radius, most=room)
    return BasicRack(addendum, dedendum, radius)


def root_radius(s: Sheet, rack: BasicRack) -> Value:
    """The rack's root radius as a step of the pair's own sheet, assumed where it is first needed."""
    if isinstance(rack.root_radius, Value):
        return rack.root_radius
    return s.find("rho_fP") or s.assume("rho_fP", f"{rack.root_radius:g}")


def _gears(
    s: Sheet, counts: Counts, mounting: Mounting, rack: BasicRack, inputs: Inputs
) -> tuple[Gear, Gear]:
    c, m_n = mounting.cylinders, mounting.cylinders.m_n
    h_a = s.let("h_a", rack.addendum * m_n if inputs.rack.addendum else m_n, "mm")
    h_f = s.let("h_f", rack.dedendum * m_n, "mm")
    k = _tip_shortening(s, mounting) if inputs.shorten_tips and mounting.a is not mounting.a_0 else None
    s.let("h", h_a + h_f if k is None else h_a + h_f + k * m_n, "mm")
    shifted = k is not None or any(x.si for x in mounting.x)
    gears = []
    for side, z, x, d in zip(counts.sides, (counts.z_1, counts.z_2), mounting.x, (c.d_1, c.d_2), strict=True):
        raised = (x if k is None else x + k) * m_n
        d_a = side.let(
            s,
            "d_a#",
            side.outward(d, 2 * (side.outward(h_a, raised) if shifted else h_a)),
            "mm",
            figures=DRAWN,
        )
        d_f = side.let(
            s,
            "d_f#",
            side.inward(d, 2 * (side.inward(h_f, x * m_n) if shifted else h_f)),
            "mm",
            figures=DRAWN,
        )
        d_b = side.let(s, "d_b#", d * cos(c.alpha_t), "mm", figures=DRAWN)
        if mounting.a is not mounting.a_0:
            side.let(s, "d_w#", d_b / cos(mounting.alpha_wt), "mm", figures=DRAWN)
        if d_f.si <= 0:
            s.refuse("no_root_circle", z, gear=side.of, diameter=d_f)
        if side.is_ring and d_a.si <= d_b.si:
            s.refuse("ring_tip_in_base_circle", z, tip=d_a, base=d_b)
        if not side.is_ring and d_a.si <= max(d_b.si, d_f.si):
            s.refuse("no_flank", x, gear=side.of, tip=d_a, shift=x)
        gears.append(Gear(side, z, x, d, d_b, d_a, d_f))
    return gears[0], gears[1]


def _tip_shortening(s: Sheet, mounting: Mounting) -> Value:
    y = s.let("y", (mounting.a - mounting.a_0) / mounting.cylinders.m_n, "")
    k = y - (mounting.x[0] + mounting.x[1])
    return s.let("k", k if k.si <= 0 else minimum(k, 0), "")


def _undercut(s: Sheet, g: Geometry, stated: Rack) -> None:
    """The rack undercuts a gear when the end of its straight flank passes the base circle's tangent point."""
    depth: Expr = g.rack.addendum
    if stated.dedendum or stated.root_radius:
        depth = s.let("h_lim", g.rack.dedendum - root_radius(s, g.rack) * (1 - sin(g.alpha_n)), "")
    limits = []
    for gear in [g.pinion] if g.ring else g.gears:
        twice: Operand = 2 * depth if isinstance(depth, Value) else 2
        if g.shifted:
            twice = 2 * (depth - gear.x)
        least = (twice * cos(g.beta) if g.helical else twice) / sin(g.alpha_t) ** 2
        limits.append((gear, gear.side.let(s, "z_min#", least if least.si > 0 else maximum(least, 0))))
    gear, z_min = max(limits, key=lambda limit: limit[1].si / limit[0].z.si)
    gear.side.check(s, "undercut", gear.z >= UNDERCUT_ALLOWANCE * z_min)


def _tip_thickness(s: Sheet, g: Geometry) -> None:
    thicknesses = []
    for gear in g.gears:
        alpha_a = gear.side.let(s, "alpha_a#", acos(gear.d_b / gear.d_a), "deg")
        half = (gear.side.outward(PI, 4 * gear.x * tan(g.alpha_n)) if g.shifted else PI) / (2 * gear.z)
        psi_a = gear.side.let(
            s, "psi_a#", gear.side.inward(gear.side.outward(half, inv(g.alpha_t)), inv(alpha_a)), "rad"
        )
        if psi_a.si <= 0:
            s.refuse(
                "pointed_teeth",
                gear.x if gear.x.si else gear.z,
                gear=gear.side.of,
                teeth=gear.z,
                shift=gear.x,
            )
        arc = gear.d_a * psi_a
        normal = arc * cos(atan(gear.d_a / gear.d * tan(g.beta))) if g.helical else arc
        thicknesses.append((gear, gear.side.let(s, "s_a#", normal, "mm")))
    gear, s_a = min(thicknesses, key=lambda thickness: thickness[1].si)
    gear.side.check(s, "tip_thickness", s_a >= LEAST_TIP_THICKNESS * g.m_n, ref=UNCHECKED)


def _clearance(s: Sheet, g: Geometry, inputs: Inputs) -> None:
    if g.ring:
        c = s.let("c", (g.ring.d_f - g.pinion.d_a) / 2 - g.a, "mm")
    else:
        c = s.let("c", g.a - (g.gears[0].d_a + g.gears[1].d_f) / 2, "mm")
    if c.si < 0:
        s.warn("tips_hit_roots", inputs.rack.addendum or inputs.rack.dedendum or g.gears[0].x, clearance=c)
    if g.off_reference or inputs.rack.addendum or inputs.rack.dedendum:
        s.check("clearance", c >= LEAST_CLEARANCE * g.m_n, ref=UNCHECKED)
