"""The bill of parts, whose total is the mass that the bridge is calculated with."""

from __future__ import annotations

from ..frozen import frozen
from ..trace import Origin, Sheet, Value, total
from .assembly import Bridge
from .duty.hoist import Hoist
from .travel.interface import Item, Travel


@frozen
class Bill:
    """Each line is an item, with the mass of all its pieces where it has one."""

    lines: tuple[tuple[Item, Value | None], ...]
    parts_mass: Value
    crane_mass: Value


def bill_of_parts(s: Sheet, bridge: Bridge, hoist: Hoist, travel: Travel) -> Bill:
    carriage, wheel, joint = bridge.ends.carriage, bridge.wheel, bridge.ends.joint
    parts = [bridge.girder.total_mass, 2 * carriage.mass, 4 * wheel.mass, travel.mass, bridge.equipment_mass]
    parts += [item.count * item.mass for item in bridge.ends.items if item.mass]
    parts_mass = s.let("m_parts", total(parts), "kg")
    # A mass that was made to match the parts would always stand near 100 %, and hide the check that governs.
    if bridge.mass.origin is not Origin.ADOPTED or parts_mass.si > bridge.mass.si:
        s.check("bridge_mass", parts_mass <= bridge.mass)
    items = [
        *bridge.girder.items,
        Item("crane.part_carriage", 2, carriage.box, carriage.mass),
        Item(
            "crane.part_bolt",
            2 * bridge.girder.count * round(joint.count.si),
            f"{joint.size.picked} – {joint.property_class.picked}",
        ),
        *bridge.ends.items,
        Item("crane.part_wheel", 4, f"Ø {wheel.diameter.to('mm'):g}", wheel.mass),
        *travel.items,
        Item(
            "crane.part_sundries" if bridge.ends.items else "crane.part_equipment",
            1,
            "",
            bridge.equipment_mass,
        ),
        Item("crane.part_hoist", 1, hoist.designation or "", hoist.mass),
        *(hoist.mechanism.items if hoist.mechanism else ()),
    ]
    lines = tuple((item, _line_mass(s, number, item)) for number, item in enumerate(items, 1))
    return Bill(lines, parts_mass, s.let("m_crane", parts_mass + hoist.mass, "kg"))


def _line_mass(s: Sheet, number: int, item: Item) -> Value | None:
    if item.mass is None or item.count == 1:
        return item.mass
    return s.let(f"m_{number}", item.count * item.mass, "kg", term="line_mass", about={"line": str(number)})
