"""The editor's note is the real one, and leads back to what gives it."""

import re

import pytest

from calcnote.notes import forms
from calcnote.notes.preview.actions import Actions, Request
from calcnote.notes.preview.desk import Desk
from calcnote.notes.project import project_from_text
from calcnote.notes.render.markup.pages import body_html
from calcnote.notes.render.markup.pictures import Pictures
from support.notes import document_of, project_text

SHEET = project_text(
    "bar:\n  given:\n    P: {value: 1 kN, label: Load}\n    Q: =2*P\n    d: {choose: [10 mm, 20 mm]}\n"
    "    unused: 1 m\n  steps:\n    - text: Mine.\n    - s = Q/d^2\n    - check: s <= 10[MPa]\n"
    "    - {part: key, use: key, diameter: 40 mm, torque: 150 N.m}\n"
)


class Page:
    def __init__(self, folder, text):
        (folder / "p.yaml").write_text(text, encoding="utf-8")
        self.desk, self.serial = Desk(folder), 0
        self.type(text)

    def ask(self, action, **fields):
        return getattr(Actions(self.desk, Request(project="p.yaml", serial=self.serial, **fields)), action)()

    def type(self, text, **files):
        answer = self.ask("note", texts={"p.yaml": text, **files})
        assert answer["errors"] == []
        self.serial = answer["note"]["serial"]
        self.sections = {each["key"]: each["html"] for each in self.ask("rest")["sections"]}

    def passage(self, words):
        pattern = rf'data-passage="(\d+)"[^>]*>{words}'
        found = ((key, re.search(pattern, html)) for key, html in self.sections.items())
        section, place = next((key, int(match[1])) for key, match in found if match)
        return self.ask("passage", section=section, place=place)


def tidied(html):
    return re.sub(r' data-passage="\d+"|<div class="running".*?</div>|\n', "", html)


@pytest.mark.parametrize(
    ("use", "old", "new"),
    [("shaft", "diameter: 35 mm", "diameter: 25 mm"), ("lifting_lug", "t: 20 mm", "t: 8 mm")],
)
def test_after_a_change_the_sections_are_those_of_a_note_written_afresh(tmp_path, use, old, new):
    text = forms.starter(use, "fr")
    page = Page(tmp_path, text)
    assert old in text
    page.type(text.replace(old, new))
    afresh = body_html(document_of(project_from_text(text.replace(old, new)), "fr"), Pictures(inline=True))
    assert tidied("\n".join(page.sections.values())).split("<") == tidied(str(afresh)).split("<")


@pytest.mark.parametrize(
    ("use", "fields"),
    [
        ("lifting_lug", {"t": "t", "psi": "psi", "F_Ed": None, "weld.gamma_M2": None}),
        ("hoist", {"rope.grade": "rope.grade", "drum.diameter": "drum.diameter"}),
        ("gear_pair", {"alpha_n": "pressure_angle", "iso.E_2": "iso.E", "z_2": "teeth.1", "d_1": None}),
        ("bearing", {"designation": "designation", "s0_min": "static_safety", "C": "C"}),
        ("shaft", {"G.alpha": "loads.G.gear.pressure_angle", "E": "E"}),
        ("bolted_joint", {"nu": "slip_safety", "size": "size"}),
    ],
)
def test_a_typed_chosen_or_assumed_value_leads_to_its_field(tmp_path, use, fields):
    page = Page(tmp_path, forms.starter(use, "en"))
    paths = {name: page.ask("origins", ids=[f"{use}.{name}"])["field"] for name in fields}
    assert {name: path and ".".join(map(str, path[2:])) for name, path in paths.items()} == fields


def test_a_result_offers_its_formula_and_the_inputs_that_it_rests_on(tmp_path):
    page, given = Page(tmp_path, SHEET), ("chapters", "bar", "given")
    answer = page.ask("origins", ids=["bar.s"])
    assert answer["formula"] == ("chapters", "bar", "steps", 1)
    assert [each["path"] for each in answer["inputs"]] == [(*given, "P"), (*given, "d")]
    assert page.ask("origins", ids=["bar.Q"])["field"] == (*given, "Q")
    assert page.ask("origins", ids=["bar.key.form"])["field"] == ("chapters", "bar", "steps", 3, "form")


@pytest.mark.parametrize("format", [1, 2])
def test_a_paragraph_leads_to_its_text_or_is_rewritten_without_a_word_changing(tmp_path, format):
    assert Page(tmp_path, SHEET).passage("Mine")["path"] == ("chapters", "bar", "steps", 0, "text")
    text = forms.starter("key", "en").replace("calcnote: 2", f"calcnote: {format}")
    page = Page(tmp_path, text)
    before = tidied("".join(page.sections.values()))
    rewriting = page.ask("rewrite", ids=page.passage("")["sections"])
    edited = page.ask("edit", texts={"p.yaml": text}, changes=rewriting["changes"])["text"]
    page.type(edited, **{rewriting["file"]: rewriting["text"]})
    assert tidied("".join(page.sections.values())) == before
    assert page.passage("") == {"file": rewriting["file"], "line": 1}


@pytest.mark.parametrize(
    ("torque", "language", "title"),
    [("900 N.m", "en", "Parallel key"), ("900 N.m", "fr", "Clavette"), ("9 N.m", "en", "Tie bar")],
)
def test_the_verdict_names_an_untitled_chapter_as_the_note_does(tmp_path, torque, language, title):
    text = project_text(
        f"k1: {{use: key, diameter: 40 mm, length: 40 mm, torque: {torque}}}\n"
        "tie_bar:\n  given: {F: 1 kN}\n  steps:\n    - check: F <= 1.01[kN]\n"
    )
    verdict = Page(tmp_path, text).ask("note", texts={"p.yaml": text}, language=language)["note"]["verdict"]
    assert (title in verdict, "k1" in verdict, "tie_bar" in verdict) == (True, False, False)
