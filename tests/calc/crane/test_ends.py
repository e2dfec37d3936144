"""The buffers, the end plates and the carriages in service, on one girder and on two."""

from functools import cache
from math import hypot, pi, sqrt

import pytest
from pytest import approx

from calcnote.calc.lettering import plain_text
from calcnote.notes.document.blocks import Item
from calcnote.notes.document.note import write_note
from calcnote.notes.project import calculate
from support import notes
from support.cranes import failing, library_setting, stated_crane, stated_keys, whole_crane, with_changes
from support.elements import assert_printed_lines_are_true, problem_of, run

TWO = {"girders": "2"}
BOXES = TWO | {
    "bridge_mass": "14 t",
    "hoist": {"mass": "2 t", "gauge": "1.8 m", "approach": "1.2 m"},
    "girder.section": "box 1350x450x6x8",
    "carriage": {
        "wheelbase": "3.8 m",
        "height": "500 mm",
        "width": "320 mm",
        "flange": "12 mm",
        "web": "8 mm",
        "joint_web": "10 mm",
    },
    "joint": {"size": "M24", "count": "8"},
    "buffer": {"kind": "hydraulic", "stroke": "400 mm", "drive_force": "10 kN"},
    "end_plate": {"thickness": "35 mm", "side": "8 mm", "throat": "8 mm", "doubler": "25 mm"},
}


@cache
def twin():
    return whole_crane(20, 22.5, 63, changes=BOXES)


def example(changes=None):
    return run("crane", setting=library_setting(), **with_changes(stated_keys(), changes or {}))


def sizes(trace, part):
    start = f"crane.{part}."
    return {id.removeprefix(start): value.si for id, value in trace.values.items() if id.startswith(start)}


def assert_agrees(trace, part, wanted):
    found = sizes(trace, part)
    assert {name: found[name] for name in wanted} == approx(wanted, rel=1e-6)


def throat_in_K4(vertical, reversing, unloaded, sigma_w):
    kappa = min(0, (unloaded * vertical - reversing) / (vertical + reversing))
    return (vertical + reversing) / (5 * sigma_w / (3 - 2 * kappa))


