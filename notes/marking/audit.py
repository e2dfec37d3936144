"""Holds the printed values of a hand calculation against the trace."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from ...calc.agreement import AS_AUDITED
from ...calc.frozen import frozen
from ...calc.inputs import scalar
from ...calc.problems import InputError, KeyPath, Problem, refusal
from ...calc.trace import Check, Trace
from ...calc.trace.pinning import Pinning
from ..project.yaml_reader import load_yaml
from .judging.answer import OTHER_KIND, Answer, Asked, is_blank, read_answer
from .judging.judge import Judge, Judgement, Remark, Status
from .judging.rule import Rule
from .paper import find_step

# A hand calculation chooses its own axes, so these count by their magnitude.
REACTIONS = ("R_x", "R_y", "R_z")

Claims = Mapping[str, Answer | None]


@frozen
class Verdict:
    """A check as the printed values would have it. Both are None where they cannot be worked through."""

    check: Check
    holds: bool | None
    utilisation: float | None

    @property
    def changes(self) -> bool:
        return self.holds is not None and self.holds != self.check.holds


@frozen
class Audit:
    """`judgements` are in the order of calculation."""

    trace: Trace
    judgements: dict[str, Judgement]
    verdicts: dict[str, Verdict]

    def with_status(self, status: Status) -> list[str]:
        return [name for name, judgement in self.judgements.items() if judgement.status is status]

    @property
    def changed(self) -> list[Verdict]:
        return [verdict for verdict in self.verdicts.values() if verdict.changes]

    @property
    def undecided(self) -> list[Verdict]:
        return [verdict for verdict in self.verdicts.values() if verdict.holds is None]

    @property
    def passes(self) -> bool:
        return self.trace.holds and not self.with_status(Status.WRONG)


def audit_file(trace: Trace, path: Path, language: str) -> Audit:
    source = load_yaml(path)
    problems = list(source.problems)
    try:
        claims = read_claims(source.data, trace, language)
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(*map(source.locate, problems))
    return audit(trace, claims)


def read_claims(content: object, trace: Trace, language: str) -> dict[str, Answer | None]:
    """From a mapping of id to quantity. Ids may be nested under the start that they share."""
    if not isinstance(content, Mapping) or not (entries := _flattened(content, ())):
        raise refusal("marking.no_claims")
    claims: dict[str, Answer | None] = {}
    problems: list[Problem] = []
    for path, raw in entries:
        name = ".".join(map(str, path))
        try:
            if name in claims:
                raise refusal("marking.claimed_twice", name=name)
            claims[name] = _read_claim(raw, find_step(trace, name), language)
        except InputError as error:
            problems += error.placed(path).problems
    if problems:
        raise InputError(*problems)
    return claims


def _read_claim(raw: object, step: Asked, language: str) -> Answer | None:
    """A mass printed for a force is a mistake of the calculation. Any other fault is one of the file."""
    if raw is None or is_blank(typed := str(scalar(raw))):
        return None
    answer = read_answer(typed, step, language)
    if answer.fault is None or answer.fault.code == OTHER_KIND:
        # Nobody settles a claim later: the report shows the value that was read.
        return replace(answer, rivals=())
    raise refusal("marking.claim_needs_unit", typed=typed) if answer.reading else InputError(answer.fault)


def _flattened(content: Mapping[str, object], path: KeyPath) -> list[tuple[KeyPath, object]]:
    entries: list[tuple[KeyPath, object]] = []
    for key, raw in content.items():
        here = (*path, str(key))
        entries += _flattened(raw, here) if isinstance(raw, Mapping) else [(here, raw)]
    return entries


def audit(trace: Trace, claims: Claims) -> Audit:
    rules = {
        name: Rule(
            AS_AUDITED,
            as_printed=True,
            signed=name.rpartition(".")[2] not in REACTIONS,
            zero=trace.values[name].unit.offset if name in trace.values else 0.0,
        )
        for name in claims
    }
    judge = Judge(trace, rules, carry_zeros=True)
    judgements = judge.judge({name: answer for name, answer in claims.items() if answer})
    # Nobody settles a doubtful value before the audit ends, so what follows it is judged without it.
    held = {n: j for n, j in judgements.items() if j.awaiting and j.remark is not Remark.AFTER_AWAITING}
    if held:
        judgements = (
            judge.judge({n: answer for n, answer in claims.items() if answer and n not in held}) | held
        )
    run = Pinning(trace).replay(judge.pins(judgements))
    verdicts = {
        name: Verdict(check, *run.checks.get(name, (None, None))) for name, check in trace.checks.items()
    }
    return Audit(trace, judgements, verdicts)
