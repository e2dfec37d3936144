"""`calcnote register`."""

import csv
import json
import re

import pytest
from pypdf import PdfWriter

from calcnote.notes.archive.reading.note import StoredNote
from calcnote.notes.archive.reviews.appending import with_review
from calcnote.notes.archive.reviews.drafting import draft_review
from support.annotations import annotated, place_of, received
from support.archives import (
    FORMAT_1,
    Holder,
    attachment,
    built,
    quick,
    rewritten,
    saved,
    with_digits,
    with_manifest,
)
from support.notes import command

NOTE = (FORMAT_1 / "note.pdf").read_bytes()


def relabelled(**control):
    return with_manifest(NOTE, document=json.loads(attachment(NOTE, "calcnote.json"))["document"] | control)


@pytest.fixture
def tree(tmp_path):
    saved(tmp_path, NOTE, "b.pdf")
    saved(tmp_path, relabelled(revision="A", revisions=["A"], title="=1+1 <b>"), "old/a.PDF")
    saved(tmp_path, NOTE[:3000], "cut.pdf")
    return tmp_path


def rows_of(capsys, folder, *flags):
    assert command(capsys, "register", folder, "-o", folder / "list.csv", *flags).status == 0
    return {
        row["File"]: row for row in csv.DictReader((folder / "list.csv").read_text("utf-8-sig").splitlines())
    }


def test_a_damaged_file_does_not_stop_the_list(capsys, tree):
    outcome = command(capsys, "register", tree)
    assert outcome.status == 0
    assert re.search(r"CN-001 +Lifting bar +B +For review +pass +95 % +not verified +b.pdf", outcome.out)
    assert re.search(r"UNREADABLE +cut.pdf", outcome.out)
    assert "truncated" in outcome.err


def test_names_stay_text(capsys, tree):
    assert rows_of(capsys, tree)["old/a.PDF"]["Title"] == "'=1+1 <b>"
    command(capsys, "register", tree, "-o", tree / "list.html", "--lang", "fr")
    assert "=1+1 &lt;b&gt;" in (tree / "list.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("old", "new", "history"), [("A", "B", []), ("9", "10", []), ("Z", "AA", []), ("2", "P", ["2", "P"])]
)
def test_a_later_revision_supersedes(capsys, tmp_path, old, new, history):
    saved(tmp_path, relabelled(revision=old, revisions=[]), "old.pdf")
    saved(tmp_path, relabelled(revision=new, revisions=history), "new.pdf")
    rows = rows_of(capsys, tmp_path)
    assert (rows["old.pdf"]["Superseded"], rows["new.pdf"]["Superseded"]) == (f"superseded by {new}", "")


@pytest.mark.parametrize(
    ("old", "new", "successor"),
    [
        ({"revision": "A"}, {"number": " cn-001", "revision": "B"}, "B"),
        ({"revision": "p"}, {"revision": "C", "revisions": ["P", "c"]}, "C"),
        ({"revision": "b", "status": "draft"}, {"number": "cn-001", "status": "approved"}, "B"),
        ({"revision": "A"}, {"number": "CN-002"}, None),
    ],
)
def test_case_and_outer_spaces_make_no_other_number_or_revision(capsys, tmp_path, old, new, successor):
    saved(tmp_path, relabelled(revisions=[], **old), "old.pdf")
    saved(tmp_path, relabelled(**new), "new.pdf")
    notes = json.loads(command(capsys, "register", tmp_path, "--json").out)["notes"]
    assert {each["file"]: each["superseded_by"] for each in notes} == {"old.pdf": successor, "new.pdf": None}


def issued(capsys, folder, *notes):
    """From such as `B for_review approved`: a revision, its status or `-`, and one reviewer's decisions."""
    for index, (revision, status, *decisions) in enumerate(map(str.split, notes)):
        content = relabelled(revision=revision, revisions=[], status=status.strip("-") or None)
        for number, decision in enumerate(decisions, 1):
            note, said = StoredNote(content, ""), {"name": "Checker", "role": "checker", "decision": decision}
            review = draft_review(note, number, **said, reason="", comments=(), signed=False)
            content = with_review(note, review, None)
        saved(folder, content, f"{index}.pdf")
    return [row for _, row in sorted(rows_of(capsys, folder).items())]


@pytest.mark.parametrize(
    ("notes", "successors", "last_status"),
    [
        (["A approved", "B draft"], "--", "Draft, A stays in force"),
        (["A approved", "B for_review"], "--", "For review, A stays in force"),
        (["A approved", "B -"], "--", "A stays in force"),
        (["A -", "B draft"], "--", "Draft, A stays in force"),
        (["A approved", "B approved"], "B-", "Approved"),
        (["A -", "B -"], "B-", ""),
        (["A for_review", "B draft"], "B-", "Draft"),
        (["A approved", "B approved", "C draft", "D draft"], "B-D-", "Draft, B stays in force"),
        (["A approved", "B draft", "B approved"], "BB-", "Approved"),
        (["A for_review approved", "B draft"], "--", "Draft, A stays in force"),
        (["A for_review approved", "B for_review approved"], "B-", "For review"),
        (["A approved", "B for_review approved"], "--", "For review, A stays in force"),
        (["A approved", "B approved rejected"], "--", "Approved, A stays in force"),
        (["A approved", "B approved changes_requested approved"], "B-", "Approved"),
    ],
)
def test_only_an_approved_revision_supersedes_an_approved_one(
    capsys, tmp_path, notes, successors, last_status
):
    rows = issued(capsys, tmp_path, *notes)
    assert "".join(row["Superseded"].removeprefix("superseded by ") or "-" for row in rows) == successors
    assert rows[-1]["Status"] == last_status