def test_a_double_girder_crane_against_a_separate_calculation():
    """From the girder's weight, its spacing and its horizontal force, which are tested with it."""
    trace, g, L, e, gamma = twin(), 9.81, 22.5, 3.8, 1.08
    girder = sizes(trace, "girder")
    G, apart, webs, H_1 = girder["G"], girder["axis_spacing"], girder["axis_spacing"] - 1.8, girder["H"]
    P, P_dyn, P_least = (
        g * (hook * (L - c) / (2 * L) + 3500) for hook, c in ((22e3, 1.2), (25e3, 1.2), (2e3, L - 1.2))
    )

    F = 1.46 * ((7000 + 2000 * (L - 1.2) / L) * 0.735**2 / 2 + 10e3 * 0.4) / (0.8 * 0.4)
    a = 2 * F / 16e3
    M_T, M_f = a * (G / g * L / 8 + 1000 * L / 4), a * (G / g * L / 12 + 1000 * L / 8)
    sigma = (11e3 * g * L / 4 + G * L / 8) / girder["W_y"] + M_T / girder["W_z"]
    assert_agrees(trace, "buffer", {"F_T": F, "a_T": a, "M_T": M_T, "M_f": M_f, "sigma": sigma})

    I, I_z = (0.32 * 0.524**3 - 0.302 * 0.5**3) / 12, (0.524 * 0.32**3 - 0.5 * 0.304**3) / 12
    W, W_z, F_s, couple = I / 0.262, I_z / 0.16, 0.025 * L / e * P, F / 2 * 0.16 + M_f
    M_z = gamma * (F_s * apart / 2 + sizes(trace, "wheel")["H_y"] + H_1 * L / 8)
    M_j = gamma * (F_s * e / 2 + H_1 * L / 8)
    most, least = P_dyn / W + M_z / gamma / W_z, P_least / W - M_z / gamma / W_z
    direct, tau = F / 0.01668 + P / W + couple / W_z, 1.5 * gamma * P_dyn / 0.008
    wanted = {
        "M_max": P * 1.0,
        "f": P * (3 * e**2 - 4) / (24 * 210e9 * I),
        "sigma_fat": most,
        "sigma_t_K3": 5 * 103.7e6 / (3 - 2 * least / most),
        "weld.f": gamma * P_dyn * 0.32 * 0.012 * 0.256 / (2 * I) + max(M_j, couple * 1.1 / 1.5) / 0.45 / 0.64,
        "sigma_T": sqrt(direct**2 + 3 * tau**2),
    }
    assert_agrees(trace, "carriage", wanted)

    V, w, rise = gamma * P_dyn, 0.546, 0.404
    M_y, T = V * 0.16, max(V * webs / 2, gamma * girder["M_t"])
    # Between the girders, the carriage's shear balances two corner moments.
    N, N_T = 2 * gamma * H_1 * L / 8 / apart, 2 * couple / apart
    rows = [rise * (place / 3 - 0.5) for place in range(4)]
    arm = rows[-1] / (2 * sum(z**2 for z in rows))
    pull, pull_T = M_j / (4 * w) + M_y * arm + N / 8, couple / (4 * w) + P * 0.16 * arm + N_T / 8
    wanted = {"V_b": V + 2 * T / w, "F_b": pull, "F_bT": pull_T}
    assert_agrees(trace, "connection", wanted)

    p, t_wall = 0.048 + rise / 6, hypot(0.010, 0.025)
    m, m_wall = (w - webs) / 2 - 0.8 * sqrt(2) * 0.008, 0.048 - 0.8 * sqrt(2) * 0.004
    torque = max(T, 1.1 / 1.5 * (F / 2 * 0.675 + P * webs / 2))
    in_plan = max(M_j + N * w / 2, 1.1 / 1.5 * (couple + N_T * w / 2))
    shear = hypot(V + 2 * torque / webs, 1.1 / 1.5 * F / 2)
    wanted = {
        "plate.F": 2 * max(1.5 * pull, 1.1 * pull_T),
        "plate.F_T_12": p * 0.035**2 * 225e6 / (2 * m),
        "wall.F_T_1": p * t_wall**2 * 225e6 / m_wall,
        "bolts.B_p_Rd": 0.6 * pi * 0.03361 * t_wall * 360e6 / 1.25,
        "bolts.F_b_Rd": 2.5 * 48 / 78 * 360e6 * 0.024 * t_wall / 1.25,
        "tau_s": shear / (2 * 0.5 * 0.008),
        "girder_weld.a_req": hypot(shear, 12 * M_y + 2 * in_plan / webs) / (150e6 / sqrt(2)),
        "mass": 7850 * 0.524 * (0.642 * 0.035 + 2 * 1.35 * 0.002),
    }
    assert_agrees(trace, "end_plate", wanted)

    M_N, unloaded = M_j + N * w / 2, P_least / P_dyn
    pulled = throat_in_K4(M_y / (0.5**2 / 3) / gamma, M_N / webs / 0.5 / gamma, unloaded, 62.2e6)
    sheared = (V + 2 * T / webs) / (2 * 0.5) / gamma / (193.5e6 / sqrt(2))
    lever = w / 0.45 / p / gamma
    wanted = {
        "a_fat_p": hypot(pulled, sheared),
        "a_fat_r": throat_in_K4(M_y * arm * lever, M_N / (4 * w) * lever, unloaded, 62.2e6),
    }
    assert_agrees(trace, "end_plate", wanted)
    assert failing(trace) == set()
    assert_printed_lines_are_true(trace)


