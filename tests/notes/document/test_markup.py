"""Files, maths, citations, cross-references and footnotes in prose."""

import pytest

from calcnote.calc.lettering import plain_text
from calcnote.notes.document.blocks import Heading, Item, Listing, Paragraph, Working, is_footnote
from calcnote.notes.maths import Formula
from calcnote.notes.preview.watcher import Watcher
from calcnote.notes.project import ProjectFolder, load_project, project_from_text
from support.dossier import dossier_in
from support.notes import command, document_of, errors_of, example, project, project_text


def texts(document, kinds=Paragraph | Item):
    found = (plain_text(block.text) for block in document.blocks if isinstance(block, kinds))
    return [text.replace("\u00a0", " ").replace("\u202f", " ") for text in found]


def with_files(text, top="", **files):
    stored = {name.replace("_", "."): content.encode() for name, content in files.items()}
    chapters = "a: {given: {L: 2 m}, text: {file: a.md}, steps: [b = 2*L]}"
    return project_from_text(
        project_text(chapters, top), folder=ProjectFolder(stored={"a.md": text.encode()} | stored)
    )


@pytest.fixture(scope="module")
def dossier(tmp_path_factory):
    return load_project(dossier_in(tmp_path_factory.mktemp("dossier")), {"maker": None})


def test_references_give_the_numbers_of_the_note(dossier):
    document = document_of(dossier)
    whole = " ".join(texts(document))
    assert "from (1.1) and from equation (2.2) in section 2.1 of chapter 2; appendix A gives" in whole
    assert "See figure 2.1 and table A.1." in whole and "Table 1.1 and (1.2) hold" in whole
    links = {
        run.link[1:]
        for b in document.blocks
        if isinstance(b, Paragraph | Item)
        for run in b.text
        if run.link and run.link[0] == "#"
    }
    assert len(links) > 15 and links <= {getattr(block, "anchor", "") for block in document.blocks}
    assert "Front matter" not in whole


def test_an_appendix_is_lettered_and_follows_the_bibliography(dossier):
    blocks = document_of(dossier, "fr").blocks
    chapters = [(b.number, plain_text(b.text)) for b in blocks if isinstance(b, Heading) and b.level == 1]
    assert chapters[-4:] == [("1", "Contexte"), ("2", "Bar"), ("", "Bibliographie"), ("A", "Values of kt")]
    assert next(b.number for b in blocks if isinstance(b, Working) and b.id == "tables.k") == "A.1"
    contents = next(block for block in blocks if isinstance(block, Listing))
    assert plain_text(contents.entries[-1].text) == "Annexe\u00a0A – Values of kt"


def test_a_methods_source_that_is_built_in_is_listed_once():
    blocks = document_of(example("runway-beam"), "fr").blocks
    entries = [plain_text(b.text) for b in blocks if isinstance(b, Item) and b.style == "source"]
    assert sum("1991-3" in entry for entry in entries) == 1


def test_only_what_is_cited_is_listed_with_the_built_in_sources(dossier):
    document = document_of(dossier)
    listed = [
        text
        for text, b in zip(
            texts(document, Item), (b for b in document.blocks if isinstance(b, Item)), strict=True
        )
        if b.style == "source"
    ]
    assert listed[:5] == [
        "D. Delta, Bars, PhD thesis, Trial School, 2020.",
        "A. Alpha et al., “Creep at 50% of σ”, Trial Journal, vol. 12, no. 3, pp. 101–110, 2004, "
        "DOI 10.0000/a_b.",
        "J.-É. Prénom-Un, A. B. de la Müller and Atelier d’Essai, Résistance des Matériaux & façonnage, "
        "3rd edition, Éditions de l’Essai SA, Ville, March 1998.",
        "B. Bøta, “On hooks”, in First Trial Congress, C. Gamma (ed.), p. 7, 2010.",
        "Hoists, https://example.org/a_b?c=1%202, accessed 1 February 2024.",
    ]
    assert listed[5].startswith("M. Karek") and len(listed) == 7
    assert "by [see 4, ch. 2; 5] and [6]" in " ".join(texts(document))


def test_each_text_has_its_own_footnotes_numbered_in_the_order_of_the_pages():
    one = '{text: "x[^1] y[^1]\\n\\n[^1]: %s"'
    document = document_of(project(f"a: {one % 'Back'}, appendix: true}}\nb: {one % 'Front'}}}"))
    assert texts(document) == ["x1 y1", "x2 y2", "Front", "Back"]
    assert all(map(is_footnote, document.blocks[-2:]))


