"""A hoist that is designed: the library's mechanism, and what it weighs."""

from __future__ import annotations

from functools import partial

from ...frozen import frozen
from ...references import UNCHECKED
from ...trace import PI, Choice, Expr, Origin, Reference, Sheet, Value, call, ceil, choose_if, literal
from ..deciding import Keys, adopted
from ..library import Argument, with_its_symbol, work_method
from ..steel import DENSITY
from ..travel.interface import Item, motor_mass
from .inputs import MechanismInputs
from .rated import Duty

MAKER = Reference("makers_workbook")
# In kg, by the rated load that the block serves.
_BLOCKS = {1000: 40, 2000: 70, 5000: 150, 10_000: 350, 20_000: 600, 30_000: 900, 50_000: 1600}
LONGEST_DRUM = 6
MOST_ROUNDS = 8
# The sizes that the method chooses: its name for each, the key that states it, and the unit.
_CHOSEN = (
    ("d", "rope.diameter", "mm"), ("D", "drum.diameter", "mm"), ("t", "drum.wall", "mm"),
    ("D_s", "sheave.diameter", "mm"), ("P", "motor.power", "kW"),
)  # fmt: skip


@frozen
class Mechanism:
    """`mass` is that of the whole hoist with its trolley, and `hanging` the share that the rope lifts."""

    mass: Value
    hanging: Value
    rope_ends: Value
    drum_diameter: Value
    drum_length: Value
    sheave_diameter: Value | None
    power: Value
    lift_speed: Value
    items: tuple[Item, ...]


def design_mechanism(s: Sheet, inputs: MechanismInputs, duty: Duty, group: Choice, falls: Value) -> Mechanism:
    """`s` is the hoist's sheet."""
    keys = Keys(s, inputs, "hoist")
    is_twin = duty.is_double and round(falls.si) % 2 == 0
    ends = keys.adopted("rope_ends", "rope_ends", (2 if is_twin else 1, ""), falls, symbol="n_e")
    if not inputs.block_mass:
        if duty.capacity.si > max(_BLOCKS) * (1 + 1e-9):
            s.refuse("block_beyond_table", duty.capacity, most=literal(max(_BLOCKS), "kg"))
        s.look_up("m_k", _block_mass, [duty.capacity], "kg", Origin.ASSUMED, ref=MAKER)
    arguments: dict[str, Argument] = {
        **dict(inputs.stated_parts()),
        "load": with_its_symbol(duty.capacity),
        "falls": with_its_symbol(falls),
        "rope_ends": ends,
        "group": group,
        "lift_height": with_its_symbol(duty.lift_height),
        "lift_speed": with_its_symbol(duty.lift_speed),
    }
    work = partial(_work, inputs=inputs, duty=duty, arguments=arguments)

    # The rope carries its own weight, and a larger drum is shorter.
    hanging, drum = 0.0 if inputs.block_mass else s["m_k"].si, None
    for _ in range(MOST_ROUNDS):
        part = work(draft := s.draft(), hanging, drum)
        needed = hanging if inputs.block_mass else ceil(s["m_k"] + part["m_r"], literal(5, "kg")).si
        is_long = not inputs.drum.diameter and part["L"].si > LONGEST_DRUM * part["D"].si
        if needed <= hanging * (1 + 1e-9) and not is_long:
            break
        if needed > hanging * (1 + 1e-9):
            hanging, drum = needed, None
        else:
            drum = _stouter(part["D"], part["L"])
    s.keep_draft(draft)

    if duty.is_double and round(ends.si) == 1:
        s.warn("drifting_hook", inputs.rope_ends or falls, drift=part["L_g"] / part["n"])

    for name, key, unit in _CHOSEN:
        if key not in arguments and (size := part.find(name)):
            keys.s.decide(("hoist", *key.split(".")), adopted(size.to(unit), unit))
    real = part.find("v_real")
    speed = real if real and real.si > duty.lift_speed.si else duty.lift_speed
    sizes = part["D"], part["L"], part.find("D_s"), part["P"]
    return Mechanism(_weigh(s, part, duty), s["m_0"], ends, *sizes, speed, _items(part))


