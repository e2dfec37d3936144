"""The register's web page, in Chromium."""

import json
import shutil

import pytest
from playwright.sync_api import sync_playwright

from support.archives import FORMAT_1, attachment, saved, with_manifest
from support.notes import command

NOTE = (FORMAT_1 / "note.pdf").read_bytes()
NOTES = {
    "a": {"number": "CN-2", "revision": "A", "title": "Étrier", "utilisation": 0.095},
    "b": {"number": "CN-2", "revision": "B", "title": "Étrier </script><script>document.title=1</script>"},
    "c": {"number": "CN-10", "title": "Hook", "utilisation": 1.2, "verdict": "fail"},
    "d": {"number": "CN-1", "title": "Beam", "utilisation": None},
}


def test_it_is_searched_sorted_and_filtered(capsys, tmp_path):
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("needs Chromium")
    control = json.loads(attachment(NOTE, "calcnote.json"))["document"]
    for name, changes in NOTES.items():
        saved(tmp_path, with_manifest(NOTE, document=control | changes), f"{name}_{'long_' * 12}name.pdf")
    assert command(capsys, "register", tmp_path, "-o", tmp_path / "list.html").status == 0
    with sync_playwright() as playwright:
        page, faults = playwright.chromium.launch(executable_path=chromium).new_page(), []
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: faults.append(message.text))
        page.goto((tmp_path / "list.html").as_uri())

        def shown():
            return "".join(name[0] for name in page.locator("tr:visible td.file").all_inner_texts())

        assert shown() == "dabc"
        for width in (800, 1024, 1280, 1920):
            page.set_viewport_size({"width": width, "height": 600})
            assert page.evaluate("document.documentElement.scrollWidth") == width
        page.set_viewport_size({"width": 1024, "height": 600})
        for heading, order in (
            ("Utilisation", "abcd"),
            ("Utilisation", "cbad"),
            ("Number", "dabc"),
            ("Number", "cabd"),
        ):
            page.get_by_role("button", name=heading).click()
            assert shown() == order
        page.get_by_label("Search").fill("etrier cn-2")
        assert (shown(), page.locator("output").inner_text()) == ("ab", "2 / 4")
        page.get_by_label("Hide superseded notes").check()
        assert shown() == "b"
        page.get_by_label("Search").fill("")
        page.get_by_label("Show").select_option(label="a check fails")
        assert shown() == "c"
        assert (faults, page.title()) == ([], "Register of calculation notes")