@pytest.mark.parametrize(
    ("text", "formulas", "shown"),
    [
        ("$5 and $6", 0, "$5 and $6"),
        ("5$ and 6$", 0, "5$ and 6$"),
        ("$ x$ or $x $ or $x$1", 0, "$ x$ or $x $ or $x$1"),
        (r"\$x\$ and `$y$` and \[@z]", 0, "$x$ and $y$ and [@z]"),
        (r"$\frac{L}{b}$ is not {L}", 1, "L/b is not 2 m"),
        ("$a*b$ and $c*d$, *$e_1$*", 3, "a ∗ b and c ∗ d, e1"),
        ("[@ home](https://example.org/$a$) [#1] a@example.org", 0, "@ home [#1] a@example.org"),
    ],
)
def test_dollars_follow_pandoc(text, formulas, shown):
    document = document_of(with_files(text))
    (runs,) = [block.text for block in document.blocks if isinstance(block, Paragraph)]
    assert (len({run.inset for run in runs if isinstance(run.inset, Formula)}), texts(document)) == (
        formulas,
        [shown],
    )


def test_format_1_reads_none_of_it_unless_it_asks():
    text = (
        'calcnote: 1\nchapters:\n  a: {given: {L: 2 m}, title: "$x$", text: "${L}$ [@x] [#y] $$ z[^1] {#a}"}'
    )
    assert texts(document_of(project_from_text(text)), Heading | Paragraph) == [
        "$x$",
        "$2 m$ [@x] [#y] $$ z[^1] {#a}",
    ]
    assert (
        len(errors_of(lambda: document_of(project_from_text(text, overrides=["document.markup=full"])))) > 2
    )


BIB = "@book{ok, title={T}}\n\n@book{bad,\n title={T}\n year=1}\n"
BIB += "@book{two, title={A}}\n@book{two, title={B}}\n@misc{s, title=x}"


@pytest.mark.parametrize(
    ("text", "place", "words"),
    [
        ("{M}", "a.md:3", "unknown value “M”"),
        ("$$a\n- \\alpah$$", "a.md:4", "Did you mean “\\alpha”"),
        ("$$a", "a.md:3", "is not closed"),
        ("[#bb]", "a.md:3", "Did you mean “b”"),
        ("[@okk]", "a.md:3", "Did you mean “ok”"),
        ("x[^n]", "a.md:3", "does not define the footnote"),
        ("[^n]: Lost", "a.md:3", "would not be printed"),
        ("# A {#n}\n# B {#n}", "a.md:4", "already taken"),
        ("Words {#n}", "a.md:3", "names nothing"),
        ("![](lost.png)", "a.md:3", "lost.png"),
        ("[@bad]", "r.bib:5", "cannot be read"),
        ("[@two]", "r.bib:7", "Two different entries"),
        ("[@s]", "r.bib:8", "no `@string` defines"),
    ],
)
def test_check_and_build_name_the_file_and_its_line(capsys, tmp_path, monkeypatch, text, place, words):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "p.yaml").write_text(with_files("", "document: {references: r.bib}").text)
    (tmp_path / "a.md").write_bytes(f"Été.\n\n{text}\n".replace("\n", "\r\n").encode("cp1252"))
    (tmp_path / "r.bib").write_text(BIB)
    checked, built = command(capsys, "check", "p.yaml"), command(capsys, "build", "p.yaml", "-o", "p.html")
    assert checked.status == built.status == 2 and checked.err == built.err
    assert checked.err.startswith(f"{place}: ") and words in checked.err


def test_an_error_in_a_block_of_the_project_has_its_own_line():
    (line,) = errors_of(lambda: document_of(project("a:\n  text: |\n    One.\n\n    $\\foo$")))
    assert line.startswith("project.yaml:8: a.text: The command \\foo")


@pytest.mark.parametrize(("name", "words"), [("lost.md", "lost.md"), ("../a.md", "outside")])
def test_a_file_must_be_in_the_folder(name, words):
    (line,) = errors_of(lambda: project(f"a: {{text: {{file: {name}}}}}"))
    assert line.startswith("project.yaml:4: a.text.file") and words in line


def test_the_preview_follows_a_text_and_the_references(tmp_path):
    watcher = Watcher(dossier_in(tmp_path), ["maker=null"], "en")
    watcher.refresh({})
    for name, old, new in (("text/context.md", "A bar", "One rod"), ("refs.bib", "Bars", "Long rods")):
        (tmp_path / name).write_text((tmp_path / name).read_text("utf-8").replace(old, new), "utf-8")
        watcher.refresh({})
        assert new in watcher.last_good.body
