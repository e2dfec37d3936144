"""The runway beam, against published sheets and a separate calculation; and the crane's own actions."""

import functools
import math

import pytest
from pytest import approx

from calcnote.calc.crane.runway.actions import fatigue_class, hoisting_class
from calcnote.calc.trace.pinning import Pinning
from support.cranes import designed_crane, whole_crane
from support.elements import assert_printed_lines_are_true
from support.sheets import error_in, worked

ACTIONS = (
    "a: {use: crane_actions, bridge_weight: 89.28 kN, trolley_weight: 11.84 kN, load: 80 kN, span: 18 m, "
    "approach: 1.05 m, wheelbase: 4 m, lift_speed: 6.25 m/min, hoisting_class: HC2, skew_angle: 0.00475 rad, "
    "fatigue_class: S3, travel_speed: 40 m/min, buffer_stiffness: 1000 kN/m}\n"
)
RUNWAY = ACTIONS + "r: {use: runway_beam, actions: a, span: 6 m}"
TYPED = "r: {use: runway_beam, span: 6 m, section: HEB 400, wheels: {load: 64 kN, spacing: 2.5 m}}"


def values(trace, part="r"):
    return {id.removeprefix(f"{part}."): value.si for id, value in trace.values.items()}


def failing(trace):
    return {id.removeprefix("r.") for id, check in trace.checks.items() if not check.holds}


def assert_near(found, wanted, rel):
    assert {name: found[name] for name in wanted} == approx(wanted, rel=rel)


def test_a_published_runway_of_12_m_under_a_10_t_crane():
    crane = {"bridge_weight": "64.4 kN", "trolley_weight": "5 kN", "load": "100 kN", "span": "20 m"}
    changes = [f"a.{key}={each}" for key, each in (crane | {"approach": "0.5 m"}).items()]
    assert worked(ACTIONS, *changes).values["a.Q_r_max"].si == approx(67288, rel=5e-4)
    sheet = ("r.span=12 m", "r.gamma_Q=1.6", "r.wheels.load=67.288 kN", "r.wheels.spacing=3.15 m")
    found = values(worked(TYPED, *sheet))
    assert_near(found, {"Q_dyn": 84109, "F_z_Ed": 134580}, 5e-4)
    assert found["M_y_Ed"] - found["M_g"] == approx(609.4e3, rel=5e-4)
    assert found["V_Ed"] - found["V_g"] == approx(233.8e3, rel=5e-4)
    # The sheet has the wheels at 3.6375 and 6.7875 m, or their image, and a beam of 3.458 kN/m.
    assert found["beam.x_train"] in (approx(3.6375), approx(12 - 6.7875))
    reactions = sorted(2 * found[f"beam.worst.{name}.R_y"] + 6 * 3458 for name in "AB")
    assert reactions == approx([137.66e3, 172.98e3], rel=5e-4)


def test_a_published_runway_of_6_m_under_a_5_t_crane():
    crane = {"bridge_weight": "100 kN", "trolley_weight": "35 kN", "load": "50 kN", "span": "12 m"}
    crane |= {"approach": "1 m", "wheelbase": "2.5 m"}
    found = values(worked(RUNWAY, "r.section=HEB 400", *(f"a.{key}={each}" for key, each in crane.items())))
    # Its own moment, 111.9 kN·m, has the wheels placed evenly.
    assert_near(
        found, {"Q": 64e3, "a.Q_r_max_2": 57.1e3 / 2, "beam.V_max": 101.3e3, "beam.M_f_max": 120.3e3}, 2e-3
    )


def test_the_web_under_a_worn_rail():
    found = values(worked(TYPED, "r.wheels.load=80 kN", "r.gamma_Q=1", "r.steel=E24"))
    wanted = {
        "web.b_eff": 0.239,
        "web.l_eff": 0.16,
        "web.sigma_oz": 46.3e6,
        "web.F_cr": 7935e3,
        "web.l_y": 0.3863,
    }
    assert_near(found, wanted | {"web.F_Rd": 1225e3 * 240 / 235}, 1e-3)


