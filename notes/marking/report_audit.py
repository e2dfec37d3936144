"""Audits a report as it is: finds its values, and writes them down as a claims file to correct."""

from __future__ import annotations

import itertools
import json
from dataclasses import replace
from pathlib import Path

from ...calc.frozen import frozen
from ...calc.problems import InputError, Problem
from ...calc.trace import Trace, Value
from ..project import Project
from ..project.yaml_reader import load_yaml
from ..system.files import file_refusal, write_file
from ..wording import Speaker
from .audit import Audit, audit
from .files.hand_ins import PROJECT_ENDINGS, HandIn, hand_ins_at, one_file
from .finding.lexicon import Lexicon
from .harvest import answers_of
from .judging.answer import Answer, Found, read_answer, usual_unit
from .paper import find_step
from .reading.formats import NOT_READ, PICTURES, READ
from .submission import open_hand_in


@frozen
class ReportAudit:
    """`assumed` are the ids whose unit the report leaves out."""

    audit: Audit
    assumed: list[str]
    warnings: list[Problem]


def is_a_report(path: Path, trace: Trace) -> bool:
    """A claims file may have any ending, and a YAML file may be a project."""
    ending = path.suffix.lower()
    if path.is_dir() or (ending in (*READ, *NOT_READ, *PICTURES, ".zip") and ending != ".txt"):
        return True
    try:
        data = load_yaml(path).data
    except InputError:
        data = None
    if ending in (*PROJECT_ENDINGS, ".json"):
        return isinstance(data, dict) and "calcnote" in data
    if isinstance(data, dict):
        return not any(key.partition(".")[0] in trace.parts for key in data)
    return path.is_file()


def audit_report(project: Project, trace: Trace, path: Path, language: str) -> ReportAudit:
    """Every value of the project is sought. The questions of `marking` give other names for some."""
    questions = project.marking.questions if project.marking else []
    with project.locating():
        asked = {find_step(trace, question.id).id: question.symbols for question in questions if question.id}
    pieces = [p for each in hand_ins_at(path, []) for p in each.pieces] if path.is_dir() else [one_file(path)]
    opened = open_hand_in(HandIn(path.stem, str(path), tuple(pieces)), language)
    warnings = [_for_an_auditor(gap) for gap in opened.gaps]
    found = answers_of(opened, trace, Lexicon(project, trace, asked), project.language)
    if not found:
        raise InputError(*warnings) if warnings else file_refusal("marking.no_values_found", path)
    assumed = [name for name, answer in found.items() if answer.lacks_unit]
    claims: dict[str, Answer | None] = {**dict.fromkeys(asked), **found}
    for name in assumed:
        claims[name] = _with_unit(found[name], trace.values[name], project.language)
    if assumed:
        warnings.append(Problem("marking.units_assumed", {"names": assumed}, file=str(path)))
    return ReportAudit(audit(trace, claims), assumed, warnings)


def _for_an_auditor(gap: Problem) -> Problem:
    return replace(
        gap, code="marking.pages_not_audited" if "pages" in gap.details else "marking.report_unread"
    )


def _with_unit(answer: Answer, step: Value, language: str) -> Answer:
    assert answer.reading is not None
    number = answer.reading.digits or repr(answer.reading.number)
    read = read_answer(f"{number} {usual_unit(answer.reading.number, step)}", step, language)
    return replace(read, found=answer.found, is_unsure=answer.is_unsure)


def write_claims(found: ReportAudit, report: Path, path: Path, language: str) -> Path:
    """A file that differs may hold the user's corrections, so the claims then go under the next free name."""
    speaker = Speaker(language, "marking")
    lines = [f"# {_one_line(speaker.plain('claims_heading', name=report.name))}"]
    for name, judgement in found.audit.judgements.items():
        answer = judgement.answer
        if answer is None or answer.found is None:
            lines.append(f"{name}:  # {speaker.plain('claim_not_found')}")
            continue
        is_settled = answer.outcome is not None and (not judgement.awaiting or judgement.pin is not None)
        flags = ["claim_doubtful"] * (not is_settled) + ["claim_no_unit"] * (name in found.assumed)
        places = map(_quoted, (answer.found, *answer.found.others))
        remark = _one_line(" | ".join([*map(speaker.plain, flags), *places]))
        lines.append(f"{name}: {_claim(answer) if is_settled else ''}".rstrip() + f"  # {remark}")
    text = "\n".join([*lines, ""])
    names = itertools.chain([path], (path.with_suffix(f".{n}{path.suffix}") for n in itertools.count(1)))
    free = next(each for each in names if not each.exists() or each.read_bytes() == text.encode())
    write_file(free, text)
    return free


def _quoted(found: Found) -> str:
    place = f"l. {found.line}" if found.line else f"p. {found.page}" if found.page else ""
    return f"{place} {found.text}".strip()


def _claim(answer: Answer) -> str:
    """With a decimal point, which reads alike in any language."""
    if (reading := answer.reading) is None:
        return json.dumps(answer.outcome, ensure_ascii=False)
    return f"{reading.digits or reading.number} {reading.unit}".strip()


def _one_line(text: str) -> str:
    return "".join(each if each.isprintable() else " " for each in text)
