"""The motor: stated, taken from the user's catalogue, or an IEC power whose other figures are estimated."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from ....catalogues.tables import shipped_table
from ....catalogues.user_tables import Column, Row, Table, read_table
from ....designations import misspelt
from ....frozen import frozen
from ....references import UNCHECKED
from ....trace import PI, Choice, Expr, Rejection, Sheet, Value, call, literal, minimum
from ...deciding import Keys, size_of, stated_or_chosen
from ..interface import motor_mass
from .inputs import MotorInputs

# No travel drive is larger.
MOST_KW = 110
# At 50 Hz, with 4, 6 and 8 poles.
SYNCHRONOUS_RPM = (1500, 1000, 750)
# The motors that are tried, from just below the power required.
WEAKER_TRIED, STRONGER_TRIED = 1, 5

COLUMNS = (
    Column("power", "power"),
    Column("speed", "rotational_frequency"),
    Column("inertia", "inertia", required=False),
    Column("torque_ratio", "ratio", required=False),
    Column("mass", "mass", required=False),
)


@frozen
class Offer:
    """A motor to try: a row of the user's catalogue, or a power in W with a synchronous speed in rpm."""

    name: str
    power: float
    rpm: float
    table: Table | None = None

    def __str__(self) -> str:
        return self.name


@frozen
class Motor:
    designation: Choice
    P: Value
    n: Value
    omega: Value
    J_rot: Value
    M_nom: Value
    M_max: Value
    M_start: Value | None  # of a direct start
    mass: Value

    @property
    def is_estimated(self) -> bool:
        return any(value.has_formula for value in (self.n, self.J_rot))


def offers(
    s: Sheet, stated: MotorInputs, file: str | None, P_req: Callable[[float], float], best_rpm: float
) -> list[Offer]:
    """The motors that agree with what is stated, the weakest first. `best_rpm` is the most that suits.

    `P_req` gives the power that is required of a motor of some speed in rpm.
    """
    power, speed = size_of(s, stated.power), size_of(s, stated.speed)
    if file and not (power and speed):
        found = _listed(s, stated, read_table(s, file, COLUMNS), power, best_rpm)
    else:
        rpm = next((rpm for rpm in SYNCHRONOUS_RPM if 0.93 * rpm <= best_rpm), SYNCHRONOUS_RPM[-1])
        powers = [power] if power else [1000 * kW for kW in _standard_kw() if kW <= MOST_KW]
        found = [Offer(stated.designation or f"{watts / 1000:.4g} kW", watts, rpm) for watts in powers]
    weaker = sum(offer.power < P_req(offer.rpm) for offer in found)
    return found[max(weaker - WEAKER_TRIED, 0) : weaker + STRONGER_TRIED]


def _listed(s: Sheet, stated: MotorInputs, table: Table, power: float | None, best_rpm: float) -> list[Offer]:
    def offer(row: Row) -> Offer:
        return Offer(row.name, row.sizes["power"], 60 * row.sizes["speed"], table)

    if name := stated.designation:
        if (row := table.find(name)) is None:
            close = misspelt(name, (row.name for row in table.rows))
            s.refuse("no_such_motor", name, designation=str(name), catalogue=table.file, nearest=close)
        return [offer(row)]
    found = sorted(map(offer, table.rows), key=lambda motor: (motor.power, -motor.rpm))
    if power:
        return [min(found, key=lambda motor: (abs(motor.power - power), motor.rpm > best_rpm))]
    for allowance in (1, 2):
        slow_enough = [motor for motor in found if motor.rpm <= allowance * best_rpm]
        if slow_enough:
            return slow_enough
    return found


def motor(
    keys: Keys, offer: Offer, P_req: Value, rejected: tuple[Rejection, ...], overload: Value | None = None
) -> Motor:
    """`overload` is that of its inverter, if it has one."""
    s, named = keys.s, keys.entry("designation") or keys.entry("power")
    choice = stated_or_chosen(s, "motor", offer, bool(named), [P_req], rejected)
    if offer.table and not keys.entry("designation"):
        keys.decide("designation", offer.name)
    listed = partial(_from_catalogue, keys, offer, choice)

    P = listed("P_m", "power", "kW") or keys.adopted("P_m", "power", (offer.power / 1000, "kW"), P_req)
    s.check("motor_power", P_req <= P)
    n = listed("n_m", "speed", "rpm") or keys.estimated(
        "n_m", "speed", _rated_speed(offer.rpm, P), "rpm", ref=UNCHECKED
    )
    omega = s.let("omega", 2 * PI * n, "rad/s")
    M_nom = s.let("M_nom", P / omega, "N*m")
    k_max = listed("k_max", "torque_ratio", "") or keys.assumed("k_max", "torque_ratio", "1.7")
    if overload:
        M_max, M_start = s.let("M_max", minimum(k_max, overload) * M_nom, "N*m", term="M_short"), None
    else:
        k_start = keys.assumed("k_start", "starting_share", "0.8")
        M_max = s.let("M_max", k_max * M_nom, "N*m")
        M_start = s.let("M_start", k_start * M_max, "N*m")

    size = M_nom / literal(1, "N*m")
    inertia = call("R20", literal(0.0003, "kg*m^2") * size**1.1)
    J_rot = listed("J_rot", "inertia", "kg*m^2") or keys.estimated(
        "J_rot", "inertia", inertia, "kg*m^2", ref=UNCHECKED
    )
    weighs = motor_mass(M_nom)
    mass = listed("m_motor", "mass", "kg") or keys.estimated("m_motor", "mass", weighs, "kg", ref=UNCHECKED)
    return Motor(choice, P, n, omega, J_rot, M_nom, M_max, M_start, mass)


def _from_catalogue(keys: Keys, offer: Offer, choice: Choice, name: str, key: str, unit: str) -> Value | None:
    """The catalogue's figure, unless the project states its own."""
    row = offer.table and offer.table.find(offer.name)
    if not row or key not in row.sizes:
        return None
    return keys.otherwise(
        name, key, lambda: keys.s.look_up(name, lambda _: row.sizes[key], [choice], unit), {}
    )


def _rated_speed(synchronous_rpm: float, P: Expr) -> Expr:
    """Small motors slip more: about 10 % at 0.18 kW, and 4 % at 5.5 kW."""
    slip = 0.06 * (literal(1, "kW") / P) ** 0.25
    return literal(synchronous_rpm, "rpm") * (1 - call("R10", slip))


def standard_power(watts: float) -> float:
    """The next of the IEC series, in W. Beyond the series, the power itself."""
    return next((1000 * kW for kW in _standard_kw() if 1000 * kW >= watts * (1 - 1e-9)), watts)


def _standard_kw() -> list[float]:
    return [float(row["P_kW"]) for row in shipped_table("motor_powers_iec")]