def test_a_whole_welded_beam_against_a_separate_calculation():
    """In N and mm. The actions are the published ones of the 8 t crane, and the rail a flat bar."""
    trace = worked(RUNWAY, "r.section=I 600x300x10x20", "r.rail=60x40", "r.steel=S355", "r.span=7 m")
    L, a, h, b, tw, tf, fy, E, G, e, hr = 7000, 4000, 600, 300, 10, 20, 345, 210e3, 81e3, 15, 40
    hw, hs, Q = h - 2 * tf, h - tf, 65560
    A, Iy, Iz = 2 * b * tf + hw * tw, (b * h**3 - (b - tw) * hw**3) / 12, (2 * tf * b**3 + hw * tw**3) / 12
    It, Iw, Wy, Wf = (2 * b * tf**3 + hw * tw**3) / 3, tf * b**3 * hs**2 / 24, 2 * Iy / h, Iz / b
    g, m, kV = 7850e-9 * 9.81 * (A + 60 * 40), (L - a / 2) ** 2 / (2 * L), 2 - a / L
    half = L / 2 * math.sqrt(G * It / (E * Iw))
    kt, Nz, zg = math.tanh(half) / half, math.pi**2 * E * Iz / L**2, 0.63 * (h / 2 + hr)
    Mcr = 1.127 * Nz * (math.sqrt(Iw / Iz + G * It / Nz + zg**2) - zg)

    def reduction(slenderness, alpha):
        phi = 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2)
        return 1 / (phi + math.sqrt(phi**2 - slenderness**2))

    # The flange is of class 1 (8.8), and the web too (67.9).
    Mpl = (b * tf * hs + tw * hw**2 / 4) * fy
    Mb, Nb = reduction(math.sqrt(Mpl / Mcr), 0.49) * Mpl, reduction(math.sqrt(A * fy / Nz), 0.76) * A * fy
    wanted = {}
    for name, gamma, F, moment_of_H, N, z in [
        ("group_1.rail_1", 1.35, 73450, 4172 * L / 4, 7480, h + hr),
        ("group_1.rail_2", 1.35, 27580, 11110 * L / 4, 7480, h + hr),
        ("group_5.rail_1", 1.35, Q, 13670 * L / 4, 0, 0),
        ("group_6.rail_1", 1.35, Q, 9184 / 2 * m, 0, 0),
        ("group_9.rail_1", 1, Q, 0, 79300, h + hr + 200),
    ]:
        My = 1.35 * g * L**2 / 8 + gamma * (F * m + N * z)
        Mz = gamma * (moment_of_H * (1 + kt * (hr + tf / 2) / hs) + kt * F * m * e / hs)
        wanted[f"{name}.sigma"] = (My / Wy + Mz / Wf + gamma * N / A) * 1e6
        wanted[f"{name}.u"] = My / Mb + Mz / (tf * b**2 * fy / 4) + gamma * N / Nb
        wanted[f"{name}.R_z"] = kV * F + N * z / L
    c, Qe, Qt = (L - a) / 2, 27790, 40250
    loaded = 3.25 * ((60 * 30**3 / 12 + (60 + hr + tf) * tf**3 / 12) / tw) ** (1 / 3) * tw
    x = math.pi * hw / L
    eta = math.sqrt(0.75 * L * tw**3 / (b * tf**3 / 3) * math.sinh(x) ** 2 / (math.sinh(2 * x) - 2 * x))
    sx = (1 + (2 * a / L - 1) ** 3) ** (1 / 3) * Qe * m / Wy
    sz = 2 ** (1 / 3) * (Qe / loaded + 6 * Qe * e * eta * math.tanh(eta) / (L * tw**2))
    tau = 2**0.2 * Qt * (kV / (hw * tw) + 0.4 / loaded)
    wanted |= {
        "V_Ed": 1.35 * (g * L / 2 + 73450 * kV + 7480 * (h + hr) / L),
        "V_Rd": hw * tw * fy / math.sqrt(3),
        "f_h": 13670 * L**3 / (24 * E * Iz) / 1e3,
        "Delta_sigma_x": sx * 1e6,
        "Delta_sigma_z": sz * 1e6,
        "D": (1.15 * sx * hw / h / 112) ** 3 + (1.15 * sz / 71) ** 3 + (1.15 * tau / 80) ** 5,
        "R_up": 79300 * (h + hr + 200) / L,
        "group_5.rail_2.R_y": 13670,
        "group_6.rail_1.R_y": 9184 / 2 * kV,
    }
    found = values(trace)
    assert_near(found, wanted, 1e-3)

    def sag(x, loads):
        pairs = [(x, L - at) if x <= at else (L - x, at) for at in loads if 0 <= at <= L]
        return sum(Q * u * v * (L**2 - u**2 - v**2) / (6 * E * Iy * L) for u, v in pairs)

    greatest = max(sag(x, (at, at + a)) for at in range(0, L, 100) for x in range(2500, 4500, 50))
    assert greatest >= Q * c * (3 * L**2 - 4 * c**2) / (24 * E * Iy) * 0.9999
    assert found["f_z"] * 1e3 == approx(greatest + 5 * g * L**4 / (384 * E * Iy), rel=1e-3)
    assert_printed_lines_are_true(trace)


