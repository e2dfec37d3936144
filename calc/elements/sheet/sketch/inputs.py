"""The keys of a sketch. The key that names a shape says where it lies."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import Discriminator, Field, Tag

from ....frozen import frozen
from ....inputs import (
    SCALAR_SCHEMA,
    Name,
    ReadBy,
    Spec,
    Switch,
    UserText,
    Word,
    folded,
    one_of,
    require_keys,
    scalar,
)
from ....problems import nearest, refusal
from ....trace.entry import path_of
from ..pages import PlaceName


@frozen
class Polar:
    r: str
    angle: str
    origin: Place | None


# A name, two formulas, or a distance and an angle.
Place = str | tuple[str, str] | Polar


def _read_place(raw: Any, _language: str = "") -> Place:
    if isinstance(raw, Mapping):
        require_keys(raw, ("r", "angle", "from"))
        origin = _read_place(raw["from"]) if "from" in raw else None
        return Polar(scalar(raw.get("r")), scalar(raw.get("angle")), origin)
    if not isinstance(raw, list):
        return scalar(raw)
    if len(raw) != 2 or any(isinstance(item, list | Mapping) for item in raw):
        raise refusal("sketch.not_a_point", path_of(raw))
    return scalar(raw[0]), scalar(raw[1])


def _read_round(raw: Any, _language: str) -> tuple[Place, str]:
    if isinstance(raw, Mapping) and ("circle" in raw or "diameter" in raw):
        require_keys(raw, ("circle", "diameter"))
        return _read_place(raw.get("circle")), scalar(raw.get("diameter"))
    return _read_place(raw), "0"


_PLACE = {"type": ["string", "number", "array", "object"], "x-kind": "point"}
Point = Annotated[Place, ReadBy(_read_place, _PLACE)]
Direction = Annotated[Place, ReadBy(_read_place, _PLACE | {"x-kind": "direction"})]
Formula = Annotated[str, ReadBy(lambda raw, _: scalar(raw), SCALAR_SCHEMA | {"x-kind": "formula"})]
Ends = Annotated[list[Point], Field(min_length=2, max_length=2)]
Side = Annotated[str, one_of("above", "below", "left", "right")]


class Repeat(Spec):
    count: Formula
    """How many there are in all."""
    step: Point | None = None
    """From each to the next, as `[p, 0]`."""
    around: Point | None = None
    """The centre that they turn about."""
    angle: Formula | None = None
    """From each to the next, about that centre. Default: they share a whole turn."""
    index: Name | None = None
    """A name for the number of each, from 1, in the shape's formulas."""


class Shape(Spec):
    when: Word | None = None
    """A condition, without which the shape is left out."""
    repeat: Repeat | None = None
    """Draws it several times."""
    mirror: Annotated[str, one_of("left-right", "up-down", "both")] | None = None
    """Draws its mirror image too, about x = 0 or y = 0."""


class Lettered(Shape):
    text: UserText | None = None
    """What is written by it, which can quote values as `"{F=}"`."""


class Valued(Lettered):
    value: Formula | None = None
    """The value whose symbol and size are written by it."""


class Stroked(Shape):
    style: Annotated[str, one_of("outline", "thin", "heavy", "hidden", "centre", "phantom", "none")] = (
        "outline"
    )
    """The kind of line."""


class Filled(Stroked):
    fill: Annotated[str, one_of("none", "white", "light", "grey", "black", "hatch", "backhatch")] = "none"
    """Any fill hides the shapes before it."""


class Line(Stroked):
    line: Annotated[list[Point], Field(min_length=2, max_length=200)]
    """A line through these points."""
    arrow: Annotated[str, one_of("end", "both")] | None = None
    """Its arrowheads."""


class Polygon(Filled):
    polygon: Annotated[list[Point], Field(min_length=3, max_length=200)]
    """A closed outline through these corners."""


class Plate(Filled):
    plate: Ends
    """A rectangle between two opposite corners."""


