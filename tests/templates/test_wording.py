import re
from collections import Counter

import pytest
import yaml

from calcnote.notes.wording import Speaker, vocabularies
from calcnote.notes.wording.vocabularies import FOLDER, SECTIONS, files_of, names, vocabulary

ROOT = FOLDER.resolve().parents[1]


def entries(name):
    """But for the forms' `keys`, which are by model and have tests of their own."""
    tables = {section: table for section, table in vocabulary(name).items() if section != "keys"}
    return [(section, key, texts) for section, table in tables.items() for key, texts in table.items()]


@pytest.mark.parametrize("name", sorted(names()))
def test_everything_is_said_in_both_languages_with_the_same_values(name):
    assert entries(name)
    for section, key, texts in entries(name):
        assert set(texts) == {"fr", "en"}, key
        assert section == "subscripts" or all(text.strip() for text in texts.values()), key
        french, english = (
            set(re.findall(r"(?<!\^)\{([\w.]+)|(\[[@#][\w.]+\])", texts[each])) for each in ("fr", "en")
        )
        assert french == english, key


@pytest.mark.parametrize("name", sorted(names()))
def test_no_key_is_worded_twice(name):
    keys = Counter(
        (section.value, key.value)
        for path in files_of(name)
        for section, table in yaml.compose(path.read_text("utf-8"), yaml.CBaseLoader).value
        for key, _ in table.value
    )
    assert {section for section, _ in keys} <= set(SECTIONS)
    assert [key for key, count in keys.items() if count > 1] == []


@pytest.mark.parametrize("name", sorted(names()))
def test_neither_language_shows_the_other(name):
    for section, key, texts in entries(name):
        french, english = (
            re.sub(r"`.*?`|\{.*?\}|\*.*?\*|\$.*?\$|\[.*?\]", "", texts[each]) for each in ("fr", "en")
        )
        if section != "sources":
            assert not re.search(r"\b(the|and|with|of|rpm)\b", french), key
            assert not re.search(r"\b(les|des|avec|une|tr/min)\b", english), key


def test_every_problem_that_the_source_names_is_worded():
    sources = [path for folder in ("calc", "notes") for path in (ROOT / folder).rglob("*.py")]
    pattern = r'(?:refusal|Problem|refuse|warn)\(\s*"(\w+\.\w+)"'
    codes = {code for path in sources for code in re.findall(pattern, path.read_text("utf-8"))}
    assert len(codes) > 80
    assert [code for code in sorted(codes) if Speaker("fr").find("problems", code) is None] == []


def test_no_line_ends_before_a_unit_or_within_a_standards_name():
    text = Speaker("en").render("160 MPa to EN 1993-6, 3 m, 2 studs, 4 s'ils, OPEN 2", {})[0].text
    assert text.replace("\u00a0", "~") == "160~MPa to EN~1993-6, 3~m, 2 studs, 4 s’ils, OPEN 2"


def test_french_typography_is_added():
    text = Speaker("fr").render("L'arbre : 5 % ; « oui » ?", {})[0].text
    assert text == "L’arbre\u00a0: 5\u202f%\u202f; «\u00a0oui\u00a0»\u202f?"


@pytest.mark.parametrize(
    ("share", "printed"), [(0.954, "95"), (0.9996, "100"), (1.0004, "100.04"), (1 + 1e-9, "> 100")]
)
def test_a_failing_check_never_reads_as_a_hundred_percent(share, printed):
    assert Speaker("en").percentage(share)[0].text == f"{printed}\u00a0%"


def test_wording_is_read_as_a_yaml_loader_reads_it():
    """It may hold no list and no alias."""
    for path in vocabularies.FOLDER.rglob("*.yaml"):
        assert vocabularies._read(path) == yaml.load(path.read_bytes(), yaml.CBaseLoader), path
