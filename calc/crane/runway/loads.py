"""What the crane puts on the beam, by load group: from `crane_actions`, or from a maker's wheel loads."""

from __future__ import annotations

from ...elements.selection import stated_option
from ...frozen import frozen
from ...problems import InputError
from ...references import EN_1991_3, UNCHECKED
from ...trace import Origin, Reference, Sheet, Value, literal, maximum
from .inputs import FATIGUE_CLASSES, RunwayWheelInputs

TEST, IMPACT = "8", "9"
_DRIVEN = ("1", "2", "3", "4", TEST)


@frozen
class Group:
    """Characteristic forces. `Q` and `H` are on one wheel, by rail, and `N` is along the rail.

    `H` acts at both wheels the same way if it `is_paired`. Else one force at mid-span is the worst of it.
    """

    number: str
    Q: tuple[Value, ...]
    H: tuple[Value, ...] = ()
    N: Value | None = None
    is_paired: bool = False


@frozen
class Loads:
    """`Q` is the greatest static wheel load, and `Q_2` that on the other rail, `gauge` away.

    `H_single` and `H_pair` are the transverse forces under which the beam's sway is checked.
    """

    Q: Value
    a: Value
    groups: list[Group]
    Q_e: Value
    Q_e_tau: Value
    H_pair: Value
    H_single: Value | None = None
    Q_2: Value | None = None
    gauge: Value | None = None


def actions_named(s: Sheet, name: str) -> str:
    """The id of the part that holds them. A crane's own name will do."""
    typed = name.removeprefix("=").strip()
    for part in (typed, f"{typed}.actions"):
        try:
            found = (s.caller or s).operand(f"{part}.group_1.Q_r_max")
        except InputError:
            continue
        if isinstance(found, Value) and s.find(f"{found.part}.H_T3"):
            return (
                found.part if s.find(f"{found.part}.Q_e") else s.refuse("no_fatigue_class", name, name=typed)
            )
    return s.refuse("no_actions", name, name=typed)


def of_actions(s: Sheet, part: str) -> Loads:
    """The trolley may stand at either side, so one beam takes the forces of both rails in turn."""

    def of(name: str) -> Value:
        return s[f"{part}.{name}"]

    def skewing(rail: int) -> Value:
        """Either rail may be the one that guides."""
        leading, trailing = of(f"H_S{rail}"), s.find(f"{part}.H_S{rail}_t")
        if rail == 2:
            # Beside free wheels, the fixed ones are pushed hardest when they are the less loaded.
            leading = s.find(f"{part}.H_S1_far") or leading
        worst = maximum(leading + trailing if trailing else leading, of("S") - leading)
        return s.let(f"H_5_{rail}", worst, "kN", term="H_skew", about={"rail": rail})

    Q, a = s.let("Q", of("Q_r_max"), "kN", symbol="Q_r_max"), s.let("a", of("wheelbase"), "m")
    skew, trolley = (skewing(1), skewing(2)), s.let("H_6", of("H_T3") / 2, "kN", ref=UNCHECKED)

    def driving(number: str) -> tuple[Value, Value]:
        """Where the wheels of rail 2 slide freely, those of rail 1 may take the whole couple."""
        near, far = of(f"group_{number}.H_T1"), of(f"group_{number}.H_T2")
        if s.find(f"{part}.H_T_F"):
            name = f"group_{number}.H_T_F"
            near = s.let(name, near + far, "kN", symbol="H_T_F", term="H_T_F", ref=UNCHECKED)
        return near, far

    def group(number: str) -> Group:
        loads = of(f"group_{number}.Q_r_max"), of(f"group_{number}.Q_r_max_2")
        if number in _DRIVEN:
            return Group(number, loads, driving(number), of(f"group_{number}.H_L"))
        if number == "5":
            return Group(number, loads, skew, s.find(f"{part}.H_SL"))
        if number == "6":
            return Group(number, loads, (trolley, trolley), is_paired=True)
        return Group(number, loads[:1], N=of("H_B1"))

    # Group 7 is group 4 with less in it.
    groups = [group(number) for number in "1234568" + IMPACT * bool(s.find(f"{part}.H_B1"))]
    single = s.let("H_ser", maximum(s.find(f"{part}.H_T_F") or of("H_T1"), of("H_T2"), *skew), "kN")
    return Loads(Q, a, groups, of("Q_e"), of("Q_e_tau"), trolley, single, of("Q_r_max_2"), of("span"))


def of_wheels(s: Sheet, inputs: RunwayWheelInputs) -> Loads:
    Q, a = s.given("Q", inputs.load, symbol="Q_r_max"), s.given("a", inputs.spacing)
    phi = s.given("phi", inputs.dynamic_factor, "1.25")
    across = inputs.transverse_force
    H = s.given("H_T", across) if across else s.let("H_T", 0.1 * Q, "kN", Origin.ASSUMED)
    N = s.given("H_L", inputs.longitudinal_force) if inputs.longitudinal_force else None
    groups = [Group("1", (s.let("Q_dyn", phi * Q, "kN"),), (H,), N, is_paired=True)]
    if inputs.buffer_force:
        groups.append(Group(IMPACT, (Q,), N=s.given("H_B", inputs.buffer_force)))
    duty = stated_option(s, "fatigue_class", inputs.fatigue_class, "S4")
    S = s.look_up("S", lambda name: float(FATIGUE_CLASSES.index(name)), [duty], "", symbol="i_S")
    Q_e, Q_e_tau = (
        s.let(name, (1 + phi) / 2 * literal(2) ** ((S - 7) / slope) * Q, "kN", ref=Reference(EN_1991_3))
        for name, slope in (("Q_e", 3), ("Q_e_tau", 5))
    )
    return Loads(Q, a, groups, Q_e, Q_e_tau, H)
