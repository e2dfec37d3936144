"""The pages depend on neither the cache, the number of cores nor the fonts of the system."""

import os
import subprocess
import sys
from dataclasses import replace

import pytest
from fontTools.ttLib import TTFont

from calcnote.calc.lettering import Run, rich
from calcnote.figures import fonts
from calcnote.notes.document import blocks as b
from calcnote.notes.project import calculate
from calcnote.notes.render.packing.attaching import archived_note
from calcnote.notes.render.pdf.paging import galley
from calcnote.notes.render.pdf.writing import render_pdf
from support.documents import sample_dissertation
from support.notes import EXAMPLES, errors_of, example

IN_NO_FONT = "\U0003fff0"
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="Needs fork and Fontconfig's own files.")


@pytest.fixture(scope="module")
def clean():
    return render_pdf(sample_dissertation())


@pytest.fixture
def set_in(monkeypatch, tmp_path):
    """Gives a document's PDF and the blocks that were set for it, with a cache of the test's own."""
    monkeypatch.setenv("CALCNOTE_CACHE", str(tmp_path))
    seen, laid_out = [], galley.laid_out
    monkeypatch.setattr(
        galley, "laid_out", lambda press, blocks: seen.extend(blocks) or laid_out(press, blocks)
    )

    def build(document):
        seen.clear()
        return render_pdf(document), list(seen)

    return build


def holding(*blocks):
    return replace(sample_dissertation(), blocks=[b.Heading(1, rich("Bar"), "bar", new_page=True), *blocks])


def started(before="", **environment):
    """A new process that writes the sample's PDF."""
    script = f"""import sys
from calcnote.notes.render.pdf import writing as pdf
from support.documents import sample_dissertation
{before}
sys.stdout.buffer.write(pdf.render_pdf(sample_dissertation()))"""
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)} | environment
    return subprocess.Popen([sys.executable, "-c", script], env=environment, stdout=subprocess.PIPE)


def test_a_cached_build_equals_a_clean_one_and_sets_only_what_changed(clean, set_in):
    document = sample_dissertation()
    image = next(block for block in document.blocks if isinstance(getattr(block, "picture", None), b.Image))
    set_in(sample_dissertation("Other words, with a new letter: ÿ."))
    for changed in ([document.blocks[-1]], []):
        content, blocks = set_in(document)
        assert content == clean
        assert [block for block in blocks if block != image] == changed


def test_an_example_with_one_new_input_equals_its_clean_build(set_in, monkeypatch):
    def note(*overrides):
        project = example("exercise-bar", *overrides)
        return archived_note(project, calculate(project), None)

    first, all_blocks = set_in(note())
    again, blocks = set_in(note("bar.given.d.value=21 mm"))
    assert 0 < len(blocks) < len(all_blocks)
    monkeypatch.setenv("CALCNOTE_CACHE", "off")
    assert first != again == render_pdf(note("bar.given.d.value=21 mm"))


@pytest.mark.parametrize(
    "change",
    [{"language": "fr"}, {"layout": "compact"}, {"changed": frozenset()}, {"look": b.Look(colour="#003366")}],
)
def test_what_changes_the_look_of_a_block_sets_it_again(change, set_in):
    step = next(block for block in sample_dissertation().blocks if isinstance(block, b.Working))
    row = b.Table([], [b.Row([b.Cell(rich("cell"))], ids=(step.id,))])
    set_in(holding(step, row))
    assert set_in(holding(step, row))[1] == []
    _, blocks = set_in(replace(holding(step, row), **change))
    assert step in blocks and row in blocks


def test_a_cover_that_shares_its_page_does_not_keep_an_earlier_fingerprint(set_in):
    sample = sample_dissertation()
    document = replace(sample, cover=replace(sample.cover, logo=None), blocks=[b.Paragraph(rich("Words"))])
    set_in(replace(document, footer="first"))
    assert set_in(replace(document, footer="first"))[1] == []
    assert set_in(replace(document, footer="second"))[1] == [document.cover]


def test_a_marking_report_leaves_no_page_in_the_cache(set_in):
    report = replace(holding(b.Paragraph(rich("S001 has 12 points"))), manifest=None)
    set_in(report)
    assert report.blocks[-1] in set_in(report)[1]


def test_only_a_block_that_no_font_can_show_is_set_each_time(set_in):
    ours = [Run("x′ ≤ 1\u202f000", italic=True), Run("✓", bold=True), Run("code", code=True)]
    document = holding(b.Paragraph(rich(ours)), b.Paragraph(rich(IN_NO_FONT)))
    first, _ = set_in(document)
    again, blocks = set_in(document)
    assert again == first
    assert {block.text for block in blocks} == {rich(IN_NO_FONT)}


