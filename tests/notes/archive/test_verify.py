"""Alters each part of a note, and expects `verify` to name the alteration."""

import json

import pytest
from pypdf.annotations import Link, Rectangle
from pypdf.generic import ContentStream, DictionaryObject, NameObject

from calcnote.calc.problems import refusal
from calcnote.notes.archive.reading.note import StoredNote, read_note
from calcnote.notes.archive.reading.text import page_runs
from calcnote.notes.archive.verifying.numbers import read_numbers
from calcnote.notes.document.note import write_note
from calcnote.notes.project import calculate, load_project
from calcnote.notes.render.packing.attaching import archived_note
from calcnote.notes.render.pdf.writing import render_pdf
from support.archives import (
    FORMAT_1,
    PROJECT,
    attachment,
    built,
    findings,
    long_note,
    resealed,
    rewritten,
    saved,
    with_attachment,
    with_digits,
    with_manifest,
    with_page,
)
from support.notes import command, project

OTHER = {"program": "0" * 64, "calcnote": "0.9.0"}


def with_results(content, edit):
    results = json.loads(attachment(content, "results.json"))
    edit(results)
    return with_attachment(content, "results.json", json.dumps(results).encode())


def lower_stress(results):
    results["values"]["bar.sigma"].update(value=150.0, si=150e6)


def heavier(content):
    return with_attachment(
        content, "project.yaml", attachment(content, "project.yaml").replace(b"1 kN", b"2 kN")
    )


def test_the_note_of_format_1_still_agrees(capsys):
    outcome = command(capsys, "verify", FORMAT_1 / "note.pdf")
    assert outcome.status == 0
    assert "AGREES" in outcome.out
    assert "nothing proves who wrote" in outcome.out


def test_a_new_note_is_typeset_again_even_once_rewritten(capsys, tmp_path):
    def recompress(writer):
        writer.pages[0].compress_content_streams()

    outcome = command(capsys, "verify", saved(tmp_path, rewritten(built(), recompress)), "--json")
    report = json.loads(outcome.out)
    assert (outcome.status, report["outcome"], report["pages"]) == (0, "agrees", "typeset")


def respelt(writer):
    """As `qpdf --normalize-content --stream-data=uncompress` leaves a file, less its unused colour spaces."""
    page = writer.pages[0]
    content = ContentStream(page["/Contents"], writer, "bytes")
    content.operations = list(content.operations)
    page.replace_contents(content)
    del page["/Resources"]["/ColorSpace"]
    for image in page["/Resources"]["/XObject"].values():
        image = image.get_object()
        image._data = image.get_data()
        del image["/Filter"], image["/DecodeParms"]


def test_pages_that_are_only_spelt_and_packed_otherwise_agree():
    content = rewritten(built(), respelt)
    assert StoredNote(content, "").page_digests != StoredNote(built(), "").page_digests
    assert findings(content) == {}


def blacken(writer):
    image = next(iter(writer.pages[0]["/Resources"]["/XObject"].values())).get_object()
    image._data = bytes(len(image._data))


def drop_a_font(writer):
    writer.pages[0]["/Resources"]["/Font"].popitem()


@pytest.mark.parametrize("change", [blacken, drop_a_font])
def test_respelling_hides_no_alteration(change):
    assert "page_altered" in findings(rewritten(rewritten(built(), respelt), change))


def test_a_note_without_its_manifest_and_metadata_is_an_altered_note():
    def strip(writer):
        del writer.root_object["/Names"]["/EmbeddedFiles"]["/Names"][:2]
        writer.metadata = None

    assert list(findings(rewritten(built(), strip))) == ["manifest_altered"]


def test_a_refused_project_with_its_own_style_sheet_is_not_called_altered(tmp_path, monkeypatch):
    from calcnote.notes.archive.verifying import verification

    def refuse(_project):
        raise refusal("archive.damaged")

    saved(tmp_path, b"@page { @bottom-left { content: none !important } }", "office.css")
    text = "calcnote: 1\ndocument: {title: T, style: {css: office.css}}\nchapters: {p: {given: {a: 1 m}}}"
    loaded = load_project(saved(tmp_path, text.encode(), "project.yaml"))
    content = render_pdf(archived_note(loaded, calculate(loaded)))
    monkeypatch.setattr(verification, "calculate", refuse)
    assert list(findings(content)) == ["not_recalculated"]


