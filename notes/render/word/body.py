"""The blocks of a document as Word's paragraphs and tables."""

from __future__ import annotations

from ....calc.frozen import frozen
from ....calc.lettering import Rich, plain_text, rich
from ....figures.kit import TEXT_WIDTH
from ...document.blocks import (
    Block,
    Document,
    Figure,
    Heading,
    Item,
    Listing,
    Paragraph,
    Plate,
    Table,
    Verification,
    Working,
)
from ...wording import Speaker
from .equations import equation_paragraphs
from .pictures import Pictures
from .tables import cell, document_table, frame, row, table
from .text import Inline, unlinked
from .xml import FIELD_END, RED, TAB, border, field, field_start, paragraph, run, twips, w

SPACER = paragraph("Spacer")

_PARAGRAPH_STYLES = {"body": "BodyText", "code": "CodeBlock"}
_ITEM_STYLES = {"list": "List", "small": "List", "source": "Bibliography", "symbol": "Nomenclature"}
_NUMBER_WIDTH, _VERDICT_WIDTH = 15, 27


@frozen
class Body:
    document: Document
    speaker: Speaker
    inline: Inline
    pictures: Pictures

    def block(self, block: Block) -> str:
        match block:
            case Heading():
                return self._heading(block)
            case Paragraph():
                return self.paragraph(block)
            case Item():
                return self._item(block)
            case Working():
                return self._working(block)
            case Verification():
                return self._verification(block)
            case Table():
                caption = self._caption(block, "table") or SPACER
                return caption + document_table(block, self.inline, self.document.changed) + SPACER
            case Figure():
                picture = self.pictures.run(block.picture, plain_text(block.caption))
                return paragraph(
                    "Figure", picture, keep_next=bool(block.number or block.caption)
                ) + self._caption(block, "figure")
            case Plate():
                return paragraph(
                    "Plate" if block.anchor else "UnlistedPlate",
                    self.inline.marked(block.anchor, self.inline.runs(block.title)),
                    self.pictures.on_plate(block, plain_text(block.title)),
                )
            case Listing():
                return self._listing(block)

    def paragraph(self, block: Paragraph) -> str:
        return paragraph(
            _PARAGRAPH_STYLES.get(block.style, block.style.capitalize()),
            self.inline.runs(block.text, language=block.language),
            keep_next=plain_text(block.text).endswith(":"),
            right_to_left=block.language == "ar",
        )

    def _heading(self, block: Heading) -> str:
        """Its number is text, so that it stays the one that the PDF and every reference give."""
        number = block.number and f"{block.number}\u2002"
        if block.number and (block.new_page or block.is_appendix):
            number = f"{self.speaker.plain('appendix' if block.is_appendix else 'chapter')} {block.number} – "
        text = self.inline.marked(block.anchor, self.inline.runs(rich(number, block.text)))
        style = f"Heading{min(block.level, 4)}" if block.in_contents or block.level > 1 else "TOCHeading"
        after_cover = self.document.layout == "dissertation" and block is self.document.blocks[0]
        return paragraph(style, text, new_page=block.new_page or after_cover)

    def _item(self, block: Item) -> str:
        return paragraph(
            _ITEM_STYLES[block.style],
            self.inline.marked(block.anchor, self.inline.runs(block.marker)),
            TAB,
            self.inline.runs(block.text, language=block.language),
            right_to_left=block.language == "ar",
            indent=twips(10 + 6 * block.depth) if block.depth else None,
        )

    def _label(self, block: Working | Verification, margin: Rich = ()) -> str:
        if not (block.label or block.remark or margin):
            return ""
        dash = "— " if block.label and plain_text(block.remark)[:1] != "[" else ""
        return paragraph(
            "StepLabel",
            self.inline.runs(block.label),
            self.inline.runs(rich(" ", dash, block.remark), "Origin") if block.remark else "",
            TAB + self.inline.runs(margin, "Strong") if margin else "",
        )

    def _working(self, block: Working) -> str:
        """In a table, since Word sets an equation small when it shares its paragraph with its number."""
        widths = TEXT_WIDTH - _NUMBER_WIDTH, _NUMBER_WIDTH
        number = self.inline.marked(block.anchor, run(block.number and f"({block.number})"))
        cells = (
            cell(widths[0], equation_paragraphs(block.formula, self.speaker, widths[0], 5)),
            cell(widths[1], paragraph("EquationNumber", number), level="center"),
        )
        bar = border("left", 2.25) * (block.id in self.document.changed)
        return (self._label(block, block.margin) or SPACER) + table("Step", widths, [row(*cells)], bar)

    def _verification(self, block: Verification) -> str:
        widths = TEXT_WIDTH - _VERDICT_WIDTH, _VERDICT_WIDTH
        verdict = self.inline.marked(
            block.anchor, self.inline.runs(block.verdict, None if block.holds else "Failing")
        )
        changed = block.id in self.document.changed
        cells = (
            cell(
                widths[0],
                self._label(block),
                equation_paragraphs(block.formula, self.speaker, widths[0] - 4, 3),
            ),
            cell(widths[1], paragraph("EquationNumber", verdict, changed=changed), level="center"),
        )
        return (
            SPACER
            + table("Check", widths, [row(*cells)], frame(0.5) if block.holds else frame(1.5, RED))
            + SPACER
        )

    def _caption(self, block: Figure | Table, kind: str) -> str:
        """The sequence field is what Word's lists of figures and tables look for."""
        if not block.number:
            return paragraph("Caption", self.inline.runs(block.caption)) if block.caption else ""
        name = self.speaker.plain(kind)
        chapter, point, count = block.number.rpartition(".")
        number = run(f"{name} {chapter}{point}", bold=True) + field(
            f"SEQ {name} \\r {count}", count, bold=True
        )
        text = (
            self.inline.marked(block.anchor, number),
            self.inline.runs(rich(" – " * bool(block.caption), block.caption)),
        )
        return paragraph("Caption", *text, keep_next=kind == "table")

    def _listing(self, block: Listing) -> str:
        is_contents = block.of == "headings"
        kind = "" if is_contents else self.speaker.plain(block.of.removesuffix("s"))
        instruction = 'TOC \\o "1-3" \\h \\z \\u' if is_contents else f'TOC \\h \\z \\c "{kind}"'
        lines = []
        for index, entry in enumerate(block.entries):
            name = self.inline.name(entry.anchor)
            number = entry.number and (
                f"{entry.number}\u2002" if is_contents else f"{kind} {entry.number} – "
            )
            text = self.inline.runs(rich(number, unlinked(entry.text))), TAB, field(f"PAGEREF {name} \\h", "")
            lines.append(
                paragraph(
                    f"TOC{entry.level}" if is_contents else "TableofFigures",
                    _for_word(*field_start(instruction)) if index == 0 else "",
                    w("hyperlink", *text, anchor=name),
                )
            )
        return "".join(lines) + paragraph("Spacer", _for_word(FIELD_END)) if lines else ""


def _for_word(*parts: str) -> str:
    """Outside a contents field LibreOffice works page numbers out on opening, and inside one it does not."""
    choice = (
        '<mc:AlternateContent><mc:Choice Requires="w15">{}</mc:Choice><mc:Fallback/></mc:AlternateContent>'
    )
    return "".join(w("r", choice.format(part)) for part in parts)
