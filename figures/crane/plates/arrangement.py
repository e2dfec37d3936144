"""The general arrangement: which views and tables its sheets hold, and where."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial

from ....calc.lettering.runs import joined
from ...kit import Box, Drawing, View
from ...kit.plan import Plan, Scaled
from ...plates.frame import A3, FRAME, ROW, TITLE_BLOCK, Titles, framed, notes, table, top_of_notes
from ...plates.scales import centre_in, fits, fitted
from .hoists import MECHANISM
from .legends import Wording, clash_notes, general_notes, main_data, making_notes, parts_list
from .panel import Projection, Subject
from .sections import DRIVE, JOINT, WALL
from .views import ELEVATION, END_VIEW, PLAN

_LIST_COLUMNS = ((12, "C"), (12, "C"), (78, "E"), (52, "E"), (26, "W"))
_DATA_COLUMNS = ((52, "E"), (26, "W"))
_WIDE_DATA_COLUMNS = ((56, "E"), (34, "W"))
_TALLEST_LIST, _TALLEST_MAIN, _WIDEST_MAIN, _GAP = 100.0, 165.0, 302.0, 3.0
_TALLEST_CLOSE_LIST, _TALLEST_OWN_LIST = 73.0, 130.0
# The shares of their row that two sections may take, or three.
_SHARES: dict[int, list[tuple[float, ...]]] = {
    2: [(0.62, 0.38)],
    3: [(0.42, 0.31, 0.27), (0.38, 0.35, 0.27), (0.48, 0.29, 0.23)],
}

Placing = list[tuple[Scaled, Box]]


def sheets_of(subject: Subject) -> dict[str, Callable[[Subject, Titles, Wording], Plan]]:
    """One sheet has room for an open girder, a bought hoist and motors with no inverters, and no more."""
    crane = subject.crane
    if crane.girder.section.box or subject.winch or crane.runway or subject.lines("bill_inverter"):
        return {"arrangement": _views_sheet, "sections": _sections_sheet}
    return {"arrangement": _whole_sheet}


def _whole_sheet(subject: Subject, titles: Titles, worded: Wording) -> Plan:
    plan, letters, span = Plan(A3), subject.letters, subject.outline.span
    paper = View(plan.paper)
    listed = _list(paper, subject, worded, _TALLEST_CLOSE_LIST if subject.crane.end_plate else _TALLEST_LIST)

    # The two main views stand over the parts list, or beside it if that lets them be larger.
    rooms = [
        Box(FRAME.left, listed, FRAME.left + _WIDEST_MAIN, FRAME.top).grown(-_GAP),
        Box(FRAME.left, FRAME.top - _TALLEST_MAIN, TITLE_BLOCK.left, FRAME.top).grown(-_GAP),
    ]
    draw = cache(partial(_main_views, subject))
    tried = [(fitted(draw, room, 1000 * span / room.width), room) for room in rooms]
    main, room = min(tried, key=lambda each: each[0].ratio)
    right = max(TITLE_BLOCK.left, FRAME.left + main.drawing.box.width + 4 * _GAP)
    room = room._replace(right=right, bottom=room.top - main.drawing.box.height)
    centre_in(plan, main, room)

    data = main_data(subject, worded)
    corner = FRAME.right - sum(width for width, _ in _DATA_COLUMNS), FRAME.top - ROW * len(data)
    table(paper, corner, _DATA_COLUMNS, data)
    beside = Box(right, listed, FRAME.right, corner[1]).grown(-_GAP)
    least = 1000 * subject.outline.carriage_length / beside.width
    centre_in(plan, fitted(partial(END_VIEW.draw, subject), beside, least), beside)

    making = joined(" ", making_notes(subject))
    said = [*general_notes(subject), *([making] if making else []), *clash_notes(subject)]
    below = Box(FRAME.left, notes(paper, letters, titles, said, main.ratio), TITLE_BLOCK.left, room.bottom)
    sections = _sections(subject)
    for view, place in _largest(subject, sections, (_row(below, each) for each in _SHARES[len(sections)])):
        centre_in(plan, view, place)
    return framed(plan, letters, titles, main.ratio)


def _views_sheet(subject: Subject, titles: Titles, worded: Wording) -> Plan:
    plan, letters = Plan(A3), subject.letters
    paper, (heading, *data) = View(plan.paper), main_data(subject, worded, with_steel=True)
    rows = math.ceil(len(data) / 2)
    data += [[(), ()]] * (2 * rows - len(data))
    paired = [[*heading, (), ()], *([*a, *b] for a, b in zip(data[:rows], data[rows:], strict=True))]
    tabled = table(paper, (TITLE_BLOCK.left, TITLE_BLOCK.top), 2 * _WIDE_DATA_COLUMNS, paired).top

    said = [*general_notes(subject), letters.word("plates.see_sections"), *clash_notes(subject)]
    floor = top_of_notes(letters, titles, said)
    placed = min(_views(subject, tabled, floor), key=lambda views: [view.ratio for view, _ in views])
    for view, room in placed:
        centre_in(plan, view, room)
    notes(paper, letters, titles, said, placed[0][0].ratio)
    return framed(plan, letters, titles, placed[0][0].ratio)


def _views(subject: Subject, tabled: float, floor: float) -> Iterator[Placing]:
    """The main views over the main data or beside them, and the end view in the room that they leave."""
    o, draw, draw_end = (
        subject.outline,
        cache(partial(_main_views, subject)),
        cache(partial(END_VIEW.draw, subject)),
    )
    over, beside = FRAME._replace(bottom=tabled), FRAME._replace(bottom=floor, right=TITLE_BLOCK.left)
    for room in (over, over._replace(right=FRAME.left + _WIDEST_MAIN), beside):
        main = fitted(draw, room.grown(-_GAP), 1000 * o.span / room.width)
        width, height = (size + 2 * _GAP for size in main.drawing.size)
        right = max(FRAME.left + width, TITLE_BLOCK.left)
        foot = FRAME.top - height
        if right > TITLE_BLOCK.left:
            rooms = [(room._replace(right=right), over._replace(left=right))]
            rooms.append((room._replace(bottom=foot), beside._replace(top=foot)))
        else:
            rooms = [(beside, over._replace(left=right))]
        for own, rest in rooms:
            free = rest.grown(-1)
            if min(free.width, free.height) > 0:
                end = fitted(draw_end, free, 1000 * o.carriage_length / free.width)
                if fits(end.drawing, free) and end.ratio <= main.ratio:
                    yield [(main, own), (end, free)]
    # Whatever the crane, it fits at some scale on each side of the title block's edge.
    halves = beside.grown(-_GAP), over._replace(left=TITLE_BLOCK.left).grown(-_GAP)
    yield [
        (fitted(each, room, main.ratio / 2), room)
        for each, room in zip((draw, draw_end), halves, strict=True)
    ]


def _sections_sheet(subject: Subject, titles: Titles, worded: Wording) -> Plan:
    plan, letters = Plan(A3), subject.letters
    paper = View(plan.paper)
    corner = FRAME._replace(left=TITLE_BLOCK.left, bottom=_list(paper, subject, worded, _TALLEST_OWN_LIST))
    said = [letters.word("plates.in_millimetres"), *making_notes(subject), letters.word("plates.see_views")]
    left = FRAME._replace(right=TITLE_BLOCK.left, bottom=top_of_notes(letters, titles, said))
    sections = _sections(subject)
    placed = _largest(subject, sections, _section_rooms(left, corner.grown(-1), len(sections)), 5)
    for view, room in placed:
        centre_in(plan, view, room)
    notes(paper, letters, titles, said, placed[0][0].ratio)
    return framed(plan, letters, titles, placed[0][0].ratio)


def _section_rooms(left: Box, corner: Box, count: int) -> Iterator[list[Box]]:
    """The last of three or four stands over the parts list, and the others beside it."""
    last = [corner] if count > 2 else []
    for share in (0.5, 0.6, 0.4):
        level = left.top - share * left.height
        upper, lower = left._replace(bottom=level), left._replace(top=level)
        first, second = _row(left, (share, 1 - share))
        if count < 4:
            yield [first, second, *last]
            yield [upper.grown(-1), lower.grown(-1), *last]
            continue
        pair = _row(lower, (0.5, 0.5))
        yield [upper.grown(-1), *pair, *last]
        yield [*_row(upper, (0.55, 0.45)), *last, lower.grown(-1)]
        for foot in (left.bottom + 65, left.bottom + 90):
            yield [first._replace(bottom=foot), second, first._replace(top=foot), *last]
            yield [first, second._replace(bottom=foot), second._replace(top=foot), *last]


def _row(room: Box, shares: Sequence[float]) -> list[Box]:
    boxes, left = [], room.left
    for share in shares:
        boxes.append(room._replace(left=left, right=left + share * room.width).grown(-1))
        left = boxes[-1].right + 1
    return boxes


def _largest(
    subject: Subject, sections: Sequence[Projection], layouts: Iterable[list[Box]], least: float = 0
) -> Placing:
    """The layout in which the sections are largest together, the first ones counting most."""
    draws = [cache(partial(section.draw, subject)) for section in sections]

    def fit(draw: Callable[[float], Drawing], room: Box) -> tuple[Scaled, Box]:
        return fitted(draw, room, max(1000 * subject.outline.carriage_height / room.height, least)), room

    placings = (list(map(fit, draws, rooms)) for rooms in layouts)
    return min(
        placings,
        key=lambda placed: sum(
            view.ratio * weight for (view, _), weight in zip(placed, (2, 1.5, 1, 1), strict=False)
        ),
    )


def _sections(subject: Subject) -> list[Projection]:
    crane = subject.crane
    return [
        DRIVE,
        JOINT,
        *([WALL] if crane.end_plate else []),
        *([MECHANISM] if crane.hoist.mechanism else []),
    ]


def _list(paper: View, subject: Subject, worded: Wording, tallest: float) -> float:
    """On the title block. Gives its top."""
    rows = parts_list(subject, worded)
    height = min(ROW, tallest / len(rows))
    return table(paper, (TITLE_BLOCK.left, TITLE_BLOCK.top), _LIST_COLUMNS, rows, True, height).top


def _main_views(subject: Subject, ratio: float) -> Drawing:
    return Drawing.grid([view.draw(subject, ratio) for view in (ELEVATION, PLAN)], 1, 3)
