"""Moodle's grading worksheet and submissions ZIP, filled in and packed to be uploaded again."""

from __future__ import annotations

import codecs
import csv
import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from ....calc.inputs import folded
from ....calc.problems import InputError, Problem
from ....calc.text_files import csv_delimiter, decode
from ....calc.units.reading import split_quantity
from ...files import file_refusal, read_file
from .students import name_key
from .tables import MOST_BYTES

# Moodle translates its headings. These are folded.
_HEADINGS = {
    "identifier": ("identifier", "identifiant"),
    "name": ("fullname", "nomcomplet"),
    "number": ("idnumber", "numerodidentification"),
    "email": ("emailaddress", "adressedecourriel", "courriel"),
    "user": ("username", "nomdutilisateur"),
    "grade": ("grade", "note"),
    "most": ("maximumgrade", "notemaximale", "notemaximum"),
    "comments": ("feedbackcomments", "feedbackparcommentaires", "feedbackparcommentaire"),
}
_FOLDER = re.compile(r"(?P<name>[^/\\]*)_(?P<participant>[0-9]+)_assign(?:submission|feedback)_[a-z0-9]+_?")


@dataclass(frozen=True)
class Participant:
    """`aliases` are all that an answer file may call them: name, ID number, e-mail address."""

    number: str
    aliases: tuple[str, ...]


@dataclass(frozen=True)
class Grade:
    points: float
    out_of: float
    comment: str


class Worksheet:
    """The teacher's own file, of which only the grades and comments change."""

    def __init__(self, path: Path, data: bytes) -> None:
        text = decode(data)
        self._delimiter = csv_delimiter(text)
        self._encoding = "utf-8-sig" if data.startswith(codecs.BOM_UTF8) else "utf-8"
        try:
            self._header, *rows = list(csv.reader(io.StringIO(text), delimiter=self._delimiter)) or [[]]
        except csv.Error:
            raise file_refusal("marking.not_a_worksheet", path) from None
        headings = [folded(heading) for heading in self._header]
        self._at = {
            key: headings.index(name)
            for key, names in _HEADINGS.items()
            for name in names
            if name in headings
        }
        if not {"identifier", "grade"} <= self._at.keys():
            raise file_refusal("marking.not_a_worksheet", path)
        self._rows = [row + [""] * (len(headings) - len(row)) for row in rows if any(row)]
        if any(self._cell(row, "most") and not self._most(row) for row in self._rows):
            raise file_refusal("marking.worksheet_scale", path)

    @property
    def participants(self) -> list[Participant]:
        keys = ("identifier", "name", "number", "email", "user")
        return [
            Participant(
                self._number(row),
                (*(self._cell(row, key) for key in keys), self._cell(row, "email").partition("@")[0]),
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
                if "comments" in self._at and not self._cell(row, "comments"):
                    row[self._at["comments"]] = grade.comment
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


class Submissions:
    """Only the names in the ZIP are read: nothing is unpacked."""

    def __init__(self, path: Path) -> None:
        try:
            with zipfile.ZipFile(path) as archive:
                members = archive.namelist()
        except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
            members = []
        self.participants: list[Participant] = []
        self._folders: dict[str, str] = {}
        for member in members:
            top, slash, _ = member.partition("/")
            if (found := _FOLDER.match(top)) and found["participant"] not in self._folders:
                self._folders[found["participant"]] = found[0] if slash else found[0].removesuffix("_")
                self.participants.append(Participant(found["participant"], (found["name"],)))
        if not self._folders:
            raise file_refusal("marking.not_submissions", path)

    def packed(self, feedback: Mapping[str, bytes], file_name: str) -> bytes:
        """`feedback` is by participant number."""
        out = io.BytesIO()
        with zipfile.ZipFile(out, "w") as archive:
            for number, folder in self._folders.items():
                if number in feedback:
                    archive.writestr(zipfile.ZipInfo(f"{folder}/{file_name}"), feedback[number])
        return out.getvalue()


@dataclass(frozen=True)
class Downloads:
    worksheet: Worksheet | None = None
    submissions: Submissions | None = None

    def match(self, students: Iterable[str]) -> tuple[dict[str, str], list[Problem]]:
        """Each student's participant number. A name that fits two people, or two that fit one, get none."""
        files = [file for file in (self.worksheet, self.submissions) if file]
        if not files:
            return {}, []
        numbers: dict[str, set[str]] = defaultdict(set)
        for participant in (participant for file in files for participant in file.participants):
            for alias in filter(None, participant.aliases):
                numbers[_alias_key(alias)].add(participant.number)
        fitting = {student: numbers.get(_alias_key(student), set()) for student in students}
        claimants: dict[str, list[str]] = defaultdict(list)
        for student, found in fitting.items():
            if len(found) == 1:
                claimants[min(found)].append(student)
        matched = {names[0]: number for number, names in claimants.items() if len(names) == 1}
        left = {
            "marking.not_in_moodle": [name for name, found in fitting.items() if not found],
            "marking.twice_in_moodle": [
                name for name, found in fitting.items() if found and name not in matched
            ],
        }
        if self.submissions:
            submitted = {participant.number for participant in self.submissions.participants}
            left["marking.no_submission"] = [name for name in matched if matched[name] not in submitted]
        return matched, [Problem(code, {"names": names}) for code, names in left.items() if names]


def read_downloads(paths: Iterable[Path]) -> Downloads:
    worksheet, submissions = None, None
    for path in paths:
        is_zip = zipfile.is_zipfile(path)
        if submissions if is_zip else worksheet:
            raise file_refusal("marking.second_download", path)
        if is_zip:
            submissions = Submissions(path)
        else:
            worksheet = Worksheet(path, read_file(path, MOST_BYTES))
    return Downloads(worksheet, submissions)


def _alias_key(alias: str) -> str:
    """A name is the same with the surname first. An address is taken whole."""
    if "@" in alias:
        return alias.casefold()
    words = re.split(r"[\s,_]+|(?<=\D)-(?=\D)", alias)
    return " ".join(sorted(name_key(word) for word in words if word))
