"""Who is who in Moodle's downloads: which marked copy goes to each participant, and into each folder."""

from __future__ import annotations

import re
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from ....calc.frozen import frozen
from ....calc.problems import InputError, Problem
from ...system.files import file_refusal, read_file
from .moodle_worksheet import Participant, Worksheet
from .moodle_zip import Folder, read_folders
from .names import any_order_key, name_key, words_of
from .students import MOST_BYTES

Key = tuple[str, ...]
# The folders that a copy was handed in from, which settle whose it is.
Origins = Mapping[str, Sequence[Folder]]

# Older versions name a member's folder `Team A-Emma Roux`. In `Jean-Paul Roux`, Jean is no team.
TEAM_AND_MEMBER = re.compile(
    r"(?i)(?P<team>[^-]*(?:\d|\b(?:team|groupe?|[ée]quipe|bin[ôo]me|trin[ôo]me)\b)[^-]*)-(?P<member>.+)"
)
_ANONYMOUS = "participant"


@dataclass
class Delivery:
    """The name of the marked copy for each participant's number, and for each folder."""

    graded: dict[str, str] = field(default_factory=dict)
    packed: dict[Folder, str] = field(default_factory=dict)
    left: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))

    @property
    def warnings(self) -> list[Problem]:
        return [Problem(code, {"names": names}) for code, names in self.left.items() if names]


@frozen
class Downloads:
    worksheet: Worksheet | None = None
    folders: Sequence[Folder] = ()

    def match(self, names: Iterable[str], origins: Origins | None = None) -> Delivery:
        """A name that fits two people, or two that fit one, get nothing. A team's goes to each member."""
        if not self.worksheet and not self.folders:
            return Delivery()
        people = self.worksheet.participants if self.worksheet else []
        return _Matching(people, self.folders, names, origins or {}).delivery


@frozen
class _Recipient:
    """A participant by number, a team by name, or a folder that the worksheet does not know."""

    number: str = ""
    team: Key = ()


class _Matching:
    def __init__(
        self, people: Sequence[Participant], folders: Sequence[Folder], names: Iterable[str], origins: Origins
    ) -> None:
        self.delivery = Delivery()
        self._people = {person.number: person for person in people}
        self._teams: dict[Key, list[Participant]] = defaultdict(list)
        self._called: dict[Key, set[_Recipient]] = defaultdict(set)
        for person in people:
            for alias in filter(None, person.aliases):
                self._called[any_order_key(alias)].add(_Recipient(person.number))
            if person.group:
                self._teams[team := any_order_key(person.group)].append(person)
                self._called[team].add(_Recipient(team=team))
        known, whole = set(self._called), {any_order_key(folder.name) for folder in folders}
        owners = {folder: self._owners(folder, known, whole) for folder in folders}
        first = {(folder.name, folder.number): found[0] for folder, found in owners.items() if found}
        settled = {
            first[folder.name, folder.number]: name
            for name, origin in origins.items()
            for folder in origin
            if (folder.name, folder.number) in first
        }
        self._copies = self._claimed(name for name in names if name not in settled.values()) | settled
        for person in people:
            self._grade(person)
        self._pack(owners)

    def _owners(self, folder: Folder, known: set[Key], whole: set[Key]) -> list[_Recipient]:
        """Whose copy may go in the folder, by order of precedence. Its number alone proves nothing."""
        key, own = any_order_key(folder.name), _Recipient(folder.number)
        if key in self._teams:
            members = self._teams[key]
            # Every member can open it, so it takes a student's own copy only in a team of one.
            return [_Recipient(team=key), *([_Recipient(members[0].number)] if len(members) == 1 else [])]
        if person := self._people.get(folder.number):
            return _recipients(person) if _bears_the_name(folder, person) else []
        if key in known:
            return []
        self._called[key].add(own)
        if not (split := TEAM_AND_MEMBER.fullmatch(folder.name)):
            return [own]
        team = any_order_key(split["team"])
        if team in whole or len(words_of(split["member"])) < 2:
            return [own]
        self._called[any_order_key(split["member"])].add(own)
        self._called[team].add(_Recipient(team=team))
        return [own, _Recipient(team=team)]

    def _claimed(self, names: Iterable[str]) -> dict[_Recipient, str]:
        fitting = {name: self._called.get(any_order_key(name), set()) for name in names}
        claims: dict[_Recipient, list[str]] = defaultdict(list)
        for name, found in fitting.items():
            if len(found) == 1:
                claims[next(iter(found))].append(name)
        copies = {recipient: claimants[0] for recipient, claimants in claims.items() if len(claimants) == 1}
        sure, left = set(copies.values()), self.delivery.left
        left["marking.not_in_moodle"] = [name for name, found in fitting.items() if not found]
        left["marking.twice_in_moodle"] = [
            name for name, found in fitting.items() if found and name not in sure
        ]
        return copies

    def _copy_for(self, recipients: Iterable[_Recipient]) -> str | None:
        return next(filter(None, map(self._copies.get, recipients)), None)

    def _grade(self, person: Participant) -> None:
        if (name := self._copy_for(_recipients(person))) and person.is_locked:
            self.delivery.left["marking.locked_in_moodle"].append(person.name or person.aliases[0])
        elif name:
            self.delivery.graded[person.number] = name

    def _pack(self, owners: dict[Folder, list[_Recipient]]) -> None:
        for folder, recipients in owners.items():
            if not recipients:
                self.delivery.left["marking.folder_unknown"].append(folder.path)
            elif (name := self._copy_for(recipients)) and not self._is_locked(recipients[0]):
                self.delivery.packed[folder] = name
        served = set(self.delivery.packed.values())
        teams = {recipients[0].team for recipients in owners.values() if recipients} - {()}
        for recipient, name in self._copies.items() if owners else ():
            if name not in served and not self._is_locked(recipient):
                person = self._people.get(recipient.number)
                is_shared = person and person.group and any_order_key(person.group) in teams
                self.delivery.left["marking.team_folder" if is_shared else "marking.no_submission"].append(
                    name
                )

    def _is_locked(self, recipient: _Recipient) -> bool:
        person = self._people.get(recipient.number)
        members = [person] if person else self._teams.get(recipient.team, [])
        return bool(members) and all(member.is_locked for member in members)


def _recipients(person: Participant) -> list[_Recipient]:
    """A student's own row comes before that of the team."""
    return [
        _Recipient(person.number),
        *([_Recipient(team=any_order_key(person.group))] if person.group else []),
    ]


def _bears_the_name(folder: Folder, person: Participant) -> bool:
    """The folder may have a team or a user name before it, and has lost what no file name can hold."""
    name = person.name or _ANONYMOUS
    if name_key(folder.name) in (name_key(name), name_key(person.group + name), _ANONYMOUS):
        return True
    return set(any_order_key(name)) <= set(any_order_key(folder.name))


def read_downloads(paths: Iterable[Path], hand_ins: Path | None = None) -> Downloads:
    """A ZIP of `hand_ins` serves as the ZIP of submissions, if it is Moodle's and no other is given."""
    worksheet, folders = None, list[Folder]()
    for path in paths:
        is_zip = zipfile.is_zipfile(path)
        if folders if is_zip else worksheet:
            raise file_refusal("marking.second_download", path)
        if is_zip:
            folders = read_folders(path)
        else:
            worksheet = Worksheet(path, read_file(path, MOST_BYTES))
    if hand_ins and not folders:
        with suppress(InputError):
            folders = read_folders(hand_ins)
    return Downloads(worksheet, folders)