def _block_mass(capacity: float) -> float:
    return next(mass for load, mass in _BLOCKS.items() if capacity <= load * (1 + 1e-9))


def _stouter(D: Value, L: Value) -> float:
    """The next diameter worth a trial, in mm. The length falls no faster than the diameter grows."""
    return round(call("R20", D * (L.si / (LONGEST_DRUM * D.si)) ** 0.5).si * 1e3, 6)


def _work(
    s: Sheet,
    hanging: float,
    drum: float | None,
    inputs: MechanismInputs,
    duty: Duty,
    arguments: dict[str, Argument],
) -> Sheet:
    def estimate() -> Value:
        value = s.adopt("m_0", hanging, "kg", s["m_k"], duty.lift_height, term="hanging_mass")
        value.origin = Origin.ASSUMED
        return value

    sizes = {
        "block_mass": Keys(s, inputs, "hoist").otherwise(
            "m_0", "block_mass", estimate, {"term": "hanging_mass"}
        )
    }
    if drum:
        sizes["drum.diameter"] = s.adopt("D_T", drum, "mm", duty.capacity, duty.lift_height)
    return work_method(s, "mechanism", "hoist", arguments | sizes)


def _weigh(s: Sheet, part: Sheet, duty: Duty) -> Value:
    """No source gives these rules."""
    estimate = partial(s.let, unit="kg", origin=Origin.ASSUMED, ref=UNCHECKED)
    tube = DENSITY * PI * part["D"] * (part["t"] + part["d"] / 4) * part["L"]
    rated_torque = part["P"] / (2 * PI * part["motor.speed"])
    base, share = (150, 0.04) if duty.is_double else (60, 0.025)
    masses = [
        estimate("m_drum", 1.5 * tube),
        estimate("m_gear", literal(0.1, "kg") * (part["T_drum"] / literal(1, "N*m")) ** 0.9),
        estimate("m_mot", motor_mass(rated_torque)),
        estimate("m_frame", literal(base, "kg") + share * duty.capacity),
    ]
    return s.let("m_sum", sum(masses, s["m_0"]), "kg", symbol="m_Sigma")


def _items(part: Sheet) -> tuple[Item, ...]:
    choices = part.trace.choices
    hook = choices.get(f"{part.id}.hook_size")
    rope = choices[f"{part.id}.rope.construction"].picked.replace("x", "×")
    return (
        Item("crane.part_rope", 1, f"Ø {part['d'].to('mm'):g} – {rope}"),
        Item("crane.part_drum", 1, f"Ø {part['D'].to('mm'):g} × {part['L'].to('mm'):.0f}"),
        Item(
            "crane.part_hook", 1, f"{hook.picked} – {choices[f'{part.id}.hook.class'].picked}" if hook else ""
        ),
        Item("crane.part_hoist_motor", 1, part["P"]),
    )


def makers_falls(duty: Duty) -> Expr:
    """A crab has four at least, so that its two rope ends keep the hook midway between the girders."""
    many = choose_if(duty.capacity <= literal(40, "t"), 4, 8)
    return many if duty.is_double else choose_if(duty.capacity <= literal(2, "t"), 2, many)


def designed_weights(
    s: Sheet, duty: Duty, mechanism: Mechanism, mass: Value, gauge: Value | None
) -> tuple[Value, Value]:
    """What hangs from the drum is lifted with the load, and takes its dynamic coefficient."""
    if mass.si <= mechanism.hanging.si:
        s.refuse("lighter_than_block", mass, mass=mass, block=mechanism.hanging)
    if gauge:
        s.fit("drum_room", mechanism.drum_length <= gauge)
    return (
        s.let("Q_u", (duty.capacity + mechanism.hanging) * s.gravity, "N", term="Q_u_hanging"),
        s.let("Q_p", (mass - mechanism.hanging) * s.gravity, "N", term="Q_p_standing"),
    )
