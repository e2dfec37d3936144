"""Deflection and slope, by exact integration of the curvature along the stepped shaft."""

from __future__ import annotations

from ....frozen import frozen
from ....trace import Sheet, Value, hypot
from ...bending.actions import PLANES, Loading
from ...bending.curves import Model
from ...bending.numerics import Replayed, peak_of
from ...bending.places import Place
from ...bending.solver import Bent, solve
from ..inputs import Inputs
from ..layout import Layout

# In metres. Below it, deflections read better in micrometres.
_SMALL_DEFLECTION = 1e-4


@frozen
class _Axis:
    planes: dict[str, Bent]
    positions: dict[str, float]

    def read(self, name: str, place: Place) -> float:
        curve, plane = name.split("_")
        return self.planes[plane].at(curve, self.positions[place.x.id])

    def peak(self) -> tuple[float, float]:
        pairs = zip(*(bent.pieces for bent in self.planes.values()), strict=True)
        peaks = [(y.start, *peak_of([y.curves["f"], z.curves["f"]], y.length)) for y, z in pairs]
        start, offset, size = max(peaks, key=lambda peak: peak[2])
        return start + offset, size


def model_of(layout: Layout, loading: Loading, E: Value | None) -> Model:
    stiffness = [(each.end, E * each.I if E else each.I) for each in layout.segments]
    return Model(loading, stiffness, [place.x for place in layout.places.values()])


def find_deflections(s: Sheet, inputs: Inputs, layout: Layout, loading: Loading, E: Value) -> None:
    places = [place for station in layout.stations for place in station if place.inputs]
    model = model_of(layout, loading, E)
    axis = Replayed(
        model.formulas(PLANES),
        lambda moved: _Axis({plane: solve(model.member(plane, moved)) for plane in PLANES}, moved),
    )

    def component(place: Place, curve: str, unit: str, symbol: str) -> Value:
        naming = place.naming(curve, symbol)
        return axis.solve(
            s, place.id(curve), "integration", lambda bent: bent.read(curve, place), unit, **naming
        )

    unit = "mm" if axis.found.peak()[1] >= _SMALL_DEFLECTION else "µm"
    for place in places:
        heights = [component(place, f"f_{plane}", unit, f"f_{plane}_{{}}") for plane in PLANES]
        place.let(s, "deflection", hypot(*heights), unit, "f_{}")
        slopes = [component(place, f"slope_{plane}", "mrad", f"phi_{plane}_{{}}") for plane in PLANES]
        place.let(s, "slope", hypot(*slopes), "mrad", "phi_{}")
    axis.solve(s, "x_deflection", "integration", lambda bent: bent.peak()[0], "mm", symbol="x_f")
    f_max = axis.solve(s, "deflection_max", "integration", lambda bent: bent.peak()[1], unit, symbol="f_max")
    if inputs.allowable_deflection:
        s.check("deflection", f_max <= s.given("f_adm", inputs.allowable_deflection))
    if inputs.allowable_slope:
        phi_adm = s.given("phi_adm", inputs.allowable_slope)
        for place in (reaction.place for reaction in loading.reactions if not reaction.fixed):
            slope = s[place.id("slope")]
            s.check(place.id("slope"), slope <= phi_adm, term="slope", about={"place": place.label})
