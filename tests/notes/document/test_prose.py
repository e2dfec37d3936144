import pytest

from calcnote.calc.lettering import plain_text
from calcnote.notes.document.blocks import Figure, Paragraph, Table
from support.notes import document_of, project


def marked(text):
    """The paragraph, with its italics in <> and its bold in []."""
    blocks = document_of(project(f"a:\n  given: {{L: 2 m}}\n  text: |\n    {text}")).blocks
    (runs,) = [block.text for block in blocks if isinstance(block, Paragraph)]
    return "".join(f"[{r.text}]" if r.bold else f"<{r.text}>" if r.italic else r.text for r in runs)


@pytest.mark.parametrize(
    "text",
    [
        "The plate is 200*10*5\u00a0mm, and M = 2*P*L.",
        "(a+b)*(c+d)*e",
        "d**2*h**3",
        "σ*A*γ",
        "2*-3*x",
        "a * b * c",
    ],
)
def test_a_product_keeps_its_stars(text):
    assert marked(text) == text


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("*b*h* and **2*P*L**, *so*.", "<b*h> and [2*P*L], <so>."),
        ("*F*max, **M**(x)", "<F>max, [M](x)"),
        ("*see* 2*{L}*3", "<see> 2*2\u00a0m*3"),
        ("*non*-linear *case*", "<non>-linear <case>"),
    ],
)
def test_emphasis_is_still_emphasis(text, shown):
    assert marked(text) == shown


def test_a_check_or_a_curve_with_no_label_is_named_in_maths():
    steps = "[check: 2*sigma_a^2/f <= f, check: f >= sigma_a, {plot: sigma_a^2/f, over: f, from: 4, to: 9}]"
    document = document_of(project(f"a: {{given: {{sigma_a: 3, f: 5}}, steps: {steps}}}"))
    summary = next(block for block in document.blocks if isinstance(block, Table))
    figure = next(block for block in document.blocks if isinstance(block, Figure))
    for text in (document.cover.verdict.text, summary.rows[0].cells[0].text, figure.caption):
        assert [(run.text, run.level) for run in text if run.level] == [("a", -1), ("2", 1)]
        assert "σ" in plain_text(text) and not {"*", "^"} & set(plain_text(text))