def test_throats_that_hold_the_static_load_fail_in_fatigue():
    """The 3.2 t example in group A8: an IPN 400, 155 mm wide, and six M16 on a carriage 300 by 220 mm."""
    plate = {"side": "10 mm", "side_length": "170 mm", "throat": "4 mm", "diaphragm_throat": "4 mm"}
    changes = {"service.group": "A8", "end_plate": plate | {"diaphragm": "5 mm"}}
    trace = example(changes)
    V, V_least = (9.81 * (hook * arm / 9 + 1000) for hook, arm in ((390 + 1.15 * 3200, 8), (390, 1)))
    M_y, M_z = V * 0.11, 0.025 * 9 / 2 * 9.81 * (3590 * 8 / 18 + 500) * 2
    T, tau = sizes(trace, "girder")["H"] * 0.2, 84e6 / sqrt(2)
    pulled = throat_in_K4(M_y / (0.3**2 / 3), M_z / 0.145 / 0.3, V_least / V, 27e6)
    lever = 0.219 / 0.155 / 0.091
    wanted = {
        "a_fat_p": hypot(pulled, (V / 2 + T / 0.145) / 0.3 / tau),
        "a_fat_f": (M_z / 0.145 + M_y / 2 / 0.3784) / 0.17 / tau,
        "a_fat_r": throat_in_K4(M_y / 0.236 / 2 * lever, M_z / 0.219 / 3 * lever, V_least / V, 27e6),
    }
    assert_agrees(trace, "end_plate", wanted)
    assert_agrees(trace, "connection", {"V_b": 1.2 * (V + 2 * T / 0.219)})
    girder = sizes(trace, "girder")
    edge = V * (0.11 + 0.17) / girder["W_y"], (M_z + T / 0.2 * 0.17) / girder["W_z"]
    used = trace.checks["crane.end_plate.flange_fatigue"].utilisation
    assert used == approx(throat_in_K4(*edge, V_least / V, 27e6))
    assert used > 1

    def failing_welds(trace):
        return {name for name in failing(trace) if name.startswith("end_plate.") and "weld" in name}

    # The diaphragm's two throats would do, but it is too thin at their toes.
    assert failing_welds(trace) == {"end_plate.girder_weld_fatigue", "end_plate.diaphragm_weld_fatigue"}
    assert failing_welds(example(changes | {"carriage.fatigue": "false"})) == set()


@pytest.mark.parametrize(("tonnes", "span", "changes"), [(16, 6, {}), (50, 30, TWO), (20, 12, TWO)])
def test_the_welds_that_are_chosen_last_in_the_heaviest_group(tonnes, span, changes):
    trace = whole_crane(tonnes, span, 63 if span > 20 else 20, changes=changes | {"service.group": "A8"})
    plate = sizes(trace, "end_plate")
    assert failing(trace) == set()
    assert 0 <= plate["a_p"] - plate["a_fat_p"] < 0.001


def test_an_I_is_chosen_for_the_fatigue_of_its_flange_too():
    changes = TWO | {"service.group": "A8"}
    assert failing(whole_crane(5, 7, 16, changes=changes)) == set()
    lighter = whole_crane(5, 7, 16, changes=changes | {"girder.section": "IPE 400"})
    assert failing(lighter) == {"end_plate.flange_fatigue"}


def test_a_flywheel_spins_its_wheel_against_the_buffer():
    """The motor alone gives 1.3 kN. The wheel bears half of a 2 t bridge's end, and of 3590 kg 1 m away."""
    buffer = sizes(example({"buffer": {"kind": "hydraulic", "stroke": "50 mm"}}), "buffer")
    assert buffer["F_m"] == approx(0.15 * 9.81 * (3590 * 8 / 9 + 1000) / 2)
    assert buffer["F_m"] <= buffer["F_d"]


@pytest.mark.parametrize(
    ("wheel", "failed"),
    [
        ({}, {"girder.wheel_room"}),
        ({"girder.wheel_offset": "12 mm"}, set()),
        ({"girder.wheel_offset": "20 mm"}, {"girder.wheel_on_flange"}),
    ],
)
def test_a_narrow_outstand_holds_only_a_wheel_that_is_known_to_fit(wheel, failed):
    trace = example({"girder.section": "box 600x300x6x8/22", "girder.outstand": "30 mm"} | wheel)
    assert {name for name in failing(trace) if name.startswith("girder.wheel")} == failed


