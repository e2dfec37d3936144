"""Standard scales, and views that take the largest one that fits their room."""

from __future__ import annotations

from collections.abc import Callable

from ...calc.lettering import Lettering, Rich, rich
from ..kit import Box, Drawing, View
from ..kit.plan import Plan, Scaled

# Each is the n of 1:n.
RATIOS = tuple(digit * 10.0**power for power in range(-2, 7) for digit in (1, 2, 5))


def scale_text(letters: Lettering, ratio: float) -> Rich:
    one, other = (1, ratio) if ratio >= 1 else (1 / ratio, 1)
    return rich(letters.number(str(round(one))), ":", letters.number(str(round(other))))


def fits(drawing: Drawing, room: Box) -> bool:
    return drawing.box.width <= room.width and drawing.box.height <= room.height


def fitted(draw: Callable[[float], Drawing], room: Box, least: float) -> Scaled:
    """`least` is a ratio below which the view is known not to fit, or is not wanted."""
    for ratio in [ratio for ratio in RATIOS if ratio >= least][:5] or RATIOS[-1:]:
        drawing = draw(ratio)
        if fits(drawing, room):
            break
    return Scaled(drawing, ratio)


def centre_in(plan: Plan, view: Scaled, room: Box) -> None:
    box = view.drawing.box
    shift = (
        (room.left + room.right - box.left - box.right) / 2,
        (room.bottom + room.top - box.bottom - box.top) / 2,
    )
    plan.place(*view, shift)


def name_view(view: View, letters: Lettering, name: Rich, x: float) -> None:
    """Above all that is drawn, at the model's x. The model is in metres."""
    title = rich(name, " (", scale_text(letters, 1000 / view.scale), ")")
    View(view.drawing).label((view.paper((x, 0))[0], view.drawing.box.top), title, "N", 2, size=11, bold=True)


def millimetres(letters: Lettering, metres: float, prefix: str = "") -> Rich:
    """A dimension's figure, to a hundredth."""
    return rich(prefix, letters.number(f"{abs(metres) * 1000:.2f}".rstrip("0").rstrip(".")))