@pytest.mark.parametrize(
    ("condition", "listed"),
    [
        ("bar.P > 1000 N", ["heavy.pdf"]),
        ("bar.L>=0.5 m", ["b.pdf", "heavy.pdf"]),
        ("bar.strength < 100 %", ["b.pdf"]),
    ],
)
def test_filters(capsys, tmp_path, condition, listed):
    saved(tmp_path, NOTE, "b.pdf")
    saved(tmp_path, built("bar.given.P=2 kN"), "heavy.pdf")
    assert sorted(rows_of(capsys, tmp_path, "--where", condition)) == listed


@pytest.mark.parametrize("condition", ["bar.P", "bar.P > 1 m", "bar.P > 1", "bar.Q > 1 kN", "bar.P > heavy"])
def test_a_slip_in_a_filter_is_refused(capsys, tree, condition):
    assert command(capsys, "register", tree, "--where", condition).status == 2


def test_verifying_them_all(capsys, tmp_path):
    saved(tmp_path, NOTE, "sound.pdf")
    assert command(capsys, "register", tmp_path, "--verify").status == 0
    saved(tmp_path, with_digits(NOTE, "159.2", "139.2"), "forged.pdf")
    outcome = command(capsys, "register", tmp_path, "--verify")
    assert outcome.status == 1
    assert re.search(r"ALTERED +forged.pdf\n.*agrees +sound.pdf", outcome.out)


def test_strays_are_passed_over(capsys, tmp_path):
    stranger = PdfWriter()
    stranger.add_blank_page(100, 100)
    stranger.encrypt("", "owner", algorithm="AES-256")
    stranger.write(tmp_path / "supplier.pdf")
    for name, content in {"note.pdf": NOTE, "._note.pdf": b"\0\5\x16\7", "~$note.pdf": b"\7"}.items():
        saved(tmp_path, content, name)
    outcome = command(capsys, "register", tmp_path, "--verify")
    assert (outcome.status, outcome.err, outcome.out.count("note.pdf")) == (0, "", 1)
    assert re.search("not a note +supplier.pdf", outcome.out)
    saved(tmp_path, rewritten(NOTE, lambda writer: writer.encrypt("", "owner")))
    assert command(capsys, "register", tmp_path, "--verify").status == 1


def test_two_notes_with_one_number_and_revision_are_in_conflict(capsys, tmp_path):
    for name, content in {
        "a": built(),
        "french": built(language="fr"),
        "heavy": built("bar.given.P=2 kN"),
    }.items():
        saved(tmp_path, content, f"{name}.pdf")
    outcome = command(capsys, "register", tmp_path, "--json")
    conflicts = [each["conflicts"] for each in json.loads(outcome.out)["notes"]]
    assert (outcome.status, conflicts) == (0, [["heavy.pdf"], ["heavy.pdf"], ["a.pdf", "french.pdf"]])
    said = command(capsys, "register", tmp_path).out
    assert (
        said.count("CONFLICT: CN-001"),
        said.count(StoredNote(built(), "").manifest.fingerprint[:20]),
    ) == (1, 2)
    saved(tmp_path, quick("document.status=approved"), "issued.pdf")
    assert "CONFLICT" not in command(capsys, "register", tmp_path).out


def test_a_conflict_fails_only_a_register_that_verifies(capsys, tmp_path):
    saved(tmp_path, quick(), "light.pdf")
    saved(tmp_path, quick("bar.given.P=2 kN"), "heavy.pdf")
    trust = ("--trust", saved(tmp_path, OFFICE.pem, "ca.pem"))
    for flags, status in (((), 0), (("--verify",), 1), (trust, 1)):
        outcome = command(capsys, "register", tmp_path, *flags)
        assert (outcome.status, "CONFLICT" in outcome.out) == (status, True)
        assert outcome.out.count("agrees") == 2 * status


OFFICE = Holder("Test Office Authority")
CHECKER = Holder("Test Checker", OFFICE)
REVISION_A = "document.revisions=[{revision: A}]"


def reviewed(capsys, folder, name, content, decision, signed=True):
    own = saved(folder, CHECKER.key_pem + CHECKER.pem, "own.pem")
    flags = ("--certificate", own) if signed else ("--name", "Anyone")
    note = saved(folder, content, name)
    assert command(capsys, "review", note, "--role", "checker", "--decision", decision, *flags).status == 0
    return note


def test_under_trust_only_what_is_proved_counts(capsys, tmp_path):
    def told():
        outcome = command(
            capsys, "register", tmp_path, "--json", "--trust", saved(tmp_path, OFFICE.pem, "ca.pem")
        )
        return [(each["proved"], each["superseded_by"]) for each in json.loads(outcome.out)["notes"]]

    approved, issued = {"Test Checker": "approved"}, quick("document.status=approved")
    reviewed(capsys, tmp_path, "a.pdf", quick(REVISION_A), "approved")
    reviewed(capsys, tmp_path, "b.pdf", issued, "approved", signed=False)
    assert told() == [(approved, None), ({}, None)]
    reviewed(capsys, tmp_path, "b.pdf", issued, "rejected")
    assert (
        rows_of(capsys, tmp_path, "--trust", tmp_path / "ca.pem")["b.pdf"]["Proved"]
        == "Rejected (Test Checker)"
    )
    signed = reviewed(capsys, tmp_path, "b.pdf", quick(), "approved").read_bytes()
    # A stamp of the mail room puts no earlier revision back in force, even where it falls on the print.
    for stamp in (received(), received(place_of(signed, "125")[1])):
        saved(tmp_path, annotated(signed, 0, stamp), "b.pdf")
        assert told() == [(approved, "B"), (approved, None)]
