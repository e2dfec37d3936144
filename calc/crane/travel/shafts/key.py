"""The key that drives the axle, which sets the diameter of the axle's end."""

from __future__ import annotations

from ....catalogues.keys import LENGTHS, key_for_shaft
from ....elements import key
from ....elements.key.calculation import MOST_USEFUL_LENGTH
from ....frozen import frozen
from ....references import UNCHECKED
from ....trace import Operand, Origin, Rejection, Sheet, Value
from ...deciding import adopted, stated_keys
from .. import VOCABULARY
from ..drive.calculation import Drive
from ..searching import fault, smallest_that_holds
from .inputs import KeyInputs
from .outline import DIAMETERS

THINNEST_END, THICKEST_END = 20, 200
PEAK_PRESSURE = "80 MPa"


@frozen
class End:
    """The diameter of the axle's end and the length of its key, in mm. `needs` give its torques."""

    diameter: float
    key_length: float
    needs: tuple[Value, ...]
    rejected: tuple[Rejection, ...]


def choose_end(crane: Sheet, stated: KeyInputs, drive: Drive, bore: float | None, most: float | None) -> End:
    """The slenderest end whose longest useful key holds. `most` is what stated neighbours leave room for."""
    ends: list[float] = [d for d in DIAMETERS if THINNEST_END <= d <= min(most or THICKEST_END, THICKEST_END)]

    def work(sheet: Sheet, d: float) -> key.Key:
        longest = {} if stated.length else {"length": _longest_useful(d)}
        return _key(sheet, stated, drive, {"diameter": f"{d:g} mm", **longest})

    guess = 1e3 * (drive.peak_torque.si / 5e6) ** (1 / 3)
    sizes = [bore] if bore else ends or [0.7 * (most or THINNEST_END)]
    d, rejected = smallest_that_holds(
        sizes, sum(size < guess for size in sizes), lambda d: fault(crane, work, d), lambda d: f"Ø {d:g}"
    )
    length = _key(crane.trial(), stated, drive, {"diameter": f"{d:g} mm"}).L.to("mm")
    greatest = (drive.inverter.M_lim, drive.M_brake) if drive.inverter else (drive.motor.M_max,)
    return End(d, length, (drive.track.W, drive.track.D, *greatest, drive.i), rejected)


def calculate(crane: Sheet, stated: KeyInputs, drive: Drive, diameter: Value, hub: Value) -> key.Key:
    found = _key(crane, stated, drive, {"diameter": diameter, "hub_length": hub})
    if not stated.length:
        crane.decide(("key", "length"), adopted(found.L.to("mm"), "mm"))
    return found


def _key(crane: Sheet, stated: KeyInputs, drive: Drive, sizes: dict[str, Operand | str]) -> key.Key:
    s, track = crane.part("key", "key"), drive.track
    steady = drive.traction * track.D / 2 if drive.inverter else track.W * track.D / (2 * track.z)
    loads = {"torque": steady, "peak_torque": drive.peak_torque}
    if not (stated.allowable_pressure or stated.allowable_peak_pressure):
        term = f"{VOCABULARY}.p_peak"
        loads["allowable_peak_pressure"] = s.state(
            "p_peak", PEAK_PRESSURE, Origin.ASSUMED, symbol="p_adm_max", term=term, ref=UNCHECKED
        )
    return key.calculate(s, key.Inputs.model_validate({**stated_keys(stated), **loads, **sizes}))


def _longest_useful(d: float) -> str:
    size = key_for_shaft(d / 1e3)
    most = min(MOST_USEFUL_LENGTH * d / 1e3 + size.b, size.L_max) if size else LENGTHS[-1]
    return f"{1e3 * max(length for length in LENGTHS if length <= most + 1e-9):g} mm"
