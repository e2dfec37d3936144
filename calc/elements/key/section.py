"""The section of a key and of its keyways, from the standard table or as stated."""

from collections.abc import Callable

from ...catalogues.keys import KeySize, key_for_shaft, key_of_section, key_sizes
from ...frozen import frozen
from ...references import DIN_6885
from ...trace import Reference, Sheet, Value, minimum
from ...units.spelling import read_unit
from ...units.unit import Amount
from .inputs import Inputs

STANDARD = Reference(DIN_6885)


@frozen
class KeySection:
    """`k` is the height that bears. What only the table gives is None for a section that is not in it."""

    b: Value
    h: Value
    k: Value
    t_1: Value | None
    t_2: Value | None
    lengths: tuple[Value, Value] | None
    contact: str


def key_section(s: Sheet, inputs: Inputs, d: Value) -> KeySection:
    b, h = _stated(s, inputs, d) if inputs.width or inputs.height else _standard(s, inputs, d)
    size = key_of_section(b.si, h.si)

    def read(name: str, ref: Reference = STANDARD) -> Value:
        return s.look_up(name, _column(key_of_section, name), (b, h), "mm", ref=ref)

    t_1 = t_2 = lengths = None
    if inputs.keyway_depth:
        t_1 = s.given("t_1", inputs.keyway_depth)
        if t_1.si >= min(h.si, d.si / 2):
            s.refuse("keyway_too_deep", inputs.keyway_depth, depth=t_1, height=h, diameter=d)
    elif size:
        t_1, t_2 = read("t_1"), read("t_2")
    if size:
        ref = Reference(DIN_6885, checked=size.lengths_checked)
        lengths = read("L_min", ref), read("L_max", ref)
    contact = inputs.contact or ("keyway" if t_1 else "half")
    return KeySection(b, h, _bearing_height(s, inputs, contact, h, t_1), t_1, t_2, lengths, contact)


def _column(find: Callable[..., KeySize | None], name: str) -> Callable[..., float]:
    def read(*sizes: float) -> float:
        if (size := find(*sizes)) is None:
            raise LookupError(name)
        return float(getattr(size, name))

    return read


def _standard(s: Sheet, inputs: Inputs, d: Value) -> tuple[Value, Value]:
    if key_for_shaft(d.si) is None:
        mm, sizes = read_unit("mm"), key_sizes()
        low, high = Amount(sizes[0].d_over, mm), Amount(sizes[-1].d_up_to, mm)
        s.refuse("outside_table", inputs.diameter, diameter=d, low=low, high=high)
    b, h = (s.look_up(name, _column(key_for_shaft, name), [d], "mm", ref=STANDARD) for name in "bh")
    return b, h


def _stated(s: Sheet, inputs: Inputs, d: Value) -> tuple[Value, Value]:
    if not (inputs.width and inputs.height):
        s.refuse("half_a_section", inputs.width or inputs.height)
    b, h = s.given("b", inputs.width), s.given("h", inputs.height)
    for size, entry in ((b, inputs.width), (h, inputs.height)):
        if size.si > d.si / 2:
            s.refuse("larger_than_shaft", entry, size=size, diameter=d)
    return b, h


def _bearing_height(s: Sheet, inputs: Inputs, contact: str, h: Value, t_1: Value | None) -> Value:
    if contact == "half":
        return s.let("k", h / 2, "mm")
    if t_1 is None:
        s.refuse("depth_needed", inputs.contact)
    # A standard keyway is deeper than half the key; a stated one may make the shaft the weaker side.
    return s.let("k", minimum(t_1, h - t_1) if inputs.keyway_depth else h - t_1, "mm")