def test_twin_rolled_girders_twist_under_their_crab():
    """HEA 400, with I_w = 2 942 000 cm^6 and I_t = 189 cm^4, under a rail 50 x 30."""
    changes = {"hoist.mass": "1 t", "girder.section": "HEA 400", "girder.crab.rail": "50x30"}
    trace = whole_crane(10, 8, 32, changes=TWO | changes | {"buffer.diameter": "125 mm"})
    girder, drive, a = sizes(trace, "girder"), sizes(trace, "drive"), sizes(trace, "buffer")["a_T"]
    warping, W_z = sqrt(2.6 * 2.942e-6 / 1.89e-6) / 0.39, 570.9e-6
    M_v = 5500 * 9.81 * 2 + girder["G"]
    sideways = a * (500 * 2 + girder["G"] / 9.81) + warping * (a * 500 * 0.225 + 5500 * 9.81 * 0.0125)
    u = 1.1 * (M_v / girder["M_b_Rd"] + sideways / (W_z * 225e6))
    assert_agrees(trace, "buffer", {"sigma": M_v / 2311e-6 + sideways / W_z, "u": u})

    more = 1.08 * (drive["H_e"] - girder["H"]) * (2 + warping * 0.225) / W_z
    u = 1.1 / 1.5 * (girder["u_LT"] + 1.5 * more / 225e6)
    assert_agrees(trace, "drive", {"sigma_e": girder["sigma_eq"] + more, "u_e": u})

    torque = (500 + 1.15 * 5000) * 9.81 * 0.0125 + girder["H"] * 0.225
    assert_agrees(trace, "connection", {"T_I": 1.08 * torque})


def test_a_hoists_wheels_bend_the_flange_at_the_impact_too():
    changes = {"hoist.mass": "500 kg", "girder.section": "box 1200x550x6x8/22"}
    trace = whole_crane(
        5, 28, 40, changes=changes | {"buffer": {"stroke": "100 mm", "dynamic_factor": "1.2"}}
    )
    girder, buffer = sizes(trace, "girder"), sizes(trace, "buffer")
    everywhere = buffer["M_v"] / girder["W_b"] + buffer["M_T"] / girder["W_z"]
    assert buffer["sigma_f"] - everywhere == approx(2.303 * 5500 * 9.81 / 4 / 0.022**2, rel=1e-3)
    assert buffer["F_T"] == approx(1.2 * buffer["impact.F"])
    assert_agrees(trace, "connection", {"T_I": 1.08 * girder["H"] * 0.6})


def test_two_boxes_fail_with_parts_that_are_too_small():
    small = {"hoist.gauge": "150 mm", "girder.diaphragm_thickness": "1 mm", "end_plate.side_length": "20 mm"}
    trace = whole_crane(20, 22.5, 63, changes=BOXES | small)
    assert {"connection.plates_apart", "girder.diaphragm_shear", "end_plate.side_reach"} <= failing(trace)
    girder = sizes(trace, "girder")
    tau, critical = 1.08 * girder["M_t"] / (2 * 0.384 * 1.342 * 0.001), 5.34 * 189800e6 / 384**2
    assert girder["tau_d"] / girder["tau_d_adm"] == approx(1.7 * tau / critical, rel=1e-4)


def test_the_bill_and_the_runway_have_the_new_parts():
    trace = twin()
    lines = {item.term: item.count for item, _ in trace.parts["crane"].result.bill.lines}
    names = ("bolt", "end_plate", "doubler", "hydraulic_buffer")
    assert [lines[f"crane.part_{name}"] for name in names] == [32, 4, 4, 4]
    bill = trace.parts["crane"].result.bill
    assert sum(mass.si for _, mass in bill.lines if mass) == approx(bill.crane_mass.si)
    assert sizes(trace, "actions")["buffer_stiffness"] == sizes(trace, "buffer")["impact.S_B"]


@pytest.mark.parametrize(
    ("changes", "checks"),
    [
        (
            {"end_plate": {"thickness": "1.5 mm", "side": "1 mm", "diaphragm": "1 mm", "depth": "68 mm"}},
            "end_plate: plate.plate plate.plate_and_bolts plate.plate_lifting plate.bolts bolts.punching "
            "bolts.bearing sides side_bending side_slenderness diaphragms",
        ),
        (
            {
                "carriage.joint_web": "5 mm",
                "end_plate": {"doubler": "0 mm", "throat": "0.5 mm", "diaphragm_throat": "0.5 mm"},
            },
            "end_plate: wall.plate wall.plate_lifting girder_weld.strength side_weld.strength "
            "diaphragm_weld.strength side_weld_fatigue",
        ),
        ({"end_plate": {"throat": "15 mm", "depth": "66 mm"}}, "end_plate: nut_room shear"),
        (
            {
                "carriage": {"wheelbase": "2 m", "height": "120 mm", "weld": {"throat": "0.2 mm"}},
                "carriage.width": "140 mm",
                "carriage.flange": "4 mm",
                "carriage.web": "4 mm",
                "carriage.joint_web": "4 mm",
                "buffer.diameter": "160 mm",
            },
            "carriage: deflection fatigue weld_fatigue weld.strength buffer buffer_room",
        ),
        (
            {"buffer": {"kind": "elastic", "energy": "50 J", "force": "100 kN", "stroke": "5 mm"}},
            "buffer: impact.capacity girder girder_buckling flange",
        ),
        ({"buffer": {"stroke": "2 mm"}}, "connection: buffer.slip"),
    ],
)
def test_each_check_can_fail(changes, checks):
    part, names = checks.split(": ")
    assert {f"{part}.{name}" for name in names.split()} - failing(example(changes)) == set()


