"""One view of the general arrangement, and what its parts draw themselves with."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Literal

from ....calc.crane.design import Crane
from ....calc.crane.travel.shafts.fits import Assembly
from ....calc.frozen import frozen
from ....calc.lettering import Lettering
from ...kit import HIDDEN, WHITE, Box, Drawing, Pen, Point, View
from ...plates.balloons import Balloon, draw_balloons
from ...plates.scales import millimetres, name_view
from ..outline import Outline
from .built import Built
from .drive import Drive
from .winch import Winch

LINE = Pen(0.35)
FINE_HIDDEN = HIDDEN._replace(width=0.18, dashes=(1.0, 0.6))


@frozen
class Subject:
    crane: Crane
    mechanism: Assembly
    letters: Lettering

    @cached_property
    def outline(self) -> Built:
        return Built(**vars(Outline.of(self.crane)), crane=self.crane)

    @cached_property
    def winch(self) -> Winch | None:
        """A hoist that is bought for one girder has none: it is all an outline."""
        return Winch.of(self.outline) if self.crane.hoist.mechanism or self.crane.duty.is_double else None

    @cached_property
    def drive(self) -> Drive:
        return Drive.of(self.crane, self.mechanism, self.letters)

    def lines(self, terms: str) -> list[int]:
        """The numbers in the bill of these terms, which spaces separate."""
        lines = enumerate(self.crane.bill.lines, 1)
        return [number for number, (item, _) in lines if item.term.rpartition(".")[2] in terms.split()]


class Panel:
    """The model is in metres, on the axes of `Outline`."""

    def __init__(self, subject: Subject, ratio: float) -> None:
        self.subject, self.view = subject, View(Drawing(), 1000 / ratio)
        self.crane, self.o, self.letters = subject.crane, subject.outline, subject.letters
        self._balloons: list[Balloon] = []

    @property
    def winch(self) -> Winch:
        assert self.subject.winch is not None
        return self.subject.winch

    def paper(self, length: float) -> float:
        """So many millimetres of paper, in the model."""
        return length / self.view.scale

    @property
    def reach(self) -> Box:
        """Of all that is drawn so far, in the model."""
        return Box(*map(self.paper, self.view.drawing.box))

    def box(self, x: Point, y: Point, pen: Pen = LINE, hatch: float | None = None) -> None:
        """It hides what was drawn before it."""
        corners = Box.around([(x[0], y[0]), (x[1], y[1])]).corners
        self.view.polygon(corners, pen, WHITE, hatch, spacing=1.1)

    def block(self, box: Box, hatch: float | None = None) -> None:
        self.box((box.left, box.right), (box.bottom, box.top), hatch=hatch)

    def size(self, a: Point, b: Point, along: Literal["x", "y"], level: float, prefix: str = "") -> None:
        """A dimension whose line lies at that level of the model. Its figure is what is drawn."""
        run, across = (0, 1) if along == "x" else (1, 0)
        outer = (max if level >= (a[across] + b[across]) / 2 else min)(a[across], b[across])
        text = millimetres(self.letters, b[run] - a[run], prefix)
        self.view.dimension(a, b, text, (level - outer) * self.view.scale or 0.001, along)

    def item(self, terms: str, point: Point, side: str) -> None:
        """A balloon for the lines of the bill that have one of these terms, if there are any."""
        if numbers := self.subject.lines(terms):
            self._balloons.append(Balloon(self.view.paper(point), side, numbers))

    def balloons(self, around: Box) -> None:
        paper = Box(*(side * self.view.scale for side in around))
        draw_balloons(View(self.view.drawing), self._balloons, paper)


@frozen
class Projection:
    """A view: its `parts` from the furthest to the nearest, then what annotates them within their reach."""

    title: str
    parts: Sequence[Callable[[Panel], None]]
    annotate: Callable[[Panel, Box], None]

    def draw(self, subject: Subject, ratio: float) -> Drawing:
        panel = Panel(subject, ratio)
        for part in self.parts:
            part(panel)
        reach = panel.reach
        self.annotate(panel, reach)
        title = subject.letters.word(f"plates.{self.title}")
        name_view(panel.view, subject.letters, title, (reach.left + reach.right) / 2)
        return panel.view.drawing
