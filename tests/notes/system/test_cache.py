import os
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from calcnote.notes.system import cache, edition, templating


@pytest.fixture
def folder(monkeypatch, tmp_path):
    monkeypatch.setenv(cache.VARIABLE, str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_what_is_kept_comes_back_until_the_folder_is_deleted(folder):
    cache.keep(b"key", b"content")
    assert (cache.recall(b"key"), cache.recall(b"other")) == (b"content", None)
    shutil.rmtree(folder)
    assert cache.recall(b"key") is None


def test_off_keeps_nothing(monkeypatch, tmp_path):
    monkeypatch.setenv(cache.VARIABLE, "off")
    monkeypatch.chdir(tmp_path)
    cache.keep(b"key", b"content")
    assert cache.recall(b"key") is None
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("damage", [lambda kept: kept[:-5], lambda kept: kept[:20] + b"?" + kept[21:]])
def test_a_damaged_entry_is_a_missing_one(folder, damage):
    cache.keep(b"key", bytes(range(256)))
    (entry,) = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert cache.recall(b"key") is None


def test_a_folder_that_cannot_be_made_is_no_error(folder):
    folder.write_text("a file")
    cache.keep(b"key", b"content")
    assert cache.recall(b"key") is None


def test_an_edit_of_the_source_or_of_a_style_sheet_forgets_all(folder, monkeypatch, tmp_path):
    source = tmp_path / "templates"
    source.mkdir()
    monkeypatch.setattr(edition, "__file__", str(tmp_path / "notes" / "system" / "edition.py"))
    monkeypatch.setattr(edition, "program", edition.program.__wrapped__)
    for name, text in [("a.py", "1"), ("a.py", "2"), ("a.css", "1")]:
        cache.keep(b"key", b"content")
        assert cache.recall(b"key") == b"content"
        (source / name).write_text(text)
        assert cache.recall(b"key") is None


@pytest.mark.parametrize("limit", [("MOST_BYTES", 2500), ("MOST_ENTRIES", 2)])
def test_the_least_used_entries_go_first_and_other_files_never(folder, monkeypatch, limit):
    monkeypatch.setattr(cache, *limit)
    for age, key in enumerate([b"used", b"idle"]):
        cache.keep(key, os.urandom(1000))
        os.utime(cache._path(key), (age, age))
    (folder / "note.pdf").write_bytes(os.urandom(9000))
    cache.recall(b"used")
    cache.keep(b"new", os.urandom(1000))
    cache.drop_the_least_used()
    assert [cache.recall(key) is not None for key in (b"used", b"idle", b"new")] == [True, False, True]
    assert (folder / "note.pdf").exists()


def test_writers_at_once_never_show_half_an_entry(folder):
    content = os.urandom(300_000)

    def build(_):
        cache.keep(b"key", content)
        return Path(cache._path(b"key")).read_bytes()

    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(build, range(16)))) == 1
    assert cache.recall(b"key") == content


def test_a_template_is_compiled_once(folder, monkeypatch):
    def rendered():
        return environment.get_template("page/faces.css").render(faces=[("A", True, False, "a.ttf")])

    environment = templating._environment.__wrapped__()
    compiled = rendered()
    environment = templating._environment.__wrapped__()
    monkeypatch.setattr(environment, "compile", None)
    assert rendered() == compiled