class Belt(Filled):
    belt: Annotated[
        list[Annotated[tuple[Place, str], ReadBy(_read_round, _PLACE)]], Field(min_length=2, max_length=20)
    ]
    """A taut outline round points and circles, each circle as `{circle: [0, 0], diameter: d}`."""


class Round(Spec):
    diameter: Formula
    """Of the circle. Alone with `at`, it dimensions the circle that has this centre."""


class Circle(Round, Filled):
    circle: Point
    """A circle about this centre."""
    axes: Switch = False
    """Adds its two centre lines."""


class Hole(Round, Shape):
    hole: Point
    """A white circle about this centre, with its centre lines."""


class Swept(Spec):
    start: Direction = Field("0", alias="from")
    """Where an arc, an angle or a curve starts. Default: 0."""
    to: Direction
    """Where it ends. Arcs and angles run anticlockwise."""


class Arc(Swept, Round, Stroked):
    arc: Point
    """Part of a circle about this centre."""


class Curve(Swept, Stroked):
    curve: Point
    """The path of a point whose formulas hold the name in `over`."""
    over: Name
    """What varies along the curve."""


class Axis(Shape):
    axis: Ends
    """A centre line, which runs a little past these two points."""


class Zigzag(Stroked):
    zigzag: Ends
    """A spring or a thread, along this axis."""
    width: Formula
    """Of the zig-zag, from crest to crest."""
    turns: Formula = "6"
    """Of the zig-zag. Default: 6."""


class Weld(Shape):
    weld: Ends
    """A weld bead seen from above, on the left of the way from one point to the other."""
    size: Formula | None = None
    """The leg of the weld. Default: that of a symbol."""


class Facing(Spec):
    towards: Direction | None = None
    """Where a force points, or on which side a support's ground, a fillet or a text lies."""


class Fillet(Facing, Shape):
    fillet: Point
    """A fillet weld in section, in this corner."""
    size: Formula | None = None
    """The leg of the weld. Default: that of a symbol."""


class Pin(Facing, Lettered):
    pin: Point
    """A pinned support."""


class Roller(Facing, Lettered):
    roller: Point
    """A sliding support."""


class Fixed(Facing, Lettered):
    fixed: Point
    """A built-in end."""


class Ground(Shape):
    ground: Ends
    """A fixed surface, hatched on the right of the way from one point to the other."""


class Bearing(Lettered):
    bearing: Point
    """The symbol of a bearing, on a shaft along x."""
    shaft: Formula = "0"
    """The diameter of the bearing's shaft."""
    thrust: Switch = False
    """Whether the bearing takes the axial load."""


class Force(Facing, Valued):
    force: Point
    """An arrow that ends at this point. It is turned round if its `value` is negative."""
    pull: Switch = False
    """Makes the arrow start from the point."""


class Moment(Facing, Valued):
    moment: Point
    """A curved arrow round this point. It is turned round if its `value` is negative."""
    clockwise: Switch = False
    """The way in which a positive moment turns."""


class Load(Valued):
    load: Ends
    """A row of arrows onto this line, from the left of its way: from above, if it runs to the right."""
    ends: Annotated[list[Formula], Field(min_length=2, max_length=2)] | None = None
    """The sizes at the two ends of a load that varies."""


class Dimension(Valued):
    dimension: Ends
    """The distance between two points."""
    side: Side | None = None
    """Where the dimension stands, along x or y. Default: the nearest side, or aslant as its points are."""
    offset: Formula | None = None
    """The dimension's distance from its points, on paper. Default: it stands clear of the view."""


class Centred(Facing, Lettered):
    at: Point = ("0", "0")
    """The centre of a dimensioned circle, or the origin of a group. Default: `[0, 0]`."""


class Diameter(Round, Centred):
    pass


class Radius(Centred):
    radius: Formula
    """Dimensions an arc of this radius, about `at`."""


class Angle(Swept, Valued):
    angle: Point
    """Dimensions the angle at this vertex."""


class Label(Facing, Valued):
    label: Point
    """A text beside this point."""
    leader: Switch = False
    """Sets the text away, on a line from the point."""


