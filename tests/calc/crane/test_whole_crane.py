"""Cranes of format 2, with all their parts together."""

import pytest
from pytest import approx

from calcnote.calc.elements.sheet.sketch import Sketch
from calcnote.calc.trace import Origin
from calcnote.notes.wording.messages import message
from support.cranes import designed_crane, failing, whole_crane
from support.elements import assert_printed_lines_are_true

ONE, TWO = {}, {"girders": "2"}
ALL = {"hoist.design": "true", "runway.span": "6 m"}
HEAVY = {"service.load_spectrum": "heavy", "service.daily_time": "8 h"}


@pytest.mark.parametrize(
    ("tonnes", "span", "speed", "changes"),
    [
        (0.5, 4, 63, ONE | ALL),
        (0.5, 32, 10, ONE),
        (5, 18, 32, ONE | HEAVY),
        (16, 4, 10, ONE),
        (16, 32, 63, ONE | ALL),
        (0.5, 4, 10, TWO | ALL),
        (0.5, 32, 63, TWO),
        (12.5, 15, 20, TWO | HEAVY | ALL),
        (50, 4, 63, TWO | ALL),
        (50, 32, 10, TWO),
        (50, 32, 63, TWO | ALL),
    ],
    ids=lambda each: "+".join(key.rpartition(".")[2] for key in each) if isinstance(each, dict) else None,
)
def test_a_design_holds_at_the_corners_of_the_range(tonnes, span, speed, changes):
    trace = whole_crane(tonnes, span, speed, 4, changes)
    assert (failing(trace), trace.warnings) == (set(), [])
    assert all(any(word in id for id in trace.checks) for word in ("weld", "end_plate", "buffer"))
    crane = trace.parts["crane"].result
    weighed = sum(mass.si for _, mass in crane.bill.lines if mass) - crane.hoist.mass.si
    assert weighed - 1e-6 <= crane.bridge_mass.si <= 1.02 * weighed
    # By statics, the four wheels carry the bridge, the hoist and the load.
    whole = (crane.bridge_mass.si + crane.hoist.mass.si + 1000 * tonnes) * 9.81
    wheels = [trace.values[f"crane.actions.{name}"].si for name in ("Q_r_max", "Q_r_max_2")]
    assert 2 * sum(wheels) == approx(whole)


@pytest.mark.parametrize(
    ("tonnes", "span", "changes"), [(20, 22.5, TWO | ALL), (5, 26, ONE | ALL), (2, 8, ONE)]
)
def test_a_frozen_design_chooses_nothing_and_keeps_its_values(tonnes, span, changes):
    first = whole_crane(tonnes, span, 40, 4, changes)
    assert_printed_lines_are_true(first)
    frozen = whole_crane(tonnes, span, 40, 4, changes | first.decisions)
    common = first.values.keys() & frozen.values.keys()
    assert len(common) > 0.98 * len(first.values)
    assert {id: frozen.values[id].si for id in common} == approx({id: first.values[id].si for id in common})
    assert (frozen.checks.keys(), frozen.decisions) == (first.checks.keys(), {})
    assumed = {id for id in common if first.values[id].origin is Origin.ASSUMED}
    assert {id for id in assumed if frozen.values[id].origin is not Origin.ASSUMED} == set()


@pytest.mark.parametrize(
    ("tonnes", "span", "changes", "check", "said"),
    [
        (17, 8, ONE, "capacity_range", "girders: 2"),
        (55, 10, TWO, "capacity_range", "more than the 50 t"),
        (2, 33, ONE, "span_range", "more than the 32 m"),
    ],
)
def test_a_duty_beyond_the_range_fails(tonnes, span, changes, check, said):
    trace = whole_crane(tonnes, span, changes=changes)
    assert f"service.{check}" in failing(trace)
    assert any(said in message(warning, "en") for warning in trace.warnings)


def test_it_only_warns_in_format_1():
    trace = designed_crane(17, 8)
    assert (failing(trace), [each.code for each in trace.warnings]) == (set(), ["crane.heavy_for_one_girder"])


def test_a_method_brings_its_fits_and_takes_the_cranes_symbols_and_girders():
    trace = whole_crane(12.5, 15, 20, 4, TWO | ALL)
    fits = {id.removeprefix("crane.") for id, check in trace.checks.items() if check.is_fit}
    assert {"carriage.weld.throat", "end_plate.plate.edges", "end_plate.bolts.pitch_along"} <= fits
    assert {"girder.welds.fillet.length", "hoist.mechanism.drum_diameter", "drive.torque_limit"} <= fits
    assert not {"carriage.weld.strength", "end_plate.bolts.shear", "hoist.mechanism.rope_strength"} & fits
    assert trace.values["crane.hoist.mechanism.load"].symbol == trace.values["crane.capacity"].symbol

    # Both figures of the runway's actions have a girder on each side of the bridge's axis.
    half, items = trace.values["crane.girder.axis_spacing"].si / 2, trace.parts["crane.actions"].result.items
    sketches = [item for item in items if isinstance(item, Sketch)]
    assert len(sketches) == 2
    for sketch in sketches:
        girders = [mark.points for mark in sketch.panels[0].marks if mark.fill == "light"]
        assert sorted(sum(points).imag / len(points) for points in girders) == pytest.approx([-half, half])
