"""How one value, choice or check follows from the inputs, as lines of text."""

from __future__ import annotations

from collections.abc import Iterator

from ...calc.lettering import rich
from ...calc.problems import nearest, refusal
from ...calc.trace import Check, Choice, Expr, Trace, Value
from ...calc.trace.conditions import Word
from ...calc.trace.digits import digits_of
from ...calc.trace.notation import formula_text, substituted_text, with_names
from ...calc.trace.record import Method, Step, method_of, upstream
from ..wording import Speaker
from ..wording.messages import one_line


def steps_named(trace: Trace, id: str) -> list[Value | Choice | Check]:
    """A value and a check can share an id."""
    found = [table[id] for table in (trace.values, trace.choices, trace.checks) if id in table]
    found = found or list(trace.lists[id].items if id in trace.lists else ())
    if not found:
        known = [*trace.values, *trace.choices, *trace.checks]
        ending_so = next((name for name in known if name.endswith(f".{id}")), None)
        raise refusal("project.unknown_id", name=id, nearest=ending_so or nearest(id, known))
    return found


def explanation(trace: Trace, id: str, language: str) -> Iterator[str]:
    """The inputs first, then each step in the order of calculation."""
    asked = steps_named(trace, id)
    needed = {*asked, *upstream(*asked)}
    steps = [step for step in trace.steps if step in needed]
    for step in sorted(steps, key=lambda step: bool(step.uses)):
        speaker = Speaker(language, trace.parts[step.part].vocabulary, trace=trace, part=step.part)
        symbol = step.symbol if isinstance(step, Choice) else None
        about = ", ".join(filter(None, (symbol, one_line(speaker.label(step)), _origin(speaker, step))))
        if step.uses:
            yield ""
        yield f"{step.id}{_outcome(speaker, step)}" + (f"    # {about}" if about else "")
        yield from (f"    {line}" for line in _working(speaker, step))


def _outcome(speaker: Speaker, step: Step) -> str:
    if isinstance(step, Value):
        return f" = {digits_of(step)} {step.unit}".rstrip()
    if isinstance(step, Check):
        verdict = speaker.plain("common.holds" if step.holds else "common.fails")
        return f": {verdict}, {one_line(speaker.show(step))}"
    return f" = {one_line(speaker.show(step))}"


def _origin(speaker: Speaker, step: Step) -> str:
    if isinstance(step, Value | Choice) and step.searched:
        return one_line(speaker.how_chosen(step.searched))
    if isinstance(step, Value) and (method := method_of(step)):
        return one_line(speaker.method(method, step.caption))
    if isinstance(step, Value | Choice) and step.origin != "formula":
        return one_line(speaker.option(step.origin, "common"))
    return ""


def _working(speaker: Speaker, step: Step) -> list[str]:
    def name(word: Word) -> str:
        if word.choice:
            return word.choice.symbol or one_line(speaker.letters.name(word))
        option = speaker.name_of(word.among, word.among.spelt(word.text)) if word.among else rich(word.text)
        return f'"{one_line(option)}"'

    def both_ways(expr: Expr) -> list[str]:
        return [
            formula_text(with_names(expr, name), step.part),
            substituted_text(with_names(expr, name, True)),
        ]

    if isinstance(step, Check):
        return both_ways(step.condition)
    if isinstance(step, Value) and step.expr is not None and not isinstance(step.expr, Method):
        lines = both_ways(step.expr)[: 1 + step.has_formula]
        return [f"= {line}" for line in dict.fromkeys(lines)]
    if isinstance(step, Choice) and step.condition is not None:
        return both_ways(step.condition)
    lines = [speaker.plain("cli.follows_from", ids=[used.id for used in step.uses])] if step.uses else []
    for each in step.rejected if isinstance(step, Value | Choice) else ():
        if each.problem:
            lines.append(one_line(speaker.word("common.labelled", label=each.candidate, text=each.problem)))
            continue
        check = speaker.label(each.caption, "checks") or (each.check and each.check.id)
        fill = {"check": check, "share": speaker.percentage(each.utilisation)}
        shown = speaker.name_of(step, each.candidate) if isinstance(step, Choice) else each.candidate
        lines.append(one_line(speaker.word("cli.rejected", candidate=shown, **fill)))
    return lines
