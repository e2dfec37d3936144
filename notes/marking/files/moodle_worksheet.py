"""Moodle's grading worksheet, filled in to be uploaded again."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from ....calc.frozen import frozen
from ....calc.inputs import folded
from ....calc.problems import InputError
from ....calc.tables.delimited import delimiter_of, numbered_rows, text_of
from ....calc.units.reading import split_quantity
from ...system.files import file_refusal

# Moodle translates its headings. These are folded.
_HEADINGS = {
    "identifier": ("identifier", "identifiant"),
    "name": ("fullname", "nomcomplet"),
    "number": ("idnumber", "numerodidentification"),
    "email": ("emailaddress", "adressedecourriel", "courriel"),
    "user": ("username", "nomdutilisateur"),
    "grade": ("grade", "note"),
    "most": ("maximumgrade", "notemaximale", "notemaximum"),
    "scale": ("scale", "bareme"),
    "group": ("group", "groupe"),
    "open": ("gradecanbechanged", "lanotepeutetremodifiee"),
    "comments": ("feedbackcomments", "feedbackparcommentaires", "feedbackparcommentaire"),
}
# Where Moodle lists those who are in no team.
_NO_GROUP = ("defaultgroup", "groupepardefaut")
# What any release has written as a comment, in either language and as Moodle's editor may keep it.
_GAP = r"(?:\s|&nbsp;)*"
_OWN_COMMENT = re.compile(
    rf"Total{_GAP}:{_GAP}\d[\d\s.,]*?{_GAP}/{_GAP}\d(?:[\d\s.,]*\d)?\.(?!\d)"
    rf"(?:{_GAP}Questions (?:to go over|à revoir){_GAP}:(?:[\d\s,;…]|&nbsp;|and|et)+\.)?"
)


@frozen
class Participant:
    """`aliases` are all that an answer file may call them: name, ID number, e-mail address."""

    number: str
    name: str
    aliases: tuple[str, ...]
    group: str
    is_locked: bool


@frozen
class Grade:
    points: float
    out_of: float
    comment: str


class Worksheet:
    """The teacher's own file, of which only the grades and comments change."""

    def __init__(self, path: Path, data: bytes) -> None:
        text, _ = text_of(data)
        self._delimiter = delimiter_of(text)
        self._encoding = "utf-8-sig" if data.startswith(codecs.BOM_UTF8) else "utf-8"
        try:
            numbered = numbered_rows(text, self._delimiter, stripped=False)
        except csv.Error:
            raise file_refusal("marking.not_a_worksheet", path) from None
        self._header, *rows = [cells for _, cells in numbered] or [[]]
        headings = [folded(heading) for heading in self._header]
        self._at = {
            key: headings.index(name)
            for key, names in _HEADINGS.items()
            for name in names
            if name in headings
        }
        if not {"identifier", "grade"} <= self._at.keys():
            raise file_refusal("marking.not_a_worksheet", path)
        self._rows = [row + [""] * (len(headings) - len(row)) for row in rows]
        if "scale" in self._at or any(self._cell(row, "most") and not self._most(row) for row in self._rows):
            raise file_refusal("marking.worksheet_scale", path)

    @property
    def participants(self) -> list[Participant]:
        keys = ("identifier", "name", "number", "email", "user")
        return [
            Participant(
                self._number(row),
                self._cell(row, "name"),
                (*(self._cell(row, key) for key in keys), self._cell(row, "email").partition("@")[0]),
                "" if folded(self._cell(row, "group")) in _NO_GROUP else self._cell(row, "group"),
                folded(self._cell(row, "open")) in ("no", "non"),
            )
            for row in self._rows
        ]

    def filled(self, grades: Mapping[str, Grade]) -> bytes:
        """`grades` are by participant number, and are scaled to the worksheet's maximum."""
        typed = " ".join(self._cell(row, key) for row in self._rows for key in ("most", "grade"))
        in_french = folded(self._header[self._at["grade"]]) == "note"
        decimal_mark = "," if "," in typed or ("." not in typed and in_french) else "."
        out = io.StringIO()
        writer = csv.writer(out, delimiter=self._delimiter)
        writer.writerow(self._header)
        for row in map(list, self._rows):
            if grade := grades.get(self._number(row)):
                scale = (self._most(row) or grade.out_of) / grade.out_of if grade.out_of else 0
                row[self._at["grade"]] = f"{grade.points * scale + 1e-9:.2f}".replace(".", decimal_mark)
                if "comments" in self._at:
                    row[self._at["comments"]] = _commented(row[self._at["comments"]], grade.comment)
            writer.writerow(row)
        return out.getvalue().encode(self._encoding)

    def _cell(self, row: Sequence[str], key: str) -> str:
        return row[self._at[key]].strip() if key in self._at else ""

    def _number(self, row: Sequence[str]) -> str:
        return re.sub(r"\D", "", self._cell(row, "identifier")) or self._cell(row, "identifier")

    def _most(self, row: Sequence[str]) -> float:
        try:
            return max(split_quantity(self._cell(row, "most"), "fr")[0], 0.0)
        except InputError:
            return 0.0


def _commented(earlier: str, comment: str) -> str:
    """The teacher's own words stay, and the total of an earlier marking goes."""
    return _OWN_COMMENT.sub(lambda _: comment, earlier) if earlier.strip() else comment