def test_a_failing_note_in_another_language_agrees(capsys, tmp_path):
    outcome = command(capsys, "verify", saved(tmp_path, built("bar.given.P=2 kN", language="fr")))
    assert outcome.status == 0
    assert "ne sont pas satisfaites : bar.strength" in outcome.out


def test_another_calcnote_reads_the_numbers(capsys, tmp_path):
    outcome = command(capsys, "verify", saved(tmp_path, with_manifest(long_note(), **OTHER)))
    assert outcome.status == 0
    assert "were found on them and agree" in outcome.out


@pytest.mark.parametrize("change", ["document.figures=6", "document.detail=results", "language=fr"])
def test_pages_set_and_worded_otherwise_contradict_nothing(change):
    loaded = load_project(PROJECT, [change, "document.layout=dissertation"])
    trace = calculate(loaded)
    reading = read_numbers(page_runs(read_note(FORMAT_1 / "note.pdf")), write_note(loaded, trace), trace)
    assert reading.findings == []
    assert reading.read > 0 or change == "language=fr"


@pytest.mark.parametrize(
    ("runs", "detail", "agrees"),
    [
        (["F", "=", "a", "b", "=", "3.7", "×", "3501.5 N", "=", "12", "960 N"], "full", True),
        (["F", "=", "a", "b", "=", "3.7", "×", "3501.5 N", "=", "12", "970 N"], "full", False),
        (
            ["a", "=", "3.7", "b", "=", "3501.5 N", "F", "=", "b", "a", "=", "3501.5 N", "×", "3.7"],
            "symbolic",
            True,
        ),
    ],
)
def test_more_figures_or_less_working_are_no_alteration(runs, detail, agrees):
    formula = "a*b" if detail == "full" else "b*a"
    chapters = f"p: {{given: {{a: 3.7, b: 3501.5 N}}, steps: [F = {formula} -> N]}}"
    loaded = project(chapters, f"document: {{figures: 6, detail: {detail}}}")
    trace = calculate(loaded)
    assert (not read_numbers([runs], write_note(loaded, trace), trace).findings) == agrees


def test_an_altered_input(capsys, tmp_path):
    outcome = command(capsys, "verify", saved(tmp_path, heavier(built())))
    assert outcome.status == 1
    assert "Altered input: bar.P is 2 kN in the attached project" in outcome.out
    assert "Altered result" not in outcome.out
    assert findings(resealed(heavier(built()), **OTHER))["input_disagrees"] == [{"id": "bar.P"}]


def test_an_altered_or_added_file():
    assert findings(with_attachment(built(), "logo.png", b"x"))["attachment_altered"] == [
        {"name": "logo.png"}
    ]
    for name, code in (("more.txt", "attachment_added"), ("results.json", "attachment_altered")):
        added = rewritten(built(), lambda writer, name=name: writer.add_attachment(name, b"{}"))
        assert findings(added)[code] == [{"name": name}]


@pytest.mark.parametrize("seal", [lambda content: content, resealed])
def test_an_altered_result(seal):
    assert findings(seal(with_results(built(), lower_stress)))["result_altered"] == [{"id": "bar.sigma"}]


def test_a_result_whose_unit_alone_is_altered():
    forged = with_results(built(), lambda results: results["values"]["bar.M"].update(unit="N"))
    assert findings(resealed(forged))["result_altered"] == [{"id": "bar.M"}]


def test_an_altered_manifest():
    control = json.loads(attachment(built(), "calcnote.json"))["document"] | {"status": "approved"}
    assert list(findings(with_manifest(built(), document=control))) == ["manifest_altered"]
    assert "page_altered" in findings(with_manifest(built(), pages=["0" * 64] * 2))


@pytest.mark.parametrize("junk", [b"", b"[]", b"[" * 100_000, b'{"format": 1}', b'{"format": NaN}'], ids=len)
def test_odd_json(junk):
    assert "manifest_altered" in findings(with_attachment(built(), "calcnote.json", junk))
    assert "attachment_altered" in findings(resealed(with_attachment(built(), "results.json", junk)))


def test_a_title_changed_in_the_project_leaves_the_old_fingerprint_in_the_footer():
    text = attachment(built(), "project.yaml").replace(b"Design office", b"Other office")
    assert "other_fingerprint" in findings(resealed(with_attachment(built(), "project.yaml", text), **OTHER))


