"""What is asked of a bearing: its loads, its speed and its life."""

from dataclasses import replace

from ...catalogues.bearings import RELIABILITY_FACTORS
from ...frozen import frozen
from ...references import ISO_281
from ...trace import Entry, Reference, Sheet, Value, total
from ...units.spelling import read_unit
from ...units.unit import Amount
from .inputs import Inputs, Loads

MOST_PHASES = 30
# Three shares of 33.3 % make a whole.
_ROUNDED_SHARES = 0.002


@frozen
class LoadCase:
    """`name` is empty for a bearing that runs one way, and else names a sub-part. `mark` ends its symbols.

    A phase of a duty cycle has its `share` of the time and its speed.
    """

    name: str
    mark: str
    F_r: Value
    F_a: Value | None
    share: Value | None = None
    n: Value | None = None

    @property
    def thrust(self) -> Value | None:
        """The axial load, unless it is nil."""
        return self.F_a if self.F_a and self.F_a.si > 0 else None

    def sheet(self, s: Sheet) -> Sheet:
        return s.part(self.name) if self.name else s


@frozen
class Duty:
    """In a duty cycle, `n` is the mean speed."""

    cases: tuple[LoadCase, ...]
    n: Value | None
    L_h: Value | None
    a_1: Value | None

    @property
    def thrusts(self) -> list[Value]:
        return [case.thrust for case in self.cases if case.thrust]


def read_duty(s: Sheet, inputs: Inputs) -> Duty:
    n = None
    if inputs.cycle:
        cases, n = _read_cycle(s, inputs)
    elif inputs.reverse:
        cases = [
            _load_case(s.part("forward"), "forward", "_I", inputs),
            _load_case(s.part("reverse"), "reverse", "_II", inputs.reverse),
        ]
    else:
        cases = [_load_case(s, "", "", inputs)]
    if not any(case.F_r.si or case.thrust for case in cases):
        s.refuse("no_load", inputs.radial_load or inputs.axial_load)
    if inputs.life and not (n or inputs.speed):
        s.refuse("speed_needed", inputs.life)
    n = n or (s.given("n", inputs.speed) if inputs.speed else None)
    L_h = s.given("L_h", inputs.life) if inputs.life else None
    return Duty(tuple(cases), n, L_h, _reliability(s, inputs.reliability) if inputs.reliability else None)


def _read_cycle(s: Sheet, inputs: Inputs) -> tuple[list[LoadCase], Value]:
    first = inputs.cycle[0].share
    for key in ("radial_load", "axial_load", "reverse"):
        if getattr(inputs, key):
            s.refuse("beside_cycle", first, key=key)
    if len(inputs.cycle) > MOST_PHASES:
        s.refuse("too_many_phases", first, most=MOST_PHASES)
    cases, turns, time = [], [], 0.0
    for number, phase in enumerate(inputs.cycle, 1):
        if not (phase.speed or inputs.speed):
            s.refuse("phase_speed_needed", phase.share, number=number)
        name, mark = f"phase{number}", f"_{number}"
        own = s.part(name)
        share, n = (
            own.given("t", phase.share, symbol=f"t{mark}"),
            own.given("n", phase.speed or inputs.speed, symbol=f"n{mark}"),
        )
        cases.append(replace(_load_case(own, name, mark, phase), share=share, n=n))
        turns.append(share * n)
        time += share.si
    if abs(time - 1) > _ROUNDED_SHARES:
        s.refuse("shares_not_whole", first, total=Amount(time, read_unit("%")))
    if not any(each.si and (case.F_r.si or case.thrust) for each, case in zip(turns, cases, strict=True)):
        s.refuse("never_turns_loaded", first)
    return cases, s.let("n", total(turns), "rpm", symbol="n_m", term="n_mean")


def _load_case(s: Sheet, name: str, mark: str, loads: Loads) -> LoadCase:
    if loads.radial_load:
        F_r = s.given("F_r", loads.radial_load, symbol=f"F_r{mark}")
    else:
        F_r = s.assume("F_r", "0 N", symbol=f"F_r{mark}")
    return LoadCase(name, mark, F_r, _axial_load(s, loads.axial_load, mark) if loads.axial_load else None)


def _axial_load(s: Sheet, entry: Entry, mark: str) -> Value:
    """A shaft's reaction has a sign, which means nothing to the bearing."""
    if s.trial().given("F_a", entry).si >= 0:
        return s.given("F_a", entry, symbol=f"F_a{mark}")
    F_x = s.given("F_x", entry, symbol=f"F_x{mark}")
    return s.let("F_a", abs(F_x), F_x.unit, symbol=f"F_a{mark}")


def _reliability(s: Sheet, entry: Entry) -> Value:
    R = s.given("R", entry)
    if round(R.si, 9) not in RELIABILITY_FACTORS:
        s.refuse("reliability", entry, options=[f"{share * 100:.0f} %" for share in RELIABILITY_FACTORS])
    return s.look_up(
        "a_1", lambda share: RELIABILITY_FACTORS[round(share, 9)], [R], "", ref=Reference(ISO_281)
    )