def test_blocks_in_an_offices_font_are_kept_until_that_font_changes(set_in, monkeypatch):
    def in_font(name):
        css = "@font-face { font-family: Own; src: url(own.ttf) } p { font-family: Own; color: #0008 }"
        look = b.Look(css=css, files={"own.ttf": (fonts.font_folder() / name).read_bytes()})
        return replace(holding(b.Paragraph(rich("Words"))), look=look)

    # As for a font of the system, which is in no key.
    digests = galley._digests
    monkeypatch.setattr(galley, "_digests", lambda things: digests(t if len(t) == 2 else () for t in things))
    first, _ = set_in(in_font("DejaVuSerif.ttf"))
    assert set_in(in_font("DejaVuSerif.ttf")) == (first, [])
    other, blocks = set_in(in_font("cmr10.ttf"))
    assert blocks == [b.Paragraph(rich("Words"))]
    monkeypatch.setenv("CALCNOTE_CACHE", "off")
    assert first != other == render_pdf(in_font("cmr10.ttf"))


def test_two_builds_at_once_and_one_after_them_give_the_same_bytes(clean, tmp_path):
    both = [started(CALCNOTE_CACHE=str(tmp_path)) for _ in range(2)]
    assert [process.communicate()[0] for process in both] == [clean, clean]
    assert started(CALCNOTE_CACHE=str(tmp_path)).communicate()[0] == clean


@on_linux
def test_several_processes_give_the_same_bytes_and_leave_no_file(clean, tmp_path):
    each_takes_a_share = """import multiprocessing
from calcnote.notes.system import workers
from calcnote.notes.render.pdf.paging import galley
packed, all_three, met = galley._packed, multiprocessing.Barrier(3), []
galley._WORTH_PROCESSES, galley._GALLEY_LENGTH, workers._cores = 0, 3, lambda: 3
galley._packed = lambda *job: [met or met.append(all_three.wait(60)), packed(*job)][1]"""
    assert started(each_takes_a_share, TMPDIR=str(tmp_path)).communicate()[0] == clean
    assert not list(tmp_path.iterdir())


@on_linux
@pytest.mark.parametrize("fails", [False, True])
def test_a_printer_that_stands_by_gives_the_same_bytes_or_leaves_the_work(fails, tmp_path):
    project = example("exercise-bar")
    script = f"""import os, sys
from calcnote.notes.cli.main import main
from calcnote.notes.render.pdf import printer
from calcnote.notes.system import workers
workers._cores = lambda: 2
if {fails}:
    printer._ready = lambda _: os._exit(1)
else:
    printer._render = lambda _: sys.exit("It was left to the first process.")
main(sys.argv[1:])"""
    (scratch := tmp_path / "scratch").mkdir()
    build = ["build", EXAMPLES / "exercise-bar.yaml", "-o", tmp_path / "note.pdf"]
    subprocess.run(
        [sys.executable, "-c", script, *build], env=os.environ | {"TMPDIR": str(scratch)}, check=True
    )
    assert (tmp_path / "note.pdf").read_bytes() == render_pdf(
        archived_note(project, calculate(project), None)
    )
    assert not list(scratch.iterdir())


@on_linux
def test_the_systems_own_stix_and_dejavu_change_no_byte(clean, tmp_path):
    for family in ("STIXGeneral", "DejaVu Sans"):
        rival = TTFont(fonts.font_folder() / "DejaVuSans.ttf")
        rival["head"].fontRevision = 9
        for name in rival["name"].names:
            name.string = family if name.nameID in (1, 4, 16) else name.string
        rival.save(tmp_path / f"{family}.ttf")
    config = tmp_path / "fonts.conf"
    config.write_text(
        "<fontconfig><include>/etc/fonts/fonts.conf</include>"
        f"<dir>{tmp_path}</dir><cachedir>{tmp_path}</cachedir></fontconfig>"
    )
    assert started(FONTCONFIG_FILE=str(config)).communicate()[0] == clean


def test_no_formula_is_painted_if_our_fonts_do_not_load(monkeypatch):
    monkeypatch.setattr("calcnote.notes.render.pdf.press.faces_css", lambda faces: "")
    (line,) = errors_of(lambda: render_pdf(sample_dissertation()))
    assert str(fonts.font_folder()) in line