@pytest.mark.parametrize("system", ["IFM", "CFM"])
def test_with_free_wheels_the_fixed_ones_may_be_the_less_loaded(system):
    found = values(worked(RUNWAY, "r.section=HEB 400", f"a.system={system}"))
    assert found["H_5_2"] == approx(13670, rel=1e-3)


def test_the_fixed_wheels_take_the_whole_couple_of_the_drive():
    # Group 1 of the program crane_loads: 4.172 and 11.110 kN on the two rails.
    found = values(worked(RUNWAY, "r.section=HEB 400", "a.system=IFM"))
    assert found["group_1.rail_1.H_Ed"] == approx(1.35 * 15282, rel=1e-3)
    assert found["H_ser"] == approx(1.5 * 9066 * 4.031 / 4, rel=1e-3)


def test_a_slow_cranes_stop_takes_the_push_of_its_drive():
    found = values(
        whole_crane(5, 12, changes={"travel_speed": "10 m/min", "buffer.drive_force": "3 kN"}), "crane"
    )
    # The smallest cellular buffer: 80 mm long, 0.7 kJ and 31 kN.
    energy = found["buffer.impact.m_T"] * (0.7 / 6) ** 2 / 2 + 3000 * 0.08
    assert found["actions.H_B1"] == approx(31e3 * math.sqrt(energy / 700))


def test_a_slender_section_is_elastic_and_its_web_buckles_in_shear():
    found = values(worked(TYPED, "r.section=I 1000x400x8x15", "r.wheels.spacing=7 m"))
    assert (found["section_class"], found["W"]) == (3, found["W_y"])
    assert_near(found, {"M_z_Rk": 15 * 400**2 / 6 * 0.235, "chi_w": 0.83 * 86.4 * 8 / 970}, 1e-3)
    # One wheel at a time, and so two whole cycles.
    assert_near(
        found, {"m": 1.5, "k_V": 1, "rho": 1, "Q_e": 1.125 * 0.5 * 64e3, "Q_e_tau": 1.125 * 0.66 * 64e3}, 1e-3
    )


@pytest.mark.parametrize(
    ("changes", "checks"),
    [
        (
            "section=IPE 140; rail=A100",
            "rail_seat bending buckling deflection sway vibration flange_fatigue level",
        ),
        ("section=I 1400x500x3x10", "flange_class web_class shear web.bearing web_fatigue damage"),
        ("section=I 300x200x2x6; rail=20x10", "web.stress web.interaction"),
        ("section=IPE 160; span=12 m", "strut.buckling"),
    ],
)
def test_each_check_can_fail(changes, checks):
    assert failing(worked(RUNWAY, *(f"r.{each}" for each in changes.split("; ")))) >= set(checks.split())


@pytest.mark.parametrize("changes", [[], ["r.span=12 m", "a.load=500 kN", "r.rail=A75"]])
def test_the_section_chosen_is_the_first_that_holds(changes):
    trace = worked(RUNWAY, *changes)
    section = trace.choices["r.section"]
    assert trace.holds and section.picked.startswith("I " if changes else "HE")
    assert trace.decisions == {("chapters", "r", "section"): section.picked}
    lighter = section.rejected[0]
    stated = worked(RUNWAY, *changes, f"r.section={lighter.candidate}")
    assert stated.governing.utilisation == approx(lighter.utilisation) and not stated.holds


def test_the_rail_is_as_wide_as_that_of_the_actions():
    assert worked(RUNWAY, "r.section=HEB 400", "a.rail_width=70 mm").choices["r.rail"].picked == "A75"


def test_where_no_section_holds_the_note_fails():
    assert "sway" in failing(worked(RUNWAY, "r.span=15 m", "r.families=[IPE]"))


