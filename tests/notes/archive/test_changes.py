"""`diff` and `build --since`. Expected values are worked by hand from M = P L / 4."""

import json
import math
import re

import pytest

from calcnote.notes.archive.versions import earlier_version
from calcnote.notes.project import calculate, load_project
from calcnote.notes.render.packing.attaching import archived_note
from support.archives import FORMAT_1, PROJECT, attachment, built, resealed, saved, with_attachment
from support.notes import command, pdf_text, project_text

NOTE = FORMAT_1 / "note.pdf"


@pytest.mark.parametrize("old", [PROJECT, NOTE])
def test_a_heavier_load(capsys, old):
    outcome = command(capsys, "diff", old, PROJECT, "--set", "bar.given.P=2 kN", "--json")
    found = json.loads(outcome.out)
    assert outcome.status == 1
    assert found["inputs"] == {"bar.P": {"old": 1000, "new": 2000}}
    assert list(found["values"]) == ["bar.M", "bar.sigma", "bar.f"]
    assert found["values"]["bar.M"] == {"old": 125, "new": 250, "relative": 1, "because": ["bar.P"]}
    assert found["values"]["bar.sigma"]["new"] == pytest.approx(32 * 250 / (math.pi * 0.02**3))
    # 318 MPa against 167, and 3.16 mm against 2.5.
    assert found["checks"] == {id: {"old": True, "new": False} for id in ("bar.strength", "bar.stiffness")}


def test_another_unit_is_no_difference(capsys):
    assert command(capsys, "diff", NOTE, PROJECT, "--set", "bar.given.L=0.5 m").status == 0


def sheet_of(folder, name, given):
    text = project_text(f"s:\n  given: {{x: {given}}}\n  steps:\n    - y = 2*x\n")
    return saved(folder, text.encode(), name)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("1 N", "1 N.m"),
        ("0 N", "0 m"),
        ("1", "1 kg"),
        ("60 rpm", "1 rad/s"),
        ("1 Hz", "1 rad/s"),
        ("1 N", "3 m"),
    ],
)
def test_another_kind_of_quantity_differs_whatever_its_number(capsys, tmp_path, old, new):
    before, after = sheet_of(tmp_path, "old.yaml", old), sheet_of(tmp_path, "new.yaml", new)
    outcome = command(capsys, "diff", before, after, "--json")
    found = json.loads(outcome.out)
    assert (outcome.status, list(found["inputs"]), list(found["units"])) == (1, ["s.x"], ["s.x", "s.y"])
    assert (found["values"]["s.y"]["relative"], found["values"]["s.y"]["because"]) == (None, ["s.x"])
    project = load_project(after)
    trace = calculate(project)
    assert archived_note(project, trace, since=earlier_version(before, project, trace)).changed == {
        "s.x",
        "s.y",
    }


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("1 N.m", "1 J"),
        ("60 rpm", "1 Hz"),
        ("1 millinewton", "0.001 N"),
        ("0.001 N/m", "1 millinewton/m"),
        ("50 %", "0.5"),
    ],
)
def test_one_quantity_in_two_units_does_not(capsys, tmp_path, old, new):
    before, after = sheet_of(tmp_path, "old.yaml", old), sheet_of(tmp_path, "new.yaml", new)
    assert command(capsys, "diff", before, after).status == 0


def test_an_error_is_told_in_the_language_asked_for(capsys, tmp_path):
    wrong = saved(tmp_path, b"calcnote: 1\nlanguage: en\ndocument: {title: T}", "wrong.yaml")
    assert "manque" in command(capsys, "diff", NOTE, wrong, "--lang", "fr").err


def test_a_pdf_is_compared_by_what_it_stored(capsys, tmp_path):
    results = json.loads(attachment(NOTE.read_bytes(), "results.json"))
    results["values"]["bar.M"].update(value=120.0, si=120.0)
    del results["checks"]["bar.stiffness"]
    old = saved(
        tmp_path, resealed(with_attachment(NOTE.read_bytes(), "results.json", json.dumps(results).encode()))
    )
    found = json.loads(command(capsys, "diff", old, NOTE, "--json").out)
    assert (found["values"]["bar.M"]["old"], found["checks"]) == (
        120,
        {"bar.stiffness": {"old": None, "new": True}},
    )
    assert re.search(r"bar.M +120 N·m +-> +125 N·m +\+4.17 %", command(capsys, "diff", old, NOTE).out)


def test_only_changed_steps_are_marked():
    project = load_project(PROJECT, ["bar.given.E=70000 MPa"])
    trace = calculate(project)
    document = archived_note(project, trace, since=earlier_version(NOTE, project, trace))
    assert document.changed == {"bar.E", "bar.f", "bar.stiffness"}


def test_a_draft_lists_its_changes_and_verifies(capsys, tmp_path):
    path = tmp_path / "note.pdf"
    changes = [
        f"--set={each}" for each in ("bar.given.d=25 mm", "document.revision=C", "document.status=draft")
    ]
    assert command(capsys, "build", PROJECT, *changes, "--since", NOTE, "-o", path).status == 0
    text = pdf_text(path, "-layout")
    assert "since revision B" in text
    assert re.search(r"Diameter d +20 mm +25 mm +\+25 %", text)
    # A check with a change bar keeps its place in the order of reading.
    drawn = re.sub(r"\s", "", pdf_text(path, "-raw"))
    assert drawn.index("σ=81.49MPa≤") < drawn.index("48E")
    assert all("DRAFT" in re.sub(r"\s", "", page) for page in pdf_text(path, "-raw").split("\f")[:-1])
    assert json.loads(command(capsys, "verify", path, "--json").out)["findings"] == []


def test_the_same_results_are_not_called_the_same_note(capsys, tmp_path):
    outcome = command(capsys, "diff", NOTE, PROJECT, "--set", "bar.given.P={value: 1 kN, origin: assumed}")
    assert (outcome.status, "bar.P was given, and is now assumed" in outcome.out) == (0, True)
    assert "fingerprints of their notes differ" in outcome.out
    retitled = saved(tmp_path, built("document.title=Other"))
    assert "Yet the fingerprints differ" in command(capsys, "diff", NOTE, retitled).out
    assert "Yet" not in command(capsys, "diff", NOTE, PROJECT).out
