"""The general arrangement of cranes with boxes, two girders, a designed hoist, end plates and a runway."""

from functools import cache

import pytest

from calcnote.figures.crane.plates.clashes import clashes
from calcnote.figures.crane.plates.panel import Subject
from calcnote.notes.wording import Speaker
from support.cranes import designed_crane, stated_keys, whole_crane
from support.plates import assert_tidy, balloons, crane_plates, measured, read_dxf

TWIN, DESIGNED, RUNWAY = {"girders": "2"}, {"hoist.design": "true"}, {"runway.span": "6 m"}
STATED = {
    "girder.section": "box 1400x500x6x10",
    "girder.outstand": "30 mm",
    "girder.diaphragm_spacing": "1500 mm",
    "hoist.gauge": "1800 mm",
    "hoist.drum.diameter": "400 mm",
    "hoist.sheave.diameter": "450 mm",
    "end_plate.thickness": "40 mm",
    "end_plate.throat": "9 mm",
    "runway.section": "HEB 700",
}
CRANES = {
    "light": (0.5, 4, {}),
    "box": (5, 12, DESIGNED | RUNWAY),
    "rolled_twins": (5, 8, TWIN),
    "stated_twins": (20, 22.5, TWIN | DESIGNED | RUNWAY | STATED),
    "heavy": (50, 32, TWIN | {"girder.crab.rail_position": "centre"}),
}


@cache
def trace_of(name):
    if name == "example":
        return whole_crane(changes=stated_keys())
    tonnes, span, changes = CRANES[name]
    return whole_crane(tonnes, span, changes=changes)


@cache
def plates(name, language="en"):
    return crane_plates(trace_of(name), language)


def subject_of(trace):
    return Subject(trace.parts["crane"].result, trace.parts["crane.fits"].result, Speaker("en").letters)


def words(plan):
    return " ".join(" ".join(plan.drawing.texts).split())


@pytest.mark.parametrize("language", ["fr", "en"])
@pytest.mark.parametrize("name", [*CRANES, "example"])
def test_the_sheets_are_tidy_and_have_a_balloon_for_each_line(name, language):
    drawn = plates(name, language)
    for plan in drawn.values():
        assert_tidy(plan)
        assert plan.drawing.crossings() == []
        assert "…" not in words(plan)
    ringed = [
        number for sheet in ("arrangement", "sections") if sheet in drawn for number in balloons(drawn[sheet])
    ]
    assert sorted(ringed) == list(range(1, len(trace_of(name).parts["crane"].result.bill.lines) + 1))


def test_the_example_keeps_to_one_sheet_at_its_scales():
    drawn = plates("example")
    assert "sections" not in drawn
    assert [view.ratio for view in drawn["arrangement"].views][:4] == [50, 20, 10, 10]


def test_the_dxf_measures_what_the_project_states():
    """The webs are 500 - 2 × 30 - 6 = 434 mm apart, and the rails lie over the inner ones."""
    views, sections = (read_dxf(plates("stated_twins")[sheet]) for sheet in ("arrangement", "sections"))
    assert not views.audit().has_errors and not sections.audit().has_errors
    assert {22500, 1400, 1500, 1800, 1800 + 434} <= set(measured(views))
    assert {1400, 500, 434, 40, 400, 450} <= set(measured(sections))


def test_the_notes_tell_outlines_from_calculated_parts():
    whole, light = (words(plates(name)["arrangement"]) for name in ("stated_twins", "light"))
    assert "HEB 700" in whole and "Camber" in whole and "runway." not in whole and "end plates" not in whole
    assert "outlines: hoist" in light and "and runway." in light and "Camber" not in light
    assert "girder ends a9" in words(plates("stated_twins")["sections"])


def test_the_lift_is_dimensioned_to_the_millimetre():
    assert "12 345 (lift)" in words(
        crane_plates(whole_crane(0.5, 4, changes={"lift_height": "12.345 m"}), "en")["arrangement"]
    )


def test_a_heavy_axle_names_its_spherical_rollers():
    assert "Spherical roller bearing 2" in words(plates("heavy")["axle"])
    assert "Spherical" not in words(plates("light")["axle"])


def test_a_deep_girder_rises_clear_of_a_calculated_runway():
    o = subject_of(trace_of("box")).outline
    assert o.depth > o.carriage_height and o.crane.runway.section.b.si > o.carriage_width
    assert o.soffit == pytest.approx(o.carriage_bottom)


@pytest.mark.parametrize("name", [*CRANES, "example"])
def test_the_parts_go_together(name):
    assert clashes(subject_of(trace_of(name))) == {}


def test_a_long_drum_keeps_its_hoist_further_from_the_rail():
    assert clashes(subject_of(whole_crane(10, 16, changes=DESIGNED | {"lift_height": "40 m"}))) == {}


def test_parts_that_collide_are_told_on_the_sheet():
    """The wheel's top is 0.73 × 400 = 292 mm above the box's underside, and the top plate 200 + 6 mm.

    The trolley's axle stops at 100 + 20 + 150 mm from the rail, and its hook 300 mm further.
    """
    changes = {
        "wheel.diameter": "400 mm",
        "carriage": {"height": "200 mm", "flange": "6 mm", "width": "200 mm"},
        "end_plate": {"thickness": "20 mm", "side_length": "150 mm"},
        "hoist": {"axle_spacing": "600 mm", "approach": "400 mm"},
    }
    said = words(crane_plates(whole_crane(2, 6, changes=changes), "en")["arrangement"])
    assert "the wheel stands 86 mm above" in said and "stops 170 mm short" in said


def test_a_crane_of_format_1_has_its_one_sheet_and_its_outlines():
    drawn = crane_plates(designed_crane(0.5, 4), "en")
    assert list(drawn) == ["arrangement", "intermediate_shaft", "output_shaft", "axle"]
    said = words(drawn["arrangement"])
    assert "hoist, wheel flanges, motors, casings, bearing housings, end plates, buffers and runway." in said
    assert "Throats" not in said and "C–C" not in said
