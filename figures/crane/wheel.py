"""The loads on the bridge's wheels, and a wheel on its rail."""

from __future__ import annotations

from ...calc.crane.design import Crane
from ...calc.lettering import Lettering, rich
from ..kit import GREY, HEAVY, HIDDEN, LIGHT, MEDIUM, THICK, WHITE, Drawing, View
from .shapes import mirrored, wheel_rim


def wheel_loads(crane: Crane, letters: Lettering) -> Drawing:
    wheel, L, c = crane.wheel, crane.duty.span.si, crane.hoist.approach.si
    view = View.fit(Drawing(), x=(0, L), width=105)
    view.line([(0, 0), (L, 0)], HEAVY)
    for x, load in ((0, wheel.P_min), (L, wheel.P_max)):
        view.rectangle(view.shifted((x, 0), -1.2, -6), view.shifted((x, 0), 1.2, -0.4), MEDIUM, GREY)
        text = rich("2 ", letters.symbol(load), " = 2 × ", letters.quantity(load))
        view.force(view.shifted((x, 0), 0, -6), "up", text, 9)
    view.force((L / 2, 0), "down", letters.equals(crane.bridge_weight), 9)
    view.force((L - c, 0), "down", length=17)
    tail = view.shifted((L - c, 0), 0, 17)
    view.label(tail, letters.equals(crane.girder.loading.Q), "W", 2)
    view.dimension(tail, (L, 0), letters.equals(crane.hoist.approach), 4, "x")
    below = view.shifted((0, 0), 0, -21)[1]
    view.dimension((0, below), (L, below), letters.equals(crane.duty.span), -5)
    return view.drawing


def wheel_on_rail(crane: Crane, letters: Lettering) -> Drawing:
    """From the side, and in section. The flanges, the hub and the rail's foot are in proportion."""
    wheel = crane.wheel
    R, width, b = wheel.diameter.si / 2, wheel.width.si / 2, wheel.rail_width.si / 2
    rim = wheel_rim(R, width, b)
    lip, bore, depth = rim[0][1] - R, 0.24 * R, 2.3 * b
    side = View.fit(Drawing(), x=(-R, R), y=(-R - depth, R + lip), width=60, height=50)
    side.rectangle((-1.45 * R, -R - depth), (1.45 * R, -R), MEDIUM, LIGHT)
    side.circle((0, 0), R + lip, THICK, WHITE)
    side.circle((0, 0), R, HIDDEN)
    side.circle((0, 0), bore, MEDIUM, hatch=45)
    side.centre_mark((0, 0), R + lip)
    side.force((0, R + lip), "down", letters.equals(wheel.P_mean), 9, gap=2.5)
    side.dimension((0, -R), (0, R), letters.equals(wheel.diameter), -1.45 * R * side.scale - 5)

    cut = View(side.drawing, side.scale, side.paper((1.45 * R + width + 22 / side.scale, 0)))
    half = mirrored([(width, bore), *rim])
    for way in (1, -1):
        cut.polygon([(x, way * z) for x, z in half], THICK, hatch=45)
    cut.rectangle((-width, -bore), (width, bore), THICK)
    cut.centre_line((-width, 0), (width, 0))
    rail = [
        (b, 0),
        (1.1 * b, 0.15),
        (1.1 * b, 0.4),
        (0.5 * b, 0.5),
        (0.5 * b, 0.75),
        (2.2 * b, 0.87),
        (2.2 * b, 1),
    ]
    right = [(x, -R - share * depth) for x, share in rail]
    cut.polygon(mirrored(right), THICK, hatch=135, spacing=1.0)
    cut.dimension((-b, -R), (b, -R), letters.equals(wheel.rail_width), -depth * cut.scale - 7)
    if wheel.rail:
        name = letters.word("figure_rail", rail=wheel.rail)
        cut.leader((1.6 * b, -R - 0.93 * depth), name, 20, max(width - 1.6 * b, 0) * cut.scale + 8)
    return side.drawing
