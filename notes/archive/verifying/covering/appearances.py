"""What an annotation's own appearance paints. All that is not a plain path may paint anything."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, starmap
from typing import Any

from pypdf import Transformation
from pypdf.generic import ContentStream, DecodedStreamObject, StreamObject

from .....calc.frozen import frozen
from ...reading.annotations import Box, box_of, numbers
from ...reading.objects import PdfFile, entry, listed
from .shapes import (
    BLACK,
    IDENTITY,
    Colour,
    Matrix,
    Paint,
    Polygon,
    bounds,
    colour_of,
    corners,
    filled,
    moved,
    paired,
    shared,
    steps_along,
    stroked,
)

_MOST_BYTES, _MOST_FORMS, _MOST_PAINTS, _MOST_POINTS = 200_000, 20, 500, 20_000
_OPERANDS = {"m": 2, "l": 2, "c": 6, "v": 4, "y": 4, "h": 0, "re": 4, "gs": 1, "Do": 1}
_FILLS, _STROKES = {"f", "F", "f*", "B", "B*", "b", "b*"}, {"S", "s", "B", "B*", "b", "b*"}
_DRAW_ANYTHING = {"Tj", "TJ", "'", '"', "sh", "INLINE IMAGE"}
_DRAW_NOTHING = {*"J j d i ri BT ET Tc Td TD Tf TL Tm Ts Tw Tz T* Tr BMC BDC EMC MP DP".split()}  # noqa: SIM905
_PLAIN_STATE = {"/Type", "/ca", "/CA", "/BM", "/AIS", "/LW", "/ML", "/LC", "/LJ", "/D", "/SA", "/SM", "/RI"}


class _NotUnderstoodError(Exception):
    pass


@frozen
class _State:
    """A transparency group is laid down whole, with the opacity and blending of whatever calls it."""

    matrix: Matrix
    clip: Box
    fill: Colour | None = BLACK
    stroke: Colour | None = BLACK
    fill_opacity: float = 1.0
    stroke_opacity: float = 1.0
    multiplies: bool = False
    width: float = 1.0
    mitre_limit: float = 10.0
    group: tuple[float, bool] | None = None

    def paint(self, polygons: list[Polygon], colour: Colour | None, opacity: float) -> Paint:
        share, multiplies = self.group or (1.0, self.multiplies)
        placed = [moved(polygon, self.matrix) for polygon in polygons]
        return Paint(placed, colour, opacity * share, multiplies, self.clip)

    def clipped(self, points: Polygon) -> _State:
        """A reader may ignore a clip that has no area."""
        box = bounds(moved(points, self.matrix))
        return replace(self, clip=shared(self.clip, box)) if box[0] < box[2] and box[1] < box[3] else self

    def anything(self) -> Paint:
        return Paint([corners(self.clip)])


def appearances(pdf: PdfFile, annotation: Any) -> list[Paint] | None:
    """At rest, under the pointer and pressed, in every state. None where it has no appearance."""
    shown = [entry(annotation, "/AP", key) for key in ("/N", "/R", "/D")]
    if not isinstance(shown[0], StreamObject):
        return None if not any(shown) else [Paint([corners(box_of(annotation))])]
    box = box_of(annotation)
    try:
        forms = {id(form): form for form in shown if form is not None}.values()
        paints = [paint for form in forms for paint in _Reader(pdf).form(form, _fitted(form, box))]
    except (_NotUnderstoodError, ArithmeticError, AttributeError, LookupError, TypeError, ValueError):
        return [Paint([corners(box)])]
    return paints if len(paints) <= _MOST_PAINTS else [Paint([corners(box)])]


def _fitted(form: Any, box: Box) -> _State:
    """A reader stretches the form's own box onto the annotation's."""
    left, bottom, right, top = bounds(moved(corners(box_of(form, "/BBox")), _matrix(form)))
    across, up = (box[2] - box[0]) / (right - left), (box[3] - box[1]) / (top - bottom)
    return _State((across, 0, 0, up, box[0] - across * left, box[1] - up * bottom), box)


def _matrix(form: Any) -> Matrix:
    return numbers(form, "/Matrix") or IDENTITY


def _then(first: Any, second: Any) -> Matrix:
    return Transformation(tuple(first)).transform(Transformation(tuple(second))).ctm


class _Reader:
    def __init__(self, pdf: PdfFile) -> None:
        self._pdf, self._forms, self._points = pdf, 0, 0

    def form(self, form: Any, state: _State) -> Iterator[Paint]:
        state = replace(state, matrix=_then(_matrix(form), state.matrix)).clipped(
            corners(box_of(form, "/BBox"))
        )
        if "/Group" in form:
            share, multiplies = state.group or (1.0, state.multiplies)
            group = share * max(state.fill_opacity, state.stroke_opacity), multiplies
            state = replace(state, group=group, fill_opacity=1.0, stroke_opacity=1.0)
        resources, saved = entry(form, "/Resources"), []
        path: list[Polygon] = []
        clips = False
        for operands, operator in self._operations(form):
            # Readers differ on what to make of a malformed stream.
            is_misplaced = path and operator in ("cm", "q", "Q", "Do")
            if is_misplaced or len(operands) != _OPERANDS.get(operator, len(operands)):
                raise _NotUnderstoodError
            if operator in (*_FILLS, *_STROKES, "n"):
                yield from _painted(path, operator, state)
                if clips and path:
                    state = state.clipped([point for line in path for point in line])
                path, clips = [], False
            elif operator in ("m", "l", "c", "v", "y", "h", "re"):
                self._points += _extend(path, operator, list(map(float, operands)), state.matrix)
                if self._points > _MOST_POINTS:
                    raise _NotUnderstoodError
            elif operator in ("W", "W*"):
                clips = True
            elif operator == "q":
                saved.append(state)
            elif operator == "Q":
                state = saved.pop()
            elif operator == "Do":
                called = entry(resources, "/XObject", operands[0])
                is_form = entry(called, "/Subtype") == "/Form"
                yield from self.form(called, state) if is_form else [state.anything()]
            elif operator in _DRAW_ANYTHING:
                yield state.anything()
            elif operator not in _DRAW_NOTHING:
                state = _changed(state, operator, operands, resources)

    def _operations(self, form: Any) -> list[tuple[Any, str]]:
        filters, content = self._pdf.inflated(form)
        self._forms += 1
        recolours = any(
            name.startswith("/Default") for name in entry(form, "/Resources", "/ColorSpace") or ()
        )
        is_plain = not (filters or recolours or entry(form, "/DecodeParms") or entry(form, "/Ref"))
        if not is_plain or len(content) > _MOST_BYTES or self._forms > _MOST_FORMS:
            raise _NotUnderstoodError
        stream = DecodedStreamObject()
        stream.set_data(content)
        try:
            return [(each, name.decode()) for each, name in ContentStream(stream, None).operations]
        except Exception:  # A broken stream can make pypdf raise anything at all.
            raise _NotUnderstoodError from None


def _extend(path: list[Polygon], operator: str, given: list[float], matrix: Matrix) -> int:
    """Gives the number of steps that it took."""
    points, steps = paired(given), 1
    if operator == "re":
        x, y, width, height = given
        path.append([*corners((x, y, x + width, y + height)), (x, y)])
    elif operator == "m":
        path.append(points)
    elif operator in ("l", "h"):
        path[-1] += points or path[-1][:1]
    else:
        start = path[-1][-1]
        a, b, end = [start] * (operator == "v") + points + points[-1:] * (operator == "y")
        steps = steps_along(sum(starmap(math.dist, pairwise(moved([start, a, b, end], matrix)))))
        for t in (step / steps for step in range(1, steps + 1)):
            weights = (1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3
            x, y = (sum(w * p[n] for w, p in zip(weights, (start, a, b, end), strict=True)) for n in (0, 1))
            path[-1].append((x, y))
    return steps


def _painted(path: list[Polygon], operator: str, state: _State) -> Iterator[Paint]:
    if path and operator in _FILLS:
        yield state.paint([each for line in path for each in filled(line)], state.fill, state.fill_opacity)
    if path and operator in _STROKES:
        if operator[0] in "sb":
            _extend(path, "h", [], state.matrix)
        bars = [each for line in path for each in stroked(line, state.width, state.mitre_limit)]
        yield state.paint(bars, state.stroke, state.stroke_opacity)


def _changed(state: _State, operator: str, operands: Any, resources: Any) -> _State:
    if operator == "gs":
        return _with_parameters(state, entry(resources, "/ExtGState", operands[0]))
    if operator.lower() in ("g", "rg", "k", "cs", "sc", "scn"):
        is_plain = len(operands) == {"g": 1, "rg": 3, "k": 4}.get(operator.lower())
        colour = colour_of(list(map(float, operands))) if is_plain else None
        return replace(state, fill=colour) if operator.islower() else replace(state, stroke=colour)
    match operator, list(map(float, operands)):
        case "cm", [_, _, _, _, _, _] as matrix:
            return replace(state, matrix=_then(matrix, state.matrix))
        case "w", [width]:
            return replace(state, width=abs(width))
        case "M", [limit]:
            return replace(state, mitre_limit=limit)
    raise _NotUnderstoodError


def _with_parameters(state: _State, given: Any) -> _State:
    blending = listed(given, "/BM")
    others = {key for key in given if key not in _PLAIN_STATE and entry(given, key) != "/None"}
    if others or blending not in ([], ["/Normal"], ["/Compatible"], ["/Multiply"], ["/Darken"]):
        raise _NotUnderstoodError
    names = {"/ca": "fill_opacity", "/CA": "stroke_opacity", "/LW": "width", "/ML": "mitre_limit"}
    changes: dict[str, Any] = {name: abs(float(given[key])) for key, name in names.items() if key in given}
    if blending:
        changes["multiplies"] = blending[0] in ("/Multiply", "/Darken")
    return replace(state, **changes)