def test_two_boxes_need_room_and_a_gentle_stop():
    changes = BOXES | {"carriage.wheelbase": "3 m", "buffer": {"diameter": "160 mm"}}
    failed = failing(whole_crane(20, 22.5, 63, changes=changes))
    assert "connection.girders_fit" in failed
    assert any(name.startswith("buffer.web_") for name in failed)


@pytest.mark.parametrize(
    ("tonnes", "span", "changes"), [(50, 32, TWO), (50, 4, TWO), (16, 25, {}), (0.5, 10, {})]
)
def test_what_is_chosen_holds_at_the_greatest_speed(tonnes, span, changes):
    trace = whole_crane(tonnes, span, 63, changes=changes)
    assert failing(trace) == set()
    assert {"crane.buffer.girder", "crane.end_plate.wall.plate", "crane.carriage.fatigue"} <= set(
        trace.checks
    )


def test_a_frozen_crane_keeps_its_values():
    chosen = whole_crane(5, 12, 40, changes=TWO)
    frozen = whole_crane(5, 12, 40, changes=TWO | chosen.decisions)
    for part in ("buffer", "end_plate", "carriage", "connection"):
        assert sizes(frozen, part) == approx(sizes(chosen, part))


def test_a_slow_crane_has_buffers_but_no_impact_on_its_steelwork():
    checks = example({"buffer.threshold": "0.7 m/s"}).checks
    assert "crane.buffer.impact.capacity" in checks
    assert not {"crane.buffer.girder", "crane.carriage.buffer", "crane.connection.buffer.slip"} & set(checks)


def test_format_1_has_only_what_it_states():
    def new(trace):
        words = ("buffer", "end_plate", "carriage.weld", "carriage.fatigue", "carriage.deflection")
        return {word for word in words if any(word in id for id in trace.checks)}

    assert new(stated_crane()) == set()
    assert new(stated_crane({"end_plate.thickness": "20 mm"})) == {"end_plate"}
    assert new(stated_crane({"carriage.weld.throat": "4 mm"})) == {"carriage.weld"}


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"buffer.energy": "1 kJ"}, "buffer_sheet_needed"),
        ({"end_plate.depth": "500 mm"}, "end_depth"),
        ({"end_plate.side": "80 mm"}, "solid_end"),
        ({"joint": {"size": "M8"}}, "bolts_beyond_end_plate"),
        ({"girders": "2", "hoist.gauge": "2 m", "girder.section": "IPE 400"}, "wheelbase_within_gauge"),
    ],
)
def test_sizes_that_cannot_be_are_refused(changes, code):
    assert problem_of(example, changes).code == f"crane.{code}"


@pytest.mark.parametrize(("stated", "is_listed"), [((), False), (("crane.buffer.drive_force=1 kN",), True)])
def test_the_note_lists_a_push_that_the_buffers_were_not_sized_for(stated, is_listed):
    project = notes.example("crane-duty", "crane.travel_speed=10 m/min", *stated)
    trace = calculate(project)
    drive, buffer = sizes(trace, "drive"), sizes(trace, "buffer")
    # The motor's power at its torque limit, less the losses, over the crane's speed.
    assert buffer["F_m"] == approx(drive["M_lim"] * drive["omega_run"] * 0.95 / (10 / 60))
    assert stated or buffer["F_m"] <= buffer["F_d"] < 1.3 * buffer["F_m"]
    listed = [
        plain_text(block.text) for block in write_note(project, trace, "en").blocks if isinstance(block, Item)
    ]
    assert any("the motors' full push" in text.replace("’", "'") for text in listed) == is_listed
