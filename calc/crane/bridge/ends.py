"""All that stands between the girder and the wheels: buffers, carriages, joints and end plates."""

from __future__ import annotations

from typing import Protocol

from ...frozen import frozen
from ...trace import Expr, Sheet, Value, ceil, literal
from ..girder.loads import Brief
from ..girder.verification import Girder
from ..travel.interface import Item
from .buffer import Buffer, BufferInputs, size_buffer
from .carriage import Carriage, CarriageInputs, size_carriage
from .carriage_service import check_welds
from .end_checks import check_end_plate
from .end_fatigue import Cycle
from .end_plate import EndPlate, EndPlateInputs, size_end_plate
from .joint import Joint, JointInputs, size_joint
from .wheel import Wheel

MOST_TALLER_BOXES = 3


class EndsInputs(Protocol):
    carriage: CarriageInputs
    joint: JointInputs
    end_plate: EndPlateInputs
    buffer: BufferInputs


@frozen
class Ends:
    """`items` are the bill's lines for the end plates and the buffers, where they are calculated."""

    carriage: Carriage
    joint: Joint
    end_plate: EndPlate | None
    buffer: Buffer | None
    items: tuple[Item, ...]


def size_ends(
    s: Sheet, inputs: EndsInputs, brief: Brief, girder: Girder, wheel: Wheel, bridge_mass: Value, push: float
) -> Ends:
    """`s` is the crane's sheet."""
    buffer = None
    if inputs.buffer.include:
        buffer = size_buffer(s, inputs.buffer, brief, girder, wheel, bridge_mass, push)
    carriage, joint, plate = _with_end_plate(s, inputs, brief, girder, wheel, buffer)
    items = []
    if plate:
        count, sizes = 2 * girder.count, (plate.height, plate.width, plate.thickness)
        wall = "crane.part_doubler" if plate.has_doubler else "crane.part_diaphragms"
        items += [
            Item("crane.part_end_plate", count, _sizes("×", *sizes), plate.mass),
            Item(
                wall, count, _sizes(" + ", plate.diaphragm, plate.diaphragm, plate.doubler), plate.wall_mass
            ),
        ]
    if buffer:
        items.append(Item(f"crane.part_{buffer.kind.picked}_buffer", 4, buffer.choice, buffer.mass))
    if girder.axis_spacing:
        taken = girder.axis_spacing + joint.gauge + 4 * joint.d + wheel.diameter
        s.part("connection").fit("girders_fit", taken <= carriage.wheelbase)
        s.part("connection").fit("plates_apart", joint.gauge + 4 * joint.d <= girder.axis_spacing)
    return Ends(carriage, joint, plate, buffer, tuple(items))


def equipment_allowance(brief: Brief, girder: Girder, ends: Ends) -> tuple[Expr, str]:
    """For all that is not weighed part by part, and the term that names it."""
    mass = literal(40 if ends.buffer else 50, "kg") + literal(3, "kg/m") * brief.duty.span
    share = 0.005 if ends.end_plate else 0.03
    rounded = ceil(mass + share * girder.total_mass, literal(5, "kg"))
    return rounded, "m_e_rest" if ends.items else "m_e"


def verify_details(
    s: Sheet, brief: Brief, girder: Girder, carriage: Carriage, joint: Joint, plate: EndPlate | None
) -> None:
    """These change no size and take time, so they wait until the crane's mass is settled."""
    if carriage.throat:
        check_welds(s.part("carriage"), carriage.throat)
    if plate:
        check_end_plate(s.part("end_plate"), brief, girder.section, carriage, joint, plate)


def _sizes(between: str, *sizes: Value) -> str:
    return between.join(f"{size.to('mm'):.4g}" for size in sizes if size.si)


def _with_end_plate(
    s: Sheet, inputs: EndsInputs, brief: Brief, girder: Girder, wheel: Wheel, buffer: Buffer | None
) -> tuple[Carriage, Joint, EndPlate | None]:
    """Larger bolts stand further out, so they are taken where the fillets leave the washers no room."""
    above = 0.0
    while True:
        trial, plate = s.draft(), None
        carriage, joint = _carriage_and_joint(trial, inputs, brief, girder, wheel, buffer, above)
        if inputs.end_plate.include:
            cycle = Cycle.of(brief, joint) if inputs.carriage.fatigue else None
            part = trial.part("end_plate")
            plate = size_end_plate(part, inputs.end_plate, brief, girder.section, carriage, joint, cycle)
        if not plate or plate.clears_washers or inputs.joint.size or joint.d.si <= above:
            s.keep_draft(trial)
            return carriage, joint, plate
        above = joint.d.si


def _carriage_and_joint(
    s: Sheet,
    inputs: EndsInputs,
    brief: Brief,
    girder: Girder,
    wheel: Wheel,
    buffer: Buffer | None,
    above: float,
) -> tuple[Carriage, Joint]:
    """The lightest carriage, or a taller one where the bolts that hold do not fit on it."""
    attempts: list[tuple[Sheet, Carriage, Joint]] = []
    least_height, impact = 0.0, buffer.impact if buffer else None
    # Format 1 has no end plate, and its I keeps the bolts that it had without the torque.
    twists = inputs.end_plate.include or girder.section.box is not None
    for _ in range(MOST_TALLER_BOXES * (3 if impact or brief.duty.is_double else 1) + 1):
        trial = s.draft()
        carriage = size_carriage(
            trial.part("carriage"), inputs.carriage, brief, wheel, girder, buffer, least_height
        )
        joint = size_joint(trial, inputs.joint, brief, girder, wheel, carriage, impact, twists, above)
        attempts.append((trial, carriage, joint))
        if trial.trace.holds or inputs.carriage.height or carriage.height.si < least_height:
            break
        least_height = carriage.height.si + 0.01
    trial, carriage, joint = attempts[-1 if trial.trace.holds else 0]
    s.keep_draft(trial)
    return carriage, joint
