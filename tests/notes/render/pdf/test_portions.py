"""A long table that is set in portions is the table that is set whole."""

import io
from dataclasses import replace

import pytest
from pypdf import PdfReader

from calcnote.calc.lettering import Run, rich
from calcnote.notes.document import blocks as b
from calcnote.notes.render.pdf.office import styles_blocks_alone, styles_rows_alone
from calcnote.notes.render.pdf.paging import galley
from calcnote.notes.render.pdf.writing import render_pdf
from support.documents import sample_dissertation
from support.pages import pages_of, stray_ink, text_of

STRIPED = """
table.ruled { border: 2pt solid; border-spacing: 0 3pt; padding: 4pt; background: #999 }
tr:nth-child(even) { background: rgb(0 0 0 / 80%) } td:nth-child(2) { font-weight: bold }
tr:first-child td, tr:last-child td { font-size: 16pt }"""


def note(count, css="", last="cell"):
    rows = [
        b.Row(
            [b.Cell(rich([Run(f"R{n}", link="#bar")])), b.Cell(rich("word " * (n % 7 * 5)))],
            ids=(f"v{n}",),
            opens=n % 4 == 0,
        )
        for n in range(count - 1)
    ]
    rows.append(b.Row([b.Cell(rich("Last")), b.Cell(rich(last))]))
    table = b.Table([b.Cell(rich("A")), b.Cell(rich("B"))], rows, rich("Caption"), "1", "table-1")
    blocks = [b.Heading(1, rich("Bar"), "bar", new_page=True), table, b.Paragraph(rich("After."))]
    return replace(sample_dissertation(), blocks=blocks, changed=frozenset({"v9"}), look=b.Look(css=css))


def structure(content):
    def branch(node):
        kids = [kid.get_object() for kid in node["/K"]]
        return node["/S"], [branch(kid) if isinstance(kid, dict) and "/S" in kid else "ink" for kid in kids]

    return branch(PdfReader(io.BytesIO(content)).root_object["/StructTreeRoot"]["/K"])


@pytest.mark.parametrize(
    ("count", "css", "last"),
    [(13, "", "cell"), (38, "", "cell"), (27, STRIPED, "cell"), (16, "", "\U0003fff0")],
)
def test_both_ways_give_the_same_pages_and_structure(count, css, last, monkeypatch):
    assert styles_blocks_alone(css) and styles_rows_alone(css)
    ours = render_pdf(note(count, css, last))
    monkeypatch.setattr(galley, "styles_rows_alone", lambda css: False)
    whole = render_pdf(note(count, css, last))
    assert (text_of(ours), structure(ours)) == (text_of(whole), structure(whole))
    for page, other in list(zip(pages_of(ours), pages_of(whole), strict=True))[1:]:
        assert stray_ink(page, other) == stray_ink(other, page) == 0


def test_a_new_cell_sets_only_the_rows_near_it_again(monkeypatch, tmp_path):
    monkeypatch.setenv("CALCNOTE_CACHE", str(tmp_path))
    render_pdf(note(22))
    seen, laid_out = [], galley.laid_out
    monkeypatch.setattr(galley, "laid_out", lambda press, parts: seen.extend(parts) or laid_out(press, parts))
    again = render_pdf(note(22, last="other"))
    assert [len(part.table.rows) for part in seen] == [2]
    monkeypatch.setenv("CALCNOTE_CACHE", "off")
    assert again == render_pdf(note(22, last="other"))


@pytest.mark.parametrize(
    "css",
    [
        "tr:nth-child(3n) { color: red }",
        "tr:nth-last-child(even) { color: red }",
        "tbody:nth-child(even) { color: red }",
        "tr.group + tr { color: red }",
        "tr:has(.failing) { color: red }",
        "table { BORDER-COLLAPSE: collapse }",
        "table.ruled { table-layout: auto }",
        "table { break-inside: avoid }",
        "caption { caption-side: bottom }",
        "tr { display: none }",
    ],
)
def test_a_table_stays_whole_under_a_style_sheet_that_looks_across_its_rows(css):
    assert not styles_rows_alone(css)