@pytest.mark.parametrize(
    ("old", "new", "id"), [("159.2", "159.1", "bar.sigma"), ("167", "187", "bar.sigma_adm")]
)
def test_a_changed_digit_is_named_whatever_the_digests_say(old, new, id):
    forged = with_digits(with_manifest(built(), **OTHER), old, new)
    assert findings(forged)["page_altered"] == [{"pages": [1]}]
    assert findings(resealed(forged))["number_of_step"] == [
        {"id": id, "pages": [1], "shown": new, "wanted": old}
    ]


def test_an_overlay_with_rewritten_digests():
    covered = with_page(built(), 0, lambda page: page + b"\n1 1 1 rg 100 100 300 80 re f")
    assert findings(resealed(covered)).keys() == {"page_altered", "digests_rewritten"}


def swap(writer):
    kids = writer.root_object["/Pages"]["/Kids"]
    kids[1], kids[2] = kids[2], kids[1]


@pytest.mark.parametrize(
    ("change", "code", "pages"),
    [
        (lambda writer: writer.remove_page(1), "page_removed", [2]),
        (lambda writer: writer.insert_blank_page(index=2), "page_added", [3]),
        (swap, "page_moved", [2, 3]),
        (lambda writer: writer.pages[1].rotate(180), "page_altered", [2]),
        (lambda writer: writer.add_annotation(1, Rectangle((99, 99, 300, 300))), "page_covered", [2]),
        (
            lambda w: w.add_annotation(0, Link(rect=(9, 9, 90, 90), url="x", border=[0, 0, 40])),
            "page_covered",
            [1],
        ),
    ],
)
def test_pages(change, code, pages):
    assert findings(rewritten(long_note(), change))[code] == [{"pages": pages}]


def test_swapped_pages_with_rewritten_digests():
    assert findings(resealed(rewritten(long_note(), swap), **OTHER)) == {
        "page_misnumbered": [{"pages": [2, 3]}]
    }


def test_an_altered_font_or_a_script():
    def add_script(writer):
        action = DictionaryObject({NameObject("/S"): NameObject("/JavaScript")})
        writer.root_object[NameObject("/OpenAction")] = action

    def widen(writer):
        font = next(iter(writer.pages[0]["/Resources"]["/Font"].values())).get_object()
        del font["/DescendantFonts"][0].get_object()["/W"]

    assert "page_resources" in findings(rewritten(built(), widen))
    assert "active_content" in findings(rewritten(built(), add_script))


def test_a_later_calcnote_that_calculates_otherwise(capsys, tmp_path, monkeypatch):
    from calcnote.notes.archive.verifying import verification
    from calcnote.notes.results import data as results

    path, value, check = saved(tmp_path, built()), results._value, results._check
    revised = {
        "bar.sigma": {"si": 175e6, "value": 175.0},
        "bar.strength": {"holds": False, "utilisation": 1.05},
    }
    monkeypatch.setattr(verification, "VERSION", "9.0.0")
    monkeypatch.setattr(results, "_value", lambda step: value(step) | revised.get(step.id, {}))
    monkeypatch.setattr(results, "_check", lambda step: check(step) | revised.get(step.id, {}))
    outcome = command(capsys, "verify", path)
    assert outcome.status == 1
    assert "bar.sigma: 159.2 MPa in the note, 175 MPa now" in outcome.out
    assert "bar.strength changes its verdict" in outcome.out
    assert "DIFFERS" in outcome.out
    assert "ltered" not in outcome.out


@pytest.mark.parametrize(
    ("spoil", "said"),
    [
        (lambda content: b"calcnote: 1", "not a PDF"),
        (lambda content: content[:-40], "truncated"),
        (lambda content: content[:900] + b"\n%%EOF", "damaged"),
        (lambda content: rewritten(content, lambda w: w.root_object.pop("/Names")), "not a calcnote PDF"),
        (lambda content: rewritten(content, lambda w: w.encrypt("x")), "encrypted"),
        (lambda content: with_manifest(content, format=2), "format 2"),
        (lambda content: with_attachment(content, "logo.png", bytes(100_000_001)), "more than a note can"),
    ],
)
def test_what_cannot_be_read(capsys, tmp_path, spoil, said):
    outcome = command(capsys, "verify", saved(tmp_path, spoil(built())))
    assert outcome.status == 2
    assert said in outcome.err