def test_a_replay_follows_the_crane_to_the_beam():
    stated = (RUNWAY, "r.section=HEB 400")
    replay, heavier = Pinning(worked(*stated)).replay({"a.load": 120e3}), worked(*stated, "a.load=120 kN")
    for id in ("r.u_max", "r.f_z", "r.f_h", "r.D", "r.web.sigma_eq"):
        assert replay.found[id] == approx(heavier.values[id].si)


@pytest.mark.parametrize(
    ("project", "changes", "said"),
    [
        (RUNWAY, ["r.actions=nothing"], "does not give a crane's actions"),
        (RUNWAY.replace("fatigue_class: S3, ", ""), [], "Add `fatigue_class`"),
        (RUNWAY, ["r.wheels.load=5 kN", "r.wheels.spacing=2 m"], "in one way"),
        ("r: {use: runway_beam, span: 6 m}", [], "in one way"),
        (TYPED, ["r.rail=S49"], "is not known"),
        (TYPED, ["r.section=IPN 300"], "will not do"),
        (TYPED, ["r.wheels.load=-5 kN"], "wheels.load"),
    ],
)
def test_bad_input_is_named(project, changes, said):
    assert said.replace("`", "") in error_in(project, *changes).replace("’", "'").replace("`", "")


def test_the_classes_follow_those_of_the_fem():
    assert [hoisting_class(f"A{n}")[2] for n in range(1, 9)] == list("22333444")
    # 250 000 cycles at a spectrum factor of 0.25; over four million at full load; and a group alone.
    assert fatigue_class("A4", "medium", "U4") == "S2"
    assert fatigue_class("A8", "very_heavy", "U9") == "S9"
    assert (fatigue_class("A1", "light", "U0"), fatigue_class("A6", "light")) == ("S0", "S4")


@functools.cache
def crane_on_a_runway():
    return whole_crane(5, 12, changes={"runway.span": "8 m", "actions.phi_5": "2"})


def test_a_cranes_actions_are_those_of_its_own_weights():
    trace = crane_on_a_runway()
    found = values(trace, "crane")
    assert trace.holds
    assert found["actions.Q_r_max"] == approx(found["wheel.P_max"])
    assert found["actions.H_L"] == approx(2 * 0.2 * found["wheel.P_0_min"])
    # Its static test, at 1.4, exceeds the standard's.
    assert found["actions.phi_T"] == approx(1.4)
    mass = (found["bridge_weight"] + found["girder.Q"]) / 9.81
    impact = found["actions.phi_7"] * 0.7 * 0.5 * math.sqrt(mass * found["buffer.impact.S_B"])
    assert found["runway.group_9.rail_1.R_x"] == approx(impact)
    assert found["runway.a"] == found["carriage.e"]
    assert trace.choices["crane.runway.rail"].picked == trace.choices["crane.wheel.rail"].picked
    assert trace.decisions["runway", "section"] == trace.choices["crane.runway.section"].picked


def test_a_cranes_buffer_strikes_at_the_height_at_which_it_is_drawn():
    found = values(crane_on_a_runway(), "crane")
    box = found["carriage.height"] + 2 * found["carriage.flange"]
    assert found["runway.h_B"] == approx(0.27 * found["wheel.D"] + box / 2)
    assert found["runway.h_B"] > found["wheel.D"] / 2


def test_a_crane_of_format_1_has_no_actions_until_it_has_a_runway():
    assert "crane.actions.Q_r_max" not in designed_crane().values
    on_a_bar = {"runway.span": "5 m", "wheel.rail_width": "50 mm"}
    assert designed_crane(changes=on_a_bar).choices["crane.runway.rail"].picked == "50×30"


@pytest.mark.parametrize("rail", ["60x40", "60 × 40 mm", "60,0x40"])
def test_a_flat_bar_may_be_typed_with_its_unit_or_a_decimal_comma(rail):
    found = values(worked(TYPED, f"r.rail={rail}"))
    assert [found["b_r"], found["h_r"]] == approx([0.06, 0.04])


def test_a_runway_adds_no_error_to_that_of_its_crane():
    assert "a.span" in error_in(RUNWAY.replace("span: 18 m", "span: 18 kg"))
    assert "comes later" in error_in("r: {use: runway_beam, actions: a, span: 6 m}\n" + ACTIONS)
