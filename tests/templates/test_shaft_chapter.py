import io
import textwrap

import pytest
from pypdf import PdfReader

from calcnote.calc.lettering import plain_text
from calcnote.notes.document.blocks import Figure, Heading, Paragraph, Table, Verification, Working
from calcnote.notes.document.draft import Draft
from calcnote.notes.document.writer import Writer
from calcnote.notes.render.pdf.writing import render_pdf
from support.notes import document_of, errors_of, example, project
from support.shafts import AWKWARD, OVERHUNG, shaft

UNLOADED = "supports: {A: {at: 0 m}, B: {at: 1 m}}\nsegments: [{length: 1 m, diameter: 20 mm}]\n"
SHAFTS = AWKWARD | {
    "by_components": OVERHUNG,
    "unloaded": UNLOADED + "allowable_stress: 50 MPa\nseries: R10\n",
    "estimate": "speed: 300 rpm\nrule_of_thumb: {power: 4 kW}\n",
}


def chapter(text):
    return project("shaft:\n  use: shaft\n" + textwrap.indent(text.strip(), "  "))


def blocks_of(blocks, kind):
    return [block for block in blocks if isinstance(block, kind)]


def worked_in(blocks):
    """The steps that are worked out, displayed or on a line of a table."""
    lines = [row.ids[0] for table in blocks_of(blocks, Table) if table.dense for row in table.rows]
    return {*lines, *(block.id for block in blocks_of(blocks, Working))}


@pytest.mark.parametrize("name", SHAFTS)
def test_any_shaft_is_written_with_every_check_in_its_place(name):
    blocks = document_of(chapter(SHAFTS[name])).blocks
    assert worked_in(blocks)
    assert all(
        each.picture.size[0] <= 160 and each.picture.size[1] <= 200 for each in blocks_of(blocks, Figure)
    )
    assert not any("Further" in plain_text(heading.text) for heading in blocks_of(blocks, Heading))
    assert not any(
        figure.picture.collisions() or figure.picture.crossings() for figure in blocks_of(blocks, Figure)
    )


@pytest.mark.parametrize("worked", [False, True])
def test_a_host_gets_one_figure_no_heading_and_every_check(worked):
    trace = shaft(AWKWARD["stout"])
    draft = Draft(trace, "fr")
    Writer(draft, "shaft").include("shaft", brief=True, worked=worked)
    blocks = draft.finish()
    assert (len(blocks_of(blocks, Figure)), blocks_of(blocks, Heading)) == (1, [])
    assert all(check in draft.places for check in trace.checks.values())
    assert ("shaft.A.R_y" in worked_in(blocks)) == worked


def test_results_alone_take_the_short_form_and_lose_no_check():
    full, short = (
        document_of(example("shaft-two-gears", *extra)).blocks for extra in ([], ["shaft.detail=results"])
    )
    assert len(blocks_of(short, Figure)) == 1
    assert {each.id for each in blocks_of(short, Verification)} == {
        each.id for each in blocks_of(full, Verification)
    }


def test_the_exercise_gives_its_equations_then_its_table_then_its_curves():
    blocks = document_of(example("shaft-overhung")).blocks
    captions = [plain_text(getattr(block, "caption", ())) for block in blocks]
    laws, table, curves = (
        next(number for number, caption in enumerate(captions) if caption.startswith(start))
        for start in ("Moment equations", "Internal forces", "Loads and reactions")
    )
    assert laws < table < curves
    assert plain_text(blocks[table].headings[5].text) == "R+"
    column = [plain_text(row.cells[5].text) for row in blocks[table].rows]
    assert column == ["100", "204.6", "−1910", "1921", "−118.6", "191.0", "224.8", "191.0", "295.0", "39.17"]


@pytest.mark.parametrize("language", ["fr", "en"])
def test_the_exercise_takes_five_pages_at_most(language):
    pdf = render_pdf(document_of(example("shaft-overhung"), language))
    assert len(PdfReader(io.BytesIO(pdf)).pages) <= 5


def test_unbalanced_torques_are_refused_on_their_line_with_the_amount():
    (message,) = errors_of(lambda: document_of(chapter(OVERHUNG.replace("-190.99", "-150"))))
    assert "40.986 N·m" in message
    assert "loads.P.Mx" in message


def test_the_gearbox_works_each_method_once():
    blocks = document_of(example("gearbox")).blocks
    worked = worked_in(blocks)
    assert {"middle.H.F_t", "first.d_a1", "first.iso.S_H1"} <= worked
    assert not {"middle.P.F_t", "first.d_a2", "first.iso.S_H2"} & worked
    captions = [plain_text(block.caption) for block in blocks_of(blocks, Figure | Table)]
    assert captions.count("Dimensions and properties of the segments") == 3
    assert sum(caption.startswith(("The key on", "Bearing 6")) for caption in captions) == 2


def test_the_greatest_moment_keeps_its_side_where_two_places_coincide():
    # The torque enters at the wheel R and leaves on its right, so the ideal moment is greater on that side.
    blocks = document_of(example("shaft-overhung", "shaft.sections.S2.at=100 mm")).blocks
    said = " ".join(plain_text(block.text) for block in blocks if isinstance(block, Paragraph))
    assert "is greatest at R, S2+ (" in said
