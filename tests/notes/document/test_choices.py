"""A choice within a formula or a condition reads in the note's language, and never by its key."""

import re

import pytest

from calcnote.calc.lettering import plain_text
from calcnote.notes.document.note import write_note
from calcnote.notes.maths import inline
from calcnote.notes.project import calculate
from calcnote.notes.results.explanation import explanation
from support.library import chapter_of, example_inputs
from support.sheets import loaded, sheet, worked

CHOICES = """
a:
  given:
    F: 10 kN
    outdoor: {value: "yes", options: ["yes", "no"], label: {fr: "À l'air libre (vent) ?", en: "In the open?"}}
    duty:
      value: heavy
      symbol: C_s
      options: {heavy: {fr: "lourd (3 × 8 h)", en: hard}, light: {fr: léger, en: easy}}
  tables:
    t:
      rows: [[name, kind, n], [A, {fr: mou, en: soft}, 1], [B, {fr: dur, en: stiff}, 2]]
      labels: {kind: {fr: Genre, en: Sort}}
  steps:
    - k = if(outdoor == "yes", 1.5, 1)
    - {row: r, of: t, where: r.kind == "dur" and r.n >= k}
    - {check: duty != "light", name: used}
"""


def formulas(project, language):
    blocks = write_note(project, calculate(project), language).blocks
    lines = (plain_text(inline(block.formula)) for block in blocks if hasattr(block, "formula"))
    return re.sub(r"\s+", " ", "\n".join(lines))


@pytest.mark.parametrize(
    ("language", "wanted"),
    [
        (
            "fr",
            ["À l’air libre (vent) ? = « oui »", "Genre = « dur »", "Cs = « lourd (3 × 8 h) » ≠ « léger »"],
        ),
        ("en", ["In the open? = “yes”", "Sort = “stiff”", "Cs = “hard” ≠ “easy”"]),
    ],
)
def test_a_choice_goes_by_its_symbol_or_its_label(language, wanted):
    printed = formulas(loaded(CHOICES), language)
    assert [line for line in wanted if line not in printed] == []
    assert not re.search("outdoor|duty|heavy|light|kind", printed)


def test_a_long_label_of_the_library_is_kept():
    printed = formulas(chapter_of("crane_actions", example_inputs("crane_actions")[0]), "fr")
    assert "Poids retenus pour les efforts d’entraînement = « majorés »" in printed


def test_a_label_too_long_for_a_line_is_cut_between_words():
    given = f"c: {{value: x, options: [x, y], label: {'word ' * 20}}}"
    assert f"{'word ' * 8}word… = “x”" in formulas(loaded(sheet(given, 'k = if(c == "x", 1, 2)')), "en")


def test_explain_words_them_as_the_note_does():
    lines = [re.sub(r"\s+", " ", line).strip() for line in explanation(worked(CHOICES), "a.used", "fr")]
    assert lines[-2:] == ['C_s != "léger"', '"lourd (3 × 8 h)" != "léger"']