class Group(Shape):
    group: Shapes
    """Shapes that are moved, turned, repeated or mirrored together."""
    at: Point = ("0", "0")
    """The centre of a dimensioned circle, or the origin of a group. Default: `[0, 0]`."""
    turn: Formula = "0"
    """The angle by which the group is turned about its origin."""


class View(Spec):
    view: Shapes
    """The shapes of one view. Views stand side by side, with their y = 0 level."""
    text: UserText | None = None
    """What is written by it, which can quote values as `"{F=}"`."""
    when: Word | None = None
    """A condition, without which the shape is left out."""
    own_scale: Switch = False
    """Draws the view to a scale of its own, such as the section of a long bar."""


# The last three are also keys of other shapes.
_KINDS = (
    "line", "polygon", "plate", "belt", "circle", "hole", "arc", "curve", "axis", "zigzag", "weld", "fillet",
    "pin", "roller", "fixed", "ground", "bearing", "force", "moment", "load", "dimension", "group", "view",
    "angle", "radius", "label", "diameter",
)  # fmt: skip


def _kind_of(shape: Any) -> str | None:
    if isinstance(shape, Spec):
        return f"<{type(shape).__name__.lower()}>"
    keys = [folded(str(key)) for key in shape] if isinstance(shape, Mapping) else []
    if keys and keys[0] not in _KINDS and len(keys[0]) > 3:
        keys += [nearest(keys[0], _KINDS) or ""] * (not set(keys) & set(_KINDS[:-1]))
    return next((f"<{kind}>" for kind in _KINDS if kind in keys), "<unknown>")


def _refuse_shape(raw: Any, _language: str) -> None:
    raise refusal("sketch.unknown_shape", path_of(raw), options=_KINDS)


AnyShape = Annotated[
    Annotated[Line, Tag("<line>")]
    | Annotated[Polygon, Tag("<polygon>")]
    | Annotated[Plate, Tag("<plate>")]
    | Annotated[Belt, Tag("<belt>")]
    | Annotated[Circle, Tag("<circle>")]
    | Annotated[Hole, Tag("<hole>")]
    | Annotated[Arc, Tag("<arc>")]
    | Annotated[Curve, Tag("<curve>")]
    | Annotated[Axis, Tag("<axis>")]
    | Annotated[Zigzag, Tag("<zigzag>")]
    | Annotated[Weld, Tag("<weld>")]
    | Annotated[Fillet, Tag("<fillet>")]
    | Annotated[Pin, Tag("<pin>")]
    | Annotated[Roller, Tag("<roller>")]
    | Annotated[Fixed, Tag("<fixed>")]
    | Annotated[Ground, Tag("<ground>")]
    | Annotated[Bearing, Tag("<bearing>")]
    | Annotated[Force, Tag("<force>")]
    | Annotated[Moment, Tag("<moment>")]
    | Annotated[Load, Tag("<load>")]
    | Annotated[Dimension, Tag("<dimension>")]
    | Annotated[Diameter, Tag("<diameter>")]
    | Annotated[Radius, Tag("<radius>")]
    | Annotated[Angle, Tag("<angle>")]
    | Annotated[Label, Tag("<label>")]
    | Annotated[Group, Tag("<group>")]
    | Annotated[View, Tag("<view>")]
    | Annotated[None, ReadBy(_refuse_shape, {"not": {}}), Tag("<unknown>")],
    Discriminator(_kind_of),
]
Shapes = Annotated[list[AnyShape], Field(min_length=1, max_length=300)]


class SketchStep(Spec):
    sketch: Shapes
    """The shapes of [a drawing to scale](sketches.md), or its views."""
    where: dict[Name, Point] = Field(default_factory=dict)
    """Names for points and formulas, which only the sketch sees."""
    caption: UserText | None = None
    """The figure's caption."""
    name: PlaceName | None = None
    """What `[#name]` calls it by."""
    height: Formula | None = None
    """The most that the shapes take on paper, without their dimensions. Default: 55 mm."""
